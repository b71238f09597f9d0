//! The penalty of estimator `phase`: `m^2 lambda`, with `lambda = 64 rho / 2^ceil(log2 pilots)`.

use crate::deici::scale::{SCALE_LATENCY, ShiftRight};
use crate::hdl::*;

/// Clocks from `take` until `order` may ask for a loading: rho, the shift and three squares.
pub(super) const PENALTY_LATENCY: usize = 1 + SCALE_LATENCY + 3;

/// A loading counts only with at least as many pilots as taps, and then it stays below 2^33.
#[derive(LogicBlock, Default)]
pub(super) struct Penalty {
    /// Takes `residual` as rho.
    pub take: Signal<In, Bit>,
    pub residual: Signal<In, S<27>>,
    pub log2_pilots: Signal<In, U<4>>,
    /// `m`; its `loading` follows a clock later.
    pub order: Signal<In, U<3>>,
    pub loading: Signal<Out, S<35>>,
    rho: Reg<U<26>>,
    lambda: ShiftRight<32, 32, 32>,
    /// lambda times 1, 9 and 25. For `m` of 2 and 4, the square is `2^m`.
    odd_square: Vec<Reg<U<33>>>,
    chosen: Reg<U<33>>,
}

impl Penalty {
    /// For `m` up to `reach`.
    pub(super) fn new(reach: usize) -> Self {
        Self { odd_square: several(reach / 2 + 1), ..Self::default() }
    }
}

impl Logic for Penalty {
    #[hdl_gen]
    fn update(&mut self) {
        if self.take.val() && self.residual.val().get_bit(26) {
            self.rho.next = 0.into();
        } else if self.take.val() {
            self.rho.next = self.residual.val().get_bits::<26>(0);
        }
        self.lambda.x.next = (self.rho.val() << 6).into();
        self.lambda.distance.next = self.log2_pilots.val().to_bits().into();
        self.odd_square[0].next = self.lambda.y.val().to_bits().into();
        for i in 1..self.odd_square.len() {
            comment!("9 is 1 + 8, and 25 is 9 + 16");
            self.odd_square[i].next = ((self.lambda.y.val() << (2 + i)) + self.odd_square[i - 1].val()).into();
        }
        self.chosen.next = 0.into();
        for i in 0..self.odd_square.len() {
            if self.order.val() == 2 * i + 1 {
                self.chosen.next = self.odd_square[i].val();
            } else if i > 0 && self.order.val() == 2 * i {
                self.chosen.next = (self.lambda.y.val() << (2 * i)).into();
            }
        }
        self.loading.next = self.chosen.val().to_bits().into();
    }
}
