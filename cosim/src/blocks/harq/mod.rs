//! The HARQ-ACK codebook packer's bench.

mod answers;
mod beats;
mod build;
mod case;
mod coverage;
mod hardware;
mod malformed;
mod shrink;
mod stimulus;
#[cfg(test)]
mod tests;

use crate::contract::{Block, Ports, Stimulus};
use case::HarqCase;

pub(super) const BLOCK: Block = Block {
    name: "harq",
    load: |file| Ok(Box::new(HarqCase::load(file)?)),
    example: stimulus::example,
    stimulus: Some(Stimulus {
        random: |core, rng| Box::new(stimulus::random(&build::of(core), rng)),
        malformed: |core, rng| malformed::job(&build::of(core), rng),
        bins: |core| coverage::all(&build::of(core)),
    }),
    ports: Some(Ports { answering: beats::answering, codes: beats::coded_values }),
    describe_change: Some(case::describe_change),
};
