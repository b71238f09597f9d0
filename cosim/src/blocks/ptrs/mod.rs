//! The `ptrs_pattern` block, which has a model and no hardware.

use nr_models::ConfigError;
use nr_models::ptrs::{Config, Pattern};

use super::computed;
use crate::contract::{Block, Outcome, SavedCase, case_keys};

const NAME: &str = "ptrs_pattern";

pub(super) const BLOCK: Block = Block {
    name: NAME,
    load: |file| computed::load(file, outcome),
    example,
    stimulus: None,
    ports: None,
    describe_change: None,
};

fn example() -> SavedCase {
    let mut config = Config::default();
    config.n_prb = 16;
    config.mcs = 16;
    config.rnti = 17921;
    config.dmrs_symbols = vec![2, 11];
    config.time_density = Some([6, 12, 18]);
    config.frequency_density = Some([4, 64]);
    SavedCase { keys: case_keys(NAME, &config), arrays: Vec::new() }
}

fn outcome(config: Config) -> Result<Outcome, ConfigError> {
    let pattern = Pattern::new(&config)?;
    let Pattern { l_ptrs, k_ptrs, symbols, subcarriers, .. } = &pattern;
    let text = match subcarriers.first() {
        Some(first) => format!(
            "PT-RS with L = {l_ptrs} on symbols {symbols:?}, and K = {k_ptrs} on {} subcarriers from {first}\n",
            subcarriers.len()
        ),
        None => "no PT-RS\n".into(),
    };
    Ok(Outcome { text, ..Outcome::new(case_keys(NAME, &pattern), Vec::new()) })
}
