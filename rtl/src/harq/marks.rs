//! The results of the records, by ticket, and their bundling for a report.

use super::record::{Acks, Reception, Record};
use crate::cells::Ram;
use crate::hdl::*;

/// The first stage of the third walk. A record comes out with its `acks` after two clocks of `ready`.
#[derive(LogicBlock, Default)]
pub(super) struct Marks {
    pub type1: Signal<In, Bit>,
    pub spatial: Signal<In, Bit>,
    pub reception: Signal<In, Reception>,
    pub ready: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub in_record: Signal<In, Record>,
    pub out_valid: Signal<Out, Bit>,
    pub out_record: Signal<Out, Record>,
    pub acks: Signal<Out, Acks>,
    pub busy: Signal<Out, Bit>,
    /// A RAM for each entry or CBG, with a bit for each TB, so that a result is one write.
    lane: Vec<Ram<U<2>, 12>>,
    cbgs: Ram<U<4>, 12>,
    per_cbg: Signal<Local, Bit>,
    second_cbgs: Signal<Local, U<8>>,
    valid: ResetReg<U<2>>,
    read: Reg<Record>,
    /// For each TB: a bit for each lane, and the bundles in which one is NACK.
    passed: [Signal<Local, U<8>>; 2],
    failed: [Signal<Local, U<8>>; 2],
    bundles: Signal<Local, U<4>>,
    bundled: Reg<Record>,
    bundled_acks: Reg<Acks>,
}

impl Marks {
    pub(super) fn new(records: usize) -> Self {
        Self { lane: copies(8, || Ram::distributed(records)), cbgs: Ram::distributed(records), ..Self::default() }
    }
}

impl Logic for Marks {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Type-1 gives N bits to every TB of a CBG cell, Type-2 only to a TB with CBGs");
        self.per_cbg.next = self.reception.get().cbgs != 0 || self.type1.val() && self.reception.get().to.room != 0;
        self.second_cbgs.next = self.reception.get().outcome.cbg_1.to_bits().into();
        for i in 0..8 {
            self.lane[i].write_enable.next =
                self.reception.get().to.has_record && (self.per_cbg.val() || self.reception.get().to.entry == i);
            self.lane[i].write_address.next = self.reception.get().to.ticket;
            self.lane[i].write_data.next = self.reception.get().outcome.ack;
            if self.per_cbg.val() {
                self.lane[i].write_data.next = ((self.second_cbgs.val().get_bits::<1>(i) << 1)
                    | self.reception.get().outcome.cbg_0.get_bit(i))
                .into();
            }
            self.lane[i].read_enable.next = self.ready.val();
            self.lane[i].read_address.next = self.in_record.get().ticket;
        }
        self.cbgs.write_enable.next = self.reception.get().to.has_record;
        self.cbgs.write_address.next = self.reception.get().to.ticket;
        self.cbgs.write_data.next = self.reception.get().cbgs;
        self.cbgs.read_enable.next = self.ready.val();
        self.cbgs.read_address.next = self.in_record.get().ticket;

        self.bundles.next = 0.into();
        for b in 0..8 {
            self.bundles.next = (self.bundles.val() + self.read.get().filled.get_bit(b)).into();
        }
        for tb in 0..2 {
            self.passed[tb].next = 0.into();
            self.failed[tb].next = 0.into();
            for e in 0..8 {
                self.passed[tb].next = self.passed[tb].val().replace_bit(e, self.lane[e].read_data.val().get_bit(tb));
                self.failed[tb].next = ((self.read.get().received.get_bits::<1>(e)
                    & !self.lane[e].read_data.val().get_bits::<1>(tb))
                    << self.read.get().bundle_of.get_bits::<3>(3 * e)
                    | self.failed[tb].val())
                .into();
            }
        }

        if self.ready.val() {
            self.valid.next = ((self.valid.val() << 1) | self.in_valid.val()).into();
            self.read.next = self.in_record.val();
            self.bundled.next = self.read.val();
            if self.read.get().per_cbg {
                self.bundled_acks.set().first_tb = self.passed[0].val();
                self.bundled_acks.set().second_tb = self.passed[1].val();
            } else {
                self.bundled_acks.set().first_tb = self.read.get().filled & !self.failed[0].val();
                self.bundled_acks.set().second_tb = self.read.get().filled & !self.failed[1].val();
            }
            comment!("n_HARQ-ACK counts CBGs, or else the TBs of each bundle (TS 38.213 9.1.2.1, 9.1.3.1)");
            if self.cbgs.read_data.val() != 0 {
                self.bundled_acks.set().received_bits = self.cbgs.read_data.val();
            } else if self.read.get().two_tbs && !self.spatial.val() {
                self.bundled_acks.set().received_bits = (self.bundles.val() << 1).into();
            } else {
                self.bundled_acks.set().received_bits = self.bundles.val();
            }
        }
        self.busy.next = self.valid.val().any();
        self.out_valid.next = self.valid.val().get_bit(1);
        self.out_record.next = self.bundled.val();
        self.acks.next = self.bundled_acks.val();
    }
}
