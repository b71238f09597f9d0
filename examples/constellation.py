"""Takes a slot through the receiver, and plots its symbols with a short and a long de-ICI filter.

nrcosim example rx --out slot && python examples/constellation.py slot/rx.json constellation.png
"""

import json
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import nrcosim

path, picture = Path(sys.argv[1]), sys.argv[2]
case = json.loads(path.read_text())
grid = np.load(path.parent / case["input"])  # by symbol, antenna and subcarrier

figure, axes = plt.subplots(1, 2, figsize=(10, 5), sharey=True)
for axis, taps in zip(axes, [1, 7], strict=True):
    # One tap corrects only the common phase. With engine="rtl" the Verilated core does the same work.
    result = nrcosim.run({**case, "input": grid, "taps": taps})
    symbols = result.arrays["symbols"]
    title = f"taps {taps}: EVM {result.values['evm_db']} dB, CRC {'passed' if result.values['crc'] else 'failed'}"
    axis.plot(symbols.real, symbols.imag, ".", markersize=1)
    axis.set(title=title, xlabel="I", ylabel="Q", aspect="equal")
    print(title)
figure.savefig(picture)
