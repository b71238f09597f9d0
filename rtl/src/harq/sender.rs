//! Sends a report or its forecast, or the flags that stand in their place.

use super::parser::Halt;
use super::words::Status;
use crate::hdl::*;

bundle! {
    /// What can be wrong with one report.
    pub(super) struct ReportErrors {
        too_long: Bit,
        bad_occasion: Bit,
        bad_total_dai: Bit,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Sending {
    Idle,
    /// The buffer is reading the word.
    Fetch,
    Offer,
}

/// Sends a word every other clock.
#[derive(LogicBlock, Default)]
pub(super) struct Sender {
    pub start: Signal<In, Bit>,
    pub halt: Signal<In, Halt>,
    pub faults: Signal<In, ReportErrors>,
    pub length: Signal<In, U<11>>,
    pub type3: Signal<In, Bit>,
    pub is_query: Signal<In, Bit>,
    pub forecast: Signal<In, U<32>>,
    pub stray_result: Signal<In, Bit>,
    /// There is a report to send, not flags.
    pub good: Signal<Out, Bit>,
    pub word_index: Signal<Out, U<6>>,
    pub word: Signal<In, U<32>>,
    pub out_valid: Signal<Out, Bit>,
    pub out_ready: Signal<In, Bit>,
    pub out_last: Signal<Out, Bit>,
    pub out_word: Signal<Out, U<32>>,
    pub out_status: Signal<Out, Status>,
    pub busy: Signal<Out, Bit>,
    state: ResetReg<Sending>,
    running: Signal<Local, Bit>,
    /// No fault of the events, which would make the length meaningless.
    consistent: Signal<Local, Bit>,
    status: Reg<Status>,
    index: Reg<U<6>>,
    bits_left: Reg<U<11>>,
    is_last: Reg<Bit>,
}

impl Logic for Sender {
    #[hdl_gen]
    fn update(&mut self) {
        self.running.next = !self.halt.get().no_tables && !self.halt.get().bad_packet && !self.halt.get().store_full;
        self.consistent.next = self.running.val() && !self.faults.get().bad_total_dai;
        self.good.next = self.consistent.val() && !self.faults.get().too_long && !self.faults.get().bad_occasion;
        self.busy.next = self.state.val() != Sending::Idle;
        self.word_index.next = self.index.val();
        self.out_valid.next = self.state.val() == Sending::Offer;
        self.out_last.next = self.is_last.val();
        self.out_status.next = self.status.val();
        if self.status.get().length == 0 {
            self.out_word.next = 0.into();
        } else if self.status.get().forecast {
            self.out_word.next = self.forecast.val();
        } else {
            self.out_word.next = self.word.val();
        }

        match self.state.val() {
            Sending::Idle => {
                self.status.set().no_tables = self.halt.get().no_tables;
                self.status.set().bad_packet = self.halt.get().bad_packet;
                self.status.set().store_full = self.halt.get().store_full;
                self.status.set().bad_total_dai = self.running.val() && self.faults.get().bad_total_dai;
                self.status.set().early_type3 = false;
                self.status.set().too_long = self.consistent.val() && self.faults.get().too_long;
                self.status.set().bad_occasion =
                    self.consistent.val() && !self.faults.get().too_long && self.faults.get().bad_occasion;
                self.status.set().type3 = self.good.val() && self.type3.val();
                self.status.set().forecast = self.good.val() && self.is_query.val();
                self.status.set().stray_result = self.good.val() && self.stray_result.val();
                if self.good.val() && self.is_query.val() {
                    self.status.set().length = 32.into();
                    self.bits_left.next = 32.into();
                } else if self.good.val() {
                    self.status.set().length = self.length.val();
                    self.bits_left.next = self.length.val();
                } else {
                    self.status.set().length = 0.into();
                    self.bits_left.next = 0.into();
                }
                self.index.next = 0.into();
                if self.start.val() {
                    self.state.next = Sending::Fetch;
                }
            }
            Sending::Fetch => {
                self.is_last.next = self.bits_left.val() <= 32;
                self.bits_left.next = (self.bits_left.val() - 32).into();
                self.state.next = Sending::Offer;
            }
            Sending::Offer => {
                if self.out_ready.val() && self.is_last.val() {
                    self.state.next = Sending::Idle;
                } else if self.out_ready.val() {
                    self.index.next = (self.index.val() + 1).into();
                    self.state.next = Sending::Fetch;
                }
            }
        }
    }
}
