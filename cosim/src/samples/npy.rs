//! NumPy's `.npy` files.

use std::fs::File;

use npyz::{DType, NpyHeader, Order, WriterBuilder};
use num_complex::{Complex32, Complex64};

use super::binary::{self, Kind, Number, Packed};
use super::stored::{Data, PAIRS_HINT, Stored};
use super::{Samples, Source, heading, shape};
use crate::text::excerpt;

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

/// NumPy itself loads no longer header.
const MAX_HEADER: u64 = 10_000;

pub(super) fn read(file: File, size: u64, source: &Source) -> Result<Stored, String> {
    let (header, start) = read_header(&file)?;
    let (number, complex) = element(&header.dtype()).ok_or_else(|| {
        let allowed = "complex64, complex128, or I, Q pairs of floats or signed integers";
        format!("the type is {}; allowed: {allowed}", excerpt(&header.dtype().descr()))
    })?;
    source.allow_only("this .npy file", if complex { &[] } else { &["pairs"] })?;
    let shape: Vec<usize> = header.shape().iter().map(|&length| length as usize).collect();
    let (count, step) = (shape::count(&shape)?, number.bytes << usize::from(complex));
    let (needs, has) = ((count as u64).saturating_mul(step as u64), size.saturating_sub(start));
    binary::check_size(&format!("the shape {shape:?} in its header"), needs)?;
    if needs != has {
        let cause = if has < needs { "it is cut short" } else { "more follows the array" };
        return Err(format!("the shape {shape:?} in its header takes {needs} bytes, but it has {has}: {cause}"));
    }
    if !complex && source.pairs.is_none() && shape.last() != Some(&2) {
        return Err(format!("the type is {}, which is not complex: {PAIRS_HINT}", header.dtype().descr()));
    }
    let packed = Packed { file, start, step, number, complex };
    let data = match header.order() {
        Order::C if complex => return Ok(Stored::new(shape, Data::Packed(packed), number.full_scale())),
        Order::C => packed.read(0..count)?,
        Order::Fortran => shape::from_column_major(packed.read(0..count)?, &shape)?,
    };
    match complex {
        true => Ok(Stored::new(shape, Data::Loaded(data), number.full_scale())),
        false => Stored::of_reals(shape, data, number.full_scale(), source),
    }
}

/// The header, and the offset of the data.
///
/// `npyz` trusts a header: it allocates the stated length, multiplies the stated shape unchecked, and parses nested
/// brackets in exponential time. So those three are checked first.
fn read_header(file: &File) -> Result<(NpyHeader, u64), String> {
    let bytes = binary::bytes_at(file, 0, 12 + MAX_HEADER)?;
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
fn element(dtype: &DType) -> Option<(Number, bool)> {
    match dtype {
        DType::Plain(plain) => {
            let name = plain.to_string();
            let (kind, bytes, complex) = match name.get(1..)? {
                "c8" => (Kind::Float, 4, true),
                "c16" => (Kind::Float, 8, true),
                "f4" | "f8" => (Kind::Float, plain.num_bytes()?, false),
                "i1" | "i2" | "i4" | "i8" => (Kind::Signed, plain.num_bytes()?, false),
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
pub(crate) fn encode(samples: &Samples<Complex64>) -> Vec<u8> {
    let narrow = |x: &Complex64| Complex32::new(x.re as f32, x.im as f32);
    match samples.data.iter().all(|x| f64::from(narrow(x).re) == x.re && f64::from(narrow(x).im) == x.im) {
        true => write(&samples.shape, samples.data.iter().map(narrow)),
        false => write(&samples.shape, samples.data.iter().copied()),
    }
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
