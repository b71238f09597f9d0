//! The solver's rounding, formats and divider.

use super::Reason;
use num_complex::Complex;

/// A matrix entry, or a Q6.21 value.
pub(super) type Value = Complex<i64>;

/// Bits of a normalised matrix entry, and of a Q6.21 value.
pub(super) const VALUE_BITS: u32 = 27;
/// Fraction bits of a Q6.21 value.
pub(super) const FRACTION: u32 = 21;
/// Bits of a Q3.15 tap or output sample.
pub(super) const OUTPUT_BITS: u32 = 18;
/// The smallest divisor, against a largest diagonal entry of 2^24 or more.
const PIVOT_FLOOR: i64 = 1 << 10;

/// Drops `shift` bits, with halves rounded up.
pub(super) fn round(value: i64, shift: u32) -> i64 {
    (value + (1 << (shift - 1))) >> shift
}

/// [`round`] for each part.
pub(super) fn round_parts(value: Value, shift: u32) -> Value {
    Complex::new(round(value.re, shift), round(value.im, shift))
}

/// The value, if both parts fit `bits` signed bits.
pub(super) fn fit(value: Value, bits: u32) -> Result<Value, Reason> {
    let fits = |part: i64| matches!(part >> (bits - 1), 0 | -1);
    if fits(value.re) && fits(value.im) { Ok(value) } else { Err(Reason::Overflow) }
}

/// The reciprocal of a divisor, as a mantissa good to 2^-21.6 and a shift.
pub(super) struct Reciprocal {
    mantissa: i64,
    shift: u32,
}

impl Reciprocal {
    /// A table look-up and one Newton step, for a `divisor` below 2^34.
    pub(super) fn new(divisor: i64) -> Result<Self, Reason> {
        if divisor < PIVOT_FLOOR {
            return Err(Reason::Pivot);
        }
        let length = divisor.ilog2() + 1;
        let normalised = (divisor << 26) >> length;
        // The table has 2^27 over the middle of each of 1024 intervals, rounded.
        let seed = round((1 << 28) / (2 * (normalised >> 15) + 1), 1);
        let correction = ((1 << 42) - normalised * seed) >> 16;
        Ok(Self { mantissa: round(seed * correction, 16), shift: length + 3 })
    }

    /// `dividend` over the divisor, in Q6.21.
    pub(super) fn divide(&self, dividend: Value) -> Result<Value, Reason> {
        fit(round_parts(dividend * self.mantissa, self.shift), VALUE_BITS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reciprocal_keeps_its_accuracy_over_every_table_interval() {
        for divisor in (1i64 << 25..1 << 26).step_by(1 << 11).flat_map(|d| [d, d + (1 << 11) - 1]) {
            let reciprocal = Reciprocal::new(divisor).unwrap();
            let error = (reciprocal.mantissa * divisor) as f64 / 2f64.powi(50) - 1.0;
            assert!(error.abs() < 2f64.powf(-21.6), "1/{divisor} is off by {error}");
        }
    }

    #[test]
    fn division_fails_exactly_at_the_pivot_floor_and_the_ends_of_q6_21() {
        assert_eq!(Reciprocal::new(1023).err(), Some(Reason::Pivot));
        let by_1024 = Reciprocal::new(1024).unwrap();
        assert!(by_1024.divide(Complex::new(32767, -32767)).is_ok());
        assert_eq!(by_1024.divide(Complex::new(0, 32769)), Err(Reason::Overflow));
        assert!(fit(Complex::new((1 << 26) - 1, -(1 << 26)), VALUE_BITS).is_ok());
        assert!(fit(Complex::new(1 << 26, 0), VALUE_BITS).is_err());
        assert!(fit(Complex::new(0, -(1 << 26) - 1), VALUE_BITS).is_err());
    }
}
