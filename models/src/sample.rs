//! Sample formats, and the one rule by which floats enter them.

use fixed::types::{I1F15, I17F15};
use num_complex::{Complex, Complex64};

/// An input sample, Q1.15 in each part.
pub type Sample = Complex<I1F15>;

/// An output value with 15 fraction bits. Each block states how many integer bits it uses.
pub type WideSample = Complex<I17F15>;

/// The code of 1.0 in every format with 15 fraction bits.
pub const FULL_SCALE: f64 = 32768.0;

/// The sample with these two's-complement codes.
pub const fn from_codes(re: i16, im: i16) -> Sample {
    Complex::new(I1F15::from_bits(re), I1F15::from_bits(im))
}

/// The output value with these two's-complement codes.
pub const fn wide_from_codes(re: i32, im: i32) -> WideSample {
    Complex::new(I17F15::from_bits(re), I17F15::from_bits(im))
}

/// The exact value of a sample of either format.
pub fn to_float<T: fixed::traits::Fixed>(x: Complex<T>) -> Complex64 {
    Complex::new(x.re.to_num(), x.im.to_num())
}

/// Turns floats into samples by `floor(x * 32768 + 0.5)`, clamped to 16 bits, and counts the clamps.
#[derive(Clone, Debug, Default)]
pub struct Quantiser {
    clamped: usize,
}

impl Quantiser {
    /// Quantises one finite sample.
    #[inline]
    pub fn quantise(&mut self, x: Complex64) -> Sample {
        let [re, im] = [x.re, x.im].map(|part| (part * FULL_SCALE + 0.5).floor());
        // A float-to-integer cast saturates.
        let (re_code, im_code) = (re as i16, im as i16);
        self.clamped += usize::from(f64::from(re_code) != re || f64::from(im_code) != im);
        from_codes(re_code, im_code)
    }

    /// How many samples so far had a part beyond full scale.
    pub fn clamped(&self) -> usize {
        self.clamped
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_round_up_and_only_codes_beyond_16_bits_count_as_clamped() {
        let mut quantiser = Quantiser::default();
        let mut codes = |re: f64, im: f64| quantiser.quantise(Complex::new(re, im) / FULL_SCALE);
        assert_eq!(codes(0.5, -0.5), from_codes(1, 0));
        assert_eq!(codes(-1.5, -1.51), from_codes(-1, -2));
        assert_eq!(codes(32767.49, -32768.5), from_codes(32767, -32768));
        assert_eq!(codes(32767.5, 0.0), from_codes(32767, 0));
        assert_eq!(codes(1e30, -1e30), from_codes(32767, -32768));
        assert_eq!(quantiser.clamped(), 2);
    }
}
