//! The SNR for a target BLER and its 95 % confidence interval, from independent batches of slots.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::BATCH;

/// The BLER that every sweep looks for, and the one that it may look for too.
pub(super) const TARGET: f64 = 0.1;
pub(super) const TAIL_TARGET: f64 = 0.01;

/// An SNR in thousandths of a dB, so that it can be a key.
pub(super) type Snr = i32;

pub(super) fn db(snr: Snr) -> f64 {
    f64::from(snr) / 1000.0
}

/// The sums over one batch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Tally {
    pub lost: u32,
    pub error: f32,
    pub weight: f32,
}

/// What one receiver has measured: at each SNR, the batches from the first on.
pub(super) type Tallies = BTreeMap<Snr, Vec<Tally>>;

pub(super) fn lost(batches: &[Tally]) -> u32 {
    batches.iter().map(|tally| tally.lost).sum()
}

pub(super) fn bler(batches: &[Tally]) -> f64 {
    f64::from(lost(batches)) / (batches.len() * BATCH) as f64
}

/// The first SNR that meets the target, and the one before it, among those with at least `batches`.
pub(super) fn bracket(tallies: &Tallies, batches: usize, target: f64) -> (Option<Snr>, Option<Snr>) {
    let points = || tallies.iter().filter(|(_, point)| point.len() >= batches);
    let above = points().find(|(_, point)| bler(&point[..batches]) <= target).map(|(&snr, _)| snr);
    (points().map(|(&snr, _)| snr).rfind(|&snr| above.is_none_or(|above| snr < above)), above)
}

/// An estimate in dB.
#[derive(Clone, Debug)]
pub(super) struct Estimate {
    pub value: f64,
    /// The estimate's error as each batch alone would have it. Those of two receivers pair up.
    deviations: Vec<f64>,
    /// The least half-width, for what the spread of the batches cannot show.
    slack: f64,
}

impl Estimate {
    /// Where the BLER of the first `batches` crosses the target, by interpolating its logarithm.
    pub(super) fn crossing(tallies: &Tallies, batches: usize, target: f64) -> Option<Self> {
        let (Some(below), Some(above)) = bracket(tallies, batches, target) else { return None };
        let (worse, better) = (&tallies[&below][..batches], &tallies[&above][..batches]);
        // Half a lost slot stands in for none.
        let (high, low) = (bler(worse), bler(better).max((0.5 / (batches * BATCH) as f64).min(target)));
        let (width, fall) = (db(above - below), (high / low).ln());
        let share = (high / target).ln() / fall;
        // The slope rests on the slots that the step saved. Take it one standard deviation flatter than it looks.
        let doubt = 1.0 - f64::from(lost(worse) - lost(better) + 1).sqrt().recip();
        let deviation = |(a, b): (&Tally, &Tally)| {
            ((1.0 - share) * bler(&[*a]) / high + share * bler(&[*b]) / low) * width / (fall * doubt)
        };
        // Two receivers that lose the same slots may still differ by three in so many: this is half of that.
        let resolution = 1.5 / (target * (batches * BATCH) as f64) * width / fall;
        Some(Self {
            value: db(below) + share * width,
            deviations: worse.iter().zip(better).map(deviation).collect(),
            slack: if is_steep(worse, better) { width * share.max(1.0 - share) } else { resolution },
        })
    }

    /// The difference from another receiver's estimate on the same slots.
    pub(super) fn minus(&self, other: &Self) -> Self {
        let deviations = self.deviations.iter().zip(&other.deviations).map(|(a, b)| a - b).collect();
        Self { value: self.value - other.value, deviations, slack: self.slack + other.slack }
    }

    pub(super) fn half_width(&self) -> f64 {
        let count = self.deviations.len() as f64;
        let mean = self.deviations.iter().sum::<f64>() / count;
        let variance = self.deviations.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (count - 1.0);
        (student(self.deviations.len() - 1) * (variance / count).sqrt()).max(self.slack)
    }
}

/// Whether the BLER falls too far between two points for a straight line through its logarithm.
pub(super) fn is_steep(worse: &[Tally], better: &[Tally]) -> bool {
    lost(worse) > 4 * lost(better)
}

/// The 97.5 % point of Student's t.
fn student(degrees: usize) -> f64 {
    let series = || 1.96 + 2.37 / degrees as f64 + 3.4 / (degrees * degrees) as f64;
    [12.71, 4.3, 3.18, 2.78].get(degrees - 1).copied().unwrap_or_else(series)
}
