//! Long runs: without a new table packet, and of many schedules.

use nr_models::harq::ports::{Build, status};
use nr_models::harq::{Codebook, Config, Event, Packer};
use nr_testbench::{Job, Rng, Simulation, Traffic};
use rand::SeedableRng;
use rayon::prelude::*;

use super::super::beats::OUTPUT;
use super::super::stimulus::configs::Kind;
use super::super::stimulus::{EventSource, case_from, gnb};
use super::{cell, core, dialogue, dut, passed};
use crate::contract::HardwareCase;

/// Neither TDD period divides the 2^24 slots of the core's counter.
const BOTH_PERIODS: u64 = 5 * 7;

/// Plays a gNB's schedules one after another from `first` on, in pieces, so that nothing grows with the length.
fn play(codebook: Codebook, first: u64, slots: u64) {
    let mut config = Config::new(codebook);
    config.subcarrier_spacing = 960;
    config.dl_data_to_ul_ack = Some(vec![13, 16, 20, 64]);
    config.one_shot_feedback = true;
    config.cells = vec![cell(2, &[(1, 0), (4, 2)]), cell(1, &[(1, 2)])];
    config.cells[0].tdd_ul_symbols = vec![0, 0, 0, 8, 14];
    config.cells[1].tdd_ul_symbols = vec![0, 0, 0, 0, 0, 14, 14];
    let (mut rng, mut simulation) = (Rng::seed_from_u64(first), Simulation::new(dut(), 1));
    let mut dialogue = dialogue(&config, &[]);
    let (mut start, mut beats) = (first.next_multiple_of(BOTH_PERIODS), 0);
    let end = start + slots;
    let traffic = Traffic::default().with_quiet(0);
    while start < end {
        let mut last = start;
        for mut event in gnb::schedule(&config, &gnb::Pace::random(&mut rng), &mut rng).0 {
            let slot = match &mut event {
                Event::Dci(dci) => &mut dci.slot,
                Event::Sps(sps) => &mut sps.slot,
                Event::Result(result) => &mut result.slot,
                Event::Report(trigger) => &mut trigger.slot,
                _ => unreachable!("the stimulus has no other event"),
            };
            *slot += start;
            last = *slot;
            dialogue.push(&event);
        }
        start = (last + 1).next_multiple_of(BOTH_PERIODS);
        let job = dialogue.next_job();
        assert!(job.bins.is_empty(), "flags: {:?}", job.bins);
        beats += passed(simulation.run(&[job], traffic)).compared;
    }
    assert!(beats > slots / 200, "{codebook:?}: only {beats} beats");
    assert!(dialogue.most_records < 200, "{codebook:?}: {} records", dialogue.most_records);
}

#[test]
fn a_hundred_thousand_slots_cross_the_wrap_of_the_slot_counter() {
    play(Codebook::SemiStatic, (1 << 24) - 50_000, 100_000);
    play(Codebook::Dynamic, (1 << 31) - 50_000, 100_000);
    play(Codebook::EnhancedDynamic, (1 << 32) - 50_000, 100_000);
}

#[test]
fn the_model_holds_no_more_after_a_million_slots_than_after_a_thousand() {
    let mut config = Config::new(Codebook::EnhancedDynamic);
    config.dl_data_to_ul_ack = Some(vec![4]);
    config.nfi_total_dai_included = true;
    let mut packer = Packer::new(&config).unwrap();
    let mut held = Vec::new();
    for slot in 0..1_000_000 {
        // Group 0 stays idle, yet every DCI speaks of its NFI.
        let mut dci = super::dci(&config, slot, 0, 0, 0);
        dci.pdsch_group_index = Some(1);
        dci.nfi = Some(slot as usize / 5 % 2);
        packer.push(&Event::Dci(dci)).unwrap();
        held.extend([999, 999_999].contains(&slot).then(|| packer.live_records()));
    }
    assert_eq!(held, [10, 10]);
}

/// Random schedules of `kind` that have a report of that type with bits in it.
fn schedules(kind: Kind, seed: u64) -> impl Iterator<Item = Job> {
    let (core, mut rng) = (core(), Rng::seed_from_u64(seed << 2 | kind as u64));
    let of_kind = move |beat: &[u32]| {
        status::LENGTH.get(&beat[1..]) > 0
            && status::FORECAST.get(&beat[1..]) == 0
            && (status::TYPE3.get(&beat[1..]) == 1) == (kind == Kind::Type3)
    };
    let sources = [EventSource::Gnb, EventSource::Extreme].into_iter().cycle();
    let jobs = sources.map(move |source| case_from(source, &Build::NAMED, kind, &mut rng).job(&core).unwrap());
    jobs.filter(move |job| job.beats(OUTPUT).iter().any(of_kind))
}

#[test]
#[ignore = "takes minutes: make signoff-harq"]
fn ten_thousand_schedules_of_each_type_agree_under_stalls() {
    for kind in Kind::ALL {
        let batch = |seed: u64| {
            let named = |(index, job): (_, Job)| job.named(format!("{kind:?}, seed {seed}, schedule {index}"));
            let jobs: Vec<Job> = schedules(kind, seed).take(100).enumerate().map(named).collect();
            passed(Simulation::new(dut(), seed).run(&jobs, Traffic::new(seed.is_multiple_of(2), true))).compared
        };
        let beats: u64 = (0..100).into_par_iter().map(batch).sum();
        println!("{kind:?}: 10000 schedules agree, {beats} beats compared");
    }
}
