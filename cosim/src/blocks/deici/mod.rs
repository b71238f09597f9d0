//! The bench of the PT-RS de-ICI filter.

mod beats;
mod build;
mod case;
mod coverage;
mod hardware;
mod malformed;
mod plots;
mod shrink;
mod stimulus;

use nr_models::deici::Config;
use nr_models::sample::Sample;

use crate::contract::{Block, HardwareCase, Ports, Stimulus};
use case::DeiciCase;

pub(super) const BLOCK: Block = Block {
    name: "deici",
    load: |file| Ok(Box::new(DeiciCase::load(file)?)),
    example: || stimulus::example().save(),
    stimulus: Some(Stimulus {
        random: |core, rng| Box::new(stimulus::random(&build::of(core), rng)),
        malformed: malformed::job,
        bins: |core| coverage::all(&build::of(core)),
    }),
    ports: Some(Ports { answering: beats::answering, codes: beats::coded_values }),
    describe_change: None,
};

pub(super) fn case(config: Config, input: Vec<Sample>, reference: Vec<Sample>) -> Box<dyn HardwareCase> {
    Box::new(DeiciCase::new(config, input, reference))
}
