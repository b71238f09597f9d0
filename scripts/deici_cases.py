"""Writes tests/cases/deici. Run it from the repository's root; it needs NumPy.

It shares nothing with the Rust models. The taps come from numpy.linalg.lstsq in float64, never from normal equations.
Each fall-back is built to be one, and its status is model-labelled from the rules in docs/deici.md.
"""

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Grid = NDArray[np.complex128]
FOLDER = Path("tests/cases/deici")


class Symbol(NamedTuple):
    """Both grids are [antenna, subcarrier]; the references are `wanted` on the pilots."""

    received: Grid
    wanted: Grid
    status: str = "ok"
    reason: str | None = None


def quantise(x: Grid) -> Grid:
    parts = np.clip(np.floor(np.ascontiguousarray(x).view(np.float64) * 32768 + 0.5), -32768, 32767) / 32768
    return np.asarray(parts).view(np.complex128)


def shifted(grid: Grid, m: int) -> Grid:
    """grid[k - m], with zeros outside the allocation."""
    return np.pad(grid, ((0, 0), (5, 5)))[:, 5 - m :][:, : grid.shape[1]]


def filtered(grid: Grid, taps: ArrayLike) -> Grid:
    return np.array([np.convolve(row, np.asarray(taps), "same") for row in grid], dtype=np.complex128)


def ls_taps(grid: Grid, reference: Grid, pilots: list[int], u: int) -> Grid:
    columns = [shifted(grid, m)[:, pilots].ravel() for m in range(-u, u + 1)]
    return np.linalg.lstsq(np.array(columns).T, reference.ravel())[0].astype(np.complex128)


def phase_taps(grid: Grid, reference: Grid, pilots: list[int], u: int) -> Grid:
    """Real least squares, with the penalty as further equations."""
    r = {m: shifted(grid, m)[:, pilots].ravel() for m in range(-u, u + 1)}
    x = reference.ravel()
    columns = [x, 1j * x, *(c for m in range(1, u + 1) for c in (r[-m] - r[m], -1j * (r[m] + r[-m])))]
    a, b = np.array([np.r_[c.real, c.imag] for c in columns]).T, np.r_[r[0].real, r[0].imag]
    rho = np.sum((b - a[:, :2] @ np.linalg.lstsq(a[:, :2], b)[0]) ** 2)
    weights = np.sqrt(64 * rho / 2 ** np.ceil(np.log2(len(pilots)))) * (np.arange(len(columns)) // 2)
    q = np.linalg.lstsq(np.vstack([a, np.diag(weights)]), np.r_[b, 0 * weights])[0]
    beta, c = q[0] + 1j * q[1], q[2::2] + 1j * q[3::2]
    return np.asarray(np.r_[-c[::-1].conj(), 1, c] / beta)


def write(name: str, about: str, estimator: str, taps: int, pilots: list[int], symbols: list[Symbol]) -> None:
    grids = np.array([quantise(symbol.received) for symbol in symbols])
    references = np.array([quantise(symbol.wanted[:, pilots]) for symbol in symbols])
    expected = []
    for symbol, grid, reference in zip(symbols, grids, references, strict=True):
        solve, u = ls_taps if estimator == "ls" else phase_taps, taps // 2 if symbol.status == "ok" else 0
        output = filtered(grid, [1] if symbol.status == "bypass" else solve(grid, reference, pilots, u))
        expected.append(np.clip(output.view(np.float64), -4, 4 - 2**-15).view(np.complex128))
    for kind, array in (("rx", grids), ("ref", references), ("expected", np.array(expected))):
        np.save(FOLDER / f"{name}.{kind}.npy", array.astype(np.complex64))
    keys = {"about": about, "taps": taps, "estimator": estimator, "pilot_subcarriers": pilots}
    keys |= {"input": f"{name}.rx.npy", "reference": f"{name}.ref.npy", "expected": f"{name}.expected.npy"}
    keys |= {"expected_origin": "model: float64 numpy.linalg.lstsq, by scripts/deici_cases.py"}
    keys |= {"expected_status": [s.status for s in symbols], "expected_reason": [s.reason for s in symbols]}
    # Rounding the output alone leaves about -84 dB at these levels.
    write_keys(name, keys | {"max_error_db": -78.0})


def write_keys(name: str, keys: dict[str, Any]) -> None:
    """One key a line."""
    lines = ",\n".join(
        f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in ({"block": "deici"} | keys).items()
    )
    (FOLDER / f"{name}.json").write_text(f"{{\n{lines}\n}}\n")


def noise(rng: np.random.Generator, antennas: int, subcarriers: int, rms: float) -> Grid:
    return np.asarray(rng.normal(size=(antennas, 2 * subcarriers)) * rms / np.sqrt(2)).view(np.complex128)


def radio(rng: np.random.Generator, antennas: int, subcarriers: int) -> Symbol:
    """16QAM through two paths, a random walk of the phase in time, and noise at -35 dB."""
    sent = rng.choice([-3.0, -1.0, 1.0, 3.0], 2 * subcarriers).view(np.complex128) / np.sqrt(10)
    turns = np.exp(2j * np.pi * rng.uniform(size=(2, antennas, 1)))
    wanted = 0.25 * sent * (turns[0] + 0.4 * turns[1] * np.exp(-0.1j * np.arange(subcarriers)))
    phase = rng.uniform(0, 2 * np.pi) + np.cumsum(rng.normal(size=128)) * 0.03
    received = np.fft.fft(np.fft.ifft(wanted, 128) * np.exp(1j * phase))[:, :subcarriers]
    return Symbol(received + noise(rng, antennas, subcarriers, 0.0044), wanted)


def tap_counts(estimator: str, rng: np.random.Generator) -> None:
    patterns = {
        1: ("One pilot.", 1, [7]),
        3: ("A pilot on each edge of the band.", 2, [0, 5, 9, 14, 18, 23]),
        5: ("A block of adjacent pilots.", 2, [*range(6, 19)]),
        7: ("Uneven pilots.", 3, [1, 2, 5, 8, 9, 10, 15, 19, 22, 23, 27, 30, 31, 34]),
        9: ("Every second subcarrier.", 3, [*range(0, 36, 2)]),
        11: ("Every subcarrier.", 2, [*range(24)]),
    }
    for taps, (about, n_prb, pilots) in patterns.items():
        antennas = 1 + (taps // 2 + (estimator == "phase")) % 2
        write(f"{estimator}_{taps}_taps", about, estimator, taps, pilots, [radio(rng, antennas, 12 * n_prb)])


def fall_backs(estimator: str, rng: np.random.Generator) -> None:
    good, k = radio(rng, 1, 24), np.arange(24)[None]
    flat = np.full((1, 24), 0.3 - 0.2j)
    if estimator == "ls":
        # The exact solution has outer taps of 5, though the pilots alone are not much weaker than their references.
        wavy = flat + noise(rng, 1, 24, 0.03)
        large = Symbol(wavy, filtered(wavy, [5, 1, -5]), "cpe", "overflow")
    else:
        # The sum of a pilot's neighbours is 50 times their difference, and follows it: beyond Q6.21.
        slow = np.where(k % 2, 0.5, 0.4j) * np.exp(0.02j * k)
        large = Symbol(slow, 1j * slow, "cpe", "overflow")
    symbols = [
        Symbol(0 * good.received, good.wanted, "bypass", "no_signal"),
        Symbol(good.received, 0 * good.wanted, "bypass", "no_signal"),
        Symbol(good.received / 1000, good.wanted, "bypass", "pivot"),
        Symbol(good.received / 8, good.wanted, "bypass", "overflow"),
        Symbol(flat, 1j * flat, "cpe", "pivot"),
        large,
        good,
    ]
    about = "No pilots, no references, pilots 60 dB down, a tap of 8, a flat band, a large value, and recovery."
    write(f"{estimator}_fall_backs", about, estimator, 3, [2, 5, 8, 11, 14, 17, 20], symbols)
    few = radio(rng, 2, 12)._replace(status="cpe", reason="few_pilots")
    write(f"{estimator}_few_pilots", "Four pilots for five taps, on two antennas.", estimator, 5, [1, 4, 7, 10], [few])


def saturation(estimator: str, rng: np.random.Generator) -> None:
    grid = rng.choice([-1.0, 1.0], (1, 48)).view(np.complex128)
    grid[:, :12] = noise(rng, 1, 12, 0.1)
    symbol = Symbol(grid, grid * (2.5 + 2.5j))
    about = "Full-scale data, -32768 included, meets a tap of 2.5 + 2.5j."
    write(f"{estimator}_saturation", about, estimator, 3, [*range(1, 11)], [symbol])


def wrapping_gains(rng: np.random.Generator) -> None:
    """A tap of 2^k + 1 is a valid one but for a single bit, so each bit of the range checks must refuse it alone."""
    symbols = []
    for gain in (1j**turns * (2**k + 1) for k in range(1, 8) for turns in range(4)):
        grid = noise(rng, 1, 12, 0.1)
        # Against a reference of 129 times this, the pivot is just above its floor.
        grid[0, 7] = 200 / 32768
        symbol = Symbol(grid, gain * grid)
        symbols.append(symbol if abs(gain) < 4 else symbol._replace(status="bypass", reason="overflow"))
    about = "Taps of 3, 5, 9 ... 129 on each half axis: all but the first would wrap to 1."
    write("ls_wrapping_gains", about, "ls", 1, [7], symbols)


def at_a_tie(rng: np.random.Generator, imaginary: bool, below: int) -> Symbol:
    """One part of the product conj(W_01) U_0n lies exactly at a half, or `below` it by one bit of the 21 dropped."""
    codes = np.arange(-1024, 1024)
    neighbours = (codes[:, None] + 1j * codes).ravel()
    while True:
        # W_00 is in [2^24, 2^25), so nothing is shifted. U_0n is too small for the divider's error to decide it.
        centre, wanted = complex(*rng.integers(2900, 4096, 2)), complex(*rng.integers(-64, 64, 2))
        exact = np.array([2**21 * wanted / centre]).view(np.float64)
        products = centre * neighbours.conj() * complex(*np.round(exact))
        ties = neighbours[(products.imag if imaginary else products.real) % 2**21 == 2**20 - below]
        if len(ties) and np.all(abs(exact % 1 - 0.5) > 0.1):
            break
    # The next pivot is 2^14, so one bit of W_1n is two bits of a tap.
    grid, reference = noise(rng, 1, 12, 0.1), np.zeros((1, 12), np.complex128)
    grid[0, :9] = np.array([0, centre, ties[0], 0, 0, 128, 4096, 0, 0]) / 32768
    reference[0, [1, 4]] = np.array([wanted, 256 + 256j]) / 32768
    return Symbol(grid, reference)


def rounding_ties(rng: np.random.Generator) -> None:
    symbols = [at_a_tie(rng, imaginary, below) for imaginary in (False, True) for below in (0, 1) for _ in range(8)]
    about = "A product of the solver lies at a rounding tie, so that even its lowest bit decides a tap."
    write("ls_rounding_ties", about, "ls", 3, [1, 4, 7], symbols)


def refusals() -> None:
    valid = {"taps": 1, "pilot_subcarriers": [7], "input": "ls_1_taps.rx.npy", "reference": "ls_1_taps.ref.npy"}
    for name, key, value in (("even_taps", "taps", 4), ("pilot_outside", "pilot_subcarriers", [12])):
        write_keys(f"refuse_{name}", valid | {key: value, "expected": {"refused": key}})


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    for seed, estimator in enumerate(("ls", "phase")):
        for family in (tap_counts, fall_backs, saturation):
            family(estimator, np.random.default_rng(seed))
    wrapping_gains(np.random.default_rng(2))
    rounding_ties(np.random.default_rng(3))
    refusals()
