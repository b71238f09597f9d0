//! `nrcosim._native`. It passes plain bytes; the package around it has the NumPy types and the documentation.

mod calls;
mod dut;
mod model;
mod run;

use pyo3::prelude::*;

#[pyfunction]
fn main(py: Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
    py.detach(|| nr_cli::main(arguments))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("InputError", module.py().get_type::<calls::InputError>())?;
    module.add("ToolError", module.py().get_type::<calls::ToolError>())?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_function(wrap_pyfunction!(run::run, module)?)?;
    module.add_class::<model::Model>()?;
    module.add_class::<dut::Block>()
}
