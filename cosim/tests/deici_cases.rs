//! What `deici` cases say when they fail or are wrong. Each is a committed case with some keys changed.

mod changed_case;

use changed_case::run;
use serde_json::json;

const CASE: &str = "deici/ls_3_taps.json";

#[test]
fn a_result_that_is_not_the_expected_one_fails_with_its_place() {
    assert_eq!(run(CASE, json!({"max_error_db": null, "expected_reason": null})), Ok(String::new()));
    for (changes, words) in [
        (json!({"taps": 5}), "above max_error_db -78; the worst is output[symbol 0, antenna "),
        (json!({"estimator": "phase", "max_error_db": null}), "above max_error_db -55"),
        (json!({"max_error_db": -100}), "above max_error_db -100"),
        (json!({"expected_status": ["cpe"]}), r#"symbol 0: status is "ok", expected "cpe""#),
        (json!({"expected_reason": ["pivot"]}), r#"symbol 0: reason is null, expected "pivot""#),
    ] {
        let failures = run(CASE, changes).unwrap();
        assert!(failures.contains(words), "{failures}");
    }
}

#[test]
fn a_bad_case_is_refused_by_its_key() {
    for (key, value, words) in [
        ("taps", json!(13), "1, 3, 5, 7, 9, 11"),
        ("estimator", json!("mmse"), "phase"),
        ("pilot_subcarriers", json!([]), "1 to 512"),
        ("pilot_subcarriers", json!([0, 5, 5, 14, 18, 23]), "must rise"),
        ("input", json!("ls_3_taps.ref.npy"), "1 to 275 PRB"),
        ("reference", json!("ls_5_taps.ref.npy"), "6 pilots"),
        ("expected", json!("ls_1_taps.expected.npy"), "24 subcarriers"),
        ("expected_status", json!(["ok", "ok"]), "one for each symbol"),
        ("expected_reason", json!([]), "one for each symbol"),
        ("lanes", json!(4), "unknown key"),
    ] {
        let refusal = run(CASE, json!({key: value})).unwrap_err();
        assert!(refusal.contains(&format!(": {key}")) && refusal.contains(words), "{refusal}");
    }
}
