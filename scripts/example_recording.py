"""Writes examples/recording: the slot of `nrcosim example rx` as two antennas would record it, in SigMF.

Run it from the repository's root, with NumPy and with `nrcosim` on the PATH.
"""

import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from rx_cases import waveform

FOLDER = Path("examples/recording")
CAPTURE = {"sample_rate": 61440000, "start": 100, "carrier_prb": 32, "first_prb": 0, "centre_hz": 60480000000}

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["nrcosim", "example", "rx", "--out", folder], check=True)
    case = json.loads(Path(folder, "rx.json").read_text())
    grid = np.pad(np.load(Path(folder, "rx.input.npy")), [(case["start_symbol"], 0), (0, 0), (0, 0)])
    samples = waveform(case | {"capture": CAPTURE}, grid).T

codes = np.stack([samples.real, samples.imag], axis=-1) * 4000 / np.abs(samples).max()
(FOLDER / "slot.sigmf-data").write_bytes(codes.round().astype("<i2").tobytes())
about = {
    "core:datatype": "ci16_le",
    "core:num_channels": 2,
    "core:sample_rate": CAPTURE["sample_rate"],
    "core:version": "1.2.0",
    "core:description": f"Simulated, by scripts/example_recording.py. {case['about']}",
}
captures = [{"core:sample_start": 0, "core:frequency": CAPTURE["centre_hz"]}]
metadata = {"global": about, "captures": captures, "annotations": []}
(FOLDER / "slot.sigmf-meta").write_text(json.dumps(metadata, indent=2) + "\n")
