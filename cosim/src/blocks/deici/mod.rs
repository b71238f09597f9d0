//! The bench of the PT-RS de-ICI filter.

mod bins;
mod case;
mod hardware;
mod malformed;
mod plots;
mod shrink;
mod stimulus;

use nr_models::deici::ports::Build;
use nr_rtl::Core;

use super::{Block, Stimulus};
use case::DeiciCase;

pub(super) const BLOCK: Block = Block {
    name: "deici",
    load: |file| Ok(Box::new(DeiciCase::load(file)?)),
    example: || stimulus::example().saved(),
    stimulus: Some(Stimulus {
        random: |core, rng| Box::new(stimulus::random(&build(core), rng)),
        malformed: malformed::job,
        bins: |core| bins::all(&build(core)),
    }),
};

fn build(core: &Core) -> Build {
    let [lanes, max_taps, antennas, max_prb] = ["lanes", "max_taps", "antennas", "max_prb"].map(|p| core.parameter(p));
    Build::new(lanes, max_taps, antennas, max_prb).expect("a core has valid parameters")
}
