//! Random HARQ cases: a configuration, and events from one of three generators.

pub(super) mod configs;
pub(super) mod crowded;
pub(super) mod extreme;
pub(super) mod fields;
pub(super) mod gnb;
pub(super) mod live;

use nr_models::harq::ports::Build;
use nr_models::harq::{Codebook, Config, Packer};
use nr_testbench::Rng;
use rand::{Rng as _, SeedableRng};

use super::case::HarqCase;
use crate::blocks::draw::pick;
use crate::contract::{HardwareCase, SavedCase};
use configs::Kind;

/// Where the events of a random case come from.
#[derive(Clone, Copy)]
pub(super) enum EventSource {
    Gnb,
    Extreme,
    Crowded,
}

pub(super) fn random(build: &Build, rng: &mut Rng) -> HarqCase {
    let kind = pick(rng, &Kind::ALL);
    let source = match rng.random_range(0..10) {
        0..2 => EventSource::Gnb,
        2..6 => EventSource::Extreme,
        _ => EventSource::Crowded,
    };
    case_from(source, build, kind, rng)
}

/// It is without the reports that cannot be built and the results that do not fit, and is cut where the store is full.
pub(super) fn case_from(source: EventSource, build: &Build, kind: Kind, rng: &mut Rng) -> HarqCase {
    let (mut events, config) = match source {
        EventSource::Gnb => {
            let config = configs::random(build, kind, false, rng);
            (gnb::schedule(&config, &gnb::Pace::random(rng), rng).0, config)
        }
        EventSource::Extreme => {
            let config = configs::random(build, kind, true, rng);
            (extreme::events(&config, rng.random_range(3..40), rng), config)
        }
        EventSource::Crowded if kind == Kind::Type3 && rng.random() => {
            let config = configs::showing_processes(build, rng);
            (crowded::events(&config, build.records, crowded::Aim::Unreported, rng), config)
        }
        EventSource::Crowded => {
            let config = configs::crowded(build, kind, rng.random_range(1..=3), rng);
            (crowded::events(&config, build.records, crowded::Aim::Sound, rng), config)
        }
    };
    if rng.random() {
        events = live::events(&config, &events, rng);
    }
    let mut packer = Packer::new(&config).expect("a random configuration is valid");
    let mut fits = true;
    events.retain(|event| {
        let valid = packer.push(event).is_ok();
        fits &= packer.live_records() <= build.records;
        valid && fits
    });
    HarqCase::new(config, events, None).expect("what was refused is left out")
}

/// Two cells under Type-2 whose results come late, with what the gNB expects.
pub(super) fn example() -> SavedCase {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![2, 3, 4, 5]);
    config.cells.push(config.cells[0].clone());
    let pace = gnb::Pace { rounds: 3, gap: 2..=3, tries: 2..=3, delays: Some(1..=2), continuous: true };
    let (events, expected) = gnb::schedule(&config, &pace, &mut Rng::seed_from_u64(1));
    HarqCase::new(config, events, Some(expected)).expect("a gNB's schedule is valid").save()
}
