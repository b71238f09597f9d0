//! `nrcosim compare`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::case::{self, CompareOptions};
use nr_cosim::samples::Radix;

use crate::build::Parameters;
use crate::console::{Passed, say, warn};

/// Compare a core's output with the model, bit for bit: an ILA's capture, or a simulator's dump
#[derive(Args)]
#[command(after_help = "Examples:
  nrcosim compare case.json iladata.csv
  nrcosim compare case.json iladata.csv --core deici_x4 --stream m_axis --probe slot_0_axis_tdata --partial
  nrcosim compare case.json m_axis.hex")]
pub struct Compare {
    /// The case that the board ran
    case: PathBuf,
    /// The ILA's CSV export, a table with the ports' names as headings, or a stream's beats in hex
    capture: PathBuf,
    /// The core on the board, or the one to start from when parameters are given [default: the block's smallest]
    #[arg(long, value_name = "NAME")]
    core: Option<String>,
    /// The one output stream to compare [default: each whose tdata has a probe of its name]
    #[arg(long, value_name = "NAME")]
    stream: Option<String>,
    /// The probe that has the tdata of that stream; a range such as `[47:0]` picks a part
    #[arg(long, value_name = "NAME")]
    probe: Option<String>,
    /// The probes that are all 1 when a beat moves [default: tvalid and tready]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', num_args = 0..=1)]
    valid: Option<Vec<String>>,
    /// hex, signed, unsigned, octal or binary, if the export does not say
    #[arg(long)]
    radix: Option<Radix>,
    /// Skip this many captured beats, if the capture starts before the case
    #[arg(long, value_name = "N", default_value_t = 0)]
    offset: usize,
    /// Start at this beat of the model, if the capture starts within the case
    #[arg(long, value_name = "N", default_value_t = 0)]
    first_beat: usize,
    /// Let the capture end before the case does, or go on after it
    #[arg(long)]
    partial: bool,
    #[command(flatten)]
    parameters: Parameters,
}

impl Compare {
    pub fn execute(self) -> Passed {
        let mut options = CompareOptions::default();
        options.core = self.parameters.core_for_case(self.core.as_deref(), &self.case)?;
        options.stream = self.stream;
        options.probe = self.probe;
        options.valid = self.valid;
        options.radix = self.radix;
        options.offset = self.offset;
        options.first_beat = self.first_beat;
        options.partial = self.partial;
        let comparison = case::compare(&self.case, &self.capture, &options)?;
        comparison.notes.iter().for_each(|note| warn(format!("note: {note}")));
        comparison.agreements.iter().for_each(say);
        comparison.failures.iter().for_each(|failure| warn(format!("FAIL {failure}")));
        let passed = comparison.failures.is_empty();
        say(format!("{} {}", if passed { "PASS" } else { "FAIL" }, self.capture.display()));
        Ok(passed)
    }
}
