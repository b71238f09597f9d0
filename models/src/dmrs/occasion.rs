//! A checked configuration: its pilots, and the windows over which they are despread.

use std::f64::consts::FRAC_1_SQRT_2;

use num_complex::{Complex, Complex64};

use super::Config;
use super::pattern::Pattern;
use crate::ConfigError;
use crate::gold::Gold;
use crate::numerology::SUBCARRIERS_PER_PRB;

/// One or two adjacent DM-RS symbols with valid settings.
///
/// Samples are a symbol after the other, each over the allocation in rising frequency. Estimates are a row for each
/// entry of [`Config::ports`], each of [`Self::groups`] values in rising frequency.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occasion {
    config: Config,
    /// By CDM group and l', each at the allocation's first pilot.
    sequences: [[Gold; 2]; Pattern::MAX_CDM_GROUPS],
}

impl Occasion {
    /// Checks `config`.
    pub fn new(config: Config) -> Result<Self, ConfigError> {
        config.check()?;
        let start = 2 * config.pattern().pilots_per_prb() * config.start_crb;
        let sequence =
            |cdm_group, l_prime| Gold::new(config.c_init(cdm_group, config.dmrs_symbols[0] + l_prime), start);
        let sequences = std::array::from_fn(|cdm_group| [0, 1].map(|l_prime| sequence(cdm_group, l_prime)));
        Ok(Self { config, sequences })
    }

    /// The settings.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// DM-RS symbols: 1 or 2.
    pub fn symbols(&self) -> usize {
        self.config.dmrs_symbols.len()
    }

    /// Subcarriers in the allocation.
    pub fn subcarriers(&self) -> usize {
        SUBCARRIERS_PER_PRB * self.config.n_prb
    }

    /// Estimates for each port: one for every cover that the allocation touches.
    pub fn groups(&self) -> usize {
        (self.first_pilot() % self.fd_length() + self.pilots_per_symbol()).div_ceil(self.fd_length())
    }

    /// The CDM group λ of `port`.
    pub fn cdm_group(&self, port: usize) -> usize {
        self.config.pattern().cover(port).cdm_group
    }

    /// For each estimate of `port`, the mean subcarrier of its pilots, counted from the allocation's first.
    pub fn centre_subcarriers(&self, port: usize) -> impl ExactSizeIterator<Item = f64> {
        let (pattern, cdm_group, length) = (self.config.pattern(), self.cdm_group(port), self.fd_length());
        (0..self.groups()).map(move |group| {
            let sum: usize = (self.window(group)..).take(length).map(|i| pattern.subcarrier(cdm_group, i)).sum();
            sum as f64 / length as f64
        })
    }

    /// What `port` sends on symbol `l_prime` (0 or 1) of the occasion: each pilot's subcarrier in the allocation, and
    /// w_f w_t r, of magnitude 1.
    ///
    /// # Panics
    /// If the configuration has no such port or symbol.
    pub fn pilots(&self, port: usize, l_prime: usize) -> impl Iterator<Item = (usize, Complex64)> {
        let cover = self.config.pattern().cover(port);
        let supported = cover.fd < self.fd_length().max(2) && cover.td.max(l_prime) < self.symbols();
        assert!(supported, "the occasion has no port {port} on symbol {l_prime}");
        self.sequence(cover.cdm_group, l_prime).zip(self.first_pilot()..).map(move |((subcarrier, q), m)| {
            let value = q * cover.weight(self.config.channel, m, l_prime);
            (subcarrier, Complex64::new(value.re.into(), value.im.into()) * FRAC_1_SQRT_2)
        })
    }

    /// The samples that an antenna receives from all of [`Config::ports`], with no data and no noise.
    ///
    /// `channel(row, subcarrier)` is the gain of the port in that row of the list.
    pub fn transmit(&self, mut channel: impl FnMut(usize, usize) -> Complex64) -> Vec<Complex64> {
        let mut grid = vec![Complex64::ZERO; self.symbols() * self.subcarriers()];
        for (l_prime, symbol) in grid.chunks_mut(self.subcarriers()).enumerate() {
            for (row, &port) in self.config.ports.iter().enumerate() {
                self.pilots(port, l_prime).for_each(|(k, pilot)| symbol[k] += channel(row, k) * pilot);
            }
        }
        grid
    }

    /// Each subcarrier of a CDM group in the allocation, with its √2 r(m): no cover.
    pub(crate) fn sequence(&self, cdm_group: usize, l_prime: usize) -> impl Iterator<Item = (usize, Complex<i8>)> {
        let (pattern, mut gold) = (self.config.pattern(), self.gold(cdm_group, l_prime));
        (0..self.pilots_per_symbol()).map(move |i| {
            let c = gold.next_bits(2) as i8;
            (pattern.subcarrier(cdm_group, i), Complex::new(1 - 2 * (c & 1), 1 - (c & 2)))
        })
    }

    /// The generator at the first bit of the allocation's first pilot.
    pub(super) fn gold(&self, cdm_group: usize, l_prime: usize) -> Gold {
        self.sequences[cdm_group][l_prime]
    }

    /// The pilots in a window. Ports that nobody asked for must cancel too, so the port list has no say.
    pub(super) fn fd_length(&self) -> usize {
        match (self.config.dmrs_type_enh, self.config.dmrs_fd_occ_disabled_for_rank1_pdsch) {
            (true, _) => 4,
            (false, false) => 2,
            (false, true) => 1,
        }
    }

    /// m of the allocation's first pilot.
    pub(super) fn first_pilot(&self) -> usize {
        self.config.pattern().pilots_per_prb() * self.config.start_crb
    }

    /// Pilots of one CDM group in a symbol.
    pub(super) fn pilots_per_symbol(&self) -> usize {
        self.config.pattern().pilots_per_prb() * self.config.n_prb
    }

    /// The first pilot of a group's window, counted in the allocation.
    ///
    /// Where an edge cuts an eType1 cover in half, the window slides inward. Any four pilots in a row hold each
    /// position of the cover once, so the ports stay orthogonal.
    pub(super) fn window(&self, group: usize) -> usize {
        let length = self.fd_length();
        (group * length).saturating_sub(self.first_pilot() % length).min(self.pilots_per_symbol() - length)
    }

    pub(super) fn assert_sizes(&self, samples: usize, rows: usize, estimates: usize) {
        assert_eq!(samples, self.symbols() * self.subcarriers(), "samples must be symbols by subcarriers");
        assert_eq!(estimates, rows * self.groups(), "estimates must be ports by groups");
    }
}
