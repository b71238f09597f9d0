//! Sample formats, and the one rule by which floats enter them.

use fixed::types::{I1F15, I17F15};
use multiversion::multiversion;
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
    #[inline(always)]
    pub fn quantise(&mut self, x: Complex64) -> Sample {
        let (re, im) = ((x.re * FULL_SCALE + 0.5).floor(), (x.im * FULL_SCALE + 0.5).floor());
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

/// Adding this to a whole number of up to 31 bits leaves its two's complement in the low bits of the sum. Unlike a
/// saturating cast, that vectorises.
const WHOLE_TO_BITS: f64 = (3u64 << 51) as f64;

#[inline(always)]
fn quantise_all<T>(pairs: &[[T; 2]], value: impl Fn(&T) -> f64) -> Option<Vec<Sample>> {
    let (mut samples, mut fits) = (vec![from_codes(0, 0); pairs.len()], true);
    for (sample, [re, im]) in samples.iter_mut().zip(pairs) {
        let (re, im) = ((value(re) * FULL_SCALE + 0.5).floor(), (value(im) * FULL_SCALE + 0.5).floor());
        fits &= (-FULL_SCALE..FULL_SCALE).contains(&re) & (-FULL_SCALE..FULL_SCALE).contains(&im);
        *sample = from_codes((re + WHOLE_TO_BITS).to_bits() as i16, (im + WHOLE_TO_BITS).to_bits() as i16);
    }
    fits.then_some(samples)
}

/// What a [`Quantiser`] makes of these little-endian I, Q, I, Q, unless it would clamp one or one is not finite.
#[doc(hidden)]
#[multiversion(targets("x86_64+avx512f+avx512bw+avx2", "x86_64+avx2"))]
pub fn from_singles(parts: &[[u8; 4]]) -> Option<Vec<Sample>> {
    quantise_all(parts.as_chunks().0, |&bytes| f32::from_le_bytes(bytes).into())
}

/// The same for doubles.
#[doc(hidden)]
#[multiversion(targets("x86_64+avx512f+avx512bw+avx2", "x86_64+avx2"))]
pub fn from_doubles(parts: &[[u8; 8]]) -> Option<Vec<Sample>> {
    quantise_all(parts.as_chunks().0, |&bytes| f64::from_le_bytes(bytes))
}

/// `values` as singles, in the same memory. That is exact for codes of up to 24 bits.
#[doc(hidden)]
pub fn into_singles(values: Vec<WideSample>) -> Vec<Complex<f32>> {
    let single = |part: I17F15| part.to_bits() as f32 / FULL_SCALE as f32;
    values.into_iter().map(|value| Complex::new(single(value.re), single(value.im))).collect()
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

    #[test]
    fn whole_arrays_follow_the_same_rule() {
        let parts: Vec<f64> = (-131_074..131_070).map(|quarter| f64::from(quarter) / 4.0 / FULL_SCALE).collect();
        let one_by_one = |pair: &[f64]| Quantiser::default().quantise(Complex::new(pair[0], pair[1]));
        let wanted = Some(parts.chunks(2).map(one_by_one).collect());
        assert_eq!(from_doubles(&parts.iter().map(|part| part.to_le_bytes()).collect::<Vec<_>>()), wanted);
        assert_eq!(from_singles(&parts.iter().map(|&part| (part as f32).to_le_bytes()).collect::<Vec<_>>()), wanted);
        for beyond in [32767.5 / FULL_SCALE, -32768.51 / FULL_SCALE, f64::NAN, f64::INFINITY] {
            assert_eq!(from_doubles(&[0.0, beyond].map(f64::to_le_bytes)), None);
        }
    }
}
