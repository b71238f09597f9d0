//! A sample file of any format, with the user's window, shape and scale applied.

use std::fs::File;

use nr_error::Error;
use num_complex::Complex64;

use super::binary::{self, Kind, Number};
use super::scale::{self, Purpose, Scale};
use super::select::Selection;
use super::stored::{Data, Stored};
use super::{Array, Axis, Format, MAX_BYTES, Samples, Source, csv, hex, ila, mat, npy, npz, shape, sigmf};
use crate::text;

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
    let read = SampleFile::open(source, None).and_then(|file| match (&file.stored.real_hint, file.shape()) {
        (Some(hint), _) => Err(format!("its numbers are real: {hint}")),
        (None, shape) => file.read(shape, Purpose::Values),
    });
    let (Samples { shape, data }, notes) = read.map_err(|problem| Error::in_file(&path, problem))?;
    Ok(Recording { shape, data, notes: notes.iter().map(|note| format!("{}: {note}", path.display())).collect() })
}

pub(crate) struct SampleFile {
    source: Source,
    /// With the shape that it has after `offset` and `shape`, and before `select` and `transpose`.
    stored: Stored,
    selection: Option<Selection>,
}

impl SampleFile {
    /// The file that `source` names, or the `array` that stands for it.
    pub(crate) fn open(source: Source, array: Option<&Array>) -> Result<Self, String> {
        let mut stored = array.map_or_else(|| read_format(&source), |array| array.stored(&source))?;
        let count = shape::count(&stored.shape)?;
        if count == 0 {
            return Err("it has no samples".into());
        }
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
        let selection = source.select.as_ref().map(|text| Selection::parse(text, &stored.shape)).transpose()?;
        Ok(Self { source, stored, selection })
    }

    /// Its shape before `transpose`.
    fn selected_shape(&self) -> Vec<usize> {
        self.selection.as_ref().map_or_else(|| self.stored.shape.clone(), Selection::shape)
    }

    /// The shape that the file and its options give.
    pub(crate) fn shape(&self) -> Vec<usize> {
        let shape = self.selected_shape();
        match &self.source.transpose {
            Some(order) => order.iter().map(|&axis| shape[axis]).collect(),
            None => shape,
        }
    }

    /// Its shape on these axes.
    pub(crate) fn fit(&self, axes: &[Axis]) -> Result<Vec<usize>, String> {
        let is_window = self.source.offset.is_some() && self.source.shape.is_none() && self.selection.is_none();
        let mut shape = self.shape();
        // Such as the one antenna that was chosen for a block that knows no antennas.
        while self.selection.is_some()
            && shape.len() > axes.len()
            && let Some(spare) = shape.iter().position(|&length| length == 1)
        {
            shape.remove(spare);
        }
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
    pub(crate) fn read(self, shape: Vec<usize>, purpose: Purpose) -> Result<(Samples<Complex64>, Vec<String>), String> {
        let selected_shape = self.selected_shape();
        let Self { source, stored, selection } = self;
        let mut notes = stored.notes;
        let first = source.offset.unwrap_or(0);
        let span = selection.as_ref().map_or(0..shape.iter().product(), Selection::span);
        let window = first + span.start..first + span.end;
        let (mut data, unused) = match stored.data {
            Data::Windowed(load) => (load(window.clone())?, 0),
            Data::Whole(load) => (load()?, window.start),
        };
        let scale = Scale::of(&data, stored.coding, &source, purpose, &mut notes)?;
        data.drain(..unused);
        data.truncate(window.len());
        if let Some(selection) = &selection {
            data = selection.pick(&data)?;
        }
        for (index, sample) in data.iter_mut().enumerate() {
            let value = scale.value(*sample);
            if !value.is_finite() {
                let place =
                    if selection.is_some() { format!("{index} of the selection") } else { (first + index).to_string() };
                return Err(format!("sample {place} is {value:e}; all must be finite"));
            }
            *sample = if source.swap_iq { Complex64::new(value.im, value.re) } else { value };
        }
        if let Some(order) = &source.transpose {
            data = shape::transposed(&data, &selected_shape, order)?;
        }
        if purpose == Purpose::CoreInput {
            notes.extend(scale::note_on_zeros(&data));
        }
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
        Format::Npz => npz::read(source),
        Format::Mat => mat::read(&file, size, source),
        Format::Sigmf => sigmf::read(file, size, source),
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
    const GZIP_MAGIC: &[u8] = b"\x1F\x8B\x08";
    let start = binary::bytes_at(file, 0, 8)?;
    match Format::of_name(&source.file) {
        _ if start.starts_with(npy::MAGIC) => Ok(Format::Npy),
        _ if start.starts_with(b"MATLAB ") => Ok(Format::Mat),
        None | Some(Format::Npy | Format::Csv) if start.starts_with(npz::MAGIC) => Ok(Format::Npz),
        Some(format) => Ok(format),
        None if start.starts_with(GZIP_MAGIC) => Err("it is compressed with gzip: unpack it first".into()),
        None => Err("neither its name nor its first bytes give its type: set the option `format` to \
                     npy, npz, mat, sigmf, cf32, cf64, sc16, csv, hex or coe"
            .into()),
    }
}
