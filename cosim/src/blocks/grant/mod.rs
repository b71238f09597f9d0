//! The `grant` block, which has a model and no hardware.

use nr_files::case_file::CaseFile;
use nr_files::output::File;
use nr_models::ConfigError;
use nr_models::grant::{Grant, Part, Plan, Transmission};
use nr_models::rx::{MAX_LAYERS, Slot};
use serde_json::{Value, json};

use super::computed;
use crate::contract::{Block, Case, Outcome, SavedCase, case_keys};

const NAME: &str = "grant";

pub(super) const BLOCK: Block = Block { name: NAME, load, example, stimulus: None, ports: None, describe_change: None };

fn load(file: &CaseFile) -> Result<Box<dyn Case>, ConfigError> {
    computed::load(file, |grant: Grant| {
        let plan = grant.plan()?;
        let mut keys = case_keys(NAME, &plan);
        let mut files = core_cases(&plan);
        keys["cases"] = files.iter().map(|(name, _)| name.clone()).collect();
        for (number, transmission) in plan.transmissions.iter().enumerate() {
            let name = format!("tx{number}-rx");
            keys["transmissions"][number]["rx"] = match rx_case(&name, transmission) {
                Ok(case) => {
                    files.push(case_file(&name, &case));
                    json!({"case": format!("{name}.json")})
                }
                Err(reason) => json!({"unsupported": reason}),
            };
        }
        files.push(("grid.svg".into(), plan.svg().into_bytes()));
        Ok(Outcome { text: plan.to_string(), files, ..Outcome::new(keys, Vec::new()) })
    })
}

fn example() -> SavedCase {
    let keys = serde_json::from_str(include_str!("example.json")).expect("the example is JSON");
    SavedCase { keys, arrays: Vec::new() }
}

fn case_file(name: &str, keys: &Value) -> File {
    (format!("{name}.json"), format!("{keys:#}\n").into_bytes())
}

/// The keys of an `rx` case, or why the receiver cannot take the transmission.
fn rx_case<'a>(name: &str, transmission: &'a Transmission) -> Result<Value, &'a str> {
    let config = transmission.receiver()?;
    let mut keys = case_keys("rx", config);
    let coded_bits = Slot::new(config.clone(), MAX_LAYERS).expect("the grant checked it").coded_bits();
    // A short repetition may have too few bits to decode alone.
    if let Some(block) = transmission.transport_block().filter(|block| block.size < coded_bits) {
        keys["transport_block"] = json!(block);
    }
    keys["input"] = format!("{name}.input.npy").into();
    Ok(keys)
}

/// A case file for each DM-RS occasion and each PT-RS port of each part. Only their samples are missing.
fn core_cases(plan: &Plan) -> Vec<File> {
    let mut files = Vec::new();
    for (number, transmission) in plan.transmissions.iter().enumerate() {
        for (index, part) in transmission.parts.iter().enumerate() {
            for (name, keys) in part_cases(&format!("tx{number}-part{index}"), part) {
                files.push(case_file(&name, &keys));
            }
        }
    }
    files
}

fn part_cases(prefix: &str, part: &Part) -> Vec<(String, Value)> {
    let dmrs = part.dmrs.iter().enumerate().map(|(index, occasion)| {
        let (name, mut keys) = (format!("{prefix}-dmrs{index}"), case_keys("dmrs", occasion.config()));
        keys["input"] = format!("{name}.input.npy").into();
        (name, keys)
    });
    let deici = part.ptrs.iter().enumerate().map(|(port, ptrs)| {
        let name = format!("{prefix}-deici{port}");
        let keys = json!({
            "block": "deici",
            "about": format!("slot {} symbols {:?}, {} PRB from CRB {}", part.span.slot, ptrs.symbols, part.n_prb, part.start_crb),
            // With fewer than four pilots a tap, a longer filter fits the noise.
            "taps": if ptrs.subcarriers.len() < 12 { 1 } else { 3 },
            "pilot_subcarriers": ptrs.subcarriers,
            "input": format!("{name}.input.npy"),
            "reference": format!("{name}.reference.npy"),
        });
        (name, keys)
    });
    dmrs.chain(deici).collect()
}
