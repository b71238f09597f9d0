//! NumPy's `.npy` files.

use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::iter::once;
use std::path::Path;

use npyz::{DType, NpyHeader, Order, WriterBuilder};
use num_complex::{Complex32, Complex64};

use super::binary::{self, Kind, Layout, Number};
use super::scale::Coding;
use super::stored::{Data, PAIRS_HINT, Stored, room_for};
use super::{Samples, Source, heading, shape};
use crate::text::excerpt;

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

/// NumPy itself loads no longer header.
const MAX_HEADER: u64 = 10_000;

pub(super) fn read(mut file: File, size: u64, source: &Source) -> Result<Stored, String> {
    file.rewind().map_err(|error| error.to_string())?;
    let header = Header::read(&file, size)?;
    let (shape, coding, complex) = (header.shape.clone(), header.coding(), header.is_complex());
    let type_name = header.type_name.clone();
    let data = match header.order {
        Order::C => header.layout.in_file(file, once(header.bytes..size)),
        Order::Fortran => Data::whole(move || {
            file.seek(SeekFrom::Start(header.bytes)).map_err(|error| error.to_string())?;
            header.read_array(BufReader::new(file))
        }),
    };
    samples(Stored::new(shape, data, coding), complex, &type_name, source)
}

/// The samples in an array of NumPy's type `type_name`.
pub(super) fn samples(stored: Stored, complex: bool, type_name: &str, source: &Source) -> Result<Stored, String> {
    source.allow_only("this .npy file", if complex { &[] } else { &["pairs"] })?;
    if !complex && source.pairs.is_none() && stored.shape.last() != Some(&2) {
        return Err(format!("the type is {type_name}, which is not complex: {PAIRS_HINT}"));
    }
    if complex { Ok(stored) } else { stored.of_reals(source) }
}

/// A header that describes numbers, and agrees with the size of its file.
pub(super) struct Header {
    pub shape: Vec<usize>,
    /// Its own length.
    pub bytes: u64,
    type_name: String,
    layout: Layout,
    order: Order,
}

impl Header {
    /// Reads the start of a file of `size` bytes.
    pub(super) fn read(file: impl Read, size: u64) -> Result<Self, String> {
        let (header, bytes) = parse_header(file)?;
        let type_name = excerpt(&header.dtype().descr());
        let (number, complex) = element_of(&header.dtype())?;
        let layout = Layout::dense(number, complex);
        let shape: Vec<usize> = header.shape().iter().map(|&length| length as usize).collect();
        let needs = (shape::count(&shape)? as u64).saturating_mul(layout.step as u64);
        binary::check_size(&format!("the shape {shape:?} in its header"), needs)?;
        let has = size.saturating_sub(bytes);
        if needs != has {
            let cause = if has < needs { "it is cut short" } else { "more follows the array" };
            return Err(format!("the shape {shape:?} in its header takes {needs} bytes, but it has {has}: {cause}"));
        }
        Ok(Self { shape, bytes, type_name, layout, order: header.order() })
    }

    pub(super) fn coding(&self) -> Coding {
        self.layout.number.coding()
    }

    pub(super) fn is_complex(&self) -> bool {
        self.layout.complex
    }

    /// The array in the `data` that follows the header, in row-major order.
    pub(super) fn read_array(&self, data: impl Read) -> Result<Vec<Complex64>, String> {
        let count = self.shape.iter().product();
        let mut samples = room_for(count)?;
        self.layout.read(data, count, &mut samples)?;
        match self.order {
            Order::C => Ok(samples),
            Order::Fortran => shape::from_column_major(samples, &self.shape),
        }
    }
}

/// The header, and the offset of the data.
///
/// `npyz` trusts a header: it allocates the stated length, multiplies the stated shape unchecked, and parses nested
/// brackets in exponential time. So those three are checked first.
fn parse_header(file: impl Read) -> Result<(NpyHeader, u64), String> {
    let mut bytes = Vec::new();
    file.take(12 + MAX_HEADER).read_to_end(&mut bytes).map_err(|error| format!("it is damaged: {error}"))?;
    let (start, length) = match bytes.strip_prefix(MAGIC) {
        Some(&[1, _, a, b, ..]) => (10, u16::from_le_bytes([a, b]).into()),
        Some(&[2 | 3, _, a, b, c, d, ..]) => (12, u32::from_le_bytes([a, b, c, d]) as usize),
        _ => return Err("it is not a .npy file of version 1 to 3".into()),
    };
    let text = bytes[start..].get(..length).ok_or_else(|| {
        format!("its header claims {length} bytes, which is beyond its end or the limit of {MAX_HEADER}")
    })?;
    let text = String::from_utf8_lossy(text);
    if text.matches(['(', '[', '{']).count() > 6 {
        return Err("its header describes records of more than two fields".into());
    }
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let numbers = words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit()));
    let lengths: Result<Vec<usize>, _> = numbers.map(str::parse).collect();
    shape::count(&lengths.map_err(|_| "the shape in its header is damaged, or beyond the limit of 4 GiB")?)?;
    let header =
        NpyHeader::from_reader(&bytes[..]).map_err(|_| format!("its header is damaged: {}", excerpt(text.trim())))?;
    Ok((header, (start + length) as u64))
}

/// The type of a real number, and whether each element has two of them.
pub(super) fn element_of(dtype: &DType) -> Result<(Number, bool), String> {
    let allowed = "complex64, complex128, or I, Q pairs of floats or integers";
    element(dtype).ok_or_else(|| format!("the type is {}; allowed: {allowed}", excerpt(&dtype.descr())))
}

fn element(dtype: &DType) -> Option<(Number, bool)> {
    match dtype {
        DType::Plain(plain) => {
            let name = plain.to_string();
            let (kind, bytes, complex) = match name.get(1..)? {
                "c8" => (Kind::Float, 4, true),
                "c16" => (Kind::Float, 8, true),
                "f4" | "f8" => (Kind::Float, plain.num_bytes()?, false),
                "i1" | "i2" | "i4" | "i8" => (Kind::Signed, plain.num_bytes()?, false),
                "u1" | "u2" | "u4" | "u8" => (Kind::Unsigned, plain.num_bytes()?, false),
                _ => return None,
            };
            Some((Number { kind, bytes, big_endian: name.starts_with('>') }, complex))
        }
        // The usual way to give NumPy a complex integer.
        DType::Record(fields) => match &fields[..] {
            [i, q] if i.dtype == q.dtype && heading::find_iq(&[&i.name, &q.name]) == Ok(Some([0, 1])) => {
                element(&i.dtype).filter(|(_, complex)| !complex).map(|(number, _)| (number, true))
            }
            _ => None,
        },
        DType::Array(..) => None,
    }
}

/// A file in C order: complex64, or complex128 if that would round a sample.
pub fn encode(samples: &Samples<Complex64>) -> Vec<u8> {
    let narrow = |x: &Complex64| Complex32::new(x.re as f32, x.im as f32);
    match samples.data.iter().all(|x| f64::from(narrow(x).re) == x.re && f64::from(narrow(x).im) == x.im) {
        true => write(&samples.shape, samples.data.iter().map(narrow)),
        false => write(&samples.shape, samples.data.iter().copied()),
    }
}

/// A file of int8 in C order.
pub fn encode_int8(samples: &Samples<i8>) -> Vec<u8> {
    write(&samples.shape, samples.data.iter().copied())
}

/// The array in a file that [`encode_int8`] wrote, or `None` for any other file.
pub fn read_int8(path: &Path) -> Option<Samples<i8>> {
    let (mut file, size) = binary::open(path).ok()?;
    let header =
        file.rewind().ok().and_then(|()| Header::read(&file, size).ok()).filter(|header| header.order == Order::C)?;
    if header.coding() != Coding::Signed(8) || header.is_complex() {
        return None;
    }
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(header.bytes)).and_then(|_| file.read_to_end(&mut bytes)).ok()?;
    let data: Vec<i8> = bytes.into_iter().map(u8::cast_signed).collect();
    Some(Samples { shape: header.shape, data })
}

fn write<T: npyz::AutoSerialize>(shape: &[usize], data: impl Iterator<Item = T>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let shape: Vec<u64> = shape.iter().map(|&length| length as u64).collect();
    let write = || {
        let mut writer = npyz::WriteOptions::new().default_dtype().shape(&shape).writer(&mut bytes).begin_nd()?;
        writer.extend(data)?;
        writer.finish()
    };
    write().expect("the data has the shape, and memory takes it");
    bytes
}
