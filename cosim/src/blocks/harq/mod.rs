//! The HARQ-ACK codebook packer's bench.

mod case;
mod configs;
mod coverage;
mod exchange;
mod extreme;
mod gnb;
mod malformed;
#[cfg(test)]
mod tests;

use nr_models::harq::ports::Build;
use nr_models::harq::{Codebook, Config, Packer};
use nr_rtl::Core;
use rand::seq::IndexedRandom;
use rand::{Rng as _, SeedableRng};

use self::case::HarqCase;
use super::{Block, Stimulus};
use crate::Rng;
use crate::case::{HardwareCase, SavedCase};

pub(super) const BLOCK: Block = Block {
    name: "harq",
    load: |file| Ok(Box::new(HarqCase::load(file)?)),
    example,
    stimulus: Some(Stimulus {
        random: |core, rng| {
            Box::new(random_case(&build_of(core), *Kind::ALL.choose(rng).expect("there are kinds"), rng))
        },
        malformed: |core, rng| malformed::job(&build_of(core), rng),
        bins: |core| coverage::all(&build_of(core)),
    }),
};

/// The codebook type that a random case is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Type1,
    Type2,
    Enhanced,
    Type3,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Type1, Self::Type2, Self::Enhanced, Self::Type3];
}

fn build_of(core: &Core) -> Build {
    Build::new(|name| core.parameter(name)).expect("a core has valid parameters")
}

/// A gNB's schedule or arbitrary events, without the reports that cannot be built, and cut where the store is full.
fn random_case(build: &Build, kind: Kind, rng: &mut Rng) -> HarqCase {
    let by_gnb = rng.random_ratio(2, 5);
    let config = configs::random(build, kind, !by_gnb, rng);
    let mut events = if by_gnb { gnb::schedule(&config, rng).0 } else { extreme::events(&config, build.records, rng) };
    let mut packer = Packer::new(&config).expect("a random configuration is valid");
    let mut fits = true;
    events.retain(|event| {
        let valid = packer.push(event).is_ok();
        fits &= packer.live_records() <= build.records;
        valid && fits
    });
    HarqCase::new(config, events, None).expect("what was refused is left out")
}

/// Two cells under Type-2, with what the gNB expects.
fn example() -> SavedCase {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![2, 3, 4, 5]);
    config.cells.push(config.cells[0].clone());
    let (events, expected) = gnb::schedule(&config, &mut Rng::seed_from_u64(1));
    HarqCase::new(config, events, Some(expected)).expect("a gNB's schedule is valid").save()
}
