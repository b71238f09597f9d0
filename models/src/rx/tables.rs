//! The receiver's constants and look-up tables, as codes. The cores hold the same ones in ROM.

use std::f64::consts::TAU;

/// Bits of a Q3.15 sample, pilot, knot or channel value.
pub(super) const VALUE_BITS: u32 = 18;
/// Bits of a Q3.23 sum of products.
pub const PRODUCT_BITS: u32 = 26;
/// The code of a logarithm that stands for a factor of two.
pub const OCTAVE: i32 = 32;
/// The logarithm of a distortion that is taken as none.
pub const NO_DISTORTION: i32 = -16 * OCTAVE;
/// The PT-RS pilots from which on they give the noise.
pub const LEAST_PILOTS: usize = 16;
/// The steps of an angle's search.
pub const CORDIC_STEPS: usize = 14;
/// 1 / β in Q2.14, by the CDM groups without data, less 1.
pub const INVERSE_DMRS_BOOST: [i32; 3] = [16384, 11585, 9459];

/// exp(-j 2π `index` / 1024) in Q3.15.
pub fn phasor(index: usize) -> [i32; 2] {
    let (sin, cos) = (-TAU * index as f64 / 1024.0).sin_cos();
    [cos, sin].map(|part| (part * 32768.0).round() as i32)
}

/// atan 2^-`step`, in 2^-16 turns.
pub fn arctangent(step: usize) -> i32 {
    (0.5f64.powi(step as i32).atan() / TAU * 65536.0).round() as i32
}

/// 2^16 over the middle of the `index`-th of 1024 intervals from 1 to 2.
pub fn reciprocal(index: usize) -> i32 {
    ((1usize << 28) / (2049 + 2 * index)).div_ceil(2) as i32
}

/// The logarithm of `ratio`.
pub fn log(ratio: f64) -> i32 {
    (f64::from(OCTAVE) * ratio.log2()).round() as i32
}

/// The logarithm of 1 + `fraction` / 32.
pub fn log_of_mantissa(fraction: usize) -> i32 {
    log(1.0 + fraction as f64 / 32.0)
}

/// By how much a sum's logarithm exceeds that of its larger term, if the other's is 4 `distance` less.
pub fn log_of_sum(distance: usize) -> i32 {
    log(1.0 + (-(4.0 * distance as f64 + 1.5) / f64::from(OCTAVE)).exp2())
}

/// Half the distance between neighbouring points of a constellation of unit power.
pub fn qam_unit(modulation_order: usize) -> f64 {
    (1.5 / f64::from((1 << modulation_order) - 1)).sqrt()
}

/// The entry of [`slope`] for an LLR of 1 on the innermost points.
const UNIT_SLOPE: i32 = 176;

/// What turns the logarithm of an SINR into twice its entry of [`slope`].
pub fn slope_offset(modulation_order: usize) -> i32 {
    2 * UNIT_SLOPE + log(4.0 * qam_unit(modulation_order).powi(2))
}

/// The LLR for each unit of an equalised symbol in Q9.13, and that of the innermost points in Q5.6. There are 256
/// entries, 16 to an octave. The first is zero.
pub fn slope(modulation_order: usize, entry: usize) -> [i32; 2] {
    let innermost = if entry == 0 { 0.0 } else { (f64::from(entry as i32 - UNIT_SLOPE) / 16.0).exp2() };
    [innermost / qam_unit(modulation_order) * 8192.0, innermost * 64.0].map(|code| code.round() as i32)
}

/// The distance of a symbol from the later of two occasions, over their `gap`, in Q5.13.
pub fn time_weight(half_symbols: i32, gap: usize) -> i32 {
    (f64::from(half_symbols) * 4096.0 / gap as f64).round() as i32
}
