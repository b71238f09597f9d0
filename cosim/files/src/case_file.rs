//! A case file: the envelope that every block shares, the keys of its block, and the sample files that it names.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nr_error::Error;
use nr_models::ConfigError;
use nr_models::sample::{Quantiser, Sample};
use num_complex::Complex64;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::document::reader::{self, Reader};
use crate::document::refusal::Refusal;
use crate::document::{Document, Entry, entries};
use crate::samples::{Array, Axis, Purpose, SampleFile, Samples, Source};
use crate::text::{Dialect, excerpt, respell};

pub use crate::document::member;

/// The keys that a case of any block may have. `about`, `source` and `expected_origin` are for people, and take any value.
const ENVELOPE: &[&str] = &["block", "about", "source", "expected", "expected_origin"];

/// The key under `expected` of a case that must be refused.
const REFUSED: &str = "refused";

/// A case file that is well-formed, but not yet validated.
pub struct CaseFile {
    path: PathBuf,
    document: Document,
    dialect: &'static Dialect,
    /// What stands for the file of each name.
    arrays: BTreeMap<String, Array>,
    warnings: RefCell<Vec<String>>,
    /// The sample files that have been opened.
    opened: RefCell<Vec<PathBuf>>,
    /// While a fingerprint is taken, a hash of the samples that have been read.
    samples_hash: RefCell<Option<Sha256>>,
}

/// The value of a key that names samples: a file name, or an object with the fields of [`Source`].
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(transparent)]
pub struct SampleSource(Value);

impl CaseFile {
    pub fn read(path: &Path, dialect: &'static Dialect) -> Result<Self, Error> {
        Self::new(path, Document::read(path), BTreeMap::new(), dialect)
    }

    /// A case in JSON that is in no file. Messages call it `name`, and its files are named from the working folder.
    pub fn of_json(
        name: &str,
        json: String,
        arrays: BTreeMap<String, Array>,
        dialect: &'static Dialect,
    ) -> Result<Self, Error> {
        Self::new(name.as_ref(), Document::parse(json, false), arrays, dialect)
    }

    fn new(
        path: &Path,
        document: Result<Document, String>,
        arrays: BTreeMap<String, Array>,
        dialect: &'static Dialect,
    ) -> Result<Self, Error> {
        let document = document.map_err(|problem| Error::in_file(path, problem))?;
        let (warnings, opened, samples_hash) = Default::default();
        let file = Self { path: path.into(), document, dialect, arrays, warnings, opened, samples_hash };
        if file.expected_refusal().is_some() {
            for (key, _) in file.expected_entries() {
                file.warn(format!("expected.{}: is not checked, since the case expects a refusal", excerpt(key)));
            }
        }
        Ok(file)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whether every block takes this top-level key.
    pub fn is_envelope(key: &str) -> bool {
        respell(key, ENVELOPE).is_some()
    }

    /// The value of its key `block`, if it has that key.
    pub fn block(&self) -> Result<Option<String>, ConfigError> {
        match member(self.value(), "block") {
            Some(name) => Ok(Some(name.as_str().map_or_else(|| name.to_string(), String::from))),
            None => Self::refuse_slip(self.value(), "block").map(|()| None),
        }
    }

    /// Refuses a key of `object` that looks like a slip of `key`, which it lacks.
    fn refuse_slip(object: &Value, key: &'static str) -> Result<(), ConfigError> {
        let refusal = Refusal::missing_selector(object, key);
        if refusal.missing_key().is_some() { Ok(()) } else { Err(refusal.into()) }
    }

    /// A hash of its keys and values, and of the samples that `load` reads from it.
    pub fn fingerprint(self, load: impl FnOnce(&Self)) -> String {
        self.samples_hash.replace(Some(Sha256::new_with_prefix(self.value().to_string())));
        load(&self);
        format!("{:x}", self.samples_hash.take().unwrap_or_default().finalize())
    }

    /// `error` with the line of its key.
    pub fn located(&self, error: ConfigError) -> ConfigError {
        match self.document.line_of(error.key(), self.dialect).filter(|_| self.path.is_file()) {
            Some(line) => ConfigError::new(error.key(), format!("{} (line {line} of the case)", error.reason())),
            None => error,
        }
    }

    /// The word that the message must have, if the case expects to be refused.
    pub fn expected_refusal(&self) -> Option<&str> {
        member(member(self.value(), "expected")?, REFUSED)?.as_str()
    }

    /// The results that the case expects, in the form `T` of its block. It has none if it expects to be refused.
    pub fn expected<T: DeserializeOwned>(&self) -> Result<Option<T>, ConfigError> {
        #[derive(Deserialize)]
        struct Expected<T> {
            expected: Option<T>,
        }
        #[derive(Deserialize)]
        struct Refused {
            refused: Option<String>,
        }

        let Some(written) = member(self.value(), "expected") else { return Ok(None) };
        let mut results = written.clone();
        if written.is_object() {
            let Refused { refused } = Self::parse_value(written).map_err(|error| error.under("expected"))?;
            if refused.is_some() {
                return Ok(None);
            }
            results = self.expected_entries().map(|(key, value)| (key, value.clone())).collect();
        }
        match self.parse_entries(vec![("expected", &results)]) {
            Ok(Expected { expected }) => Ok(expected),
            Err(refusal) => self.refuse_slip_in_expected(REFUSED).and(Err(refusal.into())),
        }
    }

    /// The entries under `expected`, but for `refused`.
    pub fn expected_entries(&self) -> impl Iterator<Item = (&str, &Value)> {
        let all = member(self.value(), "expected").into_iter().flat_map(entries);
        all.filter(|(key, _)| respell(key, &[REFUSED]).is_none())
    }

    /// Refuses a key under `expected` that looks like a slip of `key`, unless that is there too.
    pub fn refuse_slip_in_expected(&self, key: &'static str) -> Result<(), ConfigError> {
        let lacking = member(self.value(), "expected").filter(|expected| member(expected, key).is_none());
        lacking.map_or(Ok(()), |expected| Self::refuse_slip(expected, key).map_err(|error| error.under("expected")))
    }

    /// The whole file, to look at before it is parsed. Keys are as the user spelt them: find them with [`member`].
    pub fn value(&self) -> &Value {
        &self.document.value
    }

    /// The keys of the block, which are all but the envelope, as `T`. An error names the key.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, ConfigError> {
        self.parse_split::<IgnoredAny, T>(&[]).map(|(_, all)| all)
    }

    /// The same as two types: `A` takes the top-level `keys`, and `B` the others. Unlike `serde(flatten)`, this keeps
    /// `deny_unknown_fields` and the keys in errors.
    pub fn parse_split<A: DeserializeOwned, B: DeserializeOwned>(&self, keys: &[&str]) -> Result<(A, B), ConfigError> {
        let entries = entries(self.value()).filter(|(key, _)| !Self::is_envelope(key));
        let (a, b) = entries.partition(|(key, _)| respell(key, keys).is_some());
        let b = self.parse_entries(b).map_err(|refusal| refusal.also_allowing(keys).also_allowing(ENVELOPE))?;
        Ok((self.parse_entries(a)?, b))
    }

    /// Any part of a file as `T`. An error names the key below that part.
    fn parse_value<T: DeserializeOwned>(value: &Value) -> Result<T, ConfigError> {
        reader::read_value(value)
    }

    /// TOML has no null, so there a required key that may be null is null when it is left out.
    fn parse_entries<T: DeserializeOwned>(&self, mut entries: Vec<Entry>) -> Result<T, Refusal> {
        let reader = Reader::new(self.dialect);
        let refusal = match reader.read(&entries) {
            Err(refusal) if self.document.is_toml => refusal,
            parsed => return parsed.inspect(|_| reader.notes().for_each(|note| self.warn(note))),
        };
        let Some(key) = refusal.missing_key() else { return Err(refusal) };
        entries.push((key, &Value::Null));
        self.parse_entries(entries).map_err(|next| if next.is_about(key) { refusal } else { next })
    }

    /// Opens the file that `source`, the value of `key`, names.
    pub fn open<'a>(&'a self, key: &'a str, source: &SampleSource) -> Result<NamedSamples<'a>, ConfigError> {
        let plain_array = source.0.as_str().and_then(|name| self.arrays.get(name));
        let mut source: Source = match &source.0 {
            Value::String(name) => Source::new(name),
            Value::Object(_) => Self::parse_value(&source.0).map_err(|error| error.under(key))?,
            other => {
                let reason =
                    format!("found {}; allowed: a file name, or an object with `file`", excerpt(&other.to_string()));
                return Err(ConfigError::new(key, reason));
            }
        };
        let written = source.file.to_string_lossy().into_owned();
        let array = self.arrays.get(&written);
        if array.is_none() {
            source.file = self.locate(&written);
        }
        let name = excerpt(&written);
        match SampleFile::open(source, array) {
            Ok(file) => Ok(NamedSamples { case: self, key, name, file, plain_array }),
            Err(problem) => Err(ConfigError::new(key, format!("{name}: {problem}"))),
        }
    }

    /// The path of a file that the case names, which from now on is one of its inputs.
    fn locate(&self, written: &str) -> PathBuf {
        let folder = self.path.parent().unwrap_or(Path::new(""));
        // A case written on Windows may have backslashes.
        let path = Some(folder.join(written)).filter(|path| path.exists());
        let path = path.unwrap_or_else(|| folder.join(written.replace('\\', "/")));
        self.opened.borrow_mut().push(path.clone());
        path
    }

    /// The contents of the file `name`, the value of `key`, which may have `most` bytes.
    pub fn bytes(&self, key: &str, name: &str, most: u64) -> Result<Vec<u8>, ConfigError> {
        let refuse = |problem: String| ConfigError::new(key, format!("{}: {problem}", excerpt(name)));
        let unreadable = |error| refuse(format!("cannot read it: {error}"));
        if let Some(array) = self.arrays.get(name) {
            return Ok(array.bytes().into());
        }
        let path = self.locate(name);
        let found = path.metadata().map_err(unreadable)?;
        if !found.is_file() || found.len() > most {
            return Err(refuse(format!("allowed: a plain file of at most {most} bytes")));
        }
        let bytes = std::fs::read(path).map_err(unreadable)?;
        self.samples_hash.borrow_mut().iter_mut().for_each(|hash| hash.update(&bytes));
        Ok(bytes)
    }

    /// The finite samples that `source`, the value of `key`, names. They must have these axes.
    pub fn samples(&self, key: &str, source: &SampleSource, axes: &[Axis]) -> Result<Samples<Complex64>, ConfigError> {
        self.open(key, source)?.read(axes)
    }

    /// The same in Q1.15. Clamped samples give a warning.
    pub fn quantised(&self, key: &str, source: &SampleSource, axes: &[Axis]) -> Result<Samples<Sample>, ConfigError> {
        self.open(key, source)?.quantised(axes)
    }

    /// `samples` in Q1.15. Those that are clamped give a warning about `key`.
    pub fn quantise(&self, key: &str, samples: &[Complex64]) -> Vec<Sample> {
        let mut quantiser = Quantiser::default();
        let quantised = samples.iter().map(|&sample| quantiser.quantise(sample)).collect();
        if quantiser.clamped() > 0 {
            let (clamped, all) = (quantiser.clamped(), samples.len());
            self.warn(format!("{key}: {clamped} of {all} samples lie beyond full scale and were clamped"));
        }
        quantised
    }

    /// This file, and the sample files that it has opened.
    pub fn inputs(&self) -> Vec<PathBuf> {
        self.opened.borrow().iter().chain([&self.path]).cloned().collect()
    }

    pub fn warn(&self, warning: String) {
        self.warnings.borrow_mut().push(format!("{}: {warning}", self.path.display()));
    }

    pub fn take_warnings(&self) -> Vec<String> {
        self.warnings.take()
    }
}

/// A sample file that a case names. Its shape is known, but its samples may not have been read yet.
pub struct NamedSamples<'a> {
    case: &'a CaseFile,
    key: &'a str,
    name: String,
    file: SampleFile,
    /// The array that stands for it, if that has no options.
    plain_array: Option<&'a Array>,
}

impl NamedSamples<'_> {
    /// The shape that it would have on these axes.
    pub fn fit(&self, axes: &[Axis]) -> Result<Vec<usize>, ConfigError> {
        self.file.fit(axes).map_err(|problem| ConfigError::new(self.key, format!("{}: {problem}", self.name)))
    }

    /// Its finite samples, which must have these axes.
    pub fn read(self, axes: &[Axis]) -> Result<Samples<Complex64>, ConfigError> {
        let shape = self.fit(axes)?;
        self.read_as(shape, Purpose::Values)
    }

    /// The same for samples that will be brought to a level, so that their scale need not be known.
    pub fn on_any_scale(self, axes: &[Axis]) -> Result<Samples<Complex64>, ConfigError> {
        let shape = self.fit(axes)?;
        self.read_as(shape, Purpose::Levelled)
    }

    /// The same for expected outputs. These keep a shape that does not fit, since that is a difference to report.
    pub fn expected(self, axes: &[Axis]) -> Result<Samples<Complex64>, ConfigError> {
        let shape = self.file.fit(axes).unwrap_or_else(|_| self.file.shape());
        self.read_as(shape, Purpose::Values)
    }

    fn read_as(self, shape: Vec<usize>, purpose: Purpose) -> Result<Samples<Complex64>, ConfigError> {
        let Self { case, key, name, file, .. } = self;
        let (samples, notes) =
            file.read(shape, purpose).map_err(|problem| ConfigError::new(key, format!("{name}: {problem}")))?;
        notes.iter().for_each(|note| case.warn(format!("{key}: {name}: {note}")));
        if let Some(hash) = &mut *case.samples_hash.borrow_mut() {
            hash.update(format!("{:?}", samples.shape));
            samples.data.iter().for_each(|x| hash.update([x.re, x.im].map(f64::to_le_bytes).as_flattened()));
        }
        Ok(samples)
    }

    /// The same in Q1.15. Clamped samples give a warning.
    pub fn quantised(self, axes: &[Axis]) -> Result<Samples<Sample>, ConfigError> {
        let (case, key) = (self.case, self.key);
        let shape = self.fit(axes)?;
        if let Some(data) = self.plain_array.and_then(Array::plain_samples) {
            return Ok(Samples { shape, data });
        }
        let Samples { shape, data } = self.read_as(shape, Purpose::CoreInput)?;
        Ok(Samples { shape, data: case.quantise(key, &data) })
    }
}
