//! The unbiased linear MMSE equaliser, which for one layer is maximum-ratio combining, and the reliability of its output.

use multiversion::multiversion;
use num_complex::Complex32;

use super::Receiver;
use crate::{ANTENNAS, DATA_SYMBOLS};

/// Keeps a channel estimate of exactly zero from dividing by zero.
pub(super) const TINY: f32 = 1e-12;

/// The gains from one layer to the antennas on subcarrier `k`; zeros for a layer that is not sent.
pub(super) fn column(channel: &[Complex32], subcarriers: usize, layer: usize, k: usize) -> [Complex32; ANTENNAS] {
    std::array::from_fn(|antenna| {
        channel.get((layer * ANTENNAS + antenna) * subcarriers + k).copied().unwrap_or_default()
    })
}

pub(super) fn dot(a: [Complex32; ANTENNAS], b: [Complex32; ANTENNAS]) -> Complex32 {
    a[0].conj() * b[0] + a[1].conj() * b[1]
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
