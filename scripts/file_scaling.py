"""Measures CPU time and peak memory for a usual input of each format, and for ten times as much.

Usage: python3 scripts/file_scaling.py target/release/nrcosim. It needs SciPy and GNU time.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.io import savemat

SLOT = (14, 2, 3276)
EVENTS = 20_000
RUNS = 3


def write_samples(folder: Path, slots: int) -> list[Path]:
    codes = np.random.default_rng(1).integers(-8192, 8192, (slots * SLOT[0], *SLOT[1:], 2), dtype=np.int16)
    grid, words = (codes[..., 0] + 1j * codes[..., 1]) / 32768, codes.view("<u4").ravel()
    np.save(folder / "x.npy", grid.astype(np.complex64))
    savemat(folder / "x.mat", {"rx": grid}, do_compression=True)
    codes.tofile(folder / "x.sc16")
    np.savetxt(folder / "x.csv", codes.reshape(-1, 2) / 32768, fmt="%.9g", delimiter=",")
    header = "Sample in Buffer,tdata[31:0],tvalid,tready"
    np.savetxt(folder / "ila.csv", np.c_[np.arange(words.size), words], fmt="%d,%08x,1,1", header=header, comments="")
    np.savetxt(folder / "x.hex", words, fmt="%08x")
    return [folder / name for name in ("x.npy", "x.mat", "x.sc16", "x.csv", "ila.csv", "x.hex")]


def write_cases(folder: Path, events: int) -> list[Path]:
    config = {"pdsch_harq_ack_codebook": "dynamic", "dl_data_to_ul_ack": [1], "cells": [{}]}
    dci = {"type": "dci", "counter_dai": 0, "pdsch": [[{"ack": 1}]]}
    listed = [{**({"type": "report"} if slot % 2 else dci), "slot": slot} for slot in range(events)]
    (folder / "case.json").write_text(json.dumps({"block": "harq", "config": config, "events": listed}))
    toml = f"block = 'harq'\nconfig = {json.dumps(config)}\nevents = {json.dumps(listed)}"
    (folder / "case.toml").write_text(toml.replace(":", " ="))
    return [folder / "case.json", folder / "case.toml"]


def measure(command: list[str | Path]) -> tuple[float, float]:
    """The least CPU seconds of a few runs, and the peak memory in MiB."""

    def once() -> tuple[float, float]:
        timed = subprocess.run(["time", "-f", "%U %S %M", *command], capture_output=True, text=True, check=True)
        user, system, kib = map(float, timed.stderr.split()[-3:])
        return user + system, kib / 1024

    return min(once() for _ in range(RUNS))


def main(nrcosim: str) -> None:
    rows: dict[str, str] = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for times in (1, 10):
            for path in write_samples(folder, times) + write_cases(folder, times * EVENTS):
                run: list[str | Path] = ["run", path, "--engine", "model", "--out", folder]
                seconds, mib = measure(
                    [nrcosim, *(run if path.stem == "case" else ["convert", path, folder / "y.npy"])]
                )
                rows[path.name] = rows.get(path.name, "") + f" {seconds:.2f} s, {mib:.0f} MiB |"
    print("\n".join(f"| `{file}` |{cells}" for file, cells in rows.items()))


if __name__ == "__main__":
    main(sys.argv[1])
