"""Bit-accurate models of 5G NR FPGA cores, and a Verilator testbench for any AXI4-Stream Verilog.

`run` takes a case through a model or a core, `Model` is a scoreboard for your own bench, and `Dut` checks your own
Verilog against NumPy.
"""

from ._case import Result, run
from ._dut import Dut, Trace
from ._model import Beat, Model
from ._native import InputError, ToolError, __version__

__all__ = ["Beat", "Dut", "InputError", "Model", "Result", "ToolError", "Trace", "__version__", "run"]
