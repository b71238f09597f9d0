//! The DM-RS despreader's bench.

mod beats;
mod build;
mod case;
mod coverage;
mod hardware;
mod malformed;
mod plots;
mod shrink;
mod stimulus;

use nr_models::dmrs::Occasion;
use nr_models::sample::Sample;

use crate::contract::{Block, HardwareCase, Ports, Stimulus};

pub(super) const BLOCK: Block = Block {
    name: "dmrs",
    load: |file| Ok(Box::new(case::DmrsCase::load(file)?)),
    example: stimulus::example,
    stimulus: Some(Stimulus {
        random: |core, rng| Box::new(stimulus::random(build::of(core).max_prb(), rng)),
        malformed: malformed::job,
        bins: |core| coverage::all(&build::of(core)),
    }),
    ports: Some(Ports { answering: beats::answering, codes: Vec::new }),
    describe_change: None,
};

pub(super) fn case(occasion: Occasion, samples: Vec<Sample>) -> Box<dyn HardwareCase> {
    Box::new(case::DmrsCase::new(occasion, samples))
}
