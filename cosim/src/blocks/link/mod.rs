//! The `link` block: a sweep of `nr-link`, with progress, a checkpoint and a sample of its slots on the cores.

mod cores;
mod expected;
mod report;

use std::convert::Infallible;
use std::path::Path;
use std::time::{Duration, Instant};

use nr_error::Error;
use nr_files::case_file::CaseFile;
use nr_files::run_folder;
use nr_link::{Checkpoint, Link, Progress, Results};
use nr_models::ConfigError;
use serde_json::{Map, json};

use crate::contract::{Block, Case, Engine, LongCase, Outcome, RunOptions, RunReport, SavedCase};
use cores::Cores;
use expected::Expected;

/// The file that holds an unfinished sweep's work. Its name must not look like a case's.
const CHECKPOINT: &str = "sweep.checkpoint";
const SAVE_EVERY: Duration = Duration::from_secs(1);
const REPORT_EVERY: Duration = Duration::from_secs(5);

pub(super) const BLOCK: Block = Block {
    name: "link",
    load: |file| Ok(Box::new(LinkCase::load(file)?)),
    example,
    stimulus: None,
    ports: None,
    describe_change: None,
};

fn example() -> SavedCase {
    let keys = json!({
        "block": "link", "subcarrier_spacing": 120, "carrier_ghz": 60, "n_prb": 64, "mcs": 22,
        "channel": "tdl-a", "delay_spread_ns": 10, "phase_noise": true, "ptrs_spacing": 2, "seed": 1,
        "receivers": [{"estimator": "ls", "taps": 3}, {"estimator": "phase", "taps": 7}],
    });
    SavedCase { keys, arrays: Vec::new() }
}

struct LinkCase {
    link: Link,
    /// One for each receiver, or none.
    expected: Vec<Expected>,
}

impl LinkCase {
    fn load(file: &CaseFile) -> Result<Self, ConfigError> {
        let link = Link::new(file.parse()?)?;
        Ok(Self { expected: expected::for_receivers(file, link.receivers())?, link })
    }

    fn outcome(&self, results: &Results) -> Outcome {
        Outcome {
            files: report::files(results),
            text: report::table(results, &self.expected),
            ..Outcome::new(crate::contract::case_keys("link", results), Vec::new())
        }
    }

    /// The work that an interrupted run of this case left in `out`.
    fn resume(&self, out: &Path, say: impl Fn(String)) -> Checkpoint {
        let path = out.join(CHECKPOINT);
        let Ok(bytes) = std::fs::read(&path) else { return Checkpoint::default() };
        let found = serde_json::from_slice(&bytes).ok().filter(|found: &Checkpoint| found.belongs_to(&self.link));
        say(match found {
            Some(_) => format!("resuming from {}", path.display()),
            None => format!("{} is not from this case and version: starting afresh", path.display()),
        });
        found.unwrap_or_default()
    }

    /// Writes the result files as they stand, after the checkpoint. An unfinished sweep has not passed.
    fn save(&self, out: &Path, progress: &Progress) -> Result<(), Error> {
        let checkpoint = serde_json::to_vec(progress.checkpoint).expect("it is plain data");
        run_folder::write(out, &[(CHECKPOINT.into(), checkpoint)])?;
        run_folder::write(out, &self.outcome(&progress.results()).to_files(false, Map::new()))
    }
}

impl Case for LinkCase {
    fn model(&self) -> Result<Outcome, ConfigError> {
        let Ok(results) = self.link.sweep(Checkpoint::default(), |_| Ok::<(), Infallible>(()));
        Ok(self.outcome(&results))
    }

    fn check(&self, outcome: &Outcome) -> Vec<String> {
        let results = outcome.result["receivers"].as_array().into_iter().flatten();
        results
            .zip(&self.expected)
            .enumerate()
            .flat_map(|(index, (found, wanted))| wanted.check(index, found))
            .collect()
    }

    fn has_expectation(&self) -> bool {
        // Every check fails on a receiver with no result.
        self.expected.iter().any(|expected| !expected.check(0, &serde_json::Value::Null).is_empty())
    }

    fn long(&self) -> Option<&dyn LongCase> {
        Some(self)
    }
}

impl LongCase for LinkCase {
    fn run(&self, path: &Path, options: &RunOptions, report: &mut RunReport) -> Result<Outcome, Error> {
        let say = |line: String| options.progress.map_or((), |progress| progress(&line));
        // The cores are built first, so that a missing tool does not cost a sweep.
        let cores = match options.engine.or(options.target.as_ref().map(|_| Engine::Both)) {
            Some(Engine::Rtl) => {
                return Err(Error::in_file(path, "--engine rtl: a link is too long for the cores; use model or both"));
            }
            Some(Engine::Both) => Some(Cores::new(path, &self.link, options)?),
            Some(Engine::Model) | None => None,
        };
        if options.waves {
            report.notes.push("--waves: a link case writes no waveform".into());
        }
        let out = options.out.as_deref();
        let checkpoint = out.map_or_else(Checkpoint::default, |out| self.resume(out, say));
        let start = Instant::now();
        let (mut save_at, mut report_at) = (start, start);
        let results = self.link.sweep(checkpoint, |progress| {
            let now = Instant::now();
            if let Some(out) = out.filter(|_| now >= save_at) {
                self.save(out, progress)?;
                save_at = now + SAVE_EVERY;
            }
            if now >= report_at {
                let points: usize = progress.results().receivers.iter().map(|curve| curve.points.len()).sum();
                say(format!(
                    "{:5} s: {} slots decoded; points so far: {points}",
                    (now - start).as_secs(),
                    progress.decoded
                ));
                report_at = now + REPORT_EVERY;
            }
            nr_error::interrupt::check()
        })?;
        let mut outcome = self.outcome(&results);
        if let Some(cores) = cores {
            outcome.result.insert("cores".into(), cores.check(&self.link, &results, report));
        }
        if let Some(out) = out {
            // Only whole results replace the checkpoint. One that cannot be removed does no harm.
            run_folder::write(out, &outcome.to_files(false, Map::new()))?;
            let _ = std::fs::remove_file(out.join(CHECKPOINT));
        }
        Ok(outcome)
    }
}
