//! The one-shot codebook (TS 38.213 9.1.4).

use super::draft::Draft;
use super::record::{Pdsch, Record, Value, and, filler, tb_choices};
use super::setup::{Setup, Type3Scope};
use super::{Fault, Filler, Origin, Place};

#[derive(Clone, Debug)]
struct Process {
    pdsch: Pdsch,
    /// The record that brought it.
    serial: u64,
    reported: bool,
}

/// The latest PDSCH of every process.
#[derive(Clone, Debug)]
pub(super) struct Processes {
    cells: Vec<Vec<Option<Process>>>,
    /// The slot of the PDSCH that lies latest.
    horizon: u64,
}

impl Processes {
    pub fn new(setup: &Setup) -> Self {
        Self { cells: setup.cells.iter().map(|cell| vec![None; cell.nrof_harq_processes]).collect(), horizon: 0 }
    }

    pub fn store(&mut self, record: &Record) {
        for pdsch in record.received() {
            self.horizon = self.horizon.max(pdsch.id.slot);
            self.cells[record.cell][pdsch.id.process] =
                Some(Process { pdsch: pdsch.clone(), serial: record.serial, reported: false });
        }
    }

    /// Notes that a report carried `record`. A process that has had a newer PDSCH since is not affected.
    pub fn mark_record(&mut self, record: &Record) {
        for pdsch in record.received() {
            if let Some(process) = &mut self.cells[record.cell][pdsch.id.process] {
                process.reported |= process.serial == record.serial;
            }
        }
    }

    /// Notes that a Type-3 report was sent.
    pub fn mark_scope(&mut self, scope: &Type3Scope) {
        for (cell, numbers) in self.cells.iter_mut().zip(&scope.processes) {
            for &number in numbers {
                if let Some(process) = &mut cell[number] {
                    process.reported = true;
                }
            }
        }
    }

    pub fn build(
        &self,
        setup: &Setup,
        scope: &Type3Scope,
        slot: u64,
        spatial: bool,
        draft: &mut Draft,
    ) -> Result<(), Fault> {
        if self.horizon > slot {
            return Err(Fault::EarlyType3 { slot: self.horizon });
        }
        for (cell, config) in setup.cells.iter().enumerate() {
            let cbgs = if scope.cbg { config.max_code_block_groups } else { 0 };
            for &process in &scope.processes[cell] {
                for tb in tb_choices(config.max_nrof_code_words, spatial && !scope.ndi) {
                    let width = cbgs.max(1) + usize::from(scope.ndi);
                    let values = match &self.cells[cell][process] {
                        None => vec![filler(Filler::UnusedProcess); width],
                        Some(held) if held.reported && !scope.ndi => vec![filler(Filler::AlreadyReported); width],
                        Some(held) => tb_values(&held.pdsch, tb, cbgs, scope.ndi),
                    };
                    draft.extend(Place::Process { cell, process }, values);
                }
            }
        }
        Ok(())
    }
}

fn tb_values(pdsch: &Pdsch, choice: Option<usize>, cbgs: usize, ndi: bool) -> Vec<Value> {
    let tb = choice.unwrap_or(0);
    let mut values = if cbgs > 0 { pdsch.cbg_values(tb, cbgs) } else { vec![and([pdsch].into_iter(), choice)] };
    if ndi {
        let origin = Origin::Ndi { pdsch: pdsch.id, tb };
        values.push(pdsch.tbs.get(tb).map_or(filler(Filler::NoSecondTb), |block| (block.ndi == 1, origin)));
    }
    values
}
