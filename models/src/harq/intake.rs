//! Checks the order of the events, and puts the DCIs of a monitoring occasion in counting order.

use super::check::require;
use super::event_checks::{check_result, check_sps, check_trigger, checked_fields};
use super::setup::Setup;
use super::{Dci, Event, MAX_SLOT};
use crate::ConfigError;
use crate::tdra::harq_processes;

const SPS_WITH_NON_NUMERIC: &str = "sps events together with a non-numeric K1 are unsupported";

/// What is kept of a DCI until its monitoring occasion is complete.
pub(super) trait Held {
    /// `fields` is `dci` with every field that is on the air filled in, but without its PDSCHs.
    fn new(setup: &Setup, fields: Dci, dci: &Dci) -> Self;
}

#[derive(Clone, Debug)]
struct Open<T> {
    /// Its cell, and the start of its first PDSCH: the counting order (9.1.3.1).
    order: (usize, Option<(usize, usize)>),
    /// Bit p: it has a PDSCH on process p.
    processes: u32,
    held: T,
}

/// The entrance of the model and of the host library. While it has room, a valid event allocates nothing.
#[derive(Clone, Debug)]
pub(super) struct Intake<T> {
    slot: u64,
    /// Slot and symbol of the latest DCI.
    occasion: Option<(u64, usize)>,
    report_slot: Option<u64>,
    seen_sps: bool,
    seen_non_numeric: bool,
    /// The DCIs of the latest occasion in counting order, until another event shows that it is complete.
    open: Vec<Open<T>>,
}

impl<T: Held> Intake<T> {
    pub fn with_room_for(dcis: usize) -> Self {
        let open = Vec::with_capacity(dcis);
        Self { slot: 0, occasion: None, report_slot: None, seen_sps: false, seen_non_numeric: false, open }
    }

    /// Takes `event`, and [closes](Self::close) the occasion that it completes. A refused event changes nothing.
    pub fn accept(&mut self, setup: &Setup, event: &Event, release: impl FnMut(T, bool)) -> Result<(), ConfigError> {
        ConfigError::check_range("slot", event.slot(), 0..=MAX_SLOT)?;
        if event.slot() < self.slot {
            return Err(ConfigError::new(
                "slot",
                format!("{} follows {}; slots never decrease", event.slot(), self.slot),
            ));
        }
        match event {
            Event::Dci(dci) => self.accept_dci(setup, dci, release)?,
            Event::Sps(sps) => {
                check_sps(setup, sps)?;
                require(!self.seen_non_numeric, "type", SPS_WITH_NON_NUMERIC)?;
                self.seen_sps = true;
                self.close(release);
            }
            Event::Report(trigger) => {
                check_trigger(setup, trigger)?;
                let slot = Some(trigger.report_slot());
                require(slot > self.report_slot, "slot", "a slot has at most one report, and reports come in order")?;
                self.report_slot = slot;
                self.close(release);
            }
            Event::Query(trigger) => {
                check_trigger(setup, trigger)?;
                self.close(release);
            }
            Event::Result(result) => {
                check_result(setup, result)?;
                // A decoder does not wait for the PDCCHs, so a result may come among the DCIs of an occasion.
                let is_later = self.occasion.is_some_and(|(slot, _)| result.slot > slot);
                let is_its_dci =
                    |dci: &Open<T>| dci.order.0 == result.cell && dci.processes >> result.harq_process & 1 == 1;
                if is_later || self.open.iter().any(is_its_dci) {
                    self.close(release);
                }
            }
        }
        self.slot = event.slot();
        Ok(())
    }

    fn accept_dci(&mut self, setup: &Setup, dci: &Dci, release: impl FnMut(T, bool)) -> Result<(), ConfigError> {
        let fields = checked_fields(setup, dci)?;
        let occasion = Some((dci.slot, dci.symbol));
        require(occasion >= self.occasion, "symbol", "the DCIs of a slot must come in order of their symbols")?;
        let continues = occasion == self.occasion;
        let adjacent = "DCIs of one monitoring occasion (slot and symbol) must be adjacent";
        require(!continues || !self.open.is_empty(), "symbol", adjacent)?;
        let non_numeric = setup.k1(dci).is_none();
        require(!(non_numeric && self.seen_sps), "harq_feedback_timing", SPS_WITH_NON_NUMERIC)?;
        self.seen_non_numeric |= non_numeric;
        self.occasion = occasion;
        if !continues {
            self.close(release);
        }
        let cell = &setup.cells[dci.cell];
        let first = cell.tdra[dci.tdra][0];
        let order = (dci.cell, (!dci.pdsch.is_empty()).then_some((first.k0, first.start_symbol)));
        let received = dci.pdsch.iter().map(|tbs| !tbs.is_empty());
        let processes = harq_processes(dci.harq_process, cell.nrof_harq_processes, received).flatten();
        let processes = processes.fold(0, |mask, process| mask | 1 << process);
        let place = self.open.partition_point(|other| other.order <= order);
        self.open.insert(place, Open { order, processes, held: T::new(setup, fields, dci) });
        Ok(())
    }

    /// Ends the open occasion. `release` gets its DCIs in counting order, and whether each is the last.
    pub fn close(&mut self, mut release: impl FnMut(T, bool)) {
        let count = self.open.len();
        self.open.drain(..).zip(1..).for_each(|(dci, number)| release(dci.held, number == count));
    }

    /// The number of DCIs in the open occasion.
    pub fn open_len(&self) -> usize {
        self.open.len()
    }
}
