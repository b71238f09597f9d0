//! Laws of the packer that need its insides. Cases, refusals and the gNB-side check are in `nr-cosim`.

use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::testing::seeded;

fn enhanced(other: bool) -> Config {
    let mut config = Config::new(Codebook::EnhancedDynamic);
    config.dl_data_to_ul_ack = Some(vec![0, 1, 2, 5, 9, -1]);
    config.one_shot_feedback = true;
    config.nfi_total_dai_included = other;
    config
}

fn dci(slot: u64) -> Dci {
    Dci { slot, pdsch: vec![vec![Tb::new(1)]], ..Dci::default() }
}

/// A DCI without its time and NFIs, and the group whose NFI toggles just before it.
fn any_dci() -> impl Strategy<Value = (Dci, Option<usize>)> {
    let common = (0..4_usize, 0..8_usize, 0..6_usize).prop_map(|(counter_dai, harq_process, harq_feedback_timing)| {
        Dci { counter_dai: Some(counter_dai), harq_process, harq_feedback_timing, ..dci(0) }
    });
    let fields = (common, weighted(0.3), [0..2_usize, 0..2], weighted(0.05));
    let dci = fields.prop_map(|(mut dci, fallback, [group, both_groups], one_shot)| {
        if fallback {
            dci.format = Format::Fallback;
        } else {
            dci.pdsch_group_index = Some(group);
            dci.nrof_requested_groups = Some(both_groups);
            dci.one_shot_request = Some(usize::from(one_shot && dci.harq_feedback_timing < 5));
        }
        dci
    });
    (dci, (weighted(0.3), 0..2_usize).prop_map(|(toggles, group)| toggles.then_some(group)))
}

/// 60 slots, each with up to two DCIs and perhaps a report among them.
fn any_events(with_other_nfi: bool) -> impl Strategy<Value = Vec<Event>> {
    vec((vec(any_dci(), 0..3), weighted(0.7), any::<Index>()), 60).prop_map(move |slots| {
        let mut all = Vec::new();
        let mut nfi = [0, 0];
        for (slot, (dcis, has_report, report_place)) in (0..).zip(slots) {
            let mut events = Vec::new();
            for (symbol, (mut dci, toggled)) in dcis.into_iter().enumerate() {
                if let Some(group) = toggled {
                    nfi[group] ^= 1;
                }
                if let Some(group) = dci.pdsch_group_index {
                    dci.nfi = Some(nfi[group]);
                    dci.other_nfi = with_other_nfi.then_some(nfi[1 - group]);
                }
                events.push(Event::Dci(Dci { slot, symbol, ..dci }));
            }
            if has_report {
                let report = Event::Report(Trigger { slot, ..Trigger::default() });
                events.insert(report_place.index(events.len() + 1), report);
            }
            all.extend(events);
        }
        all
    })
}

#[test]
fn forgetting_records_changes_no_report() {
    for (seed, other) in (0..).zip([false, true]) {
        proptest!(seeded(seed, 200), |(events in any_events(other))| {
            let mut forgetting = Packer::new(&enhanced(other)).unwrap();
            let mut keeping_all = forgetting.clone();
            for event in &events {
                prop_assert_eq!(forgetting.take(event, true).unwrap(), keeping_all.take(event, false).unwrap());
            }
            prop_assert!(forgetting.live_records() < keeping_all.live_records());
        });
    }
}

#[test]
fn a_group_that_never_toggles_is_refused_and_stays_bounded() {
    let mut packer = Packer::new(&enhanced(false)).unwrap();
    for slot in 0..60 {
        for index in 0..100 {
            packer.push(&Event::Dci(Dci { counter_dai: Some(index % 4), ..dci(slot) })).unwrap();
        }
        let report = packer.push(&Event::Report(Trigger { slot, ..Trigger::default() }));
        assert_eq!(matches!(report, Err(Refusal::Report(Fault::TooLong { .. }))), slot >= 17);
        assert!(packer.live_records() <= MAX_RECORDS + 100);
    }
}

#[test]
fn the_host_refuses_a_build_that_no_core_can_have() {
    use ports::Build;
    // Its period does not fit the table word that would carry it.
    let mut config = Config::new(Codebook::SemiStatic);
    config.cells[0].tdd_ul_symbols = [vec![0; 2047], vec![14]].concat();
    for (key, build) in [
        ("cells", Build { cells: 17, ..Build::NAMED }),
        ("processes", Build { processes: 12, ..Build::NAMED }),
        ("records", Build { records: 0, ..Build::NAMED }),
        ("tdra_rows", Build { tdra_rows: 128, ..Build::NAMED }),
        ("occasion_words", Build { occasion_words: 1 << 20, ..Build::NAMED }),
        ("tdd_period", Build { tdd_period: 2048, ..Build::NAMED }),
    ] {
        assert_eq!(host::Host::new(&config, &build).unwrap_err().key(), key);
    }
}
