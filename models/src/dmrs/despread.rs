//! The integer despreader, which the cores match bit for bit.
//!
//! Every sum is exact, so their order is free: the only rounding is in [`scale`]. The work goes a CDM group and a
//! block of windows at a time. Each window is a column, so every step is a loop along rows that the compiler vectorises.

use std::ops::Range;

use multiversion::multiversion;

use super::Occasion;
use super::pattern::Pattern;
use crate::gold::Gold;
use crate::numerology::Channel;
use crate::sample::{Sample, WideSample, from_codes, wide_from_codes};

/// Windows in a block: few enough that its rows stay in the first-level cache.
const BLOCK: usize = 96;
/// Gold bits drawn at once: whole windows of any length.
const DRAW: usize = 24;

/// One value for each window of a block, of magnitude at most 2^19 in each part.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row {
    re: [i32; BLOCK],
    im: [i32; BLOCK],
}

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
        let despread = match (self.fd_length(), self.config().pattern()) {
            (1, Pattern::Type1) => despread::<1, false>,
            (1, Pattern::Type2) => despread::<1, true>,
            (2, Pattern::Type1) => despread::<2, false>,
            (2, Pattern::Type2) => despread::<2, true>,
            (_, Pattern::Type1) => despread::<4, false>,
            (_, Pattern::Type2) => despread::<4, true>,
        };
        despread(self, ports, samples, estimates);
    }

    /// The groups in three runs, in each of which one window follows the other: a slid one, the rest, a slid one.
    fn runs(&self) -> [Range<usize>; 3] {
        let is_cut = |m: usize| usize::from(!m.is_multiple_of(self.fd_length()));
        let start = is_cut(self.first_pilot());
        let end = self.groups() - is_cut(self.first_pilot() + self.pilots_per_symbol());
        [0..start, start..end, end..self.groups()]
    }
}

/// The despreader for windows of `L` pilots. With the type a constant too, every stride is one.
#[multiversion(targets("x86_64+avx512f+avx2+fma", "x86_64+avx2+fma"))]
fn despread<const L: usize, const TYPE2: bool>(
    occasion: &Occasion,
    ports: &[usize],
    samples: &[Sample],
    estimates: &mut [WideSample],
) {
    let (pattern, groups) = (if TYPE2 { Pattern::Type2 } else { Pattern::Type1 }, occasion.groups());
    let log2_terms = (L * occasion.symbols()).ilog2();
    let mut pilots = [[from_codes(0, 0); BLOCK]; L];
    // By l' and m mod L; after the butterflies, by w_t and w_f.
    let mut rows = [[Row { re: [0; BLOCK], im: [0; BLOCK] }; L]; 2];
    for cdm_group in 0..pattern.cdm_groups() {
        let mut wanted = [[None; L]; 2];
        for (index, cover) in ports.iter().map(|&port| pattern.cover(port)).enumerate() {
            if cover.cdm_group == cdm_group {
                // With a window of one pilot no butterfly removes w_f, so odd pilots still need its sign.
                wanted[cover.td][cover.fd % L] = Some((index, L == 1 && cover.fd == 1));
            }
        }
        if wanted == [[None; L]; 2] {
            continue;
        }
        for run in occasion.runs().into_iter().filter(|run| !run.is_empty()) {
            let mut golds =
                [0, 1].map(|l_prime| occasion.gold(cdm_group, l_prime).skip(2 * occasion.window(run.start)));
            for first in run.clone().step_by(BLOCK) {
                let (window, count) = (occasion.window(first), BLOCK.min(run.end - first));
                for ((symbol, gold), rows) in samples.chunks(occasion.subcarriers()).zip(&mut golds).zip(&mut rows) {
                    let bits = window_bits::<L>(gold, count);
                    gather(pattern, symbol, cdm_group, window, count, &mut pilots);
                    for (i, pilots) in pilots.iter().enumerate() {
                        descramble(pilots, &bits, i, &mut rows[(occasion.first_pilot() + window + i) % L]);
                    }
                    remove_fd_covers(rows, occasion.config().channel);
                }
                if let (2, [early, late]) = (occasion.symbols(), &mut rows) {
                    early.iter_mut().zip(late).for_each(|(early, late)| butterfly(early, late));
                }
                for (sums, wanted) in rows.as_flattened_mut().iter_mut().zip(wanted.as_flattened()) {
                    let Some((index, alternate)) = *wanted else { continue };
                    if alternate {
                        sums.re.iter_mut().chain(&mut sums.im).skip(1).step_by(2).for_each(|sum| *sum = -*sum);
                    }
                    let row = &mut estimates[index * groups + first..][..count];
                    for (estimate, (&re, &im)) in row.iter_mut().zip(sums.re.iter().zip(&sums.im)) {
                        *estimate = wide_from_codes(scale(re, log2_terms), scale(im, log2_terms));
                    }
                }
            }
        }
    }
}

/// For each of the next `count` windows, a word that starts with its Gold bits.
#[inline(always)]
fn window_bits<const L: usize>(gold: &mut Gold, count: usize) -> [u32; BLOCK] {
    let (mut bits, windows) = ([0; BLOCK], DRAW / (2 * L));
    for words in bits.chunks_exact_mut(windows).take(count.div_ceil(windows)) {
        let drawn = gold.next_bits(DRAW);
        words.iter_mut().enumerate().for_each(|(column, word)| *word = drawn >> (2 * L * column));
    }
    bits
}

/// Copies `count` windows, the first of which starts at pilot `first`, into a column each.
#[inline(always)]
fn gather<const L: usize>(
    pattern: Pattern,
    symbol: &[Sample],
    group: usize,
    first: usize,
    count: usize,
    pilots: &mut [[Sample; BLOCK]; L],
) {
    if L == 1 {
        // Type 2 pilots lie in pairs, so windows of one have no fixed stride.
        pilots[0][..count].iter_mut().zip(first..).for_each(|(pilot, m)| *pilot = symbol[pattern.subcarrier(group, m)]);
        return;
    }
    let (start, stride) = (pattern.subcarrier(0, first), L * pattern.cdm_groups());
    let places: [usize; L] = std::array::from_fn(|i| pattern.subcarrier(group, i));
    for (column, window) in (0..BLOCK).zip(symbol[start..][..count * stride].chunks_exact(stride)) {
        pilots.iter_mut().zip(places).for_each(|(row, place)| row[column] = window[place]);
    }
}

/// y conj(√2 r) for pilot `i` of each window.
#[inline(always)]
fn descramble(pilots: &[Sample; BLOCK], bits: &[u32; BLOCK], i: usize, row: &mut Row) {
    for (column, (y, bits)) in pilots.iter().zip(bits).enumerate() {
        let times = |bit: usize, part: i16| if bits >> (2 * i + bit) & 1 == 1 { -i32::from(part) } else { part.into() };
        row.re[column] = times(0, y.re.to_bits()) + times(1, y.im.to_bits());
        row.im[column] = times(0, y.im.to_bits()) - times(1, y.re.to_bits());
    }
}

/// Turns rows by m mod L into rows by w_f.
#[inline(always)]
fn remove_fd_covers(rows: &mut [Row], channel: Channel) {
    if let [z0, z1, z2, z3] = rows {
        butterfly(z0, z2);
        butterfly(z1, z3);
        if channel == Channel::Pusch {
            z3.re.iter_mut().zip(&mut z3.im).for_each(|(re, im)| (*re, *im) = (*im, -*re));
        }
    }
    for [even, odd] in rows.as_chunks_mut().0 {
        butterfly(even, odd);
    }
}

#[inline(always)]
fn butterfly(upper: &mut Row, lower: &mut Row) {
    for (upper, lower) in [(&mut upper.re, &mut lower.re), (&mut upper.im, &mut lower.im)] {
        upper.iter_mut().zip(lower).for_each(|(a, b)| (*a, *b) = (*a + *b, *a - *b));
    }
}

/// The mean of 2^`log2_terms` terms over √2, rounded half up: (46341 sum + 2^(n-1)) >> n, with n = 16 + `log2_terms`.
///
/// 46341 = 181 * 2^8 + 5. Shifting the small product first gives the same result within 32 bits.
#[inline(always)]
fn scale(sum: i32, log2_terms: u32) -> i32 {
    (181 * sum + ((5 * sum + (1 << (15 + log2_terms))) >> 8)) >> (8 + log2_terms)
}

#[cfg(test)]
mod tests {
    #[test]
    fn scaling_in_32_bits_equals_its_definition_for_every_sum() {
        for log2_terms in 0..=3 {
            let (most, shift) = (1 << (16 + log2_terms), 16 + log2_terms);
            for sum in -most..=most {
                assert_eq!(
                    i64::from(super::scale(sum, log2_terms)),
                    (i64::from(sum) * 46341 + (1 << (shift - 1))) >> shift
                );
            }
        }
    }
}
