//! The bench of the receiver.

mod beats;
mod build;
mod capture;
mod case;
mod coverage;
mod example;
mod expected;
mod hardware;
mod input;
mod malformed;
mod outcome;
mod plots;
mod presence;
mod shrink;
mod stimulus;
#[cfg(test)]
mod tests;

use nr_models::rx::Slot;
use nr_models::sample::Sample;

use crate::contract::{Block, HardwareCase, Ports, Stimulus};
use case::RxCase;

pub(super) const BLOCK: Block = Block {
    name: "rx",
    load: |file| Ok(Box::new(RxCase::load(file)?)),
    example: example::saved,
    stimulus: Some(Stimulus {
        random: |core, rng| Box::new(stimulus::random(&build::of(core), rng)),
        malformed: |core, rng| malformed::job(&build::of(core), rng),
        bins: |core| coverage::all(&build::of(core)),
    }),
    ports: Some(Ports { answering: beats::answering, codes: beats::coded_values }),
    describe_change: None,
};

pub(super) fn case(slot: Slot, input: Vec<Sample>) -> Box<dyn HardwareCase> {
    Box::new(RxCase::new(slot, input))
}
