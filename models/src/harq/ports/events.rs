//! The words of events and reports.

/// What a packet is: the `KIND` of its [`head`] word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A new configuration. It clears all state and sets the slot to 0.
    Tables = 1,
    /// A detected DCI.
    Dci = 2,
    /// An SPS PDSCH.
    Sps = 3,
    /// The request for a report.
    Report = 4,
    /// Only time passes. It splits a gap of 2^24 slots or more.
    Tick = 5,
    /// The result of a pending PDSCH.
    Result = 6,
    /// Asks for a [`forecast`] of a report.
    Query = 7,
    /// A DCI whose extended fields count. In a plain packet their bits are ignored.
    ExtendedDci = 10,
    /// The same for an SPS PDSCH.
    ExtendedSps = 11,
    /// The same for a report.
    ExtendedReport = 12,
}

impl Kind {
    /// Every variant.
    #[doc(hidden)]
    pub const ALL: &[Self] = &[
        Self::Tables,
        Self::Dci,
        Self::Sps,
        Self::Report,
        Self::Tick,
        Self::Result,
        Self::Query,
        Self::ExtendedDci,
        Self::ExtendedSps,
        Self::ExtendedReport,
    ];
}

crate::layout! {
    /// A word of a packet. On the input it has one of the layouts that follow.
    pub mod word: 32 {
        /// Its bits.
        BITS: unsigned 32 at 0,
    }

    /// The first word of every input packet.
    pub mod head: 32 {
        /// The slot, modulo 2^24. Ignored in a table packet and in a result.
        SLOT: unsigned 24 at 0,
        /// 1 tables, 2 DCI, 3 SPS PDSCH, 4 report, 5 tick, 6 result, 7 query. 10, 11 and 12 are 2, 3 and 4 with their
        /// extended fields, which are otherwise ignored.
        KIND: unsigned 8 at 24,
    }

    /// The second word of a DCI or SPS packet.
    pub mod schedule: 32 {
        /// The scheduled cell.
        CELL: unsigned 4 at 0,
        /// The TDRA row.
        ROW: unsigned 6 at 4,
        /// DCI: the feedback timing field. SPS: K1 in slots.
        TIMING: unsigned 7 at 10,
        /// PUCCH resource indicator.
        PRI: unsigned 3 at 17,
        /// The HARQ process of the first PDSCH that is received.
        PROCESS: unsigned 5 at 20,
        /// DCI: the entry of the enhanced Type-3 list. SPS: the configuration index.
        INDEX: unsigned 3 at 25,
        /// The DCI has format 1_0.
        FALLBACK: unsigned 1 at 28,
        /// The DCI is an SPS release.
        RELEASE: unsigned 1 at 29,
        /// A pdsch word follows for each entry of the row.
        HAS_PDSCH: unsigned 1 at 30,
        /// The DCI is the last of its monitoring occasion. 1 for SPS.
        ENDS_OCCASION: unsigned 1 at 31,
    }

    /// The third word of a DCI or SPS packet: raw DCI fields, each 0 if it is not on the air.
    pub mod feedback: 32 {
        /// Counter DAI.
        COUNTER_DAI: unsigned 5 at 0,
        /// Total DAI.
        TOTAL_DAI: unsigned 5 at 5,
        /// PDSCH group index.
        GROUP: unsigned 1 at 10,
        /// New feedback indicator of the DCI's own group.
        NFI: unsigned 1 at 11,
        /// Number of requested PDSCH groups: 1 asks for both.
        BOTH_GROUPS: unsigned 1 at 12,
        /// New feedback indicator of the other group.
        OTHER_NFI: unsigned 1 at 13,
        /// Total DAI of the other group.
        OTHER_TOTAL_DAI: unsigned 2 at 14,
        /// One-shot HARQ-ACK request.
        ONE_SHOT: unsigned 1 at 16,
        /// Extended: the release names its SPS configuration.
        NAMES_SPS: unsigned 1 at 17,
        /// Extended: that configuration.
        SPS_INDEX: unsigned 3 at 18,
        /// Extended: any value, which a forecast gives back.
        TAG: unsigned 11 at 21,
    }

    /// The TBs of one entry of a row, with their results as far as they are known.
    pub mod pdsch: 32 {
        /// TBs received: 1 or 2, or 0 if the entry touches an uplink symbol.
        TBS: unsigned 2 at 0,
        /// Bit t: the CRC of TB t passed.
        ACK: unsigned 2 at 2,
        /// Bit t: the NDI of TB t.
        NDI: unsigned 2 at 4,
        /// Bit g: CBG g of the first TB passed, now or earlier.
        CBG_0: unsigned 8 at 6,
        /// The same for the second TB.
        CBG_1: unsigned 4 at 14,
        /// CBGs in the first TB; 0 without CBGs.
        CBGS_0: unsigned 4 at 18,
        /// CBGs in the second TB.
        CBGS_1: unsigned 3 at 22,
        /// Extended: a result packet is to follow. Until then the fields above hold: 0 for all that is not known, and
        /// the cell's most CBGs in each TB that has any.
        PENDING: unsigned 1 at 25,
    }

    /// The second word of a result packet, for the latest PDSCH of a process.
    pub mod result: 32 {
        /// The TBs of that PDSCH: 1 or 2.
        TBS: unsigned 2 at 0,
        /// Bit t: the CRC of TB t passed.
        ACK: unsigned 2 at 2,
        /// Bit g: CBG g of the first TB passed, now or earlier.
        CBG_0: unsigned 8 at 4,
        /// The same for the second TB.
        CBG_1: unsigned 4 at 12,
        /// CBGs in the first TB. The CBG fields are ignored for a PDSCH without CBGs.
        CBGS_0: unsigned 4 at 16,
        /// CBGs in the second TB.
        CBGS_1: unsigned 3 at 20,
        /// The cell.
        CELL: unsigned 4 at 23,
        /// The HARQ process.
        PROCESS: unsigned 5 at 27,
    }

    /// The second word of a report or query packet.
    pub mod trigger: 32 {
        /// The report goes on PUSCH.
        PUSCH: unsigned 1 at 0,
        /// The uplink grant has a DAI.
        HAS_UL_DAI: unsigned 1 at 1,
        /// Its raw field for the first sub-codebook.
        UL_DAI_0: unsigned 5 at 2,
        /// Its raw field for the second sub-codebook.
        UL_DAI_1: unsigned 5 at 7,
        /// Extended, and in a query: the report lies so many slots after the packet's.
        AHEAD: unsigned 8 at 12,
    }

    /// The answer to a query.
    pub mod forecast: 32 {
        /// The number of bits that the report would have.
        SIZE: unsigned 11 at 0,
        /// A DCI or an SPS PDSCH is due in its slot.
        DUE: unsigned 1 at 11,
        /// A DCI that is due has its HARQ-ACK in the report. Without one the next two fields are 0.
        HAS_DCI: unsigned 1 at 12,
        /// The PUCCH resource indicator of the last such DCI (TS 38.213 9.2.3).
        PRI: unsigned 3 at 13,
        /// Its tag.
        TAG: unsigned 11 at 16,
        /// n_HARQ-ACK for power control (7.2.1) if SIZE is at most 11, and else 0.
        N_HARQ_ACK: unsigned 4 at 27,
    }

    /// What an output packet is; the same on all its beats. With any flag set it is one beat of zeros.
    pub mod status: 24 {
        /// The number of bits, 0 to 1706.
        LENGTH: unsigned 11 at 0,
        /// The report is a Type-3 codebook.
        TYPE3: unsigned 1 at 11,
        /// The packet answers a query: its 32 bits are a forecast word.
        FORECAST: unsigned 1 at 12,
        /// Since the last packet without flags, a result has come that no pending PDSCH could take. This one is good.
        STRAY_RESULT: unsigned 1 at 13,
        /// Flag, until the next good table packet: the core has no tables.
        NO_TABLES: unsigned 1 at 16,
        /// Flag, until the next table packet: a packet had bad framing or a value out of range.
        BAD_PACKET: unsigned 1 at 17,
        /// Flag, until the next table packet: a DCI or SPS PDSCH found the record store full.
        STORE_FULL: unsigned 1 at 18,
        /// Flag: this report would exceed 1706 bits.
        TOO_LONG: unsigned 1 at 19,
        /// Flag: in this Type-1 report a reception has no occasion, or shares one.
        BAD_OCCASION: unsigned 1 at 20,
        /// Flag: the last monitoring occasion of this Type-2 report has different total DAIs.
        BAD_TOTAL_DAI: unsigned 1 at 21,
        /// Always 0: a PDSCH that lies after a Type-3 report is NACK there.
        EARLY_TYPE3: unsigned 1 at 22,
    }
}
