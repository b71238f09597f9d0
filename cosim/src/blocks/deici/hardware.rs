//! A de-ICI case on a core.

use nr_files::samples::Samples;
use nr_models::ConfigError;
use nr_models::deici::ports::Outputs;
use nr_models::sample::{Sample, to_float};
use nr_rtl::Core;
use nr_testbench::{Job, Trace};
use serde_json::json;

use super::case::DeiciCase;
use super::{beats, build, coverage, plots, shrink};
use crate::contract::{HardwareCase, Outcome, SavedCase};
use crate::plot::Plot;

impl HardwareCase for DeiciCase {
    fn job(&self, core: &Core) -> Result<Job, ConfigError> {
        let build = build::of(core);
        build.check(&self.config).map_err(|error| too_large(core, &error))?;
        let (output, reports) = self.filtered();
        let mut job = beats::job(core, &self.inputs(&build));
        coverage::hit_by(self, &build, &output, &reports).into_iter().for_each(|bin| job.hit(bin));
        Ok(job)
    }

    fn decode(&self, core: &Core, trace: &Trace) -> Result<Outcome, String> {
        let [samples, taps, status] =
            ["m_axis", "m_axis_taps", "m_axis_status"].map(|s| trace.stream(s).received.clone());
        let decoded = build::of(core).unpack_outputs(&self.config, &Outputs { samples, taps, status });
        let decoded = decoded.ok_or("m_axis_status has a status or a reason that is not defined")?;
        Ok(self.outcome(decoded.output, &decoded.reports))
    }

    fn plots(&self, outcome: &Outcome) -> Vec<Plot> {
        plots::of(self, outcome)
    }

    fn save(&self) -> SavedCase {
        let config = &self.config;
        let array = |data: &[Sample], length| Samples {
            shape: vec![self.symbols(), config.antennas(), length],
            data: data.iter().copied().map(to_float).collect(),
        };
        let (taps, estimator, pilots) = (config.taps(), config.estimator(), config.pilot_subcarriers());
        SavedCase {
            keys: json!({"block": "deici", "taps": taps, "estimator": estimator, "pilot_subcarriers": pilots}),
            arrays: vec![
                ("input", array(&self.input, config.subcarriers())),
                ("reference", array(&self.reference, pilots.len())),
            ],
        }
    }

    fn smaller(&self) -> Vec<Box<dyn HardwareCase>> {
        shrink::smaller(self).into_iter().map(|case| Box::new(case) as _).collect()
    }
}

/// A refusal by the build, in the keys of the case file and the flags of the command line.
fn too_large(core: &Core, error: &ConfigError) -> ConfigError {
    let (key, what, flag) = match error.key() {
        "taps" => ("taps", "", "--max-taps"),
        "antennas" => ("input", "antennas: ", "--antennas"),
        _ => ("input", "PRB: ", "--max-prb"),
    };
    ConfigError::new(key, format!("{what}{} on {}; raise {flag} or use another core", error.reason(), core.name()))
}
