//! Writes samples in another format: `nrcosim convert`.

use std::path::PathBuf;

use nr_error::Error;
use nr_models::sample::FULL_SCALE;
use num_complex::Complex64;

use super::{Format, Recording, Samples, Source, mat, npy, read, scale, word};
use crate::output::{same_file, write_files};

/// A sample file to write.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Destination {
    /// The file.
    pub file: PathBuf,
    /// By default what its extension says.
    pub format: Option<Format>,
    /// Hex and `.coe`: the bits of I, and of Q, of which 15 are fraction bits. By default 16.
    pub part_bits: Option<usize>,
    /// Hex and `.coe`: the samples in a word, lowest first. By default 1.
    pub lanes: Option<usize>,
}

impl Destination {
    /// The file `path`, with no options.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { file: path.into(), format: None, part_bits: None, lanes: None }
    }
}

/// What a conversion did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The shape of the samples.
    pub shape: Vec<usize>,
    /// Warnings and remarks.
    pub notes: Vec<String>,
}

/// Writes the samples of `source` to `destination`, in row-major order. If it fails, an earlier file stays whole.
pub fn convert(source: Source, destination: &Destination) -> Result<Converted, Error> {
    let to = &destination.file;
    if same_file(&source.file, to) {
        return Err(Error::in_file(to, "this is the file to read; give the result another name"));
    }
    let name = to.file_name().and_then(|name| name.to_str()).ok_or_else(|| Error::in_file(to, "not a file name"))?;
    let Recording { shape, data, mut notes } = read(source)?;
    let samples = Samples { shape, data };
    let mut clamped = 0;
    let bytes = encode(&samples, destination, &mut clamped).map_err(|problem| Error::in_file(to, problem))?;
    if clamped > 0 {
        let (to, all) = (to.display(), samples.data.len());
        notes.push(format!(
            "{to}: {clamped} of {all} samples did not fit and were clamped; --to-part-bits widens a word"
        ));
    }
    if matches!(destination.format.or(Format::of_name(to)), Some(Format::Sc16 | Format::Hex | Format::Coe)) {
        notes.extend(scale::note_on_zeros(&samples.data).map(|note| format!("{}: {note}", to.display())));
    }
    write_files(to.parent().unwrap_or(to), &[(name.into(), bytes)])?;
    Ok(Converted { shape: samples.shape, notes })
}

fn encode(samples: &Samples<Complex64>, destination: &Destination, clamped: &mut usize) -> Result<Vec<u8>, String> {
    let format = destination.format.or(Format::of_name(&destination.file));
    if !matches!(format, Some(Format::Hex | Format::Coe)) && destination.part_bits.or(destination.lanes).is_some() {
        return Err("--to-part-bits and --to-lanes are for hex and coe".into());
    }
    let parts = samples.data.iter().flat_map(|sample| [sample.re, sample.im]);
    Ok(match format {
        Some(Format::Npy) => npy::encode(samples),
        Some(Format::Mat) => mat::encode(samples)?,
        Some(Format::Cf32) if parts.clone().any(|part| (part as f32).is_infinite()) => {
            return Err("a sample is too large for cf32".into());
        }
        Some(Format::Cf32) => parts.flat_map(|part| (part as f32).to_le_bytes()).collect(),
        Some(Format::Cf64) => parts.flat_map(f64::to_le_bytes).collect(),
        Some(Format::Sc16) => {
            codes(&samples.data, 16, clamped).into_iter().flat_map(|code| (code as i16).to_le_bytes()).collect()
        }
        Some(Format::Csv) => {
            let is_tsv = destination.file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tsv"));
            let separator = if is_tsv { '\t' } else { ',' };
            let mut text = format!("I{separator}Q\n");
            // The shortest digits that read back as the same float.
            text.extend(samples.data.iter().map(|x| format!("{:?}{separator}{:?}\n", x.re, x.im)));
            text.into()
        }
        Some(format @ (Format::Hex | Format::Coe)) => memory_image(samples, format, destination, clamped)?.into(),
        _ => return Err("set --to, or the extension, to npy, mat, csv, hex, coe, cf32, cf64 or sc16".into()),
    })
}

/// I, Q, I, Q as `floor(x * 32768 + 0.5)`, clamped to `bits`.
fn codes(samples: &[Complex64], bits: usize, clamped: &mut usize) -> Vec<i32> {
    let half = (1u64 << (bits - 1)) as f64;
    let quantise = |sample: &Complex64| {
        let exact = [sample.re, sample.im].map(|part| (part * FULL_SCALE + 0.5).floor());
        let codes = exact.map(|code| code.clamp(-half, half - 1.0));
        *clamped += usize::from(codes != exact);
        codes.map(|code| code as i32)
    };
    samples.iter().flat_map(quantise).collect()
}

fn memory_image(
    samples: &Samples<Complex64>,
    format: Format,
    destination: &Destination,
    clamped: &mut usize,
) -> Result<String, String> {
    let bits = word::check_part_bits("--to-part-bits", destination.part_bits.unwrap_or(16))?;
    let (lanes, count, most) = (destination.lanes.unwrap_or(1), samples.data.len(), word::MAX_BITS / (2 * bits));
    if lanes > most || !count.is_multiple_of(lanes) {
        return Err(format!("--to-lanes is {lanes}; allowed: 1 to {most}, and a divisor of the {count} samples"));
    }
    let about = format!(
        "Shape {:?}, row-major; {lanes} a word, lowest first; I below Q, each {bits} bits with 32768 for 1.0",
        samples.shape
    );
    let (mut text, between, end) = match format {
        Format::Coe => {
            (format!("; {about}\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n"), ",\n", ";\n")
        }
        _ => (format!("// {about}\n"), "\n", "\n"),
    };
    for (index, parts) in codes(&samples.data, bits, clamped).chunks(2 * lanes).enumerate() {
        let bit = |at: usize| parts.get(at / bits).map_or(0, |code| (code >> (at % bits)) as u32 & 1);
        let digits =
            (0..(2 * lanes * bits).div_ceil(4)).rev().map(|digit| (0..4).map(|k| bit(4 * digit + k) << k).sum());
        text.extend(digits.filter_map(|digit| char::from_digit(digit, 16)));
        text += if index + 1 == count / lanes { end } else { between };
    }
    Ok(text)
}
