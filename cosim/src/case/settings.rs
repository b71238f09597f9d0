//! What firmware takes from a case in JSON.

use std::collections::BTreeMap;

use nr_error::Error;
use nr_models::grant::Grant;
use nr_models::harq::Config;
use nr_models::rx::Slot;
use nr_models::rx::ports::Build;
use nr_rtl::Core;

use crate::blocks;
use crate::contract::check_block;

/// The `config` of a `harq` case.
pub fn harq_config(json: &str) -> Result<Config, Error> {
    blocks::of_json("config", json.into(), BTreeMap::new())?.parse().map_err(|error| error.under("config").into())
}

/// The `tdata` of the settings word with which `core` receives a transmission of a `grant` case on so many antennas.
pub fn rx_settings(core: &Core, grant: &str, transmission: usize, antennas: usize) -> Result<Vec<u32>, Error> {
    check_block("rx", core)?;
    let plan = blocks::of_json("grant", grant.into(), BTreeMap::new())?.parse::<Grant>()?.plan()?;
    let refused = |reason: &str| Error::Input(format!("transmission {transmission}: {reason}"));
    let found = plan.transmissions.get(transmission);
    let found = found.ok_or_else(|| refused(&format!("the grant has {}, counted from 0", plan.transmissions.len())))?;
    let slot = Slot::new(found.receiver().map_err(refused)?.clone(), antennas)?;
    let build = Build::from_parameters(|name| core.parameter(name))?;
    build.check(&slot)?;
    let word = build.pack_settings(&slot);
    Ok(word.beat(0).split_last().expect("a beat ends with its tlast").1.into())
}
