//! `nrcosim bench`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::speed::{self, Speeds};

use crate::build::CoreList;
use crate::console::{Passed, say};

/// Measure the testbench's speed beside a bare C++ loop that replays the same port values
#[derive(Args)]
#[command(after_help = "Example:
  nrcosim bench dmrs_x1")]
pub struct Bench {
    /// Measure beside this cocotb testbench instead, such as scripts/cocotb_bench.py
    #[arg(long, value_name = "SCRIPT")]
    cocotb: Option<PathBuf>,
    #[command(flatten)]
    cores: CoreList,
}

impl Bench {
    pub fn execute(self) -> Passed {
        let yardstick = if self.cocotb.is_some() { "cocotb" } else { "bare loop" };
        say(format!("core          testbench cycles/s {yardstick:>11} cycles/s    ratio"));
        for target in self.cores.targets()? {
            let Speeds { testbench, yardstick } = match &self.cocotb {
                Some(script) => speed::beside_cocotb(&target, script)?,
                None => speed::beside_bare_loop(&target)?,
            };
            say(format!(
                "{:<12} {testbench:>19.0} {yardstick:>20.0} {:>8.2}",
                target.core.name(),
                testbench / yardstick
            ));
        }
        Ok(true)
    }
}
