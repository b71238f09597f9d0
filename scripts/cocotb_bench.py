"""The usual Python testbench, cocotb with cocotbext-axi, which `make bench` times beside ours.

The argument is a folder with `dut.v`, `streams.json` and a `STREAM.hex` for each stream. The run drives the inputs at
full rate, compares every output beat, and leaves its clocks and seconds in `cocotb.json`. The build is not timed.
"""

import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb.utils import get_sim_time
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

STEPS_PER_CLOCK = 2

Packet = tuple[list[int], list[int]]


def packets(stream: dict[str, Any]) -> Iterator[Packet]:
    """The tdata and tuser values of each packet in the stream's vector file."""
    data_bits, user_bits = stream["tdata"], stream.get("tuser", 0)
    lines = Path(stream["name"] + ".hex").read_text().splitlines()
    data: list[int] = []
    user: list[int] = []
    for beat in (int(line, 16) for line in lines if not line.startswith("//")):
        data.append(beat % (1 << data_bits))
        user.append((beat >> data_bits) % (1 << user_bits))
        if beat >> (data_bits + user_bits):
            yield data, user
            data, user = [], []
    if data:
        yield data, user


async def run_vectors(dut: Any) -> None:  # noqa: ANN401 - cocotb's handles have no types
    streams = json.loads(Path("streams.json").read_text())["streams"]
    ends = []
    clock, reset = dut.aclk, dut.aresetn
    reset.value = 0
    Clock(clock, STEPS_PER_CLOCK, "step").start()
    await ClockCycles(clock, 2)
    for stream in streams:
        kind = AxiStreamSource if stream["input"] else AxiStreamSink
        end = kind(AxiStreamBus.from_prefix(dut, stream["name"]), clock, byte_lanes=1)
        end.log.setLevel("WARNING")
        ends.append((stream, end, list(packets(stream))))
    reset.value = 1

    first_step, start = get_sim_time("step"), time.perf_counter()
    for stream, end, vectors in sorted(ends, key=lambda each: not each[0]["input"]):
        for data, user in vectors:
            if stream["input"]:
                end.send_nowait(AxiStreamFrame(data, tuser=user))
                continue
            frame = await end.recv(compact=False)
            assert list(frame.tdata) == data
            assert "tuser" not in stream or frame.tuser == user
    clocks = (get_sim_time("step") - first_step) // STEPS_PER_CLOCK
    Path("cocotb.json").write_text(json.dumps([clocks, time.perf_counter() - start]))


bench = cocotb.test(timeout_time=10**6)(run_vectors)


def main(folder: Path) -> None:
    top = json.loads((folder / "streams.json").read_text())["top"]
    runner = get_runner("verilator")
    flags = ["-O3", "-Wno-fatal", "-Wno-lint", "--no-timing"]
    runner.build(sources=[folder / "dut.v"], hdl_toplevel=top, build_dir=folder / "obj", build_args=flags)
    runner.test(test_module=Path(__file__).stem, hdl_toplevel=top, test_dir=folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
