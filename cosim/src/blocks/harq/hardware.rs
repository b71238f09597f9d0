//! A HARQ case on a core.

use nr_models::ConfigError;
use nr_rtl::Core;
use nr_testbench::{Job, Trace};
use serde_json::json;

use super::answers::Answers;
use super::case::{HarqCase, as_keys};
use super::{beats, build, shrink};
use crate::contract::{HardwareCase, Outcome, SavedCase};

impl HardwareCase for HarqCase {
    fn job(&self, core: &Core) -> Result<Job, ConfigError> {
        let build = build::of(core);
        let dialogue = beats::Dialogue::new(&self.config, &self.events, &build)?;
        if dialogue.most_records > build.records {
            let (needed, has) = (dialogue.most_records, build.records);
            let reason = format!("the events need {needed} and the core has {has}; raise this generator parameter");
            return Err(ConfigError::new("records", reason));
        }
        Ok(dialogue.into_job())
    }

    fn decode(&self, _: &Core, trace: &Trace) -> Result<Outcome, String> {
        Ok(self.outcome(&Answers::of_core(&trace.stream(beats::OUTPUT).received)?))
    }

    fn save(&self) -> SavedCase {
        let mut keys = json!({"block": "harq", "config": self.config, "events": self.events});
        if let Some(expected) = &self.expected {
            keys["expected"] = json!({"reports": as_keys(expected)});
        }
        if !self.expected_queries.is_empty() {
            keys["expected"]["queries"] = json!(self.expected_queries);
        }
        SavedCase { keys, arrays: Vec::new() }
    }

    fn smaller(&self) -> Vec<Box<dyn HardwareCase>> {
        shrink::smaller(self).into_iter().map(|case| Box::new(case) as _).collect()
    }
}
