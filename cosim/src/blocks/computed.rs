//! A case with no hardware, whose outcome is known once it is loaded.

use nr_files::case_file::{CaseFile, member};
use nr_files::text::fold;
use nr_models::ConfigError;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::contract::{Case, Outcome};

struct Computed {
    outcome: Outcome,
    expected: Value,
}

/// Reads the settings of `file` as `T`, and has `model` work out their outcome.
pub(super) fn load<T: DeserializeOwned>(
    file: &CaseFile,
    model: impl FnOnce(T) -> Result<Outcome, ConfigError>,
) -> Result<Box<dyn Case>, ConfigError> {
    let settings = file.parse()?;
    let expected: Map<String, Value> = file.expected()?.unwrap_or_default();
    Ok(Box::new(Computed { outcome: model(settings)?, expected: expected.into() }))
}

impl Case for Computed {
    fn model(&self) -> Result<Outcome, ConfigError> {
        Ok(self.outcome.clone())
    }

    fn has_expectation(&self) -> bool {
        self.expected.as_object().is_some_and(|keys| !keys.is_empty())
    }

    fn check(&self, outcome: &Outcome) -> Vec<String> {
        differences("", &outcome.result.clone().into(), &self.expected)
    }
}

/// An expected object may leave keys out; an expected list must have every item.
pub(super) fn differences(path: &str, got: &Value, wanted: &Value) -> Vec<String> {
    match (got, wanted) {
        (Value::Object(_), Value::Object(wanted)) => {
            let differ = |(key, wanted): (&String, &Value)| {
                let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
                match member(got, key) {
                    Some(got) => differences(&path, got, wanted),
                    None => vec![format!("expected has {path}, which is no result")],
                }
            };
            wanted.iter().flat_map(differ).collect()
        }
        (Value::Array(got), Value::Array(wanted)) if got.len() == wanted.len() => {
            let pairs = got.iter().zip(wanted).enumerate();
            pairs.flat_map(|(index, (got, wanted))| differences(&format!("{path}[{index}]"), got, wanted)).collect()
        }
        (Value::Array(got), Value::Array(wanted)) if got.iter().any(Value::is_object) => {
            vec![format!("{path} has {} items, expected {}", got.len(), wanted.len())]
        }
        // MATLAB writes a list of one as its item, null as `[]`, and a bit as a number or as a logical.
        (Value::Array(got), item) if got.len() == 1 && !item.is_array() => differences(path, &got[0], item),
        (Value::Null, Value::Array(wanted)) if wanted.is_empty() => Vec::new(),
        (Value::Bool(flag), bit) | (bit, Value::Bool(flag)) if *bit == u8::from(*flag) => Vec::new(),
        (Value::Number(got), Value::Number(wanted)) if got.as_f64() == wanted.as_f64() => Vec::new(),
        (Value::String(got), Value::String(wanted)) if fold(got) == fold(wanted) => Vec::new(),
        _ => (got != wanted).then(|| format!("{path} is {got}, expected {wanted}")).into_iter().collect(),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::differences;

    #[test]
    fn every_kind_of_difference_is_found() {
        let got = json!({"actual": [{"rv": 2, "symbols": [1, 4], "db": 3.0}]});
        let found = |wanted| differences("", &got, &json!({"actual": wanted})).join("; ");
        assert_eq!(found(json!([{"rv": 2, "db": 3}])), "");
        assert_eq!(found(json!([{"rv": 3}])), "actual[0].rv is 2, expected 3");
        assert_eq!(found(json!([{"symbols": [1]}])), "actual[0].symbols is [1,4], expected [1]");
        assert_eq!(found(json!([{"hop": 0}])), "expected has actual[0].hop, which is no result");
        assert_eq!(found(json!([])), "actual has 1 items, expected 0");
    }
}
