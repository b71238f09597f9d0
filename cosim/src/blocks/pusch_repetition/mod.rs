//! The `pusch_repetition` block, which has a model and no hardware.

use nr_files::case_file::CaseFile;
use nr_models::ConfigError;
use nr_models::grant::Repetition;
use serde_json::json;

use super::computed;
use crate::contract::{Block, Case, Outcome, SavedCase, case_keys};

const NAME: &str = "pusch_repetition";

pub(super) const BLOCK: Block = Block { name: NAME, load, example, stimulus: None, ports: None, describe_change: None };

fn load(file: &CaseFile) -> Result<Box<dyn Case>, ConfigError> {
    computed::load(file, |nominal: Repetition| {
        let repetitions = nominal.split()?;
        Ok(Outcome { text: repetitions.to_string(), ..Outcome::new(case_keys(NAME, &repetitions), Vec::new()) })
    })
}

fn example() -> SavedCase {
    let keys = json!({
        "block": NAME, "slot": 0, "start_symbol": 1, "length": 8, "repetitions": 2, "rv": 0,
        "tdd_symbols": ["FFFFFFFFFFFFFF"], "invalid_symbols": "00000000000000",
    });
    SavedCase { keys, arrays: Vec::new() }
}
