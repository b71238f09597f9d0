//! The `ptrs_pattern` block, which has a model and no hardware.

use nr_models::ConfigError;
use nr_models::ptrs::{Config, Pattern};
use serde::Deserialize;
use serde_json::{Map, Value};

use super::{Block, case_keys};
use crate::case::{Case, CaseFile, Outcome, SavedCase, member};

const NAME: &str = "ptrs_pattern";

pub(super) const BLOCK: Block = Block { name: NAME, load, example, stimulus: None };

/// The keys of a case that are not settings. `about` and `source` are for people.
#[derive(Deserialize)]
struct Data {
    expected: Option<Map<String, Value>>,
}

struct PtrsCase {
    pattern: Pattern,
    expected: Map<String, Value>,
}

fn load(file: &CaseFile) -> Result<Box<dyn Case>, ConfigError> {
    let (data, config): (Data, Config) = file.parse_split(&["about", "source", "expected"])?;
    Ok(Box::new(PtrsCase { pattern: Pattern::new(&config)?, expected: data.expected.unwrap_or_default() }))
}

fn example() -> SavedCase {
    let (time_density, frequency_density) = (Some([6, 12, 18]), Some([4, 64]));
    let config = Config { time_density, frequency_density, dmrs_symbols: vec![2, 11], ..Config::default() };
    SavedCase { keys: case_keys(NAME, &Config { n_prb: 16, mcs: 16, rnti: 17921, ..config }), arrays: Vec::new() }
}

impl Case for PtrsCase {
    fn model(&self) -> Result<Outcome, ConfigError> {
        let Pattern { l_ptrs, k_ptrs, symbols, subcarriers, .. } = &self.pattern;
        let text = match subcarriers.first() {
            Some(first) => format!(
                "PT-RS with L = {l_ptrs} on symbols {symbols:?}, and K = {k_ptrs} on {} subcarriers from {first}\n",
                subcarriers.len()
            ),
            None => "no PT-RS\n".into(),
        };
        Ok(Outcome { text, ..Outcome::new(case_keys(NAME, &self.pattern), Vec::new()) })
    }

    fn check(&self, outcome: &Outcome) -> Vec<String> {
        let result = outcome.result.clone().into();
        let differ = |(key, wanted): (&String, &Value)| match member(&result, key) {
            Some(got) => (got != wanted).then(|| format!("{key} is {got}, expected {wanted}")),
            None => Some(format!("expected has {key}, which is no result")),
        };
        self.expected.iter().filter_map(differ).collect()
    }
}
