"""`Dut` on blocks with other ports than our cores'."""

import re
from pathlib import Path

import numpy as np
import pytest

import nrcosim

BLOCKS = Path(__file__).with_name("blocks.sv")
ADDER = {"top": "adder", "clock": "clk", "reset": None, "tie": {"offset": 2}, "defines": {"EXTRA": 1}}


def mux(verilog=BLOCKS):
    return nrcosim.Dut(verilog, top="mux", defines={"EXTRA": 0})


def packets(tid):
    rng = np.random.default_rng(tid)
    lengths = rng.integers(1, 9, 40)
    return [{"tdata": rng.integers(0, 1 << 16, n), "tkeep": [3] * (n - 1) + [1]} for n in lengths]


def run_mux(dut, **options):
    wanted = [{**packet, "tid": tid} for tid in (0, 1) for packet in packets(tid)]
    return dut.run({"s_0": packets(0), "s_1": packets(1)}, {"m": wanted}, **options)


@pytest.mark.parametrize("bits", [5, 64, 100])
def test_any_width_keeps_every_bit(bits):
    dut = nrcosim.Dut(BLOCKS, parameters={"W": bits}, **ADDER)
    top = (1 << bits) - 1
    sent, wanted = [[0, top - 3], [-1, top // 3]], [3, top, 2, top // 3 + 3]
    trace = dut.run({"A": sent}, {"Y": [wanted]})
    assert (trace.failure, trace.cycles, trace.outputs["Y"][0].tolist()) == (None, 5, wanted)
    wanted[1] ^= 1 << (bits - 1)
    assert re.search("Y beat 1, .* mismatch in tdata", dut.run({"A": sent}, {"Y": [wanted]}).failure)
    assert "extra beat" in dut.run({"A": sent}, {}).failure
    assert "never came" in dut.run({"A": [[0]]}, {"Y": [[3, 3]]}).failure
    with pytest.raises(nrcosim.InputError, match=f"does not fit its {bits} bits"):
        dut.run({"A": [[top + 1]]}, {})


def test_an_arbiter_passes_only_in_any_order(tmp_path):
    trace = run_mux(mux(), any_order=True, waves=tmp_path / "run.fst")
    assert trace.passed, trace.failure
    assert sorted(packet[0] for packet in trace.outputs["m_tid"]) == [0] * 40 + [1] * 40
    assert (tmp_path / "run.fst").stat().st_size > 1000
    assert "mismatch" in run_mux(mux()).failure


@pytest.mark.parametrize(
    "right, wrong, complaint",
    [
        ("? s_tlast[turn] : !in_packet", "? s_tlast[turn] : 1", "none of those that are still expected .with gaps"),
        ("!m_tvalid || m_tready", "1", "protocol violation"),
        ("!m_tvalid || m_tready", "m_tready", "hang.*wait for tvalid"),
        ("{m_tvalid, turn, in_packet} <= 0", "{turn, in_packet} <= 0", "tvalid is high in reset"),
    ],
)
def test_a_planted_fault_is_found(tmp_path, right, wrong, complaint):
    (tmp_path / "my mux.sv").write_text(BLOCKS.read_text().replace(right, wrong))
    assert re.search(complaint, run_mux(mux(tmp_path / "my mux.sv"), any_order=True).failure)


@pytest.mark.parametrize(
    "change, message",
    [
        ({"clock": "aclk"}, 'no input "aclk" for `clock`; its further inputs are: clk, offset'),
        ({"tie": {}}, "belong to no stream: offset"),
        ({"tie": {"offset": 256}}, "its value has 9 bits"),
        ({"tie": {"offset": -1}}, "tie.offset: found -1"),
        ({"top": "adder; endmodule"}, "is no Verilog name"),
        ({"top": "absent"}, "blocks.sv: Verilator refuses"),
        ({"parameters": {"V": 1}}, "Verilator refuses"),
        ({"parameters": {"W": '"), .X("'}}, "allowed in a text"),
        ({"defines": {"EXTRA": "1\n`include"}}, "one line"),
        ({"includes": ["absent"]}, "no such folder"),
    ],
)
def test_a_bad_description_is_refused(change, message):
    with pytest.raises(nrcosim.InputError, match=message):
        nrcosim.Dut(BLOCKS, **ADDER | change)


@pytest.mark.parametrize(
    "inputs, message",
    [
        ({"m": [[1]]}, "m is not one of s_0, s_1"),
        ({"s_0": [1, 2]}, "list of packets"),
        ({"s_0": [[1.5]]}, "allowed: integers"),
        ({"s_0": [{"tdata": [1], "tid": 1}]}, "out of"),
        ({"s_0": [{"tdata": [1, 2], "tkeep": [1]}]}, "has the shape"),
        ({}, "no packet"),
    ],
)
def test_bad_packets_are_refused(inputs, message):
    with pytest.raises(nrcosim.InputError, match=message):
        mux().run(inputs, {})
