//! Plants random faults in a core, and counts how many the default regression catches.

mod faults;

use std::fmt::Write;

use rayon::prelude::*;

use faults::{Fault, Half, Netlist, SELECT};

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
    let netlist = Netlist::of(core.name(), &target.text()?)?;
    let halves = [Half::Control, Half::Data].map(|half| netlist.draw(half, campaign.faults.div_ceil(2), campaign.seed));
    let faults: Vec<Fault> = halves.into_iter().collect::<Result<Vec<_>, _>>()?.concat();
    let batches = Regression::default_batches(core, Regression::default().seed);
    let complaint = |dut: &Dut| {
        batches.iter().find_map(|(jobs, (depth, rng))| Session::on(dut, None, jobs, *depth, rng.clone()).complaint())
    };
    let one_build = |faults: &[Fault]| {
        let builder = Dut::of_verilog(core.name(), netlist.with(faults)?, core.interface());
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

fn score(core: &str, campaign: Campaign, results: &[(&Fault, bool)]) -> Finding {
    let (mut passed, mut text) = (true, format!("seed {}", campaign.seed));
    for half in [Half::Control, Half::Data] {
        let all = results.iter().filter(|(fault, _)| fault.half == half).count();
        let caught = results.iter().filter(|(fault, caught)| fault.half == half && *caught).count();
        let percent = 100.0 * caught as f64 / all.max(1) as f64;
        passed &= percent >= LEAST_PERCENT;
        let _ = write!(text, "; {half}: {caught} of {all} caught ({percent:.1} %)");
    }
    for (fault, _) in results.iter().filter(|(_, caught)| !caught) {
        let _ = write!(text, "\n  survived: {fault}");
    }
    Finding::new(passed, core, text)
}
