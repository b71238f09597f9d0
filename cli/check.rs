//! `nrcosim check`.

use clap::{Args, ValueEnum};
use nr_cosim::gates::{self, Finding};
use nr_cosim::{Error, Target};
use nr_rtl::Core;
use rayon::prelude::*;

use crate::build::CoreList;
use crate::console::{Passed, say, warn};
use crate::export::TEMPLATES;

#[derive(Clone, Copy, ValueEnum)]
enum Gate {
    /// Verilator -Wall, Icarus and Yosys accept the Verilog, alone and all together
    Lint,
    /// slang accepts it with its warnings on; needs the Python package pyslang
    Slang,
    /// Yosys proves it equal to the logic of the source, with nothing left out or copied
    Equivalence,
    /// No X reaches a handshake or a valid output in Icarus
    FourState,
    /// The Yosys-mapped netlist passes the same bench as the RTL
    Netlist,
    /// Unbounded proofs of the shared cells
    Proofs,
    /// Unbounded proofs about the queues and packets of each block's small build
    Flow,
    /// The default regression runs at least 98 % of the lines
    Coverage,
}

/// Put cores through one gate
#[derive(Args)]
#[command(after_help = "Examples:
  nrcosim check lint
  nrcosim check netlist --small
  nrcosim check four-state harq --verilog my_harq.v")]
pub struct Check {
    gate: Gate,
    /// The seed of the regression whose coverage is measured
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    cores: CoreList,
}

impl Check {
    pub fn execute(self) -> Passed {
        let mut targets = self.cores.targets()?;
        if matches!(self.gate, Gate::Proofs | Gate::Flow) {
            if targets.iter().any(|target| target.verilog.is_some()) {
                return Err(Error::Input(
                    "--verilog: the proofs are of the generator's own logic, and read no file".into(),
                ));
            }
            let is_asked_for = |core: &Core| targets.iter().any(|target| target.core.block() == core.block());
            targets = Core::small().into_iter().filter(is_asked_for).map(Target::from).collect();
        }
        let each = |check: &(dyn Fn(&Target) -> Result<Finding, Error> + Sync)| {
            let one = |target: &Target| {
                warn(format!("checking {}", target.core.name()));
                check(target).map(show)
            };
            targets.par_iter().with_max_len(1).map(one).try_reduce(|| true, |a, b| Ok(a && b))
        };
        match self.gate {
            Gate::Lint => {
                Ok(each(&|target| gates::lint(target, TEMPLATES.waivers))? & show(gates::names_apart(&targets)?))
            }
            Gate::Slang => each(&gates::slang),
            Gate::Equivalence => each(&gates::equivalence),
            Gate::FourState => each(&|target| gates::four_state(target, TEMPLATES.testbench)),
            Gate::Netlist => each(&gates::netlist),
            Gate::Proofs => Ok(gates::proofs()?.into_iter().map(show).filter(|passed| !passed).count() == 0),
            Gate::Flow => each(&|target| gates::flow(&target.core)),
            Gate::Coverage => each(&|target| gates::line_coverage(target, self.seed)),
        }
    }
}

pub fn show(finding: Finding) -> bool {
    say(format!("{} {}", if finding.passed { "PASS" } else { "FAIL" }, finding.text));
    finding.passed
}
