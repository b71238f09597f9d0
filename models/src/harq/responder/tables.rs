//! From a table packet back to a configuration that has those tables.

use super::events::bit_string;
use super::{Flaw, get, well_formed};
use crate::ConfigError;
use crate::harq::host::tables::plain_words;
use crate::harq::ports::{Build, Table, cell, entry, k1, row, section, settings, type1_cell, type3_options};
use crate::harq::setup::{Setup, Words};
use crate::harq::{Cell, Codebook, Config, DaiCounting, Type3Subset};
use crate::tdra::TdraEntry;

/// The words that the sections in `body` load.
pub(super) fn load(build: &Build, mut body: &[u32]) -> Result<Words, Flaw> {
    let mut words = Words::new();
    loop {
        let (&header, rest) = body.split_first().ok_or(Flaw::BadPacket)?;
        let table = *Table::ALL.get(get(section::TABLE, header)).ok_or(Flaw::BadPacket)?;
        if table == Table::End {
            let is_loaded = |&table: &Table| words.range((table, 0)..(table, usize::MAX)).next().is_some();
            let mut required = Table::ALL.iter().filter(|table| (Table::Settings..Table::Type1Cell).contains(table));
            return well_formed(rest.is_empty() && required.all(is_loaded)).map(|()| words);
        }
        let (run, rest) = rest.split_at_checked(get(section::LAST_WORD, header) + 1).ok_or(Flaw::BadPacket)?;
        for (address, &word) in (get(section::ADDRESS, header)..).zip(run) {
            well_formed(address < build.addresses(table) && fits(build, table, word))?;
            words.insert((table, address), word);
        }
        body = rest;
    }
}

fn fits(build: &Build, table: Table, word: u32) -> bool {
    match table {
        Table::Settings => get(settings::LAST_CELL, word) < build.cells,
        Table::Cell => get(cell::LAST_PROCESS, word) < build.processes && get(cell::LAST_ROW, word) < build.tdra_rows,
        Table::Type1Cell => get(type1_cell::PERIOD, word) <= build.tdd_period,
        _ => true,
    }
}

/// A set-up for which the host would write `words`. The tables do not name how the DAI counts, so each way is tried.
pub(super) fn setup(words: Words) -> Result<Setup, ConfigError> {
    let standard = config(&words)?;
    let proposed = |counting, n_hbg, m| {
        let mut config = standard.clone();
        config.cells.iter_mut().for_each(|cell| cell.nrof_harq_bundling_groups = 0);
        (config.proposal.dai_counting, config.proposal.n_hbg, config.proposal.m) = (Some(counting), n_hbg, m);
        config
    };
    let bundles = get(row::BUNDLES, word(&words, Table::Row, 0)?);
    let proposals = [(DaiCounting::Alt1a, Some(bundles), None), (DaiCounting::Alt2, None, None)].into_iter();
    let proposals = proposals.chain((2..=8).map(|m| (DaiCounting::Alt3, None, Some(m))));
    let others = proposals.filter_map(|(counting, n_hbg, m)| Setup::new(&proposed(counting, n_hbg, m)).ok());
    let first = Setup::new(&standard);
    let has_these_tables = |setup: &Setup| {
        plain_words(setup).into_iter().all(|(key, word)| words.get(&key).is_none_or(|&loaded| loaded == word))
    };
    let Some(mut setup) = first.iter().cloned().chain(others).find(has_these_tables) else {
        return Err(first.err().unwrap_or(ConfigError::new("tables", "they are not those of any configuration")));
    };
    setup.loaded = Some(words);
    Ok(setup)
}

fn word(words: &Words, table: Table, address: usize) -> Result<u32, ConfigError> {
    let missing = || ConfigError::new("tables", format!("{table:?} has no word at the address {address}"));
    words.get(&(table, address)).copied().ok_or_else(missing)
}

fn config(words: &Words) -> Result<Config, ConfigError> {
    let options = word(words, Table::Settings, 0)?;
    let is_set = |field| get(field, options) == 1;
    let mut config = Config::new(match (is_set(settings::TYPE1), is_set(settings::ENHANCED)) {
        (true, _) => Codebook::SemiStatic,
        (_, true) => Codebook::EnhancedDynamic,
        _ => Codebook::Dynamic,
    });
    config.harq_ack_spatial_bundling_pucch = is_set(settings::BUNDLE_PUCCH);
    config.harq_ack_spatial_bundling_pusch = is_set(settings::BUNDLE_PUSCH);
    config.nfi_total_dai_included = is_set(settings::OTHER_GROUP_FIELDS);
    config.ul_total_dai_included = is_set(settings::UL_DAI_PER_GROUP);
    config.proposal.nnk1_pri_match = is_set(settings::PRI_MATCH);
    config.proposal.other_nfi_update = is_set(settings::OTHER_NFI_UPDATE);
    let cells = (0..=get(settings::LAST_CELL, options)).map(|index| serving(words, index, is_set(settings::TYPE1)));
    config.cells = cells.collect::<Result<_, _>>()?;
    read_k1(words, &mut config);

    let options = word(words, Table::Type3Options, 0)?;
    let subset = |index: usize| {
        let processes = |(number, cell): (usize, &Cell)| {
            let mask = word(words, Table::Type3Processes, 8 * number + index).unwrap_or(0);
            bit_string(mask as usize, cell.nrof_harq_processes)
        };
        let [ndi, cbg] = [type3_options::NDI, type3_options::CBG].map(|field| get(field, options) >> index & 1 == 1);
        Type3Subset { per_cc: None, per_harq: config.cells.iter().enumerate().map(processes).collect(), ndi, cbg }
    };
    let listed = (0..8).take_while(|&index| words.contains_key(&(Table::Type3Processes, index)));
    config.enh_type3_list = listed.map(subset).collect();
    Ok(config)
}

fn read_k1(words: &Words, config: &mut Config) {
    let numeric = |timing: usize, pri: usize| {
        let found = word(words, Table::K1, 8 * timing + pri).ok().filter(|&word| get(k1::NUMERIC, word) == 1);
        found.map(|word| get(k1::SLOTS, word))
    };
    // The timing fields of DCI 1_0 follow the 8 of DCI 1_1.
    config.subcarrier_spacing = match numeric(8, 0) {
        Some(7) => 480,
        Some(13) => 960,
        _ => 30,
    };
    let extended = (0..8).find(|&timing| numeric(timing, 0).is_none() && numeric(timing, 1).is_some());
    config.proposal.extended_k1 = extended.map(|timing| (1..8).map_while(|pri| numeric(timing, pri)).collect());
    // A field that the list lacks looks like the non-numeric K1, unless that is extended.
    let listed = (0..8).take_while(|&timing| extended.is_none() || numeric(timing, 1).is_some());
    let values: Vec<i32> = listed.map(|timing| numeric(timing, 0).map_or(-1, |slots| slots as i32)).collect();
    let has_occasions = words.keys().any(|&(table, _)| table == Table::Distance);
    config.dl_data_to_ul_ack = (!has_occasions || values.iter().any(|&slots| slots >= 0)).then_some(values);
}

fn serving(words: &Words, index: usize, is_type1: bool) -> Result<Cell, ConfigError> {
    let sizes = word(words, Table::Cell, index)?;
    let mut cell = Cell {
        nrof_harq_processes: get(cell::LAST_PROCESS, sizes) + 1,
        max_nrof_code_words: get(cell::TWO_CODE_WORDS, sizes) + 1,
        max_code_block_groups: get(cell::CBGS, sizes),
        tdra: Vec::new(),
        ..Cell::default()
    };
    for address in (64 * index..).take(get(cell::LAST_ROW, sizes) + 1) {
        let shape = word(words, Table::Row, address)?;
        let (entries, bundles) = (get(row::LAST_ENTRY, shape) + 1, get(row::BUNDLES, shape));
        // Only the occasions depend on an entry's length, and those are loaded.
        let place = |word| TdraEntry::new(get(entry::K0, word), get(entry::START, word), 1);
        let row = (8 * address..).take(entries).map(|address| word(words, Table::Entry, address).map(place));
        cell.tdra.push(row.collect::<Result<_, _>>()?);
        match entries > 1 && bundles != entries {
            true if is_type1 => cell.time_domain_harq_bundling_type1 = true,
            true => cell.nrof_harq_bundling_groups = bundles,
            false => {}
        }
    }
    Ok(cell)
}
