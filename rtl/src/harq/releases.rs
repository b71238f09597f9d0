//! The SPS releases of the current slot, which take the bit from an SPS PDSCH for the same PUCCH (TS 38.213 9.1).

use super::record::{Record, Release};
use super::scratchpad::Scratchpad;
use crate::hdl::*;

/// `is_released` follows `record` by one clock.
#[derive(LogicBlock, Default)]
pub(super) struct ReleaseBoard {
    pub clear: Signal<In, Bit>,
    pub release: Signal<In, Release>,
    pub record: Signal<In, Record>,
    pub is_released: Signal<Out, Bit>,
    /// For each cell and configuration: whether it has been released, above the K1 of that release.
    board: Scratchpad<8>,
    posting: ResetReg<Bit>,
    k1: Reg<U<7>>,
    entry: Signal<Local, U<8>>,
    is_sps_of_this_slot: Reg<Bit>,
}

impl ReleaseBoard {
    pub(super) fn new(cells: usize) -> Self {
        Self { board: Scratchpad::without_bypass(8 * cells), ..Self::default() }
    }
}

impl Logic for ReleaseBoard {
    #[hdl_gen]
    fn update(&mut self) {
        self.board.clear.next = self.clear.val();
        self.posting.next = self.release.get().valid;
        if self.release.get().valid {
            self.board.address.next = ((self.release.get().cell << 3) | self.release.get().index).into();
            self.k1.next = self.release.get().k1;
        } else {
            self.board.address.next = ((self.record.get().cell << 3) | self.record.get().index).into();
            self.k1.next = self.record.get().k1;
        }
        self.entry.next = (self.k1.val().to_bits() | 128).into();
        self.board.write.next = self.posting.val();
        self.board.updated.next = self.entry.val();
        self.is_sps_of_this_slot.next = self.record.get().sps && self.record.get().remaining == self.record.get().k1;
        self.is_released.next = self.is_sps_of_this_slot.val() && self.board.old.val() == self.entry.val();
    }
}
