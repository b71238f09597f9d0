//! Bit-accurate models of 5G NR physical-layer blocks.
//!
//! This crate says what the blocks compute. It has no files, processes or HDL.

pub mod deici;
pub mod dmrs;
mod error;
pub mod gold;
pub mod grant;
pub mod harq;
pub mod numerology;
pub mod ptrs;
pub mod sample;
mod tdd;
pub mod tdra;
pub mod word;

pub use error::ConfigError;
