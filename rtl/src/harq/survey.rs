//! The first walk: gives waiting DCIs their slot (TS 38.213 9.1.3), and sums up what is due.

use super::record::{Record, Release};
use super::releases::ReleaseBoard;
use crate::hdl::*;

bundle! {
    /// What is due in the slot of the report.
    pub(super) struct Summary {
        any: Bit,
        several: Bit,
        any_sps: Bit,
        any_dci: Bit,
        any_fallback: Bit,
        /// Of a DCI that is not stale.
        any_nfi_for_group_0: Bit,
        /// A PUCCH occasion of group 0 lies after every record's DCI, and before the current slot or the report's.
        occasion_passed: Bit,
        occasion_before_report: Bit,
        /// If only one record is due: it is a lone DCI 1_0.
        lone: Bit,
        /// If only one record is due: it repeats the bit of a TB over CBGs.
        repeats: Bit,
        type3: Bit,
        type3_index: U<3>,
        /// A DCI 1_1 is due; the fields below are those of the last.
        named: Bit,
        group: Bit,
        both_groups: Bit,
        nfi: U<2>,
        other_total_dai: U<2>,
        fallback_follows: Bit,
    }

    /// A slot that a DCI with a numeric K1 offers to those waiting before it.
    struct Offer {
        valid: Bit,
        remaining: U<8>,
        pri: U<3>,
        one_shot: Bit,
    }
}

/// The first offer to one group from a strictly later monitoring occasion than that of `record`.
#[derive(LogicBlock, Default)]
struct OfferFinder {
    start: Signal<In, Bit>,
    valid: Signal<In, Bit>,
    ends_occasion: Signal<In, Bit>,
    own: Signal<In, Offer>,
    offer: Signal<Out, Offer>,
    /// The walk runs backwards, so the offer seen last is the earliest.
    earliest: Reg<Offer>,
    from_later_occasion: Reg<Offer>,
}

impl Logic for OfferFinder {
    #[hdl_gen]
    fn update(&mut self) {
        if self.ends_occasion.val() {
            self.offer.next = self.earliest.val();
        } else {
            self.offer.next = self.from_later_occasion.val();
        }
        if self.start.val() {
            self.earliest.set().valid = false;
            self.from_later_occasion.set().valid = false;
        } else if self.valid.val() {
            self.from_later_occasion.next = self.offer.val();
            if self.own.get().valid {
                self.earliest.next = self.own.val();
            }
        }
    }
}

/// Records come out two clocks after they go in.
#[derive(LogicBlock, Default)]
pub(super) struct Survey {
    pub start: Signal<In, Bit>,
    pub pri_match: Signal<In, Bit>,
    pub elapsed: Signal<In, U<9>>,
    pub horizon: Signal<In, U<9>>,
    pub release: Signal<In, Release>,
    pub forget_releases: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub in_record: Signal<In, Record>,
    pub out_valid: Signal<Out, Bit>,
    pub out_record: Signal<Out, Record>,
    pub summary: Signal<Out, Summary>,
    pub busy: Signal<Out, Bit>,
    finder: Vec<OfferFinder>,
    offer: Signal<Local, Offer>,
    releases: ReleaseBoard,
    valid: ResetReg<U<2>>,
    resolved: Reg<Record>,
    has_slot: Signal<Local, Bit>,
    timed: Reg<Record>,
    marks_occasion: Signal<Local, Bit>,
    found: Reg<Summary>,
    nothing: Const<Summary>,
}

impl Survey {
    pub(super) fn new(cells: usize) -> Self {
        Self { finder: several(2), releases: ReleaseBoard::new(cells), ..Self::default() }
    }
}

impl Logic for Survey {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = ((self.valid.val() << 1) | self.in_valid.val()).into();
        self.busy.next = self.valid.val().any();

        for g in 0..2 {
            self.finder[g].start.next = self.start.val();
            self.finder[g].valid.next = self.in_valid.val();
            self.finder[g].ends_occasion.next = self.in_record.get().ends_occasion;
            self.finder[g].own.set().valid = self.in_record.get().lends.get_bit(g);
            self.finder[g].own.set().remaining = self.in_record.get().remaining;
            self.finder[g].own.set().pri = self.in_record.get().pri;
            self.finder[g].own.set().one_shot = self.in_record.get().one_shot;
        }
        if self.in_record.get().group {
            self.offer.next = self.finder[1].offer.val();
        } else {
            self.offer.next = self.finder[0].offer.val();
        }
        comment!("A DCI lends once, to all that wait before it. What the last selection found no longer holds");
        self.resolved.next = self.in_record.val();
        self.resolved.set().lends = 0.into();
        self.resolved.set().carried = false;
        self.resolved.set().back = 0.into();
        if self.in_record.get().waiting && self.offer.get().valid {
            self.resolved.set().waiting = false;
            self.resolved.set().remaining = self.offer.get().remaining;
            comment!("The PRIs must match only where there are no groups");
            self.resolved.set().past = self.pri_match.val()
                && !self.finder[0].offer.get().one_shot
                && self.finder[0].offer.get().pri != self.in_record.get().pri;
        }

        self.releases.clear.next = self.forget_releases.val();
        self.releases.release.next = self.release.val();
        self.releases.record.next = self.in_record.val();

        self.has_slot.next =
            !self.resolved.get().waiting && !self.resolved.get().past && !self.releases.is_released.val();
        self.timed.next = self.resolved.val();
        self.timed.set().past = self.resolved.get().past || self.releases.is_released.val();
        self.timed.set().due = self.has_slot.val() && self.resolved.get().remaining == self.horizon.val();
        self.timed.set().reached =
            self.resolved.get().past || self.has_slot.val() && self.resolved.get().remaining <= self.horizon.val();
        self.out_valid.next = self.valid.val().get_bit(1);
        self.out_record.next = self.timed.val();

        self.summary.next = self.found.val();
        self.marks_occasion.next = self.out_valid.val()
            && self.timed.get().reached
            && !self.timed.get().due
            && !self.timed.get().past
            && self.timed.get().counted
            && !self.timed.get().sps
            && (!self.timed.get().group || self.timed.get().both_groups);
        if self.start.val() {
            self.found.next = self.nothing.val();
        } else if self.marks_occasion.val() {
            self.found.set().occasion_before_report = true;
            if self.timed.get().remaining < self.elapsed.val() {
                self.found.set().occasion_passed = true;
            }
        } else if self.out_valid.val() && self.timed.get().due {
            self.found.set().any = true;
            self.found.set().several = self.found.get().any;
            self.found.set().any_sps = self.found.get().any_sps || self.timed.get().sps;
            self.found.set().any_dci = self.found.get().any_dci || !self.timed.get().sps;
            self.found.set().any_fallback = self.found.get().any_fallback || self.timed.get().fallback;
            self.found.set().any_nfi_for_group_0 = self.found.get().any_nfi_for_group_0
                || !self.timed.get().fallback && self.timed.get().gives.get_bit(0) && !self.timed.get().stale;
            self.found.set().lone = self.timed.get().lone;
            self.found.set().repeats = self.timed.get().per_cbg && !self.timed.get().second;
            if self.timed.get().one_shot && !self.found.get().type3 {
                self.found.set().type3 = true;
                self.found.set().type3_index = self.timed.get().index;
            }
            if !self.timed.get().sps && !self.timed.get().fallback && !self.found.get().named {
                self.found.set().named = true;
                self.found.set().group = self.timed.get().group;
                self.found.set().both_groups = self.timed.get().both_groups;
                self.found.set().nfi = self.timed.get().nfi;
                self.found.set().other_total_dai = self.timed.get().other_total_dai;
                self.found.set().fallback_follows = self.found.get().any_fallback;
            }
        }
    }
}
