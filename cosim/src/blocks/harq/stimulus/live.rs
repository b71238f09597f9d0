//! Turns events that carry their results into those of a running UE: late results, queries, and reports asked for early.

use nr_models::harq::{Config, Dci, Decoded, DecodedTb, Event, PENDING, Packer, Refusal, Sps, Tb, Trigger};
use nr_testbench::Rng;
use rand::Rng as _;

use super::fields::Fields;
use crate::blocks::draw::pick;

/// Makes `tb` pending, and gives the result that it had.
pub(crate) fn take_result(tb: &mut Tb) -> DecodedTb {
    let result = tb.clone().into();
    tb.ack = PENDING;
    tb.cbg = None;
    result
}

pub(crate) fn result(slot: u64, cell: usize, process: usize, tbs: Vec<DecodedTb>) -> Event {
    let mut result = Decoded::default();
    result.slot = slot;
    result.cell = cell;
    result.harq_process = process;
    result.tbs = tbs;
    Event::Result(result)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Before,
    InPlace,
    After,
}

struct Rewriter<'a> {
    fields: Fields<'a>,
    original: &'a [Event],
    /// The share of the PDSCHs that are pending, and how many events later their results come at most.
    pending: f64,
    delay: usize,
    /// Each new event, with the original one that it stands at.
    placed: Vec<((usize, Side), Event)>,
}

/// `events` rewritten. Each new one is valid, but a result may be lost, stray, or of the wrong shape.
pub(crate) fn events(config: &Config, events: &[Event], rng: &mut Rng) -> Vec<Event> {
    let (pending, delay) = (pick(rng, &[0.2, 0.7, 1.0]), pick(rng, &[0, 2, 8, 40]));
    let mut rewriter =
        Rewriter { fields: Fields::new(config, rng), original: events, pending, delay, placed: Vec::new() };
    for (at, mut event) in events.iter().cloned().enumerate() {
        match &mut event {
            Event::Dci(dci) => rewriter.dci(at, dci, rng),
            Event::Sps(sps) if rng.random_bool(pending) => {
                let decoded = Tb::new(std::mem::replace(&mut sps.ack, PENDING)).into();
                rewriter.send_result(at, sps.cell, sps.harq_process, vec![decoded], rng);
            }
            Event::Report(trigger) => match rng.random_range(0..6) {
                0 | 1 => rewriter.ask_early(at, trigger, Event::Query, rng),
                2 => {
                    rewriter.ask_early(at, trigger, Event::Report, rng);
                    continue;
                }
                _ => {}
            },
            _ => {}
        }
        rewriter.placed.push(((at, Side::InPlace), event));
    }
    rewriter.placed.sort_by_key(|&(place, _)| place);
    let mut packer = Packer::new(config).expect("the configuration is valid");
    let placed = rewriter.placed.into_iter().map(|(_, event)| event);
    placed.filter(|event| !matches!(packer.push(event), Err(Refusal::Event(_)))).collect()
}

impl Rewriter<'_> {
    fn dci(&mut self, at: usize, dci: &mut Dci, rng: &mut Rng) {
        dci.tag = if rng.random_ratio(3, 4) { rng.random_range(0..2048) } else { 0 };
        let count = self.fields.config.cells[dci.cell].nrof_harq_processes;
        for (tbs, process) in dci.pdsch.iter_mut().filter(|tbs| !tbs.is_empty()).zip(dci.harq_process..) {
            if rng.random_bool(self.pending) {
                let known = rng.random_ratio(1, 8).then(|| rng.random_range(0..2)).filter(|_| tbs.len() == 2);
                let decode = |(t, tb): (_, &mut Tb)| if known == Some(t) { tb.clone().into() } else { take_result(tb) };
                self.send_result(at, dci.cell, process % count, tbs.iter_mut().enumerate().map(decode).collect(), rng);
            }
        }
        if dci.sps_release {
            dci.sps_config_index = Some(rng.random_range(0..8));
            self.released_sps(at, dci, rng);
        }
    }

    fn send_result(&mut self, at: usize, cell: usize, process: usize, mut tbs: Vec<DecodedTb>, rng: &mut Rng) {
        let most_cbgs = self.fields.config.cells[cell].max_code_block_groups;
        match rng.random_range(0..40) {
            0 => tbs.resize(3 - tbs.len(), tbs[0].clone()),
            1 => tbs[0].cbg = None,
            2 => tbs.last_mut().expect("a PDSCH has a TB").cbg = None,
            3..12 if most_cbgs > 0 => drop(tbs[0].cbg.get_or_insert("1".into())),
            _ => {}
        }
        // It is lost, or comes once, or twice.
        for _ in 0..pick(rng, &[0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2]) {
            let after = (at + rng.random_range(0..=self.delay)).min(self.original.len() - 1);
            self.placed.push(((after, Side::After), result(self.original[after].slot(), cell, process, tbs.clone())));
        }
    }

    /// An SPS PDSCH in the slot of the release `dci`: mostly of its configuration and for its PUCCH.
    fn released_sps(&mut self, at: usize, dci: &Dci, rng: &mut Rng) {
        // One would keep every later DCI with the non-numeric K1 out of the case.
        let has_non_numeric = self.fields.config.dl_data_to_ul_ack.iter().flatten().any(|&k1| k1 < 0);
        let Some(k1) = self.fields.k1(dci).filter(|_| !has_non_numeric) else { return };
        let mut sps: Sps = self.fields.sps(dci.cell, rng);
        (sps.slot, sps.tdra, sps.k1) = (dci.slot, dci.tdra, k1);
        match rng.random_range(0..6) {
            0 => {}
            1 => (sps.sps_config_index, sps.k1) = (dci.sps_config_index.unwrap_or(0), k1 ^ 1 << rng.random_range(0..7)),
            _ => sps.sps_config_index = dci.sps_config_index.unwrap_or(0),
        }
        let in_occasion =
            |event: &&Event| matches!(event, Event::Dci(its) if (its.slot, its.symbol) == (dci.slot, dci.symbol));
        let place = match rng.random() {
            true => (at - self.original[..at].iter().rev().take_while(in_occasion).count(), Side::Before),
            false => (at + self.original[at + 1..].iter().take_while(in_occasion).count(), Side::After),
        };
        self.placed.push((place, Event::Sps(sps)));
    }

    /// Asks for the report of `trigger` at the start of a recent slot, or just before it.
    fn ask_early(&mut self, at: usize, trigger: &Trigger, kind: fn(Trigger) -> Event, rng: &mut Rng) {
        let recent =
            self.original[at.saturating_sub(rng.random_range(0..4))].slot().max(trigger.slot.saturating_sub(255));
        let before = self.original.partition_point(|event| event.slot() < recent);
        let before = if recent == trigger.slot { at } else { before };
        let earliest = before.checked_sub(1).map_or(0, |previous| self.original[previous].slot());
        let mut early = trigger.clone();
        early.slot = pick(rng, &[recent, earliest.max(trigger.slot.saturating_sub(255))]);
        early.ahead = (trigger.slot - early.slot) as usize;
        self.placed.push(((before, Side::Before), kind(early)));
    }
}
