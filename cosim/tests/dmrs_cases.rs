//! What `dmrs` and `ptrs_pattern` cases say when they fail or are wrong. Each is a committed case with some keys changed.

use std::path::Path;

use nr_cosim::case::{self, Engine, RunOptions};
use serde_json::{Value, json};

/// The failures of the changed case, or its refusal.
fn run(name: &str, changes: Value) -> Result<String, String> {
    let original = Path::new("../tests/cases").join(name).canonicalize().unwrap();
    let mut keys: Value = serde_json::from_slice(&std::fs::read(&original).unwrap()).unwrap();
    keys.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    for key in ["input", "expected"] {
        if let Some(file) = keys[key].as_str() {
            keys[key] = json!(original.with_file_name(file));
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("case.json");
    std::fs::write(&path, keys.to_string()).unwrap();
    let mut options = RunOptions::default();
    options.engine = Some(Engine::Model);
    case::run(&path, &options).map(|report| report.failures.join("\n")).map_err(|error| error.to_string())
}

#[test]
fn a_result_that_is_not_the_expected_one_fails_with_its_place() {
    const DMRS: &str = "dmrs/pdsch_t1_single.json";
    const PTRS: &str = "ptrs/pdsch_defaults.json";
    assert_eq!(run(DMRS, json!({"tolerance": null})), Ok(String::new()));
    for (name, changes, words) in [
        (DMRS, json!({"ports": [0, 1, 3, 2]}), "12 of 24 estimates differ from expected by more than 0.00005"),
        (DMRS, json!({"slot": 40}), "the worst is estimates[port "),
        (DMRS, json!({"tolerance": 0}), "24 of 24 estimates differ"),
        (DMRS, json!({"ports": [0]}), "the shape [1, 6], but expected has [4, 6]"),
        (PTRS, json!({"rnti": 1003}), "subcarriers is [12,36,60,84], expected [0,24,48,72]"),
        (PTRS, json!({"slot": 40}), "pilots is"),
        (PTRS, json!({"expected": {"l_ptr": 1}}), "expected has l_ptr, which is no result"),
    ] {
        let failures = run(name, changes).unwrap();
        assert!(failures.contains(words), "{failures}");
    }
}

#[test]
fn a_bad_case_is_refused_by_its_key() {
    for (key, value) in [
        ("channel", json!("pbch")),
        ("n_prb", json!(-1)),
        ("tolerance", json!(-0.1)),
        ("expected", json!(3)),
        ("input", json!("pdsch_t1_double.npy")),
        ("antennas", json!(2)),
    ] {
        let refusal = run("dmrs/pdsch_t1_single.json", json!({key: value})).unwrap_err();
        assert!(refusal.contains(&format!(": {key}")), "{refusal}");
    }
}
