//! `nrcosim vectors`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::{export, run_folder};

use crate::build::Parameters;
use crate::console::{Passed, say, warn};
use crate::export::TEMPLATES;

/// Write the beats of a case for your own simulator, with a self-checking testbench
#[derive(Args)]
#[command(after_help = "Example:
  nrcosim vectors case.json --out sim
  cd sim && iverilog dmrs_x1_tb.v ../dmrs_x1.v && vvp a.out")]
pub struct Vectors {
    /// The case file
    case: PathBuf,
    /// The core, or the one to start from when parameters are given [default: the block's smallest]
    #[arg(long, value_name = "NAME")]
    core: Option<String>,
    /// The folder to write
    #[arg(long, value_name = "DIR", default_value = "out/vectors")]
    out: PathBuf,
    #[command(flatten)]
    parameters: Parameters,
}

impl Vectors {
    pub fn execute(self) -> Passed {
        let core = self.parameters.core_for_case(self.core.as_deref(), &self.case)?;
        let (files, notes) = export::case_vectors(&self.case, core, TEMPLATES.testbench)?;
        notes.iter().for_each(|note| warn(format!("note: {note}")));
        run_folder::write(&self.out, &files)?;
        files.iter().for_each(|(name, _)| say(self.out.join(name).display()));
        Ok(true)
    }
}
