//! The words of the table packet.

/// The `TABLE` of a [`section`] word. Each variant says how its addresses are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Table {
    /// Ends the packet; no words follow.
    End = 0,
    /// One [`settings`] word.
    Settings = 1,
    /// One [`widths`] word.
    Widths = 2,
    /// [`k1`] words, at 64 x (format is 1_0) + 8 x timing field + PRI.
    K1 = 3,
    /// [`cell`] words, by cell.
    Cell = 4,
    /// [`row`] words, at 64 x cell + row.
    Row = 5,
    /// [`entry`] words, at 512 x cell + 8 x row + entry.
    Entry = 6,
    /// One [`type3_options`] word.
    Type3Options = 7,
    /// At 8 x cell + list index: bit p is set if a Type-3 report holds process p.
    Type3Processes = 8,
    /// [`type1_cell`] words, by cell.
    Type1Cell = 9,
    /// [`distance`] words, at 256 x cell + slots before the report.
    Distance = 10,
    /// [`occasions`] words, in columns of one word for each report slot of a TDD period.
    Occasions = 11,
}

impl Table {
    /// Every variant, in the order of their codes.
    #[doc(hidden)]
    pub const ALL: &[Self] = &[
        Self::End,
        Self::Settings,
        Self::Widths,
        Self::K1,
        Self::Cell,
        Self::Row,
        Self::Entry,
        Self::Type3Options,
        Self::Type3Processes,
        Self::Type1Cell,
        Self::Distance,
        Self::Occasions,
    ];
}

crate::layout! {
    /// Announces a run of words for consecutive addresses of one table.
    pub mod section: 32 {
        /// The first address.
        ADDRESS: unsigned 17 at 0,
        /// The number of words, less 1.
        LAST_WORD: unsigned 11 at 17,
        /// 0 end, 1 settings, 2 widths, 3 K1, 4 cell, 5 row, 6 entry, 7 Type-3 options, 8 Type-3 processes,
        /// 9 Type-1 cell, 10 distance, 11 occasions.
        TABLE: unsigned 4 at 28,
    }

    /// What holds for all cells.
    pub mod settings: 32 {
        /// The highest cell index.
        LAST_CELL: unsigned 4 at 0,
        /// The codebook is semi-static.
        TYPE1: unsigned 1 at 4,
        /// The codebook is enhanced dynamic.
        ENHANCED: unsigned 1 at 5,
        /// Spatial bundling on PUCCH.
        BUNDLE_PUCCH: unsigned 1 at 6,
        /// Spatial bundling on PUSCH.
        BUNDLE_PUSCH: unsigned 1 at 7,
        /// DCI 1_1 has the other group's NFI and total DAI.
        OTHER_GROUP_FIELDS: unsigned 1 at 8,
        /// The UL DAI has two bits for each group.
        UL_DAI_PER_GROUP: unsigned 1 at 9,
        /// The modulus of the DAI, less 1.
        DAI_MASK: unsigned 5 at 10,
        /// Proposal: a non-numeric K1 needs an equal PRI.
        PRI_MATCH: unsigned 1 at 15,
        /// Ignored: the other group's NFI always acts on that group.
        OTHER_NFI_UPDATE: unsigned 1 at 16,
        /// Proposal: the DAI counts PDSCHs, and each has two adjacent bits without spatial bundling.
        INTERLEAVE: unsigned 1 at 17,
    }

    /// The bits of a Type-2 position, 1 to 16; 0 for a sub-codebook that does not exist.
    pub mod widths: 32 {
        /// First sub-codebook.
        FIRST: unsigned 5 at 0,
        /// First sub-codebook, with spatial bundling.
        FIRST_BUNDLED: unsigned 5 at 5,
        /// Second sub-codebook.
        SECOND: unsigned 5 at 10,
        /// Second sub-codebook, with spatial bundling.
        SECOND_BUNDLED: unsigned 5 at 15,
    }

    /// What a feedback timing field means.
    pub mod k1: 32 {
        /// K1 in slots.
        SLOTS: unsigned 7 at 0,
        /// 0 for the non-numeric K1.
        NUMERIC: unsigned 1 at 7,
    }

    /// One serving cell.
    pub mod cell: 32 {
        /// The highest HARQ process number.
        LAST_PROCESS: unsigned 5 at 0,
        /// The highest TDRA row.
        LAST_ROW: unsigned 6 at 5,
        /// A PDSCH can have two TBs.
        TWO_CODE_WORDS: unsigned 1 at 11,
        /// The most CBGs in a TB; 0 without CBGs.
        CBGS: unsigned 4 at 12,
    }

    /// One TDRA row.
    pub mod row: 32 {
        /// The number of entries, less 1.
        LAST_ENTRY: unsigned 3 at 0,
        /// K0 of the last entry.
        LAST_K0: unsigned 8 at 3,
        /// Its DCIs go to the second Type-2 sub-codebook as multi-PDSCH DCIs.
        SECOND: unsigned 1 at 11,
        /// Its bundles: the bits that each TB has in a Type-2 position.
        BUNDLES: unsigned 4 at 12,
        /// The Type-2 positions that its DCIs take; 1 unless the DAI counts PDSCHs.
        POSITIONS: unsigned 4 at 16,
    }

    /// One entry of a TDRA row.
    pub mod entry: 32 {
        /// Slots after the PDCCH.
        K0: unsigned 8 at 0,
        /// The bundle that its result is ANDed into. Under Type-1, the entry whose occasion takes its result.
        BUNDLE: unsigned 3 at 8,
        /// Slots before the row's last entry.
        BEFORE_LAST: unsigned 8 at 11,
        /// Its first symbol.
        START: unsigned 4 at 19,
    }

    /// What the Type-3 reports hold. Bit i serves list index i; without a list, bit 0 serves.
    pub mod type3_options: 32 {
        /// NDIs.
        NDI: unsigned 8 at 0,
        /// CBG bits.
        CBG: unsigned 8 at 8,
    }

    /// One serving cell under Type-1.
    pub mod type1_cell: 32 {
        /// The column of the occasion table whose BEFORE counts all the cell's occasions.
        COLUMN: unsigned 17 at 0,
        /// Its TDD period in slots.
        PERIOD: unsigned 11 at 17,
        /// The bits of an occasion without spatial bundling.
        WIDTH: unsigned 4 at 28,
    }

    /// The slot at some distance before a Type-1 report.
    pub mod distance: 32 {
        /// The address of its column in the occasion table.
        COLUMN: unsigned 17 at 0,
    }

    /// The Type-1 occasions of one cell in one slot.
    pub mod occasions: 32 {
        /// The cell's occasions in earlier slots, at most 2047.
        BEFORE: unsigned 11 at 0,
        /// Bit m: an occasion takes the PDSCHs that start by symbol m and fit no earlier one.
        ENDS: unsigned 14 at 11,
    }
}
