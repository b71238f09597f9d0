//! The UE's decoder and HARQ processes: when each result is there, and what a Type-3 report finds.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use nr_models::harq::{Config, Tb};
use nr_testbench::Rng;
use rand::Rng as _;

use super::layout::Processes;

/// The slot in which a result comes, unless it is lost.
pub(super) type Ready = Option<u64>;

/// What the UE knows in slot `n` of `tbs`: one without a result is one that failed throughout.
pub(super) fn known(tbs: &[Tb], ready: Ready, n: u64) -> Vec<Tb> {
    let mut tbs = tbs.to_vec();
    for tb in tbs.iter_mut().filter(|_| ready.is_none_or(|slot| slot > n)) {
        tb.ack = 0;
        tb.cbg = tb.cbg.as_ref().map(|bits| "0".repeat(bits.len()));
    }
    tbs
}

/// A PDSCH whose DCI the UE detected.
pub(super) struct Received {
    /// The monitoring occasion of its DCI.
    pub occasion: (u64, usize),
    pub cell: usize,
    pub process: usize,
    pub tbs: Vec<Tb>,
    pub ready: Ready,
    pub reported: bool,
}

pub(super) struct Decoder {
    /// The slots from a PDSCH to its result. Without them, each result comes with its DCI.
    delays: Option<RangeInclusive<u64>>,
    /// By cell and process, the times from a DCI to its result, in which the gNB does not use that process again.
    busy: HashMap<(usize, usize), Vec<RangeInclusive<u64>>>,
    pub received: Vec<Received>,
}

impl Decoder {
    pub(super) fn new(delays: Option<RangeInclusive<u64>>) -> Self {
        Self { delays, busy: HashMap::new(), received: Vec::new() }
    }

    pub(super) fn is_late(&self) -> bool {
        self.delays.is_some()
    }

    /// When the result of a PDSCH in `slot` comes.
    pub(super) fn ready(&self, slot: u64, rng: &mut Rng) -> Ready {
        let Some(delays) = self.delays.clone() else { return Some(slot) };
        rng.random_ratio(31, 32).then(|| slot + rng.random_range(delays))
    }

    /// Takes consecutive processes for PDSCHs that are scheduled in `slot`, from the first of `firsts` that is free.
    pub(super) fn reserve(
        &mut self,
        config: &Config,
        (cell, slot): (usize, u64),
        ready: &[Ready],
        mut firsts: impl Iterator<Item = usize>,
    ) -> Option<usize> {
        if !self.is_late() {
            return firsts.next();
        }
        let count = config.cells[cell].nrof_harq_processes;
        let times = |first: usize| {
            (first..).zip(ready).map(move |(p, ready)| ((cell, p % count), slot..=ready.unwrap_or(slot)))
        };
        let is_free = |(key, time): (_, RangeInclusive<u64>)| {
            self.busy
                .get(&key)
                .into_iter()
                .flatten()
                .all(|other| other.end() < time.start() || time.end() < other.start())
        };
        let first = firsts.find(|&first| ready.len() <= count && times(first).all(is_free))?;
        times(first).for_each(|(key, time)| self.busy.entry(key).or_default().push(time));
        Some(first)
    }

    /// What each process holds in slot `n`. `received` must be in the order of its occasions.
    pub(super) fn processes(&self, config: &Config, n: u64) -> Processes {
        let mut held: Processes =
            config.cells.iter().map(|cell| vec![Default::default(); cell.nrof_harq_processes]).collect();
        for pdsch in self.received.iter().take_while(|pdsch| pdsch.occasion.0 <= n) {
            held[pdsch.cell][pdsch.process] = (known(&pdsch.tbs, pdsch.ready, n), pdsch.reported);
        }
        held
    }

    /// Notes that a report in slot `n` had the PDSCHs that are `carried`, as far as their results were there.
    pub(super) fn mark(&mut self, n: u64, carried: impl Fn(&Received) -> bool) {
        for pdsch in self.received.iter_mut().filter(|pdsch| pdsch.ready.is_some_and(|slot| slot <= n)) {
            pdsch.reported |= carried(pdsch);
        }
    }
}
