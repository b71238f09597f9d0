"""A cocotb test of dmrs_x1, with nrcosim.Model as its scoreboard. Run it with: pytest examples/cocotb"""

import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

import nrcosim

VERILOG = Path(__file__).parents[2] / "rtl/verilog/dmrs_x1.v"


@cocotb.test(timeout_time=100, timeout_unit="us")
async def random_jobs(dut):
    dut.aresetn.value = 0
    Clock(dut.aclk, 2, "ns").start()
    await ClockCycles(dut.aclk, 2)
    bus = {name: AxiStreamBus.from_prefix(dut, name) for name in ["s_axis_config", "s_axis", "m_axis"]}
    sources = {name: AxiStreamSource(bus[name], dut.aclk, byte_lanes=1) for name in ["s_axis_config", "s_axis"]}
    sink = AxiStreamSink(bus["m_axis"], dut.aclk, byte_lanes=1)
    dut.aresetn.value = 1

    model = nrcosim.Model("dmrs_x1")
    # The fields are in docs/ports/dmrs_x1.md. The last job ends early, which the core must flag.
    for n_prb, subcarriers in [(1, 12), (4, 48), (2, 20)]:
        config = random.getrandbits(16) | n_prb << 48 | random.randrange(640) << 64 | 2 << 76
        samples = [random.getrandbits(32) for _ in range(subcarriers)]
        for stream, packet in [("s_axis_config", [config]), ("s_axis", samples)]:
            await sources[stream].send(AxiStreamFrame(packet))
            for number, tdata in enumerate(packet, 1):
                model.push(stream, tdata, tlast=number == len(packet))

        frame = await sink.recv(compact=False)
        for number, (tdata, tuser) in enumerate(zip(frame.tdata, frame.tuser, strict=True), 1):
            assert model.pop("m_axis") == (tdata, tuser, number == len(frame))


def simulate(verilog, folder):
    runner = get_runner("icarus")
    runner.build(sources=[verilog], hdl_toplevel="dmrs_x1", build_dir=folder, timescale=("1ns", "1ps"))
    tests, failed = get_results(runner.test(test_module=Path(__file__).stem, hdl_toplevel="dmrs_x1", seed=1))
    assert (tests, failed) == (1, 0)


def test_dmrs_x1(tmp_path):
    simulate(VERILOG, tmp_path)
