//! What a user says about a sample file.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::Deserialize;

use crate::Error;
use crate::case::CaseFile;

/// A kind of sample file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// NumPy.
    Npy,
    /// MATLAB v5 to v7.
    Mat,
    /// A SigMF recording or archive.
    Sigmf,
    /// Raw I, Q pairs of little-endian 32-bit floats.
    #[serde(alias = "fc32")]
    Cf32,
    /// Raw I, Q pairs of little-endian 64-bit floats.
    #[serde(alias = "fc64")]
    Cf64,
    /// Raw I, Q pairs of little-endian 16-bit integers.
    #[serde(alias = "cs16", alias = "ci16")]
    Sc16,
    /// A table as text, or an export of Vivado's ILA.
    #[serde(alias = "tsv", alias = "ila")]
    Csv,
    /// Words for `$readmemh`.
    #[serde(alias = "mem", alias = "memh")]
    Hex,
    /// Words for Vivado's memory generators.
    Coe,
}

/// How an ILA export writes its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Radix {
    /// Base 16.
    Hex,
    /// Base 10, two's complement.
    Signed,
    /// Base 10.
    Unsigned,
    /// Base 8.
    Octal,
    /// Base 2.
    Binary,
}

macro_rules! spelt_as_in_a_case {
    ($($kind:ty),*) => {$(
        impl FromStr for $kind {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self, Error> {
                CaseFile::parse_value(&name.into()).map_err(|error| Error::Input(error.reason().into()))
            }
        }
    )*};
}

spelt_as_in_a_case!(Format, Radix);

impl Format {
    /// The format that the extension of `path` stands for.
    pub(super) fn of_name(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "sigmf-meta" | "sigmf-data" => Some(Self::Sigmf),
            "cfile" => Some(Self::Cf32),
            "txt" => Some(Self::Csv),
            extension => extension.parse().ok(),
        }
    }
}

/// A sample file and how to read it. A case file has the same keys.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Source {
    /// The file.
    pub file: PathBuf,
    /// By default what the file's first bytes or its extension say.
    pub format: Option<Format>,
    /// MATLAB: the variable, or `variable.field`.
    pub variable: Option<String>,
    /// ILA: the probe that has packed I and Q words.
    pub probe: Option<String>,
    /// ILA: the probes that are all 1 in a row that counts. By default the stream's `tvalid` and `tready`.
    pub valid: Option<Vec<String>>,
    /// ILA: the radix of an export that does not give it.
    pub radix: Option<Radix>,
    /// CSV and ILA: the I and Q columns, or one column of complex cells. Each is a name, or a number from 1.
    /// MATLAB: the variables that have I and Q.
    #[serde(default, deserialize_with = "names_or_numbers")]
    pub columns: Option<Vec<String>>,
    /// SigMF: the channel, from 0.
    pub channel: Option<usize>,
    /// Packed words: the bits of I, and of Q. By default 16.
    pub part_bits: Option<usize>,
    /// Real numbers: whether they are I, Q pairs, or samples with no Q.
    pub pairs: Option<bool>,
    /// Exchange I and Q.
    #[serde(default)]
    pub swap_iq: bool,
    /// Skip this many samples of a flat file, and ignore those that are left over at its end.
    pub offset: Option<usize>,
    /// The shape of the array in the file, with the last axis running fastest.
    pub shape: Option<Vec<usize>>,
    /// For each axis of the result, the axis of the file that it is, from 0.
    pub transpose: Option<Vec<usize>>,
    /// Multiply the stored numbers by this, in place of the format's own scale.
    pub scale: Option<f64>,
    /// Divide the stored numbers by this, in place of the format's own scale.
    pub full_scale: Option<f64>,
}

fn names_or_numbers<'de, D: serde::Deserializer<'de>>(list: D) -> Result<Option<Vec<String>>, D::Error> {
    let name = |value: serde_json::Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    Ok(Option::<Vec<_>>::deserialize(list)?.map(|values| values.into_iter().map(name).collect()))
}

impl Source {
    /// The file `path`, with no options.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { file: path.into(), ..Self::default() }
    }

    /// Refuses an option for another kind of file: to ignore it would read other samples than the user meant.
    pub(super) fn allow_only(&self, kind: &str, options: &[&str]) -> Result<(), String> {
        let given = [
            ("variable", self.variable.is_some()),
            ("probe", self.probe.is_some()),
            ("valid", self.valid.is_some()),
            ("radix", self.radix.is_some()),
            ("columns", self.columns.is_some()),
            ("channel", self.channel.is_some()),
            ("part_bits", self.part_bits.is_some()),
            ("pairs", self.pairs.is_some()),
        ];
        match given.iter().find(|(name, is_given)| *is_given && !options.contains(name)) {
            Some((name, _)) => Err(format!("the option `{name}` does not apply to {kind}")),
            None => Ok(()),
        }
    }

    /// The factor and divisor that the user gave for the stored numbers, if any.
    pub(super) fn scaling(&self) -> Result<Option<(f64, f64)>, String> {
        for (name, value) in [("scale", self.scale), ("full_scale", self.full_scale)] {
            if let Some(value) = value.filter(|value| !value.is_normal()) {
                return Err(format!("the option `{name}` is {value}; allowed: a finite number other than 0"));
            }
        }
        Ok(self.scale.or(self.full_scale).map(|_| (self.scale.unwrap_or(1.0), self.full_scale.unwrap_or(1.0))))
    }
}
