//! The answer to a query: what firmware needs in order to send the report.

use nr_models::harq::ports::forecast;

use super::record::{Acks, Record};
use crate::hdl::*;

/// Watches a report being built. `word` is ready a clock after the report is.
#[derive(LogicBlock, Default)]
pub(super) struct Forecaster {
    pub clear: Signal<In, Bit>,
    pub any_due: Signal<In, Bit>,
    pub type3: Signal<In, Bit>,
    /// Each record of the third walk, once.
    pub valid: Signal<In, Bit>,
    pub record: Signal<In, Record>,
    pub acks: Signal<In, Acks>,
    /// For one clock as a sub-codebook opens: its missed DCIs, and the bits of each.
    pub missed: Signal<In, U<4>>,
    pub width: Signal<In, U<5>>,
    pub length: Signal<In, U<11>>,
    pub word: Signal<Out, U<32>>,
    has_dci: Reg<Bit>,
    pri: Reg<U<3>>,
    tag: Reg<U<11>>,
    product: Signal<Local, U<4>>,
    /// n_HARQ-ACK counts only up to 11, so these may wrap.
    addend: Reg<U<4>>,
    sum: Reg<U<4>>,
    n_harq_ack: Signal<Local, U<4>>,
    numbers: Reg<U<32>>,
    due_at: Param,
    has_dci_at: Param,
    pri_at: Param,
    tag_at: Param,
    n_harq_ack_at: Param,
}

impl Forecaster {
    pub(super) fn new() -> Self {
        let fields = [forecast::DUE, forecast::HAS_DCI, forecast::PRI, forecast::TAG, forecast::N_HARQ_ACK];
        let [due_at, has_dci_at, pri_at, tag_at, n_harq_ack_at] = fields.map(|field| Param::new(field.lsb));
        Self { due_at, has_dci_at, pri_at, tag_at, n_harq_ack_at, ..Self::default() }
    }
}

impl Logic for Forecaster {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The walk runs backwards, so the first DCI that it meets is the last (TS 38.213 9.2.3)");
        if self.valid.val()
            && !self.has_dci.val()
            && self.record.get().due
            && !self.record.get().sps
            && (self.record.get().carried || self.type3.val())
        {
            self.has_dci.next = true;
            self.pri.next = self.record.get().pri;
            self.tag.next = self.record.get().tag;
        }

        self.product.next = 0.into();
        for i in 0..4 {
            if self.missed.val().get_bit(i) {
                self.product.next = (self.product.val() + (self.width.val() << i)).into();
            }
        }
        self.addend.next = self.product.val();
        if self.valid.val() && self.record.get().carried {
            self.addend.next = self.acks.get().received_bits;
        }
        self.sum.next = (self.sum.val() + self.addend.val()).into();
        if self.clear.val() {
            self.has_dci.next = false;
            self.pri.next = 0.into();
            self.tag.next = 0.into();
            self.sum.next = 0.into();
        }

        if self.length.val() > 11 {
            self.n_harq_ack.next = 0.into();
        } else if self.type3.val() {
            self.n_harq_ack.next = self.length.val().get_bits::<4>(0);
        } else {
            self.n_harq_ack.next = self.sum.val();
        }
        self.numbers.next = ((self.n_harq_ack.val() << self.n_harq_ack_at.val())
            | (self.tag.val() << self.tag_at.val())
            | (self.pri.val() << self.pri_at.val())
            | self.length.val())
        .into();
        self.word.next = self.numbers.val().replace_bit(self.has_dci_at.val(), self.has_dci.val());
        self.word.next = self.word.val().replace_bit(self.due_at.val(), self.any_due.val());
    }
}
