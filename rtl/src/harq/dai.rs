//! Counts DAIs (TS 38.213 9.1.3.1), from the last DCI back to the first.
//!
//! Between two DCIs lie as few missed positions as their counter DAIs allow. Summed from the end, that gives each DCI
//! its distance from the end, and at last the number of positions.

use super::plan::{Closing, Plan};
use super::record::Record;
use super::words::Settings;
use crate::cells::Delay;
use crate::hdl::*;

bundle! {
    /// The positions of a sub-codebook. Both counts stop growing a little above 2048, which is too long anyway.
    pub(super) struct Extent {
        /// Up to its last detected DCI.
        count: U<12>,
        /// With the missed DCIs that a total DAI reveals.
        size: U<12>,
        /// The missed DCIs modulo the DAI's range, as n_HARQ-ACK counts them. It serves reports of up to 11 bits.
        missed: U<4>,
    }
}

/// One sub-codebook of one group. `back` follows a member by three clocks, and `extent` by six.
#[derive(LogicBlock, Default)]
struct SubCodebook {
    start: Signal<In, Bit>,
    settings: Signal<In, Settings>,
    closing: Signal<In, Closing>,
    valid: Signal<In, Bit>,
    member: Signal<In, Bit>,
    record: Signal<In, Record>,
    back: Signal<Out, U<12>>,
    any: Signal<Out, Bit>,
    extent: Signal<Out, Extent>,
    /// Its last monitoring occasion has different total DAIs, and nothing overrides them.
    conflict: Signal<Out, Bit>,

    begun: Reg<Bit>,
    last_counter: Reg<U<5>>,
    /// The counter DAI of the DCI before the one seen last, if none was missed.
    expected: Reg<U<5>>,
    adding: ResetReg<U<2>>,
    missed: Reg<U<5>>,
    positions: Reg<U<4>>,
    step: Reg<U<6>>,
    sum: Reg<U<12>>,
    detected: Reg<U<4>>,

    left_last_occasion: Reg<Bit>,
    before_last_occasion: Signal<Local, Bit>,
    has_total: Reg<Bit>,
    total: Reg<U<5>>,
    totals_differ: Reg<Bit>,

    closed_by: Signal<Local, U<5>>,
    missed_first: Reg<U<5>>,
    missed_last: Reg<U<5>>,
    result: Reg<Extent>,
    /// The modulus of the DAI, less 1.
    mask: Signal<Local, U<5>>,
    two_bit_dai: Param,
}

impl SubCodebook {
    /// One whose DAI has two bits and counts DCIs. A DAI that counts PDSCHs is wider, but has one sub-codebook only.
    fn of_dcis() -> Self {
        Self {
            last_counter: Reg::narrowed(2),
            expected: Reg::narrowed(2),
            missed: Reg::narrowed(2),
            positions: Reg::narrowed(1),
            step: Reg::narrowed(3),
            detected: Reg::narrowed(2),
            total: Reg::narrowed(2),
            missed_first: Reg::narrowed(2),
            missed_last: Reg::narrowed(2),
            two_bit_dai: Param::new(1),
            ..Self::default()
        }
    }
}

impl Logic for SubCodebook {
    #[hdl_gen]
    fn update(&mut self) {
        if self.two_bit_dai.val() == 1 {
            self.mask.next = 3.into();
        } else {
            self.mask.next = self.settings.get().dai_mask;
        }
        self.adding.next = ((self.adding.val() << 1) | self.member.val()).into();
        self.positions.next = self.record.get().positions;
        if self.begun.val() {
            self.missed.next = ((self.expected.val() - self.record.get().counter_dai) & self.mask.val()).into();
        } else {
            self.missed.next = 0.into();
            self.last_counter.next = self.record.get().counter_dai;
        }
        if self.member.val() {
            self.begun.next = true;
            self.expected.next = (self.record.get().counter_dai - self.record.get().positions).into();
        }
        if self.adding.val().get_bit(0) {
            self.detected.next = (self.detected.val() + self.positions.val()).into();
        }
        self.step.next = (self.missed.val() + self.positions.val()).into();
        if self.adding.val().get_bit(1) && !self.sum.val().get_bit(11) {
            self.sum.next = (self.sum.val() + self.step.val()).into();
        }

        comment!("Any DCI 1_1 of the last monitoring occasion gives the total DAI, if there are several cells");
        self.before_last_occasion.next =
            self.left_last_occasion.val() || self.begun.val() && self.valid.val() && self.record.get().ends_occasion;
        self.left_last_occasion.next = self.before_last_occasion.val();
        if self.member.val()
            && !self.before_last_occasion.val()
            && !self.record.get().fallback
            && self.settings.get().last_cell != 0
        {
            self.has_total.next = true;
            self.total.next = self.record.get().total_dai;
            if self.has_total.val() && self.total.val() != self.record.get().total_dai & self.mask.val() {
                self.totals_differ.next = true;
            }
        }

        if self.closing.get().forced {
            self.closed_by.next = self.closing.get().field;
        } else {
            self.closed_by.next = self.total.val();
        }
        if !self.closing.get().forced && !self.has_total.val() {
            self.missed_last.next = 0.into();
        } else if self.begun.val() {
            self.missed_last.next = ((self.closed_by.val() - self.last_counter.val()) & self.mask.val()).into();
        } else {
            self.missed_last.next = self.closing.get().field;
        }
        if self.begun.val() {
            self.missed_first.next = ((self.expected.val() + 1) & self.mask.val()).into();
        } else {
            comment!("Without DCIs, a field of 0 still stands for one position");
            self.missed_first.next = self.closing.get().forced.into();
        }
        self.result.set().count = (self.sum.val() + self.missed_first.val()).into();
        self.result.set().size = (self.result.get().count + self.missed_last.val()).into();
        self.result.set().missed = ((self.result.get().size - self.detected.val()) & self.mask.val()).into();

        if self.start.val() {
            self.begun.next = false;
            self.sum.next = 0.into();
            self.detected.next = 0.into();
            self.left_last_occasion.next = false;
            self.has_total.next = false;
            self.totals_differ.next = false;
        }
        self.back.next = self.sum.val();
        self.any.next = self.begun.val();
        self.extent.next = self.result.val();
        self.conflict.next = self.totals_differ.val() && !self.closing.get().forced;
    }
}

/// Fills in `back` of each record, in three clocks, and sizes the four sub-codebooks.
#[derive(LogicBlock, Default)]
pub(super) struct DaiCounter {
    pub start: Signal<In, Bit>,
    pub settings: Signal<In, Settings>,
    pub plan: Signal<In, Plan>,
    /// For sub-codebook s of group g, at 2g + s.
    pub closing: Vec<Signal<In, Closing>>,
    pub extent: Vec<Signal<Out, Extent>>,
    pub conflict: Signal<Out, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub in_record: Signal<In, Record>,
    pub out_valid: Signal<Out, Bit>,
    pub out_record: Signal<Out, Record>,
    pub busy: Signal<Out, Bit>,
    book: Vec<SubCodebook>,
    valid: ResetReg<U<3>>,
    /// The extents need these clocks after the last change.
    settling: ResetReg<U<5>>,
    delayed: Delay<Record>,
    back: Signal<Local, U<12>>,
}

impl DaiCounter {
    pub(super) fn new() -> Self {
        Self {
            closing: vec![Signal::default(); 4],
            extent: vec![Signal::default(); 4],
            book: (0..4).map(|b| if b == 0 { SubCodebook::default() } else { SubCodebook::of_dcis() }).collect(),
            delayed: Delay::new(3),
            ..Self::default()
        }
    }
}

impl Logic for DaiCounter {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = ((self.valid.val() << 1) | self.in_valid.val()).into();
        self.settling.next = ((self.settling.val() << 1) | (self.in_valid.val() || self.start.val())).into();
        self.busy.next = self.settling.val().any();
        self.delayed.d.next = self.in_record.val();
        self.back.next = self.book[0].back.val();
        for g in 0..2 {
            for s in 0..2 {
                self.book[2 * g + s].start.next = self.start.val();
                self.book[2 * g + s].settings.next = self.settings.val();
                self.book[2 * g + s].closing.next = self.closing[2 * g + s].val();
                self.book[2 * g + s].valid.next = self.in_valid.val();
                self.book[2 * g + s].record.next = self.in_record.val();
                self.book[2 * g + s].member.next = self.in_valid.val()
                    && self.in_record.get().carried
                    && !self.in_record.get().sps
                    && !self.settings.get().type1
                    && self.in_record.get().group == (g == 1)
                    && self.in_record.get().second == (s == 1);
                if self.delayed.q.get().group == (g == 1) && self.delayed.q.get().second == (s == 1) {
                    self.back.next = self.book[2 * g + s].back.val();
                }

                comment!("A requested group with no DCI at all keeps the four positions of its UL DAI");
                self.extent[2 * g + s].next = self.book[2 * g + s].extent.val();
                if self.closing[2 * g + s].get().omit_if_empty
                    && !self.book[2 * g + s].any.val()
                    && (!self.plan.get().included.get_bit(g) || self.book[2 * g + 1 - s].any.val())
                {
                    self.extent[2 * g + s].set().size = 0.into();
                }
            }
        }
        self.conflict.next = self.book[0].conflict.val()
            || self.book[1].conflict.val()
            || self.book[2].conflict.val()
            || self.book[3].conflict.val();
        self.out_valid.next = self.valid.val().get_bit(2);
        self.out_record.next = self.delayed.q.val();
        self.out_record.set().back = self.back.val();
    }
}
