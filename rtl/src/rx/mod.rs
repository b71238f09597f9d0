//! The receiver.
//!
//! ```text
//!                  ┌─► despreaders ─► collector ─► smoother ─┬─► knots ──────────────┐
//! s_axis ─► intake ┤                                         └─► references          ▼
//!                  └─► FIFO ─────────────────────────────────────► corrector ─► demodulator ─► m_axis
//! ```
//!
//! The upper path turns each DM-RS *occasion* into a channel estimate. The lower one takes the symbols in order, each
//! as soon as its estimates are there. The intake sends every stage an *order* for each occasion or symbol, so the
//! stages may be on different slots. Occasions are numbered modulo 16, and the latest four have a *bank* of knots.

mod arithmetic;
mod collector;
mod corrector;
mod demodulator;
mod intake;
mod shape;
mod smoother;
mod top;
mod words;

use nr_models::rx::ports::Build;

use crate::generator::{Budget, Generator, NamedBuild, Parameter};

pub(crate) const GENERATOR: Generator = Generator {
    block: "rx",
    purpose: "5G NR receiver: turns the FFT output of a PDSCH or PUSCH into descrambled LLRs.",
    clock_mhz: 491.52,
    max_levels: 4,
    parameters: &[
        Parameter { name: "lanes", doc: "Subcarriers a clock: 1, 2 or 4" },
        Parameter { name: "max_taps", doc: "The longest de-ICI filter: odd, 1 to 11" },
        Parameter { name: "antennas", doc: "The most receive antennas: 1 or 2" },
        Parameter { name: "max_prb", doc: "The widest allocation: 1 to 275 PRB" },
        Parameter { name: "layers", doc: "The most layers: 1 or 2, and no more than antennas" },
        Parameter { name: "fifo_symbols", doc: "The most symbols that wait for their DM-RS: 2 to 14" },
    ],
    builds: &[
        NamedBuild {
            name: "rx_x1",
            values: &[1, 11, 2, 275, 2, 14],
            budget: Budget { luts: 37_000, dsps: 250, ramb36: 225 },
        },
        NamedBuild {
            name: "rx_x4",
            values: &[4, 5, 2, 275, 2, 14],
            budget: Budget { luts: 77_000, dsps: 680, ramb36: 245 },
        },
    ],
    small: &[1, 3, 1, 8, 1, 12],
    embedded: &["collector_despreaders_core", "corrector_deici"],
    interface: |values| Ok(Build::from_parameters(|name| values.get(name))?.interface()),
    logic: |values| {
        let build = Build::from_parameters(|name| values.get(name))?;
        Ok(Box::new(top::Receiver::new(&shape::Shape::new(build))))
    },
};
