//! QPSK to 256QAM (TS 38.211 clause 5.1), behind the bit interleaver of TS 38.212 clause 5.4.2.2.
//!
//! The interleaver makes bit `i` of all the symbols of a code block one run of the rate-matched bits: a plane.

use multiversion::multiversion;
use num_complex::Complex32;

use super::decoder::{LLR_LIMIT, LLR_UNIT};

/// The mean energy of the constellation on the odd integers.
fn energy(order: usize) -> f32 {
    (2 * ((1 << order) - 1) / 3) as f32
}

/// Appends the symbols of the rate-matched `bits`, a byte each.
pub(super) fn modulate(order: usize, bits: &[u8], symbols: &mut Vec<Complex32>) {
    let count = bits.len() / order;
    let [re, im] = [0, 1].map(|part| {
        let mut levels = vec![0i8; count];
        for (depth, plane) in bits.chunks(count).skip(part).step_by(2).rev().enumerate() {
            for (level, &bit) in levels.iter_mut().zip(plane) {
                let size = (1 << depth) - *level;
                *level = if bit == 0 { size } else { -size };
            }
        }
        levels
    });
    let scale = energy(order).sqrt().recip();
    symbols.extend(re.iter().zip(&im).map(|(&re, &im)| Complex32::new(re.into(), im.into()) * scale));
}

/// The max-log LLRs of `symbols`, in the order of the rate-matched bits. `sinrs` are the inverse error variances.
#[multiversion(targets("x86_64+avx512f+avx512bw", "x86_64+avx2"))]
pub(super) fn demodulate(order: usize, symbols: &[Complex32], sinrs: &[f32], llrs: &mut [i16]) {
    let (scale, weight) = (energy(order).sqrt(), 4.0 * LLR_UNIT / energy(order));
    let mut parts: [Vec<f32>; 2] = [vec![0.0; symbols.len()], vec![0.0; symbols.len()]];
    let [re, im] = &mut parts;
    for ((re, im), symbol) in re.iter_mut().zip(im).zip(symbols) {
        (*re, *im) = (symbol.re * scale, symbol.im * scale);
    }
    for (index, plane) in llrs.chunks_mut(symbols.len()).enumerate() {
        // Each bit is the sign of a folded value that has this many levels on either side.
        let levels = (1 << (order / 2 - 1 - index / 2)) as f32;
        for ((llr, y), sinr) in plane.iter_mut().zip(&mut parts[index % 2]).zip(sinrs) {
            let size = y.abs();
            let nearest = round(clamp(0.5 * size - 0.5, levels - 1.0)).0;
            let value = clamp((nearest + 1.0) * (size - nearest) * sinr * weight, LLR_LIMIT.into());
            *llr = round(value.copysign(*y)).1;
            *y = levels - size;
        }
    }
}

/// `value` within 0 and `limit`, and 0 for NaN.
#[inline(always)]
fn clamp(value: f32, limit: f32) -> f32 {
    let value = if value > 0.0 { value } else { 0.0 };
    if value < limit { value } else { limit }
}

/// The nearest integer, in both types. Adding 1.5 * 2^23 leaves it in the low bits; unlike a cast, that vectorises.
#[inline(always)]
fn round(value: f32) -> (f32, i16) {
    const SHIFT: f32 = (3 << 22) as f32;
    (value + SHIFT - SHIFT, (value + SHIFT).to_bits() as i16)
}
