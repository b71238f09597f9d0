//! What a case gives, in the same form from the model and from the RTL.

use std::fmt::Write;

use nr_files::output::File;
use nr_files::samples::{Samples, encode_int8, encode_npy};
use nr_models::sample::{WideSample, to_float, wide_from_codes};
use serde_json::{Map, Value};

/// The version of `result.json` and its arrays.
pub(crate) const FORMAT: u32 = 1;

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
pub struct Array {
    /// Its name.
    pub name: &'static str,
    /// Each axis's name in the singular, and what the user calls each position on it: port numbers, say.
    pub axes: Vec<(&'static str, Vec<i64>)>,
    /// In row-major order.
    pub data: Vec<WideSample>,
    /// Each value is an int8, held as the code of a real part.
    pub is_int8: bool,
}

impl Array {
    pub(crate) fn of_samples(name: &'static str, axes: Vec<(&'static str, Vec<i64>)>, data: Vec<WideSample>) -> Self {
        Self { name, axes, data, is_int8: false }
    }

    pub(crate) fn of_int8(name: &'static str, axes: Vec<(&'static str, Vec<i64>)>, values: &[i8]) -> Self {
        Self { name, axes, data: values.iter().map(|&value| wide_from_codes(value.into(), 0)).collect(), is_int8: true }
    }

    /// The values of an array of int8.
    pub fn int8(&self) -> impl Iterator<Item = i8> {
        self.data.iter().map(|value| value.re.to_bits() as i8)
    }

    fn npy(&self) -> Vec<u8> {
        match self.is_int8 {
            true => encode_int8(&Samples { shape: self.shape(), data: self.int8().collect() }),
            false => {
                encode_npy(&Samples { shape: self.shape(), data: self.data.iter().copied().map(to_float).collect() })
            }
        }
    }

    /// The length of each axis.
    pub fn shape(&self) -> Vec<usize> {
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

pub(crate) fn place(array: &str, axes: &[(&str, Vec<i64>)], mut index: usize) -> String {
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

    /// The array `name`, which its block always gives.
    pub(crate) fn array(&self, name: &str) -> &Array {
        self.arrays.iter().find(|array| array.name == name).expect("the block gives this array")
    }

    /// The keys of `result.json`, its arrays, and its further files.
    #[doc(hidden)]
    pub fn into_parts(self) -> (Map<String, Value>, Vec<Array>, Vec<File>) {
        (self.result, self.arrays, self.files)
    }

    /// Every value as text for a golden snapshot: a line each, with samples as their integer I and Q codes.
    pub fn snapshot(&self) -> String {
        let mut text = String::new();
        self.result.iter().for_each(|(key, value)| flatten(key, value, &mut text));
        for array in &self.arrays {
            for (index, sample) in array.data.iter().enumerate() {
                let (place, re, im) = (array.place(index), sample.re.to_bits(), sample.im.to_bits());
                let _ = if array.is_int8 {
                    writeln!(text, "{place} = {re}")
                } else {
                    writeln!(text, "{place} = {re} {im}")
                };
            }
        }
        text
    }

    /// The files of a result folder. `result.json`, with the verdict and the keys of `extra` added, comes last.
    pub(crate) fn to_files(&self, passed: bool, mut extra: Map<String, Value>) -> Vec<File> {
        extra.insert("passed".into(), passed.into());
        extra.insert("format".into(), FORMAT.into());
        if !self.arrays.is_empty() {
            extra.insert("axes".into(), self.arrays.iter().map(|array| (array.name, array.describe_axes())).collect());
        }
        let array = |array: &Array| (format!("{}.npy", array.name), array.npy());
        let result = Value::Object(self.result.clone().into_iter().chain(extra).collect());
        let result = (nr_files::run_folder::RESULT.into(), format!("{result:#}\n").into_bytes());
        self.arrays.iter().map(array).chain(self.files.iter().cloned()).chain([result]).collect()
    }
}

/// A line for each scalar, or list of scalars, in `value`.
pub(crate) fn flatten(path: &str, value: &Value, text: &mut String) {
    match value {
        Value::Object(keys) => keys.iter().for_each(|(key, value)| flatten(&format!("{path}.{key}"), value, text)),
        Value::Array(items) if items.iter().any(|item| item.is_object() || item.is_array()) => {
            items.iter().enumerate().for_each(|(index, item)| flatten(&format!("{path}[{index}]"), item, text));
        }
        _ => drop(writeln!(text, "{path} = {value}")),
    }
}
