//! PT-RS with transform precoding (TS 38.211 clauses 6.4.1.2.1.2 and 6.4.1.2.2.2, TS 38.214 clause 6.2.3.2).

use serde::Serialize;

use super::table::{Table, number};
use super::{require, rounded};
use crate::ConfigError;
use crate::gold::Gold;
use crate::numerology::SUBCARRIERS_PER_PRB;

/// w(k') of Table 6.4.1.2.1.2-1, by n_RNTI modulo the samples in a group. Groups of two take the top left corner.
const COVERS: [[i8; 4]; 4] = [[1, 1, 1, 1], [1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]];

/// The PT-RS samples of a symbol, before the DFT.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct PtrsGroups {
    /// N_group.
    pub groups: usize,
    /// N_samp.
    pub samples_per_group: usize,
    /// β'.
    pub scaling: f64,
    /// m of each sample.
    pub positions: Vec<usize>,
    /// For each position `[re, im]`, both ±1. The sample is β' (re + j im) / √2.
    pub pilots: Vec<[i8; 2]>,
}

/// What the samples depend on.
pub struct GroupSettings {
    /// *sampleDensity*.
    pub sample_density: [usize; 5],
    /// The scheduled resource blocks.
    pub n_prb: usize,
    /// Q_m.
    pub modulation_order: usize,
    /// n_RNTI.
    pub rnti: u32,
    /// *nPUSCH-Identity*.
    pub n_id: u32,
    /// The first symbol with PT-RS, counted within the frame.
    pub symbol: usize,
}

impl GroupSettings {
    /// `None` if the allocation is below the first threshold.
    pub fn groups(&self) -> Result<Option<PtrsGroups>, ConfigError> {
        let Some(row) = self.sample_density.iter().rposition(|&threshold| threshold <= self.n_prb) else {
            return Ok(None);
        };
        let cells = Table::get("PT-RS groups").row(row).expect("a row for each threshold");
        let (groups, samples_per_group) = (number(cells[0]), number(cells[1]));
        let starts = group_starts(SUBCARRIERS_PER_PRB * self.n_prb, groups, samples_per_group);
        let positions: Vec<usize> = starts.iter().flat_map(|&start| start..start + samples_per_group).collect();
        let reason = format!("{groups} groups of {samples_per_group} samples overlap in {} PRB", self.n_prb);
        let apart = positions.is_sorted_by(|a, b| a < b);
        require(apart, "rrc.ptrs.sample_density", reason, "TS 38.211 Table 6.4.1.2.2.2-1")?;

        let n_id = u64::from(self.n_id);
        let c_init = (((self.symbol as u64 + 1) * (2 * n_id + 1)) << 17) + 2 * n_id;
        let mut gold = Gold::new((c_init % (1 << 31)) as u32, 0);
        let cover = COVERS[self.rnti as usize % samples_per_group][..samples_per_group].iter().cycle();
        let pilot = |(m, w): (&usize, &i8)| {
            let sign = w * (1 - 2 * gold.next_bits(1) as i8);
            // π/2-BPSK: 1 + j, turned by a quarter at odd m.
            [if m % 2 == 0 { sign } else { -sign }, sign]
        };
        let pilots = positions.iter().zip(cover).map(pilot).collect();
        // The amplitude of the constellation's corner: 1, 3/√5, 7/√21 and 15/√85 from QPSK on (Table 6.2.3.2-2).
        let levels = f64::from(1 << self.modulation_order.div_ceil(2));
        let scaling = rounded((3.0 * (levels - 1.0) / (levels + 1.0)).sqrt());
        Ok(Some(PtrsGroups { groups, samples_per_group, scaling, positions, pilots }))
    }
}

/// Table 6.4.1.2.2.2-1: each group is centred on its share of the `m_sc` samples, but outer groups of four touch the ends.
fn group_starts(m_sc: usize, groups: usize, samples: usize) -> Vec<usize> {
    let start = |s: usize| match samples {
        2 => (2 * s + 1) * m_sc / (2 * groups) - 1,
        _ if s == 0 => 0,
        _ if s == groups - 1 => m_sc - 4,
        _ => (s * m_sc / groups + m_sc / (2 * groups)).saturating_sub(2),
    };
    (0..groups).map(start).collect()
}
