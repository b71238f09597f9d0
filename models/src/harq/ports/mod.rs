//! The streams of the `harq` core.
//!
//! Everything goes in on `s_axis` as packets of 32-bit words, so that tables and events keep their order. A packet
//! starts with a [`head`] word and ends with `tlast`:
//!
//! | [`Kind`] | After the head |
//! |---|---|
//! | `Tables` | for each run of table words a [`section`] word and the run; then a section of [`Table::End`] |
//! | `Dci`, `Sps` | [`schedule`], [`feedback`], and a [`pdsch`] word for each entry of the row if it has PDSCHs |
//! | `Result` | [`result`] |
//! | `Report`, `Query` | [`trigger`] |
//! | `Tick` | nothing |
//!
//! An extended packet has the words of the plain one. Each report, query and bad packet is answered by one packet on
//! `m_axis`. [`host`](super::host) builds and reads them.

mod events;
mod tables;

pub use events::{Kind, feedback, forecast, head, pdsch, result, schedule, status, trigger, word};
pub use tables::{
    Table, cell, distance, entry, k1, occasions, row, section, settings, type1_cell, type3_options, widths,
};

use super::{MAX_CELLS, MAX_RECORDS, MAX_ROWS};
use crate::ConfigError;
use crate::word::{Interface, Layout, Stream};

/// Every meaning that an input word can have.
const INPUT_WORDS: &[&Layout] = &[
    &head::LAYOUT,
    &schedule::LAYOUT,
    &feedback::LAYOUT,
    &pdsch::LAYOUT,
    &result::LAYOUT,
    &trigger::LAYOUT,
    &section::LAYOUT,
    &settings::LAYOUT,
    &widths::LAYOUT,
    &k1::LAYOUT,
    &cell::LAYOUT,
    &row::LAYOUT,
    &entry::LAYOUT,
    &type3_options::LAYOUT,
    &type1_cell::LAYOUT,
    &distance::LAYOUT,
    &occasions::LAYOUT,
];

/// The streams, which are the same in every build.
pub fn interface() -> Interface {
    let input = Stream::input("s_axis", "Packets of tables and events, a word a beat; tlast ends a packet");
    let output = Stream::output("m_axis", "Reports, 32 bits a beat with o_0 in bit 0; tlast ends a report");
    Interface::new([
        input.data("word", &word::LAYOUT).packet_words(INPUT_WORDS),
        output.data("word", &word::LAYOUT).packet_words(&[&forecast::LAYOUT]).user("status", &status::LAYOUT),
    ])
}

/// The generator parameters of a core. For another build, change the fields of [`Build::NAMED`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Build {
    /// The most serving cells, 1 to 16.
    pub cells: usize,
    /// The most processes of a cell: 2, 4, 8, 16 or 32.
    pub processes: usize,
    /// The most DCIs and SPS PDSCHs held at once: a power of two, 16 to 4096.
    pub records: usize,
    /// The most TDRA rows of a cell: a power of two, 2 to 64.
    pub tdra_rows: usize,
    /// Depth of the Type-1 occasion table, 16 to 65536.
    pub occasion_words: usize,
    /// The longest TDD period under Type-1, 1 to 2047 slots.
    pub tdd_period: usize,
}

impl Build {
    /// The core `harq`.
    pub const NAMED: Self =
        Self { cells: 16, processes: 32, records: 512, tdra_rows: 64, occasion_words: 24576, tdd_period: 80 };

    /// The build whose `parameter` of each name has this value. Values that cannot work are refused.
    #[doc(hidden)]
    pub fn from_parameters(parameter: impl Fn(&str) -> usize) -> Result<Self, ConfigError> {
        let build = Self {
            cells: parameter("cells"),
            processes: parameter("processes"),
            records: parameter("records"),
            tdra_rows: parameter("tdra_rows"),
            occasion_words: parameter("occasion_words"),
            tdd_period: parameter("tdd_period"),
        };
        build.check().map(|()| build)
    }

    /// Refuses fields that were changed to values that no core can have.
    pub(super) fn check(&self) -> Result<(), ConfigError> {
        let power_of_two = |name, value, low: usize, high: usize| {
            let allowed: Vec<usize> = (low.ilog2()..=high.ilog2()).map(|bits| 1 << bits).collect();
            ConfigError::check_one_of(name, value, &allowed)
        };
        ConfigError::check_range("cells", self.cells, 1..=MAX_CELLS)?;
        power_of_two("processes", self.processes, 2, 32)?;
        power_of_two("records", self.records, 16, MAX_RECORDS)?;
        power_of_two("tdra_rows", self.tdra_rows, 2, MAX_ROWS)?;
        // With an address bit to spare, a run that passes the table's end cannot wrap back into it.
        ConfigError::check_range("occasion_words", self.occasion_words, 16..=1 << (section::ADDRESS.width - 1))?;
        ConfigError::check_range("tdd_period", self.tdd_period, 1..=(1 << type1_cell::PERIOD.width) - 1)
    }

    /// One more than the highest address of `table`.
    #[doc(hidden)]
    pub fn addresses(&self, table: Table) -> usize {
        match table {
            Table::End => 0,
            Table::Settings | Table::Widths | Table::Type3Options => 1,
            Table::K1 => 128,
            Table::Cell | Table::Type1Cell => self.cells,
            Table::Row => self.cells * 64,
            Table::Entry => self.cells * 512,
            Table::Type3Processes => self.cells * 8,
            Table::Distance => self.cells * 256,
            Table::Occasions => self.occasion_words,
        }
    }
}
