//! Jobs that the core must answer with flags: damaged packets, a full store, and reports that cannot be built.

mod damage;

use nr_models::harq::ports::{Build, result, status};
use nr_models::harq::{Codebook, Config, Dci, Event, Format, PENDING, Sps, Tb, Trigger};
use nr_models::tdra::TdraEntry;
use nr_testbench::{Job, Rng};
use rand::Rng as _;

use super::beats::{self, Dialogue, flags};
use super::coverage::MISFIT;
use super::stimulus::configs::{self, Kind};
use super::stimulus::crowded::{self, Aim};
use super::stimulus::{extreme, fields, live};
use crate::blocks::draw::pick;

pub(super) fn job(build: &Build, rng: &mut Rng) -> Job {
    let mut job = damage::job(build, rng);
    let dialogue = match rng.random_range(0..15) {
        0 => overflow(build, rng.random_range(1..3), rng),
        1 | 2 => full_store(build, rng),
        3 | 4 => around_the_longest_report(build, rng),
        5 => unbuildable_reports(build, rng),
        14 => arbitrary(build, pick(rng, &Kind::ALL), |dialogue| dialogue.bins.contains(MISFIT), rng),
        6 | 7 => crowded_reports(build, pick(rng, &[Kind::Type2, Kind::Enhanced]), Aim::TooLong, rng),
        8..11 => crowded_reports(build, Kind::Type1, Aim::Clashing, rng),
        _ => crowded_reports(build, pick(rng, &[Kind::Type2, Kind::Enhanced, Kind::Type3]), Aim::Clashing, rng),
    };
    job.append(dialogue.into_job());
    job.append(wrong_cbg_count(build, rng));
    job
}

/// A report after a result in which one of two TBs has no CBGs, or more than its cell.
pub(super) fn wrong_cbg_count(build: &Build, rng: &mut Rng) -> Job {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![1]);
    let cell = &mut config.cells[0];
    (cell.nrof_harq_processes, cell.max_nrof_code_words, cell.max_code_block_groups) = (2, 2, 2);
    let (mut dci, mut passed) = (Dci::default(), Tb::new(1));
    dci.pdsch = vec![vec![Tb::new(PENDING); 2]];
    passed.cbg = Some("11".into());
    let events = [Event::Dci(dci), live::result(0, 0, 0, vec![passed.into(); 2]), report(1)];
    let mut packets = Dialogue::new(&config, &events, build).expect("every build has room for one small cell").packets;
    // Those above 3 would be allowed if one of their bits were lost.
    let counts = [0, 0, 0, 3, 3, 5, 6, 9, 10];
    let field = pick(rng, &[result::CBGS_0, result::CBGS_1]);
    field.put(&mut packets[2][1..], pick(rng, &counts).min((1 << field.width) - 1));
    beats::job(build, &packets)
}

/// They come after tables in another order than the host's, which must make no difference.
fn crowded_reports(build: &Build, kind: Kind, aim: Aim, rng: &mut Rng) -> Dialogue {
    let config = configs::crowded(build, kind, if kind == Kind::Type1 { 12 } else { 1 }, rng);
    let events = crowded::events(&config, build.records, aim, rng);
    let mut dialogue = Dialogue::new(&config, &events, build).expect("the configuration fits");
    damage::shuffle_tables(&mut dialogue.packets[0], rng);
    dialogue
}

pub(super) fn report(slot: u64) -> Event {
    let mut trigger = Trigger::default();
    trigger.slot = slot;
    Event::Report(trigger)
}

/// A Type-2 report of 1707 or 1708 bits, then one of 1705 or 1706. With few records, DCIs are missed.
fn around_the_longest_report(build: &Build, rng: &mut Rng) -> Dialogue {
    let mut config = Config::new(Codebook::Dynamic);
    config.dl_data_to_ul_ack = Some(vec![0, 7]);
    let cell = &mut config.cells[0];
    cell.nrof_harq_processes = 2;
    cell.max_nrof_code_words = 2;
    cell.tdra.insert(0, (0..8).map(|k0| TdraEntry::new(k0, 2, 12)).collect());
    let (mut events, step) = (Vec::new(), if build.records < 256 { 4 } else { 1 });
    for (slot, sps_bits) in [(0, rng.random_range(3..=4)), (8, rng.random_range(1..=2))] {
        // 104 positions of row 0 give 1664 bits, and 20 of row 1 give 40.
        let positions =
            [(0, 104), (1, 20)].map(|(row, count)| (step - 1..count).step_by(step).map(move |at| (row, at)));
        for (row, position) in positions.into_iter().flatten() {
            let mut dci = Dci::default();
            dci.slot = slot;
            dci.tdra = row;
            dci.harq_feedback_timing = row;
            dci.counter_dai = Some(position % 4);
            dci.pdsch = fields::decode(&config, &dci, 0.7, rng);
            events.push(Event::Dci(dci));
        }
        let mut sps = Sps::default();
        sps.slot = slot;
        sps.tdra = 1;
        sps.k1 = 7;
        sps.ack = 1;
        events.extend(vec![Event::Sps(sps); sps_bits]);
        events.push(report(slot + 7));
    }
    Dialogue::new(&config, &events, build).expect("every build has room for one small cell")
}

/// Fills the store with `extra` DCIs more than it holds, then asks for their report and a later one.
pub(super) fn overflow(build: &Build, extra: usize, rng: &mut Rng) -> Dialogue {
    let dci = |index: usize| {
        let mut dci = Dci::default();
        dci.format = Format::Fallback;
        dci.counter_dai = Some(index % 4);
        dci.pdsch = vec![vec![Tb::new(rng.random_range(0..2))]];
        Event::Dci(dci)
    };
    let events: Vec<Event> = (0..build.records + extra).map(dci).chain([1, 2].map(report)).collect();
    let mut config = Config::new(Codebook::Dynamic);
    config.cells[0].nrof_harq_processes = 2;
    Dialogue::new(&config, &events, build).expect("every build has room for one small cell")
}

/// The first of some `candidates` that is `wanted`, or else the last.
fn search(candidates: impl FnMut() -> Dialogue, wanted: impl Fn(&Dialogue) -> bool) -> Dialogue {
    let mut tries = std::iter::repeat_with(candidates).zip(1..);
    tries.find(|(dialogue, count)| *count == 40 || wanted(dialogue)).expect("the search has no end").0
}

/// Events with a report that gets one flag chosen beforehand.
fn unbuildable_reports(build: &Build, rng: &mut Rng) -> Dialogue {
    let (flag, kind) = pick(rng, &[(status::BAD_OCCASION, Kind::Type1), (status::BAD_TOTAL_DAI, Kind::Type2)]);
    arbitrary(build, kind, |dialogue| dialogue.answers.iter().any(|answer| flags(answer) == 1 << flag.lsb), rng)
}

/// Arbitrary events, with all that cannot be built or does not fit left in.
fn arbitrary(build: &Build, kind: Kind, wanted: impl Fn(&Dialogue) -> bool, rng: &mut Rng) -> Dialogue {
    let candidate = || {
        let config = configs::random(build, kind, true, rng);
        let events = live::events(&config, &extreme::events(&config, 30, rng), rng);
        Dialogue::new(&config, &events, build).expect("the configuration fits")
    };
    search(candidate, wanted)
}

/// Reports that are sent from a store with no record to spare.
fn full_store(build: &Build, rng: &mut Rng) -> Dialogue {
    let candidate = || {
        let config = configs::random(build, Kind::Type2, true, rng);
        let events = crowded::events(&config, build.records, Aim::Full, rng);
        Dialogue::new(&config, &events, build).expect("the configuration fits")
    };
    search(candidate, |dialogue| {
        dialogue.most_records == build.records && dialogue.answers.iter().all(|answer| flags(answer) == 0)
    })
}
