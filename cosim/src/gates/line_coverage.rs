//! The share of the Verilog's lines that the default regression runs, as Verilator counts them.

use std::collections::{BTreeMap, BTreeSet};

use super::Finding;
use crate::regression::{Batch, Regression, Session};
use crate::sim::Simulation;
use crate::{Error, Target, tool};

const LEAST_PERCENT: f64 = 98.0;

/// Runs the default regression's random jobs on `target`, and lists the lines that never ran.
pub fn line_coverage(target: &Target, seed: u64) -> Result<Finding, Error> {
    let name = target.core.name();
    let builder = target.builder()?.line_coverage();
    let mut simulation = Simulation::new(&builder.build()?, seed);
    let at_reset = counters(&simulation)?;
    for Batch { jobs, runs: (depth, mut rng) } in Regression::default_batches(&target.core, seed) {
        if let Some(complaint) = Session::run(&mut simulation, &jobs, depth, &mut rng).complaint() {
            return Ok(Finding::new(false, name, complaint));
        }
    }
    let lines = lines_run(&at_reset, &counters(&simulation)?);
    let source: Vec<&str> = builder.verilog().lines().collect();
    let missed: Vec<usize> = lines.iter().filter(|(_, ran)| !**ran).map(|(&line, _)| line).collect();
    let (run, all) = (lines.len() - missed.len(), lines.len());
    let percent = 100.0 * run as f64 / all.max(1) as f64;
    let mut text = format!("{run} of {all} lines ran ({percent:.2} %; at least {LEAST_PERCENT} % must)");
    text.extend(
        missed
            .iter()
            .map(|&line| format!("\n  {name}.v:{line}: {}", source.get(line - 1).map_or("", |text| text.trim()))),
    );
    Ok(Finding::new(percent >= LEAST_PERCENT, name, text))
}

/// Verilator's counters. A record is `C 'KEYS' count`; in the keys, byte 1 leads a name and byte 2 its value.
fn counters(simulation: &Simulation) -> Result<BTreeMap<String, u64>, Error> {
    let ((), file) = tool::through_file(|path| simulation.write_coverage(path))?;
    let text = String::from_utf8_lossy(&file);
    let records = text.lines().filter_map(|record| record.strip_prefix("C '")?.rsplit_once("' "));
    Ok(records.map(|(keys, count)| (keys.into(), count.parse().unwrap_or(0))).collect())
}

/// For each line with a statement, whether it ran in any instance of its module.
///
/// A branch that only the random power-up state took does not count. But Verilator evaluates what cannot change just
/// once, at power-up: the unconditional body of a combinational process, and an `if` whose condition is tied. Those are
/// known by no counter on their line having risen since.
fn lines_run(at_reset: &BTreeMap<String, u64>, at_end: &BTreeMap<String, u64>) -> BTreeMap<usize, bool> {
    fn value<'a>(keys: &'a str, name: &str) -> &'a str {
        keys.split('\u{1}').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('\u{2}')).unwrap_or_default()
    }
    let rose = |keys: &String| at_end[keys] > at_reset[keys];
    let busy: BTreeSet<&str> = at_end.keys().filter(|keys| rose(keys)).map(|keys| value(keys, "l")).collect();
    let mut lines = BTreeMap::new();
    for (keys, &count) in at_end {
        let is_fixed = ["block", "if", "else"].contains(&value(keys, "o")) && !busy.contains(value(keys, "l"));
        let ran = rose(keys) || (is_fixed && count > 0);
        let ranges = value(keys, "S").split(',');
        for (first, last) in ranges.map(|range| range.split_once('-').unwrap_or((range, range))) {
            for line in first.parse().unwrap_or(1)..=last.parse().unwrap_or(0) {
                *lines.entry(line).or_default() |= ran;
            }
        }
    }
    lines
}
