//! Single cells as Verilog, for the formal proofs.

use super::{Fifo, Skid};
use crate::emit::modules;
use crate::hdl::U;

/// The name of the top module of each cell here.
const TOP: &str = "cell_under_proof";

/// A valid/ready queue.
#[non_exhaustive]
pub struct Queue {
    /// What it is.
    pub name: &'static str,
    /// The width of a beat.
    pub width: usize,
    /// The beats that it must take without being read.
    pub depth: usize,
    /// The cell, as the module `cell_under_proof`.
    pub verilog: String,
}

/// The skid buffer and both kinds of FIFO. No logic of theirs looks at the data, so narrow beats stand for all.
pub fn queues() -> Vec<Queue> {
    vec![
        Queue { name: "skid buffer", width: 8, depth: 2, verilog: modules(TOP, &Skid::<U<8>>::default()) },
        Queue { name: "FIFO in LUT RAM", width: 2, depth: 4, verilog: modules(TOP, &Fifo::<U<2>>::distributed(4)) },
        Queue { name: "FIFO in block RAM", width: 2, depth: 4, verilog: modules(TOP, &Fifo::<U<2>>::block(4)) },
    ]
}
