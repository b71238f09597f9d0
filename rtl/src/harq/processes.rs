//! The latest PDSCH of every HARQ process.

use nr_models::harq::ports::Build;

use super::record::{Outcome, ProcessId, Reception};
use crate::cells::Ram;
use crate::hdl::*;

bundle! {
    pub(super) struct Held {
        outcome: Outcome,
        /// A result is to come. These four tell what it must be like and where it goes.
        pending: Bit,
        has_cbgs: Bit,
        room: U<4>,
        ticket: U<12>,
        entry: U<3>,
        /// The time from which `outcome` is known: one that came with its DCI is not before its PDSCH.
        known_from: U<48>,
    }
}

/// `held` follows `process` by two clocks. Only the ledger knows whether the process has been used.
#[derive(LogicBlock, Default)]
pub(super) struct Processes {
    pub clear: Signal<In, Bit>,
    /// Moves the time on by `elapsed`.
    pub advance: Signal<In, Bit>,
    pub elapsed: Signal<In, U<9>>,
    pub ahead: Signal<In, U<8>>,
    pub reception: Signal<In, Reception>,
    pub process: Signal<In, ProcessId>,
    pub held: Signal<Out, Held>,
    /// Its outcome is known in the slot of the report.
    pub is_known: Signal<Out, Bit>,
    ram: Ram<Held, 9>,
    /// Slots since the tables, with long gaps cut short. It would wrap after 139 years at 960 kHz.
    now: Reg<U<48>>,
    report_time: Reg<U<48>>,
    process_bits: Param,
}

impl Processes {
    pub(super) fn new(build: &Build) -> Self {
        let process_bits = Param::new(clog2(build.processes));
        Self { ram: Ram::block(build.cells * build.processes), process_bits, ..Self::default() }
    }
}

impl Logic for Processes {
    #[hdl_gen]
    fn update(&mut self) {
        if self.clear.val() {
            self.now.next = 0.into();
        } else if self.advance.val() {
            self.now.next = (self.now.val() + self.elapsed.val()).into();
        }
        self.report_time.next = (self.now.val() + self.ahead.val()).into();

        self.ram.write_enable.next = self.reception.get().to.has_process;
        self.ram.write_address.next = ((self.reception.get().to.process.cell << self.process_bits.val())
            | self.reception.get().to.process.number)
            .into();
        self.ram.write_data.set().outcome = self.reception.get().outcome;
        self.ram.write_data.set().pending = self.reception.get().pending;
        self.ram.write_data.set().has_cbgs = self.reception.get().cbgs != 0;
        self.ram.write_data.set().room = self.reception.get().to.room;
        self.ram.write_data.set().ticket = self.reception.get().to.ticket;
        self.ram.write_data.set().entry = self.reception.get().to.entry;
        self.ram.write_data.set().known_from = (self.now.val() + self.reception.get().to.wait).into();

        self.ram.read_enable.next = true;
        self.ram.read_address.next =
            ((self.process.get().cell << self.process_bits.val()) | self.process.get().number).into();
        self.held.next = self.ram.read_data.val();
        self.is_known.next = self.ram.read_data.get().known_from <= self.report_time.val();
    }
}
