//! Someone's own Verilog.

use std::collections::BTreeMap;
use std::path::PathBuf;

use nr_models::word::Direction;
use nr_testbench::own::{self, Description, Parameter, RunOptions};
use nr_testbench::sources::Sources;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::calls::{bytes, long, words};

#[pyclass(frozen)]
pub(crate) struct Block(own::Block);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Given {
    files: Vec<PathBuf>,
    includes: Vec<PathBuf>,
    defines: Vec<String>,
    top: String,
    clock: String,
    reset: Option<(String, bool)>,
    reset_clocks: u64,
    numbers: BTreeMap<String, i128>,
    texts: BTreeMap<String, String>,
    ties: BTreeMap<String, u128>,
}

/// By stream and by port, the little-endian words of each beat.
type Streams<T> = BTreeMap<String, BTreeMap<String, T>>;

fn convert<A, B>(streams: Streams<A>, convert: impl Fn(A) -> B) -> Streams<B> {
    let ports = |ports: BTreeMap<String, A>| ports.into_iter().map(|(port, column)| (port, convert(column))).collect();
    streams.into_iter().map(|(name, columns)| (name, ports(columns))).collect()
}

#[pymethods]
impl Block {
    #[new]
    fn new(py: Python<'_>, given: Given) -> PyResult<Self> {
        let Given { files, includes, defines, top, clock, reset, reset_clocks, numbers, texts, ties } = given;
        let numbers = numbers.into_iter().map(|(name, number)| (name, Parameter::Number(number)));
        let parameters = numbers.chain(texts.into_iter().map(|(name, text)| (name, Parameter::Text(text)))).collect();
        let sources = Sources { files, includes, defines };
        long(py, || own::Block::new(&Description { sources, top, clock, reset, reset_clocks, parameters, ties }))
            .map(Self)
    }

    /// The width of each payload port of each input, or of each output.
    fn streams(&self, inputs: bool) -> Streams<usize> {
        let streams = self.0.interface().streams().iter().enumerate();
        let chosen = streams.filter(|(_, stream)| (stream.direction() == Direction::Input) == inputs);
        let ports = |index| self.0.ports(index).map(|(suffix, bits)| (suffix.into(), bits)).collect();
        chosen.map(|(index, stream)| (stream.name().into(), ports(index))).collect()
    }

    /// The failure, the cycles, the clocks and the outputs.
    #[allow(clippy::type_complexity)]
    fn run(
        &self,
        py: Python<'_>,
        streams: Streams<PyBackedBytes>,
        seed: u64,
        any_order: bool,
        waves: Option<PathBuf>,
    ) -> PyResult<(Option<String>, u64, u64, Streams<Vec<u8>>)> {
        let streams = convert(streams, |column| words(&column));
        let verdict = long(py, || self.0.run(&streams, &RunOptions { seed, any_order, waves }))?;
        Ok((verdict.failure, verdict.cycles, verdict.clocks, convert(verdict.outputs, |column| bytes(&column))))
    }
}
