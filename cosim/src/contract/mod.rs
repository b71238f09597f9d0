//! What every block provides, and all that the code which runs cases knows about one.

mod block;
mod case;
mod cores;
mod options;
mod outcome;
mod ports;
mod saved;

pub(crate) use block::{Block, Stimulus};
pub(crate) use case::{Case, HardwareCase, LongCase, judge};
pub(crate) use cores::{check_block, first_core, smallest_core};
pub use options::{Engine, RunOptions, RunReport};
pub use outcome::Outcome;
pub(crate) use outcome::{Array, FORMAT, flatten, place};
pub(crate) use ports::{Answering, Code, Ports, codes, one_of_each};
pub use ports::{Beat, PortModel};
pub(crate) use saved::{SavedCase, case_keys};
