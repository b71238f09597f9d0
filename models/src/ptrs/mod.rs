//! Where PT-RS lies in a CP-OFDM PDSCH or PUSCH, and what it carries.
//!
//! TS 38.211 clauses 7.4.1.2 and 6.4.1.2; TS 38.214 clauses 5.1.6.3 and 6.2.3.1.
//!
//! ```
//! use nr_models::ptrs::{Config, Pattern};
//!
//! let mut config = Config::default();
//! config.n_prb = 4;
//! config.mcs = 22;
//! config.n_symbols = 5;
//! let pattern = Pattern::new(&config)?;
//! assert_eq!(pattern.symbols, [0, 1, 3, 4]);
//! assert_eq!(pattern.subcarriers, [0, 24]);
//! # Ok::<(), nr_models::ConfigError>(())
//! ```

mod config;
mod pattern;
#[cfg(test)]
mod tests;

pub use config::{Config, McsTable, ResourceElementOffset};
pub(crate) use config::{check_densities, check_symbols, check_thresholds};
pub use pattern::Pattern;
#[doc(hidden)]
pub use pattern::symbols;
pub(crate) use pattern::{comb, pilots, pusch_is_too_short};
