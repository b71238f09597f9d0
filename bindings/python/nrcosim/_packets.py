"""Packets of Python and NumPy integers, to and from a column of 32-bit words for each port."""

import operator
from collections.abc import Iterable, Mapping, Sequence, Sized
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import InputError

Values = Sequence[int] | NDArray[Any]
Packet = Values | Mapping[str, Values | int]


def to_columns(stream: str, widths: Mapping[str, int], packets: Iterable[Packet]) -> dict[str, bytes]:
    """The words of each port that `packets` give, and of `tlast`."""
    given = [packet if isinstance(packet, Mapping) else {"tdata": packet} for packet in packets]
    if not given:
        return {}
    allowed = [port for port in widths if port != "tlast"]
    for index, packet in enumerate(given):
        if not packet or packet.keys() != given[0].keys() or not packet.keys() <= set(allowed):
            raise InputError(f"{stream}: packet {index} has {list(packet)}; all must have the same, out of {allowed}")
    # A single number holds for its whole packet.
    lengths = [max(len(part) if isinstance(part, Sized) else 0 for part in packet.values()) for packet in given]
    if 0 in lengths:
        raise InputError(f"{stream}: packet {lengths.index(0)} has no beats; give a list of packets, each an array")
    last = np.zeros(sum(lengths), "<u4")
    last[np.cumsum(lengths) - 1] = 1
    columns = {"tlast": last.tobytes()}
    for port in given[0]:
        parts = [_integers(f"{stream}_{port}", packet[port], n) for packet, n in zip(given, lengths, strict=True)]
        columns[port] = _to_words(f"{stream}_{port}", np.concatenate(parts), widths[port])
    return columns


def _integers(port: str, values: Values | int, length: int) -> NDArray[Any]:
    """As int64 if that holds them all, and else as Python's own integers, which never round."""
    array = np.asarray(values)
    if array.ndim > 1 or array.shape not in ((), (length,)):
        raise InputError(f"{port}: a packet of {length} beats has the shape {array.shape}")
    if array.dtype.kind in "bi" or (array.dtype.kind == "u" and array.max() < 1 << 63):
        array = array.astype(np.int64)
    else:
        try:
            array = np.array([operator.index(value) for value in np.array(values, object).flat], object)
        except TypeError:
            raise InputError(f"{port}: its values are {array.dtype}; allowed: integers") from None
    return array if array.shape == (length,) else np.repeat(array, length)


def _to_words(port: str, values: NDArray[Any], bits: int) -> bytes:
    for extreme in (int(values.min()), int(values.max())):
        if not -(1 << (bits - 1)) <= extreme < 1 << bits:
            raise InputError(f"{port}: {extreme} does not fit its {bits} bits, signed or unsigned")
    mask = (1 << bits) - 1
    if bits < 64 and values.dtype != object:
        return np.asarray(values & mask, "<u4" if bits <= 32 else "<u8").tobytes()
    return b"".join([(value & mask).to_bytes(_size(bits), "little") for value in values.tolist()])


def _size(bits: int) -> int:
    """The bytes of a value in a column."""
    return (bits + 31) // 32 * 4


def to_packets(columns: Mapping[str, bytes], port: str, bits: int) -> list[NDArray[Any]]:
    """The unsigned values of one port, split at each `tlast`."""
    data, size = columns[port], _size(bits)
    values: NDArray[Any]
    if bits <= 64:
        values = np.frombuffer(data, f"<u{size}").astype(np.uint64 if bits == 64 else np.int64)
    else:
        values = np.array([int.from_bytes(data[at : at + size], "little") for at in range(0, len(data), size)], object)
    ends = np.flatnonzero(np.frombuffer(columns["tlast"], "<u4")) + 1
    return [packet for packet in np.split(values, ends) if len(packet)]
