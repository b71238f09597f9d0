//! Draws faults with Yosys's `mutate`, and builds them into a core behind a selector.

use std::fmt;
use std::path::PathBuf;

use crate::tool::{self, YOSYS};
use crate::{Error, cache};

/// The input that switches on one fault of a build, or none with 0.
pub(super) const SELECT: &str = "fault_select";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Half {
    Control,
    Data,
}

impl fmt::Display for Half {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Control { "control" } else { "data" })
    }
}

#[derive(Clone)]
pub(super) struct Fault {
    pub half: Half,
    command: String,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.half, self.command)
    }
}

pub(super) struct Netlist {
    folder: PathBuf,
}

impl Netlist {
    pub(super) fn of(top: &str, verilog: &str) -> Result<Self, Error> {
        let script = format!(
            "read_verilog dut.v; prep -flatten -top {top}; opt -full -keepdc; wreduce; opt -full -keepdc; write_rtlil kept/base.il; write_json kept/base.json"
        );
        let folder = cache::entry("mutation", &[verilog, &script, &YOSYS.version()?], |scratch, _| {
            tool::write(&scratch.join("dut.v"), verilog)?;
            YOSYS.run(scratch, ["-q", "-p", &script]).map(drop)
        })?;
        Ok(Self { folder })
    }

    pub(super) fn draw(&self, half: Half, count: usize, seed: u64) -> Result<Vec<Fault>, Error> {
        let control = "r:Y_WIDTH=1 r:WIDTH=1 %u t:$sdff* %ci1 %cie* %u";
        let selection = if half == Half::Control { control.into() } else { format!("{control} %n") };
        let script = format!("read_rtlil base.il; mutate -list {} -seed {seed} -o /dev/stdout {selection}", 2 * count);
        let list = YOSYS.run(&self.folder, ["-q", "-p", &script])?;
        let usable = |line: &&str| {
            !line.contains("CLK")
                && !line.contains("-port RD_ARST")
                && !line.contains("-port RD_SRST")
                && !line.contains("-port RD_EN")
        };
        Ok(list.lines().filter(usable).take(count).map(|line| Fault { half, command: line.into() }).collect())
    }

    pub(super) fn with(&self, faults: &[Fault]) -> Result<String, Error> {
        let commands = faults.iter().zip(1..).map(|(fault, on)| format!("{} -ctrl {SELECT} 8 {on}; ", fault.command));
        let script = format!(
            "read_rtlil base.il; {}opt_clean -purge; write_verilog -noattr /dev/stdout",
            commands.collect::<String>()
        );
        YOSYS.run(&self.folder, ["-q", "-p", &script])
    }
}
