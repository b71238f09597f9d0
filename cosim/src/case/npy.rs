//! NumPy's `.npy` files.

use std::path::Path;

use npyz::{NpyFile, Order, WriterBuilder};
use num_complex::{Complex32, Complex64};

use super::Samples;

pub(super) fn read(path: &Path) -> Result<Samples<Complex64>, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    let file = NpyFile::new(bytes.as_slice()).map_err(|error| format!("not a .npy file: {error}"))?;
    let shape: Vec<usize> = file.shape().iter().map(|&length| length as usize).collect();
    let kind = file.dtype().descr();
    if file.order() != Order::C || !kind.contains("c8") {
        return Err(format!("the type is {kind} in {:?} order; allowed: complex64 in C order", file.order()));
    }
    let data = file.into_vec::<Complex32>().map_err(|error| error.to_string())?;
    Ok(Samples { shape, data: data.into_iter().map(|x| Complex64::new(x.re.into(), x.im.into())).collect() })
}

/// A complex64 file in C order.
pub(super) fn encode(shape: &[usize], data: impl IntoIterator<Item = Complex64>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let shape: Vec<u64> = shape.iter().map(|&length| length as u64).collect();
    let write = || {
        let mut writer = npyz::WriteOptions::new().default_dtype().shape(&shape).writer(&mut bytes).begin_nd()?;
        writer.extend(data.into_iter().map(|x| Complex32::new(x.re as f32, x.im as f32)))?;
        writer.finish()
    };
    write().expect("the data has the shape, and memory takes it");
    bytes
}
