"""Checks that the checkout still serves the users of every release: `check.py NRCOSIM [PART ...]`.

NRCOSIM is the command as built from the checkout. Run it from the root of the project.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import rust_user
import surface
from rust_types import Json

RELEASES = [
    "e4b8f32070c9f98bc215279fc855353200b1b4a3",
]
PROMISED_CRATES = ["nr_models", "nr_rtl", "nr_link", "nr_cosim"]
# The snapshots in which a release had a wrong result, by name, each with what was wrong.
CORRECTED: dict[str, str] = {
    "harq__e2_other_nfi_compared": "an old ACK outlived two toggles of its group that other_nfi showed",
    "link__cliff": "the oscillators lacked the part of their spectrum that is slower than a slot",
}

WORK = Path(os.environ.get("CARGO_TARGET_DIR", "target"), "releases").absolute()
CARGO = {
    "CARGO_TARGET_DIR": "target",
    "CARGO_INCREMENTAL": "0",
    # Compiling a release takes far longer than running it.
    "CARGO_PROFILE_DEV_OPT_LEVEL": "0",
    # A stable rustdoc writes JSON only with this. Every step has it, or they would build the dependencies in turn.
    "RUSTC_BOOTSTRAP": "1",
    "RUSTDOCFLAGS": "-Z unstable-options --output-format json",
}


def attempt(*command: str | Path, cwd: Path | None = None, **variables: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=cwd, env=os.environ | variables, capture_output=True, text=True)


def run(*command: str | Path, cwd: Path | None = None, **variables: str) -> str:
    """The output of a command that must succeed."""
    ended = attempt(*command, cwd=cwd, **variables)
    if ended.returncode:
        sys.exit(f"FAIL {' '.join(map(str, command))}\n{ended.stdout}{ended.stderr}")
    return ended.stdout


def unpack(commit: str) -> Path:
    """The folder with the sources of a release."""
    if attempt("git", "cat-file", "-e", commit).returncode:
        sys.exit(f"FAIL git does not find the release {commit}. A shallow clone needs `git fetch --unshallow`.")
    release = WORK / commit
    release.mkdir(parents=True, exist_ok=True)
    # The files get the date of the commit, so that cargo does not build them again.
    run("git", "archive", "--output", WORK / "release.tar", commit)
    run("tar", "-xf", WORK / "release.tar", "-C", release)
    return release


def released_command(release: Path) -> Path:
    link = "profile.dev.package.nr-link.opt-level=0"
    run("cargo", "build", "--locked", "--bin", "nrcosim", "--config", link, cwd=release, **CARGO)
    return release / "target/debug/nrcosim"


def lost(released: set[str], present: set[str]) -> Iterator[str]:
    if not released:
        yield "nothing was found in the release"
    yield from (f"gone or changed: {fact}" for fact in sorted(released - present))


def user_manifest(release: Path, checkout: Path, program: str) -> str:
    """The manifest of a user who has the crates of the checkout, and the release's versions of all others."""

    def packages(folder: Path) -> list[Json]:
        return list(json.loads(run("cargo", "metadata", "--no-deps", "--format-version=1", cwd=folder))["packages"])

    sources = {
        needed["name"]: f'version = "{needed["req"]}", default-features = false'
        for package in packages(release)
        for needed in package["dependencies"]
    }
    for package in packages(checkout):
        sources[package["name"]] = f"path = {json.dumps(os.path.dirname(package['manifest_path']))}"
    named = set(re.findall(r"(?<![:\w])(\w+)::", program))
    lines = [f"{name} = {{ {source} }}" for name, source in sources.items() if name.replace("-", "_") in named]
    head = '[workspace]\n[package]\nname = "user"\nedition = "2024"\n[lib]\npath = "user.rs"\n[dependencies]\n'
    return head + "\n".join(lines)


def rust(release: Path, _nrcosim: Path, checkout: Path = Path()) -> Iterator[str]:
    """A program that uses every documented item of the release compiles."""
    run("cargo", "doc", "--locked", "--workspace", "--lib", "--no-deps", cwd=release, **CARGO)
    crates = {path.stem: json.loads(path.read_bytes()) for path in release.glob("target/doc/*.json")}
    program = rust_user.program(crates, PROMISED_CRATES)
    user = release / "user"
    user.mkdir(exist_ok=True)
    (user / "user.rs").write_text(program)
    (user / "Cargo.toml").write_text(user_manifest(release, checkout, program))
    shutil.copy(checkout / "Cargo.lock", user)
    ended = attempt("cargo", "check", "--quiet", "--manifest-path", user / "Cargo.toml", cwd=release, **CARGO)
    if ended.returncode:
        yield ended.stderr


def ports(release: Path, nrcosim: Path) -> Iterator[str]:
    """Each core has the ports, parameters and fields that it had."""

    def facts(verilog: Path, pages: Path) -> set[str]:
        found = set()
        for path in verilog.glob("*.v"):
            found |= surface.ports(path.read_text("utf-8"), path.stem)
            found |= surface.layouts((pages / f"{path.stem}.md").read_text("utf-8"), path.stem)
        return found

    with tempfile.TemporaryDirectory() as out:
        run(nrcosim, "verilog", "--out", out, "--ports", out)
        yield from lost(facts(release / "rtl/verilog", release / "docs/ports"), facts(Path(out), Path(out)))


def commands(release: Path, nrcosim: Path) -> Iterator[str]:
    """The flags and the make targets are still there."""

    def facts(folder: Path, command: Path) -> set[str]:
        flags = surface.flags(lambda words: run(command, *words, "-h"))
        return flags | surface.targets((folder / "Makefile").read_text(), run("make", "help", cwd=folder))

    yield from lost(facts(release, released_command(release)), facts(Path(), nrcosim))


def missing_values(nrcosim: Path, snapshot: Path, result: Path) -> list[str]:
    """What `diff` says about the values of `snapshot` that `result` lacks or has otherwise."""
    ended = attempt(nrcosim, "diff", snapshot, result)
    if ended.returncode == 0:
        return []
    lines = (ended.stdout + ended.stderr).splitlines() or [f"diff exits with {ended.returncode}"]
    return [f"{snapshot.stem}: {line}" for line in lines if not line.startswith("values only in the second")]


def snapshots(release: Path) -> Iterator[tuple[Path, Path]]:
    """Each snapshot of a release that has a case, and that case."""
    for case in sorted(release.glob("tests/cases/*/*.json")):
        yield release / f"tests/snapshots/{case.parent.name}__{case.stem}.snap", case


def is_refusal(snapshot: Path) -> bool:
    return "\nrefused = " in snapshot.read_text("utf-8")


def cases(release: Path, nrcosim: Path) -> Iterator[str]:
    """The release's snapshots open, and its cases still give every value in them or are still refused."""
    for snapshot in release.glob("tests/snapshots/*.snap"):
        run(nrcosim, "diff", snapshot, snapshot)
    for snapshot, case in snapshots(release):
        if snapshot.stem in CORRECTED:
            continue
        with tempfile.TemporaryDirectory() as out:
            ended = attempt(nrcosim, "run", case, "--engine", "model", "--out", out)
            if ended.returncode != (2 if is_refusal(snapshot) else 0):
                yield f"{snapshot.stem}: exit status {ended.returncode}: {ended.stderr}"
            elif not is_refusal(snapshot):
                yield from missing_values(nrcosim, snapshot, Path(out))


def results(release: Path, nrcosim: Path) -> Iterator[str]:
    """What the release's command writes is read back whole: the result of each case, and the summary of a shard."""
    released = released_command(release)
    for snapshot, case in snapshots(release):
        if not is_refusal(snapshot):
            with tempfile.TemporaryDirectory() as out:
                run(released, "run", case, "--engine", "model", "--out", out)
                yield from missing_values(nrcosim, snapshot, Path(out))
    with tempfile.TemporaryDirectory() as out:
        shard, old, new = Path(out, "shard"), Path(out, "old"), Path(out, "new")
        run(released, "cosim", release / "tests/cases/dmrs", "--core", "dmrs_x1", "--shard", "1/1", "--out", shard)
        run(released, "merge", shard, "--out", old)
        run(nrcosim, "merge", shard, "--out", new)
        yield from lost(*(surface.values(json.loads((side / "summary.json").read_bytes())) for side in (old, new)))


PARTS = {part.__name__: part for part in (ports, cases, rust, commands, results)}


def main(nrcosim: str, *parts: str) -> bool:
    passed = True
    for commit in RELEASES:
        release = unpack(commit)
        for part in parts or PARTS:
            problems = list(PARTS[part](release, Path(nrcosim).absolute()))
            print(f"{'FAIL' if problems else 'PASS'} {part} of release {commit[:7]}", *problems, sep="\n  ", flush=True)
            passed &= not problems
    return passed


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
