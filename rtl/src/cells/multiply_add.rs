//! The multiplier, shaped as one DSP48E2 slice.

use crate::hdl::*;

/// `p = a * b + c`, with input, M and P registers. `A` is at most 27, `B` 18 and `P` 48; `M` is `A + B`.
///
/// `p` follows `a` and `b` by [`MULTIPLY_LATENCY`] clocks and `c` by one, so `c` can be the `p` of a neighbour.
#[derive(LogicBlock, Default)]
pub(crate) struct MultiplyAdd<const A: usize, const B: usize, const M: usize, const P: usize> {
    pub a: Signal<In, S<A>>,
    pub b: Signal<In, S<B>>,
    pub c: Signal<In, S<P>>,
    pub p: Signal<Out, S<P>>,
    a_reg: Reg<S<A>>,
    b_reg: Reg<S<B>>,
    m_reg: Reg<S<M>>,
    p_reg: Reg<S<P>>,
}

pub(crate) const MULTIPLY_LATENCY: usize = 3;

impl<const A: usize, const B: usize, const M: usize, const P: usize> Logic for MultiplyAdd<A, B, M, P> {
    #[hdl_gen]
    fn update(&mut self) {
        self.a_reg.next = self.a.val();
        self.b_reg.next = self.b.val();
        self.m_reg.next = (self.a_reg.val() * self.b_reg.val()).into();
        self.p_reg.next = (self.m_reg.val() + self.c.val()).into();
        self.p.next = self.p_reg.val();
    }
}
