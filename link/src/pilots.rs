//! The PT-RS of a link: where it lies, and what it sends.

use std::f32::consts::{FRAC_1_SQRT_2, PI};

use nr_models::grant::GroupSettings;
use nr_models::numerology::{MAX_PRB, SUBCARRIERS_PER_PRB};
use nr_models::{ConfigError, dmrs, ptrs};
use num_complex::Complex32;

use crate::config::Scheme;
use crate::settings::Settings;
use crate::{START_SYMBOL, SYMBOLS, narrow};

/// The rows of TS 38.214 Table 6.2.3.2-1: groups, and samples in each.
pub(crate) const GROUPS: [[usize; 2]; 5] = [[2, 2], [2, 4], [4, 2], [4, 4], [8, 4]];

/// The kind of PT-RS. Receivers with equal kinds and one MCS share a transmission.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PtrsKind {
    pub shape: Shape,
    pub l_ptrs: usize,
    pub ports: usize,
    pub layer_boost: bool,
    pub boost_db: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Absent,
    /// A subcarrier in every so many PRB.
    Distributed(usize),
    Clusters {
        spacing: usize,
        taps: usize,
        cyclic: bool,
    },
    /// Samples before the DFT: an entry of [`GROUPS`].
    Groups([usize; 2]),
}

/// The subcarriers or samples of one port in a symbol, each with its value before any boost that the link gives.
pub(crate) type Pilots = Vec<(usize, Complex32)>;

impl PtrsKind {
    pub(crate) fn of(settings: &Settings) -> Self {
        let Settings { estimator, taps, l_ptrs, boost_db, .. } = *settings;
        let shape = match (settings.ptrs_groups, settings.ptrs_spacing) {
            (Some(groups), _) => Shape::Groups(groups),
            (None, 0) => Shape::Absent,
            (None, spacing) if estimator.is_clustered() => {
                Shape::Clusters { spacing, taps, cyclic: estimator == Scheme::CyclicBlock }
            }
            (None, spacing) => Shape::Distributed(spacing),
        };
        Self { shape, l_ptrs, ports: settings.ptrs_ports, layer_boost: settings.layer_boost != Some(false), boost_db }
    }

    /// The rows with PT-RS in a slot that has these DM-RS symbols.
    pub(crate) fn rows(&self, dmrs_symbols: &[usize]) -> Vec<usize> {
        let symbols = ptrs::symbols(START_SYMBOL, SYMBOLS, dmrs_symbols, self.l_ptrs);
        symbols.into_iter().filter(|_| self.shape != Shape::Absent).map(|symbol| symbol - START_SYMBOL).collect()
    }

    /// The PT-RS on `layer`, in the slot whose first DM-RS is `dmrs` and whose symbols have `order` bits.
    pub(crate) fn pilots(&self, layer: usize, dmrs: &dmrs::Occasion, order: usize) -> Result<Pilots, ConfigError> {
        match self.shape {
            _ if layer >= self.ports => Ok(Vec::new()),
            Shape::Absent => Ok(Vec::new()),
            Shape::Distributed(spacing) => Ok(distributed(dmrs, dmrs.config().ports[layer], spacing)),
            Shape::Clusters { spacing, taps, cyclic } => clusters(dmrs, spacing, taps, cyclic),
            Shape::Groups(pair) => groups(dmrs.config(), pair, self.l_ptrs, order),
        }
    }
}

fn unit([re, im]: [i8; 2]) -> Complex32 {
    Complex32::new(re.into(), im.into()) * FRAC_1_SQRT_2
}

/// The standard's PT-RS for CP-OFDM. A `spacing` of 1, which it lacks, fills the PRBs between.
fn distributed(dmrs: &dmrs::Occasion, port: usize, spacing: usize) -> Pilots {
    let mut config = ptrs::Config::for_dmrs(dmrs.config());
    config.port = port;
    config.time_density = Some([0; 3]);
    config.frequency_density = Some([1, if spacing == 4 { 1 } else { MAX_PRB + 1 }]);
    let pattern = ptrs::Pattern::new(&config).expect("the DM-RS settings are valid");
    if spacing == 1 {
        // The even port of a CDM group has the sequence with no cover.
        let sequence = dmrs.pilots(port & !1, 0).map(|(k, r)| (k, narrow(r)));
        return sequence.filter(|(k, _)| k % SUBCARRIERS_PER_PRB == pattern.subcarriers[0]).collect();
    }
    pattern.subcarriers.into_iter().zip(pattern.pilots.into_iter().map(unit)).collect()
}

/// Evenly spaced clusters with about as many pilots as `spacing` gives the standard's.
fn clusters(dmrs: &dmrs::Occasion, spacing: usize, taps: usize, cyclic: bool) -> Result<Pilots, ConfigError> {
    let (n, size) = (dmrs.subcarriers(), 2 * taps - 1);
    let count = ((dmrs.config().n_prb as f64 / (spacing * size) as f64).round() as usize).max(1);
    if count * size >= n {
        let reason = format!("{taps} needs a cluster of {size} pilots, which leaves none of {n} subcarriers for data");
        return Err(ConfigError::new("taps", reason));
    }
    let sequence: Vec<Complex32> = match cyclic {
        // A Zadoff-Chu sequence, whose flat spectrum is the best case for the scheme.
        true => (0..size).map(|i| Complex32::cis(-PI * (i * (i + 1) % (2 * taps)) as f32 / taps as f32)).collect(),
        false => dmrs.pilots(dmrs.config().ports[0], 0).map(|(_, r)| narrow(r)).collect(),
    };
    let places = (0..count).flat_map(|cluster| ((2 * cluster + 1) * n / (2 * count) - size / 2..).take(size));
    Ok(places.zip(sequence.into_iter().cycle()).collect())
}

/// The standard's PT-RS for DFT-s-OFDM, at the amplitude of the constellation's corner.
fn groups(dmrs: &dmrs::Config, pair: [usize; 2], l_ptrs: usize, order: usize) -> Result<Pilots, ConfigError> {
    let settings = GroupSettings {
        sample_density: GROUPS.map(|row| if row <= pair { 1 } else { MAX_PRB + 1 }),
        n_prb: dmrs.n_prb,
        modulation_order: order,
        rnti: 0,
        n_id: 0,
        symbol: dmrs.slot * dmrs.cyclic_prefix.symbols_per_slot() + START_SYMBOL + l_ptrs,
    };
    let groups = settings.groups().map_err(|error| ConfigError::new("ptrs_groups", error.reason()))?;
    let groups = groups.expect("the first threshold is 1");
    Ok(groups.positions.into_iter().zip(groups.pilots.iter().map(|&q| unit(q) * groups.scaling as f32)).collect())
}
