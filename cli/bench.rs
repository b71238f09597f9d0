//! `nrcosim bench`.

use clap::Args;
use nr_cosim::speed::Speed;

use crate::Passed;
use crate::build::CoreList;
use crate::console::{say, warn};

/// Measure the testbench's speed beside a bare C++ loop that replays the same port values
#[derive(Args)]
pub struct Bench {
    #[command(flatten)]
    cores: CoreList,
}

impl Bench {
    pub fn execute(self) -> Passed {
        say("core          testbench cycles/s   bare loop cycles/s   ratio");
        for target in self.cores.targets()? {
            let name = target.core.name();
            match Speed::of(&target)? {
                Ok(Speed { testbench, bare }) => {
                    say(format!("{name:<12} {testbench:>19.0} {bare:>20.0} {:>7.2}", testbench / bare))
                }
                Err(failure) => {
                    warn(format!("FAIL {name}: {failure}"));
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
