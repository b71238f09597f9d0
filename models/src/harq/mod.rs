//! HARQ-ACK codebooks on the UE side (TS 38.213 9.1.1 to 9.1.4).
//!
//! Detected DCIs go into a [`Packer`], with their decoding results or ahead of them; each report event gives the bits
//! to send.
//! [`host`] encodes the same events for the `harq` core, whose words are in [`ports`].
//!
//! ```
//! use nr_models::harq::{Config, Event, Packer};
//!
//! let config: Config = serde_json::from_str(
//!     r#"{"pdsch_harq_ack_codebook": "dynamic", "dl_data_to_ul_ack": [4, 2], "cells": [{}]}"#,
//! )?;
//! let events: Vec<Event> = serde_json::from_str(
//!     r#"[{"type": "dci", "slot": 0, "counter_dai": 0, "pdsch": [[{"ack": 1}]]},
//!         {"type": "dci", "slot": 2, "harq_feedback_timing": 1, "counter_dai": 2, "pdsch": [[{}]]},
//!         {"type": "result", "slot": 3, "harq_process": 0, "tbs": [{"ack": 1}]},
//!         {"type": "report", "slot": 4}]"#,
//! )?;
//! let mut packer = Packer::new(&config)?;
//! let mut reports = Vec::new();
//! for event in &events {
//!     reports.extend(packer.push(event)?);
//! }
//! // The counter DAI shows that a DCI between the two was missed.
//! assert_eq!(reports[0].bit_string(), "101");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod config;
mod draft;
mod enhanced;
mod event;
mod event_checks;
mod forecast;
pub mod host;
mod intake;
mod packer;
pub mod ports;
mod processes;
mod record;
mod report;
mod responder;
mod setup;
#[cfg(test)]
mod tests;
mod text;
mod type1;
#[cfg(test)]
mod type1_tests;
mod type2;
mod type3;

#[doc(hidden)]
pub use config::UNSUPPORTED_KEYS;
pub use config::{Cell, Codebook, Config, DaiCounting, Proposal, Type3Subset};
pub use event::{Channel, Dci, Decoded, DecodedTb, Event, Format, PENDING, Sps, Tb, Trigger};
pub use forecast::{Forecast, LastDci};
pub use packer::{Packer, Refusal};
#[doc(hidden)]
pub use report::Rule;
pub use report::{Bit, Fault, Filler, Origin, PdschId, Place, Report};
#[doc(hidden)]
pub use responder::{Answer, Responder};

/// The longest report: the largest UCI payload of TS 38.212 5.2.1.
pub const MAX_REPORT_BITS: usize = 1706;
/// The most serving cells in a PUCCH group.
const MAX_CELLS: usize = 16;
/// The most rows in the TDRA tables of a cell.
const MAX_ROWS: usize = 64;
const MAX_K1: usize = 127;
/// The furthest that anything can be due: K0 and K1 together.
const MAX_AHEAD: usize = 255;
/// 139 years at 960 kHz.
const MAX_SLOT: u64 = (1 << 48) - 1;
/// The largest record store that a core can have.
const MAX_RECORDS: usize = 4096;
