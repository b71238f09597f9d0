//! The decoding results of one DCI: bundling over PDSCHs, CBG bits (TS 38.213 9.1.1) and process numbers.

use super::record::{Outcome, Reception};
use super::words::{Cell, Entry, Pdsch, Schedule};
use crate::hdl::*;

bundle! {
    /// What the PDSCHs of a DCI add up to. Bit b of the first three fields stands for bundle b.
    pub(super) struct Tally {
        filled: U<8>,
        first_failed: U<8>,
        second_failed: U<8>,
        has_cbgs: Bit,
        owned: U<32>,
        /// Of the last PDSCH received.
        outcome: Outcome,
    }
}

/// The CBG bits of one TB, without a clock.
#[derive(LogicBlock, Default)]
struct CbgBits {
    ack: Signal<In, Bit>,
    passed: Signal<In, U<8>>,
    /// CBGs in this TB; 0 if it was sent without.
    count: Signal<In, U<4>>,
    /// CBGs that the cell has room for.
    room: Signal<In, U<4>>,
    bits: Signal<Out, U<8>>,
    beyond_count: Signal<Local, U<8>>,
    beyond_room: Signal<Local, U<8>>,
    ones: Const<U<8>>,
}

impl Logic for CbgBits {
    #[hdl_gen]
    fn update(&mut self) {
        self.beyond_count.next = (self.ones.val() << self.count.val()).into();
        self.beyond_room.next = (self.ones.val() << self.room.val()).into();
        if self.ack.val() && self.count.val() == 0 {
            comment!("A TB without CBGs repeats its bit");
            self.bits.next = !self.beyond_room.val();
        } else if !self.ack.val() && self.passed.val() | self.beyond_count.val() == self.ones.val() {
            comment!("Every CBG passed, yet the TB failed");
            self.bits.next = 0.into();
        } else {
            self.bits.next = self.passed.val() & !self.beyond_count.val();
        }
    }
}

/// Takes one entry's result on each `add`, and has it in `tally` a clock later.
#[derive(LogicBlock, Default)]
pub(super) struct Results {
    pub start: Signal<In, Bit>,
    pub add: Signal<In, Bit>,
    pub is_sps: Signal<In, Bit>,
    pub schedule: Signal<In, Schedule>,
    pub serving: Signal<In, Cell>,
    pub entry: Signal<In, Entry>,
    pub pdsch: Signal<In, Pdsch>,
    /// The result has more TBs or CBGs than the cell allows.
    pub too_wide: Signal<Out, Bit>,
    pub tally: Signal<Out, Tally>,
    pub reception: Signal<Out, Reception>,
    cbg: Vec<CbgBits>,
    two_tbs: Signal<Local, Bit>,
    sum: Reg<Tally>,
    next_process: Reg<U<5>>,
    received: ResetReg<Bit>,
    received_process: Reg<U<5>>,
    received_k0: Reg<U<8>>,
    one: Const<U<32>>,
}

impl Results {
    pub(super) fn new() -> Self {
        let cbg = (0..2).map(|_| CbgBits { ones: Const::new(U::new(0xFF)), ..CbgBits::default() }).collect();
        Self { cbg, one: Const::new(U::new(1)), ..Self::default() }
    }
}

impl Logic for Results {
    #[hdl_gen]
    fn update(&mut self) {
        self.two_tbs.next = self.pdsch.get().tbs == 2;
        self.too_wide.next = self.pdsch.get().tbs == 3
            || self.two_tbs.val() && !self.serving.get().two_code_words
            || self.pdsch.get().cbgs_0 > self.serving.get().cbgs
            || self.pdsch.get().cbgs_1 > self.serving.get().cbgs;

        self.cbg[0].ack.next = self.pdsch.get().ack.get_bit(0);
        self.cbg[0].passed.next = self.pdsch.get().cbg_0;
        self.cbg[0].count.next = self.pdsch.get().cbgs_0;
        self.cbg[1].ack.next = self.pdsch.get().ack.get_bit(1);
        self.cbg[1].passed.next = self.pdsch.get().cbg_1.to_bits().into();
        self.cbg[1].count.next = self.pdsch.get().cbgs_1.to_bits().into();
        for tb in 0..2 {
            self.cbg[tb].room.next = self.serving.get().cbgs;
        }

        if self.start.val() {
            self.sum.set().filled = 0.into();
            self.sum.set().first_failed = 0.into();
            self.sum.set().second_failed = 0.into();
            self.sum.set().has_cbgs = false;
            self.sum.set().owned = 0.into();
            self.next_process.next = self.schedule.get().process;
        } else if self.add.val() && self.pdsch.get().tbs != 0 {
            self.sum.set().filled = self.sum.get().filled.replace_bit(self.entry.get().bundle.index(), true);
            if !self.pdsch.get().ack.get_bit(0) {
                self.sum.set().first_failed =
                    self.sum.get().first_failed.replace_bit(self.entry.get().bundle.index(), true);
            }
            if !self.pdsch.get().ack.get_bit(1) || !self.two_tbs.val() {
                self.sum.set().second_failed =
                    self.sum.get().second_failed.replace_bit(self.entry.get().bundle.index(), true);
            }
            self.sum.set().has_cbgs = self.pdsch.get().cbgs_0 != 0;
            self.sum.set().outcome.two_tbs = self.two_tbs.val();
            self.sum.set().outcome.cbg_0 = self.cbg[0].bits.val();
            if self.two_tbs.val() {
                self.sum.set().outcome.ack = self.pdsch.get().ack;
                self.sum.set().outcome.ndi = self.pdsch.get().ndi;
                self.sum.set().outcome.cbg_1 = self.cbg[1].bits.val().get_bits::<4>(0);
            } else {
                self.sum.set().outcome.ack = self.pdsch.get().ack.get_bit(0).into();
                self.sum.set().outcome.ndi = self.pdsch.get().ndi.get_bit(0).into();
                self.sum.set().outcome.cbg_1 = 0.into();
            }

            comment!("Each received PDSCH takes the next process (TS 38.214 5.1); a release takes none");
            if self.schedule.get().has_pdsch {
                self.sum.set().owned = ((self.one.val() << self.next_process.val()) | self.sum.get().owned).into();
            }
            if self.next_process.val() == self.serving.get().last_process {
                self.next_process.next = 0.into();
            } else {
                self.next_process.next = (self.next_process.val() + 1).into();
            }
        }
        self.tally.next = self.sum.val();

        self.received.next = self.add.val() && self.pdsch.get().tbs != 0 && self.schedule.get().has_pdsch;
        self.received_process.next = self.next_process.val();
        if self.is_sps.val() {
            self.received_k0.next = 0.into();
        } else {
            self.received_k0.next = self.entry.get().k0;
        }
        self.reception.set().valid = self.received.val();
        self.reception.set().process.cell = self.schedule.get().cell;
        self.reception.set().process.number = self.received_process.val();
        self.reception.set().k0 = self.received_k0.val();
        self.reception.set().outcome = self.sum.get().outcome;
    }
}
