//! Bit-accurate models of 5G NR physical-layer blocks.
//!
//! This crate says what the blocks compute. It has no files, processes or HDL.

mod error;
pub mod sample;
pub mod word;

pub use error::ConfigError;
