//! The tapped delay lines of TR 38.901 clause 7.7.2, independent between antennas.

use std::f64::consts::{PI, TAU};

use num_complex::{Complex32, Complex64};
use rand::Rng as _;
use rand::seq::SliceRandom;

use crate::config::ChannelModel;
use crate::random::{Rng, gaussian};
use crate::{ANTENNAS, BATCH, Config, widen};

/// The channels drawn for each one that is used.
const CANDIDATES: usize = 16;
/// The frequencies, and the SNR, at which candidates are ranked.
const PROBES: usize = 24;
const PROBE_SNR: f64 = 30.0;
/// The Doppler shifts that a fading ray is made of. They are the nodes of a Gauss-Chebyshev quadrature, so the ray's
/// correlation is Jakes's J0 to within 0.01 over a slot, up to a Doppler frequency of a tenth of the subcarrier spacing.
const SHIFTS: usize = 6;
/// The shift of the direct ray over the Doppler frequency.
const DIRECT_SHIFT: f64 = 0.7;

/// Tables 7.7.2-1 and 7.7.2-4: the delay over the delay spread, and the power in dB.
#[rustfmt::skip]
const TDL_A: &[(f64, f64)] = &[
    (0.0, -13.4), (0.3819, 0.0), (0.4025, -2.2), (0.5868, -4.0), (0.4610, -6.0), (0.5375, -8.2), (0.6708, -9.9),
    (0.5750, -10.5), (0.7618, -7.5), (1.5375, -15.9), (1.8978, -6.6), (2.2242, -16.7), (2.1718, -12.4),
    (2.4942, -15.2), (2.5119, -10.8), (3.0582, -11.3), (4.0810, -12.7), (4.4579, -16.2), (4.5695, -18.3),
    (4.7966, -18.9), (5.0066, -16.6), (5.3043, -19.9), (9.6586, -29.7),
];
#[rustfmt::skip]
const TDL_D: &[(f64, f64)] = &[
    (0.0, -0.2), (0.0, -13.5), (0.035, -18.8), (0.612, -21.0), (1.363, -22.8), (1.405, -17.9), (1.804, -20.1),
    (2.596, -21.9), (1.775, -22.9), (4.042, -27.8), (7.937, -23.6), (9.424, -24.8), (9.708, -30.0), (12.525, -27.7),
];

/// The gain of each ray from each layer to each antenna, by layer, antenna and ray.
pub(crate) type Paths = Vec<Complex32>;

/// A power delay profile.
pub(crate) struct Profile {
    /// In periods of the subcarrier spacing.
    pub(super) delays: Vec<f64>,
    /// Their squares add up to 1 over rays and layers.
    pub(super) amplitudes: Vec<f32>,
    /// The Doppler shifts in subcarrier spacings. With a direct ray, the last is its own.
    pub(super) shifts: Vec<f64>,
    model: ChannelModel,
    layers: usize,
    /// By probe and ray.
    probes: Vec<Complex64>,
}

impl Profile {
    pub(crate) fn new(config: &Config) -> Self {
        let rays = match config.channel {
            ChannelModel::Awgn => &[(0.0, 0.0)],
            ChannelModel::TdlA => TDL_A,
            ChannelModel::TdlD => TDL_D,
        };
        let powers = || rays.iter().map(|(_, db)| 10f64.powf(db / 10.0));
        let total = powers().sum::<f64>() * config.layers as f64;
        let delays: Vec<f64> = rays.iter().map(|(delay, _)| delay * config.relative_delay_spread()).collect();
        let probe = |index| {
            let subcarrier = (index as f64 + 0.5) / PROBES as f64 - 0.5;
            delays.iter().map(move |delay| Complex64::cis(-TAU * subcarrier * config.subcarriers() as f64 * delay))
        };
        let doppler = config.doppler_hz / config.spacing_hz();
        let scattered = (0..SHIFTS).map(|index| (PI * (index as f64 + 0.5) / SHIFTS as f64).cos());
        let shifts = scattered.chain((config.channel == ChannelModel::TdlD).then_some(DIRECT_SHIFT));
        Self {
            shifts: if doppler == 0.0 { vec![0.0] } else { shifts.map(|shift| shift * doppler).collect() },
            amplitudes: powers().map(|power| (power / total).sqrt() as f32).collect(),
            probes: (0..PROBES).flat_map(probe).collect(),
            model: config.channel,
            layers: config.layers,
            delays,
        }
    }

    /// The delay of the last ray, in periods of the subcarrier spacing.
    pub(crate) fn length(&self) -> f64 {
        self.delays.iter().copied().fold(0.0, f64::max)
    }

    /// The channels of a batch, by stratified sampling: many are drawn and ranked, and one is picked at random from each
    /// run of the ranking. Every draw is equally likely to be used, so means are unbiased, but each batch gets its fair
    /// share of deep fades.
    pub(crate) fn batch(&self, rng: &mut Rng) -> Vec<Paths> {
        let mut ranked: Vec<(f64, Paths)> =
            (0..BATCH * CANDIDATES).map(|_| self.draw(rng)).map(|paths| (self.quality(&paths), paths)).collect();
        if self.model != ChannelModel::Awgn {
            ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        }
        let mut picks: Vec<Paths> =
            ranked.chunks(CANDIDATES).map(|run| run[rng.random_range(0..CANDIDATES)].1.clone()).collect();
        picks.shuffle(rng);
        picks
    }

    pub(super) fn draw(&self, rng: &mut Rng) -> Paths {
        let mut paths = Vec::with_capacity(self.layers * ANTENNAS * self.amplitudes.len());
        for path in 0..self.layers * ANTENNAS {
            paths.extend(self.amplitudes.iter().enumerate().map(|(ray, amplitude)| match (self.model, ray) {
                // Two layers get orthogonal columns.
                (ChannelModel::Awgn, _) => Complex32::from(if path == 3 { -amplitude } else { *amplitude }),
                (ChannelModel::TdlD, 0) => Complex32::cis(rng.random_range(0.0..TAU as f32)) * amplitude,
                _ => gaussian(rng) * amplitude,
            }));
        }
        paths
    }

    /// The part of `paths` that has each Doppler shift. The parts are independent, and their sum is `paths`.
    pub(crate) fn by_doppler_shift(&self, paths: &Paths, rng: &mut Rng) -> Vec<Paths> {
        if self.shifts.len() == 1 {
            return vec![paths.clone()];
        }
        let mut parts = vec![vec![Complex32::ZERO; paths.len()]; self.shifts.len()];
        for (index, &gain) in paths.iter().enumerate() {
            let ray = index % self.amplitudes.len();
            if (self.model, ray) == (ChannelModel::TdlD, 0) {
                parts[SHIFTS][index] = gain;
                continue;
            }
            // Gaussian values that are moved alike to a given sum have the law of those that have it by chance.
            let drawn = [(); SHIFTS].map(|()| gaussian(rng) * self.amplitudes[ray] / (SHIFTS as f32).sqrt());
            let missing = (gain - drawn.iter().sum::<Complex32>()) / SHIFTS as f32;
            parts.iter_mut().zip(drawn).for_each(|(part, value)| part[index] = value + missing);
        }
        parts
    }

    /// A number that rises with the capacity behind a linear equaliser.
    fn quality(&self, paths: &Paths) -> f64 {
        let rays = self.delays.len();
        let at_probe = |phasors: &[Complex64]| {
            let mut h = [Complex64::ZERO; 2 * ANTENNAS];
            for (h, gains) in h.iter_mut().zip(paths.chunks(rays)) {
                *h = gains.iter().zip(phasors).map(|(g, phasor)| widen(*g) * phasor).sum();
            }
            let [a, b] = [0, 2].map(|first| 1.0 + PROBE_SNR * (h[first].norm_sqr() + h[first + 1].norm_sqr()));
            let determinant = a * b - (PROBE_SNR * (h[0].conj() * h[2] + h[1].conj() * h[3])).norm_sqr();
            determinant * determinant / (a * b)
        };
        self.probes.chunks(rays).map(at_probe).product()
    }
}
