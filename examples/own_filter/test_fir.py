"""Checks a filter in Verilog against NumPy. Run it with: pytest examples/own_filter"""

from pathlib import Path

import numpy as np

import nrcosim

VERILOG = Path(__file__).with_name("fir.v")


def simulate(verilog):
    dut = nrcosim.Dut([verilog], top="fir", clock="clk", reset="rst", reset_active_high=True, parameters={"WIDTH": 16})
    x = np.random.default_rng(1).integers(-(2**15), 2**15, 10_000)
    y = np.convolve(x, [1, 2, 1])[: len(x)]
    return dut.run({"in": np.split(x, 100)}, expect={"out": np.split(y, 100)}, seed=1)


def test_fir():
    trace = simulate(VERILOG)
    assert trace.passed, trace.failure
    # One sample a clock, with one clock of latency.
    assert trace.cycles == 10_001
