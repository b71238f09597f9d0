//! A core's model at its ports.

use nr_cosim::PortModel;
use nr_rtl::Core;
use pyo3::prelude::*;

use crate::calls::{bytes, exception, long, words};

#[pyclass]
pub(crate) struct Model(PortModel);

/// `tdata`, `tuser` and `tlast`.
type Beat = (Vec<u8>, Vec<u8>, bool);

#[pymethods]
impl Model {
    #[new]
    fn new(core: &str) -> PyResult<Self> {
        Ok(Self(nr_cosim::port_model(&Core::of_arguments(core).map_err(exception)?)))
    }

    fn push(&mut self, py: Python<'_>, stream: &str, tdata: &[u8], tuser: &[u8], tlast: bool) -> PyResult<()> {
        let mut push = || self.0.push(stream, &words(tdata), &words(tuser), tlast);
        // The end of a packet may set off a whole job.
        if tlast { long(py, push) } else { push().map_err(exception) }
    }

    fn pop(&mut self, stream: &str) -> PyResult<Option<Beat>> {
        Ok(self.0.pop(stream).map_err(exception)?.map(|beat| (bytes(&beat.tdata), bytes(&beat.tuser), beat.tlast)))
    }
}
