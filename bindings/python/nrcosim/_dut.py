"""Your own Verilog, against beats from NumPy."""

import operator
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

from . import _native
from ._packets import Packet, to_columns, to_packets

Path = str | os.PathLike[str]


@dataclass(frozen=True)
class Trace:
    """What came of `Dut.run`."""

    failure: str | None
    """The first thing that went wrong: the stream, the beat, the clock, both values, and the traffic of that run."""
    cycles: int
    """Clocks at full rate, from the first beat in to the last beat out."""
    clocks: int
    """Clocks simulated, in all the runs."""
    outputs: dict[str, list[NDArray[Any]]] = field(repr=False)
    """Each output's packets of unsigned `tdata`, from the run that failed or else from that at full rate. Its other
    ports are there under their own names, such as "m_axis_tuser"."""

    @property
    def passed(self) -> bool:
        """Whether there is no failure."""
        return self.failure is None


class Dut:
    """A Verilog or SystemVerilog module with AXI4-Stream ports, built in Verilator or taken from the cache.

    Each port whose name ends in `tvalid` makes a stream, which may also have `tready`, `tdata`, `tkeep`, `tstrb`,
    `tid`, `tdest`, `tuser` and `tlast`. A `tvalid` of several bits makes the streams NAME_0, NAME_1 and so on.

    `reset` is None for a block that has none, and `reset_clocks` is the shortest reset that it needs.
    `tie` gives a value to each input that belongs to no stream. `parameters` are those of `top`.
    """

    inputs: dict[str, dict[str, int]]
    """The streams that were found, with the width of each payload port."""
    outputs: dict[str, dict[str, int]]
    """The same for the outputs."""

    def __init__(
        self,
        sources: Path | Iterable[Path],
        top: str,
        *,
        clock: str = "aclk",
        reset: str | None = "aresetn",
        reset_active_high: bool = False,
        reset_clocks: int = 1,
        parameters: Mapping[str, int | str] | None = None,
        tie: Mapping[str, int] | None = None,
        includes: Path | Iterable[Path] = (),
        defines: Mapping[str, object] | None = None,
    ) -> None:
        values = (parameters or {}).items()
        given = {
            "files": _paths(sources),
            "includes": _paths(includes),
            "defines": [name if text is None else f"{name}={text}" for name, text in (defines or {}).items()],
            "top": top,
            "clock": clock,
            "reset": None if reset is None else (reset, bool(reset_active_high)),
            "reset_clocks": _whole("reset_clocks", reset_clocks, 0, 64),
            "numbers": {n: _whole(f"parameters.{n}", v, -(1 << 127), 127) for n, v in values if not isinstance(v, str)},
            "texts": {name: value for name, value in values if isinstance(value, str)},
            "ties": {name: _whole(f"tie.{name}", value, 0, 128) for name, value in (tie or {}).items()},
        }
        self._block = _native.Block(given)
        self.inputs, self.outputs = self._block.streams(True), self._block.streams(False)

    def run(
        self,
        inputs: Mapping[str, Iterable[Packet]],
        expect: Mapping[str, Iterable[Packet]],
        *,
        seed: int = 1,
        any_order: bool = False,
        waves: Path | None = None,
    ) -> Trace:
        """Sends the packets of `inputs`, and holds each output to its packets in `expect`, or to none.

        A packet is an array or a list of `tdata` values, signed or not, and ends with `tlast`. For further ports it is
        a dict, such as {"tdata": values, "tkeep": masks, "tid": 3}. Where they are left out, `tkeep` and `tstrb` are
        all ones; any other port is 0 on an input and is not compared on an output. Nor are bytes whose `tkeep` is 0.

        The packets run at full rate, with sinks that wait for `tvalid`, and with four kinds of gaps and stalls after a
        reset in mid-job, each time from a random power-up state. `seed` decides all of that.

        With `any_order`, an output's packets may come in any order, as from an arbiter. `waves` is an FST file to
        write, of the run that failed or else of that at full rate.
        """
        columns = {}
        for role, known, streams in [("inputs", self.inputs, inputs), ("expect", self.outputs, expect)]:
            for name, packets in streams.items():
                if name not in known:
                    raise _native.InputError(f"{role}: {name} is not one of {', '.join(known)}")
                columns[name] = to_columns(name, known[name], packets)
        if not any(columns.values()):
            raise _native.InputError("there is no packet to send or to expect")
        failure, cycles, clocks, received = self._block.run(columns, _whole("seed", seed, 0, 64), any_order, waves)
        outputs = {
            name if port == "tdata" else f"{name}_{port}": to_packets(received[name], port, bits)
            for name, widths in self.outputs.items()
            for port, bits in widths.items()
            if port != "tlast"
        }
        return Trace(failure, cycles, clocks, outputs)


def _paths(paths: Path | Iterable[Path]) -> list[str]:
    # A build with waveforms comes later, perhaps from another working folder.
    return [os.path.abspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


def _whole(key: str, value: int, least: int, bits: int) -> int:
    if not hasattr(value, "__index__") or not least <= operator.index(value) < 1 << bits:
        raise _native.InputError(f"{key}: found {value!r}; allowed: a whole number from {least} to 2^{bits} - 1")
    return operator.index(value)
