//! From an RRC configuration and a DCI to the settings of the cores.
//!
//! A [`Grant`] gives a [`Plan`] of every PDSCH or PUSCH that it schedules. A [`Repetition`] gives the actual
//! repetitions of PUSCH repetition Type B alone. Both are read with serde, from the keys of their case files.
//!
//! ```
//! let grant: nr_models::grant::Grant = serde_json::from_str(r#"{
//!     "channel": "pdsch",
//!     "rrc": {"subcarrier_spacing": 120, "bwp_size": 66, "cell_id": 1, "rnti": 17921, "dl_data_to_ul_ack": [3],
//!             "tdra": [[{"k0": 0, "mapping_type": "A", "sliv": 40}]]},
//!     "dci": {"slot": 7, "frequency_domain_resource_assignment": 1000, "tb1": {"mcs": 20}, "antenna_ports": 7}
//! }"#)?;
//! let pdsch = &grant.plan()?.transmissions[0];
//! assert_eq!(pdsch.dmrs_symbols, [2, 7, 11]);
//! assert_eq!((pdsch.parts[0].start_crb, pdsch.parts[0].n_prb), (10, 16));
//! assert_eq!(pdsch.parts[0].dmrs[0].config().ports, [0, 1]);
//! assert_eq!(pdsch.transport_block().map(|block| block.size), Some(12808));
//! assert_eq!(pdsch.receiver()?.modulation_order, 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod broadcast;
mod check;
mod codeword;
mod config;
mod csi_rs;
mod default_tdra;
mod fallback;
mod field;
mod frequency;
mod mcs;
mod periodic;
mod place;
mod plan;
mod ports;
mod positions;
mod processing;
mod ptrs_groups;
mod ptrs_ports;
mod receiver;
mod repetition;
mod reserved;
mod size;
mod svg;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod time;
mod transmission;
mod type_b;

use std::fmt::Display;

pub use config::Grant;
#[doc(hidden)]
pub use mcs::Mcs;
pub use place::Span;
pub use plan::Plan;
#[doc(hidden)]
pub use positions::whole_slot_dmrs_symbols;
#[doc(hidden)]
pub use ptrs_groups::{GroupSettings, PtrsGroups};
pub use repetition::{ActualRepetition, Repetition, Repetitions};
pub use size::TransportBlock;
#[doc(hidden)]
pub use size::transport_block_size;
pub use transmission::{Part, Transmission};

use crate::ConfigError;

/// Refuses `key`, citing the `clause` or table that forbids it.
fn refuse<T>(key: &str, reason: impl Display, clause: &str) -> Result<T, ConfigError> {
    Err(ConfigError::new(key, format!("{reason} ({clause})")))
}

/// Refuses `key` unless the condition `holds`.
fn require(holds: bool, key: &str, reason: impl Display, clause: &str) -> Result<(), ConfigError> {
    if holds { Ok(()) } else { refuse(key, reason, clause) }
}

/// Adds `clause` to the error of a range check.
fn citing(clause: &str, checked: Result<(), ConfigError>) -> Result<(), ConfigError> {
    checked.or_else(|error| refuse(error.key(), error.reason(), clause))
}

/// To six places, so that results read well and do not depend on a platform's logarithm.
fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}
