//! A case as files: an example, or a failure that was shrunk.

use num_complex::Complex64;
use serde_json::Value;

use crate::output::File;
use crate::samples::{self, Samples};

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
            files.push((file, samples::encode_npy(&samples)));
        }
        files.push((format!("{name}.json"), format!("{:#}\n", self.keys).into_bytes()));
        files
    }
}
