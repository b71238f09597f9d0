//! The packer: events in, reports out.

use std::collections::BTreeMap;

use super::draft::Draft;
use super::intake::{Held, Intake};
use super::processes::Processes;
use super::record::{Due, Record};
use super::setup::Setup;
use super::{Codebook, Config, Dci, Decoded, Event, Fault, Forecast, MAX_REPORT_BITS, Report, Rule, Trigger};
use super::{enhanced, type1, type2, type3};
use crate::ConfigError;

/// Why [`Packer::push`] gave no result. The packer can go on after either.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    /// The event is not valid, and was ignored.
    #[error(transparent)]
    Event(#[from] ConfigError),
    /// The report cannot be built, and counts as not sent; or the result does not fit, and counts as stray.
    #[error("{}", ConfigError::from(.0.clone()))]
    Report(Fault),
}

impl From<Refusal> for ConfigError {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Event(error) => error,
            Refusal::Report(fault) => fault.into(),
        }
    }
}

impl Held for Dci {
    fn new(setup: &Setup, fields: Dci, dci: &Dci) -> Self {
        let (mut pdsch, cbgs) = (dci.pdsch.clone(), setup.pending_cbgs(dci));
        for tb in pdsch.iter_mut().flatten().filter(|_| cbgs > 0) {
            tb.cbg.get_or_insert_with(|| "0".repeat(cbgs));
        }
        Self { pdsch, ..fields }
    }
}

/// Builds reports from a stream of events. It keeps only what a later report can still need.
#[derive(Clone, Debug)]
pub struct Packer {
    setup: Setup,
    intake: Intake<Dci>,
    slot: u64,
    serial: u64,
    /// In counting order.
    records: Vec<Record>,
    processes: Processes,
    /// By cell and SPS configuration: when the release is due that has come in this slot.
    releases: BTreeMap<(usize, usize), Due>,
    /// Enhanced Type-2: the last PUCCH occasion of group 0 before this slot.
    last_pucch: Option<u64>,
    stray_results: usize,
    /// Those of them that an answer has told of.
    told_strays: usize,
}

impl Packer {
    /// A packer in slot 0 that has seen nothing.
    pub fn new(config: &Config) -> Result<Self, ConfigError> {
        Setup::new(config).map(Self::of)
    }

    pub(super) fn of(setup: Setup) -> Self {
        let processes = Processes::new(&setup);
        Self {
            setup,
            intake: Intake::with_room_for(0),
            slot: 0,
            serial: 0,
            records: Vec::new(),
            processes,
            releases: BTreeMap::new(),
            last_pucch: None,
            stray_results: 0,
            told_strays: 0,
        }
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Notes a result that names no PDSCH that the configuration could have.
    pub(super) fn count_stray(&mut self) {
        self.stray_results += 1;
    }

    /// Moves on to `slot` with no event.
    pub(super) fn pass_time(&mut self, slot: u64) {
        let mut complete = Vec::new();
        self.intake.close(|dci, _| complete.push(dci));
        complete.into_iter().for_each(|dci| self.store_dci(dci));
        if slot > self.slot {
            self.advance(slot, true);
        }
    }

    /// Takes the next event. A report event gives its report, and a query the report as it would now be.
    pub fn push(&mut self, event: &Event) -> Result<Option<Report>, Refusal> {
        self.take(event, true)
    }

    /// The DCIs and SPS PDSCHs that it holds. The core needs as many records.
    pub fn live_records(&self) -> usize {
        self.records.len() + self.intake.open_len()
    }

    /// The results so far that no pending PDSCH could take.
    pub fn stray_results(&self) -> usize {
        self.stray_results
    }

    /// [`Self::push`], which lets a test keep every record to show that forgetting changes no report.
    pub(super) fn take(&mut self, event: &Event, forget: bool) -> Result<Option<Report>, Refusal> {
        let mut complete = Vec::new();
        self.intake.accept(&self.setup, event, |dci, _| complete.push(dci))?;
        complete.into_iter().for_each(|dci| self.store_dci(dci));
        // As in the core, a result moves no time.
        let is_request = matches!(event, Event::Report(_) | Event::Query(_));
        if is_request || (event.slot() > self.slot && !matches!(event, Event::Result(_))) {
            self.advance(event.slot(), forget);
        }
        match event {
            Event::Dci(_) => {}
            Event::Sps(sps) if self.setup.is_lost(sps) => {}
            Event::Sps(sps) => self.store(Record::of_sps(self.serial, sps)),
            Event::Result(result) => self.resolve(result).map_err(Refusal::Report)?,
            Event::Report(trigger) => return self.report(trigger, true).map(Some).map_err(Refusal::Report),
            Event::Query(trigger) => return self.report(trigger, false).map(Some).map_err(Refusal::Report),
        }
        Ok(None)
    }

    /// Settles what the events of the current slot mean for each other, and moves on to `slot`.
    fn advance(&mut self, slot: u64, forget: bool) {
        // An SPS PDSCH has no bit if its release comes in the same slot for the same PUCCH (9.1).
        let of_this_slot = self.records.iter_mut().rev().take_while(|record| record.slot == self.slot);
        for sps in of_this_slot.filter(|record| record.dci.is_none()) {
            if self.releases.get(&(sps.cell, sps.sps_config_index)) == Some(&sps.due) {
                sps.due = Due::Never;
            }
        }
        if slot > self.slot {
            self.releases.clear();
        }
        if self.setup.is_enhanced() {
            enhanced::lend_nfi(&mut self.records, if forget { self.slot } else { 0 });
            self.last_pucch = self.last_pucch.max(enhanced::last_occasion(&self.records, slot));
        }
        self.slot = slot;
        if forget {
            self.forget();
        }
    }

    fn forget(&mut self) {
        if self.setup.is_enhanced() {
            enhanced::retire(&mut self.records, self.slot);
        }
        let slot = self.slot;
        self.records.retain(|record| {
            let is_needed = !record.is_due_before(slot) || record.in_group.contains(&true);
            record.due != Due::Never && is_needed
        });
    }

    fn store(&mut self, record: Record) {
        self.serial += 1;
        self.processes.store(&record);
        self.records.push(record);
    }

    fn store_dci(&mut self, dci: Dci) {
        let released = dci.sps_config_index.map(|index| (dci.cell, index));
        let record = Record::of_dci(&self.setup, self.serial, dci);
        self.releases.extend(released.zip(Some(record.due)));
        if let (Due::At(_), Some(later)) = (record.due, &record.dci) {
            for waiting in self.records.iter_mut().filter(|waiting| waiting.due == Due::Waiting) {
                waiting.due =
                    waiting.dci.as_ref().map_or(Due::Waiting, |dci| due_after(&self.setup, dci, later, record.due));
            }
        }
        self.store(record);
    }

    /// Gives `result` to the latest PDSCH of its process, and to that PDSCH's record if it is still held.
    fn resolve(&mut self, result: &Decoded) -> Result<(), Fault> {
        let latest = self.processes.0[result.cell][result.harq_process].as_mut();
        let Some(process) = latest.filter(|process| process.pdsch.is_pending()) else {
            self.stray_results += 1;
            return Ok(());
        };
        if !process.pdsch.fits(result) {
            self.stray_results += 1;
            return Err(Fault::Misfit { tbs: process.pdsch.tbs.len(), cbgs: process.pdsch.tbs[0].cbg.is_some() });
        }
        process.pdsch.resolve(result);
        process.known_from = 0;
        process.reported = false;
        if let Ok(index) = self.records.binary_search_by_key(&process.serial, |record| record.serial) {
            self.records[index].pdschs[process.entry] = Some(process.pdsch.clone());
        }
        Ok(())
    }

    /// Builds the report that `request` asks for. Only one that is `sent` marks its results as reported.
    fn report(&mut self, request: &Trigger, sent: bool) -> Result<Report, Fault> {
        let setup = &self.setup;
        let trigger = &Trigger { slot: request.report_slot(), ahead: 0, ..request.clone() };
        let spatial = setup.spatial_bundling(trigger.channel);
        let due: Vec<&Record> = self.records.iter().filter(|record| record.due == Due::At(trigger.slot)).collect();
        let one_shot = due.iter().rev().filter_map(|record| record.dci.as_ref()).find(|dci| dci.asks_for_type3());
        let scope = one_shot.map(|dci| setup.type3_scope(dci.enh_type3_index.unwrap_or(0)));
        let mut draft = Draft::default();
        let codebook = match (&scope, setup.pdsch_harq_ack_codebook) {
            (Some(scope), _) => {
                type3::build(setup, &self.processes, scope, trigger.slot, spatial, &mut draft);
                Ok(Rule::Type3)
            }
            (None, Codebook::SemiStatic) => type1::build(setup, trigger, &due, &mut draft).map(|()| Rule::Type1),
            (None, Codebook::Dynamic) => {
                type2::build(setup, spatial, &trigger.ul_dai, &due, &mut draft).map(|()| Rule::Type2)
            }
            (None, Codebook::EnhancedDynamic) => {
                let last_pucch = self.last_pucch.max(enhanced::last_occasion(&self.records, trigger.slot));
                enhanced::build(setup, trigger, &self.records, &due, last_pucch, &mut draft)
                    .map(|()| Rule::EnhancedType2)
            }
        }?;
        if draft.bits.len() > MAX_REPORT_BITS {
            return Err(Fault::TooLong { bits: draft.bits.len() });
        }
        draft.rules.insert(codebook);
        draft.note(Rule::SpatialBundling, spatial && !scope.as_ref().is_some_and(|scope| scope.ndi));
        draft.note(Rule::UlDai, scope.is_none() && !trigger.ul_dai.is_empty());
        draft.note(Rule::Type3Subset, scope.is_some() && !setup.enh_type3_list.is_empty());
        if sent {
            draft.carried.iter().for_each(|record| self.processes.mark_record(record));
            scope.iter().for_each(|scope| self.processes.mark_scope(scope, trigger.slot));
        }
        let forecast = Forecast::new(setup, &due, &draft, scope.is_some(), spatial);
        let stray_result = std::mem::replace(&mut self.told_strays, self.stray_results) < self.stray_results;
        Ok(Report { slot: trigger.slot, bits: draft.bits, forecast, stray_result, rules: draft.rules })
    }
}

/// What becomes of a `waiting` DCI when a `later` one with a numeric K1 is `due` (9.1.3).
fn due_after(setup: &Setup, waiting: &Dci, later: &Dci, due: Due) -> Due {
    if (later.slot, later.symbol) == (waiting.slot, waiting.symbol) {
        Due::Waiting
    } else if later.asks_for_type3() {
        due
    } else if !setup.proposal.nnk1_pri_match {
        if later.group() == waiting.group() || later.asks_for_both_groups() { due } else { Due::Waiting }
    } else if later.pdsch.is_empty() {
        Due::Waiting
    } else if later.pri == waiting.pri {
        due
    } else {
        Due::Never
    }
}
