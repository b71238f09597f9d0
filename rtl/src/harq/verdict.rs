//! Turns a result as the host gave it into the bits that are kept (TS 38.213 9.1.1).

use super::record::{Arrival, Reception};
use crate::hdl::*;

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

/// `reception` follows `arrival` by one clock. Only a valid one has a process or a record.
#[derive(LogicBlock, Default)]
pub(super) struct Verdict {
    pub valid: Signal<In, Bit>,
    pub arrival: Signal<In, Arrival>,
    pub reception: Signal<Out, Reception>,
    cbg: Vec<CbgBits>,
    kept: Reg<Reception>,
    for_process: ResetReg<Bit>,
    for_record: ResetReg<Bit>,
}

impl Verdict {
    pub(super) fn new() -> Self {
        Self { cbg: copies(2, || CbgBits { ones: Const::new(U::new(0xFF)), ..CbgBits::default() }), ..Self::default() }
    }
}

impl Logic for Verdict {
    #[hdl_gen]
    fn update(&mut self) {
        self.cbg[0].passed.next = self.arrival.get().pdsch.cbg_0;
        self.cbg[0].count.next = self.arrival.get().pdsch.cbgs_0;
        self.cbg[1].passed.next = self.arrival.get().pdsch.cbg_1.to_bits().into();
        self.cbg[1].count.next = self.arrival.get().pdsch.cbgs_1.to_bits().into();
        for tb in 0..2 {
            self.cbg[tb].ack.next = self.arrival.get().pdsch.ack.get_bit(tb);
            self.cbg[tb].room.next = self.arrival.get().to.room;
        }

        self.for_process.next = self.valid.val() && self.arrival.get().to.has_process;
        self.for_record.next = self.valid.val() && self.arrival.get().to.has_record;
        self.kept.set().to = self.arrival.get().to;
        self.kept.set().pending = self.arrival.get().pdsch.pending;
        self.kept.set().outcome.two_tbs = self.arrival.get().pdsch.tbs == 2;
        self.kept.set().outcome.cbg_0 = self.cbg[0].bits.val();
        if self.arrival.get().pdsch.tbs == 2 {
            self.kept.set().outcome.ack = self.arrival.get().pdsch.ack;
            self.kept.set().outcome.ndi = self.arrival.get().pdsch.ndi;
            self.kept.set().outcome.cbg_1 = self.cbg[1].bits.val().get_bits::<4>(0);
            self.kept.set().cbgs = (self.arrival.get().pdsch.cbgs_0 + self.arrival.get().pdsch.cbgs_1).into();
        } else {
            self.kept.set().outcome.ack = self.arrival.get().pdsch.ack.get_bit(0).into();
            self.kept.set().outcome.ndi = self.arrival.get().pdsch.ndi.get_bit(0).into();
            self.kept.set().outcome.cbg_1 = 0.into();
            self.kept.set().cbgs = self.arrival.get().pdsch.cbgs_0;
        }
        self.reception.next = self.kept.val();
        self.reception.set().to.has_process = self.for_process.val();
        self.reception.set().to.has_record = self.for_record.val();
    }
}
