//! Checks the order of the events, and puts the DCIs of a monitoring occasion in counting order.

use super::check::require;
use super::event_checks::{check_result, check_sps, check_trigger, checked_dci};
use super::setup::Setup;
use super::{Dci, Decoded, Event, MAX_SLOT};
use crate::ConfigError;
use crate::tdra::harq_processes;

const SPS_WITH_NON_NUMERIC: &str = "sps events together with a non-numeric K1 are unsupported";

/// The entrance of the model and of the host library.
#[derive(Clone, Debug, Default)]
pub(super) struct Intake {
    slot: u64,
    /// Slot and symbol of the latest DCI.
    occasion: Option<(u64, usize)>,
    report_slot: Option<u64>,
    seen_sps: bool,
    seen_non_numeric: bool,
    /// The DCIs of the latest occasion, until another event shows that it is complete.
    open: Vec<Dci>,
}

impl Intake {
    /// Takes `event`, and returns the DCIs of the occasion that it completes. A refused event changes nothing.
    pub fn accept(&mut self, setup: &Setup, event: &Event) -> Result<Vec<Dci>, ConfigError> {
        ConfigError::check_range("slot", event.slot(), 0..=MAX_SLOT)?;
        if event.slot() < self.slot {
            return Err(ConfigError::new(
                "slot",
                format!("{} follows {}; slots never decrease", event.slot(), self.slot),
            ));
        }
        let complete = match event {
            Event::Dci(dci) => self.accept_dci(setup, dci)?,
            Event::Sps(sps) => {
                check_sps(setup, sps)?;
                require(!self.seen_non_numeric, "type", SPS_WITH_NON_NUMERIC)?;
                self.seen_sps = true;
                self.close(setup)
            }
            Event::Report(trigger) => {
                check_trigger(setup, trigger)?;
                let slot = Some(trigger.report_slot());
                require(slot > self.report_slot, "slot", "a slot has at most one report, and reports come in order")?;
                self.report_slot = slot;
                self.close(setup)
            }
            Event::Query(trigger) => {
                check_trigger(setup, trigger)?;
                self.close(setup)
            }
            Event::Result(result) => {
                check_result(setup, result)?;
                // A decoder does not wait for the PDCCHs, so a result may come among the DCIs of an occasion.
                let follows = |dci: &Dci| result.slot > dci.slot || schedules(setup, dci, result);
                if self.open.iter().any(follows) { self.close(setup) } else { Vec::new() }
            }
        };
        self.slot = event.slot();
        Ok(complete)
    }

    fn accept_dci(&mut self, setup: &Setup, dci: &Dci) -> Result<Vec<Dci>, ConfigError> {
        let dci = checked_dci(setup, dci)?;
        let occasion = Some((dci.slot, dci.symbol));
        require(occasion >= self.occasion, "symbol", "the DCIs of a slot must come in order of their symbols")?;
        let continues = occasion == self.occasion;
        let adjacent = "DCIs of one monitoring occasion (slot and symbol) must be adjacent";
        require(!continues || !self.open.is_empty(), "symbol", adjacent)?;
        let non_numeric = setup.k1(&dci).is_none();
        require(!(non_numeric && self.seen_sps), "harq_feedback_timing", SPS_WITH_NON_NUMERIC)?;
        self.seen_non_numeric |= non_numeric;
        self.occasion = occasion;
        let complete = if continues { Vec::new() } else { self.close(setup) };
        self.open.push(dci);
        Ok(complete)
    }

    /// Ends the open occasion, and returns its DCIs by cell and then by the start of their first PDSCH (9.1.3.1).
    pub fn close(&mut self, setup: &Setup) -> Vec<Dci> {
        let mut dcis = std::mem::take(&mut self.open);
        dcis.sort_by_key(|dci| {
            let first = setup.cells[dci.cell].tdra[dci.tdra][0];
            (dci.cell, (!dci.pdsch.is_empty()).then_some((first.k0, first.start_symbol)))
        });
        dcis
    }

    /// The number of DCIs in the open occasion.
    pub fn open_len(&self) -> usize {
        self.open.len()
    }
}

/// Whether `dci` has a PDSCH on the process of `result`.
fn schedules(setup: &Setup, dci: &Dci, result: &Decoded) -> bool {
    let received = dci.pdsch.iter().map(|tbs| !tbs.is_empty());
    let mut processes = harq_processes(dci.harq_process, setup.cells[dci.cell].nrof_harq_processes, received);
    dci.cell == result.cell && processes.any(|process| process == Some(result.harq_process))
}
