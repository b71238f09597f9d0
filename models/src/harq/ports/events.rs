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
}

crate::layout! {
    /// A word of a packet. On the input it has one of the layouts that follow.
    pub mod word: 32 {
        /// Its bits.
        BITS: unsigned 32 at 0,
    }

    /// The first word of every input packet.
    pub mod head: 32 {
        /// The slot, modulo 2^24. Ignored in a table packet.
        SLOT: unsigned 24 at 0,
        /// 1 tables, 2 DCI, 3 SPS PDSCH, 4 report, 5 tick.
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
    }

    /// The decoding result of one entry of a row.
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
    }

    /// The second word of a report packet.
    pub mod trigger: 32 {
        /// The report goes on PUSCH.
        PUSCH: unsigned 1 at 0,
        /// The uplink grant has a DAI.
        HAS_UL_DAI: unsigned 1 at 1,
        /// Its raw field for the first sub-codebook.
        UL_DAI_0: unsigned 5 at 2,
        /// Its raw field for the second sub-codebook.
        UL_DAI_1: unsigned 5 at 7,
    }

    /// What an output packet is; the same on all its beats. With any flag set it is one beat of zeros.
    pub mod status: 24 {
        /// The number of bits, 0 to 1706.
        LENGTH: unsigned 11 at 0,
        /// The report is a Type-3 codebook.
        TYPE3: unsigned 1 at 11,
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
        /// Flag: a PDSCH lies in a later slot than this Type-3 report.
        EARLY_TYPE3: unsigned 1 at 22,
    }
}
