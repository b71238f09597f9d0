//! The sizes that follow from a build's parameters.

use nr_models::deici::MAX_PILOTS;
use nr_models::deici::ports::Build;
use nr_models::numerology::SUBCARRIERS_PER_PRB;

/// Subcarriers between pilots at the highest PT-RS density: one every 2 PRB (TS 38.214 table 5.1.6.3-2).
const DENSEST_SPACING: usize = 24;

/// For 120, 480 and 960 kHz: the clocks of a symbol with a short prefix at 491.52 MHz, and the most PRB.
const MODES: [(usize, usize); 3] = [(4384, 264), (1096, 248), (548, 148)];

/// A build, with what its blocks have to agree on.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub lanes: usize,
    pub max_taps: usize,
    pub antennas: usize,
    pub max_prb: usize,
    /// Samples in a beat.
    pub slots: usize,
    /// Beats in the longest symbol.
    pub max_beats: usize,
    pub max_pilots: usize,
    /// Values in a pilot's equation: `R[k]`, then `R[k + m]` and `R[k - m]` for each `m`, then `X[k]`.
    /// There are at least four, since a running sum takes three clocks to come round again.
    pub columns: usize,
    /// Beats on each side of a beat that its windows reach into.
    pub margin: usize,
    /// Sets of multipliers in the accumulator: one for each antenna, or one for all if it keeps up.
    pub engines: usize,
    /// Clocks that the accumulator needs for a pilot.
    pub pilot_clocks: usize,
    build: Build,
}

impl Shape {
    pub(super) fn new(build: Build) -> Self {
        let (lanes, max_taps, antennas, max_prb) = (build.lanes(), build.max_taps(), build.antennas(), build.max_prb());
        let columns = max_taps.max(3) + 1;
        let engines = if columns * antennas * lanes <= DENSEST_SPACING { 1 } else { antennas };
        Self {
            lanes,
            max_taps,
            antennas,
            max_prb,
            slots: lanes * antennas,
            max_beats: build.beats(max_prb),
            max_pilots: MAX_PILOTS.min(SUBCARRIERS_PER_PRB * max_prb),
            columns,
            margin: (columns / 2 - 1).div_ceil(lanes),
            engines,
            pilot_clocks: columns * antennas / engines,
            build,
        }
    }

    /// The most beats that wait at once in real time, if a symbol is read `wait` clocks after its last beat.
    pub(super) fn backlog(&self, wait: usize) -> usize {
        let modes = MODES.iter().map(|&(period, n_prb)| (period, self.build.beats(n_prb.min(self.max_prb))));
        let arrived = |(period, beats): (usize, usize)| {
            let clocks = beats + wait;
            clocks / period * beats + beats.min(clocks % period)
        };
        modes.filter(|&(period, beats)| beats.max(wait) <= period).map(arrived).fold(self.max_beats, usize::max)
    }

    /// Where the sum of `conj(column p) column q` is kept: its diagonal and slot, and whether conjugated.
    ///
    /// Diagonal `d` holds the pairs `(slot, slot + d)` modulo the columns, so half the diagonals cover all pairs.
    pub(super) fn locate(&self, p: usize, q: usize) -> (usize, usize, bool) {
        let distance = (q + self.columns - p) % self.columns;
        if 2 * distance <= self.columns { (distance, p, false) } else { (self.columns - distance, q, true) }
    }
}
