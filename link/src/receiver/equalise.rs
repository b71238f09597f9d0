//! The unbiased linear MMSE equaliser, which for one layer is maximum-ratio combining, and the reliability of its output.

use multiversion::multiversion;
use num_complex::Complex32;

use super::Receiver;
use crate::config::Scheme;
use crate::{ANTENNAS, DATA_SYMBOLS};

/// Keeps a channel estimate of exactly zero from dividing by zero.
const TINY: f32 = 1e-12;

/// The gains from one layer to the antennas on subcarrier `k`; zeros for a layer that is not sent.
fn column(channel: &[Complex32], subcarriers: usize, layer: usize, k: usize) -> [Complex32; ANTENNAS] {
    std::array::from_fn(|antenna| {
        channel.get((layer * ANTENNAS + antenna) * subcarriers + k).copied().unwrap_or_default()
    })
}

fn dot(a: [Complex32; ANTENNAS], b: [Complex32; ANTENNAS]) -> Complex32 {
    a[0].conj() * b[0] + a[1].conj() * b[1]
}

/// What the corrected pilots say about the corrected data.
pub(super) struct PilotFit {
    /// The factor that brings each symbol back to unit gain. Least squares shrinks a noisy signal.
    pub gains: [f32; DATA_SYMBOLS],
    /// The power of the error beyond thermal noise, relative to the signal: what is left of the ICI, mostly.
    pub distortion: f32,
}

impl PilotFit {
    pub(super) fn new(
        receiver: &Receiver,
        channel: &[Complex32],
        grid: &[Complex32],
        references: &[Complex32],
    ) -> Self {
        let (settings, pilots) = (receiver.settings, &receiver.layout.pilots);
        let (n, count) = (grid.len() / (DATA_SYMBOLS * ANTENNAS), pilots.len());
        let mut gains = [1.0; DATA_SYMBOLS];
        if pilots.is_empty() {
            return Self { gains, distortion: 0.0 };
        }
        let reference = |pilot| column(references, count, 0, pilot);
        let energy: f32 = references.iter().map(Complex32::norm_sqr).sum();
        let mut residual = 0.0;
        for (symbol, gain) in grid.chunks(ANTENNAS * n).zip(&mut gains) {
            let matched =
                || pilots.iter().enumerate().map(|(pilot, &k)| dot(reference(pilot), column(symbol, n, 0, k)));
            if settings.restore_gain && settings.estimator != Scheme::None {
                *gain = energy / matched().map(|product| product.re).sum::<f32>().max(energy / 16.0).max(TINY);
            }
            for (pilot, product) in matched().enumerate() {
                let power = dot(reference(pilot), reference(pilot)).re + TINY;
                residual += (product * *gain - power).norm_sqr() / power;
            }
        }
        // The fit flatters its own pilots, and errs on the data by as much: Akaike's final prediction error.
        let unknowns = match settings.estimator {
            Scheme::None => 0,
            Scheme::Phase => settings.taps.div_ceil(2),
            _ => settings.taps,
        };
        let unknowns = if count < settings.taps { 1 } else { unknowns };
        let optimism = (count + unknowns) as f32 / count.saturating_sub(unknowns).max(1) as f32;
        // The data power that lies along the pilots' channel.
        let along = |&k: &usize| {
            let (own, other) = (column(channel, n, 0, k), column(channel, n, 1, k));
            dot(own, own).re + dot(own, other).norm_sqr() / (dot(own, own).re + TINY)
        };
        let signal = pilots.iter().map(along).sum::<f32>() * receiver.layout.data_amplitude.powi(2);
        let excess = optimism * residual / DATA_SYMBOLS as f32 - count as f32 * receiver.noise;
        Self { gains, distortion: excess.max(0.0) / (signal + TINY) }
    }
}

pub(super) struct Equaliser<'a> {
    receiver: &'a Receiver<'a>,
    layers: usize,
    /// For each antenna, by layer and subcarrier.
    weights: [Vec<Complex32>; ANTENNAS],
    /// The channel power behind the equaliser, for each modulation symbol of one OFDM symbol.
    powers: Vec<f32>,
}

impl<'a> Equaliser<'a> {
    pub(super) fn new(receiver: &'a Receiver<'a>, channel: &[Complex32], subcarriers: usize) -> Self {
        let (layers, amplitude) = (channel.len() / (ANTENNAS * subcarriers), receiver.layout.data_amplitude);
        let mut weights = [(); ANTENNAS].map(|()| Vec::with_capacity(layers * subcarriers));
        let mut powers = Vec::with_capacity(layers * subcarriers);
        for (layer, k) in (0..layers).flat_map(|layer| (0..subcarriers).map(move |k| (layer, k))) {
            let [own, other] =
                [layer, 1 - layer].map(|layer| column(channel, subcarriers, layer, k).map(|h| h * amplitude));
            // The matched filter, less as much of the other layer's direction as the noise allows.
            let share = dot(other, own) / (dot(other, other).re + receiver.noise);
            let filter = [0, 1].map(|antenna| own[antenna] - share * other[antenna]);
            let power = dot(filter, own).re.max(TINY);
            weights.iter_mut().zip(filter).for_each(|(weights, tap)| weights.push(tap.conj() / power));
            powers.push(power);
        }
        let mut equaliser = Self { receiver, layers, weights, powers: Vec::new() };
        let mut on_data = Vec::new();
        equaliser.take_data(&powers, &mut on_data);
        equaliser.powers = on_data;
        equaliser
    }

    /// Appends the data of `row`, which is by layer and subcarrier, in the order of the modulation symbols.
    fn take_data<T: Copy>(&self, row: &[T], data: &mut Vec<T>) {
        for run in &self.receiver.layout.data {
            match self.layers {
                1 => data.extend_from_slice(&row[run.clone()]),
                _ => data.extend(run.clone().flat_map(|k| [row[k], row[row.len() / 2 + k]])),
            }
        }
    }

    /// The modulation symbols in `grid`.
    pub(super) fn apply(&self, grid: &[Complex32], gains: &[f32]) -> Vec<Complex32> {
        let n = self.weights[0].len() / self.layers;
        let mut row = vec![Complex32::ZERO; self.layers * n];
        let mut symbols = Vec::with_capacity(DATA_SYMBOLS * self.powers.len());
        for (symbol, &gain) in grid.chunks(ANTENNAS * n).zip(gains) {
            for (layer, row) in row.chunks_mut(n).enumerate() {
                combine(&self.weights[0][layer * n..], &self.weights[1][layer * n..], symbol, gain, row);
            }
            self.take_data(&row, &mut symbols);
        }
        symbols
    }

    /// The SINR of each modulation symbol.
    pub(super) fn sinrs(&self, distortion: f32) -> Vec<f32> {
        // More than this says nothing new, and would flatten the LLRs against their limit.
        let most = (4 << self.receiver.order) as f32;
        let sinr = |power: &f32| (power / (self.receiver.noise + distortion * power)).min(most);
        self.powers.iter().map(sinr).collect::<Vec<_>>().repeat(DATA_SYMBOLS)
    }

    /// The squared errors of `symbols`, weighted by channel power, and the sum of the weights.
    pub(super) fn error(&self, symbols: &[Complex32], sent: &[Complex32]) -> (f32, f32) {
        let mut errors = vec![0.0; self.powers.len()];
        for (symbols, sent) in symbols.chunks(errors.len()).zip(sent.chunks(errors.len())) {
            errors.iter_mut().zip(symbols.iter().zip(sent)).for_each(|(sum, (a, b))| *sum += (a - b).norm_sqr());
        }
        let error = errors.iter().zip(&self.powers).map(|(error, power)| error * power).sum();
        (error, self.powers.iter().sum::<f32>() * DATA_SYMBOLS as f32)
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn combine(first: &[Complex32], second: &[Complex32], symbol: &[Complex32], gain: f32, row: &mut [Complex32]) {
    let (a, b) = symbol.split_at(row.len());
    for ((z, (first, a)), (second, b)) in row.iter_mut().zip(first.iter().zip(a)).zip(second.iter().zip(b)) {
        *z = (first * a + second * b) * gain;
    }
}
