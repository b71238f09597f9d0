//! The exported testbench in Icarus, where a register that reset misses is X and stays visible.

use super::Finding;
use crate::export::simulation_files;
use crate::regression::covering_jobs;
use crate::tool::{self, IVERILOG, VVP};
use crate::{Error, Target, cache};

/// Runs the jobs that cover `target`'s bins through the testbench `template`.
pub fn four_state(target: &Target, template: &str) -> Result<Finding, Error> {
    let core = &target.core;
    let covering = covering_jobs(core);
    let mut files = simulation_files(core, &covering.jobs, template);
    files.push(("dut.v".into(), target.text()?.into_bytes()));
    let contents: String = files.iter().map(|(_, bytes)| String::from_utf8_lossy(bytes)).collect();
    cache::value("icarus", &[&contents, &IVERILOG.version()?], |scratch| {
        files.iter().try_for_each(|(name, bytes)| tool::write(&scratch.join(name), bytes))?;
        IVERILOG.run(scratch, ["-g2001", "-o", "tb", &format!("{}_tb.v", core.name()), "dut.v"])?;
        let output = VVP.output(scratch, ["-n", "tb"])?;
        let log = String::from_utf8_lossy(&output.stdout);
        Ok(match log.lines().find(|line| line.starts_with("PASS") || line.starts_with("FAIL")) {
            Some(line) if line.starts_with("PASS") && output.status.success() => {
                let clocks = line.split(' ').nth(3).unwrap_or_default();
                let text =
                    format!("no X and no mismatch in Icarus: {} jobs, twice, in {clocks} clocks", covering.jobs.len());
                Finding::new(true, core.name(), text)
            }
            Some(_) => Finding::new(false, core.name(), log.trim()),
            None => {
                return Err(Error::Tool(format!(
                    "vvp gave no verdict ({}):\n{}",
                    output.status,
                    tool::complaint(&output)
                )));
            }
        })
    })
}
