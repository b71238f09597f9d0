//! Jobs that the core must answer with flags: damaged packets, a full store, and reports that cannot be built.

use nr_models::harq::ports::{self, Build, Table, cell, head, pdsch, schedule, section, settings, status, type1_cell};
use nr_models::harq::{Codebook, Config, Dci, Event, Format, Sps, Tb, Trigger};
use nr_models::tdra::TdraEntry;
use nr_models::word::Field;
use rand::Rng as _;

use super::configs::{self, pick};
use super::exchange::{self, Answer, Dialogue, Exchange};
use super::{Kind, extreme, random_case};
use crate::Rng;
use crate::sim::Job;

/// What is done to one packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Damage {
    UnknownKind,
    EarlyTlast,
    LateTlast,
    /// A cell, row, process, TB count or CBG count beyond the configuration.
    EventOutOfRange,
    /// An address or size beyond the build, or a table that is missing.
    BadTable,
}

impl Damage {
    pub(super) const ALL: [Self; 5] =
        [Self::UnknownKind, Self::EarlyTlast, Self::LateTlast, Self::EventOutOfRange, Self::BadTable];

    pub(super) fn bin(&self) -> String {
        format!("bad packet {self:?}")
    }
}

pub(super) fn job(build: &Build, rng: &mut Rng) -> Job {
    if rng.random_ratio(1, 10) {
        let extra = rng.random_range(0..3);
        return overflow(build, extra, rng).into_job();
    }
    if rng.random_ratio(1, 6) {
        return around_the_longest_report(build, rng).into_job();
    }
    if rng.random_ratio(1, 3) {
        return unbuildable_reports(build, rng).into_job();
    }
    // A job is a series of short configurations, each of which must bring the core back.
    let damages = [(); 3].map(|()| pick(rng, &Damage::ALL));
    let mut job = exchange::job(damages.iter().flat_map(|&damage| damaged(build, damage, rng)));
    damages.iter().for_each(|damage| job.hit(damage.bin()));
    job
}

pub(super) fn report(slot: u64) -> Event {
    let mut trigger = Trigger::default();
    trigger.slot = slot;
    Event::Report(trigger)
}

/// A Type-2 report of 1707 or 1708 bits, then one of 1705 or 1706, from 35 records at most.
fn around_the_longest_report(build: &Build, rng: &mut Rng) -> Dialogue {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![0, 7]);
    let cell = &mut config.cells[0];
    (cell.nrof_harq_processes, cell.max_nrof_code_words) = (2, 2);
    cell.tdra.insert(0, (0..8).map(|k0| TdraEntry { k0, start_symbol: 2, length: 12 }).collect());
    let mut events = Vec::new();
    for (slot, sps_bits) in [(0, rng.random_range(3..=4)), (8, rng.random_range(1..=2))] {
        // Each DCI takes four positions: 26 of them give 1664 bits with row 0, and 5 give 40 with row 1.
        for row in [[0; 26].as_slice(), &[1; 5]].concat() {
            let mut dci = Dci::default();
            (dci.slot, dci.tdra, dci.harq_feedback_timing, dci.counter_dai) = (slot, row, row, Some(3));
            dci.pdsch = extreme::decode(&config, &dci, 0.7, rng);
            events.push(Event::Dci(dci));
        }
        let mut sps = Sps::default();
        (sps.slot, sps.tdra, sps.k1, sps.ack) = (slot, 1, 7, 1);
        events.extend(vec![Event::Sps(sps); sps_bits]);
        events.push(report(slot + 7));
    }
    Dialogue::new(&config, &events, build).expect("every build has room for one small cell")
}

/// Fills the store with `extra` DCIs more than it holds, then asks for their report and a later one.
pub(super) fn overflow(build: &Build, extra: usize, rng: &mut Rng) -> Dialogue {
    let dci = |index: usize| {
        let mut dci = Dci::default();
        (dci.format, dci.counter_dai) = (Format::Fallback, Some(index % 4));
        dci.pdsch = vec![vec![Tb { ack: rng.random_range(0..2), ..Tb::default() }]];
        Event::Dci(dci)
    };
    let events: Vec<Event> = (0..build.records + extra).map(dci).chain([1, 2].map(report)).collect();
    let mut config = Config::new(Codebook::Dynamic);
    config.cells[0].nrof_harq_processes = 2;
    Dialogue::new(&config, &events, build).expect("every build has room for one small cell")
}

/// Arbitrary events, with a report that gets one flag chosen beforehand, if a short search finds one.
fn unbuildable_reports(build: &Build, rng: &mut Rng) -> Dialogue {
    let (flag, kind, burst) = pick(
        rng,
        &[
            (status::TOO_LONG, None, build.records / 3),
            (status::BAD_OCCASION, Some(Kind::Type1), 0),
            (status::BAD_TOTAL_DAI, Some(Kind::Type2), 0),
            (status::EARLY_TYPE3, Some(Kind::Type3), 0),
        ],
    );
    let mut attempts = 0..60;
    loop {
        let kind = kind.unwrap_or_else(|| pick(rng, &Kind::ALL));
        let config = configs::random(build, kind, true, rng);
        let events = extreme::events_of_size(&config, if burst > 0 { 4 } else { 15 }, burst, rng);
        let dialogue = Dialogue::new(&config, &events, build).expect("the configuration fits");
        let mut answers = dialogue.exchanges.iter().filter_map(|exchange| exchange.answer.as_ref());
        if answers.any(|answer| answer.flags == [flag]) || attempts.next().is_none() {
            return dialogue;
        }
    }
}

/// A valid dialogue with one packet damaged. That packet, and each report after it, is answered with flags.
fn damaged(build: &Build, damage: Damage, rng: &mut Rng) -> Vec<Exchange> {
    loop {
        let case = random_case(build, pick(rng, &Kind::ALL), rng);
        let events = &case.events[..case.events.len().min(8)];
        let mut exchanges = Dialogue::new(&case.config, events, build).expect("the case fits").exchanges;
        let at = if damage == Damage::BadTable { 0 } else { rng.random_range(0..exchanges.len()) };
        let packet = &mut exchanges[at].packet;
        let done = match damage {
            // The first table packet stays one, since the job must not depend on what the core held before.
            Damage::UnknownKind => at > 0 && set(&mut packet[0], head::KIND, unknown_kind(rng)),
            Damage::EarlyTlast => {
                let shortest = if at == 0 { 2 } else { 1 };
                let can = packet.len() > shortest;
                packet.truncate(rng.random_range(shortest..packet.len().max(shortest + 1)));
                can
            }
            Damage::LateTlast => {
                packet.extend((0..rng.random_range(1..4)).map(|_| rng.random::<u32>()));
                true
            }
            Damage::EventOutOfRange => break_event(&case.config, packet, rng),
            Damage::BadTable => break_tables(build, packet, rng),
        };
        if done {
            let flags = Answer::flags(&[status::BAD_PACKET, status::NO_TABLES][..if at == 0 { 2 } else { 1 }]);
            for (index, exchange) in exchanges.iter_mut().enumerate().skip(at) {
                exchange.answer = (index == at || exchange.answer.is_some()).then(|| flags.clone());
            }
            return exchanges;
        }
    }
}

fn unknown_kind(rng: &mut Rng) -> usize {
    let (known, high_bit) = (rng.random_range(1..=ports::Kind::Tick as usize), 8 << rng.random_range(0..5));
    pick(rng, &[0, 6, 7, known | high_bit, known | high_bit])
}

/// Sets a field, if it can hold the value.
fn set(word: &mut u32, field: Field, value: usize) -> bool {
    let fits = field.holds(value as i64);
    if fits {
        field.put(std::slice::from_mut(word), value as i64);
    }
    fits
}

fn break_event(config: &Config, packet: &mut [u32], rng: &mut Rng) -> bool {
    let kind = head::KIND.get(packet);
    if kind != ports::Kind::Dci as i64 && kind != ports::Kind::Sps as i64 {
        return false;
    }
    let serving = &config.cells[schedule::CELL.get(&packet[1..]) as usize];
    let result = packet.len() - 1;
    let (word, field, least) = pick(
        rng,
        &[
            (1, schedule::CELL, config.cells.len()),
            (1, schedule::ROW, serving.tdra.len()),
            (1, schedule::PROCESS, serving.nrof_harq_processes),
            (result, pdsch::TBS, serving.max_nrof_code_words + 1),
            (result, pdsch::CBGS_0, serving.max_code_block_groups + 1),
            (result, pdsch::CBGS_1, serving.max_code_block_groups + 1),
        ],
    );
    word != 2 && set(&mut packet[word], field, least + (rng.random_range(0..64) >> rng.random_range(0..10)))
}

fn break_tables(build: &Build, packet: &mut Vec<u32>, rng: &mut Rng) -> bool {
    let run_of = |at: usize| section::LAST_WORD.get(&packet[at..]) as usize + 1;
    let sections: Vec<usize> =
        std::iter::successors(Some(1), |&at| Some(at + 1 + run_of(at)).filter(|&next| next + 1 < packet.len()))
            .collect();
    let at = pick(rng, &sections);
    let (run, table) = (run_of(at), Table::ALL[section::TABLE.get(&packet[at..]) as usize]);
    match (rng.random_range(0..5), table) {
        (0, _) => set(&mut packet[at], section::ADDRESS, build.addresses(table) + 1 - run),
        (1, Table::K1) => set(&mut packet[at], section::TABLE, rng.random_range(Table::ALL.len()..16)),
        (2, Table::Settings | Table::Widths | Table::K1 | Table::Cell | Table::Type3Options) => {
            packet.drain(at..=at + run).count() > 0
        }
        (_, Table::Settings) => set(&mut packet[at + 1], settings::LAST_CELL, build.cells),
        (3, Table::Cell) => set(&mut packet[at + run], cell::LAST_PROCESS, build.processes),
        (_, Table::Cell) => set(&mut packet[at + run], cell::LAST_ROW, build.tdra_rows),
        (_, Table::Type1Cell) => set(&mut packet[at + run], type1_cell::PERIOD, build.tdd_period + 1),
        _ => false,
    }
}
