//! The tagged elements that a `.mat` file is made of.

use std::borrow::Cow;

use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit as inflate;
use num_complex::Complex64;

use crate::samples::binary::{self, Kind, Number};
use crate::samples::shape;
use crate::samples::stored::room_for;
use crate::text::{excerpt, list};

const DAMAGED: &str = "it is cut short or damaged";

/// Element types.
const MATRIX: usize = 14;
const COMPRESSED: usize = 15;

/// Array classes. An opaque array, such as a string or a `fi`, has no dimensions.
const STRUCT: usize = 2;
const OPAQUE: usize = 17;

/// Enough of a variable to hold its flags, dimensions and name.
const DESCRIPTION: usize = 1024;

/// The type of the numbers in an element of this type.
fn storage(kind: usize) -> Option<Number> {
    let (kind, bytes) = match kind {
        1 | 3 | 5 => (Kind::Signed, 1 << (kind / 2)),
        2 | 4 | 6 => (Kind::Unsigned, 1 << (kind / 2 - 1)),
        7 => (Kind::Float, 4),
        9 => (Kind::Float, 8),
        12 => (Kind::Signed, 8),
        13 => (Kind::Unsigned, 8),
        _ => return None,
    };
    Some(Number::little(kind, bytes))
}

pub(super) struct Description {
    pub name: String,
    class: usize,
    pub complex: bool,
    pub shape: Vec<usize>,
}

impl Description {
    /// The type of its numbers, if they can be samples. They may be stored in a narrower one.
    pub(super) fn number(&self) -> Option<Number> {
        match self.class {
            6 => Some(Number::little(Kind::Float, 8)),
            7 => Some(Number::little(Kind::Float, 4)),
            8 | 10 | 12 | 14 => Some(Number::little(Kind::Signed, 1 << (self.class / 2 - 4))),
            _ => None,
        }
    }

    /// The most that a variable of this description can take in a file. Refuses one that is beyond the limit.
    pub(super) fn most_bytes(&self) -> Result<usize, String> {
        let Some(number) = self.number() else { return Ok(usize::MAX) };
        let numbers = shape::count(&self.shape)?.saturating_mul(1 + usize::from(self.complex));
        // Storage can be eight times narrower than the class, so the limit is on the array as MATLAB has it.
        let what = format!("an array of the shape {:?}", self.shape);
        binary::check_size(&what, numbers.saturating_mul(number.bytes) as u64)?;
        Ok(2 * DESCRIPTION + 8 * numbers)
    }
}

/// The numbers of a variable, in row-major order.
pub(super) struct Array {
    pub shape: Vec<usize>,
    pub data: Vec<Complex64>,
    pub complex: bool,
    pub number: Number,
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    kind: usize,
    data: &'a [u8],
}

/// Elements that follow each other: the variables of a file, or the parts of an array.
#[derive(Clone, Copy)]
pub(super) struct Elements<'a> {
    pub rest: &'a [u8],
    pub big_endian: bool,
}

impl<'a> Elements<'a> {
    pub(super) fn of<'b>(&self, bytes: &'b [u8]) -> Elements<'b> {
        Elements { rest: bytes, big_endian: self.big_endian }
    }

    fn word(&self, bytes: &[u8], index: usize) -> Result<usize, String> {
        let word = *bytes.as_chunks().0.get(index).ok_or(DAMAGED)?;
        Ok(if self.big_endian { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) } as usize)
    }

    pub(super) fn next(&mut self) -> Result<Element<'a>, String> {
        let (kind, start, length) = match self.word(self.rest, 0)? {
            // Up to four bytes share their tag.
            tag if tag >> 16 != 0 => (tag & 0xFFFF, 4, tag >> 16),
            tag => (tag, 8, self.word(self.rest, 1)?),
        };
        let data = self.rest[start..].get(..length).ok_or(DAMAGED)?;
        let end = if kind == COMPRESSED { start + length } else { (start + length).next_multiple_of(8) };
        self.rest = self.rest.get(end..).unwrap_or_default();
        Ok(Element { kind, data })
    }

    /// The parts of a variable: at least its description, or all, if they take at `most` this many bytes.
    pub(super) fn contents(&self, variable: Element<'a>, most: Option<usize>) -> Result<Cow<'a, [u8]>, String> {
        let mut bytes = match variable.kind {
            MATRIX => return Ok(variable.data.into()),
            COMPRESSED => inflate(variable.data, DESCRIPTION).unwrap_or_else(|partial| partial.output),
            _ => return Err(DAMAGED.into()),
        };
        let length = 8 + self.word(&bytes, 1)?;
        if let Some(most) = most {
            // The buffer grows with what the stream really holds, so a false length allocates nothing.
            bytes = inflate(variable.data, length.min(most)).map_err(|_| DAMAGED)?;
        }
        bytes.drain(..bytes.len().min(8));
        Ok(bytes.into())
    }

    pub(super) fn description(&mut self) -> Result<Description, String> {
        let flags = self.next()?.data;
        let flags = self.word(flags, 0)?;
        let class = flags & 0xFF;
        let lengths = if class == OPAQUE { &[] } else { self.next()?.data };
        let shape = (0..lengths.len() / 4).map(|axis| self.word(lengths, axis)).collect::<Result<_, _>>()?;
        let name = String::from_utf8_lossy(self.next()?.data).into();
        Ok(Description { name, class, complex: flags & 0x800 != 0, shape })
    }

    /// The names of the fields that follow, once the description of a struct has been taken.
    fn field_names(&mut self) -> Result<Vec<Cow<'a, str>>, String> {
        let length = self.next()?.data;
        let names = self.next()?.data.chunks(self.word(length, 0)?.max(1));
        Ok(names.map(|name| String::from_utf8_lossy(name.split(|&byte| byte == 0).next().unwrap_or(name))).collect())
    }

    pub(super) fn field(mut self, name: &str) -> Result<Self, String> {
        let description = self.description()?;
        if description.class != STRUCT || shape::count(&description.shape)? != 1 {
            return Err(format!("only a single struct can have the field `{}`", excerpt(name)));
        }
        let names = self.field_names()?;
        for field in &names {
            let value = self.next()?;
            if field == name {
                return Ok(self.of(value.data));
            }
        }
        Err(format!("the struct has no field `{}`; it has: {}", excerpt(name), list(&names)))
    }

    pub(super) fn numbers(mut self) -> Result<Array, String> {
        let description = self.description()?;
        if description.class == STRUCT {
            let names = list(self.field_names()?);
            return Err(format!(
                "the variable is a struct: set the option `variable` to VARIABLE.FIELD; it has: {names}"
            ));
        }
        let number = description.number();
        let number = number.ok_or("the variable is not a full array of double, single or a signed integer type")?;
        description.most_bytes()?;
        let Description { complex, shape, .. } = description;
        let count = shape::count(&shape)?;
        let re = self.part(count)?;
        let mut data = room_for(count)?;
        match complex {
            true => data.extend(re.zip(self.part(count)?).map(|(re, im)| Complex64::new(re, im))),
            false => data.extend(re.map(Complex64::from)),
        }
        let data = shape::from_column_major(data, &shape)?;
        Ok(Array { shape: shape::vector_as_flat(shape), data, complex, number })
    }

    /// All the real parts of an array, or all the imaginary ones.
    fn part(&mut self, count: usize) -> Result<impl Iterator<Item = f64> + use<'a>, String> {
        let element = self.next()?;
        let number = Number { big_endian: self.big_endian, ..storage(element.kind).ok_or(DAMAGED)? };
        if element.data.len() != count * number.bytes {
            return Err(format!("the variable claims {count} numbers, but has {}", element.data.len() / number.bytes));
        }
        Ok(element.data.chunks_exact(number.bytes).map(move |bytes| number.decode(bytes)))
    }
}
