//! Turns whatever arrives into symbols of exactly the configured length, and says what it had to mend.

use nr_models::numerology::SUBCARRIERS_PER_PRB;

use super::words::{Job, Prb};
use crate::hdl::*;

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Framing {
    Idle,
    Pass,
    /// After an early tlast: zeros to the end of the symbol.
    Fill,
    /// After a missing tlast: nothing up to the next tlast.
    Discard,
}

/// Writes a job's symbols to the rings, and announces each PRB of the last symbol. All writes come from registers.
#[derive(LogicBlock, Default)]
pub(super) struct Framer {
    pub job_valid: Signal<In, Bit>,
    pub job_ready: Signal<Out, Bit>,
    pub next_job: Signal<In, Job>,
    pub in_valid: Signal<In, Bit>,
    pub in_ready: Signal<Out, Bit>,
    pub in_last: Signal<In, Bit>,
    pub in_sample: Vec<Signal<In, Cx<16>>>,
    pub last_room: Signal<In, Bit>,
    pub write_first: Signal<Out, Bit>,
    pub write_last: Signal<Out, Bit>,
    pub sample: Vec<Signal<Out, Cx<16>>>,
    pub prb_valid: Signal<Out, Bit>,
    pub prb: Signal<Out, Prb>,

    state: ResetReg<Framing>,
    job: Reg<Job>,
    last_symbol: Reg<Bit>,
    beat: ResetReg<U<4>>,
    prbs_done: ResetReg<U<9>>,
    /// Two clocks behind `prbs_done`, which is soon enough: a PRB has at least three beats.
    last_prb: Reg<Bit>,
    prb_number: Reg<U<9>>,
    was_early: Reg<Bit>,
    was_missing: Reg<Bit>,

    writing_first: ResetReg<Bit>,
    writing_last: ResetReg<Bit>,
    written: Vec<Reg<Cx<16>>>,
    announcing: ResetReg<Bit>,
    announced: Reg<Prb>,

    room: Signal<Local, Bit>,
    pass: Signal<Local, Bit>,
    write: Signal<Local, Bit>,
    prb_end: Signal<Local, Bit>,
    symbol_end: Signal<Local, Bit>,
    early: Signal<Local, Bit>,
    missing: Signal<Local, Bit>,
    symbol_done: Signal<Local, Bit>,
    free: Signal<Local, Bit>,
    last_beat: Param,
}

impl Framer {
    pub(super) fn new(lanes: usize) -> Self {
        let beats = SUBCARRIERS_PER_PRB / lanes;
        Self {
            in_sample: several(lanes),
            sample: several(lanes),
            written: several(lanes),
            beat: Reg::narrowed(clog2(beats)),
            last_beat: Param::new(beats - 1),
            ..Self::default()
        }
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        self.room.next = self.last_room.val() || !self.last_symbol.val();
        self.in_ready.next =
            (self.state.val() == Framing::Pass && self.room.val()) || self.state.val() == Framing::Discard;
        self.pass.next = self.state.val() == Framing::Pass && self.room.val() && self.in_valid.val();
        self.write.next = self.pass.val() || (self.state.val() == Framing::Fill && self.room.val());

        comment!("Position in the symbol.");
        self.prb_end.next = self.beat.val() == self.last_beat.val();
        self.symbol_end.next = self.prb_end.val() && self.last_prb.val();
        self.prb_number.next = (self.prbs_done.val() + 1).into();
        self.last_prb.next = self.prb_number.val() == self.job.get().n_prb;
        if self.write.val() {
            self.beat.next = (self.beat.val() + 1).into();
            if self.prb_end.val() {
                self.beat.next = 0.into();
                self.prbs_done.next = self.prb_number.val();
            }
            if self.symbol_end.val() {
                self.prbs_done.next = 0.into();
            }
        }

        comment!("A symbol is done when both its last subcarrier and its tlast have passed.");
        self.early.next = self.pass.val() && self.in_last.val() && !self.symbol_end.val();
        self.missing.next = self.pass.val() && !self.in_last.val() && self.symbol_end.val();
        self.symbol_done.next = (self.write.val() && self.symbol_end.val() && !self.missing.val())
            || (self.state.val() == Framing::Discard && self.in_valid.val() && self.in_last.val());
        self.free.next = self.state.val() == Framing::Idle || (self.symbol_done.val() && self.last_symbol.val());
        self.job_ready.next = self.free.val();
        if self.free.val() {
            self.job.next = self.next_job.val();
            self.last_symbol.next = !self.next_job.get().mode.double_symbol;
            self.was_early.next = false;
            self.was_missing.next = false;
            if self.job_valid.val() {
                self.state.next = Framing::Pass;
            } else {
                self.state.next = Framing::Idle;
            }
        } else if self.symbol_done.val() {
            self.last_symbol.next = true;
            self.state.next = Framing::Pass;
        } else if self.early.val() {
            self.was_early.next = true;
            self.state.next = Framing::Fill;
        } else if self.missing.val() {
            self.was_missing.next = true;
            self.state.next = Framing::Discard;
        }

        comment!("Output registers.");
        self.writing_first.next = self.write.val() && !self.last_symbol.val();
        self.writing_last.next = self.write.val() && self.last_symbol.val();
        self.announcing.next = self.write.val() && self.last_symbol.val() && self.prb_end.val();
        self.announced.set().mode = self.job.get().mode;
        self.announced.set().first = self.prbs_done.val() == 0;
        self.announced.set().last = self.last_prb.val();
        self.announced.set().odd_crb = self.job.get().odd_start_crb ^ self.prbs_done.val().get_bit(0);
        self.announced.set().status.bad_config = self.job.get().refused;
        self.announced.set().status.early_tlast = !self.job.get().refused && self.was_early.val();
        self.announced.set().status.missing_tlast =
            !self.job.get().refused && (self.was_missing.val() || self.missing.val());
        for lane in 0..self.written.len() {
            if self.state.val() == Framing::Fill || self.job.get().refused {
                self.written[lane].set().re = 0.into();
                self.written[lane].set().im = 0.into();
            } else {
                self.written[lane].next = self.in_sample[lane].val();
            }
            self.sample[lane].next = self.written[lane].val();
        }
        self.write_first.next = self.writing_first.val();
        self.write_last.next = self.writing_last.val();
        self.prb_valid.next = self.announcing.val();
        self.prb.next = self.announced.val();
    }
}
