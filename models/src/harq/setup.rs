//! A configuration that has been checked, and the sizes that follow from it.

use std::ops::{Deref, Range, RangeInclusive};

use super::{Cell, Channel, Codebook, Config, DaiCounting, Dci, MAX_CELLS, MAX_K1, MAX_ROWS, Type3Subset};
use crate::ConfigError;
use crate::numerology::SUBCARRIER_SPACINGS;
use crate::tdra::{TddPattern, validate_row};

/// A valid [`Config`].
#[derive(Clone, Debug)]
pub(super) struct Setup {
    config: Config,
    /// One for each cell.
    pub tdd: Vec<TddPattern>,
}

impl Deref for Setup {
    type Target = Config;

    fn deref(&self) -> &Config {
        &self.config
    }
}

/// Refuses `key` for `reason` unless `holds`.
pub(super) fn require(holds: bool, key: &str, reason: &str) -> Result<(), ConfigError> {
    if holds { Ok(()) } else { Err(ConfigError::new(key, reason)) }
}

/// Refuses a list or string whose length is outside `allowed`.
pub(super) fn check_length(key: &str, length: usize, allowed: RangeInclusive<usize>) -> Result<(), ConfigError> {
    if allowed.contains(&length) {
        return Ok(());
    }
    let (low, high) = allowed.into_inner();
    let allowed = if low == high { low.to_string() } else { format!("{low} to {high}") };
    Err(ConfigError::new(key, format!("has length {length}; allowed: {allowed}")))
}

/// Refuses a string that is not `0`s and `1`s, or not of an allowed length.
pub(super) fn check_bits(key: &str, bits: &str, allowed: RangeInclusive<usize>) -> Result<(), ConfigError> {
    require(bits.bytes().all(|bit| matches!(bit, b'0' | b'1')), key, "allowed characters: 0 and 1")?;
    check_length(key, bits.len(), allowed)
}

impl Setup {
    pub fn new(config: &Config) -> Result<Self, ConfigError> {
        Self::checked(config).map_err(|error| error.under("config"))
    }

    fn checked(config: &Config) -> Result<Self, ConfigError> {
        check_options(config)?;
        let mut tdd = Vec::new();
        for (index, cell) in config.cells.iter().enumerate() {
            let pattern = check_cell(config, cell)
                .and_then(|()| TddPattern::from_ul_symbols("tdd_ul_symbols", &cell.tdd_ul_symbols));
            tdd.push(pattern.map_err(|error| error.under(format_args!("cells[{index}]")))?);
        }
        for (index, subset) in config.enh_type3_list.iter().enumerate() {
            check_subset(config, subset).map_err(|error| error.under(format_args!("enh_type3_list[{index}]")))?;
        }
        check_proposal(config).map_err(|error| error.under("proposal"))?;
        Ok(Self { config: config.clone(), tdd })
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
    pub fn k1_set(&self) -> Vec<usize> {
        match &self.dl_data_to_ul_ack {
            Some(values) => values.iter().filter_map(|&k1| usize::try_from(k1).ok()).collect(),
            None => self.fallback_k1().into(),
        }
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
        !self.is_type1() && self.proposal.dai_counting.is_none() && entries > 1 && cell.nrof_harq_bundling_groups != 1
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

fn check_options(config: &Config) -> Result<(), ConfigError> {
    ConfigError::check_one_of("subcarrier_spacing", config.subcarrier_spacing, &SUBCARRIER_SPACINGS)?;
    if let Some(values) = &config.dl_data_to_ul_ack {
        check_length("dl_data_to_ul_ack", values.len(), 1..=8)?;
        values.iter().try_for_each(|&k1| ConfigError::check_range("dl_data_to_ul_ack", k1, -1..=MAX_K1 as i32))?;
    }
    let enhanced = config.pdsch_harq_ack_codebook == Codebook::EnhancedDynamic;
    let needs_enhanced = "needs pdsch_harq_ack_codebook enhanced_dynamic";
    require(enhanced || !config.nfi_total_dai_included, "nfi_total_dai_included", needs_enhanced)?;
    require(enhanced || !config.ul_total_dai_included, "ul_total_dai_included", needs_enhanced)?;
    let one_shot = config.one_shot_feedback;
    require(one_shot || !config.one_shot_feedback_ndi, "one_shot_feedback_ndi", "needs one_shot_feedback")?;
    require(one_shot || !config.one_shot_feedback_cbg, "one_shot_feedback_cbg", "needs one_shot_feedback")?;
    check_length("enh_type3_list", config.enh_type3_list.len(), 0..=8)?;
    check_length("cells", config.cells.len(), 1..=MAX_CELLS)
}

fn check_cell(config: &Config, cell: &Cell) -> Result<(), ConfigError> {
    ConfigError::check_one_of("nrof_harq_processes", cell.nrof_harq_processes, &[2, 4, 6, 8, 10, 12, 16, 32])?;
    ConfigError::check_one_of("max_nrof_code_words", cell.max_nrof_code_words, &[1, 2])?;
    ConfigError::check_one_of("max_code_block_groups", cell.max_code_block_groups, &[0, 2, 4, 6, 8])?;
    ConfigError::check_one_of("nrof_harq_bundling_groups", cell.nrof_harq_bundling_groups, &[0, 1, 2, 4])?;
    check_length("tdra", cell.tdra.len(), 1..=MAX_ROWS)?;
    cell.tdra.iter().enumerate().try_for_each(|(index, row)| validate_row(&format!("tdra[{index}]"), row))?;

    let type1 = config.pdsch_harq_ack_codebook == Codebook::SemiStatic;
    let multi = cell.longest_row() > 1;
    require(
        type1 && multi || !cell.time_domain_harq_bundling_type1,
        "time_domain_harq_bundling_type1",
        "needs the semi_static codebook and a tdra row of several entries",
    )?;
    require(
        !type1 && multi || cell.nrof_harq_bundling_groups == 0,
        "nrof_harq_bundling_groups",
        "needs a dynamic codebook and a tdra row of several entries",
    )?;
    if cell.max_code_block_groups > 0 {
        let key = "max_code_block_groups";
        require(
            cell.max_code_block_groups * cell.max_nrof_code_words <= 8,
            key,
            "allowed with max_nrof_code_words 2: 0, 2, 4",
        )?;
        let spatial = config.harq_ack_spatial_bundling_pucch || config.harq_ack_spatial_bundling_pusch;
        require(!spatial, key, "CBGs with spatial bundling are unsupported: TS 38.331 rules them out")?;
        let beside_multi = if type1 { multi } else { config.cells.iter().any(|other| other.longest_row() > 1) };
        require(!beside_multi, key, "CBGs with multi-PDSCH tdra rows are unsupported: TS 38.331 rules them out")?;
    }
    Ok(())
}

fn check_subset(config: &Config, subset: &Type3Subset) -> Result<(), ConfigError> {
    let cells = config.cells.len();
    match (&subset.per_cc, &subset.per_harq) {
        (Some(per_cc), None) => check_bits("per_cc", per_cc, cells..=cells),
        (None, Some(per_harq)) => {
            check_length("per_harq", per_harq.len(), cells..=cells)?;
            per_harq.iter().zip(&config.cells).enumerate().try_for_each(|(index, (bits, cell))| {
                check_bits(&format!("per_harq[{index}]"), bits, cell.nrof_harq_processes..=cell.nrof_harq_processes)
            })
        }
        _ => Err(ConfigError::new("per_cc", "give exactly one of per_cc and per_harq")),
    }
}

fn check_proposal(config: &Config) -> Result<(), ConfigError> {
    let proposal = &config.proposal;
    let dynamic = config.pdsch_harq_ack_codebook == Codebook::Dynamic;
    let needs_dynamic = "needs pdsch_harq_ack_codebook dynamic";
    if proposal.dai_counting.is_some() {
        require(dynamic, "dai_counting", needs_dynamic)?;
        let plain = config.cells.iter().all(|cell| cell.max_code_block_groups + cell.nrof_harq_bundling_groups == 0);
        require(plain, "dai_counting", "needs max_code_block_groups and nrof_harq_bundling_groups 0 on every cell")?;
    }
    let sizes =
        [("n_hbg", proposal.n_hbg, DaiCounting::Alt1a, "alt1a", 1), ("m", proposal.m, DaiCounting::Alt3, "alt3", 2)];
    for (key, value, counting, name, least) in sizes {
        let wanted = proposal.dai_counting == Some(counting);
        require(value.is_some() == wanted, key, &format!("must be given with dai_counting {name}, and only then"))?;
        value.map_or(Ok(()), |value| ConfigError::check_range(key, value, least..=8))?;
    }
    require(dynamic || !proposal.nnk1_pri_match, "nnk1_pri_match", needs_dynamic)?;
    if let Some(values) = &proposal.extended_k1 {
        require(dynamic, "extended_k1", needs_dynamic)?;
        require(!proposal.nnk1_pri_match, "extended_k1", "cannot be combined with nnk1_pri_match")?;
        check_length("extended_k1", values.len(), 1..=7)?;
        values.iter().try_for_each(|&k1| ConfigError::check_range("extended_k1", k1, 0..=MAX_K1))?;
    }
    require(
        config.nfi_total_dai_included || !proposal.other_nfi_update,
        "other_nfi_update",
        "needs nfi_total_dai_included",
    )
}
