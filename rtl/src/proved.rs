//! Single cells as Verilog, for the formal proofs.

use crate::cells::{Fifo, ROUND_SATURATE_LATENCY, RoundSaturate, Skid};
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

/// The skid buffer and each kind of FIFO. No logic of theirs looks at the data, so narrow beats stand for all.
pub fn queues() -> Vec<Queue> {
    vec![
        Queue { name: "skid buffer", width: 8, depth: 2, verilog: modules(TOP, &Skid::<U<8>>::default()) },
        Queue { name: "FIFO in LUT RAM", width: 2, depth: 4, verilog: modules(TOP, &Fifo::<U<2>>::distributed(4)) },
        Queue { name: "FIFO in block RAM", width: 2, depth: 4, verilog: modules(TOP, &Fifo::<U<2>>::block(4)) },
        Queue { name: "FIFO of an odd depth", width: 2, depth: 3, verilog: modules(TOP, &Fifo::<U<2>>::exact(3)) },
    ]
}

/// A round-and-saturate cell.
#[non_exhaustive]
pub struct Rounder {
    /// Bits in, fraction bits dropped, and bits out.
    pub bits: [usize; 3],
    /// Clocks from input to output.
    pub latency: usize,
    /// The cell, as the module `cell_under_proof`.
    pub verilog: String,
}

/// The cell at the size of the de-ICI filter's output, and at a size where only rounding up can overflow.
pub fn rounders() -> Vec<Rounder> {
    fn rounder<const IN: usize, const KEPT: usize, const OUT: usize>() -> Rounder {
        let verilog = modules(TOP, &RoundSaturate::<IN, KEPT, OUT>::default());
        Rounder { bits: [IN, IN - KEPT, OUT], latency: ROUND_SATURATE_LATENCY, verilog }
    }
    vec![rounder::<39, 24, 18>(), rounder::<9, 8, 8>()]
}
