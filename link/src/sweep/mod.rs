//! A sweep over SNR: every point is decoded, slot by slot.

mod results;
mod search;
mod statistics;
#[cfg(test)]
mod tests;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

pub use results::{Curve, Point, Results};

use crate::coding::Mcs;
use crate::receiver::{Receiver, SlotOutcome};
use crate::{BATCH, Config, Link};
use search::{Measure, Request, Search, WIDEST, add_flanks};
use statistics::{Estimate, Snr, TAIL_TARGET, TARGET, Tallies, Tally, db};

/// The slots of a point in a list of SNRs, and the most that the search gives one.
const LISTED_SLOTS: usize = 1024;
const MOST_SLOTS: usize = 8192;
const PRECISION_DB: f64 = 0.15;
/// The first steps of the search.
const STRIDE: Snr = 2000;
/// How many times as many slots the search may give a point near 1 %, and how many times as wide an interval it accepts.
const TAIL_SLOTS: usize = 4;
const TAIL_PRECISION: f64 = 2.0;

/// For each receiver, where its curve crosses 10 % and 1 %.
type Crossings = Vec<[Option<Estimate>; 2]>;

/// The work that a sweep has finished. Given to the same sweep again, it saves that work and changes no result.
///
/// Store it with serde. One from other settings or from another version is ignored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Checkpoint {
    origin: String,
    tallies: Vec<Tallies>,
}

/// How far a sweep has come.
#[non_exhaustive]
pub struct Progress<'a> {
    /// All finished work.
    pub checkpoint: &'a Checkpoint,
    /// The slots decoded since this sweep began, over all receivers and SNRs.
    pub decoded: usize,
    link: &'a Link,
}

impl Progress<'_> {
    /// The points so far. They have no SNR for 10 % BLER yet.
    pub fn results(&self) -> Results {
        Results::new(self.link, &self.checkpoint.tallies, None)
    }
}

impl Checkpoint {
    /// Whether it holds work for `link`.
    pub fn belongs_to(&self, link: &Link) -> bool {
        self.origin == origin(&link.config) && self.tallies.len() == link.receivers()
    }
}

fn origin(config: &Config) -> String {
    format!("{} {config:?}", env!("CARGO_PKG_VERSION"))
}

impl Link {
    /// Runs the sweep on rayon's threads. `watch` is called after each batch of slots, and its error ends the sweep.
    pub fn sweep<E>(
        &self,
        mut checkpoint: Checkpoint,
        mut watch: impl FnMut(&Progress) -> Result<(), E>,
    ) -> Result<Results, E> {
        let mut all = vec![Tallies::new(); self.receivers()];
        if !checkpoint.belongs_to(self) {
            checkpoint = Checkpoint { origin: origin(&self.config), tallies: all.clone() };
        }
        let mut decoded = 0;
        // The search sees only what it has asked for, so it takes the same path whatever the checkpoint holds.
        let mut measure = |requests: &[Request], all: &mut [Tallies]| {
            let receivers: Vec<Receiver> =
                requests.iter().map(|request| Receiver::new(self, request.receiver, db(request.snr))).collect();
            for batch in 0..requests.iter().map(|request| request.batches).max().unwrap_or(0) {
                let done =
                    |request: &Request| checkpoint.tallies[request.receiver].get(&request.snr).map_or(0, Vec::len);
                let is_due = |(request, _): &(&Request, _)| batch < request.batches && batch == done(request);
                let due: Vec<(&Request, &Receiver)> = requests.iter().zip(&receivers).filter(is_due).collect();
                if due.is_empty() {
                    continue;
                }
                for ((request, _), tally) in due.iter().zip(self.run_batch(batch, &due)) {
                    checkpoint.tallies[request.receiver].entry(request.snr).or_default().push(tally);
                }
                decoded += due.len() * BATCH;
                watch(&Progress { checkpoint: &checkpoint, decoded, link: self })?;
            }
            for &Request { receiver, snr, batches } in requests {
                all[receiver].insert(snr, checkpoint.tallies[receiver][&snr][..batches].to_vec());
            }
            Ok(())
        };
        let crossings = match &self.config.snr_db {
            Some(list) => self.measure_listed(list, &mut all, &mut measure)?,
            None => self.search(&mut all, &mut measure)?,
        };
        Ok(Results::new(self, &all, Some(&crossings)))
    }

    fn measure_listed<E>(
        &self,
        list: &[f64],
        all: &mut [Tallies],
        measure: &mut impl Measure<E>,
    ) -> Result<Crossings, E> {
        let batches = self.config.slots.unwrap_or(LISTED_SLOTS).div_ceil(BATCH);
        for snr in list.iter().map(|snr_db| (snr_db * 1000.0).round() as Snr) {
            let requests = (0..self.receivers()).map(|receiver| Request { receiver, snr, batches });
            measure(&requests.collect::<Vec<_>>(), all)?;
        }
        let tail = |tallies| Estimate::crossing(tallies, batches, TAIL_TARGET).filter(|_| self.config.also_1pct);
        Ok(all.iter().map(|tallies| [Estimate::crossing(tallies, batches, TARGET), tail(tallies)]).collect())
    }

    fn search<E>(&self, all: &mut [Tallies], measure: &mut impl Measure<E>) -> Result<Crossings, E> {
        let search = Search {
            target: TARGET,
            starts: self.receivers.iter().map(|(_, layout)| self.first_guess(self.layouts[*layout].mcs)).collect(),
            stride: STRIDE,
            precision_db: self.config.precision_db.unwrap_or(PRECISION_DB),
            most_batches: self.config.slots.unwrap_or(MOST_SLOTS).div_ceil(BATCH),
        };
        let batches = search.run(all, measure)?;
        let mut crossings: Crossings =
            all.iter().map(|tallies| [Estimate::crossing(tallies, batches, TARGET), None]).collect();
        let above = |tallies: &Tallies| tallies.keys().next_back().map_or(0, |snr| snr + 2 * WIDEST);
        let tail_starts = all.iter().map(above).collect();
        if !self.config.crossings_only {
            add_flanks(all, measure, batches)?;
        }
        if !self.config.also_1pct {
            return Ok(crossings);
        }
        let search = Search {
            target: TAIL_TARGET,
            starts: tail_starts,
            stride: 2 * WIDEST,
            precision_db: TAIL_PRECISION * search.precision_db,
            most_batches: TAIL_SLOTS * search.most_batches,
        };
        let mut tails = vec![Tallies::new(); all.len()];
        let batches = search.run(&mut tails, measure)?;
        for ((tallies, tail), [_, crossing]) in all.iter_mut().zip(tails).zip(&mut crossings) {
            *crossing = Estimate::crossing(&tail, batches, TAIL_TARGET);
            // Of two points at one SNR, the one with more slots stays.
            for (snr, point) in tail {
                if tallies.get(&snr).is_none_or(|known| known.len() < point.len()) {
                    tallies.insert(snr, point);
                }
            }
        }
        Ok(crossings)
    }

    /// A whole number of dB a little above Shannon's limit.
    fn first_guess(&self, mcs: Mcs) -> Snr {
        let limit = ((mcs.order as f64 * mcs.rate).exp2() - 1.0) * self.config.layers as f64;
        (10.0 * limit.log10() + 3.0).round() as Snr * 1000
    }

    /// Draws each slot of a batch once, and gives it to all of `due`.
    fn run_batch(&self, batch: usize, due: &[(&Request, &Receiver)]) -> Vec<Tally> {
        let run_slot = |(index, paths)| {
            let slot = self.slot(batch * BATCH + index, paths);
            let mut arrivals: Vec<_> = self.layouts.iter().map(|_| None).collect();
            let receive = |(request, receiver): &(&Request, &Receiver)| {
                let layout = self.receivers[request.receiver].1;
                receiver.receive(&slot, arrivals[layout].get_or_insert_with(|| self.send(&slot, layout)))
            };
            due.iter().map(receive).collect()
        };
        let outcomes: Vec<Vec<SlotOutcome>> = self.channels(batch).par_iter().enumerate().map(run_slot).collect();
        // Summed in the order of the slots, so that threads have no say in the rounding.
        let mut tallies = vec![Tally::default(); due.len()];
        for (tally, outcome) in outcomes.iter().flat_map(|slot| slot.iter().enumerate()) {
            let tally = &mut tallies[tally];
            tally.lost += u32::from(!outcome.delivered);
            tally.error += outcome.error;
            tally.weight += outcome.weight;
        }
        tallies
    }
}
