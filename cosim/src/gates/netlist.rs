//! The Yosys-mapped netlist on the same bench as the RTL: it finds Verilog that a synthesiser reads differently.
//!
//! Yosys has simulation models for the 7-series DSP48E1 but not for DSP48E2 or any block RAM. So the mapping is for
//! `xc7`, and the modules that hold block RAM stay as they are.

use nr_error::Error;
use nr_testbench::session::{Depth, Session};
use nr_testbench::tool::{self, YOSYS};
use nr_testbench::verilog::Reader;
use nr_testbench::{Dut, Simulation, Traffic, cache};

use super::{Finding, modules};
use crate::Target;
use crate::regression::{Regression, covering_jobs};

const MOST_CYCLES: u64 = 200_000;

/// Jobs that also run with pauses and a reset in mid-job.
const UNEVEN_JOBS: usize = 6;

/// Maps `target` and runs jobs that hit all its coverage bins.
pub fn netlist(target: &Target) -> Result<Finding, Error> {
    let core = &target.core;
    let verilog = target.text_for(Reader::Yosys)?;
    // Yosys takes half an hour on a flattened core that embeds others, and those are mapped flat on their own.
    let flatten = !modules(&verilog).any(|(module, _)| core.embeds(module));
    let dut = Dut::of_verilog(core.name(), mapped(core.name(), &verilog, flatten)?, core.interface())
        .quick_build()
        .build()?;
    let covering = covering_jobs(core);
    let mut simulation = Simulation::new(&dut, 1);
    let mut failure = simulation.run(&covering.jobs, Traffic::default()).failure.map(|failure| failure.to_string());
    if failure.is_none() {
        let jobs = &covering.jobs[..UNEVEN_JOBS.min(covering.jobs.len())];
        failure =
            Session::run(&mut simulation, jobs, Depth::Turn(0), &mut Regression::default().rng("netlist")).complaint();
    }
    let cycles = simulation.clocks();
    let problem = failure
        .or((!covering.missed.is_empty()).then(|| format!("no job hits the bins {:?}", covering.missed)))
        .or((cycles > MOST_CYCLES).then(|| format!("the jobs take {cycles} cycles; the limit is {MOST_CYCLES}")));
    Ok(match problem {
        Some(problem) => Finding::new(false, core.name(), format!("netlist: {problem}")),
        None => {
            let (jobs, bins) = (covering.jobs.len(), covering.bins);
            Finding::new(
                true,
                core.name(),
                format!("the netlist agrees on {jobs} jobs that hit all {bins} bins, in {cycles} cycles"),
            )
        }
    })
}

/// The netlist, with models of its cells, as one file.
fn mapped(top: &str, verilog: &str, flatten: bool) -> Result<String, Error> {
    let (names, kept): (Vec<&str>, String) =
        modules(verilog).filter(|(_, text)| text.contains("_style = \"block\"")).unzip();
    let blackboxes: String = names.iter().map(|name| format!("blackbox {name}; ")).collect();
    // Yosys 0.23 drops the enable of a chain of registers that it makes a shift register. A core that is not flattened
    // keeps shift registers, as it would be too slow to simulate without.
    let flatten = if flatten { " -flatten -nosrl" } else { "" };
    // When Yosys 0.23 packs a register that is wider than its product into a DSP48E1, it loses the top bit.
    let narrow = "proc; opt_clean; wreduce; opt_clean; wreduce";
    let script = format!(
        "read_verilog dut.v; {blackboxes}{narrow}; synth_xilinx -family xc7{flatten} -noiopad -noclkbuf -top {top}; \
         opt_clean -purge; splitnets; write_verilog -noattr net.v; write_file cells.v +/xilinx/cells_sim.v"
    );
    let netlist: String = cache::value("netlist", &[verilog, &script, &YOSYS.version()?], |scratch| {
        tool::write(&scratch.join("dut.v"), verilog)?;
        YOSYS.run(scratch, ["-q", "-p", &script])?;
        Ok([tool::read(&scratch.join("net.v"))?, kept, tool::read(&scratch.join("cells.v"))?].join("\n"))
    })?;
    Ok(netlist.split_inclusive(';').map(with_pre_adder_reset).collect())
}

/// Yosys 0.23 leaves the reset of a DSP48E1's pre-adder open, and an open pin has a random level here.
fn with_pre_adder_reset(statement: &str) -> String {
    if statement.contains(".RSTD(") { statement.into() } else { statement.replace(".CEAD(", ".RSTD(1'h0), .CEAD(") }
}
