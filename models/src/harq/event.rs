//! What the UE sees, in time order. DCI fields are raw: DAI field 0 means the value 1.

use serde::{Deserialize, Serialize};

use super::config::is_default;

/// The `ack` of a TB whose result is to come in an [`Event::Result`]. A case file leaves `ack` out.
pub const PENDING: usize = usize::MAX;

fn pending() -> usize {
    PENDING
}

fn is_pending(ack: &usize) -> bool {
    *ack == PENDING
}

/// One input of the packer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A detected DCI.
    Dci(Dci),
    /// An SPS PDSCH.
    Sps(Sps),
    /// A report is sent.
    Report(Trigger),
    /// A PDSCH that was pending has been decoded.
    Result(Decoded),
    /// Asks what a report would be like. Nothing is sent, or marked as reported.
    Query(Trigger),
}

impl Event {
    /// The slot in which it happens.
    pub fn slot(&self) -> u64 {
        match self {
            Self::Dci(Dci { slot, .. }) | Self::Sps(Sps { slot, .. }) | Self::Result(Decoded { slot, .. }) => *slot,
            Self::Report(trigger) | Self::Query(trigger) => trigger.slot,
        }
    }
}

/// A downlink DCI format (TS 38.212 7.3.1.2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
#[non_exhaustive]
pub enum Format {
    /// Format 1_0.
    #[serde(rename = "1_0")]
    Fallback,
    /// Format 1_1.
    #[default]
    #[serde(rename = "1_1")]
    NonFallback,
}

impl TryFrom<String> for Format {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let feature = match name.as_str() {
            "1_0" => return Ok(Self::Fallback),
            "1_1" => return Ok(Self::NonFallback),
            "1_2" => "the compact DCI",
            "1_3" => "multi-cell scheduling",
            "3_0" | "3_1" => "sidelink",
            "4_1" | "4_2" => "multicast",
            _ => return Err(format!("{name:?} is not one of 1_0, 1_1")),
        };
        Err(format!("format {name} ({feature}) is unsupported; allowed: 1_0, 1_1"))
    }
}

/// A detected DCI, with the TBs of its PDSCHs.
///
/// An optional field may be given only if it is on the air. One that is on the air and not given is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Dci {
    /// Slot of the PDCCH.
    pub slot: u64,
    /// First symbol of the monitoring occasion.
    #[serde(default, skip_serializing_if = "is_default")]
    pub symbol: usize,
    /// The scheduled cell.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cell: usize,
    /// 1_0 or 1_1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub format: Format,
    /// Row of the cell's TDRA table; for a release, that of the released SPS.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tdra: usize,
    /// Index of K1 (TS 38.213 9.2.3).
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_feedback_timing: usize,
    /// PUCCH resource indicator, 0 to 7.
    #[serde(default, skip_serializing_if = "is_default")]
    pub pri: usize,
    /// Process of the first PDSCH that is received.
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_process: usize,
    /// The DCI releases an SPS configuration.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sps_release: bool,
    /// The configuration that it releases, whose PDSCH in the same slot then has no bit (TS 38.213 9.1).
    #[serde(default, skip_serializing_if = "is_default")]
    pub sps_config_index: Option<usize>,
    /// 0 to 2047, of the caller's choosing, such as the first CCE. A [`Forecast`](super::Forecast) gives it back.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tag: usize,
    /// Not in DCI 1_1 under Type-1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub counter_dai: Option<usize>,
    /// DCI 1_1, Type-2, several cells.
    #[serde(default, skip_serializing_if = "is_default")]
    pub total_dai: Option<usize>,
    /// DCI 1_1, enhanced Type-2.
    #[serde(default, skip_serializing_if = "is_default")]
    pub pdsch_group_index: Option<usize>,
    /// New feedback indicator of the DCI's own group. DCI 1_1, enhanced Type-2.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nfi: Option<usize>,
    /// 1 asks for both groups. DCI 1_1, enhanced Type-2.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nrof_requested_groups: Option<usize>,
    /// DCI 1_1 with `nfi_total_dai_included`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub other_nfi: Option<usize>,
    /// DCI 1_1 with `nfi_total_dai_included`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub other_total_dai: Option<usize>,
    /// 1 asks for a Type-3 report. DCI 1_1 with Type-3 configured.
    #[serde(default, skip_serializing_if = "is_default")]
    pub one_shot_request: Option<usize>,
    /// Entry of `enh_type3_list`. DCI 1_1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub enh_type3_index: Option<usize>,
    /// The TBs of each entry of the row: none for an entry that touches an uplink symbol.
    /// Empty for a release and for a bare Type-3 trigger.
    #[serde(default, skip_serializing_if = "is_default")]
    pub pdsch: Vec<Vec<Tb>>,
}

impl Dci {
    pub(super) fn is_fallback(&self) -> bool {
        self.format == Format::Fallback
    }

    pub(super) fn asks_for_type3(&self) -> bool {
        self.one_shot_request == Some(1)
    }

    pub(super) fn asks_for_both_groups(&self) -> bool {
        self.nrof_requested_groups == Some(1)
    }

    pub(super) fn group(&self) -> usize {
        self.pdsch_group_index.unwrap_or(0)
    }

    /// Whether it only triggers a Type-3 report, and so has no bit, no DAI and no NFI.
    pub(super) fn is_bare_trigger(&self) -> bool {
        self.pdsch.is_empty() && !self.sps_release
    }
}

/// A transport block as its DCI schedules it, with its result if that is known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Tb {
    /// 1 if its CRC passed, 0 if it failed, or [`PENDING`].
    #[serde(default = "pending", skip_serializing_if = "is_pending")]
    pub ack: usize,
    /// New data indicator.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ndi: usize,
    /// For DCI 1_1 on a CBG cell: a `0` or `1` for each CBG of the TB, counting earlier transmissions.
    /// A pending TB has none.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cbg: Option<String>,
}

impl Tb {
    /// One with this `ack`, an NDI of 0 and no CBGs.
    pub fn new(ack: usize) -> Self {
        Self { ack, ..Self::default() }
    }
}

/// One SPS PDSCH.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Sps {
    /// Slot of the PDSCH.
    pub slot: u64,
    /// Its cell.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cell: usize,
    /// 0 to 7.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sps_config_index: usize,
    /// A row of one entry, which gives the symbols.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tdra: usize,
    /// Its process.
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_process: usize,
    /// Slots until its report, 0 to 127.
    pub k1: usize,
    /// 1 if its CRC passed, 0 if it failed, or [`PENDING`].
    #[serde(default = "pending", skip_serializing_if = "is_pending")]
    pub ack: usize,
}

/// The result of the latest PDSCH of a process.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Decoded {
    /// The slot in which it becomes known.
    pub slot: u64,
    /// The PDSCH's cell.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cell: usize,
    /// Its process.
    #[serde(default, skip_serializing_if = "is_default")]
    pub harq_process: usize,
    /// One for each of its TBs.
    pub tbs: Vec<DecodedTb>,
}

/// The result of one transport block.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DecodedTb {
    /// 1 if its CRC passed.
    pub ack: usize,
    /// As [`Tb::cbg`]. It is not used for a PDSCH that was sent without CBGs.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cbg: Option<String>,
}

impl From<Tb> for DecodedTb {
    fn from(Tb { ack, cbg, .. }: Tb) -> Self {
        Self { ack, cbg }
    }
}

/// The channel that carries a report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Channel {
    /// The control channel.
    #[default]
    Pucch,
    /// The shared channel.
    Pusch,
}

/// The request to build the report of a slot.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Trigger {
    /// The slot in which it is made.
    pub slot: u64,
    /// The report lies so many slots later, 0 to 255. The events of the slots between may still follow.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ahead: usize,
    /// PUCCH or PUSCH.
    #[serde(default, skip_serializing_if = "is_default")]
    pub channel: Channel,
    /// The DAI fields of the uplink grant, one for each sub-codebook; empty if it has none.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ul_dai: Vec<usize>,
}

impl Trigger {
    /// The slot of the report.
    pub fn report_slot(&self) -> u64 {
        self.slot + self.ahead as u64
    }
}
