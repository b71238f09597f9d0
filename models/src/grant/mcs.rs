//! Modulation order and target code rate (TS 38.214 clauses 5.1.3.1 and 6.1.4.1).

use super::table::{Table, number};
use crate::ConfigError;
use crate::ptrs::McsTable;

/// A row of an MCS table.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mcs {
    /// Q_m: bits in a modulation symbol.
    pub modulation_order: usize,
    /// R. A reserved index has none: it is for retransmissions.
    pub code_rate: Option<f64>,
}

impl Mcs {
    /// Row `index`, 0 to 31, for CP-OFDM.
    pub fn new(table: McsTable, index: usize) -> Result<Self, ConfigError> {
        Self::look_up(table, index, None)
    }

    /// With transform precoding, `q` is the lowest modulation order: 1 with *tp-pi2BPSK*, otherwise 2.
    pub fn look_up(table: McsTable, index: usize, q: Option<usize>) -> Result<Self, ConfigError> {
        ConfigError::check_range("mcs", index, 0..=31)?;
        let key = match (table, q) {
            (McsTable::Qam64, None) => "qam64",
            (McsTable::Qam64, Some(_)) => "qam64 dft",
            (McsTable::Qam64LowSe, None) => "qam64LowSE",
            (McsTable::Qam64LowSe, Some(_)) => "qam64LowSE dft",
            (McsTable::Qam256, _) => "qam256",
            (McsTable::Qam1024, _) => "qam1024",
        };
        let ([order], rate) = Table::get(key).entry(index).expect("a table has 32 rows");
        let q = q.filter(|_| order == "q");
        let code_rate = (rate != "reserved").then(|| number::<f64>(rate) / (1024 * q.unwrap_or(1)) as f64);
        Ok(Self { modulation_order: q.unwrap_or_else(|| number(order)), code_rate })
    }
}
