//! The report buffer: works out where each piece goes, and ORs it in.

use nr_models::harq::MAX_REPORT_BITS;

use super::record::Piece;
use super::scratchpad::Scratchpad;
use crate::cells::{Delay, Ram};
use crate::hdl::*;

/// `index` x `width` in two clocks, from adders: a width is at most 16, so its two top bits are never both set.
#[derive(LogicBlock, Default)]
struct Scale {
    index: Signal<In, U<13>>,
    width: Signal<In, U<5>>,
    product: Signal<Out, U<17>>,
    term: Vec<Signal<Local, U<17>>>,
    low: Reg<U<17>>,
    high: Reg<U<17>>,
    sum: Reg<U<17>>,
}

impl Logic for Scale {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..5 {
            if self.width.val().get_bit(i) {
                self.term[i].next = (self.index.val() << i).into();
            } else {
                self.term[i].next = 0.into();
            }
        }
        self.low.next = (self.term[0].val() + self.term[1].val()).into();
        self.high.next = (self.term[2].val() + (self.term[3].val() | self.term[4].val())).into();
        self.sum.next = (self.low.val() + self.high.val()).into();
        self.product.next = self.sum.val();
    }
}

/// Takes a piece a clock. A piece of up to 16 bits touches at most one even and one odd half-word, so these are banks.
#[derive(LogicBlock, Default)]
pub(super) struct Placer {
    pub clear: Signal<In, Bit>,
    pub piece_valid: Signal<In, Bit>,
    pub piece: Signal<In, Piece>,
    pub length: Signal<Out, U<11>>,
    pub too_long: Signal<Out, Bit>,
    /// Two pieces were written at one place.
    pub collision: Signal<Out, Bit>,
    /// While no piece is on its way, `word` follows `word_index` by one clock.
    pub word_index: Signal<In, U<6>>,
    pub word: Signal<Out, U<32>>,
    pub busy: Signal<Out, Bit>,

    /// Taken, two clocks of scaling, addressed, aligned, written.
    valid: ResetReg<U<6>>,
    taken: Reg<Piece>,
    scale: Scale,
    scaling: Delay<Piece>,
    scaled: Reg<Piece>,
    /// Where each section starts.
    bases: Ram<U<11>, 4>,
    total: Reg<U<18>>,
    overflow: Reg<Bit>,
    address: Reg<U<11>>,
    bits: Reg<U<16>>,
    exclusive: ResetReg<U<3>>,
    /// Even and odd half-words. Above its 16 bits each has a flag wherever a piece starts.
    bank: Vec<Scratchpad<32>>,
    bank_address: Vec<Reg<U<6>>>,
    shifted: Signal<Local, U<32>>,
    aligned: Reg<U<32>>,
    to_write: Reg<U<32>>,
    column: Delay<U<5>>,
    start_flag: Signal<Local, U<5>>,
    collided: Reg<Bit>,
    max_bits: Param,
}

impl Placer {
    pub(super) fn new() -> Self {
        Self {
            scale: Scale { term: vec![Signal::default(); 5], ..Scale::default() },
            bases: Ram::distributed(16),
            bank: (0..2).map(|_| Scratchpad::new(MAX_REPORT_BITS.div_ceil(32))).collect(),
            bank_address: vec![Reg::default(); 2],
            column: Delay::new(2),
            max_bits: Param::new(MAX_REPORT_BITS),
            ..Self::default()
        }
    }
}

impl Logic for Placer {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = ((self.valid.val() << 1) | self.piece_valid.val()).into();
        self.busy.next = self.valid.val().any();
        self.taken.next = self.piece.val();
        self.scale.index.next = self.taken.get().index;
        self.scale.width.next = self.taken.get().width;
        self.scaling.d.next = self.taken.val();
        self.scaled.next = self.scaling.q.val();

        self.bases.read_enable.next = true;
        self.bases.read_address.next = self.scaling.q.get().section;
        self.bases.write_enable.next = self.valid.val().get_bit(2) && self.scaled.get().append;
        self.bases.write_address.next = self.scaled.get().section;
        self.bases.write_data.next = self.total.val().get_bits::<11>(0);
        if self.scaled.get().append {
            self.address.next = self.total.val().get_bits::<11>(0);
        } else {
            self.address.next = (self.bases.read_data.val() + self.scale.product.val()).into();
        }
        self.bits.next = self.scaled.get().bits;
        self.exclusive.next =
            ((self.exclusive.val() << 1) | (self.valid.val().get_bit(2) && !self.scaled.get().append)).into();
        if self.bases.write_enable.val() {
            self.total.next = (self.total.val() + self.scale.product.val()).into();
        }
        comment!("The total cannot wrap before this has seen it. What lands beyond the buffer is never sent");
        if self.total.val() > self.max_bits.val() {
            self.overflow.next = true;
        }

        self.shifted.next = (self.bits.val() << self.address.val().get_bits::<4>(0)).into();
        if self.address.val().get_bit(4) {
            self.aligned.next = ((self.shifted.val() << 16) | self.shifted.val().get_bits::<16>(16)).into();
        } else {
            self.aligned.next = self.shifted.val();
        }
        self.bank_address[0].next = (self.address.val().get_bits::<6>(5) + self.address.val().get_bit(4)).into();
        self.bank_address[1].next = self.address.val().get_bits::<6>(5);
        self.to_write.next = self.aligned.val();
        self.column.d.next = self.address.val().get_bits::<5>(0);
        self.start_flag.next = (self.column.q.val().to_bits() | 16).into();
        for b in 0..2 {
            self.bank[b].clear.next = self.clear.val();
            if self.valid.val().get_bit(4) {
                self.bank[b].address.next = self.bank_address[b].val().to_bits().into();
            } else {
                self.bank[b].address.next = self.word_index.val().to_bits().into();
            }
            self.bank[b].write.next = self.valid.val().get_bit(5);
            self.bank[b].updated.next =
                (self.bank[b].old.val().to_bits() | self.to_write.val().get_bits::<16>(16 * b)).into();
            if self.exclusive.val().get_bit(2) && self.column.q.val().get_bit(4) == (b == 1) {
                self.bank[b].updated.next = self.bank[b].updated.val().replace_bit(self.start_flag.val().index(), true);
                if self.bank[b].old.val().get_bit(self.start_flag.val().index()) {
                    self.collided.next = true;
                }
            }
        }

        if self.clear.val() {
            self.total.next = 0.into();
            self.overflow.next = false;
            self.collided.next = false;
        }
        self.length.next = self.total.val().get_bits::<11>(0);
        self.too_long.next = self.overflow.val();
        self.collision.next = self.collided.val();
        self.word.next =
            ((self.bank[1].old.val().get_bits::<16>(0) << 16) | self.bank[0].old.val().get_bits::<16>(0)).into();
    }
}
