//! Runs a committed case on the model with some keys changed.

use std::path::Path;

use nr_cosim::case::{self, Engine, RunOptions};
use serde_json::{Value, json};

/// The failures of the case `name` with the keys of `changes`, or its refusal.
pub fn run(name: &str, changes: Value) -> Result<String, String> {
    let original = Path::new("../tests/cases").join(name).canonicalize().unwrap();
    let mut keys: Value = serde_json::from_slice(&std::fs::read(&original).unwrap()).unwrap();
    keys.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    for key in ["input", "reference", "expected"] {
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
