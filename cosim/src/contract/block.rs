//! What a block tells about itself.

use nr_files::case_file::CaseFile;
use nr_models::ConfigError;
use nr_rtl::Core;
use nr_testbench::{Job, Rng};

use super::{Case, HardwareCase, Ports, SavedCase};

pub(crate) struct Block {
    /// The `block` of its case files.
    pub name: &'static str,
    /// Validates a case file, and reads the files that it names.
    pub load: fn(&CaseFile) -> Result<Box<dyn Case>, ConfigError>,
    /// A small, realistic case for a user to start from.
    pub example: fn() -> SavedCase,
    /// For a block with hardware.
    pub stimulus: Option<Stimulus>,
    pub ports: Option<Ports>,
    pub describe_change: Option<DescribeChange>,
}

/// Given a place in a snapshot and its values before and after, the block's own words for that change, if it has any.
pub(crate) type DescribeChange = fn(&str, &str, &str) -> Option<String>;

/// Seeded work for a block's cores. It must fit any build, and should mostly be short: hundreds run in a few seconds.
pub(crate) struct Stimulus {
    /// A valid case that fits the core, physically plausible or extreme.
    pub random: fn(&Core, &mut Rng) -> Box<dyn HardwareCase>,
    /// A job with a bad configuration word or bad framing, and the beats with which the core must flag it.
    pub malformed: fn(&Core, &mut Rng) -> Job,
    /// The names of all the functional coverage bins that jobs can hit on the core.
    pub bins: fn(&Core) -> Vec<String>,
}
