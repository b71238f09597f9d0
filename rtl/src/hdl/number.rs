//! Unsigned and signed numbers whose operators mean the same in Rust and in Verilog.
//!
//! Verilog evaluates an assignment at the width of its widest operand or target, so `+ - * << & | ^` are exact modulo
//! the target. Those yield an [`Exact`], which can only be assigned. Comparisons and right shifts would see the
//! intermediate width, so they take signals only.

use std::cmp::Ordering;
use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Shl, Shr, Sub};

use rust_hdl::prelude::{Bits, Synth, TypeDescriptor, TypeKind, VCDValue, VerilogLiteral};

/// `N` bits, at most 127, in two's complement if `SIGNED`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Number<const N: usize, const SIGNED: bool>(i128);

/// An unsigned number of `N` bits.
pub(crate) type U<const N: usize> = Number<N, false>;

/// A two's-complement number of `N` bits.
pub(crate) type S<const N: usize> = Number<N, true>;

/// The result of arithmetic, before `.into()` wraps it to its target.
#[derive(Clone, Copy)]
pub(crate) struct Exact<const SIGNED: bool>(i128);

/// An integer that is known when the Verilog is generated.
pub(crate) trait Literal: Copy {
    fn wide(self) -> i128;
}

/// What may stand on the right of an operator. Verilog makes a whole expression unsigned if one operand is, so signed
/// and unsigned signals do not mix. Literals are printed signed, and suit both.
pub(crate) trait Operand<const SIGNED: bool>: Copy {
    fn value(self) -> i128;
}

macro_rules! literals {
    ($($int:ty),+) => {$(
        impl Literal for $int {
            fn wide(self) -> i128 {
                self as i128
            }
        }
    )+};
}
literals!(i32, u32, u64, usize, u128);

impl<L: Literal, const SIGNED: bool> Operand<SIGNED> for L {
    fn value(self) -> i128 {
        self.wide()
    }
}

impl<const N: usize, const SIGNED: bool> Operand<SIGNED> for Number<N, SIGNED> {
    fn value(self) -> i128 {
        self.0
    }
}

impl<const SIGNED: bool> Operand<SIGNED> for Exact<SIGNED> {
    fn value(self) -> i128 {
        self.0
    }
}

impl<const N: usize, const SIGNED: bool> Number<N, SIGNED> {
    fn wrap(value: i128) -> Self {
        const { assert!(N >= 1 && N <= 127, "a number has 1 to 127 bits") };
        let top_aligned = value << (128 - N);
        Self(if SIGNED { top_aligned >> (128 - N) } else { (top_aligned as u128 >> (128 - N)) as i128 })
    }

    /// A value for a constant, a table or a reset. It must fit.
    pub(crate) fn new(value: impl TryInto<i128>) -> Self {
        let value = value.try_into().unwrap_or(i128::MAX);
        assert_eq!(Self::wrap(value).0, value, "a constant does not fit its {N} bits");
        Self(value)
    }

    /// The value, ready to be resized by `.into()`. rust-hdl drops a call of this name.
    pub(crate) fn to_bits(self) -> Exact<SIGNED> {
        Exact(self.0)
    }

    pub(crate) fn get_bits<const WIDTH: usize>(self, at: usize) -> U<WIDTH> {
        U::wrap(self.0 >> at)
    }

    pub(crate) fn get_bit(self, at: usize) -> bool {
        self.0 >> at & 1 == 1
    }

    fn as_bits(self) -> Bits<N> {
        (0..N).fold(Bits::default(), |bits, at| bits.replace_bit(at, self.get_bit(at)))
    }
}

impl<const N: usize> U<N> {
    pub(crate) fn to_signed_bits(self) -> S<N> {
        S::wrap(self.0)
    }

    /// The value as a slice offset, or to `match` on.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn replace_bit(self, at: usize, bit: bool) -> Self {
        Self::wrap(self.0 & !(1 << at) | i128::from(bit) << at)
    }

    pub(crate) fn any(self) -> bool {
        self.0 != 0
    }

    pub(crate) fn all(self) -> bool {
        !(!self).any()
    }

    pub(crate) fn xor(self) -> bool {
        self.0.count_ones() % 2 == 1
    }
}

impl<const N: usize, const SIGNED: bool> Synth for Number<N, SIGNED> {
    const BITS: usize = N;

    fn descriptor() -> TypeDescriptor {
        TypeDescriptor { name: "Number".into(), kind: if SIGNED { TypeKind::Signed(N) } else { TypeKind::Bits(N) } }
    }

    fn vcd(self) -> VCDValue {
        self.as_bits().vcd()
    }

    fn verilog(self) -> VerilogLiteral {
        self.as_bits().into()
    }
}

impl<const N: usize, const SIGNED: bool, const FROM: bool> From<Exact<FROM>> for Number<N, SIGNED> {
    fn from(x: Exact<FROM>) -> Self {
        Self::wrap(x.0)
    }
}

impl<L: Literal, const N: usize, const SIGNED: bool> From<L> for Number<N, SIGNED> {
    fn from(x: L) -> Self {
        Self::wrap(x.wide())
    }
}

impl<const N: usize, const SIGNED: bool> From<bool> for Number<N, SIGNED> {
    fn from(x: bool) -> Self {
        Self::wrap(x.into())
    }
}

/// A bit counts as 0 or 1 in unsigned arithmetic.
impl Operand<false> for bool {
    fn value(self) -> i128 {
        self.into()
    }
}

macro_rules! exact_operator {
    ($on:ty, $size:tt, $($op:ident $method:ident $exact:ident),+) => {
        $(exact_operator!(@one $on, $size, $op $method $exact);)+
    };
    (@one $on:ty, [$($size:ident)?], $op:ident $method:ident $exact:ident) => {
        impl<R: Operand<SIGNED>, $(const $size: usize,)? const SIGNED: bool> $op<R> for $on {
            type Output = Exact<SIGNED>;
            fn $method(self, right: R) -> Exact<SIGNED> {
                Exact(self.0.$exact(right.value()))
            }
        }
    };
}
exact_operator!(Number<N, SIGNED>, [N], Add add wrapping_add, Sub sub wrapping_sub, Mul mul wrapping_mul);
exact_operator!(Exact<SIGNED>, [], Add add wrapping_add, Sub sub wrapping_sub, Mul mul wrapping_mul);
exact_operator!(Exact<SIGNED>, [], BitAnd bitand bitand, BitOr bitor bitor, BitXor bitxor bitxor);

/// Bitwise operators keep the type when both sides have it. For other widths use `.to_bits()` on the left.
macro_rules! bitwise_operator {
    ($($op:ident $method:ident),+) => {$(
        impl<const N: usize, const SIGNED: bool> $op for Number<N, SIGNED> {
            type Output = Self;
            fn $method(self, right: Self) -> Self {
                Self(self.0.$method(right.0))
            }
        }
    )+};
}
bitwise_operator!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<const N: usize, const SIGNED: bool> Not for Number<N, SIGNED> {
    type Output = Self;
    fn not(self) -> Self {
        Self::wrap(!self.0)
    }
}

impl<const N: usize> Neg for S<N> {
    type Output = Exact<true>;
    fn neg(self) -> Exact<true> {
        Exact(-self.0)
    }
}

/// A shift distance: Verilog sizes it by itself, so it cannot be the result of arithmetic on signals.
pub(crate) trait Distance: Operand<false> {}
impl<L: Literal> Distance for L {}
impl<const N: usize> Distance for U<N> {}

impl<D: Distance, const SIGNED: bool> Shl<D> for Exact<SIGNED> {
    type Output = Self;
    fn shl(self, distance: D) -> Self {
        Exact(self.0.unbounded_shl(distance.value() as u32))
    }
}

impl<D: Distance, const N: usize, const SIGNED: bool> Shl<D> for Number<N, SIGNED> {
    type Output = Exact<SIGNED>;
    fn shl(self, distance: D) -> Exact<SIGNED> {
        self.to_bits() << distance
    }
}

impl<D: Distance, const N: usize> Shr<D> for U<N> {
    type Output = Exact<false>;
    fn shr(self, distance: D) -> Exact<false> {
        Exact(self.0.unbounded_shr(distance.value() as u32))
    }
}

/// What a number may be compared with: a literal, or a signal of the same signedness.
pub(crate) trait Comparable<const SIGNED: bool>: Operand<SIGNED> {}
impl<L: Literal, const SIGNED: bool> Comparable<SIGNED> for L {}
impl<const N: usize, const SIGNED: bool> Comparable<SIGNED> for Number<N, SIGNED> {}

impl<R: Comparable<SIGNED>, const N: usize, const SIGNED: bool> PartialEq<R> for Number<N, SIGNED> {
    fn eq(&self, right: &R) -> bool {
        self.0 == right.value()
    }
}

impl<R: Comparable<SIGNED>, const N: usize, const SIGNED: bool> PartialOrd<R> for Number<N, SIGNED> {
    fn partial_cmp(&self, right: &R) -> Option<Ordering> {
        self.0.partial_cmp(&right.value())
    }
}
