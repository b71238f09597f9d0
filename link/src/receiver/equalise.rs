//! The unbiased linear MMSE equaliser, which for one layer is maximum-ratio combining, and the reliability of its output.

use multiversion::multiversion;
use num_complex::Complex32;

use super::Receiver;
use crate::ANTENNAS;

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
    /// For each antenna, by layer and subcarrier.
    weights: [Vec<Complex32>; ANTENNAS],
    /// The channel power behind the equaliser, by layer and subcarrier.
    pub powers: Vec<f32>,
}

impl<'a> Equaliser<'a> {
    pub(super) fn new(receiver: &'a Receiver<'a>, channel: &[Complex32]) -> Self {
        let (subcarriers, amplitude) = (receiver.layout.subcarriers, receiver.layout.data_amplitude);
        let layers = channel.len() / (ANTENNAS * subcarriers);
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
        let mut equaliser = Self { receiver, weights, powers };
        if receiver.layout.precoder.is_some() {
            equaliser.weigh_for_precoding();
        }
        equaliser
    }

    /// Behind the inverse DFT every sample has the errors of all subcarriers, so the faded ones are weighed down.
    fn weigh_for_precoding(&mut self) {
        let noise = self.receiver.noise;
        let mean = |part: &dyn Fn(f32) -> f32| {
            self.powers.iter().map(|&power| part(power) / (power + noise)).sum::<f32>() / self.powers.len() as f32
        };
        let (gain, error) = (mean(&|power| power), mean(&|_| noise));
        for weights in &mut self.weights {
            weights.iter_mut().zip(&self.powers).for_each(|(weight, power)| *weight *= power / (power + noise) / gain);
        }
        self.powers.fill(noise * gain / error);
    }

    /// From a `symbol` by antenna and subcarrier to what each layer sent in it.
    pub(super) fn apply(&self, symbol: &[Complex32], gain: f32) -> Vec<Complex32> {
        let (layout, mut values) = (self.receiver.layout, vec![Complex32::ZERO; self.powers.len()]);
        let n = layout.subcarriers;
        for (layer, values) in values.chunks_mut(n).enumerate() {
            combine(&self.weights[0][layer * n..], &self.weights[1][layer * n..], symbol, gain, values);
            layout.precoder.iter().for_each(|precoder| precoder.gather(values));
        }
        values
    }

    /// The SINR by layer and subcarrier.
    pub(super) fn sinrs(&self, distortion: f32) -> Vec<f32> {
        // More than this says nothing new, and would flatten the LLRs against their limit.
        let most = (4 << self.receiver.layout.mcs.order) as f32;
        self.powers.iter().map(|power| (power / (self.receiver.noise + distortion * power)).min(most)).collect()
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn combine(first: &[Complex32], second: &[Complex32], symbol: &[Complex32], gain: f32, row: &mut [Complex32]) {
    let (a, b) = symbol.split_at(row.len());
    for ((z, (first, a)), (second, b)) in row.iter_mut().zip(first.iter().zip(a)).zip(second.iter().zip(b)) {
        *z = (first * a + second * b) * gain;
    }
}
