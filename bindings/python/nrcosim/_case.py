"""One case, with NumPy arrays in and out."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _native

# Under any other key, a real array is a list of numbers, such as `pilot_subcarriers`.
FILE_KEYS = {"input", "reference", "expected", "file"}
BIT_KEYS = {"bits", "coded_bits"}


@dataclass(frozen=True)
class Result:
    """What came of a case."""

    values: dict[str, Any]
    """The block's keys of `result.json`."""
    arrays: dict[str, NDArray[Any]] = field(repr=False)
    """What the command writes as `.npy`: complex64, which holds every code exactly, or int8 for LLRs."""
    files: dict[str, bytes] = field(repr=False)
    """Its other files, such as `transport_block.bin`."""
    failures: list[str]
    """Each way in which the RTL, the model and `expected` disagree."""
    notes: list[str]
    """Warnings, such as that samples were clamped."""
    text: str
    """What the command prints."""
    cycles: int | None
    """The core's clocks from the first beat in to the last beat out, if a core ran."""

    @property
    def passed(self) -> bool:
        """Whether there is no failure."""
        return not self.failures


def run(
    case: str | os.PathLike[str] | Mapping[str, Any],
    engine: Literal["model", "rtl", "both"] = "model",
    core: str | None = None,
) -> Result:
    """Runs a case of any block, and writes no file.

    `case` is a case file, or a dict with the keys of one, in which an array may stand for any file.
    `engine` is the bit-accurate model, the Verilated core, or the core with every beat compared with the model.
    `core` is as on the command line, such as "dmrs_x4" or "deici_x1 --max-taps 7"; by default the block's smallest.

    Raises InputError for a case that is refused, and ToolError if Verilator is missing.
    """
    arrays: dict[str, tuple[str, tuple[int, ...], Any]] = {}
    if isinstance(case, Mapping):
        try:
            text = json.dumps(_named(case, "", arrays), default=_plain, allow_nan=False)
        except (TypeError, ValueError, RecursionError) as error:
            raise _native.InputError(f"case: {error}") from None
        fields = _native.run(None, text, arrays, engine, core)
    else:
        fields = _native.run(case, "", arrays, engine, core)
    fields["values"] = json.loads(fields["values"])
    fields["arrays"] = {name: np.asarray(array) for name, array in fields["arrays"].items()}
    return Result(**fields)


def _named(value: object, key: str, arrays: dict[str, tuple[str, tuple[int, ...], Any]]) -> object:
    """`value` with a name in place of each array that stands for a file. The arrays go into `arrays`."""
    if isinstance(value, np.ndarray) and key in BIT_KEYS:
        value = value.astype(np.uint8)
    elif isinstance(value, bytes):
        value = np.frombuffer(value, np.uint8)
    elif isinstance(value, Mapping):
        return {name: _named(item, str(name).lower(), arrays) for name, item in value.items()}
    elif not (isinstance(value, np.ndarray) and key in FILE_KEYS):
        return value
    name = f"array {len(arrays)}"
    arrays[name] = (value.dtype.str, value.shape, np.ascontiguousarray(value).reshape(-1).view(np.uint8))
    return name


def _plain(value: object) -> object:
    """What JSON has for a value that it does not know."""
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, range):
        return list(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"it has a {type(value).__name__}; allowed: what JSON has, paths, and NumPy arrays")
