//! The record store.

use super::record::Record;
use crate::cells::Ram;
use crate::hdl::*;

/// Records in counting order, in a ring. A walk reads them from the newest to the oldest, one a clock.
///
/// A walk with `rewrite` empties the store and keeps what comes back, which closes the holes of freed records.
/// So a record moves, but its ticket, which no other record has, stays the same.
#[derive(LogicBlock, Default)]
pub(super) struct Store {
    pub clear: Signal<In, Bit>,
    /// Add `record` as the newest.
    pub append: Signal<In, Bit>,
    /// Add `record` as the oldest.
    pub keep: Signal<In, Bit>,
    /// `record` is dropped, and gives its ticket back.
    pub free: Signal<In, Bit>,
    pub record: Signal<In, Record>,
    /// For the record that is appended next, from three clocks after the last change.
    pub ticket: Signal<Out, U<12>>,
    pub full: Signal<Out, Bit>,
    pub walk: Signal<In, Bit>,
    pub rewrite: Signal<In, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub out_ready: Signal<In, Bit>,
    pub out_record: Signal<Out, Record>,
    pub busy: Signal<Out, Bit>,
    ram: Ram<Record, 12>,
    count: Reg<U<13>>,
    /// Where the next record is appended.
    tail: Reg<U<12>>,
    read_cursor: Reg<U<12>>,
    keep_cursor: Reg<U<12>>,
    unread: ResetReg<U<13>>,
    /// Which of the RAM's two read registers hold a record.
    reading: ResetReg<U<2>>,
    /// A stack of the tickets that were given back. While it is empty, those in use are 0 to `count` - 1.
    spare: Ram<U<12>, 12>,
    spares: Reg<U<13>>,
    next_ticket: Reg<U<12>>,
    address_bits: Param,
}

impl Store {
    pub(super) fn new(records: usize) -> Self {
        let bits = clog2(records);
        Self {
            ram: Ram::block(records),
            count: Reg::narrowed(bits + 1),
            tail: Reg::narrowed(bits),
            read_cursor: Reg::narrowed(bits),
            keep_cursor: Reg::narrowed(bits),
            unread: Reg::narrowed(bits + 1),
            spare: Ram::block(records),
            spares: Reg::narrowed(bits + 1),
            next_ticket: Reg::narrowed(bits),
            address_bits: Param::new(bits),
            ..Self::default()
        }
    }
}

impl Logic for Store {
    #[hdl_gen]
    fn update(&mut self) {
        self.full.next = self.count.val().get_bit(self.address_bits.val());
        self.busy.next = self.unread.val().any() || self.reading.val().any();
        self.out_valid.next = self.reading.val().get_bit(1);
        self.out_record.next = self.ram.read_data.val();

        self.ram.read_enable.next = self.out_ready.val();
        self.ram.read_address.next = self.read_cursor.val();
        if self.out_ready.val() {
            self.reading.next = ((self.reading.val() << 1) | self.unread.val().any()).into();
            if self.unread.val().any() {
                self.unread.next = (self.unread.val() - 1).into();
                self.read_cursor.next = (self.read_cursor.val() - 1).into();
            }
        }

        self.ram.write_enable.next = self.append.val() || self.keep.val();
        self.ram.write_data.next = self.record.val();
        if self.keep.val() {
            self.ram.write_address.next = self.keep_cursor.val();
            self.keep_cursor.next = (self.keep_cursor.val() - 1).into();
        } else {
            self.ram.write_address.next = self.tail.val();
        }
        if self.append.val() {
            self.tail.next = (self.tail.val() + 1).into();
        }
        if self.append.val() || self.keep.val() {
            self.count.next = (self.count.val() + 1).into();
        }

        self.spare.write_enable.next = self.free.val();
        self.spare.write_address.next = self.spares.val().to_bits().into();
        self.spare.write_data.next = self.record.get().ticket;
        self.spare.read_enable.next = true;
        self.spare.read_address.next = (self.spares.val() - 1).into();
        if self.spares.val().any() {
            self.next_ticket.next = self.spare.read_data.val();
        } else {
            self.next_ticket.next = self.count.val().to_bits().into();
        }
        self.ticket.next = self.next_ticket.val();
        if self.free.val() {
            self.spares.next = (self.spares.val() + 1).into();
        } else if self.append.val() && self.spares.val().any() {
            self.spares.next = (self.spares.val() - 1).into();
        }

        if self.walk.val() {
            self.unread.next = self.count.val();
            self.read_cursor.next = (self.tail.val() - 1).into();
            self.keep_cursor.next = (self.tail.val() - 1).into();
        }
        if self.clear.val() || self.walk.val() && self.rewrite.val() {
            self.count.next = 0.into();
        }
        if self.clear.val() {
            self.tail.next = 0.into();
            self.spares.next = 0.into();
        }
    }
}
