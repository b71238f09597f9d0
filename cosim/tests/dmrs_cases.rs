//! What `dmrs` and `ptrs_pattern` cases say when they fail or are wrong. Each is a committed case with some keys changed.

mod changed_case;

use changed_case::run;
use serde_json::json;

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
        (PTRS, json!({"rnti": 1003}), "subcarriers[3] is 84, expected 72"),
        (PTRS, json!({"slot": 40}), "pilots[0]"),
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
