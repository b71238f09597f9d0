//! One case at full rate: `nrcosim run`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nr_error::Error;
use nr_files::case_file::CaseFile;
use nr_files::output::{File, same_file};
use nr_files::run_folder;
use nr_files::samples::Array;
use nr_models::ConfigError;
use nr_rtl::Core;
use nr_testbench::{Job, Simulation, Trace, Traffic, WAITING_SINKS};
use serde_json::{Map, json};

use crate::contract::{
    Engine, HardwareCase, Outcome, RunOptions, RunReport, check_block, first_core, judge, smallest_core,
};
use crate::{Target, blocks};

/// Runs the case file `path`. A case that is refused writes nothing, but an earlier verdict in the folder is gone.
pub fn run(path: &Path, options: &RunOptions) -> Result<RunReport, Error> {
    options.out.iter().try_for_each(|out| run_folder::start(out, &[run_folder::RESULT]))?;
    run_file(&blocks::read(path)?, options)
}

/// Runs a case in JSON. Each of `arrays` stands for the file of its name.
pub fn run_json(json: String, arrays: BTreeMap<String, Array>, options: &RunOptions) -> Result<RunReport, Error> {
    run_file(&blocks::of_json("case", json, arrays)?, options)
}

fn run_file(file: &CaseFile, options: &RunOptions) -> Result<RunReport, Error> {
    let path = file.path();
    let refused = |error: ConfigError| Error::in_file(path, error);
    let case = blocks::load(file).map_err(refused)?;
    let mut report = RunReport { notes: file.take_warnings(), ..RunReport::default() };
    let block = blocks::of(file).map_err(refused)?.name;
    let explanation = match options.explain.then(|| case.explain()) {
        Some(None) => return Err(Error::in_file(path, format!("--explain: the block {block} has no explanation"))),
        text => text.flatten(),
    };

    let mut files = Vec::new();
    let (model, plan) = match case.long() {
        Some(case) => (case.run(path, options, &mut report)?, None),
        None => (
            case.model().map_err(|error| refused(file.located(error)))?,
            plan(block, case.hardware(), options, &mut report.notes).map_err(refused)?,
        ),
    };
    report.outcome = match plan {
        Some((case, target, job)) => {
            let job = job.named(path.display().to_string());
            let (trace, later) = simulate(&target, job, options, &mut files, &mut report.notes)?;
            let compared = (options.engine != Some(Engine::Rtl)).then_some(&model);
            let (outcome, failure) = judge(case, &target.core, &trace, compared);
            report.compared = compared.is_some() && trace.compared > 0;
            if let Some(failure) = failure.or(later) {
                let replay = format!("\n  replay: {} --waves", target.command(&["run", &path.display().to_string()]));
                let replay = if path.is_file() { replay } else { String::new() };
                report.failures.push(format!("{}: {failure}{replay}", target.core.name()));
            }
            report.rtl = Some((target.core.name().into(), trace.cycles));
            outcome
        }
        None => Some(model),
    };

    let mut extra = Map::new();
    extra.extend(report.rtl.iter().map(|(core, cycles)| ("rtl".into(), json!({"core": core, "cycles": cycles}))));
    if let Some(outcome) = &report.outcome {
        let differences = match file.expected_refusal() {
            Some(word) => vec![format!("expected a refusal with {word:?}, but the case is valid")],
            None => case.check(outcome),
        };
        report.failures.extend(differences.iter().map(|difference| format!("{}: {difference}", path.display())));
        report.text = explanation.unwrap_or_else(|| outcome.text.clone());
        report.compared |= case.has_expectation();
    }
    if let Some(out) = &options.out {
        let no_outcome = Outcome::new(json!({"block": block}), Vec::new());
        files.extend(report.outcome.as_ref().unwrap_or(&no_outcome).to_files(report.failures.is_empty(), extra));
        save(out, &files, &file.inputs())?;
    }
    Ok(report)
}

/// The core that runs the case file `path` unless another is chosen, if its block has hardware.
pub fn default_core(path: &Path) -> Result<Option<Core>, Error> {
    Ok(first_core(blocks::of(&blocks::read(path)?).map_err(|error| Error::in_file(path, error))?.name))
}

/// Makes `files` the only run in the folder `out`.
fn save(out: &Path, files: &[File], inputs: &[PathBuf]) -> Result<(), Error> {
    // A result that replaced `expected` would make the next run pass.
    let mut outputs = files.iter().map(|(name, _)| out.join(name));
    if let Some(read) = outputs.find(|output| inputs.iter().any(|input| same_file(input, output))) {
        let reason = "the case reads this file, and a result would replace it; choose another --out";
        return Err(Error::in_file(&read, reason));
    }
    run_folder::write(out, files)?;
    run_folder::sweep(out, inputs)
}

/// The core and job to simulate, or `None` to run the model alone.
fn plan<'a>(
    block: &str,
    case: Option<&'a dyn HardwareCase>,
    options: &RunOptions,
    notes: &mut Vec<String>,
) -> Result<Option<(&'a dyn HardwareCase, Target, Job)>, ConfigError> {
    if let Some(target) = &options.target {
        check_block(block, &target.core)?;
    }
    match (case, options.engine) {
        (_, Some(Engine::Model)) | (None, None) => {}
        (Some(case), _) => {
            let target = options.target.clone().unwrap_or_else(|| smallest_core(block).into());
            let job = case.job(&target.core)?;
            return Ok(Some((case, target, job)));
        }
        (None, Some(Engine::Both)) => notes.push(format!("only the model ran: {block} has no hardware")),
        (None, Some(Engine::Rtl)) => {
            return Err(ConfigError::new("block", format!("{block} has no hardware; use --engine model")));
        }
    }
    if options.waves || options.target.as_ref().is_some_and(|target| target.verilog.is_some()) {
        notes.push("no Verilog ran, so --verilog and --waves had no effect".into());
    }
    Ok(None)
}

/// The record of `job` at full rate, and what the rules of AXI4-Stream and the design's own checks found after it.
fn simulate(
    target: &Target,
    job: Job,
    options: &RunOptions,
    files: &mut Vec<File>,
    notes: &mut Vec<String>,
) -> Result<(Trace, Option<String>), Error> {
    let (dut, note) = target.dut_with(options.waves, &|| options.say_building(&target.core))?;
    notes.extend(note);
    let jobs = [job];
    let run = |waves: Option<&Path>| {
        let mut simulation = Simulation::with_waves(&dut, 1, waves);
        let trace = simulation.run(&jobs, Traffic::default().recorded());
        if trace.breakdown.is_some() {
            return (trace, None);
        }
        // The values are judged in the first run; a recorded one goes on after a mismatch.
        let waited = simulation.run(&jobs, Traffic::default().recorded().with_waiting_sinks());
        let failure = if trace.failure.is_none() { waited.failure } else { waited.breakdown };
        let failure = failure.map(|failure| format!("{failure} ({WAITING_SINKS})"));
        (trace, failure.or_else(|| simulation.finish().map(|failure| failure.to_string())))
    };
    if !dut.has_waves {
        return Ok(run(None));
    }
    let (found, fst) = nr_testbench::tool::through_file(|path| run(Some(path)))?;
    files.push(("waves.fst".into(), fst));
    Ok(found)
}
