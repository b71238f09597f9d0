"""Follows tutorials as a new user would: in a fresh copy of the checkout, each page in a shell of its own.

Usage: tutorials.py PAGE...

| Fenced block | What is done with it |
|---|---|
| `sh` | Its commands run, and must succeed |
| `LANGUAGE file=NAME` | It is saved under that name |
| `text` | Each of its lines, but `...`, must be in the output of the `sh` block before it |
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

FENCE = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
NEXT_BLOCK = "--- next block ---"


def follow(page: str, folder: Path) -> list[str]:
    """What went wrong when the text `page` was followed in `folder`."""
    script, shown = ["exec 2>&1"], list[list[str]]()
    for language, name, text in FENCE.findall(page):
        if name:
            script.append(f"cat > {name} <<'END_OF_FILE'\n{text}END_OF_FILE")
        elif language == "sh":
            script += [f"echo '{NEXT_BLOCK}'", text]
            shown.append([])
        elif language == "text":
            shown[-1] += [line.strip() for line in text.splitlines() if line.strip() != "..."]
    # A user has neither a target folder from elsewhere, nor the flags of the make that runs this.
    variables = {key: value for key, value in os.environ.items() if key != "CARGO_TARGET_DIR" and "MAKE" not in key}
    command = ["bash", "-eo", "pipefail", "-c", "\n".join(script)]
    ended = subprocess.run(
        command, cwd=folder, env=variables, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True
    )
    outputs = ended.stdout.split(NEXT_BLOCK)[1:]
    if ended.returncode != 0 or not outputs:
        return [f"a command failed, or there is none:\n{ended.stdout[-3000:]}"]
    missing = [
        (line, output) for lines, output in zip(shown, outputs, strict=True) for line in lines if line not in output
    ]
    return [f"the page shows {line!r}, but the output is:\n{output[-3000:]}" for line, output in missing]


def main(pages: list[str]) -> int:
    names = subprocess.check_output(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], text=True)
    passed = bool(pages)
    with tempfile.TemporaryDirectory() as folder:
        for name in filter(os.path.isfile, names.split("\0")):
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(name, Path(folder, name))
        for page in pages:
            problems = follow(Path(page).read_text("utf-8"), Path(folder))
            print(f"{'FAIL' if problems else 'PASS'} {page}", *problems, sep="\n", flush=True)
            passed &= not problems
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
