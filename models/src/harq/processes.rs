//! The latest PDSCH of every HARQ process: where a result goes, and what a Type-3 report reads.

use super::record::{Pdsch, Record};
use super::setup::{Setup, Type3Scope};

#[derive(Clone, Debug)]
pub(super) struct Process {
    pub pdsch: Pdsch,
    /// The record that brought it, and its entry there.
    pub serial: u64,
    pub entry: usize,
    /// A result that came with its DCI is not known before the slot of its PDSCH.
    pub known_from: u64,
    /// A report has carried it since its result came.
    pub reported: bool,
}

/// By cell and process.
#[derive(Clone, Debug)]
pub(super) struct Processes(pub Vec<Vec<Option<Process>>>);

impl Processes {
    pub fn new(setup: &Setup) -> Self {
        Self(setup.cells.iter().map(|cell| vec![None; cell.nrof_harq_processes]).collect())
    }

    pub fn store(&mut self, record: &Record) {
        for (entry, pdsch) in record.pdschs.iter().enumerate() {
            let Some(pdsch) = pdsch.clone() else { continue };
            let (id, serial) = (pdsch.id, record.serial);
            self.0[id.cell][id.process] = Some(Process { pdsch, serial, entry, known_from: id.slot, reported: false });
        }
    }

    /// Notes that a report carried `record`. A process that has had a newer PDSCH since is not affected.
    pub fn mark_record(&mut self, record: &Record) {
        for pdsch in record.received() {
            if let Some(process) = &mut self.0[record.cell][pdsch.id.process] {
                process.reported |= process.serial == record.serial;
            }
        }
    }

    /// Notes that a Type-3 report was sent in `slot`.
    pub fn mark_scope(&mut self, scope: &Type3Scope, slot: u64) {
        for (cell, numbers) in self.0.iter_mut().zip(&scope.processes) {
            for &number in numbers {
                if let Some(process) = &mut cell[number] {
                    process.reported |= process.known_from <= slot;
                }
            }
        }
    }
}
