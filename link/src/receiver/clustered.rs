//! The two schemes with clustered PT-RS. Both estimate the ICI itself, `R[k] = sum of b[m] X[k - m]`, from the inner L
//! subcarriers of clusters of 2L - 1 pilots, and filter with its conjugate reverse.

use std::f64::consts::TAU;

use nr_models::deici::float::filter;
use nr_models::linear;
use num_complex::{Complex32, Complex64};

use super::Receiver;
use crate::{ANTENNAS, widen};

pub(super) struct Clusters<'a> {
    pub subcarriers: &'a [usize],
    pub taps: usize,
}

impl<'a> Clusters<'a> {
    pub(super) fn of(receiver: &Receiver<'a>) -> Self {
        Self { subcarriers: &receiver.layout.pilots[0], taps: receiver.settings.taps }
    }

    /// The index among the pilots of each cluster's first inner subcarrier.
    fn inner(&self) -> impl Iterator<Item = usize> {
        (self.taps / 2..self.subcarriers.len()).step_by(2 * self.taps - 1)
    }

    /// `b[-u..=u]` by least squares. `input` and `references` are by antenna.
    pub(super) fn block(&self, input: &[Complex64], references: &[Complex64]) -> Vec<Complex64> {
        let (taps, u) = (self.taps, self.taps / 2);
        let mut rows = vec![vec![Complex64::ZERO; taps + 1]; taps];
        for (r, x) in input.chunks(input.len() / ANTENNAS).zip(references.chunks(self.subcarriers.len())) {
            for pilot in self.inner().flat_map(|first| first..first + taps) {
                let equation = || x[pilot - u..=pilot + u].iter().rev().chain([&r[self.subcarriers[pilot]]]);
                for (row, left) in rows.iter_mut().zip(equation()) {
                    row.iter_mut().zip(equation()).for_each(|(sum, right)| *sum += left.conj() * right);
                }
            }
        }
        // A pilot sequence can make one lone cluster singular. The common phase is then all that can be had.
        let mut common = vec![Complex64::ZERO; taps];
        common[u] = rows[u][taps] / rows[u][u];
        linear::solve(rows, |_| 0.0).map_or(common, |rows| rows.concat())
    }

    /// `b[-u..=u]` by cyclic deconvolution of the equalised pilots, averaged over the clusters.
    pub(super) fn cyclic(&self, input: &[Complex64], channel: &[Complex32], pilots: &[Complex64]) -> Vec<Complex64> {
        let (taps, u, n) = (self.taps, self.taps / 2, input.len() / ANTENNAS);
        // The antennas are combined before the division, which spares the scheme the fades of a single one.
        let equalised = |k: usize| {
            let antennas = || (0..ANTENNAS).map(|antenna| antenna * n + k);
            antennas().map(|at| widen(channel[at]).conj() * input[at]).sum::<Complex64>()
                / antennas().map(|at| widen(channel[at]).norm_sqr()).sum::<f64>()
        };
        let count = self.inner().count() as f64;
        let mean = |i| self.inner().map(|first| equalised(self.subcarriers[first + i])).sum::<Complex64>() / count;
        let turns: Vec<Complex64> = (0..taps).map(|i| Complex64::cis(-TAU * i as f64 / taps as f64)).collect();
        let dft = |x: &[Complex64], bin: usize| -> Complex64 { (0..taps).map(|i| x[i] * turns[i * bin % taps]).sum() };
        let z: Vec<Complex64> = (0..taps).map(mean).collect();
        let ratios: Vec<Complex64> = (0..taps).map(|bin| dft(&z, bin) / dft(&pilots[u..], bin)).collect();
        // The inverse transform at m is the forward one at -m.
        (0..taps).map(|t| dft(&ratios, taps + u - t) / taps as f64).collect()
    }
}

/// Filters each antenna with `a[m] = conj(b[-m])`.
pub(super) fn undo(ici: &[Complex64], input: &[Complex64], output: &mut [Complex64]) {
    let (taps, n): (Vec<Complex64>, _) = (ici.iter().rev().map(Complex64::conj).collect(), input.len() / ANTENNAS);
    input.chunks(n).zip(output.chunks_mut(n)).for_each(|(input, output)| filter(&taps, input, output));
}
