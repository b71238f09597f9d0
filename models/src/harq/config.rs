//! The RRC configuration, under the names of TS 38.331.

use serde::{Deserialize, Serialize};

use crate::tdra::TdraEntry;

/// Keeps a written case short: a key that holds its default is left out.
pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// *pdsch-HARQ-ACK-Codebook*.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Codebook {
    /// Type-1 (TS 38.213 9.1.2).
    SemiStatic,
    /// Type-2 (9.1.3.1, 9.1.3.2).
    Dynamic,
    /// Type-2 with two PDSCH groups (9.1.3.3).
    EnhancedDynamic,
}

/// The settings of one PUCCH group. Start from [`Config::new`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Config {
    /// The codebook of every report that is not Type-3.
    pub pdsch_harq_ack_codebook: Codebook,
    /// 15, 30, 60, 120, 480 or 960 kHz, for all cells and the uplink.
    #[serde(default = "default_spacing")]
    pub subcarrier_spacing: u32,
    /// The 1 to 8 K1 values of DCI 1_1, each 0 to 127 or -1 for the non-numeric K1. `None`: only DCI 1_0 is used.
    #[serde(default, skip_serializing_if = "is_default")]
    pub dl_data_to_ul_ack: Option<Vec<i32>>,
    /// On PUCCH, AND the two TBs of a PDSCH.
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_ack_spatial_bundling_pucch: bool,
    /// On PUSCH, AND the two TBs of a PDSCH.
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_ack_spatial_bundling_pusch: bool,
    /// Enhanced Type-2: DCI 1_1 also has the other group's NFI and total DAI.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nfi_total_dai_included: bool,
    /// Enhanced Type-2: the UL DAI has two bits for each group.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ul_total_dai_included: bool,
    /// DCI 1_1 can ask for a Type-3 report (9.1.4).
    #[serde(default, skip_serializing_if = "is_default")]
    pub one_shot_feedback: bool,
    /// Type-3 reports carry NDIs.
    #[serde(default, skip_serializing_if = "is_default")]
    pub one_shot_feedback_ndi: bool,
    /// Type-3 reports carry CBG bits.
    #[serde(default, skip_serializing_if = "is_default")]
    pub one_shot_feedback_cbg: bool,
    /// Up to 8 Rel-17 subsets for Type-3 reports.
    #[serde(default, skip_serializing_if = "is_default")]
    pub enh_type3_list: Vec<Type3Subset>,
    /// Departures from the standard.
    #[serde(default, skip_serializing_if = "is_default")]
    pub proposal: Proposal,
    /// 1 to 16 serving cells in index order; cell 0 is the PCell.
    pub cells: Vec<Cell>,
}

fn default_spacing() -> u32 {
    30
}

impl Config {
    /// One default cell at 30 kHz, with every option off.
    pub fn new(codebook: Codebook) -> Self {
        Self {
            pdsch_harq_ack_codebook: codebook,
            subcarrier_spacing: default_spacing(),
            dl_data_to_ul_ack: None,
            harq_ack_spatial_bundling_pucch: false,
            harq_ack_spatial_bundling_pusch: false,
            nfi_total_dai_included: false,
            ul_total_dai_included: false,
            one_shot_feedback: false,
            one_shot_feedback_ndi: false,
            one_shot_feedback_cbg: false,
            enh_type3_list: Vec::new(),
            proposal: Proposal::default(),
            cells: vec![Cell::default()],
        }
    }
}

/// One serving cell.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Cell {
    /// 2, 4, 6, 8, 10, 12, 16 or 32.
    pub nrof_harq_processes: usize,
    /// 1 or 2 TBs in a PDSCH.
    pub max_nrof_code_words: usize,
    /// CBGs in a TB: 0 (off), 2, 4, 6 or 8, and at most 8 over all code words.
    #[serde(skip_serializing_if = "is_default")]
    pub max_code_block_groups: usize,
    /// The 1 to 64 rows of all DCI formats' TDRA tables. A row of several entries makes this a multi-PDSCH cell.
    pub tdra: Vec<Vec<TdraEntry>>,
    /// Uplink symbols at the end of each slot, repeating from slot 0.
    #[serde(skip_serializing_if = "is_default")]
    pub tdd_ul_symbols: Vec<usize>,
    /// Type-1: a slot may hold several PDSCHs.
    #[serde(skip_serializing_if = "is_default")]
    pub multi_pdsch_per_slot: bool,
    /// Type-1, multi-PDSCH cell: AND the PDSCHs of a DCI.
    #[serde(skip_serializing_if = "is_default")]
    pub time_domain_harq_bundling_type1: bool,
    /// Type-2, multi-PDSCH cell: AND the PDSCHs of a DCI in 1, 2 or 4 groups; 0 is off.
    #[serde(skip_serializing_if = "is_default")]
    pub nrof_harq_bundling_groups: usize,
}

impl Default for Cell {
    fn default() -> Self {
        Self {
            nrof_harq_processes: 8,
            max_nrof_code_words: 1,
            max_code_block_groups: 0,
            tdra: vec![vec![TdraEntry { k0: 0, start_symbol: 2, length: 12 }]],
            tdd_ul_symbols: Vec::new(),
            multi_pdsch_per_slot: false,
            time_domain_harq_bundling_type1: false,
            nrof_harq_bundling_groups: 0,
        }
    }
}

/// An entry of *pdsch-HARQ-ACK-EnhType3ToAddModList*. It has either `per_cc` or `per_harq`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Type3Subset {
    /// A `0` or `1` for each cell.
    #[serde(skip_serializing_if = "is_default")]
    pub per_cc: Option<String>,
    /// For each cell, a `0` or `1` for each process.
    #[serde(skip_serializing_if = "is_default")]
    pub per_harq: Option<Vec<String>>,
    /// The report carries NDIs.
    #[serde(skip_serializing_if = "is_default")]
    pub ndi: bool,
    /// The report carries CBG bits.
    #[serde(skip_serializing_if = "is_default")]
    pub cbg: bool,
}

/// What the DAI counts when a DCI schedules several PDSCHs. RAN1 adopted none of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DaiCounting {
    /// DCIs, with all PDSCHs of a DCI ANDed.
    Alt1,
    /// DCIs, with `n_hbg` bundles for every DCI.
    Alt1a,
    /// PDSCHs.
    Alt2,
    /// Runs of `m` PDSCHs.
    Alt3,
}

/// Options from RAN1 contributions that the standard did not adopt.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Proposal {
    /// Replaces the two sub-codebooks of Type-2 by one.
    #[serde(skip_serializing_if = "is_default")]
    pub dai_counting: Option<DaiCounting>,
    /// Bundles for each DCI under `alt1a`, 1 to 8.
    #[serde(skip_serializing_if = "is_default")]
    pub n_hbg: Option<usize>,
    /// PDSCHs for each DAI step under `alt3`, 2 to 8.
    #[serde(skip_serializing_if = "is_default")]
    pub m: Option<usize>,
    /// A DCI with a non-numeric K1 takes the next DCI's slot only if their PRIs are equal.
    #[serde(skip_serializing_if = "is_default")]
    pub nnk1_pri_match: bool,
    /// 1 to 7 values, each 0 to 127: a non-numeric K1 with PRI p > 0 means the p-th.
    #[serde(skip_serializing_if = "is_default")]
    pub extended_k1: Option<Vec<usize>>,
    /// It has no effect: the other group's NFI in a DCI always acts on that group.
    #[serde(skip_serializing_if = "is_default")]
    pub other_nfi_update: bool,
}

/// Keys of TS 38.213 that the packer does not support, each with the feature that it would turn on.
///
/// A `subcarrier_spacing` or a `dl_data_to_ul_ack` belongs here only when a cell has it.
pub const UNSUPPORTED_KEYS: &[(&str, &str)] = &[
    ("pdsch_config_multicast", "multicast"),
    ("sl_pucch_config", "sidelink"),
    ("mc_dci_set_of_cells", "multi-cell scheduling"),
    ("coreset_pool_index", "operation with two TRPs"),
    ("ack_nack_feedback_mode", "operation with two TRPs"),
    ("priority_indicator", "a second priority"),
    ("subslot_length_for_pucch", "sub-slot feedback"),
    ("subcarrier_spacing", "mixed numerology"),
    ("dl_data_to_ul_ack", "a K1 set for each cell"),
    ("ca_slot_offset", "a slot offset between cells"),
    ("pdsch_aggregation_factor", "PDSCH repetition"),
    ("repetition_number", "PDSCH repetition"),
    ("bwp_indicator", "a change of BWP"),
    ("pucch_sscell", "PUCCH cell switching"),
    ("scell_dormancy", "SCell dormancy"),
    ("tci_update", "a TCI update without PDSCH"),
    ("downlink_harq_feedback_disabled", "disabled feedback"),
    ("sps_harq_deferral", "SPS HARQ-ACK deferral"),
    ("harq_ack_retx", "codebook retransmission"),
];
