//! Transform precoding, or DFT-s-OFDM (TS 38.211 clause 6.3.1.4), and its DM-RS (clause 6.4.1.1.1.2).

use std::f64::consts::{FRAC_PI_4, PI};
use std::sync::Arc;

use nr_models::dmrs::Occasion;
use num_complex::{Complex32, Complex64};
use rustfft::{Fft, FftPlanner};

use crate::narrow;

/// φ(n) for u = 0 in Tables 5.2.2.2-1 to -4.
const SHORT_SEQUENCES: [&[i8]; 4] = [
    &[-3, -1, 3, 3, -1, -3],
    &[-3, 1, -3, -3, -3, 3, -3, -1, 1, 1, 1, -3],
    &[-1, 3, -1, -3, 3, 1, -3, -1, 3, -3, -1, -1, 1, 1, 1, -1, -1, -1],
    &[-1, -3, 3, -1, 3, 1, 3, -1, 1, -3, -1, -3, -1, 1, 3, -3, -1, -3, 3, 3, 3, -3, -3, -3],
];

pub(crate) struct Precoder {
    forward: Arc<dyn Fft<f32>>,
    inverse: Arc<dyn Fft<f32>>,
    sequence: Vec<Complex64>,
}

impl Precoder {
    pub(crate) fn new(subcarriers: usize) -> Self {
        let mut planner = FftPlanner::new();
        let (forward, inverse) = (planner.plan_fft_forward(subcarriers), planner.plan_fft_inverse(subcarriers));
        Self { forward, inverse, sequence: low_papr_sequence(subcarriers / 2) }
    }

    /// From the samples of a symbol to its subcarriers.
    pub(crate) fn spread(&self, symbol: &mut [Complex32]) {
        transform(&*self.forward, symbol);
    }

    /// And back.
    pub(crate) fn gather(&self, symbol: &mut [Complex32]) {
        transform(&*self.inverse, symbol);
    }

    /// Each subcarrier of the DM-RS, with the factor that makes the low-PAPR pilot out of CP-OFDM's.
    pub(crate) fn dmrs_factors(&self, dmrs: &Occasion) -> impl Iterator<Item = (usize, Complex32)> {
        // The even port of a CDM group has the sequence with no cover.
        let gold = dmrs.pilots(dmrs.config().ports[0] & !1, 0);
        gold.zip(&self.sequence).map(|((k, gold), low_papr)| (k, narrow(low_papr * gold.conj())))
    }
}

/// A transform that keeps the power.
fn transform(fft: &dyn Fft<f32>, symbol: &mut [Complex32]) {
    fft.process(symbol);
    let scale = (symbol.len() as f32).sqrt().recip();
    symbol.iter_mut().for_each(|x| *x *= scale);
}

/// The sequence of clause 5.2.2 for u = v = α = 0: that of cell 0 without hopping.
fn low_papr_sequence(length: usize) -> Vec<Complex64> {
    let zadoff_chu = |q: usize, prime: usize, m: usize| Complex64::cis(-PI * (q * m * (m + 1)) as f64 / prime as f64);
    match length {
        ..30 => SHORT_SEQUENCES[length / 6 - 1].iter().map(|&phi| Complex64::cis(f64::from(phi) * FRAC_PI_4)).collect(),
        30 => (1..=30).map(|m| zadoff_chu(1, 31, m)).collect(),
        _ => {
            let prime = (31..length).rfind(|n| (2..*n).all(|divisor| n % divisor != 0)).expect("31 is a prime");
            (0..length).map(|n| zadoff_chu((2 * prime + 31) / 62, prime, n % prime)).collect()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sequences_are_those_of_py5gphy() {
        // The sum of (n + 1) r(n) for each number of PRB, from `gen_lowPAPR_seq` of the python_5gtoolbox project.
        #[rustfmt::skip]
        let sums = [
            (1, -4.950, -4.950), (2, 1.414, -1.414), (3, 68.589, -30.406), (4, -94.752, -43.841), (5, 60.532, -57.540),
            (6, 153.100, -152.584), (8, 212.444, 5.498), (32, -1134.343, -32.730), (270, 797.930, 32581.438),
        ];
        for (n_prb, re, im) in sums {
            let sum: Complex64 = low_papr_sequence(6 * n_prb).iter().zip(1..).map(|(r, n)| r * f64::from(n)).sum();
            assert!((sum - Complex64::new(re, im)).norm() < 0.002, "{n_prb} PRB: {sum}");
        }
    }
}
