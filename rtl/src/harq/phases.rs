//! Where the slot of a report lies in each cell's TDD period.

use nr_models::harq::ports::{Build, Table, type1_cell};

use super::tables::Load;
use super::words::{Period, Unpack};
use crate::hdl::*;

/// The slot number modulo one period. A gap of any size is reduced bit by bit, as in long division.
#[derive(LogicBlock, Default)]
struct Phase {
    clear: Signal<In, Bit>,
    set_period: Signal<In, Bit>,
    new_period: Signal<In, U<11>>,
    start: Signal<In, Bit>,
    /// Take `gap_bit`, highest first.
    shift: Signal<In, Bit>,
    gap_bit: Signal<In, Bit>,
    add: Signal<In, Bit>,
    /// The sum becomes `phase`; with `moves` it is also what the next gap is added to.
    finish: Signal<In, Bit>,
    moves: Signal<In, Bit>,
    phase: Signal<Out, U<11>>,
    period: Reg<U<11>>,
    /// Below twice the period.
    rest: Reg<U<12>>,
    current: Reg<U<11>>,
    shown: Reg<U<11>>,
    trial: Signal<Local, U<13>>,
    reduced: Signal<Local, U<11>>,
    /// The gap modulo the period.
    remainder: Reg<U<11>>,
}

impl Phase {
    fn new(longest: usize) -> Self {
        let bits = clog2(longest + 1);
        Self {
            period: Reg::narrowed(bits),
            rest: Reg::narrowed(bits + 1),
            current: Reg::narrowed(bits),
            shown: Reg::narrowed(bits),
            remainder: Reg::narrowed(bits),
            ..Self::default()
        }
    }
}

impl Logic for Phase {
    #[hdl_gen]
    fn update(&mut self) {
        self.trial.next = (self.rest.val() - self.period.val()).into();
        if self.trial.val().get_bit(12) {
            self.reduced.next = self.rest.val().to_bits().into();
        } else {
            self.reduced.next = self.trial.val().get_bits::<11>(0);
        }
        self.remainder.next = self.reduced.val();
        if self.start.val() {
            self.rest.next = 0.into();
        } else if self.shift.val() {
            self.rest.next = ((self.reduced.val() << 1) | self.gap_bit.val()).into();
        } else if self.add.val() {
            self.rest.next = (self.remainder.val() + self.current.val()).into();
        }
        if self.clear.val() {
            self.current.next = 0.into();
        } else if self.finish.val() && self.moves.val() {
            self.current.next = self.reduced.val();
        }
        if self.finish.val() {
            self.shown.next = self.reduced.val();
        }
        if self.set_period.val() {
            self.period.next = self.new_period.val();
        }
        self.phase.next = self.shown.val();
    }
}

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Advancing {
    Idle,
    /// A bit of the gap a clock.
    Divide,
    /// The remainder reaches its register.
    Remainder,
    Add,
    /// Takes the sum modulo the period.
    Reduce,
}

/// Adds `gap` to the phase of every cell at once, in 27 clocks. `look` adds `ahead` to that, until the next start.
#[derive(LogicBlock, Default)]
pub(super) struct Phases {
    pub clear: Signal<In, Bit>,
    pub load: Signal<In, Load>,
    pub start: Signal<In, Bit>,
    pub gap: Signal<In, U<24>>,
    pub look: Signal<In, Bit>,
    pub ahead: Signal<In, U<8>>,
    pub of_cell: Signal<In, U<4>>,
    pub phase: Signal<Out, U<11>>,
    pub busy: Signal<Out, Bit>,
    as_period: Unpack<Period>,
    unit: Vec<Phase>,
    state: ResetReg<Advancing>,
    moves: Reg<Bit>,
    gap_bits: Reg<U<24>>,
    bits_taken: Reg<U<5>>,
    chosen: Signal<Local, U<11>>,
    code: Param,
}

impl Phases {
    pub(super) fn new(build: &Build) -> Self {
        Self {
            as_period: Unpack::new(&type1_cell::LAYOUT),
            unit: (0..build.cells).map(|_| Phase::new(build.tdd_period)).collect(),
            code: Param::new(Table::Type1Cell as usize),
            ..Self::default()
        }
    }
}

impl Logic for Phases {
    #[hdl_gen]
    fn update(&mut self) {
        self.as_period.word.next = self.load.get().word;
        self.busy.next = self.state.val() != Advancing::Idle;
        match self.state.val() {
            Advancing::Idle => {}
            Advancing::Divide => {
                if self.bits_taken.val() == 23 {
                    self.state.next = Advancing::Remainder;
                }
            }
            Advancing::Remainder => self.state.next = Advancing::Add,
            Advancing::Add => self.state.next = Advancing::Reduce,
            Advancing::Reduce => self.state.next = Advancing::Idle,
        }
        if self.start.val() || self.look.val() {
            self.state.next = Advancing::Divide;
            self.moves.next = self.start.val();
            self.gap_bits.next = self.gap.val();
            if self.look.val() {
                self.gap_bits.next = self.ahead.val().to_bits().into();
            }
            self.bits_taken.next = 0.into();
        } else {
            self.gap_bits.next = (self.gap_bits.val() << 1).into();
            self.bits_taken.next = (self.bits_taken.val() + 1).into();
        }

        self.chosen.next = 0.into();
        for c in 0..self.unit.len() {
            self.unit[c].clear.next = self.clear.val();
            self.unit[c].set_period.next = self.load.get().valid
                && self.load.get().table == self.code.val()
                && self.load.get().address.get_bits::<4>(0) == c;
            self.unit[c].new_period.next = self.as_period.fields.get().period;
            self.unit[c].start.next = self.start.val() || self.look.val();
            self.unit[c].moves.next = self.moves.val();
            self.unit[c].shift.next = self.state.val() == Advancing::Divide;
            self.unit[c].gap_bit.next = self.gap_bits.val().get_bit(23);
            self.unit[c].add.next = self.state.val() == Advancing::Add;
            self.unit[c].finish.next = self.state.val() == Advancing::Reduce;
            if self.of_cell.val() == c {
                self.chosen.next = self.chosen.val() | self.unit[c].phase.val();
            }
        }
        self.phase.next = self.chosen.val();
    }
}
