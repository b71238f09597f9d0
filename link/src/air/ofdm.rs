//! OFDM in the time domain: modulator, oscillator, channel, oscillator, demodulator.
//!
//! The channel filters the whole slot, so rays beyond the cyclic prefix interfere between symbols.

use std::f64::consts::TAU;
use std::sync::Arc;

use multiversion::multiversion;
use num_complex::{Complex32, Complex64};
use rustfft::{Fft, FftPlanner};

use super::phase_noise::Oscillators;
use super::{Paths, Profile};
use crate::random::Rng;
use crate::{ANTENNAS, Config, SYMBOLS, narrow};

/// The length of the slot's transform in symbol transforms. Subcarriers then lie on its bins.
const SPAN: usize = 16;
/// The samples by which the receiver's window starts early, to keep clear of the ringing of fractional delays.
const ADVANCE: usize = 4;
/// The bins of the frequency response that are worked out at once.
const BLOCK: usize = 64;

/// A forward and an inverse transform.
type Transforms = [Arc<dyn Fft<f32>>; 2];

pub(crate) struct Air {
    subcarriers: usize,
    size: usize,
    prefix: usize,
    symbol: Transforms,
    slot: Transforms,
    oscillators: Option<Oscillators>,
    uplink: bool,
    separate_oscillators: bool,
    /// For each Doppler shift, with the frequency offset, its turn at each sample. Empty where the two add up to none.
    drifts: Vec<Vec<Complex32>>,
    /// Each ray's phasor at the first bin of a block, by block and ray.
    coarse: Vec<Complex32>,
    /// The real and imaginary parts of its further turn within a block.
    fine: Vec<[[f32; BLOCK]; 2]>,
}

/// The channel and the oscillators of one slot.
pub(crate) struct Conditions {
    /// For each Doppler shift, by layer and antenna, on the bins of the slot's transform.
    responses: Vec<Vec<Vec<Complex32>>>,
    /// exp(jφ) of each of the transmitter's oscillators, and of the receiver's. Without phase noise they are empty.
    sent: Vec<Vec<Complex32>>,
    received: Vec<Complex32>,
}

impl Conditions {
    fn sent(&self, layer: usize) -> &[Complex32] {
        &self.sent[layer % self.sent.len()]
    }
}

impl Air {
    pub(crate) fn new(config: &Config, profile: &Profile) -> Self {
        let subcarriers = config.subcarriers();
        let size = (subcarriers * 8 / 7).next_power_of_two().max(256);
        let bins = SPAN * size;
        let mut planner = FftPlanner::new();
        let mut plan = |length| [planner.plan_fft_forward(length), planner.plan_fft_inverse(length)];
        let phasor = |bin: f64, delay: f64| narrow(Complex64::cis(-TAU * bin / SPAN as f64 * delay));
        let signed = |bin: usize| if bin < bins / 2 { bin as f64 } else { bin as f64 - bins as f64 };
        let delays: Vec<f64> = profile.delays.iter().map(|delay| delay + config.relative_timing_offset()).collect();
        let block = |bin| delays.iter().map(move |&delay| phasor(signed(bin), delay));
        let fine = |&delay: &f64| {
            let turns: [Complex32; BLOCK] = std::array::from_fn(|bin| phasor(bin as f64, delay));
            [turns.map(|turn| turn.re), turns.map(|turn| turn.im)]
        };
        let oscillators = config.carrier_ghz.filter(|_| config.phase_noise).map(|carrier| {
            let spacing = config.subcarrier_spacing as usize;
            // Short slots need a longer stretch to resolve the loop bandwidth.
            let length = bins * (spacing / 240).max(1);
            Oscillators::new(config.phase_noise_model, carrier * 1e9, (size * spacing) as f64 * 1e3, length)
        });
        let mut air = Self {
            subcarriers,
            size,
            prefix: size * 144 / 2048,
            symbol: plan(size),
            slot: plan(bins),
            oscillators,
            uplink: config.uplink,
            separate_oscillators: config.separate_oscillators,
            drifts: Vec::new(),
            coarse: (0..bins).step_by(BLOCK).flat_map(block).collect(),
            fine: delays.iter().map(fine).collect(),
        };
        let offset = config.frequency_offset_hz / config.spacing_hz();
        air.drifts = profile.shifts.iter().map(|shift| air.drift(shift + offset)).collect();
        air
    }

    /// The turns for a `shift` in subcarrier spacings. They pass through 1 in the middle of the first symbol.
    fn drift(&self, shift: f64) -> Vec<Complex32> {
        let time = |sample: usize| (sample as f64 - self.start(0) as f64) / self.size as f64 - 0.5;
        let samples = if shift == 0.0 { 0 } else { self.start(SYMBOLS) };
        (0..samples).map(|sample| narrow(Complex64::cis(TAU * shift * time(sample)))).collect()
    }

    /// Where the receiver's window on `symbol` would start with no advance. One symbol leads in before the first.
    fn start(&self, symbol: usize) -> usize {
        (symbol + 1) * (self.size + self.prefix) + self.prefix
    }

    /// `parts` are the paths that have each Doppler shift.
    pub(crate) fn conditions(&self, parts: &[Paths], rng: &mut Rng) -> Conditions {
        let responses = |paths: &Paths| {
            paths.chunks(self.fine.len()).map(|gains| response(gains, &self.coarse, &self.fine)).collect()
        };
        let mut ends = || {
            let [base_station, ue] = self
                .oscillators
                .as_ref()
                .map(|oscillators| oscillators.draw(self.start(SYMBOLS), rng))
                .unwrap_or_default();
            if self.uplink { (ue, base_station) } else { (base_station, ue) }
        };
        let (first, received) = ends();
        let sent = [first].into_iter().chain(self.separate_oscillators.then(|| ends().0)).collect();
        Conditions { responses: parts.iter().map(responses).collect(), sent, received }
    }

    /// The channel in the middle of `symbol` by layer, antenna and subcarrier, turned by that symbol's common phase.
    pub(crate) fn true_channel(&self, conditions: &Conditions, symbol: usize) -> Vec<Complex32> {
        let (n, start) = (self.subcarriers, self.start(symbol));
        let mut channel = vec![Complex32::ZERO; conditions.responses[0].len() * n];
        for (layer, paths) in channel.chunks_mut(ANTENNAS * n).enumerate() {
            let turns = conditions.sent(layer).iter().zip(&conditions.received).skip(start).take(self.size);
            let common = Complex32::cis(turns.map(|(sent, received)| sent * received).sum::<Complex32>().arg());
            for (responses, drift) in conditions.responses.iter().zip(&self.drifts) {
                let turn = drift.get(start + self.size / 2).map_or(common, |drift| drift * common);
                for (path, response) in paths.chunks_mut(n).zip(&responses[layer * ANTENNAS..]) {
                    let (upper, lower) = response.split_at((self.size - n / 2) * SPAN);
                    let bins = lower.iter().step_by(SPAN).chain(upper.iter().step_by(SPAN));
                    path.iter_mut().zip(bins).for_each(|(sum, h)| *sum += h * turn);
                }
            }
        }
        channel
    }

    /// From a grid by symbol and subcarrier for each layer, to one by symbol, antenna and subcarrier.
    pub(crate) fn carry(&self, layers: &[Vec<Complex32>], conditions: &Conditions) -> Vec<Complex32> {
        let (n, half) = (self.subcarriers, self.subcarriers / 2);
        let lengths = self.slot.iter().chain(&self.symbol).map(|fft| fft.get_inplace_scratch_len());
        let mut scratch = vec![Complex32::ZERO; lengths.max().unwrap_or(0)];
        let send = |(layer, grid): (usize, &Vec<Complex32>)| self.send(grid, conditions.sent(layer), &mut scratch);
        let spectra: Vec<Vec<Complex32>> = layers.iter().enumerate().map(send).collect();
        let mut received = vec![Complex32::ZERO; SYMBOLS * ANTENNAS * n];
        let mut window = vec![Complex32::ZERO; self.size];
        for antenna in 0..ANTENNAS {
            let wave = self.arrive(&spectra, conditions, antenna, &mut scratch);
            for (symbol, row) in received.chunks_mut(n).skip(antenna).step_by(ANTENNAS).enumerate() {
                window.copy_from_slice(&wave[self.start(symbol) - ADVANCE..][..self.size]);
                window.rotate_left(ADVANCE);
                self.symbol[0].process_with_scratch(&mut window, &mut scratch);
                row[..half].copy_from_slice(&window[self.size - half..]);
                row[half..].copy_from_slice(&window[..half]);
            }
        }
        received
    }

    /// The samples on `antenna`, from the spectrum of each layer.
    fn arrive(
        &self,
        spectra: &[Vec<Complex32>],
        conditions: &Conditions,
        antenna: usize,
        scratch: &mut [Complex32],
    ) -> Vec<Complex32> {
        let scale = ((SPAN * self.size * self.size) as f32).recip();
        let parts = conditions.responses.iter().zip(&self.drifts).map(|(responses, drift)| {
            let mut part = vec![Complex32::ZERO; SPAN * self.size];
            for (layer, spectrum) in spectra.iter().enumerate() {
                add_products(&mut part, spectrum, &responses[layer * ANTENNAS + antenna], scale);
            }
            self.slot[1].process_with_scratch(&mut part, scratch);
            rotate(&mut part, drift);
            part
        });
        let sum = parts.reduce(|sum, part| sum.into_iter().zip(part).map(|(a, b)| a + b).collect());
        let mut wave = sum.expect("there is a shift, if only of 0");
        rotate(&mut wave, &conditions.received);
        wave
    }

    /// The spectrum of the slot that one layer sends.
    fn send(&self, grid: &[Complex32], rotation: &[Complex32], scratch: &mut [Complex32]) -> Vec<Complex32> {
        let half = self.subcarriers / 2;
        let mut wave = vec![Complex32::ZERO; SPAN * self.size];
        let rows = grid.chunks(self.subcarriers);
        // The last symbol also leads in, so that the first suffers from a predecessor as the others do.
        for (row, symbol) in rows.clone().last().into_iter().chain(rows).zip(wave.chunks_mut(self.prefix + self.size)) {
            let (prefix, body) = symbol.split_at_mut(self.prefix);
            body[self.size - half..].copy_from_slice(&row[..half]);
            body[..half].copy_from_slice(&row[half..]);
            self.symbol[1].process_with_scratch(body, scratch);
            prefix.copy_from_slice(&body[self.size - self.prefix..]);
        }
        rotate(&mut wave, rotation);
        self.slot[0].process_with_scratch(&mut wave, scratch);
        wave
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn response(gains: &[Complex32], coarse: &[Complex32], fine: &[[[f32; BLOCK]; 2]]) -> Vec<Complex32> {
    let mut response = vec![Complex32::ZERO; coarse.len() / gains.len() * BLOCK];
    for (block, phasors) in response.as_chunks_mut::<BLOCK>().0.iter_mut().zip(coarse.chunks(gains.len())) {
        let [mut re, mut im] = [[0.0; BLOCK]; 2];
        for ((gain, phasor), [cos, sin]) in gains.iter().zip(phasors).zip(fine) {
            let first = gain * phasor;
            for bin in 0..BLOCK {
                re[bin] += first.re * cos[bin] - first.im * sin[bin];
                im[bin] += first.re * sin[bin] + first.im * cos[bin];
            }
        }
        for bin in 0..BLOCK {
            block[bin] = Complex32::new(re[bin], im[bin]);
        }
    }
    response
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn rotate(wave: &mut [Complex32], rotation: &[Complex32]) {
    for (sample, turn) in wave.iter_mut().zip(rotation) {
        *sample *= turn;
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn add_products(sums: &mut [Complex32], a: &[Complex32], b: &[Complex32], scale: f32) {
    for ((sum, a), b) in sums.iter_mut().zip(a).zip(b) {
        *sum += a * b * scale;
    }
}
