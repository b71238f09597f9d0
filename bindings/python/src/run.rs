//! One case.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use nr_cosim::case::{self, Engine, RunOptions};
use nr_cosim::samples::Array;
use nr_models::ConfigError;
use nr_rtl::Core;
use pyo3::buffer::PyBuffer;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyDict};

use crate::calls::{InputError, exception, long};

/// The bytes of an array, where NumPy has them.
struct Lent(PyBuffer<u8>);

impl AsRef<[u8]> for Lent {
    #[allow(unsafe_code)]
    fn as_ref(&self) -> &[u8] {
        if self.0.len_bytes() == 0 {
            return &[];
        }
        // SAFETY: the buffer is contiguous, and stays until it is dropped. As with NumPy's own calls, no other thread
        // may write to the array meanwhile.
        unsafe { std::slice::from_raw_parts(self.0.buf_ptr().cast(), self.0.len_bytes()) }
    }
}

/// The type, the shape and the bytes of an array.
type GivenArray = (String, Vec<usize>, PyBuffer<u8>);

/// Runs the case in the file `path`, or else that in `json`. Gives the fields of a `Result`.
#[pyfunction]
pub(crate) fn run<'py>(
    py: Python<'py>,
    path: Option<PathBuf>,
    json: String,
    arrays: BTreeMap<String, GivenArray>,
    engine: &str,
    core: Option<&str>,
) -> PyResult<Bound<'py, PyDict>> {
    ConfigError::check_one_of("engine", engine, &["model", "rtl", "both"]).map_err(exception)?;
    let mut options = RunOptions::default();
    options.engine = Some(match engine {
        "model" => Engine::Model,
        "rtl" => Engine::Rtl,
        _ => Engine::Both,
    });
    options.target = core.map(Core::of_arguments).transpose().map_err(exception)?.map(Core::into);
    let lend = |(name, (dtype, shape, buffer)): (String, GivenArray)| match buffer.is_c_contiguous() {
        true => Ok((name, Array { dtype, shape, bytes: Arc::new(Lent(buffer)) })),
        false => Err(InputError::new_err(format!("{name} is not contiguous"))),
    };
    let arrays = arrays.into_iter().map(lend).collect::<PyResult<_>>()?;
    let report = long(py, || match path {
        Some(path) => case::run(&path, &options),
        None => case::run_json(json, arrays, &options),
    })?;

    let outcome = report.outcome.unwrap_or_default();
    let (values, outputs, files) = outcome.contents();
    let (result, arrays) = (PyDict::new(py), PyDict::new(py));
    for array in outputs {
        let (dtype, size) = if array.is_int8 { ("i1", 1) } else { ("<c8", 8) };
        let bytes = PyByteArray::new_with(py, size * array.data.len(), |bytes| {
            match array.is_int8 {
                true => bytes.iter_mut().zip(array.int8()).for_each(|(byte, value)| *byte = value.cast_unsigned()),
                false => nr_models::sample::to_singles(&array.data, bytes.as_chunks_mut().0),
            }
            Ok(())
        })?;
        arrays.set_item(array.name, (dtype, array.shape(), bytes))?;
    }
    result.set_item("values", serde_json::to_string(values).expect("it is plain data"))?;
    result.set_item("arrays", arrays)?;
    result.set_item("files", files.iter().cloned().collect::<BTreeMap<_, _>>())?;
    result.set_item("failures", report.failures)?;
    result.set_item("notes", report.notes)?;
    result.set_item("text", report.text)?;
    result.set_item("cycles", report.rtl.map(|(_, cycles)| cycles))?;
    Ok(result)
}
