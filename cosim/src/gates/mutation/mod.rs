//! Plants random faults in a core, and counts how many the default regression catches.

mod faults;
mod reach;

use std::fmt::Write;

use rayon::prelude::*;

use faults::{Fault, Half, SELECT, Subject};

use super::Finding;
use crate::regression::{Regression, Session};
use crate::sim::Dut;
use crate::{Error, Target};

/// Faults that share a build. Each slows it down a little, even when it is switched off.
const PER_BUILD: usize = 20;

const LEAST_PERCENT: f64 = 95.0;

/// What to plant.
#[derive(Clone, Copy)]
pub struct Campaign {
    /// Half of them are drawn from control logic.
    pub faults: usize,
    /// Chooses the faults. The regression keeps its default seed.
    pub seed: u64,
}

/// Runs `campaign` on `target`, and tells `progress` of each build that is done and of their number.
pub fn mutation(target: &Target, campaign: Campaign, progress: &(dyn Fn(usize) + Sync)) -> Result<Finding, Error> {
    let core = &target.core;
    let subject = Subject::of(core.name(), &target.text()?)?;
    let halves = [Half::Control, Half::Data].map(|half| subject.draw(half, campaign.faults.div_ceil(2), campaign.seed));
    let faults: Vec<Fault> = halves.into_iter().collect::<Result<Vec<_>, _>>()?.concat();
    let batches = Regression::default_batches(core, Regression::default().seed);
    let complaint = |dut: &Dut| {
        batches.iter().find_map(|(jobs, (depth, rng))| Session::on(dut, None, jobs, *depth, rng.clone()).complaint())
    };
    let one_build = |faults: &[Fault]| {
        let builder = Dut::of_verilog(core.name(), subject.with(faults)?, core.interface());
        let dut = builder.extra_input(SELECT, 8).quick_build().build()?;
        let caught: Vec<bool> =
            (1..=faults.len() as u32).map(|on| complaint(&dut.tied(SELECT, on)).is_some()).collect();
        // A survivor has passed the whole regression, which shows that the build is sound but for its faults.
        let unsound = if caught.contains(&false) { None } else { complaint(&dut.tied(SELECT, 0)) };
        progress(campaign.faults.div_ceil(PER_BUILD));
        Ok((caught, unsound))
    };
    let builds = faults.par_chunks(PER_BUILD).with_max_len(1).map(one_build).collect::<Result<Vec<_>, Error>>()?;
    if let Some(failure) = builds.iter().find_map(|(_, unsound)| unsound.as_ref()) {
        return Ok(Finding::new(false, core.name(), format!("fails with no fault switched on: {failure}")));
    }
    let results: Vec<(&Fault, bool)> = faults.iter().zip(builds.into_iter().flat_map(|(caught, _)| caught)).collect();
    Ok(score(core.name(), campaign, &results))
}

/// The raw rate counts every fault that was drawn. The gate leaves out those that the netlist's structure makes invisible.
fn score(core: &str, campaign: Campaign, results: &[(&Fault, bool)]) -> Finding {
    let (mut passed, mut text) = (true, format!("seed {}", campaign.seed));
    for half in [Half::Control, Half::Data] {
        let own = || results.iter().filter(|(fault, _)| fault.half == half);
        let (drawn, caught) = (own().count(), own().filter(|(_, caught)| *caught).count());
        let visible = own().filter(|(fault, _)| fault.invisible.is_none()).count();
        let [raw, rate] = [drawn, visible].map(|all| 100.0 * caught as f64 / all.max(1) as f64);
        passed &= rate >= LEAST_PERCENT;
        let _ = write!(
            text,
            "\n  {half}: {caught} of {drawn} caught ({raw:.1} % raw); {rate:.1} % of the {visible} that can reach an output"
        );
    }
    for (fault, caught) in results {
        match (caught, fault.invisible) {
            (true, None) => {}
            (false, None) => text += &format!("\n  survived: {fault}"),
            (false, Some(why)) => text += &format!("\n  survived: {fault}: {why}"),
            // They are simulated like the others, so a wrong exclusion shows.
            (true, Some(why)) => (passed, text) = (false, text + &format!("\n  caught, though {why}: {fault}")),
        }
    }
    Finding::new(passed, core, text)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The finding for 20 faults in each half, of which the first `changed` are of this kind and the rest are caught.
    fn finding(changed: usize, invisible: Option<&'static str>, caught: bool) -> Finding {
        let fault = |half, invisible| Fault { half, invisible, description: "x[0]".into(), command: String::new() };
        let results: Vec<(Fault, bool)> = (0..40)
            .map(|index| match (index < changed, if index < 20 { Half::Control } else { Half::Data }) {
                (true, half) => (fault(half, invisible), caught),
                (false, half) => (fault(half, None), true),
            })
            .collect();
        let results: Vec<_> = results.iter().map(|(fault, caught)| (fault, *caught)).collect();
        score("core", Campaign { faults: 40, seed: 1 }, &results)
    }

    #[test]
    fn each_half_needs_95_percent_and_an_exclusion_must_be_true() {
        assert!(finding(1, None, false).passed);
        assert!(!finding(2, None, false).passed);
        let excused = finding(2, Some("it is dead"), false);
        assert!(excused.passed && excused.text.contains("18 of 20 caught (90.0 % raw)"), "{}", excused.text);
        assert!(!finding(1, Some("it is dead"), true).passed);
    }
}
