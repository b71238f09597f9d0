//! A report, with the origin of each bit.

use std::collections::BTreeSet;
use std::fmt::{self, Display};

use super::{Forecast, MAX_REPORT_BITS};
use crate::ConfigError;

/// The HARQ-ACK bits of one slot. [`Display`] explains it, a bit a line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The slot in which it is sent.
    pub slot: u64,
    /// The bits from o_0 on; none if no HARQ-ACK is sent.
    pub bits: Vec<Bit>,
    /// What the core answers to a query for it.
    pub forecast: Forecast,
    /// Since the report or query before, a result has come that no pending PDSCH could take.
    pub stray_result: bool,
    /// The rules that shaped it. The first is its codebook type.
    #[doc(hidden)]
    pub rules: BTreeSet<Rule>,
}

impl Report {
    /// The bits as `0`s and `1`s, o_0 first.
    pub fn bit_string(&self) -> String {
        self.bits.iter().map(|bit| if bit.value { '1' } else { '0' }).collect()
    }
}

/// One bit of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bit {
    /// `true` is ACK, or an NDI of 1.
    pub value: bool,
    /// The part of the codebook that it lies in.
    pub place: Place,
    /// What gave it its value.
    pub origin: Origin,
}

/// A part of a codebook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Place {
    /// The only bit of a short Type-1 report.
    Single,
    /// The SPS bits.
    Sps,
    /// Type-1: occasion `index` of a cell, which lies in `slot`.
    Occasion { cell: usize, index: usize, slot: i64 },
    /// Type-2: position `index` of sub-codebook 0 or 1, in a PDSCH group if there are groups.
    Position { group: Option<usize>, sub_codebook: usize, index: usize },
    /// Type-3: a HARQ process.
    Process { cell: usize, process: usize },
}

/// A PDSCH that was received.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PdschId {
    /// Its cell.
    pub cell: usize,
    /// Its slot.
    pub slot: u64,
    /// Its HARQ process.
    pub process: usize,
}

/// What gave a bit its value. TBs and CBGs count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Origin {
    /// The AND over the received PDSCHs of a DCI from `first` to `last`, of one TB or, for `None`, of both.
    Tb { first: PdschId, last: PdschId, tb: Option<usize> },
    /// One CBG.
    Cbg { pdsch: PdschId, tb: usize, cbg: usize },
    /// One CBG, set to NACK because the TB failed although all its CBGs passed (9.1.1).
    CbgOfFailedTb { pdsch: PdschId, tb: usize, cbg: usize },
    /// The new data indicator of a TB.
    Ndi { pdsch: PdschId, tb: usize },
    /// An SPS release.
    Release { cell: usize, slot: u64 },
    /// A NACK that stands for no result.
    Filler(Filler),
    /// A NACK, since the result of this PDSCH has not come.
    Pending { pdsch: PdschId },
}

/// Defines an enum whose doc comments are also its text, with the list of its variants.
macro_rules! described {
    ($(#[doc = $doc:literal])+ $name:ident { $(#[doc = $text:literal] $variant:ident,)+ }) => {
        $(#[doc = $doc])+
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $text] $variant,)+
        }

        impl $name {
            /// Every variant.
#[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$variant),+];
        }

        impl Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(match self { $(Self::$variant => $text.trim_ascii(),)+ })
            }
        }
    };
}

described! {
    /// Why a bit is a NACK that stands for no result.
    Filler {
        /// no PDSCH in this occasion is due in this report
        EmptyOccasion,
        /// missed DCI, shown by a gap in the counter DAI
        CounterDaiGap,
        /// missed DCI, shown by the total DAI
        TotalDaiGap,
        /// missed DCI, shown by the UL DAI
        UlDaiGap,
        /// missed DCI, shown by the other group's total DAI
        OtherTotalDaiGap,
        /// the PDSCH touches an uplink symbol
        Uplink,
        /// the PDSCH has no second TB
        NoSecondTb,
        /// the TB has fewer CBGs
        NoSuchCbg,
        /// padding to the width of a position
        Padding,
        /// the process has had no PDSCH
        UnusedProcess,
        /// the result has been reported before
        AlreadyReported,
    }
}

described! {
    /// A rule that shaped a report.
    Rule {
        /// Type-1 codebook (9.1.2)
        Type1,
        /// Type-2 codebook (9.1.3)
        Type2,
        /// enhanced Type-2 codebook (9.1.3.3)
        EnhancedType2,
        /// Type-3 codebook (9.1.4)
        Type3,
        /// spatial bundling
        SpatialBundling,
        /// the uplink grant has a DAI
        UlDai,
        /// nothing is due
        NothingDue,
        /// only SPS PDSCHs are due: their bits alone
        SpsOnly,
        /// only one DCI 1_0 with counter DAI 1 is due: its bit alone
        LoneFallback,
        /// the UL DAI is 0: no codebook
        UlDaiZero,
        /// one cell, one occasion and no CBGs in it: one bit
        LoneOccasion,
        /// a slot has several occasions
        OccasionsInOneSlot,
        /// the counter DAI wraps
        DaiWrap,
        /// the total DAI comes from an earlier DCI of the last occasion
        TotalDaiBeforeFallback,
        /// the UL DAI is 4 and no DCI was detected: the sub-codebook is left out
        UlDaiFour,
        /// a DCI with a non-numeric K1 took this slot from a later DCI
        NonNumericK1,
        /// no DCI since group 0's last PUCCH gives an NFI for it: only DCI 1_0 and SPS are reported
        FallbackOnly,
        /// a DCI 1_0 took the NFI of group 0 from another DCI
        BorrowedNfi,
        /// both groups are requested
        BothGroups,
        /// a group repeats results that were due in an earlier slot
        Retransmission,
        /// the other group's NFI differs from its DCIs': they are left out
        OtherNfiDiffers,
        /// a later DCI 1_0 cancels the other group's total DAI
        OtherTotalDaiCancelled,
        /// a group that is not requested is sized by the UL DAI
        UnrequestedGroup,
        /// a Rel-17 subset of the processes
        Type3Subset,
        /// an NFI for group 0 came before that group's last PUCCH, and does not prevent the fallback
        NfiBeforeLastPucch,
    }
}

/// Why a report cannot be built, or a result not be taken. The core raises a flag for each of these.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Fault {
    /// It would have `bits` bits, more than [`MAX_REPORT_BITS`].
    TooLong { bits: usize },
    /// Type-1: a reception in this cell and slot has no occasion, or shares one.
    Occasion { cell: usize, slot: u64, shared: bool },
    /// Type-2: the DCIs of the last monitoring occasion, in this slot, have different total DAIs.
    TotalDai { slot: u64 },
    /// It does not occur: a PDSCH that lies after a Type-3 report is NACK there.
    EarlyType3 { slot: u64 },
    /// A result lacks the `tbs` TBs of its pending PDSCH, or their CBGs if it has `cbgs`.
    Misfit { tbs: usize, cbgs: bool },
}

impl From<Fault> for ConfigError {
    fn from(fault: Fault) -> Self {
        let reason = match fault {
            Fault::TooLong { bits } => format!("has {bits} bits; allowed: {MAX_REPORT_BITS} (TS 38.212 5.2.1)"),
            Fault::Occasion { cell, slot, shared } => {
                let problem = if shared { "an occasion that another fills" } else { "no occasion" };
                format!("the tdra of a reception in slot {slot} of cell {cell} gives it {problem}")
            }
            Fault::TotalDai { slot } => format!("DCIs of one monitoring occasion in slot {slot} differ in total_dai"),
            Fault::EarlyType3 { slot } => format!("a PDSCH lies later, in slot {slot}"),
            Fault::Misfit { tbs, cbgs } => {
                let each = if cbgs { ", each with cbg" } else { "" };
                return Self::new(
                    "tbs",
                    format!("does not fit the pending PDSCH of its process; allowed: {tbs} TBs{each}"),
                );
            }
        };
        Self::new("report", reason)
    }
}
