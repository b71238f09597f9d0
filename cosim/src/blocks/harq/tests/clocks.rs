//! Latency and rate in exact clocks. `docs/harq.md` quotes these figures.

use nr_models::harq::ports::{Build, status};
use nr_models::harq::{Codebook, Config, Dci, Event, MAX_REPORT_BITS, Sps, Tb, Type3Subset};

use super::super::beats::{INPUT, OUTPUT};
use super::super::stimulus::live::{result, take_result};
use super::{cell, dci, dialogue, report, run};

/// One slot at 960 kHz, at 245.76 MHz.
const SLOT: u64 = 3840;
const RECORDS: usize = Build::NAMED.records;

/// Clocks from the first word of the closing report packet to the last word of its answer, both included, and the
/// answer's `tuser`. The core has had time to take the events before.
fn latency(config: &Config, events: &[Event], records: usize) -> (u64, u32) {
    let dialogue = dialogue(config, events);
    assert_eq!(dialogue.most_records, records);
    let mut job = dialogue.into_job();
    let head = job.beats(INPUT).len() - 2;
    job.release(INPUT, head, 100_000);
    let trace = run(job);
    let (input, output) = (trace.stream(INPUT), trace.stream(OUTPUT));
    assert!(input.clocks[head - 1] + SLOT < input.clocks[head], "the core was still busy");
    (output.clocks.last().unwrap() - input.clocks[head] + 1, output.received.beat(0)[1])
}

/// The latency of the longest report from a full store.
fn worst(config: &Config, events: &[Event]) -> u64 {
    let (clocks, tuser) = latency(config, events, RECORDS);
    assert_eq!(status::LENGTH.get(&[tuser]), MAX_REPORT_BITS as i64);
    assert!(clocks <= SLOT);
    clocks
}

/// Type-1 with 1706 occasions of one bit, and DCIs that fill them all for a report in slot 64.
fn crowded_type1() -> (Config, Vec<Dci>) {
    let mut config = Config::new(Codebook::SemiStatic);
    config.dl_data_to_ul_ack = Some((0..8).map(|index| 1 + 8 * index).collect());
    config.cells = vec![cell(1, &[(8, 0), (8, 7)]); 13];
    config.cells.extend([cell(1, &[(4, 0)]), cell(1, &[(1, 0)]), cell(1, &[(1, 0)])]);
    config.cells.iter_mut().for_each(|cell| cell.multi_pdsch_per_slot = true);
    config.cells[15].tdd_ul_symbols = (0..64).map(|slot| if slot < 16 { 0 } else { 14 }).collect();
    let mut dcis = Vec::new();
    for (index, cell) in config.cells.iter().enumerate() {
        for (row, timing) in (0..cell.tdra.len()).flat_map(|row| (0..8).map(move |timing| (row, timing))) {
            let slot = 64 - 8 * timing - cell.tdra[row].len();
            dcis.extend((index < 15 || slot < 16).then(|| dci(&config, slot as u64, index, row, timing)));
        }
    }
    dcis.sort_by_key(|dci| dci.slot);
    (config, dcis)
}

fn with_report(dcis: Vec<Dci>, slot: u64) -> Vec<Event> {
    let mut events: Vec<Event> = dcis.into_iter().map(Event::Dci).collect();
    events.push(report(slot));
    events
}

/// The third walk takes a clock for each PDSCH that is due and one for each other record.
#[test]
fn the_worst_type1_report_takes_less_than_a_slot() {
    let (config, mut dcis) = crowded_type1();
    dcis.resize(RECORDS, dci(&config, 63, 0, 0, 7));
    assert_eq!(worst(&config, &with_report(dcis, 64)), 3215);
}

#[test]
fn a_type1_report_with_colliding_pdschs_is_given_up_in_time() {
    let (config, mut dcis) = crowded_type1();
    dcis.splice(..0, vec![dcis[0].clone(); RECORDS - dcis.len()]);
    let (clocks, tuser) = latency(&config, &with_report(dcis, 64), RECORDS);
    assert_eq!((clocks, status::BAD_OCCASION.get(&[tuser])), (3110, 1));
}

/// SPS bits on 16 cells add the rank step.
#[test]
fn the_worst_type2_reports_take_less_than_a_slot() {
    for (codebook, clocks) in [(Codebook::Dynamic, 1830), (Codebook::EnhancedDynamic, 1831)] {
        let mut config = Config::new(codebook);
        config.dl_data_to_ul_ack = Some(vec![1]);
        config.cells = vec![cell(2, &[(1, 0)]); 16];
        let mut sps = Sps::default();
        sps.cell = 15;
        sps.k1 = 1;
        sps.ack = 1;
        // 510 DCIs in 852 positions of two bits: each of the first 342 follows a missed one.
        let counted = |index: usize| {
            let mut dci = dci(&config, 0, 0, 0, 0);
            dci.counter_dai = Some((index + (index + 1).min(342)) % 4);
            dci.total_dai = Some(3);
            Event::Dci(dci)
        };
        let events: Vec<Event> =
            (0..RECORDS - 2).map(counted).chain(vec![Event::Sps(sps); 2]).chain([report(1)]).collect();
        assert_eq!(worst(&config, &events), clocks, "{codebook:?}");
    }
}

#[test]
fn the_worst_type3_report_takes_less_than_a_slot() {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![1]);
    config.cells = vec![cell(2, &[(1, 0)]); 16];
    config.cells[15].max_nrof_code_words = 1;
    // With NDIs: 411 processes of four bits, and 31 of two up to the very last.
    let chosen = format!("{:0>480}{:0>32}", "1".repeat(411), "1".repeat(31));
    let mut subset = Type3Subset::default();
    subset.ndi = true;
    subset.per_harq = Some((0..16).map(|cell| chosen[32 * cell..][..32].into()).collect());
    config.enh_type3_list = vec![subset];
    let on_process = |index: usize| {
        let mut dci = dci(&config, 0, index / 32, 0, 0);
        dci.harq_process = index % 32;
        dci.one_shot_request = Some(1);
        dci
    };
    assert_eq!(worst(&config, &with_report((0..RECORDS).map(on_process).collect(), 1)), 2205);
}

#[test]
fn an_ordinary_report_takes_a_small_part_of_a_slot() {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![1]);
    config.cells = vec![cell(2, &[(1, 0)]); 16];
    let counted = |cell| {
        let mut dci = dci(&config, 0, cell, 0, 0);
        dci.counter_dai = Some(cell % 4);
        dci.total_dai = Some(3);
        dci
    };
    assert_eq!(latency(&config, &with_report((0..16).map(counted).collect(), 1), 16), (107, 32));
}

/// Every slot brings 16 DCIs of 8 PDSCHs, 128 results and a report. K1 is as long as the store allows.
#[test]
fn sixteen_dcis_their_results_and_a_report_fit_in_every_slot() {
    const SLOTS: u64 = 100;
    let mut found = Vec::new();
    for (codebook, k1) in [(Codebook::SemiStatic, 24), (Codebook::Dynamic, 24), (Codebook::EnhancedDynamic, 22)] {
        let mut config = Config::new(codebook);
        config.dl_data_to_ul_ack = Some(vec![k1]);
        config.cells = vec![cell(2, &[(8, 0)]); 16];
        let mut dialogue = dialogue(&config, &[]);
        let mut job = dialogue.next_job();
        let mut results: Vec<Event> = Vec::new();
        for slot in 1..=SLOTS {
            for cell in 0..16 {
                let mut dci = dci(&config, slot, cell, 0, 0);
                dci.harq_process = slot as usize % 4 * 8;
                let decode = |tbs: &mut Vec<Tb>| tbs.iter_mut().map(take_result).collect();
                results.extend(
                    (dci.harq_process..).zip(&mut dci.pdsch).map(|(p, tbs)| result(slot + 3, cell, p, decode(tbs))),
                );
                if codebook != Codebook::SemiStatic {
                    dci.counter_dai = Some(cell % 4);
                    dci.total_dai = Some(3);
                }
                dci.nfi = (codebook == Codebook::EnhancedDynamic).then_some(slot as usize % 2);
                dialogue.push(&Event::Dci(dci));
            }
            results.extract_if(.., |result| result.slot() == slot).for_each(|result| dialogue.push(&result));
            dialogue.push(&report(slot));
            job.release(INPUT, job.beats(INPUT).len(), slot * SLOT);
            let part = dialogue.next_job();
            [INPUT, OUTPUT].into_iter().for_each(|stream| job.beats_mut(stream).append(part.beats(stream)));
        }
        let trace = run(job);
        let output = trace.stream(OUTPUT);
        let ends = (0..output.received.len()).filter(|&beat| output.received.is_last(beat));
        let used: Vec<u64> = ends.zip(1..).map(|(beat, slot)| output.clocks[beat] + 1 - slot * SLOT).collect();
        assert!(used.iter().all(|&clocks| clocks <= SLOT), "{codebook:?}: {used:?}");
        assert_eq!(used[40..], [used[40]; SLOTS as usize - 40], "{codebook:?} falls behind");
        found.push((dialogue.most_records, used[40]));
    }
    assert_eq!(found, [(512, 3725), (512, 3579), (496, 3491)]);
}
