//! The cores that a run is about, and where their Verilog comes from.

use std::path::PathBuf;

use nr_rtl::Core;

use crate::Error;
use crate::sim::{Dut, DutBuilder};

/// A build of a core to simulate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Target {
    /// The build.
    pub core: Core,
    /// A file to simulate in place of the generated Verilog. Its top module has the core's name and ports.
    pub verilog: Option<PathBuf>,
}

impl From<Core> for Target {
    fn from(core: Core) -> Self {
        Self { core, verilog: None }
    }
}

impl Target {
    /// Its Verilog.
    pub(crate) fn text(&self) -> Result<String, Error> {
        self.verilog.as_deref().map_or_else(|| Ok(self.core.verilog()), crate::sim::read_verilog)
    }

    pub(crate) fn builder(&self) -> Result<DutBuilder, Error> {
        match &self.verilog {
            Some(path) => Dut::of_file(self.core.name(), path, self.core.interface()),
            None => Ok(Dut::of_core(&self.core)),
        }
    }

    /// The command-line arguments that choose it.
    pub(crate) fn arguments(&self) -> Vec<String> {
        let file = self.verilog.iter().flat_map(|path| ["--verilog".into(), path.display().to_string()]);
        ["--core".into()].into_iter().chain(self.core.arguments()).chain(file).collect()
    }
}
