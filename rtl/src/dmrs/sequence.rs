//! The Gold sequences of three CDM groups in two symbols (TS 38.211 clauses 5.2.1, 7.4.1.1.1 and 6.4.1.1.1.1).

use super::polynomial::{Walk, X1_TAPS, X2_TAPS};
use crate::hdl::*;

bundle! {
    /// c_init of one CDM group: the low 17 bits, and the rest for each symbol.
    pub(super) struct Seed {
        low: U<17>,
        first_high: U<14>,
        last_high: U<14>,
    }

    /// c(2m) to c(2m+3) of one CDM group in each symbol, for the block whose first pilot is m.
    pub(super) struct BlockBits {
        first: U<4>,
        last: U<4>,
    }
}

/// The bits of a block, three clocks after the `load` or `advance` that chooses it.
#[derive(LogicBlock, Default)]
pub(super) struct Sequence {
    pub load: Signal<In, Bit>,
    pub advance: Signal<In, Bit>,
    pub start_of_x1: Signal<In, U<31>>,
    pub start_of_x2: Signal<In, U<31>>,
    pub seed: [Signal<In, Seed>; 3],
    pub block: [Signal<Out, BlockBits>; 3],
    x1: Walk,
    x2: Walk,
    group: [GroupSequence; 3],
    group2_late: Reg<BlockBits>,
}

impl Sequence {
    pub(super) const LATENCY: usize = 3;

    pub(super) fn new() -> Self {
        Self { x1: Walk::new(X1_TAPS), x2: Walk::new(X2_TAPS), ..Self::default() }
    }
}

impl Logic for Sequence {
    #[hdl_gen]
    fn update(&mut self) {
        self.x1.load.next = self.load.val();
        self.x1.advance.next = self.advance.val();
        self.x1.start.next = self.start_of_x1.val();
        self.x2.load.next = self.load.val();
        self.x2.advance.next = self.advance.val();
        self.x2.start.next = self.start_of_x2.val();
        for lambda in 0..3 {
            self.group[lambda].load.next = self.load.val();
            self.group[lambda].seed.next = self.seed[lambda].val();
            for i in 0..4 {
                self.group[lambda].x1[i].next = self.x1.power[i].val().get_bit(0);
                self.group[lambda].x2_power[i].next = self.x2.power[i].val();
            }
        }
        self.block[0].next = self.group[0].block.val();
        self.block[1].next = self.group[1].block.val();
        comment!("CDM group 2 ends a type 2 block, and can share its beat with the start of the next block.");
        comment!("The beat before is always in its own block, so it takes the bits of that one.");
        self.group2_late.next = self.group[2].block.val();
        self.block[2].next = self.group2_late.val();
    }
}

/// x2(n) is the parity of c_init masked by z^n. It is summed in parts, so that both symbols share the low one.
#[derive(LogicBlock, Default)]
struct GroupSequence {
    pub load: Signal<In, Bit>,
    pub seed: Signal<In, Seed>,
    pub x1: [Signal<In, Bit>; 4],
    pub x2_power: [Signal<In, U<31>>; 4],
    pub block: Signal<Out, BlockBits>,
    c_init: Reg<Seed>,
    low: Reg<U<4>>,
    high: Reg<BlockBits>,
    sum: Reg<BlockBits>,
    low_parity: Signal<Local, U<4>>,
    first_parity: Signal<Local, U<4>>,
    last_parity: Signal<Local, U<4>>,
}

impl Logic for GroupSequence {
    #[hdl_gen]
    fn update(&mut self) {
        if self.load.val() {
            self.c_init.next = self.seed.val();
        }
        self.low_parity.next = 0.into();
        self.first_parity.next = 0.into();
        self.last_parity.next = 0.into();
        for i in 0..4 {
            self.low_parity.next = self.low_parity.val().replace_bit(
                i,
                self.x1[i].val() ^ (self.x2_power[i].val().get_bits::<17>(0) & self.c_init.get().low).xor(),
            );
            self.first_parity.next = self
                .first_parity
                .val()
                .replace_bit(i, (self.x2_power[i].val().get_bits::<14>(17) & self.c_init.get().first_high).xor());
            self.last_parity.next = self
                .last_parity
                .val()
                .replace_bit(i, (self.x2_power[i].val().get_bits::<14>(17) & self.c_init.get().last_high).xor());
        }
        self.low.next = self.low_parity.val();
        self.high.set().first = self.first_parity.val();
        self.high.set().last = self.last_parity.val();
        self.sum.set().first = self.low.val() ^ self.high.get().first;
        self.sum.set().last = self.low.val() ^ self.high.get().last;
        self.block.next = self.sum.val();
    }
}
