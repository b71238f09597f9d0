//! The transmissions that a gNB points at one report.

use std::ops::RangeInclusive;

use nr_models::harq::{Codebook, Config, Dci, Event, Format, PENDING, Sps, Tb};
use nr_models::tdra::TdraEntry;
use nr_testbench::Rng;
use rand::Rng as _;

use super::super::configs::{fallback_k1, is_lost};
use super::super::fields::decode;
use super::super::live::result;
use super::decoder::{Decoder, Ready, known};
use super::layout;
use crate::blocks::draw::pick;

/// A DCI as sent. The UE's results are there even if it will miss the DCI.
#[derive(Clone)]
pub(super) struct Grant {
    pub dci: Dci,
    pub missed: bool,
    /// For each PDSCH that is sent.
    pub ready: Vec<Ready>,
    /// Type-1: the occasion of each entry that fills one.
    pub occasions: Vec<Option<usize>>,
}

impl Grant {
    pub(super) fn occasion(&self) -> (u64, usize) {
        (self.dci.slot, self.dci.symbol)
    }

    /// Its DCI with what the UE knows in slot `n`.
    pub(super) fn known_in(&self, n: u64) -> Dci {
        let mut dci = self.dci.clone();
        let sent = dci.pdsch.iter_mut().filter(|tbs| !tbs.is_empty());
        sent.zip(&self.ready).for_each(|(tbs, &ready)| *tbs = known(tbs, ready, n));
        dci
    }

    pub(super) fn is_fallback(&self) -> bool {
        self.dci.format == Format::Fallback
    }
}

pub(super) struct Round {
    /// The slot of the report.
    pub n: u64,
    /// No DCI comes before this slot.
    earliest: u64,
    /// In counting order.
    pub grants: Vec<Grant>,
    /// In the order of their bits, each as the UE knows it in slot `n`, and with its Type-1 occasion.
    pub sps: Vec<(Sps, Option<usize>)>,
    pub sps_events: Vec<Event>,
    /// Type-1: the occasions of each cell, and whether each is taken.
    pub occasions: Vec<Vec<(i64, Vec<TdraEntry>, bool)>>,
}

impl Round {
    /// Makes so many `tries` at random, and leaves out what the TDD pattern or an earlier choice forbids.
    pub(super) fn new(
        config: &Config,
        slots: RangeInclusive<u64>,
        tries: usize,
        with_sps: bool,
        decoder: &mut Decoder,
        rng: &mut Rng,
    ) -> Self {
        let (earliest, n) = slots.into_inner();
        let type1 = config.pdsch_harq_ack_codebook == Codebook::SemiStatic;
        let free = |cell| {
            layout::occasions(config, cell, n as i64).into_iter().map(|(slot, rows)| (slot, rows, false)).collect()
        };
        let occasions = config.cells.iter().filter(|_| type1).map(free).collect();
        let mut round = Self { n, earliest, grants: Vec::new(), sps: Vec::new(), sps_events: Vec::new(), occasions };
        for _ in 0..tries {
            round.try_grant(config, decoder, rng);
        }
        for _ in 0..if with_sps { rng.random_range(0..4) } else { 0 } {
            round.try_sps(config, decoder, rng);
        }
        round.grants.sort_by_key(|grant| (grant.occasion(), grant.dci.cell));
        round.sps.sort_by_key(|(sps, _)| (sps.cell, sps.sps_config_index, sps.slot));
        round
    }

    /// Under Type-1, takes the occasion of each of these receptions, or none if one is taken or missing.
    fn book(&mut self, cell: usize, receptions: &[Option<(u64, TdraEntry)>]) -> Option<Vec<Option<usize>>> {
        let Some(occasions) = self.occasions.get_mut(cell) else { return Some(vec![None; receptions.len()]) };
        let mut booked = occasions.clone();
        let mut indices = Vec::new();
        for reception in receptions {
            let Some((slot, entry)) = reception else {
                indices.push(None);
                continue;
            };
            let index =
                booked.iter().position(|(at, rows, taken)| *at == *slot as i64 && rows.contains(entry) && !taken)?;
            booked[index].2 = true;
            indices.push(Some(index));
        }
        *occasions = booked;
        Some(indices)
    }

    fn try_grant(&mut self, config: &Config, decoder: &mut Decoder, rng: &mut Rng) -> Option<()> {
        let mut dci = Dci::default();
        dci.cell = rng.random_range(0..config.cells.len());
        let cell = &config.cells[dci.cell];
        dci.tdra = rng.random_range(0..cell.tdra.len());
        let row = &cell.tdra[dci.tdra];
        let listed = config.dl_data_to_ul_ack.clone().filter(|_| row.len() > 1 || rng.random_ratio(3, 4));
        dci.format = if listed.is_some() { Format::NonFallback } else { Format::Fallback };
        let values = listed.unwrap_or_else(|| fallback_k1(config).into());
        dci.harq_feedback_timing = rng.random_range(0..values.len());
        let allowed = |k1: &i32| self.occasions.is_empty() || layout::k1_set(config).contains(&i64::from(*k1));
        let k1 = u64::try_from(Some(values[dci.harq_feedback_timing]).filter(allowed)?).ok()?;
        dci.sps_release = row.len() == 1 && rng.random_ratio(1, 12);
        let k0 = |entry: &TdraEntry| if dci.sps_release { 0 } else { entry.k0 as u64 };
        let slot = self.n - k1 - k0(&row[row.len() - 1]);
        let sent = |entry: &TdraEntry| {
            Some((slot + k0(entry), *entry)).filter(|(slot, _)| !is_lost(cell, *slot as i64, entry))
        };
        let mut receptions: Vec<_> = row.iter().map(sent).collect();
        let symbol = pick(rng, &[0, 0, 0, 7]);
        let clashes = self.grants.iter().any(|other| (other.occasion(), other.dci.cell) == ((slot, symbol), dci.cell));
        let row_needs_1_1 = row.len() > 1 && dci.format == Format::Fallback;
        if clashes || row_needs_1_1 || slot < self.earliest || receptions.iter().all(Option::is_none) {
            return None;
        }
        let pdschs = receptions.iter().flatten().filter(|_| !dci.sps_release);
        let ready: Vec<Ready> = pdschs.map(|&(slot, _)| decoder.ready(slot, rng)).collect();
        if cell.time_domain_harq_bundling_type1 {
            receptions = vec![Some((self.n - k1, row[row.len() - 1]))];
        }
        let occasions = self.book(dci.cell, &receptions)?;
        let count = cell.nrof_harq_processes.min(if dci.format == Format::Fallback { 16 } else { 32 });
        let firsts = (0..count).cycle().skip(rng.random_range(0..count)).take(count);
        dci.harq_process = decoder.reserve(config, (dci.cell, slot), &ready, firsts)?;
        dci.slot = slot;
        dci.symbol = symbol;
        dci.pri = rng.random_range(0..8);
        if !dci.sps_release {
            dci.pdsch = decode(config, &dci, 0.8, rng);
        }
        self.grants.push(Grant { dci, missed: false, ready, occasions });
        Some(())
    }

    fn try_sps(&mut self, config: &Config, decoder: &mut Decoder, rng: &mut Rng) -> Option<()> {
        let mut sps = Sps::default();
        sps.cell = rng.random_range(0..config.cells.len());
        sps.sps_config_index = rng.random_range(0..8);
        let cell = &config.cells[sps.cell];
        sps.tdra = rng.random_range(0..cell.tdra.len());
        sps.harq_process = rng.random_range(0..cell.nrof_harq_processes);
        sps.k1 = pick(rng, &layout::k1_set(config)) as usize;
        sps.ack = rng.random_bool(0.7).into();
        sps.slot = self.n - sps.k1 as u64;
        let [entry] = cell.tdra[sps.tdra][..] else { return None };
        let key = |sps: &Sps| (sps.cell, sps.sps_config_index, sps.slot);
        if is_lost(cell, sps.slot as i64, &entry) || self.sps.iter().any(|(other, _)| key(other) == key(&sps)) {
            return None;
        }
        let ready = decoder.ready(sps.slot, rng);
        decoder.reserve(config, (sps.cell, sps.slot), &[ready], [sps.harq_process].into_iter())?;
        let occasion = self.book(sps.cell, &[Some((sps.slot, entry))])?[0];
        let (mut listed, tb) = (sps.clone(), Tb::new(sps.ack));
        if decoder.is_late() {
            listed.ack = PENDING;
            self.sps_events.extend(ready.map(|slot| result(slot, sps.cell, sps.harq_process, vec![tb.clone().into()])));
        }
        self.sps_events.push(Event::Sps(listed));
        sps.ack = known(&[tb], ready, self.n)[0].ack;
        self.sps.push((sps, occasion));
        Some(())
    }
}
