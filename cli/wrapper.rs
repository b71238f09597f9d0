//! `nrcosim wrapper`.

use clap::Args;

use crate::build::Parameters;
use crate::console::{Passed, say};

/// Print a top module with the ports of a core, in which to connect your own
#[derive(Args)]
#[command(after_help = "Example:
  nrcosim wrapper dmrs_x1 > top.v
  nrcosim cosim --core dmrs_x1 --verilog top.v --verilog my_core.v")]
pub struct Wrapper {
    /// The core
    core: String,
    #[command(flatten)]
    parameters: Parameters,
}

impl Wrapper {
    pub fn execute(self) -> Passed {
        say(nr_cosim::export::wrapper(&self.parameters.core(&self.core)?));
        Ok(true)
    }
}
