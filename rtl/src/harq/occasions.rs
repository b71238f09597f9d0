//! Finds the Type-1 occasion of a PDSCH (TS 38.213 9.1.2.1) in the tables, one a clock.

use nr_models::harq::ports::{Build, Table, distance, entry, occasions, type1_cell};

use super::tables::{Load, TableRam};
use crate::cells::Delay;
use crate::hdl::*;

bundle! {
    /// Which occasion is wanted. `bits` only travel along.
    pub(super) struct Query {
        /// Ask for the number of the cell's occasions instead.
        count_all: Bit,
        cell: U<4>,
        row: U<6>,
        entry: U<3>,
        k1: U<7>,
        bits: U<8>,
    }

    pub(super) struct Found {
        query: Query,
        /// The occasion within its cell, or their number.
        index: U<12>,
        /// The bits of an occasion without spatial bundling.
        width: U<4>,
        /// The PDSCH fits no occasion.
        missing: Bit,
    }

    struct Placement { before_last: U<8>, start: U<4>, }
    struct Type1Cell { column: U<17>, width: U<4>, }
    struct Column { column: U<17>, }
    struct SlotOccasions { before: U<11>, ends: U<14>, }

    /// What the later stages need.
    struct Lookup { query: Query, start: U<4>, serving: Type1Cell, }
}

/// The clocks from `query` to `found`.
pub(super) const LATENCY: usize = 11;

#[derive(LogicBlock, Default)]
pub(super) struct OccasionFinder {
    pub load: Signal<In, Load>,
    pub query: Signal<In, Query>,
    /// The phase of the report's slot in the TDD period of this cell, on the same clock.
    pub phase_cell: Signal<Out, U<4>>,
    pub phase: Signal<In, U<11>>,
    pub found: Signal<Out, Found>,
    entry_table: TableRam<Placement>,
    cell_table: TableRam<Type1Cell>,
    distance_table: TableRam<Column>,
    occasion_table: TableRam<SlotOccasions>,
    at_entry: Delay<Query>,
    measured: Reg<Query>,
    start: Reg<U<4>>,
    slots_before: Reg<U<8>>,
    at_column: Delay<Lookup>,
    column: Signal<Local, U<17>>,
    address: Reg<U<17>>,
    at_occasions: Delay<Lookup>,
    from_start: Signal<Local, U<14>>,
    masked: Reg<Found>,
    /// Occasions of the slot that end before the PDSCH starts.
    earlier: Reg<U<14>>,
    counted: Reg<Found>,
    ones_so_far: Signal<Local, U<4>>,
    earlier_count: Reg<U<4>>,
    result: Reg<Found>,
    ones: Const<U<14>>,
}

impl OccasionFinder {
    pub(super) fn new(build: &Build) -> Self {
        Self {
            entry_table: TableRam::new(build, Table::Entry, &entry::LAYOUT),
            cell_table: TableRam::new(build, Table::Type1Cell, &type1_cell::LAYOUT),
            distance_table: TableRam::new(build, Table::Distance, &distance::LAYOUT),
            occasion_table: TableRam::new(build, Table::Occasions, &occasions::LAYOUT),
            at_entry: Delay::new(2),
            at_column: Delay::new(2),
            address: Reg::narrowed(clog2(build.occasion_words)),
            at_occasions: Delay::new(3),
            ones: Const::new(U::new(0x3FFF)),
            ..Self::default()
        }
    }
}

impl Logic for OccasionFinder {
    #[hdl_gen]
    fn update(&mut self) {
        self.entry_table.load.next = self.load.val();
        self.cell_table.load.next = self.load.val();
        self.distance_table.load.next = self.load.val();
        self.occasion_table.load.next = self.load.val();

        comment!("Clocks 1 to 3: how many slots before the report the entry lies");
        self.entry_table.address.next =
            ((self.query.get().cell << 9) | (self.query.get().row << 3) | self.query.get().entry).into();
        self.at_entry.d.next = self.query.val();
        self.cell_table.address.next = self.at_entry.q.get().cell.to_bits().into();
        self.measured.next = self.at_entry.q.val();
        self.start.next = self.entry_table.word.get().start;
        self.slots_before.next = (self.at_entry.q.get().k1 + self.entry_table.word.get().before_last).into();

        comment!("Clocks 4 to 8: the occasions of that slot, at the report's place in the TDD period");
        self.distance_table.address.next = ((self.measured.get().cell << 8) | self.slots_before.val()).into();
        self.at_column.d.set().query = self.measured.val();
        self.at_column.d.set().start = self.start.val();
        self.at_column.d.set().serving = self.cell_table.word.val();
        self.phase_cell.next = self.at_column.q.get().query.cell;
        if self.at_column.q.get().query.count_all {
            self.column.next = self.at_column.q.get().serving.column;
        } else {
            self.column.next = self.distance_table.word.get().column;
        }
        self.address.next = (self.column.val() + self.phase.val()).into();
        self.occasion_table.address.next = self.address.val();
        self.at_occasions.d.next = self.at_column.q.val();

        comment!("Clocks 9 to 11: the first of them that does not end before the PDSCH starts");
        self.from_start.next = (self.ones.val() << self.at_occasions.q.get().start).into();
        self.masked.set().query = self.at_occasions.q.get().query;
        self.masked.set().width = self.at_occasions.q.get().serving.width;
        self.masked.set().index = self.occasion_table.word.get().before.to_bits().into();
        if self.at_occasions.q.get().query.count_all {
            self.masked.set().missing = false;
            self.earlier.next = 0.into();
        } else {
            self.masked.set().missing = self.occasion_table.word.get().ends & self.from_start.val() == 0;
            self.earlier.next = self.occasion_table.word.get().ends & !self.from_start.val();
        }
        self.counted.next = self.masked.val();
        self.ones_so_far.next = 0.into();
        for m in 0..14 {
            self.ones_so_far.next = (self.ones_so_far.val() + self.earlier.val().get_bit(m)).into();
        }
        self.earlier_count.next = self.ones_so_far.val();
        self.result.next = self.counted.val();
        self.result.set().index = (self.counted.get().index + self.earlier_count.val()).into();
        self.found.next = self.result.val();
    }
}
