//! The Type-3 codebook (TS 38.213 9.1.4).

use nr_models::harq::ports::{Build, Table, cell, type3_options, word};

use super::ledger::Standing;
use super::plan::Plan;
use super::record::{Outcome, Piece, ProcessId};
use super::sweep::Sweep;
use super::tables::{Load, TableRam};
use crate::cells::Delay;
use crate::hdl::*;

bundle! {
    struct Options { ndi: U<8>, cbg: U<8>, }
    struct ProcessMask { bits: U<32>, }
    struct Shape { two_code_words: Bit, cbgs: U<4>, }

    /// The bits of one process, for each TB.
    struct PerTb { first: U<9>, second: U<5>, stride: U<4>, two: Bit, }
}

/// The size step visits every process of every cell, one a clock, and appends those that the subset has.
#[derive(LogicBlock, Default)]
pub(super) struct Type3 {
    pub load: Signal<In, Load>,
    pub last_cell: Signal<In, U<4>>,
    pub plan: Signal<In, Plan>,
    pub size: Signal<In, Bit>,
    /// The next three follow it by two clocks.
    pub process: Signal<Out, ProcessId>,
    pub standing: Signal<In, Standing>,
    pub outcome: Signal<In, Outcome>,
    pub is_known: Signal<In, Bit>,
    /// The report carries the result of `covered_process`.
    pub covered: Signal<Out, Bit>,
    pub covered_process: Signal<Out, ProcessId>,
    pub piece_valid: Signal<Out, Bit>,
    pub piece: Signal<Out, Piece>,
    pub busy: Signal<Out, Bit>,

    options: TableRam<Options>,
    subsets: TableRam<ProcessMask>,
    shapes: TableRam<Shape>,
    with_ndi: Reg<Bit>,
    with_cbgs: Reg<Bit>,
    /// Over the processes: reads whether the subset has each.
    visiting: Sweep,
    visited: Reg<ProcessId>,
    masked: Reg<ProcessId>,
    chosen: Reg<ProcessId>,
    /// Chosen, two clocks of RAM, shown, the TBs' fields, the piece.
    valid: ResetReg<U<6>>,
    looked_up: Delay<ProcessId>,
    shape: Delay<Shape>,
    shown: Reg<Outcome>,
    has_result: Reg<Bit>,
    held: Signal<Local, Outcome>,
    per_cbg: Signal<Local, Bit>,
    results: Signal<Local, U<4>>,
    first: Signal<Local, U<8>>,
    second: Signal<Local, U<4>>,
    fields: Reg<PerTb>,
    sent: Reg<Piece>,
    nothing: Const<Outcome>,
    last_process: Param,
}

impl Type3 {
    pub(super) fn new(build: &Build) -> Self {
        Self {
            options: TableRam::new(build, Table::Type3Options, &type3_options::LAYOUT),
            subsets: TableRam::new(build, Table::Type3Processes, &word::LAYOUT),
            shapes: TableRam::new(build, Table::Cell, &cell::LAYOUT),
            looked_up: Delay::new(3),
            shape: Delay::new(2),
            last_process: Param::new(build.processes - 1),
            ..Self::default()
        }
    }
}

impl Logic for Type3 {
    #[hdl_gen]
    fn update(&mut self) {
        self.options.load.next = self.load.val();
        self.subsets.load.next = self.load.val();
        self.shapes.load.next = self.load.val();
        self.options.address.next = 0.into();
        self.with_ndi.next = self.options.word.get().ndi.get_bit(self.plan.get().type3_index.index());
        self.with_cbgs.next = self.options.word.get().cbg.get_bit(self.plan.get().type3_index.index());
        self.busy.next = self.visiting.busy.val() || self.valid.val().any();

        self.visiting.start.next = self.size.val() && self.plan.get().type3;
        self.visiting.at_last.next =
            self.visited.get().cell == self.last_cell.val() && self.visited.get().number == self.last_process.val();
        if !self.visiting.reading.val() {
            self.visited.set().cell = 0.into();
            self.visited.set().number = 0.into();
        } else if self.visited.get().number == self.last_process.val() {
            self.visited.set().cell = (self.visited.get().cell + 1).into();
            self.visited.set().number = 0.into();
        } else {
            self.visited.set().number = (self.visited.get().number + 1).into();
        }
        self.subsets.address.next = ((self.visited.get().cell << 3) | self.plan.get().type3_index).into();
        self.masked.next = self.visited.val();
        self.chosen.next = self.masked.val();
        self.valid.next = ((self.valid.val() << 1)
            | (self.visiting.word_valid.val()
                && self.subsets.word.get().bits.get_bit(self.masked.get().number.index())))
        .into();

        self.process.next = self.chosen.val();
        self.looked_up.d.next = self.chosen.val();
        self.shapes.address.next = self.chosen.get().cell.to_bits().into();
        self.shape.d.next = self.shapes.word.val();

        comment!("With NDI a result is sent every time; without, only once");
        if self.standing.get().fresh || self.standing.get().used && self.with_ndi.val() {
            self.shown.next = self.outcome.val();
        } else {
            self.shown.next = self.nothing.val();
        }
        self.has_result.next = self.standing.get().used && self.is_known.val();
        self.covered.next = self.valid.val().get_bit(3) && self.has_result.val();
        self.covered_process.next = self.looked_up.q.val();
        self.held.next = self.shown.val();
        if !self.has_result.val() {
            self.held.next = self.nothing.val();
            self.held.set().ndi = self.shown.get().ndi;
        }
        self.per_cbg.next = self.with_cbgs.val() && self.shape.q.get().cbgs != 0;
        if self.per_cbg.val() {
            self.results.next = self.shape.q.get().cbgs;
            self.first.next = self.held.get().cbg_0;
            self.second.next = self.held.get().cbg_1;
        } else {
            self.results.next = 1.into();
            self.first.next = self.held.get().ack.get_bit(0).into();
            self.second.next = self.held.get().ack.get_bit(1).into();
        }
        self.fields.set().two = self.shape.q.get().two_code_words && (self.with_ndi.val() || !self.plan.get().spatial);
        self.fields.set().stride = (self.results.val() + self.with_ndi.val()).into();
        if self.with_ndi.val() {
            self.fields.set().first =
                ((self.held.get().ndi.get_bits::<1>(0) << self.results.val()) | self.first.val()).into();
            self.fields.set().second =
                ((self.held.get().ndi.get_bits::<1>(1) << self.results.val()) | self.second.val()).into();
        } else if self.plan.get().spatial && self.held.get().two_tbs {
            self.fields.set().first = self.held.get().ack.all().into();
            self.fields.set().second = 0.into();
        } else {
            self.fields.set().first = self.first.val().to_bits().into();
            self.fields.set().second = self.second.val().to_bits().into();
        }

        self.sent.set().append = true;
        self.sent.set().section = 0.into();
        self.sent.set().index = 1.into();
        self.sent.set().bits =
            ((self.fields.get().second << self.fields.get().stride) | self.fields.get().first).into();
        if self.fields.get().two {
            self.sent.set().width = (self.fields.get().stride << 1).into();
        } else {
            self.sent.set().width = self.fields.get().stride.to_bits().into();
        }
        self.piece_valid.next = self.valid.val().get_bit(5);
        self.piece.next = self.sent.val();
    }
}
