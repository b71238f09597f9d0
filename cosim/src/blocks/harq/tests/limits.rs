//! What happens at the limits of a build: a flag or a refusal, never a wrong report.

use nr_models::harq::ports::{Build, status};
use nr_models::harq::{Codebook, Config, Event, Sps};
use nr_rtl::Core;
use nr_testbench::{Dut, Job, Rng, Simulation, Traffic};
use rand::SeedableRng;

use super::super::answers::Answers;
use super::super::beats::{self, OUTPUT};
use super::super::case::HarqCase;
use super::super::{BLOCK, malformed};
use super::{cell, core, dci, dialogue, passed, report, reports, run};
use crate::contract::HardwareCase;

#[test]
fn one_record_too_many_raises_a_flag_and_new_tables_clear_it() {
    let overflow = |extra| malformed::overflow(&Build::NAMED, extra, &mut Rng::seed_from_u64(1));
    assert_eq!(reports(overflow(0).into_job()).unwrap()[0].len(), 512);
    let trace = run(beats::job(&Build::NAMED, &[overflow(1).packets, overflow(0).packets].concat()));
    let received = &trace.stream(OUTPUT).received;
    assert_eq!(Answers::of_core(received).unwrap_err(), "reports[0]: the core raised STORE_FULL");
    let lengths: Vec<i64> = received.iter().map(|beat| status::LENGTH.get(&beat[1..])).collect();
    assert_eq!(lengths, [[0; 2].as_slice(), &[512; 16], &[0]].concat());
}

#[test]
fn one_bit_too_many_raises_a_flag_and_the_next_report_is_right() {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![1]);
    config.cells = vec![cell(1, &[(1, 0)])];
    let events = |sps_bits: usize| {
        // Every DCI has the counter DAI 4, so each takes four positions.
        let mut dci = dci(&config, 0, 0, 0, 0);
        dci.counter_dai = Some(3);
        let mut sps = Sps::default();
        sps.k1 = 1;
        sps.ack = 1;
        let after = [report(1), Event::Dci(super::dci(&config, 1, 0, 0, 0)), report(2)];
        [vec![Event::Dci(dci); 426], vec![Event::Sps(sps); sps_bits], after.into()].concat()
    };
    assert_eq!(reports(dialogue(&config, &events(2)).into_job()).unwrap(), ["0".repeat(1704) + "11", "1".into()]);
    let trace = run(dialogue(&config, &events(3)).into_job());
    let beats: Vec<&[u32]> = trace.stream(OUTPUT).received.iter().collect();
    assert_eq!(beats, [[0, 1 << status::TOO_LONG.lsb, 1], [1, 1, 1]]);
}

#[test]
fn a_report_before_any_tables_is_answered_with_a_flag() {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![1]);
    let whole = dialogue(&config, &[Event::Dci(dci(&config, 1, 0, 0, 0)), report(2)]).packets;
    let trace = run(beats::job(&Build::NAMED, &[&whole[1..], &whole].concat()));
    let beats: Vec<&[u32]> = trace.stream(OUTPUT).received.iter().collect();
    assert_eq!(beats, [[0, 1 << status::NO_TABLES.lsb, 1], [1, 1, 1]]);
}

/// 960 kHz with the longest TDD period, on `cells` cells that differ in their patterns.
fn long_periods(cells: usize, rows: &[(usize, usize)]) -> Config {
    let mut config = Config::new(Codebook::SemiStatic);
    config.subcarrier_spacing = 960;
    config.dl_data_to_ul_ack = Some(vec![13, 16, 24, 32, 40, 48, 56, 64]);
    config.cells = vec![cell(1, rows); cells];
    for (index, cell) in config.cells.iter_mut().enumerate() {
        cell.tdd_ul_symbols = (0..80).map(|slot| if slot < 56 + index { 0 } else { 14 }).collect();
    }
    config
}

#[test]
fn the_named_core_covers_periods_of_80_slots_on_several_cells() {
    for config in [long_periods(16, &[(1, 2)]), long_periods(5, &[(1, 2), (4, 2), (8, 2)])] {
        let last = config.cells.len() - 1;
        let pair = |slot| [Event::Dci(dci(&config, slot, last, 0, 0)), report(slot + 13)];
        let events: Vec<Event> = (0..80).map(|round| 81 * round).filter(|slot| slot % 80 < 56).flat_map(pair).collect();
        assert_eq!(reports(dialogue(&config, &events).into_job()).unwrap().len(), 56);
    }
}

#[test]
fn a_case_that_is_too_large_is_refused_with_the_parameter_to_raise() {
    let mut config = long_periods(2, &[(1, 2), (4, 2), (8, 2)]);
    config.cells[0].nrof_harq_processes = 16;
    let case = HarqCase::new(config.clone(), vec![Event::Dci(dci(&config, 0, 0, 0, 0)); 17], None).unwrap();
    assert!(case.job(&core()).is_ok());
    let too_small = [
        ("cells", 1),
        ("processes", 16),
        ("records", 16),
        ("tdra_rows", 2),
        ("occasion_words", 4096),
        ("tdd_period", 79),
    ];
    for (parameter, value) in too_small {
        let Err(error) = case.job(&core().with(&[(parameter, value)]).unwrap()) else { panic!("{parameter}") };
        assert!(error.key() == parameter && error.reason().contains("raise"), "{error}");
    }
}

#[test]
fn parameters_that_cannot_work_are_refused() {
    let bad = [("cells", 0), ("cells", 17), ("processes", 12), ("records", 8), ("records", 500), ("tdra_rows", 128)];
    for (parameter, value) in
        bad.into_iter().chain([("occasion_words", 65_537), ("tdd_period", 0), ("tdd_period", 2048)])
    {
        assert_eq!(core().with(&[(parameter, value)]).unwrap_err().key(), parameter);
    }
}

#[test]
#[ignore = "builds three more cores: make signoff-harq"]
fn the_smallest_the_largest_and_an_odd_build_agree_with_the_model() {
    let stimulus = BLOCK.stimulus.expect("harq has hardware");
    for values in [[1, 2, 16, 2, 16, 1], [16, 32, 4096, 64, 65_536, 2047], [5, 8, 128, 16, 1000, 33]] {
        let changes: Vec<_> = core().parameters().map(|(parameter, _)| parameter.name).zip(values).collect();
        let core: Core = core().with(&changes).unwrap();
        let rng = &mut Rng::seed_from_u64(1);
        let job = |index: usize| match index % 8 {
            0 => (stimulus.malformed)(&core, rng),
            _ => (stimulus.random)(&core, rng).job(&core).unwrap(),
        };
        let jobs: Vec<Job> = (0..400).map(job).collect();
        let trace = Simulation::new(&Dut::of_core(&core).build().unwrap(), 1).run(&jobs, Traffic::new(false, true));
        assert!(passed(trace).compared > 1000, "{core:?}");
    }
}
