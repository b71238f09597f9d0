//! The figures that a link case is held against. They never change a result.

use nr_files::case_file::CaseFile;
use nr_models::ConfigError;
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Lists {
    receivers: Option<Vec<Expected>>,
}

/// What one receiver should give.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Expected {
    /// The lowest and highest SNR for 10 % BLER that will do, and the same for the gap to the baseline.
    snr_range_db: Option<[f64; 2]>,
    gap_range_db: Option<[f64; 2]>,
    /// The same for 1 % BLER.
    snr_1pct_range_db: Option<[f64; 2]>,
    /// An SNR for 10 % BLER from elsewhere. It is shown beside ours, and only `within_db` makes it a check.
    pub snr_db: Option<f64>,
    within_db: Option<f64>,
    /// The BLER stays above 10 % up to this SNR.
    min_snr_db: Option<f64>,
    /// Bounds on the whole confidence interval of the gap to the baseline.
    min_gap_db: Option<f64>,
    max_gap_db: Option<f64>,
    multiplies: Option<u64>,
}

/// What `file` expects of each of `count` receivers, or nothing.
pub(super) fn for_receivers(file: &CaseFile, count: usize) -> Result<Vec<Expected>, ConfigError> {
    let Some(list) = file.expected::<Lists>()?.and_then(|lists| lists.receivers) else { return Ok(Vec::new()) };
    if list.len() != count {
        let reason = format!("it lists {}; the case needs {count}, one for each receiver", list.len());
        return Err(ConfigError::new("expected.receivers", reason));
    }
    match list.iter().position(|expected| expected.within_db.is_some() && expected.snr_db.is_none()) {
        Some(index) => Err(ConfigError::new(format!("expected.receivers[{index}].within_db"), "it needs snr_db")),
        None => Ok(list),
    }
}

impl Expected {
    /// How `found`, entry `index` of the result's `receivers`, differs.
    pub(super) fn check(&self, index: usize, found: &Value) -> Vec<String> {
        let (snr, gap) = ("snr_db_at_10pct_bler", "gap_interval_db");
        let is = |value: &Value, good: &dyn Fn(f64) -> bool| value.as_f64().is_some_and(good);
        let last = found["points"].as_array().and_then(|points| points.last()).unwrap_or(&Value::Null);
        let stays_above = |least| is(&last["snr_db"], &|snr| snr >= least) && is(&last["bler"], &|bler| bler > 0.1);
        let in_range = |key: &'static str, [low, high]: [f64; 2]| {
            (key, is(&found[key], &|figure| (low..=high).contains(&figure)), format!("{low} to {high}"))
        };
        let checks = [
            self.snr_range_db.map(|range| in_range(snr, range)),
            self.snr_1pct_range_db.map(|range| in_range("snr_db_at_1pct_bler", range)),
            self.gap_range_db.map(|range| in_range("gap_db", range)),
            self.snr_db.zip(self.within_db).map(|(wanted, within)| {
                (snr, is(&found[snr], &|snr| (snr - wanted).abs() <= within), format!("{wanted} within {within}"))
            }),
            self.min_snr_db.map(|least| {
                let holds = found[snr].as_f64().map_or_else(|| stays_above(least), |snr| snr >= least);
                (snr, holds, format!("at least {least}"))
            }),
            self.min_gap_db.map(|least| (gap, is(&found[gap][0], &|gap| gap >= least), format!("at least {least}"))),
            self.max_gap_db.map(|most| (gap, is(&found[gap][1], &|gap| gap <= most), format!("at most {most}"))),
            self.multiplies.map(|count| ("multiplies", found["multiplies"] == count, count.to_string())),
        ];
        let misses = checks.into_iter().flatten().filter(|(_, holds, _)| !holds);
        misses
            .map(|(key, _, wanted)| format!("receivers[{index}].{key} is {}, expected {wanted}", found[key]))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn each_expectation_passes_and_fails() {
        let crossing = json!({"snr_db_at_10pct_bler": 18.0, "snr_db_at_1pct_bler": 19.5,
                "gap_db": 0.5, "gap_interval_db": [0.4, 0.6], "multiplies": 9});
        let floor = json!({"snr_db_at_10pct_bler": null, "points": [{"snr_db": 40.0, "bler": 0.5}]});
        for (found, holds, misses) in [
            (&crossing, json!({"snr_range_db": [17.9, 18.0]}), json!({"snr_range_db": [17.8, 17.9]})),
            (&crossing, json!({"gap_range_db": [0.5, 0.55]}), json!({"gap_range_db": [0.55, 0.6]})),
            (&crossing, json!({"snr_1pct_range_db": [19, 20]}), json!({"snr_1pct_range_db": [17, 19]})),
            (&floor, json!({}), json!({"snr_range_db": [0, 99]})),
            (&crossing, json!({"snr_db": 17.5, "within_db": 0.5}), json!({"snr_db": 18.6, "within_db": 0.5})),
            (&crossing, json!({"min_snr_db": 18}), json!({"min_snr_db": 18.1})),
            (&crossing, json!({"min_gap_db": 0.4}), json!({"min_gap_db": 0.5})),
            (&crossing, json!({"max_gap_db": 0.6}), json!({"max_gap_db": 0.5})),
            (&crossing, json!({"multiplies": 9}), json!({"multiplies": 8})),
            (&floor, json!({"min_snr_db": 30}), json!({"min_snr_db": 41})),
            (&floor, json!({"snr_db": 30}), json!({"snr_db": 30, "within_db": 99})),
            (&floor, json!({}), json!({"min_gap_db": 0})),
        ] {
            let count = |keys: &Value| Expected::deserialize(keys).unwrap().check(0, found).len();
            assert_eq!((count(&holds), count(&misses)), (0, 1), "{holds} and {misses}");
        }
    }
}
