//! Plays one program from the tables.

use super::instruction::Instruction;
use super::schedule::{Microcode, Tick};
use crate::cells::{ResetDelay, Rom};
use crate::hdl::*;

#[derive(LogicBlock, Default)]
pub(super) struct Sequencer {
    /// Starts the program with this `number`: twice the reach, plus one for `phase`.
    pub start: Signal<In, Bit>,
    pub number: Signal<In, U<4>>,
    pub valid: Signal<Out, Bit>,
    pub instruction: Signal<Out, Instruction>,
    /// For one clock: the program has ended. The next may start three clocks later.
    pub done: Signal<Out, Bit>,
    first_tick: Vec<Param>,
    first_instruction: Vec<Param>,
    running: ResetReg<Bit>,
    /// The timetable's output belongs to this run.
    ticking: ResetDelay<Bit>,
    clock: Reg<U<13>>,
    timetable: Rom<Tick, 13>,
    live: Signal<Local, Bit>,
    counter: Reg<U<12>>,
    instructions: Rom<Instruction, 12>,
    fetched: ResetDelay<Bit>,
}

impl Sequencer {
    pub(super) fn new(code: Microcode) -> Self {
        Self {
            first_tick: code.first_ticks.into_iter().map(Param::new).collect(),
            first_instruction: code.first_instructions.into_iter().map(Param::new).collect(),
            ticking: ResetDelay::new(2),
            clock: Reg::narrowed(clog2(code.timetable.len())),
            timetable: Rom::of(code.timetable),
            counter: Reg::narrowed(clog2(code.instructions.len())),
            instructions: Rom::of(code.instructions),
            fetched: ResetDelay::new(2),
            ..Self::default()
        }
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        self.ticking.d.next = self.running.val();
        self.timetable.address.next = self.clock.val();
        self.live.next = self.running.val() && self.ticking.q.val();
        self.fetched.d.next = self.live.val() && self.timetable.data.get().issue;
        self.done.next = self.live.val() && self.timetable.data.get().done;
        self.instructions.address.next = self.counter.val();
        self.valid.next = self.fetched.q.val();
        self.instruction.next = self.instructions.data.val();

        if self.running.val() {
            self.clock.next = (self.clock.val() + 1).into();
            if self.fetched.d.val() {
                self.counter.next = (self.counter.val() + 1).into();
            }
            self.running.next = !self.done.val();
        } else {
            for i in 0..self.first_tick.len() {
                if i == 0 || self.number.val() == i {
                    self.clock.next = self.first_tick[i].val().into();
                    self.counter.next = self.first_instruction[i].val().into();
                }
            }
            self.running.next = self.start.val();
        }
    }
}
