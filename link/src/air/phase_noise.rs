//! The oscillators of TR 38.803 clauses 6.1.10 (example 1) and 6.1.11 (example 2).

use std::f64::consts::TAU;
use std::sync::Arc;

use num_complex::Complex32;
use rand::Rng as _;
use rand_distr::StandardNormal;
use rustfft::{Fft, FftPlanner};

use crate::config::PhaseNoiseModel;
use crate::random::{Rng, gaussian};

/// An end of the link.
#[derive(Clone, Copy)]
pub(super) enum End {
    BaseStation,
    Ue,
}

/// The two-sided spectrum of the phase, in rad²/Hz, at `offset` from `carrier`, both in Hz.
pub(super) fn spectrum(model: PhaseNoiseModel, end: End, carrier: f64, offset: f64) -> f64 {
    let linear = |db: f64| 10f64.powf(db / 10.0);
    match model {
        PhaseNoiseModel::Example1 => {
            // The nearer of the two parameter sets, scaled to the carrier.
            let (base, level, zeros, poles) = match carrier * carrier < 29.55e9 * 70e9 {
                true => (29.55e9, 32.0, [3e3, 550e3, 280e6], [1.0, 1.6e6, 30e6]),
                false => (70e9, 39.49, [3e3, 396e3, 754e6], [1.0, 1.55e6, 30e6]),
            };
            let product = |corners: [f64; 3], powers: [f64; 3]| -> f64 {
                corners.iter().zip(powers).map(|(corner, power)| 1.0 + (offset / corner).powf(power)).product()
            };
            linear(level) * (carrier / base).powi(2) * product(zeros, [2.37, 2.7, 2.53])
                / product(poles, [3.3, 3.3, 1.0])
        }
        PhaseNoiseModel::Example2 => {
            // From the figure of merit in dB, the zero, the power in mW and the slope.
            let part = |merit: f64, zero: f64, power: f64, k: i32| {
                linear(merit) * carrier * carrier / power * (1.0 + (offset / zero).powi(k)) / (1.0 + offset.powi(k))
            };
            let none = f64::INFINITY;
            // Reference and PLL within the loop bandwidth, and the VCO beyond it.
            match end {
                End::Ue if offset <= 187e3 => part(-215.0, none, 10.0, 2) + part(-240.0, 1e4, 20.0, 1),
                End::Ue => part(-175.0, 50.3e6, 20.0, 2) + part(-130.0, none, 20.0, 3),
                End::BaseStation if offset <= 112e3 => part(-240.0, none, 10.0, 2) + part(-245.0, 1e4, 20.0, 1),
                End::BaseStation => part(-187.0, 8e6, 50.0, 2) + part(-130.0, none, 50.0, 3),
            }
        }
    }
}

/// Shapes Gaussian noise to the spectra of both ends.
pub(super) struct Oscillators {
    /// For each positive frequency, the RMS phase at the base station and at the UE.
    amplitudes: Vec<[f32; 2]>,
    /// What lies below the first of them is so slow that a slot sees a frequency offset: its RMS turn in a sample.
    drifts: [f32; 2],
    inverse: Arc<dyn Fft<f32>>,
}

impl Oscillators {
    /// For stretches of `length` samples at `rate` Hz.
    pub(super) fn new(model: PhaseNoiseModel, carrier: f64, rate: f64, length: usize) -> Self {
        let spacing = rate / length as f64;
        let amplitude = |bin: usize, end| {
            // The low bins are averaged finely, since the spectrum is steep there and has a step.
            let steps = (1024 / bin).clamp(1, 32);
            let at =
                |step| spectrum(model, end, carrier, (bin as f64 - 0.5 + (step as f64 + 0.5) / steps as f64) * spacing);
            ((0..steps).map(at).sum::<f64>() / steps as f64 * spacing).sqrt() as f32
        };
        // The integral of 2 f² S(f), in steps of 1 % of the frequency.
        let drift = |end| {
            let offsets = (0..1500).map(|step| spacing / 2.0 * (-0.01 * (f64::from(step) + 0.5)).exp());
            let variance: f64 = offsets.map(|f| 0.02 * f.powi(3) * spectrum(model, end, carrier, f)).sum();
            (TAU * variance.sqrt() / rate) as f32
        };
        Self {
            drifts: [End::BaseStation, End::Ue].map(drift),
            amplitudes: (1..length / 2).map(|bin| [End::BaseStation, End::Ue].map(|end| amplitude(bin, end))).collect(),
            inverse: FftPlanner::new().plan_fft_inverse(length),
        }
    }

    /// exp(jφ) for `count` samples, at the base station and at the UE.
    pub(super) fn draw(&self, count: usize, rng: &mut Rng) -> [Vec<Complex32>; 2] {
        // Each phase is real, so one transform gives both: as its real and its imaginary part.
        let length = self.inverse.len();
        let mut phases = vec![Complex32::ZERO; length];
        for (bin, amplitudes) in (1..).zip(&self.amplitudes) {
            let (a, b) = (gaussian(rng) * amplitudes[0], gaussian(rng) * amplitudes[1]);
            phases[bin] = Complex32::new(a.re - b.im, a.im + b.re);
            phases[length - bin] = Complex32::new(a.re + b.im, b.re - a.im);
        }
        self.inverse.process(&mut phases);
        [0, 1].map(|end| {
            let drift = self.drifts[end] * rng.sample::<f32, _>(StandardNormal);
            let phase = |(sample, both): (usize, &Complex32)| [both.re, both.im][end] + drift * sample as f32;
            phases[..count].iter().enumerate().map(phase).map(Complex32::cis).collect()
        })
    }
}
