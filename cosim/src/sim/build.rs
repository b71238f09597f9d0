//! From Verilog to a loaded library, through the cache.

use std::path::{Path, PathBuf};

use nr_models::word::Interface;
use nr_rtl::Core;

use super::compile::{self, Features};
use super::library::Library;
use super::ports::{self, PortSpec};
use crate::tool::{self, CXX, VERILATOR};
use crate::{Error, cache};

const SHIM: &str = include_str!("shim.cpp");

/// A core that is ready to be simulated, any number of times and on any thread.
#[derive(Clone)]
pub struct Dut {
    pub(super) library: Library,
    pub(super) interface: Interface,
    pub(super) ports: Vec<PortSpec>,
    pub(super) has_waves: bool,
    /// A further input and the value that it has from power-up on.
    pub(super) tied: Option<(&'static str, u32)>,
}

/// How to build a [`Dut`].
#[derive(Clone)]
pub struct DutBuilder {
    top: String,
    verilog: String,
    /// The user's file, if the Verilog is theirs: then a failure to compile is bad input.
    origin: Option<PathBuf>,
    interface: Interface,
    extra_inputs: Vec<PortSpec>,
    features: Features,
}

impl Dut {
    /// Starts a build of the module `top` in `verilog`, which has `aclk`, `aresetn` and the streams of `interface`.
    pub fn of_verilog(top: &str, verilog: String, interface: &Interface) -> DutBuilder {
        let (top, interface) = (top.into(), interface.clone());
        DutBuilder { top, verilog, origin: None, interface, extra_inputs: Vec::new(), features: Features::default() }
    }

    /// Starts a build of one of our cores.
    pub fn of_core(core: &Core) -> DutBuilder {
        Self::of_verilog(core.name(), core.verilog(), core.interface())
    }

    /// Starts a build of the module `top` in the file `path`.
    pub fn of_file(top: &str, path: &Path, interface: &Interface) -> Result<DutBuilder, Error> {
        Ok(DutBuilder { origin: Some(path.into()), ..Self::of_verilog(top, read_verilog(path)?, interface) })
    }

    /// The same build with the further input `name` held at `value`.
    pub(crate) fn tied(&self, name: &'static str, value: u32) -> Self {
        Self { tied: Some((name, value)), ..self.clone() }
    }

    /// Its streams.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }
}

impl DutBuilder {
    /// Lets simulations write waveforms, at some cost in speed.
    #[must_use]
    pub fn waves(mut self, waves: bool) -> Self {
        self.features.waves = waves;
        self
    }

    pub(crate) fn verilog(&self) -> &str {
        &self.verilog
    }

    /// Counts how often each line runs.
    pub(crate) fn line_coverage(mut self) -> Self {
        self.features.coverage = true;
        self.quick_build()
    }

    /// Compiles with less optimisation.
    pub(crate) fn quick_build(mut self) -> Self {
        self.features.quick_build = true;
        self
    }

    /// Declares a further input, to be set by [`Dut::tied`].
    pub(crate) fn extra_input(mut self, name: &str, bits: usize) -> Self {
        self.extra_inputs.push(PortSpec::input(name, bits));
        self
    }

    /// Verilates and compiles the core, unless the cache has it.
    pub fn build(&self) -> Result<Dut, Error> {
        let ports = [ports::of_interface(&self.interface), self.extra_inputs.clone()].concat();
        let (arguments, macros) = (self.verilator_arguments(), ports::macros(&ports));
        let tools = format!("{} {}", VERILATOR.version()?, CXX.version()?);
        let recipe = format!("{arguments:?} {ports:?} {:?}", compile::recipe(self.features));
        let folder = cache::entry("verilator", &[&self.verilog, SHIM, &recipe, &tools], |scratch, kept| {
            tool::write(&scratch.join("dut.v"), &self.verilog)?;
            let verilated = VERILATOR.output(scratch, &arguments)?;
            if !verilated.status.success() {
                let complaint = tool::complaint(&verilated);
                // Verilator exits with 1 and says `%Error` when it objects to the source; all else is its own failure.
                let objects = verilated.status.code() == Some(1) && complaint.contains("%Error");
                return Err(match objects {
                    true => self.refusal(format!("Verilator refuses the module {}:\n{complaint}", self.top)),
                    false => VERILATOR.failure(&verilated),
                });
            }
            let sources = scratch.join("obj");
            ports::check(&ports, &tool::read(&sources.join("Vdut.h"))?).map_err(|problem| self.refusal(problem))?;
            tool::write(&sources.join("ports.h"), macros)?;
            tool::write(&sources.join("shim.cpp"), SHIM)?;
            compile::library(&sources, &kept.join("dut.so"), self.features, &tools)
        })?;
        let library = Library::load(&folder.join("dut.so"))?;
        Ok(Dut { library, interface: self.interface.clone(), ports, has_waves: self.features.waves, tied: None })
    }

    fn refusal(&self, problem: String) -> Error {
        match &self.origin {
            Some(path) => Error::in_file(path, problem.replace("dut.v:", &format!("{}:", path.display()))),
            None => Error::Tool(problem),
        }
    }

    fn verilator_arguments(&self) -> Vec<&str> {
        let mut arguments = vec!["--cc", "--prefix", "Vdut", "-Mdir", "obj", "--top-module", &self.top, "dut.v"];
        arguments.extend(["-O3", "--x-assign", "unique", "--x-initial", "unique", "--no-timing"]);
        arguments.extend(["--output-split", "50000", "--output-split-cfuncs", "3000"]);
        // Lint is a gate of its own.
        arguments.extend(["-Wno-fatal", "-Wno-lint", "-Wno-style", "-Wno-UNOPTFLAT"]);
        arguments.extend(self.features.waves.then_some("--trace-fst"));
        arguments.extend(self.features.coverage.then_some("--coverage-line"));
        arguments
    }
}

/// A user's Verilog file. Only its comments can be other than ASCII, so their encoding does not matter.
pub(crate) fn read_verilog(path: &Path) -> Result<String, Error> {
    let bytes = std::fs::read(path).map_err(|error| Error::in_file(path, error))?;
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').into())
}
