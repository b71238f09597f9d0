//! `nrcosim merge`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::regression::Summary;

use crate::Passed;
use crate::console::warn;

/// Join the results and coverage of all the shards of one regression
#[derive(Args)]
#[command(after_help = "Example:
  nrcosim merge shard1 shard2 shard3 --out all")]
pub struct Merge {
    /// Each shard's --out folder, or its summary.json
    #[arg(required = true, value_name = "SHARD")]
    shards: Vec<PathBuf>,
    /// The folder for the joined reports
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
}

impl Merge {
    pub fn execute(self) -> Passed {
        let summary = Summary::merge(&self.shards)?;
        summary.failures().for_each(|failure| warn(format!("FAIL {failure}")));
        crate::cosim::conclude(&summary, &self.out)
    }
}
