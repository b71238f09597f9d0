"""A tutorial that has gone stale fails."""

import pytest
from tutorials import follow

PAGE = (
    "```toml file=a.toml\nb = '$1'\n```\n\n```sh\ncat a.toml\n```\n\n```text\n...\nb = '$1'\n```\n```sh\necho c\n```\n"
)


def test_a_page_that_is_true_passes(tmp_path):
    assert follow(PAGE, tmp_path) == []


@pytest.mark.parametrize(
    ("old", "new"), [("cat a", "cat z"), ("...\nb", "...\nc"), ("echo c", "false | cat"), (PAGE, "")]
)
def test_a_failed_command_or_other_output_fails(tmp_path, old, new):
    assert follow(PAGE.replace(old, new), tmp_path) != []
