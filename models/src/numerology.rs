//! Frame structure and resource-grid sizes (TS 38.211 clause 4).

use serde::{Deserialize, Serialize};

use crate::ConfigError;

/// Subcarriers in a resource block.
pub const SUBCARRIERS_PER_PRB: usize = 12;

/// The most resource blocks in a carrier.
pub const MAX_PRB: usize = 275;

/// The number of common resource blocks: the largest carrier at the largest *offsetToCarrier*, 2199.
pub const MAX_CRB: usize = 2199 + MAX_PRB;

/// The subcarrier spacings of PDSCH and PUSCH, in kHz.
pub const SUBCARRIER_SPACINGS: [u32; 6] = [15, 30, 60, 120, 480, 960];

/// A shared channel, and so the direction of the link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Channel {
    /// Downlink.
    #[default]
    Pdsch,
    /// Uplink.
    Pusch,
}

/// The cyclic prefix, which sets the length of a slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum CyclicPrefix {
    /// 14 symbols a slot.
    #[default]
    Normal,
    /// 12 symbols a slot; 60 kHz only.
    Extended,
}

impl CyclicPrefix {
    /// N_symb^slot of Tables 4.3.2-1 and 4.3.2-2.
    pub fn symbols_per_slot(self) -> usize {
        match self {
            Self::Normal => 14,
            Self::Extended => 12,
        }
    }
}

/// The slots in a frame. Refuses a `subcarrier_spacing` (kHz) or `cyclic_prefix` that Table 4.2-1 lacks for data.
#[doc(hidden)]
pub fn slots_per_frame(subcarrier_spacing: u32, cyclic_prefix: CyclicPrefix) -> Result<usize, ConfigError> {
    ConfigError::check_one_of("subcarrier_spacing", subcarrier_spacing, &SUBCARRIER_SPACINGS)?;
    if cyclic_prefix == CyclicPrefix::Extended && subcarrier_spacing != 60 {
        let reason = format!("\"extended\" needs a subcarrier spacing of 60 kHz, not {subcarrier_spacing}");
        return Err(ConfigError::new("cyclic_prefix", reason));
    }
    Ok(10 * subcarrier_spacing as usize / 15)
}
