//! `nrcosim verilog`.

use std::path::PathBuf;

use clap::Args;

use crate::Passed;
use crate::build::Parameters;
use crate::console::{say, warn};

/// Generate Verilog: one self-contained DIR/CORE.v for each core
#[derive(Args)]
#[command(after_help = "Examples:
  nrcosim verilog --out rtl
  nrcosim verilog deici_x1 --max-taps 7 --antennas 1 --module my_deici")]
pub struct Verilog {
    /// The cores [default: all]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// The folder for the files
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// Write nothing; fail if a file in DIR differs from what would be written
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    parameters: Parameters,
}

impl Verilog {
    pub fn execute(self) -> Passed {
        let cores = self.parameters.cores(&self.cores)?;
        let files: Vec<_> =
            cores.iter().map(|core| (format!("{}.v", core.name()), core.verilog().into_bytes())).collect();
        if !self.check {
            nr_cosim::write_files(&self.out, &files)?;
            files.iter().for_each(|(name, _)| say(self.out.join(name).display()));
            return Ok(true);
        }
        let mut fresh = true;
        for (name, text) in files {
            let path = self.out.join(name);
            if std::fs::read(&path).ok() != Some(text) {
                warn(format!("FAIL {} is stale or missing; `make verilog` writes it again", path.display()));
                fresh = false;
            }
        }
        Ok(fresh)
    }
}
