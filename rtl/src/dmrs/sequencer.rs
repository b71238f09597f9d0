//! Turns each PRB into a burst of slots: the windows that end in it.
//!
//! A PRB is 12 slots, except in eType1, whose cover is two blocks A B while a PRB is three. Where the allocation cuts
//! a cover, the window slides inward and one block is read twice:
//!
//! | eType1 PRB | Its blocks | Burst |
//! |---|---|---|
//! | even CRB | A B a | A B |
//! | even CRB, last | A B a | A B, B a (slid) |
//! | odd CRB | b A B | a b, A B, where a is left over from the PRB before |
//! | odd CRB, first | b A B | b A (slid), A B |

use super::words::{Prb, Step, Trailer};
use crate::hdl::*;

bundle! {
    /// What the rings and the Gold sequence do for a beat.
    pub(super) struct Strobes {
        read_first: Bit,
        read_last: Bit,
        rewind: Bit,
        load: Bit,
        advance: Bit,
        /// The beat goes to the output.
        send: Bit,
    }
}

/// All outputs but `prb_ready` come from registers.
#[derive(LogicBlock, Default)]
pub(super) struct Sequencer {
    pub prb_valid: Signal<In, Bit>,
    pub prb_ready: Signal<Out, Bit>,
    pub next_prb: Signal<In, Prb>,
    /// The Gold sequence of the job that starts next is ready.
    pub sequence_valid: Signal<In, Bit>,
    /// The output queue can take a whole burst.
    pub room: Signal<In, Bit>,
    pub strobes: Signal<Out, Strobes>,
    pub step: Signal<Out, Step>,
    pub trailer: Signal<Out, Trailer>,

    active: ResetReg<Bit>,
    /// In a burst, and not on its last beat.
    busy: ResetReg<Bit>,
    prb: Reg<Prb>,
    beat: Reg<U<4>>,
    /// The slot of lane 0 on the last beat but one.
    before_last: Reg<U<4>>,
    slid_first: Reg<Bit>,
    slid_second: Reg<Bit>,

    issued_strobes: ResetReg<Strobes>,
    issued_step: Reg<Step>,
    issued_trailer: Reg<Trailer>,

    allowed: Signal<Local, Bit>,
    etype1: Signal<Local, Bit>,
    /// The slot of lane 0.
    slot: Signal<Local, U<4>>,
    repeats: Signal<Local, Bit>,
    new_block: Signal<Local, Bit>,
    job_end: Signal<Local, Bit>,
    lanes: Param,
    lane_bits: Param,
    /// The slot of lane 0 on the beat in which the second type 2 block starts.
    second_block: Param,
}

impl Sequencer {
    /// Slots in the longest burst.
    pub(super) const MAX_BURST: usize = 16;

    pub(super) fn new(lanes: usize) -> Self {
        Self {
            beat: Reg::narrowed(clog2(Self::MAX_BURST / lanes)),
            lanes: Param::new(lanes),
            lane_bits: Param::new(clog2(lanes)),
            second_block: Param::new(6 / lanes * lanes),
            ..Self::default()
        }
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        self.allowed.next = self.room.val() && (self.sequence_valid.val() || !self.next_prb.get().first);
        self.prb_ready.next = !self.busy.val() && self.allowed.val();
        self.etype1.next = self.next_prb.get().mode.enhanced && !self.next_prb.get().mode.type2;
        self.slot.next = (self.beat.val() << self.lane_bits.val()).into();
        if self.busy.val() {
            self.beat.next = (self.beat.val() + 1).into();
            self.busy.next = self.slot.val() != self.before_last.val();
        } else {
            self.active.next = self.prb_valid.val() && self.allowed.val();
            self.busy.next = self.prb_valid.val() && self.allowed.val();
            self.prb.next = self.next_prb.val();
            self.beat.next = 0.into();
            self.slid_first.next = self.etype1.val() && self.next_prb.get().odd_crb && self.next_prb.get().first;
            self.slid_second.next = self.etype1.val() && !self.next_prb.get().odd_crb && self.next_prb.get().last;
            if !self.etype1.val() {
                self.before_last.next = (12 - 2 * self.lanes.val()).into();
            } else if self.next_prb.get().odd_crb || self.next_prb.get().last {
                self.before_last.next = (16 - 2 * self.lanes.val()).into();
            } else {
                self.before_last.next = (8 - 2 * self.lanes.val()).into();
            }
        }

        comment!("With a slid window, slots 8 to 11 repeat slots 4 to 7.");
        self.repeats.next = self.slid_first.val() || self.slid_second.val();
        if self.prb.get().mode.type2 {
            self.new_block.next = self.slot.val() == 0 || self.slot.val() == self.second_block.val();
        } else {
            self.new_block.next =
                self.slot.val().get_bits::<2>(0) == 0 && !(self.repeats.val() && self.slot.val() == 8);
        }
        self.job_end.next = self.prb.get().last && !self.busy.val();
        self.issued_strobes.set().read_first = self.active.val() && self.prb.get().mode.double_symbol;
        self.issued_strobes.set().read_last = self.active.val();
        self.issued_strobes.set().rewind = self.repeats.val() && self.slot.val() == 8 - self.lanes.val();
        self.issued_strobes.set().load = self.active.val() && self.prb.get().first && self.slot.val() == 0;
        self.issued_strobes.set().advance = self.active.val() && self.new_block.val();
        self.issued_strobes.set().send = self.active.val() && (self.job_end.val() || !self.prb.get().status.bad_config);

        self.issued_step.set().mode = self.prb.get().mode;
        self.issued_step.set().beat = self.beat.val();
        self.issued_step.set().refused = self.prb.get().status.bad_config;
        if self.slot.val() < 8 {
            self.issued_step.set().slid = self.slid_first.val();
        } else {
            self.issued_step.set().slid = self.slid_second.val();
        }
        self.issued_trailer.set().last = self.job_end.val();
        self.issued_trailer.set().status.bad_config = self.prb.get().status.bad_config;
        self.issued_trailer.set().status.early_tlast = self.job_end.val() && self.prb.get().status.early_tlast;
        self.issued_trailer.set().status.missing_tlast = self.job_end.val() && self.prb.get().status.missing_tlast;

        self.strobes.next = self.issued_strobes.val();
        self.step.next = self.issued_step.val();
        self.trailer.next = self.issued_trailer.val();
    }
}
