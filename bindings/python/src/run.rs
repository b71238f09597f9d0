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
use pyo3::types::{PyDict, PyTuple};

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

/// An array that NumPy uses where it is, and keeps alive.
#[pyclass(frozen)]
struct Output {
    dtype: &'static str,
    shape: Vec<usize>,
    address: usize,
    _elements: Box<dyn Send + Sync>,
}

impl Output {
    fn new<T: Send + Sync + 'static>(dtype: &'static str, shape: Vec<usize>, mut elements: Vec<T>) -> Self {
        assert_eq!(elements.len(), shape.iter().product::<usize>());
        Self { dtype, shape, address: elements.as_mut_ptr().expose_provenance(), _elements: Box::new(elements) }
    }
}

#[pymethods]
impl Output {
    #[getter]
    fn __array_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let interface = PyDict::new(py);
        interface.set_item("version", 3)?;
        interface.set_item("typestr", self.dtype)?;
        interface.set_item("shape", PyTuple::new(py, &self.shape)?)?;
        interface.set_item("data", (self.address, false))?;
        Ok(interface)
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

    let (values, outputs, files) = report.outcome.unwrap_or_default().into_parts();
    let (result, arrays) = (PyDict::new(py), PyDict::new(py));
    for array in outputs {
        let (name, shape) = (array.name, array.shape());
        let output = match array.is_int8 {
            true => Output::new("|i1", shape, array.int8().collect()),
            false => Output::new("<c8", shape, nr_models::sample::into_singles(array.data)),
        };
        arrays.set_item(name, output)?;
    }
    result.set_item("values", serde_json::to_string(&values).expect("it is plain data"))?;
    result.set_item("arrays", arrays)?;
    result.set_item("files", files.into_iter().collect::<BTreeMap<_, _>>())?;
    result.set_item("failures", report.failures)?;
    result.set_item("notes", report.notes)?;
    result.set_item("text", report.text)?;
    result.set_item("cycles", report.rtl.map(|(_, cycles)| cycles))?;
    Ok(result)
}
