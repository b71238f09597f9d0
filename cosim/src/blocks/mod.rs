//! What the testbench knows about each block. Adding a block adds a folder and a line to [`BLOCKS`].

mod computed;
mod deici;
#[cfg(test)]
mod diagrams;
mod dmrs;
mod draw;
mod grant;
mod harq;
mod link;
mod ptrs;
mod pusch_repetition;
mod rrc;
mod rx;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::Path;

use nr_error::Error;
use nr_files::case_file::CaseFile;
use nr_files::samples::Array;
use nr_files::text::{excerpt, fold};
use nr_models::ConfigError;
use nr_rtl::Core;
use nr_testbench::Job;

use crate::contract::{Block, Case, PortModel, Ports, Stimulus, check_block, smallest_core};

pub(crate) const BLOCKS: &[&Block] = &[
    &dmrs::BLOCK,
    &harq::BLOCK,
    &ptrs::BLOCK,
    &deici::BLOCK,
    &grant::BLOCK,
    &pusch_repetition::BLOCK,
    &link::BLOCK,
    &rx::BLOCK,
];

pub(crate) fn named(name: Option<&str>) -> Result<&'static Block, ConfigError> {
    let folded = name.map(fold);
    BLOCKS.iter().copied().find(|block| Some(fold(block.name)) == folded).ok_or_else(|| {
        let found = name.map_or("this key is required".into(), |name| format!("\"{}\" is unknown", excerpt(name)));
        ConfigError::new("block", format!("{found}; allowed: {}", block_names().join(", ")))
    })
}

/// The names of the blocks that case files can have.
pub fn block_names() -> Vec<&'static str> {
    BLOCKS.iter().map(|block| block.name).collect()
}

/// The files of a runnable case of `block`. The case file, `BLOCK.json`, comes last.
pub fn example(block: &str) -> Result<Vec<nr_files::output::File>, ConfigError> {
    Ok((named(Some(block))?.example)().files(block))
}

pub(crate) fn stimulus(core: &Core) -> &'static Stimulus {
    let block = named(Some(core.block())).ok().and_then(|block| block.stimulus.as_ref());
    block.expect("a block with hardware has stimulus")
}

pub(crate) fn ports(core: &Core) -> &'static Ports {
    named(Some(core.block())).ok().and_then(|block| block.ports.as_ref()).expect("a block with hardware has ports")
}

/// The model of `core` at its ports, as after a reset.
pub fn port_model(core: &Core) -> PortModel {
    PortModel::new(core.interface(), (ports(core).answering)(core))
}

/// Reads a case file, in which keys and values may have the names that RRC gives them.
pub(crate) fn read(path: &Path) -> Result<CaseFile, Error> {
    CaseFile::read(path, &rrc::DIALECT)
}

/// The same for a case in memory, which messages call `name`.
pub(crate) fn of_json(name: &str, json: String, arrays: BTreeMap<String, Array>) -> Result<CaseFile, Error> {
    CaseFile::of_json(name, json, arrays, &rrc::DIALECT)
}

/// The block that `file` is a case of.
pub(crate) fn of(file: &CaseFile) -> Result<&'static Block, ConfigError> {
    file.block().and_then(|name| named(name.as_deref())).map_err(|error| file.located(error))
}

/// Validates `file` as a case of its block.
pub(crate) fn load(file: &CaseFile) -> Result<Box<dyn Case>, ConfigError> {
    (of(file)?.load)(file).map_err(|error| file.located(error))
}

/// The beats of the case in `file` on `core`, or else on its block's smallest.
pub(crate) fn job(file: &CaseFile, core: Option<Core>) -> Result<(Core, Job), ConfigError> {
    let (block, case) = (of(file)?.name, load(file)?);
    let hardware = case.hardware().ok_or_else(|| ConfigError::new("block", format!("{block} has no hardware")))?;
    case.model().map_err(|error| file.located(error))?;
    let core = core.unwrap_or_else(|| smallest_core(block));
    check_block(block, &core)?;
    let job = hardware.job(&core)?;
    Ok((core, job))
}
