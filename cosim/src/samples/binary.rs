//! Numbers as binary files store them, and raw files, which have nothing else.

use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;

use num_complex::Complex64;

use super::MAX_BYTES;
use super::stored::{Data, Stored, room_for};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Float,
    Signed,
    Unsigned,
    /// Unsigned, with zero in the middle of the range.
    OffsetBinary,
}

/// The type of one real number. A float has 4 or 8 bytes, an integer 1 to 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Number {
    pub kind: Kind,
    pub bytes: usize,
    pub big_endian: bool,
}

impl Number {
    pub(super) const fn little(kind: Kind, bytes: usize) -> Self {
        Self { kind, bytes, big_endian: false }
    }

    pub(super) fn decode(self, bytes: &[u8]) -> f64 {
        let shift_in = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.big_endian { bytes.iter().fold(0, shift_in) } else { bytes.iter().rfold(0, shift_in) };
        let unused = 64 - 8 * self.bytes;
        match self.kind {
            Kind::Float if self.bytes == 4 => f32::from_bits(bits as u32).into(),
            Kind::Float => f64::from_bits(bits),
            Kind::Signed => ((bits << unused) as i64 >> unused) as f64,
            Kind::Unsigned => bits as f64,
            Kind::OffsetBinary => bits as f64 - self.half_range(),
        }
    }

    fn half_range(self) -> f64 {
        (1u64 << (8 * self.bytes - 1)) as f64
    }

    /// The number that means 1.0. Wide integers are seldom used to their full width, so theirs is unknown.
    pub(super) fn full_scale(self) -> Result<f64, String> {
        match self.kind {
            Kind::Float => Ok(1.0),
            _ if self.bytes <= 2 => Ok(self.half_range()),
            _ => Err(format!("{}-bit integers do not say what full scale is", 8 * self.bytes)),
        }
    }
}

/// Opens a sample file, and gives its size.
pub(super) fn open(path: &Path) -> Result<(File, u64), String> {
    // Checked before opening, which would wait for ever on a pipe.
    let metadata = path.metadata().map_err(|error| error.to_string())?;
    if !metadata.is_file() {
        return Err("it is not an ordinary file".into());
    }
    check_size("it", metadata.len())?;
    Ok((File::open(path).map_err(|error| error.to_string())?, metadata.len()))
}

pub(super) fn check_size(what: &str, bytes: u64) -> Result<(), String> {
    if bytes > MAX_BYTES { Err(format!("{what} is larger than the limit of {} GiB", MAX_BYTES >> 30)) } else { Ok(()) }
}

/// The `length` bytes of `file` from `start` on, or as many as it has.
pub(super) fn bytes_at(mut file: &File, start: u64, length: u64) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = file.seek(SeekFrom::Start(start)).and_then(|_| file.take(length).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| error.to_string())
}

/// Evenly spaced samples in a file that is known to be long enough.
pub(super) struct Packed {
    pub file: File,
    /// The offset of the first sample.
    pub start: u64,
    /// The bytes from one sample to the next.
    pub step: usize,
    pub number: Number,
    /// Whether Q follows each I.
    pub complex: bool,
}

impl Packed {
    pub(super) fn read(mut self, range: Range<usize>) -> Result<Vec<Complex64>, String> {
        let (mut samples, size) = (room_for(range.len())?, self.number.bytes);
        let mut buffer = [0; 16];
        let bytes = &mut buffer[..if self.complex { 2 * size } else { size }];
        let read = || {
            self.file.seek(SeekFrom::Start(self.start + range.start as u64 * self.step as u64))?;
            let mut file = BufReader::with_capacity(1 << 16, self.file);
            for _ in range {
                file.read_exact(bytes)?;
                file.seek_relative((self.step - bytes.len()) as i64)?;
                let (re, im) = bytes.split_at(size);
                let im = if self.complex { self.number.decode(im) } else { 0.0 };
                samples.push(Complex64::new(self.number.decode(re), im));
            }
            Ok(samples)
        };
        read().map_err(|error: std::io::Error| error.to_string())
    }
}

/// How many whole samples of `step` bytes there are in `bytes`.
pub(super) fn count_samples(bytes: u64, step: usize) -> Result<usize, String> {
    match bytes % step as u64 {
        0 => Ok((bytes / step as u64) as usize),
        _ => Err(format!("its {bytes} bytes end within a sample of {step} bytes: it is cut short, or of another type")),
    }
}

pub(super) fn read_raw(file: File, size: u64, number: Number) -> Result<Stored, String> {
    let step = 2 * number.bytes;
    let data = Data::Packed(Packed { file, start: 0, step, number, complex: true });
    Ok(Stored::new(vec![count_samples(size, step)?], data, number.full_scale()))
}
