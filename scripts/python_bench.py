"""The speed of the Python package: `Dut` beside cocotb 2, and `run` beside the Rust model, each in one run."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import cocotb_bench
import numpy as np

import nrcosim

CORE = "dmrs_x1"


def fastest(work: Callable[[], object], rounds: int) -> float:
    def seconds() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(seconds() for _ in range(rounds))


def beside_cocotb() -> float:
    """Both take the exported vectors as Python lists, on the same Verilog. Neither build is timed."""
    export = [sys.executable, "-m", "nrcosim", "export", CORE, "--board", "zcu208", "--out", "."]
    subprocess.run(export, check=True, stdout=subprocess.DEVNULL)
    os.chdir("sim")
    Path(f"../rtl/{CORE}.v").rename("dut.v")
    dut = nrcosim.Dut("dut.v", top=CORE)
    streams = [
        {"name": name, "input": name in dut.inputs, **ports} for name, ports in (dut.inputs | dut.outputs).items()
    ]
    Path("streams.json").write_text(json.dumps({"top": CORE, "streams": streams}))
    sides: tuple[dict[str, list[dict[str, list[int]]]], ...] = ({}, {})
    for stream in streams:
        ports: list[str] = [port for port in ("tdata", "tuser") if port in stream]
        packets = [dict(zip(ports, packet, strict=False)) for packet in cocotb_bench.packets(stream)]
        sides[not stream["input"]][str(stream["name"])] = packets
    trace = dut.run(sides[0], sides[1])
    assert trace.passed, trace.failure
    ours = trace.clocks / fastest(lambda: dut.run(sides[0], sides[1]), 5)
    subprocess.run([sys.executable, "-B", cocotb_bench.__file__, "."], check=True, stdout=subprocess.DEVNULL)
    clocks, seconds = json.loads(Path("cocotb.json").read_text())
    print(f"Dut on {CORE}: {ours:.0f} cycles/s, cocotb {clocks / seconds:.0f}; ratio {ours * seconds / clocks:.0f}")
    return float(ours * seconds / clocks)


def beside_rust() -> float:
    """14 symbols of 264 PRB on 2 antennas, with 11 taps. Rust's figure is for `Model::process` alone."""
    bench = ["cargo", "bench", "--locked", "--quiet", "-p", "nr-models", "--bench", "numpy"]
    table = subprocess.run(bench, check=True, text=True, stdout=subprocess.PIPE).stdout
    print(table, end="")
    rust = float(re.findall(r"ls, 11 taps, 2 x 264 PRB\s+([\d.]+)", table)[0])
    parts = np.random.default_rng(1).uniform(-0.25, 0.25, (14, 2, 12 * 264, 2))
    grid = parts.astype(np.float32).view(np.complex64)[..., 0]
    pilots = list(range(4, 12 * 264, 24))
    reference = np.ascontiguousarray(1j * grid[..., pilots])
    case = {"block": "deici", "taps": 11, "pilot_subcarriers": pilots, "input": grid, "reference": reference}
    assert nrcosim.run(case).text.startswith("symbols: 14 ok")
    ours = grid.size / fastest(lambda: nrcosim.run(case), 500) / 1e6
    print(f"run on a de-ICI slot: {ours:.0f} million samples/s, Rust {rust:.0f}; ratio {ours / rust:.2f}")
    return ours / rust


if __name__ == "__main__":
    beside_rust()
    os.environ["PYTHONPATH"] = str(Path(nrcosim.__file__).parents[1])
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(beside_cocotb() < 50)
