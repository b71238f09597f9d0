//! The end of the solver's pipeline for one part: shift, round, subtract, and check the format.

use crate::deici::scale::ShiftRight;
use crate::hdl::*;

/// Its inputs belong to two stages: `SHIFT` down to `distance`, then `ROUND`. Its outputs belong to `RETIRE`.
#[derive(LogicBlock, Default)]
pub(super) struct Rounder {
    pub product: Signal<In, S<45>>,
    pub sum: Signal<In, S<45>>,
    /// Takes `sum` and not `product`.
    pub load: Signal<In, Bit>,
    /// The largest sum has its top bit at 32 or above.
    pub large_sums: Signal<In, Bit>,
    /// The shift that leaves one bit below the result's lowest.
    pub distance: Signal<In, U<5>>,
    pub round_down: Signal<In, Bit>,
    pub subtract: Signal<In, Bit>,
    pub minuend: Signal<In, S<27>>,
    pub discard: Signal<In, Bit>,
    /// Wide enough for any operands: a quotient stays below 2^38.
    pub result: Signal<Out, S<40>>,
    pub fits_cell: Signal<Out, Bit>,
    pub fits_tap: Signal<Out, Bit>,
    shifter: ShiftRight<71, 47, 40>,
    /// Both in halves. A half in `bias` rounds, and with the inversion it completes the negation.
    bias: Signal<Local, S<28>>,
    term: Signal<Local, S<40>>,
    halves: Reg<S<41>>,
}

impl Logic for Rounder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A sum is shifted left by 25 and right by its level, of which 32 are taken here");
        if !self.load.val() {
            self.shifter.x.next = self.product.val().to_bits().into();
        } else if self.large_sums.val() {
            self.shifter.x.next = self.sum.val().get_bits::<38>(7).to_signed_bits().to_bits().into();
        } else {
            self.shifter.x.next = (self.sum.val().get_bits::<33>(0).to_signed_bits() << 25).into();
        }
        self.shifter.distance.next = self.distance.val().to_bits().into();

        if self.subtract.val() {
            self.bias.next = ((self.minuend.val() << 1) | 1).into();
            self.term.next = (!self.shifter.y.val()).to_signed_bits();
        } else {
            self.bias.next = (!self.round_down.val()).into();
            self.term.next = self.shifter.y.val().to_signed_bits();
        }
        if self.discard.val() {
            self.halves.next = 0.into();
        } else {
            self.halves.next = (self.bias.val() + self.term.val()).into();
        }

        self.result.next = self.halves.val().get_bits::<40>(1).to_signed_bits();
        self.fits_cell.next = self.result.val().get_bits::<14>(26).all() || !self.result.val().get_bits::<14>(26).any();
        self.fits_tap.next = self.result.val().get_bits::<23>(17).all() || !self.result.val().get_bits::<23>(17).any();
    }
}
