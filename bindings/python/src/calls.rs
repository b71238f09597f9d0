//! What all calls share: errors, Ctrl-C, and words as bytes.
#![allow(missing_docs, reason = "the exceptions have docstrings")]

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use nr_error::Error;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

pyo3::create_exception!(nrcosim, InputError, PyValueError, "A file, key or argument cannot be used.");
pyo3::create_exception!(nrcosim, ToolError, PyRuntimeError, "Verilator or the compiler is missing, or failed.");

/// Each look takes the GIL, which another thread may hold for milliseconds.
const BETWEEN_LOOKS: Duration = Duration::from_millis(100);

thread_local! {
    static LAST_LOOK: Cell<Instant> = Cell::new(Instant::now());
    /// What a signal handler raised during this thread's call.
    static RAISED: RefCell<Option<PyErr>> = const { RefCell::new(None) };
}

pub(crate) fn exception(error: impl Into<Error>) -> PyErr {
    match error.into() {
        Error::Input(message) => InputError::new_err(message),
        other => ToolError::new_err(other.to_string()),
    }
}

fn is_interrupted() -> bool {
    if RAISED.with_borrow(Option::is_none) && LAST_LOOK.get().elapsed() > BETWEEN_LOOKS {
        RAISED.set(Python::attach(|py| py.check_signals().err()));
        LAST_LOOK.set(Instant::now());
    }
    RAISED.with_borrow(Option::is_some)
}

/// Runs `call` without the GIL, until it ends or Ctrl-C stops it.
pub(crate) fn long<T: Send>(py: Python<'_>, call: impl FnOnce() -> Result<T, Error> + Send) -> PyResult<T> {
    nr_error::interrupt::watch(is_interrupted);
    let result = py.detach(call);
    // Ctrl-C also ends a tool that is running, and that is not the error to show.
    RAISED.take().map_or_else(|| py.check_signals(), Err)?;
    result.map_err(exception)
}

/// The words of little-endian `bytes`.
pub(crate) fn words(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect()
}

pub(crate) fn bytes(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}
