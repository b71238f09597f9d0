//! Sample files in the forms that engineers have: reading them, and converting between them.
//!
//! ```
//! use nr_files::samples::{Destination, Source, convert, read};
//!
//! let folder = tempfile::tempdir()?;
//! let (csv, hex) = (folder.path().join("rx.csv"), folder.path().join("rx.hex"));
//! std::fs::write(&csv, "I;Q\n0,5;-0,25\n")?;
//! assert_eq!(read(Source::new(&csv))?.data[0].im, -0.25);
//! convert(Source::new(csv), &Destination::new(&hex))?;
//! assert!(std::fs::read_to_string(hex)?.ends_with("\ne0004000\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod binary;
mod csv;
mod file;
mod heading;
mod hex;
#[doc(hidden)]
pub mod ila;
mod mat;
mod memory;
mod npy;
mod npz;
mod scale;
mod select;
mod shape;
mod sigmf;
mod source;
mod stored;
mod table;
mod word;
mod workspace;
mod write;

pub(crate) use file::SampleFile;
pub use file::{Recording, read};
#[doc(hidden)]
pub use memory::Array;
#[doc(hidden)]
pub use npy::{encode as encode_npy, encode_int8, read_int8};
pub(crate) use scale::Purpose;
pub use source::{Format, Radix, Source, Unsigned};
pub use write::{Converted, Destination, convert};

/// The size of the largest sample file, and of the largest array that a compressed file may hold.
const MAX_BYTES: u64 = 4 << 30;

/// The name of one axis of a sample array, and its length if the case fixes that.
#[doc(hidden)]
pub type Axis = (&'static str, Option<usize>);

/// An array in row-major order.
#[derive(Clone, Debug, PartialEq)]
#[doc(hidden)]
pub struct Samples<T> {
    pub shape: Vec<usize>,
    pub data: Vec<T>,
}
