//! Damaged packets.

use std::ops::Range;

use nr_models::harq::Config;
use nr_models::harq::host::Packet;
use nr_models::harq::ports::{
    self, Build, Table, cell, feedback, head, pdsch, result, schedule, section, settings, status, trigger, type1_cell,
};
use nr_models::word::{Field, Layout};
use nr_testbench::{Job, Rng};
use rand::Rng as _;
use rand::seq::SliceRandom;

use crate::blocks::draw::{just_above, pick};
use crate::blocks::harq::beats::{self, Dialogue};
use crate::blocks::harq::coverage::{Damage, flag_bin};
use crate::blocks::harq::stimulus::configs::{self, Kind};
use crate::blocks::harq::stimulus::{extreme, live};

/// A series of short dialogues, each of whose table packets must bring the core back.
pub(super) fn job(build: &Build, rng: &mut Rng) -> Job {
    // These two have the most ways to go wrong.
    let choices = [Damage::ALL.as_slice(), &[Damage::BadTable; 5], &[Damage::EventOutOfRange; 3]].concat();
    let damages: Vec<Damage> = (0..rng.random_range(1..=32)).map(|_| pick(rng, &choices)).collect();
    let mut job = Job::new(&ports::interface());
    for damage in damages {
        let part = beats::job(build, &damaged(build, damage, rng));
        let is_harmless = matches!(damage, Damage::IgnoredBits | Damage::ResultOutOfRange);
        assert_eq!(part.bins.contains(&flag_bin(&status::BAD_PACKET)), !is_harmless, "{}", damage.bin());
        job.append(part);
        job.hit(damage.bin());
    }
    job
}

/// A valid dialogue with one packet damaged.
fn damaged(build: &Build, damage: Damage, rng: &mut Rng) -> Vec<Packet> {
    loop {
        let config = configs::random(build, pick(rng, &Kind::ALL), true, rng);
        let mut events = extreme::events(&config, if damage == Damage::IgnoredBits { 20 } else { 2 }, rng);
        if rng.random() {
            events = live::events(&config, &events, rng);
        }
        let mut packets = Dialogue::new(&config, &events, build).expect("the configuration fits").packets;
        let at = if damage == Damage::BadTable { 0 } else { rng.random_range(0..packets.len()) };
        // A core whose store is full does not look at the packet.
        if events.len() > build.records && damage != Damage::IgnoredBits {
            continue;
        }
        let packet = &mut packets[at];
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
            Damage::EventOutOfRange => break_event(&config, packet, rng),
            Damage::ResultOutOfRange => {
                let mut stray = packets[at].clone();
                let can = break_result(&config, &mut stray, rng);
                packets.insert(at, stray);
                can
            }
            Damage::BadTable => break_tables(build, packet, rng),
            Damage::IgnoredBits => {
                packets.iter_mut().for_each(|packet| fill_ignored_bits(packet, rng));
                return packets;
            }
        };
        if done {
            if damage == Damage::UnknownKind {
                // Each further one is answered too, which a packet of a known kind would not be.
                packets.extend((0..12).map(|_| {
                    let mut packet: Vec<u32> = (0..rng.random_range(1..4)).map(|_| rng.random()).collect();
                    set(&mut packet[0], head::KIND, unknown_kind(rng));
                    packet
                }));
            }
            return packets;
        }
    }
}

fn unknown_kind(rng: &mut Rng) -> usize {
    let (low_bits, high_bit) = (pick(rng, &[0, 8, 9, 13, 14, 15]), 16 << rng.random_range(0..4));
    if rng.random() { low_bits } else { rng.random_range(1..=12) | high_bit }
}

fn is(packet: &[u32], kind: ports::Kind) -> bool {
    head::KIND.get(packet) == kind as i64
}

/// Sets a field, if it can hold the value.
fn set(word: &mut u32, field: Field, value: usize) -> bool {
    let fits = field.holds(value as i64);
    if fits {
        field.put(std::slice::from_mut(word), value as i64);
    }
    fits
}

/// Sets a field to more than `limit`, if it can hold that.
fn exceed(word: &mut u32, field: Field, limit: usize, rng: &mut Rng) -> bool {
    let highest = (1 << field.width) - 1;
    limit < highest && set(word, field, just_above(limit, highest, rng))
}

/// Puts noise into the reserved bits of `word`, and into the fields that are `unused`.
fn fill(word: &mut u32, layout: &Layout, unused: &[Field], rng: &mut Rng) {
    let mut noisy = [rng.random()];
    let kept = layout.fields.iter().filter(|field| !unused.contains(field));
    kept.for_each(|field| field.put(&mut noisy, field.get(&[*word])));
    *word = noisy[0];
}

fn fill_ignored_bits(packet: &mut [u32], rng: &mut Rng) {
    let is_plain = head::KIND.get(packet) <= ports::Kind::Tick as i64;
    let extended = [feedback::NAMES_SPS, feedback::SPS_INDEX, feedback::TAG, pdsch::PENDING, trigger::AHEAD];
    let extended = if is_plain { &extended[..] } else { &[] };
    if is(packet, ports::Kind::Tables) || is(packet, ports::Kind::Result) {
        fill(&mut packet[0], &head::LAYOUT, &[head::SLOT], rng);
    } else if let [_, request] = packet {
        let no_dai = if trigger::HAS_UL_DAI.get(&[*request]) == 0 { 2 } else { 0 };
        let unused = [&[trigger::UL_DAI_0, trigger::UL_DAI_1][..no_dai], extended].concat();
        fill(request, &trigger::LAYOUT, &unused, rng);
    } else if let [_, _, dci_fields, results @ ..] = packet {
        fill(dci_fields, &feedback::LAYOUT, extended, rng);
        for word in results {
            // The results of the TBs that did not come.
            let absent = 3 & 3 << pdsch::TBS.get(&[*word]);
            for field in [pdsch::ACK, pdsch::NDI] {
                set(word, field, (field.get(&[*word]) | rng.random_range(0..4) & absent) as usize);
            }
            fill(
                word,
                &pdsch::LAYOUT,
                &[&[pdsch::CBG_1, pdsch::CBG_0][..absent.count_ones() as usize], extended].concat(),
                rng,
            );
        }
    }
}

fn break_event(config: &Config, packet: &mut [u32], rng: &mut Rng) -> bool {
    let kinds = [ports::Kind::Dci, ports::Kind::Sps, ports::Kind::ExtendedDci, ports::Kind::ExtendedSps];
    if !kinds.into_iter().any(|kind| is(packet, kind)) {
        return false;
    }
    let serving = &config.cells[schedule::CELL.get(&packet[1..]) as usize];
    let result = rng.random_range(3.min(packet.len() - 1)..packet.len());
    let (word, field, limit) = pick(
        rng,
        &[
            (1, schedule::CELL, config.cells.len() - 1),
            (1, schedule::ROW, serving.tdra.len() - 1),
            (1, schedule::PROCESS, serving.nrof_harq_processes - 1),
            (result, pdsch::TBS, serving.max_nrof_code_words),
            (result, pdsch::CBGS_0, serving.max_code_block_groups),
            (result, pdsch::CBGS_1, serving.max_code_block_groups),
        ],
    );
    word != 2 && exceed(&mut packet[word], field, limit, rng)
}

fn break_result(config: &Config, packet: &mut [u32], rng: &mut Rng) -> bool {
    if !is(packet, ports::Kind::Result) {
        return false;
    }
    let processes = config.cells[result::CELL.get(&packet[1..]) as usize].nrof_harq_processes;
    match rng.random_range(0..3) {
        0 => exceed(&mut packet[1], result::CELL, config.cells.len() - 1, rng),
        1 => exceed(&mut packet[1], result::PROCESS, processes - 1, rng),
        _ => set(&mut packet[1], result::TBS, pick(rng, &[0, 3])),
    }
}

/// The words of each section of a table packet, without the one that ends it.
fn sections(packet: &[u32]) -> Vec<Range<usize>> {
    let from =
        |at: usize| Some(at..at + section::LAST_WORD.get(&packet[at..]) as usize + 2).filter(|_| at + 1 < packet.len());
    std::iter::successors(from(1), |before| from(before.end)).collect()
}

/// Puts the sections in any order, with the short ones split into single words.
pub(super) fn shuffle_tables(packet: &mut Vec<u32>, rng: &mut Rng) {
    let mut pieces = Vec::new();
    for words in sections(packet).into_iter().map(|range| &packet[range]) {
        let run = if words.len() > 17 { words.len() - 1 } else { 1 };
        for (index, run) in words[1..].chunks(run).enumerate() {
            let mut header = words[0];
            set(&mut header, section::ADDRESS, section::ADDRESS.get(words) as usize + index);
            set(&mut header, section::LAST_WORD, run.len() - 1);
            pieces.push([&[header], run].concat());
        }
    }
    pieces.shuffle(rng);
    packet.splice(1..packet.len() - 1, pieces.concat());
}

fn break_tables(build: &Build, packet: &mut Vec<u32>, rng: &mut Rng) -> bool {
    let (table, mut own) = (pick(rng, &Table::ALL[1..]), sections(packet));
    own.retain(|words| section::TABLE.get(&packet[words.start..]) == table as i64);
    // A section of one word, to be loaded after the good ones.
    let (mut header, mut word) = (0, 0);
    set(&mut header, section::TABLE, table as usize);
    let is_bad = match (rng.random_range(0..8), own.last()) {
        (0, Some(_)) if table < Table::Type1Cell => {
            own.into_iter().rev().for_each(|words| drop(packet.drain(words)));
            return true;
        }
        (1, Some(words)) => {
            return set(&mut packet[words.start], section::ADDRESS, build.addresses(table) + 2 - words.len());
        }
        (2, _) => exceed(&mut header, section::TABLE, Table::ALL.len() - 1, rng),
        (3..5, _) => exceed(&mut header, section::ADDRESS, build.addresses(table) - 1, rng),
        _ => {
            let sizes = [
                (Table::Settings, settings::LAST_CELL, build.cells - 1),
                (Table::Cell, cell::LAST_PROCESS, build.processes - 1),
                (Table::Cell, cell::LAST_ROW, build.tdra_rows - 1),
                (Table::Type1Cell, type1_cell::PERIOD, build.tdd_period),
            ];
            let (table, field, limit) = pick(rng, &sizes);
            set(&mut header, section::TABLE, table as usize) && exceed(&mut word, field, limit, rng)
        }
    };
    let end = packet.len() - 1;
    packet.splice(end..end, [header, word]);
    is_bad
}
