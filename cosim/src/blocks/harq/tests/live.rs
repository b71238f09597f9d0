//! Laws of late results and of queries, and the words that the manual shows.

use nr_models::harq::host::{self, Host, NoReport};
use nr_models::harq::ports::{Build, status};
use nr_models::harq::{Config, Event, PENDING, Tb};
use nr_testbench::Rng;
use rand::SeedableRng;

use super::super::answers::Answers;
use super::super::beats::OUTPUT;
use super::super::malformed;
use super::super::stimulus::configs::Kind;
use super::super::stimulus::{EventSource, case_from};
use super::{dialogue, modelled, run};

/// Seeded cases of every codebook type, with the options from contributions.
fn cases() -> impl Iterator<Item = (Config, Vec<Event>)> {
    (0..400).map(|seed| {
        let case =
            case_from(EventSource::Extreme, &Build::NAMED, Kind::ALL[seed % 4], &mut Rng::seed_from_u64(seed as u64));
        (case.config, case.events)
    })
}

#[test]
fn a_query_tells_of_its_report_and_changes_none() {
    for (config, mut events) in cases() {
        events.retain(|event| !matches!(event, Event::Query(_)));
        let ask_first = |event: &Event| match event {
            Event::Report(trigger) => vec![Event::Query(trigger.clone()), event.clone()],
            _ => vec![event.clone()],
        };
        let asked = modelled(&config, &events.iter().flat_map(ask_first).collect::<Vec<_>>()).unwrap();
        for (pair, alone) in asked.chunks(2).zip(modelled(&config, &events).unwrap()) {
            assert_eq!((pair[0].forecast, &pair[1].bits), (alone.forecast, &alone.bits));
            let acks = alone.bits.iter().any(|bit| bit.value);
            assert!(alone.forecast.n_harq_ack.is_none_or(|n| n <= alone.bits.len() && (n > 0 || !acks)), "{alone}");
        }
    }
}

#[test]
fn a_lost_result_never_turns_a_nack_into_an_ack() {
    for (config, events) in cases() {
        let without: Vec<Event> = events.iter().filter(|event| !matches!(event, Event::Result(_))).cloned().collect();
        for (lost, whole) in modelled(&config, &without).unwrap().iter().zip(modelled(&config, &events).unwrap()) {
            assert_eq!(lost.bits.len(), whole.bits.len());
            // A PDSCH with one TB known is the exception: its result may overrule that TB, and renews it under Type-3.
            let gained = lost.bits.iter().zip(&whole.bits).any(|(lost, whole)| lost.value && !whole.value);
            assert!(!gained || has_half_known_pdsch(&events), "{lost}{whole}");
        }
    }
}

fn has_half_known_pdsch(events: &[Event]) -> bool {
    let is_half_known = |tbs: &Vec<Tb>| tbs.iter().filter(|tb| tb.ack == PENDING).count() * 2 == tbs.len().max(1);
    events.iter().any(|event| matches!(event, Event::Dci(dci) if dci.pdsch.iter().any(is_half_known)))
}

#[test]
fn a_result_with_a_wrong_count_of_cbgs_is_stray() {
    for seed in 0..24 {
        let job = malformed::wrong_cbg_count(&Build::NAMED, &mut Rng::seed_from_u64(seed));
        let answers = Answers::of_core(&run(job).stream(OUTPUT).received).unwrap();
        assert_eq!((answers.reports, answers.stray_result), (vec!["0000".into()], true));
    }
}

#[test]
fn a_forecast_is_not_taken_for_a_report_nor_the_reverse() {
    assert_eq!(host::decode(&[7], 32 | 1 << status::FORECAST.lsb), Err(NoReport::OtherKind));
    assert_eq!(host::decode_forecast(7, 32), Err(NoReport::OtherKind));
}

/// The page's table has the words of slot 14 of this case, and what the core answers.
#[test]
fn the_manual_shows_the_words_of_a_real_slot() {
    let case: serde_json::Value =
        serde_json::from_str(include_str!("../../../../../tests/cases/harq/live_960khz.json")).unwrap();
    let config: Config = serde_json::from_value(case["config"].clone()).unwrap();
    let events: Vec<Event> = serde_json::from_value(case["events"].clone()).unwrap();
    let (mut host, mut words) = (Host::new(&config, &Build::NAMED).unwrap(), Vec::new());
    let shown = events.partition_point(|event| event.slot() < 14)..events.partition_point(|event| event.slot() <= 14);
    for (index, event) in events[..shown.end].iter().enumerate() {
        let packets = [host.push(event).unwrap(), host.flush()].concat();
        words.extend(packets.concat().into_iter().filter(|_| shown.contains(&index)));
    }
    let trace = run(dialogue(&config, &events[..shown.end]).into_job());
    words.extend(trace.stream(OUTPUT).received.iter().flat_map(|beat| &beat[..2]));
    let page = include_str!("../../../../../docs/harq-firmware.md");
    let hex = |line: &str| u32::from_str_radix(line.split_once("| `0x")?.1.split_once('`')?.0, 16).ok();
    assert_eq!(page.lines().filter_map(hex).collect::<Vec<_>>(), words, "{words:08x?}");
}
