//! What the packer remembers of a DCI or an SPS PDSCH, and the bits that its results give.

use super::setup::{Setup, runs};
use super::{Dci, Decoded, Filler, Origin, PENDING, PdschId, Sps, Tb};
use crate::tdra::harq_processes;

/// When a record is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Due {
    At(u64),
    /// Its K1 is non-numeric: a later DCI gives the slot.
    Waiting,
    /// Only a Type-3 report can carry its results.
    Never,
}

/// A PDSCH that was received.
#[derive(Clone, Debug)]
pub(super) struct Pdsch {
    pub id: PdschId,
    pub tbs: Vec<Tb>,
}

#[derive(Clone, Debug)]
pub(super) struct Record {
    /// Unique, so that a process knows which record its result came from.
    pub serial: u64,
    pub slot: u64,
    pub cell: usize,
    pub row: usize,
    /// `None` for an SPS PDSCH.
    pub dci: Option<Dci>,
    pub sps_config_index: usize,
    pub due: Due,
    /// One for each entry of the row, `None` if lost to uplink symbols. Empty if the DCI schedules nothing.
    pub pdschs: Vec<Option<Pdsch>>,
    /// Enhanced Type-2: whether it can still change the content of each group.
    pub in_group: [bool; 2],
    /// Enhanced Type-2: the NFI that a DCI 1_0 takes from another DCI.
    pub borrowed_nfi: Option<usize>,
}

/// A bit before it has a place.
pub(super) type Value = (bool, Origin);

pub(super) fn filler(why: Filler) -> Value {
    (false, Origin::Filler(why))
}

impl Record {
    pub fn of_dci(setup: &Setup, serial: u64, dci: Dci) -> Self {
        let cell = &setup.cells[dci.cell];
        let row = &cell.tdra[dci.tdra];
        let processes =
            harq_processes(dci.harq_process, cell.nrof_harq_processes, dci.pdsch.iter().map(|tbs| !tbs.is_empty()));
        let pdschs = processes.zip(row).zip(&dci.pdsch).map(|((process, entry), tbs)| {
            let id = PdschId { cell: dci.cell, slot: dci.slot + entry.k0 as u64, process: process? };
            Some(Pdsch { id, tbs: tbs.clone() })
        });
        let last_k0 = if dci.pdsch.is_empty() { 0 } else { row[row.len() - 1].k0 };
        let due = match setup.k1(&dci) {
            Some(k1) => Due::At(dci.slot + (last_k0 + k1) as u64),
            None if setup.is_type1() => Due::Never,
            None => Due::Waiting,
        };
        let is_grouped = setup.is_enhanced() && !dci.is_bare_trigger();
        let in_group = [0, 1].map(|group| is_grouped && (group == dci.group() || dci.other_nfi.is_some()));
        Self {
            serial,
            slot: dci.slot,
            cell: dci.cell,
            row: dci.tdra,
            sps_config_index: 0,
            due,
            pdschs: pdschs.collect(),
            in_group,
            borrowed_nfi: None,
            dci: Some(dci),
        }
    }

    pub fn of_sps(serial: u64, sps: &Sps) -> Self {
        let id = PdschId { cell: sps.cell, slot: sps.slot, process: sps.harq_process };
        Self {
            serial,
            slot: sps.slot,
            cell: sps.cell,
            row: sps.tdra,
            dci: None,
            sps_config_index: sps.sps_config_index,
            due: Due::At(sps.slot + sps.k1 as u64),
            pdschs: vec![Some(Pdsch { id, tbs: vec![Tb::new(sps.ack)] })],
            in_group: [false; 2],
            borrowed_nfi: None,
        }
    }

    pub fn is_fallback(&self) -> bool {
        self.dci.as_ref().is_some_and(Dci::is_fallback)
    }

    pub fn is_release(&self) -> bool {
        self.dci.as_ref().is_some_and(|dci| dci.sps_release)
    }

    pub fn has_cbgs(&self) -> bool {
        self.received().any(|pdsch| pdsch.tbs[0].cbg.is_some())
    }

    pub fn is_due_before(&self, slot: u64) -> bool {
        matches!(self.due, Due::At(due) if due < slot)
    }

    pub fn received(&self) -> impl Iterator<Item = &Pdsch> + Clone {
        self.pdschs.iter().flatten()
    }

    /// The entries that it has bits for: a release counts as one.
    pub fn entries(&self) -> usize {
        self.pdschs.len().max(1)
    }

    /// What it adds to n_HARQ-ACK: its CBGs, or else its TBs, counted once for each bundle (9.1.2.1, 9.1.3.1).
    pub fn received_bits(&self, setup: &Setup, spatial: bool) -> usize {
        let Some(first) = self.received().next() else { return 1 };
        if self.has_cbgs() {
            return first.tbs.iter().flat_map(|tb| &tb.cbg).map(String::len).sum();
        }
        let bundles = runs(self.entries(), setup.bundles(&setup.cells[self.cell], self.entries()));
        let filled = bundles.filter(|run| self.pdschs[run.clone()].iter().any(Option::is_some)).count();
        filled * if spatial { 1 } else { first.tbs.len() }
    }

    /// The AND over some entries, of one TB or, for `None`, of those present.
    pub fn and(&self, entries: std::ops::Range<usize>, tb: Option<usize>) -> Value {
        match tb {
            Some(1) if self.is_release() => filler(Filler::NoSecondTb),
            _ if self.is_release() => (true, Origin::Release { cell: self.cell, slot: self.slot }),
            _ => and(self.pdschs[entries].iter().flatten(), tb),
        }
    }

    /// The bits of the one PDSCH or release of a record on a CBG cell: `cbgs` for each code word.
    pub fn cbg_values(&self, code_words: usize, cbgs: usize) -> Vec<Value> {
        let of_tb = |tb| match self.received().next() {
            Some(pdsch) => pdsch.cbg_values(tb, cbgs),
            None => vec![self.and(0..1, Some(tb)); cbgs],
        };
        (0..code_words).flat_map(of_tb).collect()
    }
}

/// What each of a PDSCH's bits stands for: a TB each, or both at once under spatial bundling.
pub(super) fn tb_choices(code_words: usize, spatial: bool) -> Vec<Option<usize>> {
    if spatial { vec![None] } else { (0..code_words).map(Some).collect() }
}

/// The AND over `pdschs`, of one TB or, for `None`, of those present.
pub(super) fn and<'a>(mut pdschs: impl Iterator<Item = &'a Pdsch> + Clone, tb: Option<usize>) -> Value {
    let (Some(first), Some(last)) = (pdschs.clone().next(), pdschs.clone().last()) else {
        return filler(Filler::Uplink);
    };
    let tb = if first.tbs.len() == 1 { tb.or(Some(0)) } else { tb };
    let tbs = tb.map_or(0..2, |tb| tb..tb + 1);
    if tbs.end > first.tbs.len() {
        return filler(Filler::NoSecondTb);
    }
    let is_pending = |pdsch: &&Pdsch| pdsch.tbs[tbs.clone()].iter().any(|tb| tb.ack == PENDING);
    if let Some(pdsch) = pdschs.clone().find(is_pending) {
        return (false, Origin::Pending { pdsch: pdsch.id });
    }
    let ack = pdschs.all(|pdsch| pdsch.tbs[tbs.clone()].iter().all(|tb| tb.ack == 1));
    (ack, Origin::Tb { first: first.id, last: last.id, tb })
}

impl Pdsch {
    pub fn is_pending(&self) -> bool {
        self.tbs.iter().any(|tb| tb.ack == PENDING)
    }

    /// Whether `result` has its TBs, and their CBGs if it has any.
    pub fn fits(&self, result: &Decoded) -> bool {
        result.tbs.len() == self.tbs.len()
            && self.tbs.iter().zip(&result.tbs).all(|(tb, decoded)| tb.cbg.is_none() || decoded.cbg.is_some())
    }

    /// Takes a `result` that fits.
    pub fn resolve(&mut self, result: &Decoded) {
        for (tb, decoded) in self.tbs.iter_mut().zip(&result.tbs) {
            tb.ack = decoded.ack;
            tb.cbg = tb.cbg.take().and(decoded.cbg.clone());
        }
    }

    /// The `cbgs` bits of one TB (9.1.1). A TB without CBGs repeats its bit.
    pub fn cbg_values(&self, tb: usize, cbgs: usize) -> Vec<Value> {
        let Some(Tb { cbg: Some(passed), ack: ack @ (0 | 1), .. }) = self.tbs.get(tb) else {
            return vec![and([self].into_iter(), Some(tb)); cbgs];
        };
        let pdsch = self.id;
        let value = |cbg| match passed.as_bytes().get(cbg) {
            None => filler(Filler::NoSuchCbg),
            Some(_) if *ack == 0 && !passed.contains('0') => (false, Origin::CbgOfFailedTb { pdsch, tb, cbg }),
            Some(&bit) => (bit == b'1', Origin::Cbg { pdsch, tb, cbg }),
        };
        (0..cbgs).map(value).collect()
    }
}
