//! The integer despreader, which the cores match bit for bit.
//!
//! Every sum is exact, so their order is free: the only rounding is in [`scale`]. The work goes a CDM group and a
//! block of windows at a time, as butterflies between rows that the compiler can vectorise.

use num_complex::Complex;

use super::Occasion;
use super::pattern::Cover;
use crate::gold::Gold;
use crate::numerology::Channel;
use crate::sample::{Sample, WideSample, wide_from_codes};

/// Windows in a block: few enough that its rows stay in the first-level cache.
const BLOCK: usize = 96;

/// One value for each window of a block, of magnitude at most 2^19 in each part.
type Row = [Complex<i32>; BLOCK];

impl Occasion {
    /// Despreads as the cores do. Estimates are Q2.15, within 0.6 LSB in each part of [`Self::despread_float`] on
    /// the same samples. Nothing is allocated.
    ///
    /// # Panics
    /// If `samples` is not symbols by subcarriers, or `estimates` is not ports by groups.
    pub fn despread(&self, samples: &[Sample], estimates: &mut [WideSample]) {
        self.despread_ports(&self.config().ports, samples, estimates);
    }

    pub(super) fn despread_ports(&self, ports: &[usize], samples: &[Sample], estimates: &mut [WideSample]) {
        self.assert_sizes(samples.len(), ports.len(), estimates.len());
        let pattern = self.config().pattern();
        for cdm_group in (0..pattern.cdm_groups()).filter(|&g| ports.iter().any(|&port| self.cdm_group(port) == g)) {
            match self.fd_length() {
                1 => self.despread_cdm_group::<1>(cdm_group, ports, samples, estimates),
                2 => self.despread_cdm_group::<2>(cdm_group, ports, samples, estimates),
                _ => self.despread_cdm_group::<4>(cdm_group, ports, samples, estimates),
            }
        }
    }

    fn despread_cdm_group<const L: usize>(
        &self,
        cdm_group: usize,
        ports: &[usize],
        samples: &[Sample],
        estimates: &mut [WideSample],
    ) {
        let (pattern, groups) = (self.config().pattern(), self.groups());
        let mut pilots = [0, 1].map(|l_prime| PilotBits::new(self.gold(cdm_group, l_prime)));
        // By l' and m mod L; after the butterflies, by w_t and w_f.
        let mut rows = [[[Complex::ZERO; BLOCK]; L]; 2];
        for first in (0..groups).step_by(BLOCK) {
            let count = BLOCK.min(groups - first);
            for ((symbol, pilots), rows) in samples.chunks(self.subcarriers()).zip(&mut pilots).zip(&mut rows) {
                for (column, window) in (first..first + count).map(|group| self.window(group)).enumerate() {
                    let bits = pilots.at(window, L);
                    for i in 0..L {
                        let y = symbol[pattern.subcarrier(cdm_group, window + i)];
                        rows[(self.first_pilot() + window + i) % L][column] = descramble(y, bits >> (2 * i));
                    }
                }
                remove_fd_covers(rows, self.config().channel);
            }
            if let (2, [early, late]) = (self.symbols(), &mut rows) {
                early.iter_mut().zip(late).for_each(|(early, late)| butterfly(early, late));
            }
            for (&port, row) in ports.iter().zip(estimates.chunks_mut(groups)) {
                let cover = pattern.cover(port);
                if cover.cdm_group == cdm_group {
                    self.finish(cover, &rows, &mut row[first..first + count]);
                }
            }
        }
    }

    /// Scales the row that holds a port's sums.
    fn finish<const L: usize>(&self, cover: Cover, rows: &[[Row; L]; 2], estimates: &mut [WideSample]) {
        // The butterflies leave w_f 0 to 3 in rows 0, 1, 2 and 3.
        let sums = &rows[cover.td][cover.fd % L];
        // With a window of one pilot no butterfly has removed w_f. Blocks and allocations start at even m.
        let odd_sign = if L == 1 && cover.fd == 1 { -1 } else { 1 };
        let log2_terms = (L * self.symbols()).ilog2();
        for (column, (estimate, sum)) in estimates.iter_mut().zip(sums).enumerate() {
            let sum = if column % 2 == 1 { sum * odd_sign } else { *sum };
            *estimate = wide_from_codes(scale(sum.re, log2_terms), scale(sum.im, log2_terms));
        }
    }
}

/// The Gold bits of windows whose starts rise.
struct PilotBits {
    gold: Gold,
    pilot: usize,
}

impl PilotBits {
    fn new(gold: Gold) -> Self {
        Self { gold, pilot: 0 }
    }

    #[inline]
    fn at(&mut self, window: usize, length: usize) -> u32 {
        self.gold.next_bits(2 * (window - self.pilot));
        self.pilot = window;
        self.gold.clone().next_bits(2 * length)
    }
}

/// y conj(q), where the low two bits are c(2m) and c(2m+1).
#[inline]
fn descramble(y: Sample, bits: u32) -> Complex<i32> {
    let q = Complex::new(1 - 2 * (bits & 1) as i32, 1 - (bits & 2) as i32);
    Complex::<i32>::new(y.re.to_bits().into(), y.im.to_bits().into()) * q.conj()
}

/// Turns rows by m mod L into rows by w_f.
fn remove_fd_covers(rows: &mut [Row], channel: Channel) {
    if let [z0, z1, z2, z3] = rows {
        butterfly(z0, z2);
        butterfly(z1, z3);
        if channel == Channel::Pusch {
            z3.iter_mut().for_each(|z| *z = Complex::new(z.im, -z.re));
        }
    }
    for [even, odd] in rows.as_chunks_mut().0 {
        butterfly(even, odd);
    }
}

fn butterfly(upper: &mut Row, lower: &mut Row) {
    for (a, b) in upper.iter_mut().zip(lower) {
        (*a, *b) = (*a + *b, *a - *b);
    }
}

/// The mean of 2^`log2_terms` terms over √2, rounded half up. 46341 is 2^16 / √2, rounded.
#[inline]
fn scale(sum: i32, log2_terms: u32) -> i32 {
    let shift = 16 + log2_terms;
    ((i64::from(sum) * 46341 + (1 << (shift - 1))) >> shift) as i32
}
