//! One complex array as a MATLAB v5 file.

use num_complex::Complex64;

use crate::samples::{Samples, shape};

const INT8: u32 = 1;
const INT32: u32 = 5;
const UINT32: u32 = 6;
const DOUBLE: u32 = 9;
const MATRIX: u32 = 14;
/// The array flags of a complex array of doubles.
const COMPLEX_DOUBLES: u32 = 0x0806;

/// A file with the variable `samples`, which has the same indices. A vector is a column.
pub(in crate::samples) fn encode(samples: &Samples<Complex64>) -> Result<Vec<u8>, String> {
    // MATLAB loads no variable of 2 GiB from this version.
    if samples.data.len() >= (1 << 27) - 64 {
        return Err("the samples are too many for a MATLAB v5 file; write npy or cf32".into());
    }
    let reversed: Vec<usize> = (0..samples.shape.len()).rev().collect();
    let data = shape::transposed(&samples.data, &samples.shape, &reversed)?;
    let lengths = samples.shape.iter().chain(&[1, 1]).take(samples.shape.len().max(2));
    let matrix = [
        element(UINT32, [COMPLEX_DOUBLES, 0].into_iter().flat_map(u32::to_le_bytes).collect()),
        element(INT32, lengths.flat_map(|&length| (length as u32).to_le_bytes()).collect()),
        element(INT8, b"samples".into()),
        element(DOUBLE, data.iter().flat_map(|sample| sample.re.to_le_bytes()).collect()),
        element(DOUBLE, data.iter().flat_map(|sample| sample.im.to_le_bytes()).collect()),
    ];
    let header = format!("{:124}\0\x01IM", "MATLAB 5.0 MAT-file, written by nrcosim");
    Ok([header.into_bytes(), element(MATRIX, matrix.concat())].concat())
}

/// A tag, and the `bytes` padded to a multiple of 8.
fn element(kind: u32, bytes: Vec<u8>) -> Vec<u8> {
    let mut element = [&kind.to_le_bytes()[..], &(bytes.len() as u32).to_le_bytes(), &bytes].concat();
    element.resize(element.len().next_multiple_of(8), 0);
    element
}
