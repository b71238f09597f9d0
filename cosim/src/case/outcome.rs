//! What a case gives, in the same form from the model and from the RTL.

use std::fmt::Write;
use std::path::Path;

use nr_models::sample::{FULL_SCALE, WideSample, to_float};
use serde_json::{Map, Value};

use super::CaseFile;
use crate::Error;
use crate::output::File;
use crate::samples::{Samples, encode_npy};

/// Every output value and flag of one case.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    /// The keys of `result.json`, `block` first.
    pub(crate) result: Map<String, Value>,
    pub(crate) arrays: Vec<Array>,
    /// Further files to write, such as drawings.
    pub(crate) files: Vec<File>,
    /// What `nrcosim run` prints.
    pub(crate) text: String,
}

/// An output array, written as `NAME.npy`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Array {
    pub name: &'static str,
    /// Each axis's name in the singular, and what the user calls each position on it: port numbers, say.
    pub axes: Vec<(&'static str, Vec<i64>)>,
    /// In row-major order.
    pub data: Vec<WideSample>,
}

impl Array {
    pub(crate) fn shape(&self) -> Vec<usize> {
        self.axes.iter().map(|(_, labels)| labels.len()).collect()
    }

    /// Where `data[index]` lies, as in `estimates[port 2, group 7]`.
    pub(crate) fn place(&self, index: usize) -> String {
        place(self.name, &self.axes, index)
    }

    /// Its axes for `result.json`: each one's labels, or its length if they count from 0.
    fn describe_axes(&self) -> Value {
        let counts_up = |labels: &[i64]| labels.iter().copied().eq(0..labels.len() as i64);
        let describe = |labels: &[i64]| if counts_up(labels) { labels.len().into() } else { Value::from(labels) };
        self.axes.iter().map(|(axis, labels)| (*axis, describe(labels))).collect()
    }
}

fn place(array: &str, axes: &[(&str, Vec<i64>)], mut index: usize) -> String {
    let mut steps = Vec::new();
    for (axis, labels) in axes.iter().rev() {
        steps.insert(0, format!("{axis} {}", labels[index % labels.len()]));
        index /= labels.len();
    }
    format!("{array}[{}]", steps.join(", "))
}

impl Outcome {
    /// An outcome with these keys in its `result.json`, and these arrays.
    pub(crate) fn new(result: Value, arrays: Vec<Array>) -> Self {
        let Value::Object(result) = result else { panic!("a result is an object") };
        Self { result, arrays, ..Self::default() }
    }

    /// Every value as text for a golden snapshot: a line each, with samples as their integer I and Q codes.
    pub fn snapshot(&self) -> String {
        let mut text = String::new();
        self.result.iter().for_each(|(key, value)| flatten(key, value, &mut text));
        for array in &self.arrays {
            for (index, sample) in array.data.iter().enumerate() {
                let _ = writeln!(text, "{} = {} {}", array.place(index), sample.re.to_bits(), sample.im.to_bits());
            }
        }
        text
    }

    /// The files of a result folder. `result.json`, with the keys of `extra` added, comes last.
    pub(crate) fn to_files(&self, mut extra: Map<String, Value>) -> Vec<File> {
        if !self.arrays.is_empty() {
            extra.insert("axes".into(), self.arrays.iter().map(|array| (array.name, array.describe_axes())).collect());
        }
        let array = |array: &Array| {
            let samples = Samples { shape: array.shape(), data: array.data.iter().copied().map(to_float).collect() };
            (format!("{}.npy", array.name), encode_npy(&samples))
        };
        let result = Value::Object(self.result.clone().into_iter().chain(extra).collect());
        let result = ("result.json".into(), format!("{result:#}\n").into_bytes());
        self.arrays.iter().map(array).chain(self.files.iter().cloned()).chain([result]).collect()
    }
}

/// What [`Outcome::snapshot`] gave for the outcome that is stored as the `result.json` at `path` and its arrays.
pub(crate) fn stored_snapshot(path: &Path) -> Result<String, Error> {
    let file = CaseFile::read(path)?;
    let mut text = String::new();
    let keys = file.value().as_object().into_iter().flatten();
    keys.filter(|(key, _)| !["rtl", "axes"].contains(&key.as_str()))
        .for_each(|(key, value)| flatten(key, value, &mut text));
    for (name, axes) in file.value()["axes"].as_object().into_iter().flatten() {
        let axes: Vec<(&String, &Value)> = axes.as_object().into_iter().flatten().collect();
        let length = |labels: &Value| labels.as_array().map_or(labels.as_u64().unwrap_or(0) as usize, Vec::len);
        let shape: Vec<_> = axes.iter().map(|(_, labels)| ("values", Some(length(labels)))).collect();
        let samples =
            CaseFile::parse_value(&format!("{name}.npy").into()).and_then(|source| file.samples(name, &source, &shape));
        let samples = samples.map_err(|error| Error::in_file(path, error))?;
        let labels = |labels: &Value| (0..length(labels)).map(|at| labels[at].as_i64().unwrap_or(at as i64)).collect();
        let axes: Vec<_> = axes.iter().map(|(axis, value)| (axis.as_str(), labels(value))).collect();
        for (index, sample) in samples.data.iter().enumerate() {
            let _ = writeln!(
                text,
                "{} = {} {}",
                place(name, &axes, index),
                sample.re * FULL_SCALE + 0.0,
                sample.im * FULL_SCALE + 0.0
            );
        }
    }
    Ok(text)
}

/// A line for each scalar, or list of scalars, in `value`.
fn flatten(path: &str, value: &Value, text: &mut String) {
    match value {
        Value::Object(keys) => keys.iter().for_each(|(key, value)| flatten(&format!("{path}.{key}"), value, text)),
        Value::Array(items) if items.iter().any(|item| item.is_object() || item.is_array()) => {
            items.iter().enumerate().for_each(|(index, item)| flatten(&format!("{path}[{index}]"), item, text));
        }
        _ => drop(writeln!(text, "{path} = {value}")),
    }
}
