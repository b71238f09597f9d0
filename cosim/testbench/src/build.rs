//! From Verilog to a loaded library, through the cache.

use std::path::Path;
use std::sync::Arc;

use nr_error::Error;
use nr_models::word::Interface;

use crate::compile::{self, Features};
use crate::library::Library;
use crate::ports::{self, PortSpec};
use crate::tool::{self, VERILATOR};
use crate::verilog::{self, Reader, Verilog};
use crate::{cache, hooks};

const SHIM: &str = include_str!("shim.cpp");

/// The start of the note on a waveform that cannot be built.
pub const NO_WAVES: &str =
    "no waveform can be written. On Debian or Ubuntu: sudo apt-get install zlib1g-dev liblz4-dev";

/// A core that is ready to be simulated, any number of times and on any thread.
#[derive(Clone)]
pub struct Dut {
    pub(crate) library: Library,
    pub(crate) interface: Interface,
    pub(crate) ports: Vec<PortSpec>,
    pub(crate) verilog: Arc<Verilog>,
    /// A hash of its Verilog, with all that this includes.
    #[doc(hidden)]
    pub fingerprint: String,
    #[doc(hidden)]
    pub has_waves: bool,
    /// A further input and the value that it has from power-up on.
    pub(crate) tied: Option<(&'static str, u32)>,
    /// The clocks of reset that it needs.
    pub(crate) reset_clocks: u64,
}

/// How to build a [`Dut`].
#[derive(Clone)]
pub struct DutBuilder {
    top: String,
    verilog: Arc<Verilog>,
    interface: Interface,
    extra_inputs: Vec<PortSpec>,
    features: Features,
}

impl Dut {
    /// Starts a build of the module `top` in `verilog`, which has `aclk`, `aresetn` and the streams of `interface`.
    pub fn of_verilog(top: &str, verilog: String, interface: &Interface) -> DutBuilder {
        DutBuilder::new(top, verilog.into(), interface)
    }

    /// Starts a build of one of our cores.
    #[cfg(feature = "cores")]
    pub fn of_core(core: &nr_rtl::Core) -> DutBuilder {
        let mut builder = Self::of_verilog(core.name(), core.verilog(), core.interface());
        builder.features.loop_free = true;
        builder
    }

    /// Starts a build of the module `top` in the file `path`. Its includes may lie beside it.
    pub fn of_file(top: &str, path: &Path, interface: &Interface) -> Result<DutBuilder, Error> {
        Ok(DutBuilder::new(top, Verilog::read(path)?, interface))
    }

    /// The same build with the further input `name` held at `value`.
    #[doc(hidden)]
    pub fn tied(&self, name: &'static str, value: u32) -> Self {
        Self { tied: Some((name, value)), ..self.clone() }
    }

    /// Its streams.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }
}

impl DutBuilder {
    #[doc(hidden)]
    pub fn new(top: &str, verilog: Verilog, interface: &Interface) -> Self {
        let (top, verilog, interface) = (top.into(), verilog.into(), interface.clone());
        Self { top, verilog, interface, extra_inputs: Vec::new(), features: Features::default() }
    }

    /// Lets simulations write waveforms, at some cost in speed.
    #[must_use]
    pub fn waves(mut self, waves: bool) -> Self {
        self.features.waves = waves;
        self
    }

    #[doc(hidden)]
    pub fn verilog(&self) -> &Verilog {
        &self.verilog
    }

    /// Counts how often each line runs. Included files become part of its one text.
    #[doc(hidden)]
    pub fn line_coverage(mut self) -> Result<Self, Error> {
        self.features.coverage = true;
        self.verilog = self.verilog.flattened()?.into();
        Ok(self.quick_build())
    }

    /// Compiles with less optimisation.
    #[doc(hidden)]
    pub fn quick_build(mut self) -> Self {
        self.features.quick_build = true;
        self
    }

    /// Declares a further input, to be set by [`Dut::tied`].
    #[doc(hidden)]
    pub fn extra_input(mut self, name: &str, bits: usize) -> Self {
        self.extra_inputs.push(PortSpec::input(name, bits));
        self
    }

    /// Verilates and compiles the core, unless the cache has it.
    pub fn build(&self) -> Result<Dut, Error> {
        self.build_telling(&|| ())
    }

    /// The same, calling `on_build` first if there is work to do.
    #[doc(hidden)]
    pub fn build_telling(&self, on_build: &dyn Fn()) -> Result<Dut, Error> {
        let ports = [ports::of_interface(&self.interface), self.extra_inputs.clone()].concat();
        let arguments = self.verilator_arguments();
        let tools = compile::Tools::find()?;
        let text = self.verilog.for_reader(Reader::Verilator)?;
        let recipe = format!("{arguments:?} {ports:?} {:?} {:?}", self.features, compile::recipe(self.features));
        let inputs = [&text, SHIM, hooks::HEADER, &recipe, &tools.identity];
        let folder = cache::entry("verilator", &inputs, |scratch, kept| {
            on_build();
            tool::write(&scratch.join(verilog::FILE), &text)?;
            self.verilate(scratch, &arguments)?;
            let sources = scratch.join("obj");
            let header = tool::read(&sources.join("Vdut.h"))?;
            ports::check(&ports, &header).map_err(|problem| self.verilog.refusal(&problem))?;
            hooks::insert(&sources, self.features.loop_free)?;
            tool::write(&sources.join("ports.h"), ports::macros(&ports))?;
            tool::write(&sources.join("shim.cpp"), SHIM)?;
            compile::library(&sources, &kept.join("dut.so"), self.features, tools)
        })?;
        Ok(Dut {
            library: Library::load(&folder.join("dut.so"))?,
            interface: self.interface.clone(),
            ports,
            verilog: Arc::clone(&self.verilog),
            fingerprint: cache::digest(&[&text]),
            has_waves: self.features.waves,
            tied: None,
            reset_clocks: 1,
        })
    }

    /// Builds it with waveforms. If only they cannot be built, it builds it without them, and says why.
    #[doc(hidden)]
    pub fn build_with_waves_if_possible(self, on_build: &dyn Fn()) -> Result<(Dut, Option<String>), Error> {
        match self.clone().waves(true).build_telling(on_build) {
            Ok(dut) => Ok((dut, None)),
            Err(error) => Ok((self.waves(false).build_telling(on_build)?, Some(format!("{NO_WAVES}\n{error}")))),
        }
    }

    /// The ports that the top module has with these values of its `parameters`.
    pub(crate) fn found_ports(&self, parameters: &[(&str, String)]) -> Result<Vec<PortSpec>, Error> {
        let values: Vec<String> = parameters.iter().map(|(name, value)| format!("-G{name}={value}")).collect();
        let mut arguments = self.verilator_arguments();
        arguments.extend(values.iter().map(String::as_str));
        let text = self.verilog.for_reader(Reader::Verilator)?;
        let inputs = [&text, &format!("{arguments:?}"), &compile::Tools::find()?.identity];
        let header: String = cache::value("verilator", &inputs.map(String::as_str), |scratch| {
            tool::write(&scratch.join(verilog::FILE), &text)?;
            self.verilate(scratch, &arguments)?;
            tool::read(&scratch.join("obj/Vdut.h"))
        })?;
        Ok(ports::declared(&header))
    }

    fn verilate(&self, folder: &Path, arguments: &[&str]) -> Result<(), Error> {
        let verilated = VERILATOR.output(folder, arguments)?;
        let complaint = tool::complaint(&verilated);
        match verilated.status.code() {
            Some(0) => Ok(()),
            // Verilator exits with 1 and says `%Error` when it objects to the source; all else is its own failure.
            Some(1) if complaint.contains("%Error") => {
                Err(self.verilog.refusal(&format!("Verilator refuses the module {}:\n{complaint}", self.top)))
            }
            _ => Err(VERILATOR.failure(&verilated)),
        }
    }

    fn verilator_arguments(&self) -> Vec<&str> {
        let mut arguments = vec!["--cc", "--prefix", "Vdut", "-Mdir", "obj", "--top-module", &self.top, verilog::FILE];
        arguments.extend(["-O3", "--x-assign", "unique", "--x-initial", "unique", "--no-timing"]);
        arguments.extend(["--output-split", "50000", "--output-split-cfuncs", "3000"]);
        // Lint is a gate of its own.
        arguments.extend(["-Wno-fatal", "-Wno-lint", "-Wno-style", "-Wno-UNOPTFLAT"]);
        // The design's own checks count, in elaboration too.
        arguments.extend(["--assert", "-Werror-USERERROR", "-Werror-USERFATAL"]);
        arguments.extend(self.features.waves.then_some("--trace-fst"));
        arguments.extend(self.features.coverage.then_some("--coverage-line"));
        arguments
    }
}
