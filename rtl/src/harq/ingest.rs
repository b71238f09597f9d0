//! Turns a DCI or SPS packet into a record, with its feedback timing (TS 38.213 9.2.3).

use nr_models::harq::ports::{Build, Table, cell, entry, feedback, k1, pdsch, row, schedule};

use super::record::{Arrival, Reader, Record, Release};
use super::tables::{Load, TableRam};
use super::tally::Tally;
use super::words::{Cell, Entry, Feedback, Pdsch, Schedule, Settings, Unpack};
use crate::hdl::*;

bundle! {
    struct K1 { slots: U<7>, numeric: Bit, }
    struct Row { last_entry: U<3>, last_k0: U<8>, second: Bit, bundles: U<4>, positions: U<4>, }
}

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Ingesting {
    Idle,
    Schedule,
    Feedback,
    /// The row and its first entry are on their way from block RAM.
    LookUp,
    Check,
    Pdsch,
    Add,
    Commit,
    Refuse,
}

/// `record` is complete on the clock of `reader.done`. Each of its PDSCHs, or its release, has arrived by then.
#[derive(LogicBlock, Default)]
pub(super) struct Ingest {
    pub load: Signal<In, Load>,
    pub settings: Signal<In, Settings>,
    pub start: Signal<In, Bit>,
    pub is_sps: Signal<In, Bit>,
    pub is_extended: Signal<In, Bit>,
    pub ticket: Signal<In, U<12>>,
    pub valid: Signal<In, Bit>,
    pub word: Signal<In, U<32>>,
    pub reader: Signal<Out, Reader>,
    pub record: Signal<Out, Record>,
    /// An SPS PDSCH on uplink symbols has none (9.1.2).
    pub has_record: Signal<Out, Bit>,
    pub arriving: Signal<Out, Bit>,
    pub arrival: Signal<Out, Arrival>,
    pub release: Signal<Out, Release>,

    state: ResetReg<Ingesting>,
    as_schedule: Unpack<Schedule>,
    as_feedback: Unpack<Feedback>,
    as_pdsch: Unpack<Pdsch>,
    schedule: Reg<Schedule>,
    feedback: Reg<Feedback>,
    pdsch: Reg<Pdsch>,
    entry_index: Reg<U<3>>,
    was_last_entry: Reg<Bit>,
    k1_table: TableRam<K1>,
    cell_table: TableRam<Cell>,
    row_table: TableRam<Row>,
    entry_table: TableRam<Entry>,
    tally: Tally,
    is_kept: Reg<Bit>,
    k1: Reg<K1>,
    last_k0: Signal<Local, U<8>>,
    /// A DCI with bits under enhanced Type-2.
    grouped: Signal<Local, Bit>,
    own: Signal<Local, Bit>,
    /// With a PRI match, only a DCI with PDSCHs gives its slot to others.
    may_lend: Signal<Local, Bit>,
    /// The DCI asks for the feedback of the group's waiting DCIs.
    requests: Signal<Local, Bit>,
    /// A release counts as one correct TB.
    one_ack: Const<Pdsch>,
}

impl Ingest {
    pub(super) fn new(build: &Build) -> Self {
        Self {
            as_schedule: Unpack::new(&schedule::LAYOUT),
            as_feedback: Unpack::new(&feedback::LAYOUT),
            as_pdsch: Unpack::new(&pdsch::LAYOUT),
            k1_table: TableRam::new(build, Table::K1, &k1::LAYOUT),
            cell_table: TableRam::new(build, Table::Cell, &cell::LAYOUT),
            row_table: TableRam::new(build, Table::Row, &row::LAYOUT),
            entry_table: TableRam::new(build, Table::Entry, &entry::LAYOUT),
            tally: Tally::new(),
            one_ack: Const::new(Pdsch { tbs: U::new(1), ack: U::new(1), ..Pdsch::default() }),
            ..Self::default()
        }
    }
}

impl Logic for Ingest {
    #[hdl_gen]
    fn update(&mut self) {
        self.as_schedule.word.next = self.word.val();
        self.as_feedback.word.next = self.word.val();
        self.as_pdsch.word.next = self.word.val();
        self.k1_table.load.next = self.load.val();
        self.cell_table.load.next = self.load.val();
        self.row_table.load.next = self.load.val();
        self.entry_table.load.next = self.load.val();
        self.k1_table.address.next =
            ((self.schedule.get().timing.get_bits::<3>(0) << 3) | self.schedule.get().pri).into();
        self.k1_table.address.next = self.k1_table.address.val().replace_bit(6, self.schedule.get().fallback);
        self.cell_table.address.next = self.schedule.get().cell.to_bits().into();
        self.row_table.address.next = ((self.schedule.get().cell << 6) | self.schedule.get().row).into();
        self.entry_table.address.next = ((self.row_table.address.val() << 3) | self.entry_index.val()).into();

        self.tally.start.next = self.state.val() == Ingesting::Check;
        self.tally.add.next = self.state.val() == Ingesting::Add;
        self.tally.schedule.next = self.schedule.val();
        self.tally.serving.next = self.cell_table.word.val();
        self.tally.entry.next = self.entry_table.word.val();
        self.tally.pdsch.next = self.pdsch.val();
        self.arriving.next = self.state.val() == Ingesting::Add && self.pdsch.get().tbs != 0;
        self.arrival.set().pdsch = self.pdsch.val();
        self.arrival.set().to.has_process = self.schedule.get().has_pdsch;
        self.arrival.set().to.process.cell = self.schedule.get().cell;
        self.arrival.set().to.process.number = self.tally.harq_process.val();
        self.arrival.set().to.has_record = true;
        self.arrival.set().to.ticket = self.ticket.val();
        self.arrival.set().to.entry = self.tally.number.val();
        self.arrival.set().to.room = self.cell_table.word.get().cbgs;
        self.arrival.set().to.wait = self.entry_table.word.get().k0;
        if self.is_sps.val() {
            self.arrival.set().to.wait = 0.into();
        }

        self.reader.set().ready = self.state.val() == Ingesting::Schedule
            || self.state.val() == Ingesting::Feedback
            || self.state.val() == Ingesting::Pdsch;
        self.reader.set().expects_last = self.state.val() == Ingesting::Feedback && !self.schedule.get().has_pdsch
            || self.state.val() == Ingesting::Pdsch && self.entry_index.val() == self.row_table.word.get().last_entry;
        self.reader.set().done = self.state.val() == Ingesting::Commit;
        self.reader.set().bad = self.state.val() == Ingesting::Refuse;

        match self.state.val() {
            Ingesting::Idle => {}
            Ingesting::Schedule => {
                self.schedule.next = self.as_schedule.fields.val();
                self.entry_index.next = 0.into();
                if self.valid.val() {
                    self.state.next = Ingesting::Feedback;
                }
            }
            Ingesting::Feedback => {
                self.feedback.next = self.as_feedback.fields.val();
                if !self.is_extended.val() {
                    self.feedback.set().names_sps = false;
                    self.feedback.set().tag = 0.into();
                }
                if self.valid.val() {
                    self.state.next = Ingesting::LookUp;
                }
            }
            Ingesting::LookUp => self.state.next = Ingesting::Check,
            Ingesting::Check => {
                self.pdsch.next = self.one_ack.val();
                self.was_last_entry.next = true;
                if self.schedule.get().cell > self.settings.get().last_cell
                    || self.schedule.get().row > self.cell_table.word.get().last_row
                    || self.schedule.get().process > self.cell_table.word.get().last_process
                {
                    self.state.next = Ingesting::Refuse;
                } else if self.schedule.get().has_pdsch {
                    self.state.next = Ingesting::Pdsch;
                } else if self.schedule.get().release {
                    self.state.next = Ingesting::Add;
                } else {
                    self.state.next = Ingesting::Commit;
                }
            }
            Ingesting::Pdsch => {
                self.pdsch.next = self.as_pdsch.fields.val();
                self.pdsch.set().pending = self.as_pdsch.fields.get().pending && self.is_extended.val();
                self.was_last_entry.next = self.reader.get().expects_last;
                if self.valid.val() {
                    comment!("The table still shows this entry on the next clock, and the next entry two clocks later");
                    self.entry_index.next = (self.entry_index.val() + 1).into();
                    self.state.next = Ingesting::Add;
                }
            }
            Ingesting::Add => {
                if self.tally.too_wide.val() {
                    self.state.next = Ingesting::Refuse;
                } else if self.was_last_entry.val() {
                    self.state.next = Ingesting::Commit;
                } else {
                    self.state.next = Ingesting::Pdsch;
                }
            }
            Ingesting::Commit => self.state.next = Ingesting::Idle,
            Ingesting::Refuse => self.state.next = Ingesting::Idle,
        }
        if self.start.val() {
            self.state.next = Ingesting::Schedule;
        }

        comment!("K1 counts from the row's last entry, or from now for an SPS PDSCH and a DCI without PDSCH");
        if self.is_sps.val() {
            self.k1.set().slots = self.schedule.get().timing;
            self.k1.set().numeric = true;
        } else {
            self.k1.next = self.k1_table.word.val();
        }
        if self.schedule.get().has_pdsch && !self.is_sps.val() {
            self.last_k0.next = self.row_table.word.get().last_k0;
        } else {
            self.last_k0.next = 0.into();
        }
        self.release.set().valid = self.reader.get().done && self.feedback.get().names_sps && self.k1.get().numeric;
        self.release.set().cell = self.schedule.get().cell;
        self.release.set().index = self.feedback.get().sps_index;
        self.release.set().k1 = self.k1.get().slots;

        if self.state.val() == Ingesting::Check || self.arriving.val() {
            self.is_kept.next = !self.is_sps.val() || self.arriving.val();
        }
        self.has_record.next = self.is_kept.val();
        self.record.set().remaining = (self.last_k0.val() + self.k1.get().slots).into();
        self.record.set().k1 = self.k1.get().slots;
        self.record.set().waiting = !self.k1.get().numeric && !self.settings.get().type1;
        self.record.set().past = !self.k1.get().numeric && self.settings.get().type1;
        self.record.set().due = false;
        self.record.set().reached = false;
        self.record.set().stale = false;
        self.record.set().carried = false;
        self.record.set().back = 0.into();

        self.record.set().sps = self.is_sps.val();
        self.record.set().counted = self.schedule.get().has_pdsch || self.schedule.get().release;
        self.record.set().lone = self.schedule.get().fallback
            && self.feedback.get().counter_dai == 0
            && (self.schedule.get().release || self.schedule.get().cell == 0);
        self.record.set().ends_occasion = self.schedule.get().ends_occasion;
        self.record.set().fallback = self.schedule.get().fallback;
        self.record.set().cell = self.schedule.get().cell;
        self.record.set().row = self.schedule.get().row;
        self.record.set().pri = self.schedule.get().pri;
        self.record.set().tag = self.feedback.get().tag;
        self.record.set().index = self.schedule.get().index;
        self.record.set().one_shot = self.feedback.get().one_shot;
        self.record.set().counter_dai = self.feedback.get().counter_dai;
        self.record.set().total_dai = self.feedback.get().total_dai;
        self.record.set().group = self.feedback.get().group;
        self.record.set().both_groups = self.feedback.get().both_groups;
        self.record.set().other_total_dai = self.feedback.get().other_total_dai;

        self.grouped.next = self.settings.get().enhanced && self.record.get().counted && !self.is_sps.val();
        self.record.set().lends = 0.into();
        self.record.set().gives = 0.into();
        self.record.set().nfi = 0.into();
        self.record.set().in_group = 0.into();
        self.may_lend.next = self.schedule.get().has_pdsch || !self.settings.get().pri_match;
        for g in 0..2 {
            self.own.next = self.feedback.get().group == (g == 1);
            self.requests.next = self.feedback.get().one_shot
                || (self.own.val() || self.feedback.get().both_groups) && self.may_lend.val();
            self.record.set().lends = self
                .record
                .get()
                .lends
                .replace_bit(g, self.k1.get().numeric && !self.is_sps.val() && self.requests.val());
            self.record.set().gives = self.record.get().gives.replace_bit(
                g,
                self.grouped.val()
                    && !self.schedule.get().fallback
                    && (self.own.val() || self.settings.get().other_group_fields),
            );
            self.record.set().nfi = self.record.get().nfi.replace_bit(
                g,
                self.own.val() && self.feedback.get().nfi || !self.own.val() && self.feedback.get().other_nfi,
            );
            self.record.set().in_group = self
                .record
                .get()
                .in_group
                .replace_bit(g, self.grouped.val() && self.own.val() || self.record.get().gives.get_bit(g));
        }

        self.record.set().per_cbg =
            self.tally.totals.get().has_cbgs || self.settings.get().type1 && self.cell_table.word.get().cbgs != 0;
        if self.record.get().per_cbg {
            self.record.set().stride = self.cell_table.word.get().cbgs;
        } else {
            self.record.set().stride = self.row_table.word.get().bundles;
        }
        self.record.set().second = self.tally.totals.get().has_cbgs || self.row_table.word.get().second;
        self.record.set().positions = self.row_table.word.get().positions;
        self.record.set().ticket = self.ticket.val();
        self.record.set().received = self.tally.totals.get().received;
        self.record.set().bundle_of = self.tally.totals.get().bundle_of;
        self.record.set().filled = self.tally.totals.get().filled;
        self.record.set().two_tbs = self.tally.totals.get().two_tbs;
        self.record.set().owned = self.tally.totals.get().owned;
    }
}
