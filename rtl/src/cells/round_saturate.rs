//! Rounding and saturation.

use crate::hdl::*;

/// `y` is `floor(x / 2^(IN - KEPT) + 1/2)`, clamped to `OUT` bits, [`ROUND_SATURATE_LATENCY`] clocks later.
///
/// `KEPT` is the number of bits of `x` above the rounding point: `OUT <= KEPT < IN`.
#[derive(LogicBlock)]
pub(crate) struct RoundSaturate<const IN: usize, const KEPT: usize, const OUT: usize> {
    pub x: Signal<In, S<IN>>,
    pub y: Signal<Out, S<OUT>>,
    /// Whether `y` was clamped.
    pub saturated: Signal<Out, Bit>,
    floor: Signal<Local, S<KEPT>>,
    half: Signal<Local, S<2>>,
    /// Rounding up may carry beyond `KEPT` bits; synthesis trims the bits above that.
    rounded: Reg<S<IN>>,
    /// `rounded` cut to the output, which changes it exactly when it does not fit.
    wrapped: Signal<Local, S<OUT>>,
    clamped: Reg<S<OUT>>,
    was_clamped: Reg<Bit>,
    shift: Param,
    sign: Param,
    lowest: Const<S<OUT>>,
    highest: Const<S<OUT>>,
}

pub(crate) const ROUND_SATURATE_LATENCY: usize = 2;

impl<const IN: usize, const KEPT: usize, const OUT: usize> Default for RoundSaturate<IN, KEPT, OUT> {
    fn default() -> Self {
        const { assert!(OUT <= KEPT && KEPT < IN) };
        Self {
            x: Signal::default(),
            y: Signal::default(),
            saturated: Signal::default(),
            floor: Signal::default(),
            half: Signal::default(),
            rounded: Reg::default(),
            wrapped: Signal::default(),
            clamped: Reg::default(),
            was_clamped: Reg::default(),
            shift: Param::new(IN - KEPT),
            sign: Param::new(IN - 1),
            lowest: Const::new(S::new(-1i128 << (OUT - 1))),
            highest: Const::new(S::new((1i128 << (OUT - 1)) - 1)),
        }
    }
}

impl<const IN: usize, const KEPT: usize, const OUT: usize> Logic for RoundSaturate<IN, KEPT, OUT> {
    #[hdl_gen]
    fn update(&mut self) {
        self.floor.next = self.x.val().get_bits::<KEPT>(self.shift.val()).to_signed_bits();
        self.half.next = self.x.val().get_bit(self.shift.val() - 1).into();
        self.rounded.next = (self.floor.val() + self.half.val()).into();

        self.wrapped.next = self.rounded.val().to_bits().into();
        self.was_clamped.next = self.wrapped.val() != self.rounded.val();
        if self.wrapped.val() == self.rounded.val() {
            self.clamped.next = self.wrapped.val();
        } else if self.rounded.val().get_bit(self.sign.val()) {
            self.clamped.next = self.lowest.val();
        } else {
            self.clamped.next = self.highest.val();
        }
        self.y.next = self.clamped.val();
        self.saturated.next = self.was_clamped.val();
    }
}
