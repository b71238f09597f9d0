//! Running one case file through the model and the RTL, or holding a board's capture against it.

mod compare;
mod run;
mod settings;

pub use compare::{CompareOptions, Comparison, compare};
pub use run::run;
#[doc(hidden)]
pub use run::{default_core, run_json};
#[doc(hidden)]
pub use settings::{harq_config, rx_settings};

pub use crate::contract::{Engine, Outcome, RunOptions, RunReport};
