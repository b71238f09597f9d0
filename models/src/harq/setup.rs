//! A configuration that has been checked, and the sizes that follow from it.

use std::collections::BTreeMap;
use std::ops::{Deref, Range};

use super::check::check_config;
use super::ports::Table;
use super::{Cell, Channel, Codebook, Config, DaiCounting, Dci, Sps, Type3Subset};
use crate::ConfigError;
use crate::tdd::TddPattern;

/// The words of a table packet, by table and address.
pub(super) type Words = BTreeMap<(Table, usize), u32>;

/// A valid [`Config`].
#[derive(Clone, Debug)]
pub(super) struct Setup {
    config: Config,
    /// One for each cell.
    pub tdd: Vec<TddPattern>,
    /// The tables, if it was read back from them. They have the Type-1 occasions in place of the TDD patterns.
    pub loaded: Option<Words>,
}

impl Deref for Setup {
    type Target = Config;

    fn deref(&self) -> &Config {
        &self.config
    }
}

impl Setup {
    pub fn new(config: &Config) -> Result<Self, ConfigError> {
        let tdd = check_config(config).map_err(|error| error.under("config"))?;
        Ok(Self { config: config.clone(), tdd, loaded: None })
    }

    pub fn is_type1(&self) -> bool {
        self.pdsch_harq_ack_codebook == Codebook::SemiStatic
    }

    pub fn is_enhanced(&self) -> bool {
        self.pdsch_harq_ack_codebook == Codebook::EnhancedDynamic
    }

    pub fn has_type3(&self) -> bool {
        self.one_shot_feedback || !self.enh_type3_list.is_empty()
    }

    pub fn has_total_dai(&self) -> bool {
        !self.is_type1() && self.cells.len() > 1
    }

    pub fn spatial_bundling(&self, channel: Channel) -> bool {
        match channel {
            Channel::Pucch => self.harq_ack_spatial_bundling_pucch,
            Channel::Pusch => self.harq_ack_spatial_bundling_pusch,
        }
    }

    /// The K1 values of DCI 1_0 (9.2.3).
    pub fn fallback_k1(&self) -> [usize; 8] {
        match self.subcarrier_spacing {
            480 => [7, 8, 12, 16, 20, 24, 28, 32],
            960 => [13, 16, 24, 32, 40, 48, 56, 64],
            _ => [1, 2, 3, 4, 5, 6, 7, 8],
        }
    }

    /// The set K1 of a Type-1 codebook (9.1.2.1).
    pub fn k1_set(&self) -> impl Iterator<Item = usize> + Clone {
        let listed = self.dl_data_to_ul_ack.iter().flatten().filter_map(|&k1| usize::try_from(k1).ok());
        listed.chain(self.fallback_k1().into_iter().filter(|_| self.dl_data_to_ul_ack.is_none()))
    }

    /// The K1 of a DCI whose fields are in range, or `None` if it is non-numeric.
    pub fn k1(&self, dci: &Dci) -> Option<usize> {
        if dci.is_fallback() {
            return Some(self.fallback_k1()[dci.harq_feedback_timing]);
        }
        let listed = self.dl_data_to_ul_ack.as_ref()?[dci.harq_feedback_timing];
        usize::try_from(listed)
            .ok()
            .or_else(|| self.proposal.extended_k1.as_ref()?.get(dci.pri.checked_sub(1)?).copied())
    }

    /// The CBGs that a pending TB of `dci` has until its result comes.
    pub fn pending_cbgs(&self, dci: &Dci) -> usize {
        if dci.is_fallback() { 0 } else { self.cells[dci.cell].max_code_block_groups }
    }

    /// Whether `sps` touches an uplink symbol, and so is not received (9.1.2).
    pub fn is_lost(&self, sps: &Sps) -> bool {
        self.tdd[sps.cell].touches_uplink(sps.slot as i64, &self.cells[sps.cell].tdra[sps.tdra][0])
    }

    /// The PDSCHs that one step of the DAI counts, if it counts PDSCHs and not DCIs.
    pub fn pdschs_per_position(&self) -> Option<usize> {
        match self.proposal.dai_counting? {
            DaiCounting::Alt2 => Some(1),
            DaiCounting::Alt3 => self.proposal.m,
            DaiCounting::Alt1 | DaiCounting::Alt1a => None,
        }
    }

    /// The Type-2 positions that a DCI takes for a row of `entries`.
    pub fn positions(&self, entries: usize) -> usize {
        self.pdschs_per_position().map_or(1, |m| entries.div_ceil(m))
    }

    /// The modulus of the counter and total DAI.
    pub fn dai_modulus(&self) -> usize {
        4 * self.positions(self.cells.iter().map(Cell::longest_row).max().unwrap_or(1)).next_power_of_two()
    }

    /// Whether a DCI on `cell` with a row of `entries` goes to the second sub-codebook as a multi-PDSCH DCI.
    pub fn is_wide(&self, cell: &Cell, entries: usize) -> bool {
        let is_standard_type2 = !self.is_type1() && self.proposal.dai_counting.is_none();
        let has_several_bundles = entries > 1 && cell.nrof_harq_bundling_groups != 1;
        is_standard_type2 && has_several_bundles
    }

    /// The bits that a DCI on `cell` with a row of `entries` has for each TB, CBGs apart.
    pub fn bundles(&self, cell: &Cell, entries: usize) -> usize {
        match self.proposal.dai_counting {
            Some(DaiCounting::Alt1 | DaiCounting::Alt1a) => self.proposal.n_hbg.unwrap_or(1),
            _ if entries == 1 || cell.time_domain_harq_bundling_type1 => 1,
            _ if cell.nrof_harq_bundling_groups > 0 => cell.nrof_harq_bundling_groups,
            _ => entries,
        }
    }

    /// The bits of one PDSCH in the first Type-2 sub-codebook.
    pub fn tb_bits(&self, spatial: bool) -> usize {
        self.cells.iter().map(|cell| cell.tb_bits(spatial)).max().unwrap_or(1)
    }

    /// The width of a position in each Type-2 sub-codebook; 0 if there is no second.
    pub fn widths(&self, spatial: bool) -> [usize; 2] {
        let second = |cell: &Cell| match cell.longest_row() {
            entries if self.is_wide(cell, entries) => cell.tb_bits(spatial) * self.bundles(cell, entries),
            _ => cell.max_nrof_code_words * cell.max_code_block_groups,
        };
        let pdschs = self.pdschs_per_position().or(self.proposal.n_hbg).unwrap_or(1);
        [self.tb_bits(spatial) * pdschs, self.cells.iter().map(second).max().unwrap_or(0)]
    }

    pub fn sub_codebooks(&self) -> usize {
        if self.is_type1() || self.widths(false)[1] == 0 { 1 } else { 2 }
    }

    /// What the Type-3 report of `enh_type3_index` holds.
    pub fn type3_scope(&self, index: usize) -> Type3Scope {
        let subset = self.enh_type3_list.get(index);
        let chosen = |cell: usize, process: usize| match subset {
            Some(Type3Subset { per_cc: Some(cells), .. }) => cells.as_bytes()[cell] == b'1',
            Some(Type3Subset { per_harq: Some(cells), .. }) => cells[cell].as_bytes()[process] == b'1',
            _ => true,
        };
        let of_cell = |(c, cell): (usize, &Cell)| (0..cell.nrof_harq_processes).filter(|&p| chosen(c, p)).collect();
        Type3Scope {
            processes: self.cells.iter().enumerate().map(of_cell).collect(),
            ndi: self.one_shot_feedback_ndi || subset.is_some_and(|subset| subset.ndi),
            cbg: self.one_shot_feedback_cbg || subset.is_some_and(|subset| subset.cbg),
        }
    }
}

/// The content of a Type-3 report.
pub(super) struct Type3Scope {
    /// For each cell, the processes that are reported.
    pub processes: Vec<Vec<usize>>,
    pub ndi: bool,
    pub cbg: bool,
}

/// The entries of each bundle. They split like code blocks among CBGs (TS 38.214 5.1.7.1): the first runs are longer.
pub(super) fn runs(entries: usize, bundles: usize) -> impl Iterator<Item = Range<usize>> {
    let count = bundles.min(entries);
    let start = move |run: usize| run * (entries / count) + run.min(entries % count);
    (0..count).map(move |run| start(run)..start(run + 1))
}

impl Cell {
    pub(super) fn longest_row(&self) -> usize {
        self.tdra.iter().map(Vec::len).max().unwrap_or(1)
    }

    pub(super) fn tb_bits(&self, spatial: bool) -> usize {
        if spatial { 1 } else { self.max_nrof_code_words }
    }
}
