"""`run` and `Model`, held to what the command writes."""

import json
import signal
import subprocess
import sys

import numpy as np
import pytest

import nrcosim


def command(folder, *arguments):
    return subprocess.run([sys.executable, "-m", "nrcosim", *arguments], cwd=folder, capture_output=True, text=True)


def example(folder, block):
    """The block's example, with its arrays in place of their files."""
    assert command(folder, "example", block, "--out", ".").returncode == 0
    case = json.loads((folder / f"{block}.json").read_text())
    return {key: np.load(folder / value) if str(value).endswith(".npy") else value for key, value in case.items()}


@pytest.mark.parametrize("block", ["dmrs", "deici", "harq", "rx", "grant", "ptrs_pattern", "pusch_repetition"])
def test_a_case_in_memory_gives_what_the_command_writes(tmp_path, block):
    case = example(tmp_path, block)
    assert command(tmp_path, "run", f"{block}.json", "--engine", "model").returncode == 0
    written = json.loads((tmp_path / "out/result.json").read_text())
    for result in [nrcosim.run(case), nrcosim.run(tmp_path / f"{block}.json")]:
        assert result.passed and result.cycles is None
        assert result.values.items() <= written.items() and result.arrays.keys() == written.get("axes", {}).keys()
        for name, array in result.arrays.items():
            np.testing.assert_array_equal(array, np.load(tmp_path / f"out/{name}.npy"), strict=True)
        assert all(contents == (tmp_path / "out" / name).read_bytes() for name, contents in result.files.items())


def test_every_form_of_an_array_means_the_same(tmp_path):
    case = example(tmp_path, "deici")
    grid, wanted = case["input"], nrcosim.run(case, engine="both", core="deici_x1").arrays["output"]
    codes = np.stack([grid.real, grid.imag], axis=-1) * 32768
    forms = [grid.astype(complex), np.asfortranarray(grid), grid.astype(">c8"), codes.astype(np.int16), grid * 32768]
    forms += [{"file": grid.T / 2, "transpose": [2, 1, 0], "scale": np.float64(2)}]
    for form in forms:
        result = nrcosim.run({**case, "input": form, "pilot_subcarriers": np.array(case["pilot_subcarriers"])})
        np.testing.assert_array_equal(result.arrays["output"], wanted)
    assert "clamped" in nrcosim.run({**case, "input": grid * 9.1}).notes[0]
    assert "round to zero" in nrcosim.run({**case, "input": grid / 10_000}).notes[0]
    assert nrcosim.run({**case, "expected": wanted}).passed
    assert "above max_error_db" in nrcosim.run({**case, "expected": -wanted}).failures[0]


def test_expected_bits_may_be_an_array(tmp_path):
    case = example(tmp_path, "rx")
    block = nrcosim.run(case).files["transport_block.bin"]
    bits = np.unpackbits(np.frombuffer(block, np.uint8)).astype(int)
    verdicts = [nrcosim.run({**case, "expected": {"bits": form}}).passed for form in (block, bits, 1 - bits)]
    assert verdicts == [True, True, False]


def test_bad_input_has_the_message_of_the_command(tmp_path):
    case = example(tmp_path, "deici")
    for change, options, message in [
        ({"taps": 4}, {}, "case: taps: 4 is not one of 1, 3, 5, 7, 9, 11$"),
        ({"taps": float("nan")}, {}, "case: Out of range"),
        ({"taps": {3}}, {}, "it has a set"),
        ({"input": case["input"] * np.nan}, {}, "all must be finite"),
        ({"input": case["input"][..., :0]}, {}, "it has no samples"),
        ({"input": np.array(["text"])}, {}, "allowed: complex64"),
        ({"input": np.array([None])}, {}, "case: "),
        ({}, {"engine": "fpga"}, "engine: fpga is not one of"),
        ({}, {"core": "deici_x1 --max-taps 2"}, "max_taps"),
        ({}, {"core": "harq"}, "the core harq runs harq cases"),
    ]:
        with pytest.raises(nrcosim.InputError, match=message):
            nrcosim.run(case | change, **options)
    with pytest.raises(ValueError) as refusal:
        nrcosim.run(tmp_path / "absent.json")
    ended = command(tmp_path, "run", tmp_path / "absent.json")
    assert (ended.returncode, ended.stderr) == (2, f"error: {refusal.value}\n")


@pytest.mark.parametrize("core", ["dmrs_x4", "deici_x1", "harq", "rx_small"])
def test_a_model_answers_the_exported_vectors(tmp_path, core):
    """They have malformed jobs too. Each input is pushed whole, so the model has to pair the packets itself."""
    assert command(tmp_path, "export", core, "--board", "zcu208", "--out", ".").returncode == 0
    header = (tmp_path / f"include/{core}.h").read_text().splitlines()
    bits = {words[1]: words[2] for words in map(str.split, header) if len(words) == 3 and words[0] == "#define"}
    model = nrcosim.Model(core)
    for path in sorted(tmp_path.glob("sim/*.hex"), reverse=True):
        data, user = (int(bits.get(f"{core}_{path.stem}_{port}_bits".upper(), 0)) for port in ("tdata", "tuser"))
        words = [int(line, 16) for line in path.read_text().splitlines() if not line.startswith("//")]
        beats = [(word % 2**data, (word >> data) % 2**user, word >> (data + user) == 1) for word in words]
        if path.stem.startswith("s_"):
            for beat in beats:
                model.push(path.stem, *beat)
        else:
            assert beats and list(iter(lambda path=path: model.pop(path.stem), None)) == beats


def test_a_model_refuses_what_no_port_carries():
    model = nrcosim.Model("harq")
    for arguments, message in [
        (("m_axis", 0), "m_axis is not one of s_axis"),
        (("s_axis", 1 << 32), "33 bits; allowed: 32"),
        (("s_axis", -1), "from 0 up"),
        (("s_axis", 0, 1), "tuser: the value has 1 bits; allowed: 0"),
    ]:
        with pytest.raises(nrcosim.InputError, match=message):
            model.push(*arguments)
    assert model.pop("m_axis") is None
    # A report before any tables is answered with the flag no_tables.
    model.push("s_axis", np.uint32(4 << 24))
    model.push("s_axis", 0, tlast=True)
    assert model.pop("m_axis") == nrcosim.Beat(tdata=0, tuser=1 << 16, tlast=True)


def test_ctrl_c_stops_a_link():
    case = {"block": "link", "subcarrier_spacing": 120, "carrier_ghz": 60, "n_prb": 256, "mcs": 22, "phase_noise": True}
    case |= {"channel": "tdl-a", "delay_spread_ns": 10, "receivers": [{"estimator": "ls", "taps": 3}]}
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.2)
    with pytest.raises(KeyboardInterrupt):
        nrcosim.run(case)
    signal.signal(signal.SIGALRM, before)
