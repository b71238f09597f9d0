//! The NFI rules of enhanced Type-2 (TS 38.213 9.1.3.3).

use super::record::Record;
use super::scratchpad::Scratchpad;
use crate::hdl::*;

/// For each pending slot, the NFI for group 0 of the last DCI that is due there: a DCI 1_0 borrows it.
///
/// The survey posts records; `given` and `nfi` follow `slot` by one clock.
#[derive(LogicBlock, Default)]
pub(super) struct NfiBoard {
    pub clear: Signal<In, Bit>,
    pub post: Signal<In, Bit>,
    pub posted: Signal<In, Record>,
    pub slot: Signal<In, U<8>>,
    pub given: Signal<Out, Bit>,
    pub nfi: Signal<Out, Bit>,
    /// 16 slots a word: whether each has an NFI in the low half, and that NFI in the high half.
    slots: Scratchpad<32>,
    address: Signal<Local, U<8>>,
    column: Reg<U<4>>,
    nfi_column: Signal<Local, U<5>>,
    posting: ResetReg<Bit>,
    nfi_to_post: Reg<Bit>,
}

impl NfiBoard {
    pub(super) fn new() -> Self {
        Self { slots: Scratchpad::new(16), ..Self::default() }
    }
}

impl Logic for NfiBoard {
    #[hdl_gen]
    fn update(&mut self) {
        if self.post.val() {
            self.address.next = self.posted.get().remaining;
        } else {
            self.address.next = self.slot.val();
        }
        self.slots.clear.next = self.clear.val();
        self.slots.address.next = self.address.val().get_bits::<4>(4).to_bits().into();
        self.column.next = self.address.val().get_bits::<4>(0);
        self.nfi_to_post.next = self.posted.get().nfi.get_bit(0);
        self.posting.next = self.post.val()
            && self.posted.get().gives.get_bit(0)
            && !self.posted.get().fallback
            && !self.posted.get().waiting
            && !self.posted.get().past;

        self.nfi_column.next = (self.column.val().to_bits() | 16).into();
        self.given.next = self.slots.old.val().get_bit(self.column.val().index());
        self.nfi.next = self.slots.old.val().get_bit(self.nfi_column.val().index());
        comment!("The walk runs backwards, so the first to post is the last DCI");
        self.slots.write.next = self.posting.val() && !self.given.val();
        self.slots.updated.next = self.slots.old.val().replace_bit(self.column.val().index(), true);
        self.slots.updated.next =
            self.slots.updated.val().replace_bit(self.nfi_column.val().index(), self.nfi_to_post.val());
    }
}

/// Follows one group's NFI backwards in time. Its outputs describe the `record` that is at its input.
#[derive(LogicBlock, Default)]
pub(super) struct GroupWalk {
    pub start: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    pub record: Signal<In, Record>,
    /// The record is in the group's content: due by the report, with no toggle since.
    pub member: Signal<Out, Bit>,
    /// The record can matter to a later report.
    pub stays: Signal<Out, Bit>,
    /// Over the records that are due by the report: the newest NFI, and whether the walk has passed a toggle.
    current: Reg<Run>,
    /// The same over those that are past, which every later report sees too.
    settled: Reg<Run>,
    nfi: Signal<Local, Bit>,
    own: Signal<Local, Bit>,
    in_current: Signal<Local, Bit>,
    in_settled: Signal<Local, Bit>,
    current_has_ended: Signal<Local, Bit>,
    settled_has_ended: Signal<Local, Bit>,
    /// The record is past, yet brings bits or is the newest settled one.
    still_acts: Signal<Local, Bit>,
    no_run: Const<Run>,
    group: Param,
}

bundle! {
    struct Run { begun: Bit, nfi: Bit, ended: Bit, }
}

impl GroupWalk {
    pub(super) fn new(group: usize) -> Self {
        Self { group: Param::new(group), ..Self::default() }
    }
}

impl Logic for GroupWalk {
    #[hdl_gen]
    fn update(&mut self) {
        self.nfi.next = self.record.get().nfi.get_bit(self.group.val());
        self.own.next = self.record.get().group == (self.group.val() == 1);
        self.in_current.next = self.record.get().in_group.get_bit(self.group.val())
            && self.record.get().gives.get_bit(self.group.val())
            && self.record.get().reached;
        self.in_settled.next = self.in_current.val() && self.record.get().past;
        self.current_has_ended.next = self.current.get().ended
            || self.in_current.val() && self.current.get().begun && self.nfi.val() != self.current.get().nfi;
        self.settled_has_ended.next = self.settled.get().ended
            || self.in_settled.val() && self.settled.get().begun && self.nfi.val() != self.settled.get().nfi;

        self.member.next = self.in_current.val() && self.own.val() && !self.current_has_ended.val();
        comment!("Another group's DCI brings no bits, so a later record with the same NFI replaces it");
        self.still_acts.next = self.in_settled.val() && (self.own.val() || !self.settled.get().begun);
        self.stays.next = self.record.get().in_group.get_bit(self.group.val())
            && !self.settled_has_ended.val()
            && (!self.record.get().past || self.still_acts.val());

        if self.start.val() {
            self.current.next = self.no_run.val();
            self.settled.next = self.no_run.val();
        } else if self.valid.val() {
            self.current.set().ended = self.current_has_ended.val();
            self.settled.set().ended = self.settled_has_ended.val();
            if self.in_current.val() {
                self.current.set().begun = true;
                self.current.set().nfi = self.nfi.val();
            }
            if self.in_settled.val() {
                self.settled.set().begun = true;
                self.settled.set().nfi = self.nfi.val();
            }
        }
    }
}
