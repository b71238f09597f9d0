//! From an MCS to the transport block size (TS 38.214 clause 5.1.3).

use nr_models::ptrs::McsTable;
use nr_models::{ConfigError, grant};

/// A row of an MCS table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mcs {
    /// Q_m: bits in a modulation symbol.
    pub order: usize,
    /// The target code rate R.
    pub rate: f64,
}

impl Mcs {
    /// With transform precoding the tables are those of TS 38.214 clause 6.1.4.1, without π/2-BPSK.
    pub(crate) fn new(table: McsTable, index: usize, transform_precoding: bool) -> Result<Self, ConfigError> {
        if table == McsTable::Qam1024 {
            return Err(ConfigError::new("mcs_table", "qam1024 is not simulated; allowed: qam64, qam256, qam64LowSE"));
        }
        let highest = if transform_precoding { 27 } else { table.max_mcs() };
        ConfigError::check_range("mcs", index, 0..=highest)?;
        let row = grant::Mcs::look_up(table, index, transform_precoding.then_some(2))?;
        Ok(Self { order: row.modulation_order, rate: row.code_rate.expect("the index is not reserved") })
    }

    /// The TBS of clause 5.1.3.2, where `elements` is N_RE times the layers.
    pub(crate) fn transport_block_size(self, elements: usize) -> usize {
        grant::transport_block_size((elements * self.order) as f64 * self.rate, self.rate)
    }
}
