//! The smoothing filters: Wiener designs with real weights, from a layer's pilots to *knots* two subcarriers apart.
//!
//! Places count in *slots* of two subcarriers from the CDM group's first pilot. In type 1 every slot has a pilot. In
//! type 2 two of three slots have one, and the second lies a subcarrier before its slot. Knot n lies on slot n, from
//! -2 to 6 `n_prb`, which covers the allocation for every group. Its window is the nearest [`WINDOW`] slots.

use std::f64::consts::PI;
use std::sync::OnceLock;

use fixed::types::I22F10;
use num_complex::Complex64;

use crate::linear::solve;

/// The filters to choose from.
pub const FILTERS: usize = 5;
/// Slots in a window: 3 PRB.
pub const WINDOW: usize = 18;
pub const SLOTS_PER_PRB: usize = 6;
/// The knots before slot 0.
pub(super) const EARLY_KNOTS: usize = 2;

/// The delay spread that each filter is made for, in symbols, by the log2 of the ports that it tells apart. Each
/// further port takes a part of the delays that the pilots can show.
const SPREADS: [[f64; FILTERS]; 3] =
    [[0.002, 0.005, 0.0115, 0.017, 0.025], [0.002, 0.005, 0.0115, 0.017, 0.022], [0.002, 0.004, 0.006, 0.008, 0.011]];
/// The pilots of type 2 are too few to tell two ports apart over more than this.
const WIDEST_TYPE2_SPREAD: f64 = 0.017;
/// The noise that all are made for, over the channel's power.
const NOISE: f64 = 0.02;
/// A residual with less of the noise than this is mostly other errors, and is not scaled up further.
const LEAST_RESIDUAL: f64 = 0.1;
/// The same on a channel that is too rough for every filter, where the residual is mostly their misfit: for a layer
/// with its own pilots, and for two that share them.
const LEAST_ROUGH_RESIDUAL: [f64; 2] = [0.55, 0.22];

/// By layers and Q_m: the least smoothness at which filters 0 to 3 serve. A higher order or a second layer implies a
/// higher SNR, where a wide filter's noise costs less than a narrow one's distortion.
const LEAST_SMOOTHNESS: [[[usize; FILTERS - 1]; 4]; 2] = [
    [[5, 3, 3, 1], [8, 6, 5, 4], [9, 7, 6, 4], [10, 8, 7, 5]],
    [[5, 4, 3, 2], [8, 7, 6, 4], [9, 8, 7, 6], [10, 9, 8, 6]],
];

/// The filter for a channel whose roughness, over four subcarriers, is 2^-`smoothness`.
pub fn choose(layers: usize, modulation_order: usize, smoothness: usize) -> usize {
    LEAST_SMOOTHNESS[layers - 1][modulation_order / 2 - 1].iter().filter(|&&least| smoothness < least).count()
}

/// Whether that channel is twice as rough as those that call for the widest filter.
pub fn is_too_rough(layers: usize, modulation_order: usize, smoothness: usize) -> bool {
    choose(layers, modulation_order, smoothness + 1) == FILTERS - 1
}

/// The weights of one knot, by slot of its window.
pub type Row<T> = [T; WINDOW];

/// One filter for one kind of pilots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Filter {
    pub type2: bool,
    /// The ports that it tells apart: 1, 2 or 4.
    pub cover_length: usize,
    pub choice: usize,
    /// The allocation's PRB, or 3 if it has more.
    pub width: usize,
}

/// The first slot of the window of knot number `knot`, counted from the earliest, and the number of its row.
///
/// Rows 0 to 20 serve the knots of a window that starts on a PRB. Rows 21 and 22 serve the centre of one that starts
/// one or two slots after a multiple of three.
pub(super) fn window_of(knot: usize, n_prb: usize) -> (usize, usize) {
    let first = knot.saturating_sub(CENTRE_ROW).min((SLOTS_PER_PRB * n_prb).saturating_sub(WINDOW));
    (first, if first.is_multiple_of(3) { knot - first } else { LAST_ROW + first % 3 })
}

pub const CENTRE_ROW: usize = EARLY_KNOTS + WINDOW / 2;
const LAST_ROW: usize = EARLY_KNOTS + WINDOW;
pub const ROWS: usize = LAST_ROW + 3;

/// The pilot in a slot, and its subcarrier from the group's first.
pub(super) fn pilot_in(type2: bool, slot: usize) -> Option<(usize, usize)> {
    match (type2, slot / 3, slot % 3) {
        (false, ..) => Some((slot, 2 * slot)),
        (true, _, 2) => None,
        (true, block, place) => Some((2 * block + place, 6 * block + place)),
    }
}

impl Filter {
    /// Its rows, each of which sums to 1. Those that a narrow allocation has no use for are zero.
    pub fn design(self) -> [Row<f64>; ROWS] {
        let mut rows = [[0.0; WINDOW]; ROWS];
        let knots = EARLY_KNOTS + SLOTS_PER_PRB * self.width + 1;
        rows[..knots].copy_from_slice(&self.in_window(0)[..knots]);
        for first in (1..3).filter(|_| self.width == 3) {
            rows[LAST_ROW + first] = self.in_window(first)[CENTRE_ROW];
        }
        rows
    }

    /// The weights of every knot, for the window from slot `first`.
    fn in_window(self, first: usize) -> Vec<Row<f64>> {
        // A delay profile that falls exponentially on both sides of its mean, which the turn has moved to zero.
        let spread = SPREADS[self.cover_length.ilog2() as usize][self.choice];
        let spread = if self.type2 && self.cover_length > 1 { spread.min(WIDEST_TYPE2_SPREAD) } else { spread };
        let correlation = |lag: f64| 1.0 / (1.0 + 2.0 * (PI * spread * lag) * (PI * spread * lag));
        let slots = 0..SLOTS_PER_PRB * self.width;
        let pilots: Vec<_> = slots.filter_map(|slot| Some((slot, pilot_in(self.type2, first + slot)?))).collect();
        let equation = |&(_, (m, k)): &(usize, (usize, usize))| {
            // Equally strong ports on all covers add up where the covers repeat, and cancel elsewhere.
            let ports =
                |other: usize| if m.abs_diff(other).is_multiple_of(self.cover_length) { self.cover_length } else { 0 };
            let with_pilots =
                pilots.iter().map(|&(_, (other, at))| ports(other) as f64 * correlation(k as f64 - at as f64));
            let with_knots =
                (0..=LAST_ROW).map(|knot| correlation((k + 2 * EARLY_KNOTS) as f64 - 2.0 * (first + knot) as f64));
            with_pilots.chain(with_knots).map(Complex64::from).collect()
        };
        let weights = solve(pilots.iter().map(equation).collect(), |_| NOISE).expect("noise makes it regular");
        let row = |knot: usize| {
            let (mut row, sum) = ([0.0; WINDOW], weights.iter().map(|weights| weights[knot].re).sum::<f64>());
            pilots.iter().zip(&weights).for_each(|(&(slot, _), weights)| row[slot] = weights[knot].re / sum);
            row
        };
        (0..=LAST_ROW).map(row).collect()
    }

    /// The noise that the data meets, over the mean squared distance of the pilots from their knots. The filter
    /// follows a part of its pilots' noise, and passes that on to the data.
    pub fn noise_factor(self, layers: usize, share_pilots: bool, is_too_rough: bool) -> f64 {
        // The edges weigh less in a wide allocation.
        let n_prb = if self.width == 3 { 8 } else { self.width };
        let rows = &self.designed().rows;
        let (mut residual, mut passed, mut pilots) = (0.0, 0.0, 0.0);
        for (slot, (m, k)) in (0..SLOTS_PER_PRB * n_prb).filter_map(|slot| Some((slot, pilot_in(self.type2, slot)?))) {
            let mut weights = vec![0.0; SLOTS_PER_PRB * n_prb + WINDOW];
            for knot in [k / 2, k.div_ceil(2)] {
                let (first, row) = window_of(EARLY_KNOTS + knot, n_prb);
                weights[first..].iter_mut().zip(rows[row]).for_each(|(sum, weight)| *sum += weight / 2.0);
            }
            for (other, weight) in weights.into_iter().enumerate() {
                let same_cover = pilot_in(self.type2, other).is_some_and(|(other, _)| other % 2 == m % 2);
                let followed = if share_pilots { 2.0 * weight * f64::from(same_cover) } else { weight };
                residual += (f64::from(other == slot) - followed) * (f64::from(other == slot) - followed);
                passed += weight * weight;
            }
            pilots += 1.0;
        }
        let least = if is_too_rough { LEAST_ROUGH_RESIDUAL[usize::from(share_pilots)] } else { LEAST_RESIDUAL };
        // With the usual 3 dB of boost the pilots have half the data's noise.
        (1.0 + 0.5 * layers as f64 * passed / pilots) / (residual / pilots).max(least)
    }

    /// Its rows as the cores hold them, in 12 bits. Each still sums to exactly 1.
    pub fn weights(self) -> &'static [Row<I22F10>; ROWS] {
        &self.designed().weights
    }

    fn designed(self) -> &'static Designed {
        type ByWidth = [OnceLock<Box<Designed>>; 3];
        static ALL: [[[ByWidth; FILTERS]; 3]; 2] =
            [const { [const { [const { [const { OnceLock::new() }; 3] }; FILTERS] }; 3] }; 2];
        let own = &ALL[usize::from(self.type2)][self.cover_length.ilog2() as usize][self.choice][self.width - 1];
        own.get_or_init(|| {
            let rows = self.design();
            Box::new(Designed { rows, weights: rows.map(quantise) })
        })
    }
}

struct Designed {
    rows: [Row<f64>; ROWS],
    weights: [Row<I22F10>; ROWS],
}

/// Rounds the running sum, so that the errors cancel.
fn quantise(row: Row<f64>) -> Row<I22F10> {
    let (mut exact, mut rounded) = (0.0, I22F10::ZERO);
    row.map(|weight| {
        exact += weight;
        let before = std::mem::replace(&mut rounded, I22F10::from_num(exact));
        rounded - before
    })
}
