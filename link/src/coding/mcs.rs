//! From an MCS to the transport block size (TS 38.214 clause 5.1.3).

use nr_models::ptrs::McsTable;
use nr_models::{ConfigError, grant};

/// Table 5.1.3.2-1.
const SMALL_SIZES: [u16; 93] = [
    24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192, 208, 224, 240,
    256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576, 608, 640, 672, 704, 736, 768,
    808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352, 1416, 1480, 1544, 1608, 1672,
    1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536, 2600, 2664, 2728, 2792, 2856, 2976, 3104,
    3240, 3368, 3496, 3624, 3752, 3824,
];

/// A row of an MCS table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mcs {
    /// Q_m: bits in a modulation symbol.
    pub order: usize,
    /// The target code rate R.
    pub rate: f64,
}

impl Mcs {
    pub(crate) fn new(table: McsTable, index: usize) -> Result<Self, ConfigError> {
        if table == McsTable::Qam1024 {
            return Err(ConfigError::new("mcs_table", "qam1024 is not simulated; allowed: qam64, qam256, qam64LowSE"));
        }
        ConfigError::check_range("mcs", index, 0..=table.max_mcs())?;
        let row = grant::Mcs::new(table, index)?;
        Ok(Self { order: row.modulation_order, rate: row.code_rate.expect("the index is not reserved") })
    }

    /// The TBS of clause 5.1.3.2, where `elements` is N_RE times the layers.
    pub(crate) fn transport_block_size(self, elements: usize) -> usize {
        let info = (elements * self.order) as f64 * self.rate;
        if info <= 3824.0 {
            let step = 1 << (info.max(1.0) as usize).ilog2().saturating_sub(6).max(3);
            let quantised = info as usize / step * step;
            return SMALL_SIZES[SMALL_SIZES.partition_point(|&size| usize::from(size) < quantised)].into();
        }
        let step = 1 << (((info - 24.0) as usize).ilog2() - 5);
        let quantised = (((info - 24.0) / step as f64).round() as usize * step).max(3840);
        let blocks = match quantised {
            _ if self.rate <= 0.25 => (quantised + 24).div_ceil(3816),
            8425.. => (quantised + 24).div_ceil(8424),
            _ => 1,
        };
        (quantised + 24).next_multiple_of(8 * blocks) - 24
    }
}
