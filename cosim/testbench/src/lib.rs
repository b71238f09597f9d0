//! Simulates any AXI4-Stream core in Verilator, and checks every beat that it sends.
//!
//! Build a [`Dut`] from Verilog, describe each [`Job`] by its input beats and the model's output beats, and run them in
//! a [`Simulation`].

mod build;
mod compile;
mod failure;
mod hooks;
mod job;
mod library;
mod pace;
mod pins;
mod ports;
mod simulation;
mod sink;
mod source;
mod trace;
mod traffic;

pub use build::{Dut, DutBuilder};
pub use failure::{Failure, Fault};
pub use job::Job;
pub use nr_error::Error;
pub use simulation::Simulation;
pub use trace::{StreamTrace, Trace};
pub use traffic::Traffic;

// These serve the other crates of nrcosim only. They are not part of this library's stable interface.
#[doc(hidden)]
pub mod cache;
#[doc(hidden)]
pub mod own;
#[doc(hidden)]
pub mod session;
#[doc(hidden)]
pub mod sources;
#[doc(hidden)]
pub mod tool;
#[doc(hidden)]
pub mod verilog;
#[doc(hidden)]
pub use {build::NO_WAVES, failure::first_difference, traffic::WAITING_SINKS};

/// The generator behind all stimulus. Its sequence is the same on every machine.
#[doc(hidden)]
pub type Rng = rand_xoshiro::Xoshiro256PlusPlus;
