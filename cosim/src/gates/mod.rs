//! Checks of the Verilog by tools other than the regression's simulator.

mod four_state;
mod line_coverage;
mod lint;
mod mutation;
mod netlist;
mod proofs;

pub use four_state::four_state;
pub use line_coverage::line_coverage;
pub use lint::{lint, names_apart};
pub use mutation::{Campaign, mutation};
pub use netlist::netlist;
pub use proofs::proofs;
use serde::{Deserialize, Serialize};

/// What a gate found on one subject.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Finding {
    /// Whether the gate is passed.
    pub passed: bool,
    /// The subject and the figures, or what is wrong.
    pub text: String,
}

impl Finding {
    fn new(passed: bool, subject: &str, text: impl std::fmt::Display) -> Self {
        Self { passed, text: format!("{subject}: {text}") }
    }
}

/// The modules of a file as the emitter writes it: each one's name and text.
fn modules(verilog: &str) -> impl Iterator<Item = (&str, &str)> {
    verilog.match_indices("\nmodule ").filter_map(|(start, _)| {
        let text = &verilog[start..][..verilog[start..].find("\nendmodule")? + "\nendmodule".len()];
        Some((text.split([' ', '(']).nth(1)?, text))
    })
}
