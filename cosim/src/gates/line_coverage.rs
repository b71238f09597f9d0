//! The share of the Verilog's lines that the default regression runs, as Verilator counts them.

use std::collections::BTreeMap;

use super::Finding;
use crate::regression::{Regression, Session};
use crate::sim::Simulation;
use crate::{Error, Target, tool};

const LEAST_PERCENT: f64 = 98.0;

/// Runs the default regression's random jobs on `target`, and lists the lines that never ran.
pub fn line_coverage(target: &Target, seed: u64) -> Result<Finding, Error> {
    let name = target.core.name();
    let mut simulation = Simulation::new(&target.builder()?.line_coverage().build()?, seed);
    for (jobs, (depth, mut rng)) in Regression::default_batches(&target.core, seed) {
        if let Some(complaint) = Session::run(&mut simulation, &jobs, depth, &mut rng).complaint() {
            return Ok(Finding::new(false, name, complaint));
        }
    }
    let ((), counts) = tool::through_file(|path| simulation.write_coverage(path))?;
    let lines = lines_run(&String::from_utf8_lossy(&counts));
    let verilog = target.text()?;
    let source: Vec<&str> = verilog.lines().collect();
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

/// For each line with a statement, whether it ran in any instance of its module.
///
/// A record is `C '<key 2 value, each pair led by byte 1>' count`. `S` lists the lines of the counted block.
fn lines_run(counts: &str) -> BTreeMap<usize, bool> {
    let mut lines = BTreeMap::new();
    for (keys, count) in counts.lines().filter_map(|record| record.strip_prefix("C '")?.rsplit_once("' ")) {
        let ranges =
            keys.split('\u{1}').filter_map(|pair| pair.strip_prefix("S\u{2}")).flat_map(|list| list.split(','));
        for (first, last) in ranges.map(|range| range.split_once('-').unwrap_or((range, range))) {
            for line in first.parse().unwrap_or(1)..=last.parse().unwrap_or(0) {
                *lines.entry(line).or_default() |= count != "0";
            }
        }
    }
    lines
}
