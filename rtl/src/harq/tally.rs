//! What the entries of one DCI add up to: their bundles and their processes.

use super::words::{Cell, Entry, Pdsch, Schedule};
use crate::hdl::*;

bundle! {
    /// The fields are those of a record.
    pub(super) struct Totals {
        received: U<8>,
        bundle_of: U<24>,
        filled: U<8>,
        has_cbgs: Bit,
        two_tbs: Bit,
        owned: U<32>,
    }
}

/// Takes one entry on each `add`, and has it in `totals` a clock later.
#[derive(LogicBlock, Default)]
pub(super) struct Tally {
    pub start: Signal<In, Bit>,
    pub add: Signal<In, Bit>,
    pub schedule: Signal<In, Schedule>,
    pub serving: Signal<In, Cell>,
    pub entry: Signal<In, Entry>,
    pub pdsch: Signal<In, Pdsch>,
    /// The entry has more TBs or CBGs than the cell allows.
    pub too_wide: Signal<Out, Bit>,
    /// The number and the process of the entry that is added next.
    pub number: Signal<Out, U<3>>,
    pub harq_process: Signal<Out, U<5>>,
    pub totals: Signal<Out, Totals>,
    sum: Reg<Totals>,
    next_number: Reg<U<3>>,
    next_process: Reg<U<5>>,
    nothing: Const<Totals>,
    one: Const<U<32>>,
}

impl Tally {
    pub(super) fn new() -> Self {
        Self { one: Const::new(U::new(1)), ..Self::default() }
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        self.too_wide.next = self.pdsch.get().tbs == 3
            || self.pdsch.get().tbs == 2 && !self.serving.get().two_code_words
            || self.pdsch.get().cbgs_0 > self.serving.get().cbgs
            || self.pdsch.get().cbgs_1 > self.serving.get().cbgs;

        if self.add.val() {
            self.next_number.next = (self.next_number.val() + 1).into();
        }
        if self.start.val() {
            self.sum.next = self.nothing.val();
            self.next_number.next = 0.into();
            self.next_process.next = self.schedule.get().process;
        } else if self.add.val() && self.pdsch.get().tbs != 0 {
            self.sum.set().received = self.sum.get().received.replace_bit(self.next_number.val().index(), true);
            self.sum.set().filled = self.sum.get().filled.replace_bit(self.entry.get().bundle.index(), true);
            for e in 0..8 {
                if self.next_number.val() == e {
                    self.sum.set().bundle_of = ((self.entry.get().bundle << (3 * e)) | self.sum.get().bundle_of).into();
                }
            }
            self.sum.set().has_cbgs = self.pdsch.get().cbgs_0 != 0;
            self.sum.set().two_tbs = self.pdsch.get().tbs == 2;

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
        self.number.next = self.next_number.val();
        self.harq_process.next = self.next_process.val();
        self.totals.next = self.sum.val();
    }
}
