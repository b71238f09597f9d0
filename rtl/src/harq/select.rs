//! The second walk: ages the records, marks those that the report carries, and finds those that can be freed.

use super::groups::{GroupWalk, NfiBoard};
use super::plan::Plan;
use super::record::{Record, Steps};
use crate::hdl::*;

/// Every record comes out, three clocks after it goes in.
#[derive(LogicBlock, Default)]
pub(super) struct Select {
    pub start: Signal<In, Steps>,
    pub enhanced: Signal<In, Bit>,
    pub plan: Signal<In, Plan>,
    pub elapsed: Signal<In, U<9>>,
    /// A PUCCH occasion of group 0 lay in that time.
    pub occasion_passed: Signal<In, Bit>,
    /// The survey's output.
    pub surveyed_valid: Signal<In, Bit>,
    pub surveyed: Signal<In, Record>,
    pub in_valid: Signal<In, Bit>,
    pub in_record: Signal<In, Record>,
    pub out_valid: Signal<Out, Bit>,
    pub out_record: Signal<Out, Record>,
    pub busy: Signal<Out, Bit>,
    board: NfiBoard,
    group: Vec<GroupWalk>,
    valid: ResetReg<U<3>>,
    read: Reg<Record>,
    aged: Reg<Record>,
    chosen: Reg<Record>,
    left: Signal<Local, U<10>>,
    stays: Signal<Local, U<2>>,
    /// Under enhanced Type-2, a plain report has only DCIs 1_0 and SPS.
    fits_plain: Signal<Local, Bit>,
    /// The other group counts only with the NFI that the last DCI gave for it.
    nfi_holds: Signal<Local, Bit>,
    in_report: Signal<Local, Bit>,
}

impl Select {
    pub(super) fn new() -> Self {
        Self { board: NfiBoard::new(), group: (0..2).map(GroupWalk::new).collect(), ..Self::default() }
    }
}

impl Logic for Select {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = ((self.valid.val() << 1) | self.in_valid.val()).into();
        self.busy.next = self.valid.val().any();
        self.board.clear.next = self.start.get().survey;
        self.board.post.next = self.surveyed_valid.val();
        self.board.posted.next = self.surveyed.val();
        self.board.slot.next = self.in_record.get().remaining;
        self.read.next = self.in_record.val();

        self.aged.next = self.read.val();
        self.aged.set().stale = self.read.get().stale || self.occasion_passed.val();
        self.left.next = (self.read.get().remaining - self.elapsed.val()).into();
        if !self.read.get().waiting && !self.read.get().past {
            self.aged.set().remaining = self.left.val().get_bits::<8>(0);
            self.aged.set().past = self.left.val().get_bit(9);
            comment!("A DCI 1_0 keeps what it borrowed once its slot has passed, since the lender may be freed");
            if self.read.get().fallback {
                self.aged.set().gives = self.board.given.val().into();
                self.aged.set().nfi = self.board.nfi.val().into();
            }
        }

        self.fits_plain.next = !self.enhanced.val() || self.aged.get().fallback || self.aged.get().sps;
        self.in_report.next = self.aged.get().due
            && (self.plan.get().full
                || self.plan.get().short
                || self.plan.get().plain && self.fits_plain.val()
                || self.plan.get().grouped && self.aged.get().sps);
        self.stays.next = 0.into();
        for g in 0..2 {
            self.group[g].start.next = self.start.get().select;
            self.group[g].valid.next = self.valid.val().get_bit(1);
            self.group[g].record.next = self.aged.val();
            self.stays.next = self.stays.val().replace_bit(g, self.group[g].stays.val());
            self.nfi_holds.next =
                !self.plan.get().checked.get_bit(g) || self.aged.get().nfi.get_bit(g) == self.plan.get().nfi.get_bit(g);
            if self.group[g].member.val() && self.plan.get().included.get_bit(g) && self.nfi_holds.val() {
                self.in_report.next = true;
            }
        }
        self.chosen.next = self.aged.val();
        self.chosen.set().carried = self.in_report.val();
        self.chosen.set().in_group = self.stays.val();
        self.out_valid.next = self.valid.val().get_bit(2);
        self.out_record.next = self.chosen.val();
    }
}
