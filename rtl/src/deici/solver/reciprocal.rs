//! One over a pivot: a table look-up and one Newton step, good to 2^-21.6.

use super::product::DROPPED_BITS;
use crate::cells::{MULTIPLY_LATENCY, MultiplyAdd, Rom};
use crate::deici::scale::{HighestBit, SCALE_LATENCY, ShiftRight};
use crate::hdl::*;

/// Clocks from `take` to `mantissa`: the divisor, its top bit, the shift, the table and two products.
pub(super) const RECIPROCAL_LATENCY: usize = 1 + 2 * SCALE_LATENCY + 2 + 2 * MULTIPLY_LATENCY;

/// The divisor is held, so each stage settles in turn and nothing needs a delay beside it.
///
/// With `e` the divisor's bit length, `a / divisor` in Q6.21 is `a * mantissa / 2^(e + 3)`.
#[derive(LogicBlock, Default)]
pub(super) struct Reciprocal {
    /// Takes `pivot + loading` as the divisor.
    pub take: Signal<In, Bit>,
    pub pivot: Signal<In, S<35>>,
    pub loading: Signal<In, S<35>>,
    pub mantissa: Signal<Out, S<27>>,
    /// The rounder's distance for that division.
    pub distance: Signal<Out, U<5>>,
    /// The divisor is below 2^10.
    pub too_small: Signal<Out, Bit>,
    divisor: Reg<S<35>>,
    below_floor: Reg<Bit>,
    highest: HighestBit,
    shift: Reg<U<5>>,
    /// Gives `m`, the divisor in [2^25, 2^26).
    normaliser: ShiftRight<59, 33, 26>,
    seed: Rom<U<16>, 10>,
    /// `m seed - 1`, whose inverse is `2^42 - m seed`.
    estimate: MultiplyAdd<27, 17, 44, 44>,
    correction: Signal<Local, U<26>>,
    refined: MultiplyAdd<27, 17, 44, 44>,
    top_to_distance: Param,
}

impl Reciprocal {
    pub(super) fn new() -> Self {
        Self {
            // 2^27 over the middle of each interval, to the nearest.
            seed: Rom::new(|index| U::new(((1 << 28) / (2049 + 2 * index)).div_ceil(2))),
            // e is top + 1, and the rounder wants one bit to be left.
            top_to_distance: Param::new(DROPPED_BITS - 3),
            ..Self::default()
        }
    }
}

impl Logic for Reciprocal {
    #[hdl_gen]
    fn update(&mut self) {
        if self.take.val() {
            self.divisor.next = (self.pivot.val() + self.loading.val()).into();
        }
        self.below_floor.next = self.divisor.val().get_bit(34) || !self.divisor.val().get_bits::<24>(10).any();
        self.highest.x.next = (self.divisor.val().get_bits::<24>(10) << 10).into();
        self.shift.next = (self.highest.top.val() - self.top_to_distance.val()).into();
        self.normaliser.x.next = (self.divisor.val().get_bits::<34>(0) << 25).into();
        self.normaliser.distance.next = self.highest.top.val();
        self.seed.address.next = self.normaliser.y.val().get_bits::<10>(15);

        self.estimate.a.next = self.normaliser.y.val().to_bits().into();
        self.estimate.b.next = self.seed.data.val().to_bits().into();
        self.estimate.c.next = (-1).into();
        self.correction.next = !self.estimate.p.val().get_bits::<26>(16);
        self.refined.a.next = self.correction.val().to_bits().into();
        self.refined.b.next = self.seed.data.val().to_bits().into();
        self.refined.c.next = (1 << 15).into();

        self.mantissa.next = self.refined.p.val().get_bits::<26>(16).to_bits().into();
        self.distance.next = self.shift.val();
        self.too_small.next = self.below_floor.val();
    }
}
