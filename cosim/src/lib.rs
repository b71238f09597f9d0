//! Co-simulates the cores of nrcosim with their models.
//!
//! [`sim`] works for any AXI4-Stream core. [`case`] and [`regression`] run the blocks of this project, and
//! [`samples`] reads and converts sample files.
//!
//! ```
//! let mut regression = nr_cosim::regression::Regression::default();
//! regression.target = Some(nr_rtl::Core::named("dmrs_x1")?.into());
//! regression.random = 10;
//! assert!(regression.run(&|_event| {})?.passed());
//! # Ok::<(), nr_cosim::Error>(())
//! ```

pub mod case;
pub mod regression;

mod blocks;
mod contract;
mod netlist;
mod plot;
mod replay;
mod target;

// These serve the `nrcosim` command only. They are not part of this library's stable interface.
#[doc(hidden)]
pub use blocks::{block_names, example, port_model};
#[doc(hidden)]
pub use contract::{Beat, PortModel};
#[doc(hidden)]
pub use nr_files::{output::write_files, run_folder};
#[doc(hidden)]
pub use nr_testbench::{cache, sources::Sources};
#[doc(hidden)]
pub mod diff;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod gates;
#[doc(hidden)]
pub mod speed;
#[doc(hidden)]
pub mod synth;

pub use nr_error::Error;
pub use nr_files::samples;
pub use target::Target;

/// The testbench for any AXI4-Stream core. The crate `nr-testbench` has it alone, and is much quicker to build.
pub mod sim {
    pub use nr_testbench::{Dut, DutBuilder, Failure, Fault, Job, Simulation, StreamTrace, Trace, Traffic};
}
