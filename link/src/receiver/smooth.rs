//! From the despread DM-RS to a channel estimate on every subcarrier: a Wiener filter on a sliding window.
//!
//! It knows the noise power, the delay spread and the timing offset, and takes the power delay profile to be exponential.

use std::f64::consts::TAU;

use multiversion::multiversion;
use nr_models::dmrs::Occasion;
use nr_models::linear;
use num_complex::{Complex32, Complex64};

use crate::layout::DMRS_AMPLITUDE;
use crate::{ANTENNAS, Config, narrow};

/// The subcarriers from one despread estimate to the next. Each is the mean of the pilots on either side of its centre.
const GROUP: usize = 4;
/// The filter never trusts a resource element beyond this noise power, since ICI and ISI remain at any SNR.
const NOISE_FLOOR: f64 = 1e-3;

pub(super) struct Smoother {
    /// The estimates in a window.
    window: usize,
    /// For each layer, the weights by subcarrier within the window and by estimate.
    weights: Vec<Vec<Complex32>>,
}

impl Smoother {
    pub(super) fn new(config: &Config, occasion: &Occasion, noise: f64) -> Self {
        let window = occasion.groups() * config.smoothing_prb.min(config.n_prb) / config.n_prb;
        let amplitude = f64::from(DMRS_AMPLITUDE);
        // On an estimate from two pilots, relative to the channel power of a layer.
        let noise = noise.max(NOISE_FLOOR) * config.layers as f64 / (2.0 * amplitude * amplitude);
        let (spread, offset) = (config.relative_delay_spread(), config.relative_timing_offset());
        let correlation =
            |lag: f64| Complex64::new(1.0, TAU * lag * spread).inv() * Complex64::cis(-TAU * lag * offset);
        let with_estimate = |lag: f64| (correlation(lag - 1.0) + correlation(lag + 1.0)) / 2.0;
        let weights = |&port: &usize| {
            let centres: Vec<f64> = occasion.centre_subcarriers(port).take(window).collect();
            let row = |&own: &f64| {
                let between = |&other: &f64| {
                    (with_estimate(own - other - 1.0) + with_estimate(own - other + 1.0)) / 2.0
                        + if own == other { noise } else { 0.0 }
                };
                centres.iter().map(between).chain((0..GROUP * window).map(|k| with_estimate(own - k as f64))).collect()
            };
            let rows =
                linear::solve(centres.iter().map(row).collect(), |_| 0.0).expect("noise makes it positive definite");
            (0..GROUP * window).flat_map(|k| rows.iter().map(move |row| narrow(row[k].conj() / amplitude))).collect()
        };
        Self { window, weights: occasion.config().ports.iter().map(weights).collect() }
    }

    /// The channel by layer, antenna and subcarrier.
    pub(super) fn apply(&self, estimates: &[Vec<Complex32>; ANTENNAS]) -> Vec<Complex32> {
        let groups = estimates[0].len() / self.weights.len();
        let mut channel = vec![Complex32::ZERO; self.weights.len() * ANTENNAS * groups * GROUP];
        for (path, row) in channel.chunks_mut(groups * GROUP).enumerate() {
            let layer = path / ANTENNAS;
            slide(&self.weights[layer], self.window, &estimates[path % ANTENNAS][layer * groups..][..groups], row);
        }
        channel
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn slide(weights: &[Complex32], window: usize, estimates: &[Complex32], channel: &mut [Complex32]) {
    for (k, h) in channel.iter_mut().enumerate() {
        let first = ((k + GROUP / 2) / GROUP).saturating_sub(window / 2).min(estimates.len() - window);
        let weights = &weights[(k - GROUP * first) * window..][..window];
        *h = weights.iter().zip(&estimates[first..]).map(|(weight, estimate)| weight * estimate).sum();
    }
}
