//! A case file and the sample files that it names.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use nr_models::ConfigError;
use nr_models::sample::{Quantiser, Sample};
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Case, npy};
use crate::output::File;
use crate::{Error, blocks};

/// A case file that is well-formed, but not yet validated.
pub(crate) struct CaseFile {
    path: PathBuf,
    value: Value,
    warnings: RefCell<Vec<String>>,
}

/// The value of a key that names samples.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(transparent)]
pub(crate) struct SampleSource(String);

/// The name of one axis of a sample array, and its length if the case fixes that.
pub(crate) type Axis = (&'static str, Option<usize>);

/// An array in row-major order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Samples<T> {
    pub shape: Vec<usize>,
    pub data: Vec<T>,
}

impl CaseFile {
    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        let text = std::fs::read_to_string(path).map_err(|error| Error::in_file(path, error))?;
        let value = serde_json::from_str(text.trim_start_matches('\u{FEFF}'))
            .map_err(|error| Error::in_file(path, format!("not valid JSON: {error}")))?;
        Ok(Self { path: path.into(), value, warnings: RefCell::default() })
    }

    /// The value of `block`.
    pub(crate) fn block(&self) -> Option<&str> {
        self.value["block"].as_str()
    }

    /// Validates the file as a case of its block.
    pub(crate) fn load(&self) -> Result<Box<dyn Case>, ConfigError> {
        (blocks::named(self.block())?.load)(self)
    }

    /// The word that the message must have, if the case expects to be refused.
    pub(crate) fn expected_refusal(&self) -> Option<&str> {
        self.value["expected"]["refused"].as_str()
    }

    /// The whole file, to look at before it is parsed.
    pub(crate) fn value(&self) -> &Value {
        &self.value
    }

    /// The whole file as `T`. An error names the key.
    pub(crate) fn parse<T: DeserializeOwned>(&self) -> Result<T, ConfigError> {
        Self::parse_value(&self.value)
    }

    /// The file as two types: `A` takes the top-level `keys`, and `B` all others but `block`. Unlike `serde(flatten)`,
    /// this keeps `deny_unknown_fields` and the keys in errors.
    pub(crate) fn parse_split<A: DeserializeOwned, B: DeserializeOwned>(
        &self,
        keys: &[&str],
    ) -> Result<(A, B), ConfigError> {
        let entries = self.value.as_object().into_iter().flatten().filter(|(key, _)| *key != "block");
        let (a, b) =
            entries.map(|(key, value)| (key.clone(), value.clone())).partition(|(key, _)| keys.contains(&key.as_str()));
        let b = Self::parse_value(&Value::Object(b))?;
        Ok((Self::parse_value(&Value::Object(a))?, b))
    }

    /// Any part of a file as `T`. An error names the key below that part.
    pub(crate) fn parse_value<T: DeserializeOwned>(value: &Value) -> Result<T, ConfigError> {
        serde_path_to_error::deserialize(value).map_err(|error| {
            let (path, reason) = (error.path().to_string(), error.inner().to_string());
            match reason.strip_prefix("missing field `").and_then(|rest| rest.strip_suffix('`')) {
                Some(key) if path == "." => ConfigError::new(key, "this key is required"),
                Some(key) => ConfigError::new(key, "this key is required").under(path),
                None => ConfigError::new(
                    path,
                    reason.replace("unknown field", "unknown key").replace("unknown variant", "unknown value"),
                ),
            }
        })
    }

    /// The finite samples that `source`, the value of `key`, names. They must have these axes.
    pub(crate) fn samples(
        &self,
        key: &str,
        source: &SampleSource,
        axes: &[Axis],
    ) -> Result<Samples<Complex64>, ConfigError> {
        let refuse = |problem: String| ConfigError::new(key, format!("{}: {problem}", source.0));
        let samples = npy::read(&self.path.with_file_name(&source.0)).map_err(refuse)?;
        let fits = |(&length, (_, wanted)): (&usize, &Axis)| wanted.is_none_or(|wanted| wanted == length);
        if samples.shape.len() != axes.len() || !samples.shape.iter().zip(axes).all(fits) {
            let describe = |(name, length): &Axis| length.map_or(name.to_string(), |length| format!("{length} {name}"));
            let wanted: Vec<String> = axes.iter().map(describe).collect();
            return Err(refuse(format!("the shape is {:?}; the case needs [{}]", samples.shape, wanted.join(", "))));
        }
        match samples.data.iter().position(|sample| !sample.is_finite()) {
            Some(at) => Err(refuse(format!("sample {at} is {}; all must be finite", samples.data[at]))),
            None => Ok(samples),
        }
    }

    /// The same in Q1.15. Clamped samples give a warning.
    pub(crate) fn quantised(
        &self,
        key: &str,
        source: &SampleSource,
        axes: &[Axis],
    ) -> Result<Samples<Sample>, ConfigError> {
        let Samples { shape, data } = self.samples(key, source, axes)?;
        let mut quantiser = Quantiser::default();
        let data: Vec<Sample> = data.into_iter().map(|sample| quantiser.quantise(sample)).collect();
        if quantiser.clamped() > 0 {
            let (clamped, all) = (quantiser.clamped(), data.len());
            self.warn(format!("{key}: {clamped} of {all} samples lie beyond full scale and were clamped"));
        }
        Ok(Samples { shape, data })
    }

    pub(crate) fn warn(&self, warning: String) {
        self.warnings.borrow_mut().push(format!("{}: {warning}", self.path.display()));
    }

    pub(crate) fn take_warnings(&self) -> Vec<String> {
        self.warnings.take()
    }
}

/// A case to be written out.
pub(crate) struct SavedCase {
    /// The case file, without the keys that name samples.
    pub keys: Value,
    /// Each such key with its samples.
    pub arrays: Vec<(&'static str, Samples<Complex64>)>,
}

impl SavedCase {
    /// `NAME.KEY.npy` for each array, then `NAME.json`.
    pub(crate) fn files(mut self, name: &str) -> Vec<File> {
        let mut files = Vec::new();
        for (key, samples) in self.arrays {
            let file = format!("{name}.{key}.npy");
            self.keys[key] = file.clone().into();
            files.push((file, npy::encode(&samples.shape, samples.data)));
        }
        files.push((format!("{name}.json"), format!("{:#}\n", self.keys).into_bytes()));
        files
    }
}
