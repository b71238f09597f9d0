//! A sample file of any format, with the user's window, shape and scale applied.

use std::fs::File;

use num_complex::Complex64;

use super::binary::{self, Kind, Number};
use super::stored::{Data, Stored};
use super::{Axis, Format, MAX_BYTES, Samples, Source, csv, hex, ila, mat, npy, shape, sigmf};
use crate::{Error, text};

/// The samples of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recording {
    /// The length of each axis. A file with no shape of its own has one.
    pub shape: Vec<usize>,
    /// The samples in row-major order, with 1.0 as full scale.
    pub data: Vec<Complex64>,
    /// The choices that were made on the caller's behalf.
    pub notes: Vec<String>,
}

/// Reads all the samples that `source` names. A file that can be read in two ways is refused.
pub fn read(source: Source) -> Result<Recording, Error> {
    let path = source.file.clone();
    let read = SampleFile::open(source).and_then(|file| match (&file.stored.real_hint, file.shape()) {
        (Some(hint), _) => Err(format!("its numbers are real: {hint}")),
        (None, shape) => file.read(shape),
    });
    let (Samples { shape, data }, notes) = read.map_err(|problem| Error::in_file(&path, problem))?;
    Ok(Recording { shape, data, notes: notes.iter().map(|note| format!("{}: {note}", path.display())).collect() })
}

pub(crate) struct SampleFile {
    source: Source,
    /// With the shape that it has after `offset` and `shape`, and before `transpose`.
    stored: Stored,
    /// The factor and divisor of the stored numbers.
    scaling: (f64, f64),
}

impl SampleFile {
    pub(crate) fn open(source: Source) -> Result<Self, String> {
        let scaling = source.scaling()?;
        let mut stored = read_format(&source)?;
        let count = shape::count(&stored.shape)?;
        if count == 0 {
            return Err("it has no samples".into());
        }
        let own = stored.full_scale.clone().map(|full_scale| (1.0, full_scale));
        let scaling = scaling.map_or(own, Ok).map_err(|why| {
            format!("{why}: set the option `full_scale` to the number that means 1.0 (32768 for Q1.15), or `scale`")
        })?;
        if let Some(offset) = source.offset {
            if stored.shape.len() > 1 {
                return Err(format!("the option `offset` needs a flat file, but the shape is {:?}", stored.shape));
            }
            if offset >= count {
                return Err(format!("the option `offset` is {offset}, but there are only {count} samples"));
            }
            stored.shape = vec![count - offset];
        }
        if let Some(wanted) = &source.shape {
            shape::check_reshape(&stored.shape, wanted, source.offset.is_some())?;
            stored.shape = wanted.clone();
        }
        if let Some(order) = &source.transpose {
            shape::check_order(order, &stored.shape)?;
        }
        Ok(Self { source, stored, scaling })
    }

    /// The shape that the file and its options give.
    pub(crate) fn shape(&self) -> Vec<usize> {
        match &self.source.transpose {
            Some(order) => order.iter().map(|&axis| self.stored.shape[axis]).collect(),
            None => self.stored.shape.clone(),
        }
    }

    /// Its shape on these axes.
    pub(crate) fn fit(&self, axes: &[Axis]) -> Result<Vec<usize>, String> {
        let is_window = self.source.offset.is_some() && self.source.shape.is_none();
        let mut shape = self.shape();
        // The beats and lanes of a bus are one axis again once the antennas have been moved from between them.
        if self.source.transpose.is_some() && shape.len() > axes.len() {
            let last = shape.drain(axes.len() - 1..).product();
            shape.push(last);
        }
        let fitted = shape::fit(&shape, axes, is_window);
        // Real numbers are whole samples only where their count shows it.
        let is_proven = !is_window && axes.last().is_some_and(|(_, length)| length.is_some());
        match (fitted, &self.stored.real_hint) {
            (Ok(_), Some(hint)) if !is_proven => Err(format!("its numbers are real: {hint}")),
            (Err(problem), Some(hint)) => Err(format!("{problem}; its numbers are real: {hint}")),
            (fitted, _) => fitted,
        }
    }

    /// Its samples in a `shape` from [`Self::shape`] or [`Self::fit`], and the choices made on the user's behalf.
    pub(crate) fn read(self, shape: Vec<usize>) -> Result<(Samples<Complex64>, Vec<String>), String> {
        let Self { source, stored, scaling: (factor, divisor) } = self;
        let first = source.offset.unwrap_or(0);
        let window = first..first + shape.iter().product::<usize>();
        let mut data = match stored.data {
            Data::Packed(packed) => packed.read(window)?,
            Data::Loaded(mut data) => {
                data.truncate(window.end);
                data.drain(..first);
                data
            }
        };
        for (index, sample) in data.iter_mut().enumerate() {
            let scaled = *sample * factor / divisor;
            if !scaled.is_finite() {
                return Err(format!("sample {} is {:e}; all must be finite", first + index, scaled));
            }
            *sample = if source.swap_iq { Complex64::new(scaled.im, scaled.re) } else { scaled };
        }
        if let Some(order) = &source.transpose {
            data = shape::transposed(&data, &stored.shape, order)?;
        }
        let mut notes = stored.notes;
        notes.extend(stored.real_hint.map(|hint| format!("its numbers are real, so Q was taken as 0; {hint}")));
        Ok((Samples { shape, data }, notes))
    }
}

fn read_format(source: &Source) -> Result<Stored, String> {
    let (file, size) = binary::open(&source.file)?;
    let raw = |file, kind, bytes| {
        source.allow_only("a raw file", &[])?;
        binary::read_raw(file, size, Number::little(kind, bytes))
    };
    match source.format.map_or_else(|| detect(source, &file), Ok)? {
        Format::Npy => npy::read(file, size, source),
        Format::Mat => mat::read(&file, size, source),
        Format::Sigmf => sigmf::read(source),
        Format::Cf32 => raw(file, Kind::Float, 4),
        Format::Cf64 => raw(file, Kind::Float, 8),
        Format::Sc16 => raw(file, Kind::Signed, 2),
        Format::Hex => hex::read_memh(&text::read(&source.file, MAX_BYTES)?, source),
        Format::Coe => hex::read_coe(&text::read(&source.file, MAX_BYTES)?, source),
        Format::Csv => match text::read(&source.file, MAX_BYTES)? {
            text if ila::is_export(&text) => ila::read(text, source),
            text if source.format.is_none() && hex::is_image(&text) => hex::read_memh(&text, source),
            text => csv::read(text, source),
        },
    }
}

/// The first bytes outrank the name: a header that is read as raw samples would shift all the others.
fn detect(source: &Source, file: &File) -> Result<Format, String> {
    let start = binary::bytes_at(file, 0, 8)?;
    match Format::of_name(&source.file) {
        _ if start.starts_with(npy::MAGIC) => Ok(Format::Npy),
        _ if start.starts_with(b"MATLAB ") => Ok(Format::Mat),
        None | Some(Format::Npy | Format::Csv) if start.starts_with(b"PK\x03\x04") => {
            Err("it is a zip archive: unpack an .npz, and export an .ila or .xlsx as CSV".into())
        }
        Some(format) => Ok(format),
        None => Err("neither its name nor its first bytes give its type: set the option `format` to \
                     npy, mat, sigmf, cf32, cf64, sc16, csv, hex or coe"
            .into()),
    }
}
