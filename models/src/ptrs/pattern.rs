//! From settings to densities, symbols, subcarriers and values.

use serde::{Deserialize, Serialize};

use super::{Config, McsTable, ResourceElementOffset};
use crate::ConfigError;
use crate::dmrs::Occasion;
use crate::numerology::{Channel, SUBCARRIERS_PER_PRB};

/// The PT-RS of one port. The default is no PT-RS.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pattern {
    /// Whether any resource element carries PT-RS. If not, the densities are 0 and the lists are empty.
    pub present: bool,
    /// L_PT-RS: 1, 2 or 4 symbols.
    pub l_ptrs: usize,
    /// K_PT-RS: 2 or 4 resource blocks.
    pub k_ptrs: usize,
    /// The symbols with PT-RS, counted within the slot.
    pub symbols: Vec<usize>,
    /// The subcarriers with PT-RS, counted from the allocation's first.
    pub subcarriers: Vec<usize>,
    /// For each subcarrier `[re, im]`, both ±1. Every symbol carries (re + j im) / √2 there, before any power boost.
    pub pilots: Vec<[i8; 2]>,
}

impl Pattern {
    /// Checks `config` and works out its pattern.
    pub fn new(config: &Config) -> Result<Self, ConfigError> {
        let occasion = config.check()?;
        let Some((l_ptrs, k_ptrs)) = densities(config) else { return Ok(Self::default()) };
        let symbols = symbols(config.start_symbol, config.n_symbols, &config.dmrs_symbols, l_ptrs);
        if symbols.is_empty() {
            return Ok(Self::default());
        }
        let (subcarriers, pilots) = comb(&occasion, config.port, config.resource_element_offset, config.rnti, k_ptrs);
        Ok(Self { present: true, l_ptrs, k_ptrs, symbols, subcarriers, pilots })
    }
}

/// L_PT-RS and K_PT-RS by TS 38.214 clauses 5.1.6.3 and 6.2.3.1, or `None` for no PT-RS.
fn densities(config: &Config) -> Option<(usize, usize)> {
    let row = |thresholds: &[usize], value| thresholds.iter().filter(|&&threshold| threshold <= value).count();
    let l_ptrs =
        config.time_density.map_or(Some(1), |list| [None, Some(4), Some(2), Some(1)][row(&list, config.mcs)])?;
    let k_ptrs = config.frequency_density.map_or(Some(2), |list| [None, Some(2), Some(4)][row(&list, config.n_prb)])?;
    let absent = match config.channel {
        Channel::Pdsch if config.time_density.is_none() && config.frequency_density.is_none() => {
            config.n_prb < 3 || config.mcs < default_min_mcs(config.mcs_table)
        }
        Channel::Pdsch => matches!((config.n_symbols, l_ptrs), (2, 2 | 4) | (4, 4)),
        Channel::Pusch => pusch_is_too_short(config.n_symbols, l_ptrs),
    };
    (!absent).then_some((l_ptrs, k_ptrs))
}

/// Whether a CP-OFDM PUSCH is too short to have PT-RS of this density.
pub(crate) fn pusch_is_too_short(n_symbols: usize, l_ptrs: usize) -> bool {
    l_ptrs > 1 && n_symbols <= l_ptrs
}

/// The lowest MCS at which a PDSCH with neither density list has PT-RS.
fn default_min_mcs(table: McsTable) -> usize {
    match table {
        McsTable::Qam64 => 10,
        McsTable::Qam256 => 5,
        McsTable::Qam64LowSe => 15,
        McsTable::Qam1024 => 3,
    }
}

/// Every `l_ptrs`-th symbol from the allocation's first. A DM-RS symbol restarts the count.
pub fn symbols(start_symbol: usize, n_symbols: usize, dmrs_symbols: &[usize], l_ptrs: usize) -> Vec<usize> {
    let mut due = start_symbol;
    let has_ptrs = |&l: &usize| {
        let is_dmrs = dmrs_symbols.contains(&l);
        let is_due = l == due;
        if is_dmrs || is_due {
            due = l + l_ptrs;
        }
        is_due && !is_dmrs
    };
    (start_symbol..).take(n_symbols).filter(has_ptrs).collect()
}

/// The `chosen` subcarriers of the CDM group of `port`, and what the first symbol of `dmrs` has there with no cover.
pub(crate) fn pilots(dmrs: &Occasion, port: usize, chosen: impl Fn(usize) -> bool) -> (Vec<usize>, Vec<[i8; 2]>) {
    dmrs.sequence(dmrs.cdm_group(port), 0).filter(|&(k, _)| chosen(k)).map(|(k, q)| (k, [q.re, q.im])).unzip()
}

/// The same on every `k_ptrs`-th resource block, where the PT-RS of `port` lies.
pub(crate) fn comb(
    dmrs: &Occasion,
    port: usize,
    offset: ResourceElementOffset,
    rnti: u32,
    k_ptrs: usize,
) -> (Vec<usize>, Vec<[i8; 2]>) {
    let config = dmrs.config();
    let first = k_re(config.dmrs_type, port, offset) + SUBCARRIERS_PER_PRB * k_rb(config.n_prb, rnti, k_ptrs);
    pilots(dmrs, port, |k| k % (SUBCARRIERS_PER_PRB * k_ptrs) == first)
}

/// k_ref^RB: the first resource block with PT-RS.
fn k_rb(n_prb: usize, rnti: u32, k_ptrs: usize) -> usize {
    match n_prb % k_ptrs {
        0 => rnti as usize % k_ptrs,
        remainder => rnti as usize % remainder,
    }
}

/// k_ref^RE of TS 38.211 Tables 7.4.1.2.2-1 and 6.4.1.2.2.1-1, which are equal.
fn k_re(dmrs_type: u32, port: usize, offset: ResourceElementOffset) -> usize {
    let row = match (dmrs_type, port) {
        (1, 0) => [0, 2, 6, 8],
        (1, 1) => [2, 4, 8, 10],
        (1, 2) => [1, 3, 7, 9],
        (1, 3) => [3, 5, 9, 11],
        (1, 8) => [4, 6, 10, 0],
        (1, 9) => [6, 8, 0, 2],
        (1, 10) => [5, 7, 11, 1],
        (1, 11) => [7, 9, 1, 3],
        (2, 0) => [0, 1, 6, 7],
        (2, 1) => [1, 6, 7, 0],
        (2, 2) => [2, 3, 8, 9],
        (2, 3) => [3, 8, 9, 2],
        (2, 4) => [4, 5, 10, 11],
        (2, 5) => [5, 10, 11, 4],
        (2, 12) => [6, 7, 0, 1],
        (2, 13) => [7, 0, 1, 6],
        (2, 14) => [8, 9, 2, 3],
        (2, 15) => [9, 2, 3, 8],
        (2, 16) => [10, 11, 4, 5],
        (2, 17) => [11, 4, 5, 10],
        _ => unreachable!("the check admits only ports of single-symbol DM-RS"),
    };
    row[offset as usize]
}
