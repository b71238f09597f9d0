//! Which processes hold a result that no report has carried, and which records go back to the store.

use super::record::{Destination, ProcessId, Record, Steps};
use super::scratchpad::Scratchpad;
use super::sweep::Sweep;
use crate::hdl::*;

bundle! {
    /// What the ledger knows of one process.
    pub(super) struct Standing {
        /// It has had a PDSCH.
        used: Bit,
        /// No report has carried it since that PDSCH or its result came.
        fresh: Bit,
        /// That PDSCH's record is still in the store.
        live: Bit,
    }
}

/// Keeps a mask of processes for each cell. It is the last stage of the second walk, and takes two clocks.
///
/// The walk meets newer records first, so a record loses the processes that it has already seen claimed.
#[derive(LogicBlock, Default)]
pub(super) struct Ledger {
    pub clear: Signal<In, Bit>,
    pub start: Signal<In, Steps>,
    /// A report is being sent, and has no fault.
    pub good: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub in_record: Signal<In, Record>,
    /// The record is still needed, or it is not.
    pub keep: Signal<Out, Bit>,
    pub free: Signal<Out, Bit>,
    pub out_record: Signal<Out, Record>,

    /// A PDSCH or its result has come in, if this has a process.
    pub received: Signal<In, Destination>,
    /// A Type-3 report carries `covered_process`.
    pub covered: Signal<In, Bit>,
    pub covered_process: Signal<In, ProcessId>,
    /// `standing` follows `process` by two clocks, unless something is received.
    pub process: Signal<In, ProcessId>,
    pub standing: Signal<Out, Standing>,
    pub busy: Signal<Out, Bit>,

    used: Scratchpad<32>,
    fresh: Scratchpad<32>,
    live: Scratchpad<32>,
    /// During the walk: processes of newer records.
    claimed: Scratchpad<32>,
    /// Processes in the report. They stop being fresh only once it is known to be good.
    carried: Scratchpad<32>,
    chosen: Signal<Local, ProcessId>,
    address: Signal<Local, U<7>>,
    walking: ResetReg<Bit>,
    receiving: ResetReg<Bit>,
    has_record: Reg<Bit>,
    covering: ResetReg<Bit>,
    /// Over the cells, once the report is good: what it carried is no longer fresh.
    settling: Sweep,
    settle_cell: Reg<U<4>>,
    process_bit: Reg<U<32>>,
    covered_bit: Reg<U<32>>,
    record: Reg<Record>,
    owned: Signal<Local, U<32>>,
    needed: Signal<Local, Bit>,
    /// A freed record ended an occasion: the record before it does so now.
    boundary: Reg<Bit>,
    keeping: ResetReg<Bit>,
    freeing: ResetReg<Bit>,
    kept: Reg<Record>,
    found: Reg<Standing>,
    one: Const<U<32>>,
    /// The processes that the build has.
    all: Const<U<32>>,
    last_cell: Param,
}

impl Ledger {
    pub(super) fn new(cells: usize, processes: usize) -> Self {
        Self {
            // PDSCHs come at least two clocks apart, and settling visits each cell once.
            used: Scratchpad::without_bypass(cells),
            fresh: Scratchpad::without_bypass(cells),
            live: Scratchpad::new(cells),
            claimed: Scratchpad::new(cells),
            carried: Scratchpad::new(cells),
            one: Const::new(U::new(1)),
            all: Const::new(U::new((1u64 << processes) - 1)),
            last_cell: Param::new(cells - 1),
            ..Self::default()
        }
    }
}

impl Logic for Ledger {
    #[hdl_gen]
    fn update(&mut self) {
        self.busy.next = self.walking.val() || self.keeping.val() || self.settling.busy.val();
        self.chosen.next = self.process.val();
        if self.received.get().has_process {
            self.chosen.next = self.received.get().process;
        }
        if self.in_valid.val() {
            self.address.next = self.in_record.get().cell.to_bits().into();
        } else if self.settling.reading.val() {
            self.address.next = self.settle_cell.val().to_bits().into();
        } else {
            self.address.next = self.chosen.get().cell.to_bits().into();
        }
        self.used.address.next = self.address.val();
        self.fresh.address.next = self.address.val();
        self.claimed.address.next = self.address.val();
        self.live.address.next = self.address.val();
        self.carried.address.next = self.address.val();
        if self.covered.val() {
            self.carried.address.next = self.covered_process.get().cell.to_bits().into();
        }
        self.used.clear.next = self.clear.val();
        self.fresh.clear.next = self.clear.val();
        self.live.clear.next = self.clear.val();
        self.claimed.clear.next = self.start.get().survey;
        self.carried.clear.next = self.start.get().survey;

        self.walking.next = self.in_valid.val();
        self.receiving.next = self.received.get().has_process;
        self.has_record.next = self.received.get().has_record;
        self.covering.next = self.covered.val();
        self.record.next = self.in_record.val();
        self.process_bit.next = ((self.one.val() << self.chosen.get().number) & self.all.val()).into();
        self.covered_bit.next = ((self.one.val() << self.covered_process.get().number) & self.all.val()).into();

        self.settling.start.next = self.start.get().send && self.good.val();
        self.settling.at_last.next = self.settle_cell.val() == self.last_cell.val();
        if self.start.get().send {
            self.settle_cell.next = 0.into();
        } else if self.settling.reading.val() {
            self.settle_cell.next = (self.settle_cell.val() + 1).into();
        }

        self.owned.next = self.record.get().owned & !self.claimed.old.val() & self.all.val();
        self.claimed.write.next = self.walking.val();
        self.claimed.updated.next = self.claimed.old.val() | self.owned.val();
        self.carried.write.next = self.walking.val() && self.record.get().carried || self.covering.val();
        if self.covering.val() {
            self.carried.updated.next = self.carried.old.val() | self.covered_bit.val();
        } else {
            self.carried.updated.next = self.carried.old.val() | self.owned.val();
        }
        self.used.write.next = self.receiving.val();
        self.used.updated.next = self.used.old.val() | self.process_bit.val();
        self.fresh.write.next = self.receiving.val() || self.settling.word_valid.val();
        if self.receiving.val() {
            self.fresh.updated.next = self.fresh.old.val() | self.process_bit.val();
        } else {
            self.fresh.updated.next = self.fresh.old.val() & !self.carried.old.val();
        }
        self.needed.next = !self.record.get().past || self.record.get().in_group.any();
        self.live.write.next =
            self.receiving.val() && self.has_record.val() || self.walking.val() && !self.needed.val();
        if self.receiving.val() {
            self.live.updated.next = self.live.old.val() | self.process_bit.val();
        } else {
            self.live.updated.next = self.live.old.val() & !self.owned.val();
        }
        self.found.set().used = self.used.old.val() & self.process_bit.val() != 0;
        self.found.set().fresh = self.fresh.old.val() & self.process_bit.val() != 0;
        self.found.set().live = self.live.old.val() & self.process_bit.val() != 0;
        self.standing.next = self.found.val();

        self.freeing.next = self.walking.val() && !self.needed.val();
        self.keeping.next = self.walking.val() && self.needed.val();
        self.kept.next = self.record.val();
        self.kept.set().owned = self.owned.val();
        self.kept.set().ends_occasion = self.record.get().ends_occasion || self.boundary.val();
        if self.start.get().survey {
            self.boundary.next = false;
        } else if self.walking.val() {
            self.boundary.next = !self.needed.val() && (self.record.get().ends_occasion || self.boundary.val());
        }
        self.keep.next = self.keeping.val();
        self.free.next = self.freeing.val();
        self.out_record.next = self.kept.val();
    }
}
