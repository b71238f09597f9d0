//! The packer against a gNB that shares none of its logic.

use nr_models::harq::ports::Build;
use nr_models::harq::{Codebook, Config, Event, Filler, Origin, Report};
use nr_testbench::Rng;
use rand::SeedableRng;

use super::super::stimulus::configs::{self, Kind};
use super::super::stimulus::gnb;
use super::{cell, dialogue, modelled, reports};

fn schedule(kind: Kind, seed: u64) -> (Config, Vec<Event>, Vec<String>) {
    let rng = &mut Rng::seed_from_u64(seed);
    let config = configs::random(&Build::NAMED, kind, false, rng);
    let (events, expected) = gnb::schedule(&config, &gnb::Pace::random(rng), rng);
    (config, events, expected)
}

#[test]
fn every_report_of_the_model_has_the_size_and_the_bits_that_the_gnb_expects() {
    for kind in Kind::ALL {
        let (mut acks, mut fillers) = (0, 0);
        for seed in 0..1500 {
            let (config, events, expected) = schedule(kind, seed);
            let reports = modelled(&config, &events).unwrap_or_else(|error| panic!("{kind:?}, seed {seed}: {error}"));
            assert_eq!(reports.len(), expected.len());
            for (report, expected) in reports.iter().zip(expected) {
                assert_eq!(report.bit_string(), expected, "{kind:?}, seed {seed}\n{report}");
                acks += report.bits.iter().filter(|bit| bit.value).count();
                let gaps = [Filler::CounterDaiGap, Filler::EmptyOccasion].map(Origin::Filler);
                fillers += report.bits.iter().filter(|bit| gaps.contains(&bit.origin)).count();
            }
        }
        assert!(acks > 10_000 && fillers > 1000, "{kind:?}: {acks} ACKs, {fillers} fillers");
    }
}

#[test]
fn so_has_every_report_of_the_core() {
    for (kind, seed) in Kind::ALL.into_iter().flat_map(|kind| (0..25).map(move |seed| (kind, seed))) {
        let (config, events, expected) = schedule(kind, seed);
        assert_eq!(reports(dialogue(&config, &events).into_job()).unwrap(), expected, "{kind:?}, seed {seed}");
    }
}

/// A PDSCH takes 12 to 15 slots to decode, a report follows it by 13 to 20, and one result in 32 is lost.
#[test]
fn a_ue_at_960_khz_keeps_up_with_continuous_traffic() {
    const ROUNDS: usize = 60;
    let codebooks = [Codebook::SemiStatic, Codebook::Dynamic, Codebook::EnhancedDynamic];
    for (codebook, one_shot) in codebooks.into_iter().flat_map(|codebook| [(codebook, false), (codebook, true)]) {
        let mut config = Config::new(codebook);
        config.subcarrier_spacing = 960;
        config.dl_data_to_ul_ack = Some((13..=20).collect());
        config.one_shot_feedback = one_shot;
        config.nfi_total_dai_included = codebook == Codebook::EnhancedDynamic;
        config.cells = vec![cell(2, &[(1, 2), (4, 2)]), cell(1, &[(1, 2)])];
        let pace = gnb::Pace { rounds: ROUNDS, gap: 8..=8, tries: 80..=80, delays: Some(12..=15), continuous: true };
        let (events, expected) = gnb::schedule(&config, &pace, &mut Rng::seed_from_u64(1));
        assert_eq!(reports(dialogue(&config, &events).into_job()).unwrap(), expected, "{codebook:?}");

        let results = events.iter().filter(|event| matches!(event, Event::Result(_))).count();
        let bits = modelled(&config, &events).unwrap().into_iter().flat_map(|report| report.bits);
        let late = bits.filter(|bit| matches!(bit.origin, Origin::Pending { .. })).count();
        assert!(results > 8 * ROUNDS && late > ROUNDS, "{codebook:?}: {results} results, {late} bits without one");
    }
}

/// The check can fail: a UE that takes every counter DAI for 1 disagrees with the gNB.
#[test]
fn a_ue_that_ignores_the_counter_dai_is_caught() {
    let disagrees = |&seed: &u64| {
        let (config, mut events, expected) = schedule(Kind::Type2, seed);
        for event in &mut events {
            if let Event::Dci(dci) = event {
                dci.counter_dai = Some(0);
            }
        }
        modelled(&config, &events).is_ok_and(|reports| reports.iter().map(Report::bit_string).ne(expected))
    };
    assert!((0..20).filter(disagrees).count() >= 15);
}
