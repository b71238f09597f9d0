"""A core's model at its ports."""

import operator
from typing import NamedTuple, SupportsIndex

from . import _native


class Beat(NamedTuple):
    """One beat of an output. `tuser` is 0 on a stream that has none."""

    tdata: int
    tuser: int
    tlast: bool


class Model:
    """The scoreboard of a core: it takes beats as the core does, malformed jobs included, and gives those it must send.

    `core` is as on the command line, such as "dmrs_x1" or "deici_x1 --max-taps 7". For a reset, make a new model.
    """

    def __init__(self, core: str) -> None:
        self._model = _native.Model(core)

    def push(self, stream: str, tdata: SupportsIndex, tuser: SupportsIndex = 0, tlast: bool = False) -> None:
        """Sends a beat into an input, such as "s_axis". Raises InputError for a value that its port cannot carry."""
        self._model.push(stream, _words(stream, "tdata", tdata), _words(stream, "tuser", tuser), bool(tlast))

    def pop(self, stream: str) -> Beat | None:
        """The next beat of an output, such as "m_axis", or None until all the input of its job has been pushed."""
        beat = self._model.pop(stream)
        return beat and Beat(int.from_bytes(beat[0], "little"), int.from_bytes(beat[1], "little"), beat[2])


def _words(stream: str, port: str, value: SupportsIndex) -> bytes:
    number = operator.index(value)
    if number < 0:
        raise _native.InputError(f"{stream}_{port}: the value is {number}; allowed: the port's bits, from 0 up")
    return number.to_bytes(4 * (number.bit_length() // 32 + 1), "little")
