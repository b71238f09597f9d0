//! The core that a run is about, and where its Verilog comes from.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Mutex;

use nr_error::Error;
use nr_rtl::Core;
use nr_testbench::sources::Sources;
use nr_testbench::verilog::{Reader, Verilog};
use nr_testbench::{Dut, DutBuilder};

use crate::replay;

/// A build of a core to simulate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Target {
    /// The build.
    pub core: Core,
    /// A file to simulate in place of the generated Verilog. Its top module has the core's name and ports.
    pub verilog: Option<PathBuf>,
    /// The further files of that design, and the folders and macros that it needs.
    #[doc(hidden)]
    pub further: Sources,
}

impl From<Core> for Target {
    fn from(core: Core) -> Self {
        Self { core, verilog: None, further: Sources::default() }
    }
}

impl Target {
    /// `core`, with the user's Verilog if `sources` has a file.
    #[doc(hidden)]
    pub fn with_sources(core: Core, mut sources: Sources) -> Self {
        let verilog = (!sources.files.is_empty()).then(|| sources.files.remove(0));
        Self { core, verilog, further: sources }
    }

    /// The user's Verilog, if it stands in.
    fn sources(&self) -> Option<Sources> {
        let files = [self.verilog.as_ref()?].into_iter().chain(&self.further.files).cloned().collect();
        Some(Sources { files, ..self.further.clone() })
    }

    /// Its Verilog, with all that `reader` would include.
    pub(crate) fn text_for(&self, reader: Reader) -> Result<String, Error> {
        match self.sources() {
            Some(sources) => Verilog::of_sources(&sources)?.for_reader(reader),
            None => Ok(self.core.verilog()),
        }
    }

    pub(crate) fn builder(&self) -> Result<DutBuilder, Error> {
        match self.sources() {
            Some(sources) => {
                Ok(DutBuilder::new(self.core.name(), Verilog::of_sources(&sources)?, self.core.interface()))
            }
            None => Ok(Dut::of_core(&self.core)),
        }
    }

    /// Builds it, with waveforms if they are wanted and can be had. If they cannot, a note says why. `on_build` is
    /// called if the cache does not have it.
    pub(crate) fn dut_with(&self, waves: bool, on_build: &dyn Fn()) -> Result<(Dut, Option<String>), Error> {
        if waves {
            return self.builder()?.build_with_waves_if_possible(on_build);
        }
        // Generating the Verilog takes longer than most cases do. A user's file may change, so it is always read.
        static BUILT: Mutex<BTreeMap<Vec<String>, Dut>> = Mutex::new(BTreeMap::new());
        let built = || BUILT.lock().expect("no holder panics");
        let key = self.verilog.is_none().then(|| self.core.arguments());
        if let Some(dut) = key.as_ref().and_then(|key| built().get(key).cloned()) {
            return Ok((dut, None));
        }
        let dut = self.builder()?.build_telling(on_build)?;
        built().extend(key.map(|key| (key, dut.clone())));
        Ok((dut, None))
    }

    /// The command line of `nrcosim` with `arguments`, then those that choose this target.
    pub(crate) fn command(&self, arguments: &[&str]) -> String {
        let (core, sources) = (self.core.arguments(), self.sources().unwrap_or_default().arguments());
        let core = ["--core"].into_iter().chain(core.iter().map(String::as_str));
        replay::command(arguments.iter().copied().chain(core).chain(sources.iter().map(String::as_str)))
    }
}
