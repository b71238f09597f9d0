//! Chooses the points of a sweep and their numbers of slots.
//!
//! The automatic search brackets the target on a few slots, then adds slots to the two points of each receiver's
//! bracket until every interval is narrow enough. All brackets get the same slots, so that receivers compare in pairs.

use super::statistics::{Estimate, Snr, TARGET, Tallies, bler, bracket, is_steep};

const LOWEST: Snr = -30_000;
const HIGHEST: Snr = 40_000;
/// The widest and the narrowest final bracket.
pub(super) const WIDEST: Snr = 500;
const NARROWEST: Snr = 64;
/// For a target of 10 %. A lower one takes as many more as give the same number of errors.
const FIRST_BATCHES: usize = 2;
/// With fewer, the interval is itself too uncertain to stop on.
const FEWEST_BATCHES: usize = 16;

/// A point that is to have at least so many batches.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request {
    pub receiver: usize,
    pub snr: Snr,
    pub batches: usize,
}

/// Fills in the tallies of each receiver as requested.
pub(super) trait Measure<E>: FnMut(&[Request], &mut [Tallies]) -> Result<(), E> {}
impl<E, F: FnMut(&[Request], &mut [Tallies]) -> Result<(), E>> Measure<E> for F {}

pub(super) struct Search {
    /// The BLER to find.
    pub target: f64,
    /// Where each receiver starts, and its first steps from there.
    pub starts: Vec<Snr>,
    pub stride: Snr,
    pub precision_db: f64,
    pub most_batches: usize,
}

impl Search {
    /// Leaves the bracket of each curve in `all`, and gives its batches.
    pub(super) fn run<E>(&self, all: &mut [Tallies], measure: &mut impl Measure<E>) -> Result<usize, E> {
        let (target, mut batches) = (self.target, self.scaled(FIRST_BATCHES).min(self.most_batches));
        let fewest = self.scaled(FEWEST_BATCHES);
        let mut seeds: Vec<Vec<Snr>> = self.starts.iter().map(|&start| vec![start]).collect();
        loop {
            settle(all, measure, |receiver, tallies| {
                self.next_points(tallies, &seeds[receiver], batches).into_iter().map(|snr| (snr, batches)).collect()
            })?;
            let estimates = all.iter().filter_map(|tallies| Estimate::crossing(tallies, batches, target));
            let shortfall = estimates.map(|estimate| estimate.half_width() / self.precision_db).fold(0.0, f64::max);
            let is_precise = batches >= fewest && shortfall <= 1.0;
            if is_precise || batches >= self.most_batches {
                break;
            }
            for (seed, tallies) in seeds.iter_mut().zip(&*all) {
                let (below, above) = bracket(tallies, batches, target);
                *seed = below.into_iter().chain(above).collect();
            }
            let needed = (batches as f64 * (1.15 * shortfall * shortfall).clamp(1.25, 3.0)).ceil() as usize;
            batches = needed.max(fewest.min(3 * batches)).min(self.most_batches);
        }
        // Of the points of the search, only the bracket stays. A curve with no bracket keeps them all.
        for tallies in all.iter_mut() {
            if let (Some(below), Some(above)) = bracket(tallies, batches, target) {
                tallies.retain(|snr, _| [below, above].contains(snr));
            }
        }
        Ok(batches)
    }

    fn scaled(&self, batches: usize) -> usize {
        batches * (TARGET / self.target).round() as usize
    }

    /// The points that bring a bracket of `batches` nearer, starting from `seeds`.
    fn next_points(&self, tallies: &Tallies, seeds: &[Snr], batches: usize) -> Vec<Snr> {
        let measured = tallies.values().filter(|point| point.len() >= batches).count();
        // More slots seldom move a bracket further than its own width.
        let step = match seeds {
            [below, above] if measured < 4 => above - below,
            _ => self.stride,
        };
        let next = match bracket(tallies, batches, self.target) {
            (None, None) => return seeds.to_vec(),
            (Some(below), None) => (below < HIGHEST).then_some((below + step).min(HIGHEST)),
            (None, Some(above)) => (above > LOWEST).then_some((above - step).max(LOWEST)),
            (Some(below), Some(above)) => {
                // A few slots cannot tell a steep curve from bad luck, unless it is a cliff.
                let (worse, better) = (&tallies[&below][..batches], &tallies[&above][..batches]);
                let can_tell = batches >= self.scaled(FEWEST_BATCHES) || bler(worse) > 0.4;
                let widest = if can_tell && is_steep(worse, better) { NARROWEST } else { WIDEST };
                (above - below > widest).then_some((below + above) / 2)
            }
        };
        next.into_iter().collect()
    }
}

/// Adds points on either side of each bracket of `batches`, to draw the curve.
pub(super) fn add_flanks<E>(all: &mut [Tallies], measure: &mut impl Measure<E>, batches: usize) -> Result<(), E> {
    settle(all, measure, |_, tallies| flanks(tallies, batches))
}

/// Measures what `wanted` asks for each receiver, until it asks for nothing.
fn settle<E>(
    all: &mut [Tallies],
    measure: &mut impl Measure<E>,
    wanted: impl Fn(usize, &Tallies) -> Vec<(Snr, usize)>,
) -> Result<(), E> {
    loop {
        let requests = all.iter().enumerate().flat_map(|(receiver, tallies)| {
            wanted(receiver, tallies).into_iter().map(move |(snr, batches)| Request { receiver, snr, batches })
        });
        match requests.collect::<Vec<_>>() {
            requests if requests.is_empty() => return Ok(()),
            requests => measure(&requests, all)?,
        }
    }
}

/// The next point on each side of a curve, with fewer slots than its bracket.
fn flanks(tallies: &Tallies, batches: usize) -> Vec<(Snr, usize)> {
    let (Some(below), Some(above)) = bracket(tallies, batches, TARGET) else { return Vec::new() };
    let step = 2 * (above - below);
    let left = tallies.first_key_value().filter(|&(&snr, point)| bler(point) < 0.9 && below - snr < 10 * step);
    let right = tallies.last_key_value().filter(|&(&snr, point)| bler(point) > 0.02 && snr - above < 4 * step);
    let left = left.map(|(snr, _)| (snr - step, (batches / 12).max(FIRST_BATCHES)));
    left.into_iter().chain(right.map(|(snr, _)| (snr + step, batches.div_ceil(3).max(FIRST_BATCHES)))).collect()
}
