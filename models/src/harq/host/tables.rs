//! Derives the table packet from a configuration.

use std::collections::{BTreeMap, BTreeSet};

use super::Packet;
use super::words::{head_word, mask, word};
use crate::ConfigError;
use crate::harq::ports::{
    Build, Kind, Table, cell, distance, entry, k1, occasions, row, section, settings, type1_cell, type3_options, widths,
};
use crate::harq::setup::{Setup, Words, runs};
use crate::harq::{Cell, Dci, Format, type1};

/// Refuses a configuration that needs more than a generator parameter gives.
fn check_fit(parameter: &str, needed: usize, has: usize) -> Result<(), ConfigError> {
    if needed <= has {
        return Ok(());
    }
    let reason = format!("the configuration needs {needed} and the core has {has}; raise this generator parameter");
    Err(ConfigError::new(parameter, reason))
}

pub(super) fn packet(setup: &Setup, build: &Build) -> Result<Packet, ConfigError> {
    let most = |size: fn(&Cell) -> usize| setup.cells.iter().map(size).max().unwrap_or(0);
    check_fit("cells", setup.cells.len(), build.cells)?;
    check_fit("processes", most(|cell| cell.nrof_harq_processes), build.processes)?;
    check_fit("tdra_rows", most(|cell| cell.tdra.len()), build.tdra_rows)?;
    let mut words = plain_words(setup);
    add_type3(setup, &mut words);
    if setup.is_type1() {
        add_type1(setup, build, &mut words)?;
    }

    let words: Vec<_> = words.into_iter().collect();
    let consecutive = words.chunk_by(|&((table, address), _), &(next, _)| next == (table, address + 1));
    let mut packet = vec![head_word(Kind::Tables, 0)];
    for run in consecutive.flat_map(|run| run.chunks(1 << section::LAST_WORD.width)) {
        let ((table, address), _) = run[0];
        packet.push(word(&[
            (section::TABLE, table as usize),
            (section::ADDRESS, address),
            (section::LAST_WORD, run.len() - 1),
        ]));
        packet.extend(run.iter().map(|&(_, word)| word));
    }
    packet.push(word(&[(section::TABLE, Table::End as usize)]));
    Ok(packet)
}

/// The tables but those of Type-3 and Type-1.
pub(in crate::harq) fn plain_words(setup: &Setup) -> Words {
    let mut words = Words::new();
    add_settings(setup, &mut words);
    add_k1(setup, &mut words);
    (0..setup.cells.len()).for_each(|index| add_cell(setup, index, &mut words));
    words
}

fn add_settings(setup: &Setup, words: &mut Words) {
    let settings = word(&[
        (settings::LAST_CELL, setup.cells.len() - 1),
        (settings::TYPE1, setup.is_type1().into()),
        (settings::ENHANCED, setup.is_enhanced().into()),
        (settings::BUNDLE_PUCCH, setup.harq_ack_spatial_bundling_pucch.into()),
        (settings::BUNDLE_PUSCH, setup.harq_ack_spatial_bundling_pusch.into()),
        (settings::OTHER_GROUP_FIELDS, setup.nfi_total_dai_included.into()),
        (settings::UL_DAI_PER_GROUP, setup.ul_total_dai_included.into()),
        (settings::DAI_MASK, setup.dai_modulus() - 1),
        (settings::PRI_MATCH, setup.proposal.nnk1_pri_match.into()),
        (settings::OTHER_NFI_UPDATE, setup.proposal.other_nfi_update.into()),
        (settings::INTERLEAVE, (setup.pdschs_per_position().is_some() && setup.tb_bits(false) == 2).into()),
    ]);
    let (plain, bundled) = (setup.widths(false), setup.widths(true));
    let widths = word(&[
        (widths::FIRST, plain[0]),
        (widths::FIRST_BUNDLED, bundled[0]),
        (widths::SECOND, plain[1]),
        (widths::SECOND_BUNDLED, bundled[1]),
    ]);
    words.extend([((Table::Settings, 0), settings), ((Table::Widths, 0), widths)]);
}

fn add_k1(setup: &Setup, words: &mut Words) {
    let listed = setup.dl_data_to_ul_ack.as_ref().map_or(0, Vec::len);
    for address in 0..128 {
        let format = if address < 64 { Format::NonFallback } else { Format::Fallback };
        let dci = Dci { format, harq_feedback_timing: address / 8 % 8, pri: address % 8, ..Dci::default() };
        let slots = if dci.is_fallback() || dci.harq_feedback_timing < listed { setup.k1(&dci) } else { None };
        words.insert(
            (Table::K1, address),
            word(&[(k1::SLOTS, slots.unwrap_or(0)), (k1::NUMERIC, slots.is_some().into())]),
        );
    }
}

fn add_cell(setup: &Setup, index: usize, words: &mut Words) {
    let config = &setup.cells[index];
    let cell = word(&[
        (cell::LAST_PROCESS, config.nrof_harq_processes - 1),
        (cell::LAST_ROW, config.tdra.len() - 1),
        (cell::TWO_CODE_WORDS, config.max_nrof_code_words - 1),
        (cell::CBGS, config.max_code_block_groups),
    ]);
    words.insert((Table::Cell, index), cell);
    for (address, entries) in (64 * index..).zip(&config.tdra) {
        let (last, bundles) = (entries.len() - 1, setup.bundles(config, entries.len()));
        let row = word(&[
            (row::LAST_ENTRY, last),
            (row::LAST_K0, entries[last].k0),
            (row::SECOND, setup.is_wide(config, entries.len()).into()),
            (row::BUNDLES, bundles),
            (row::POSITIONS, setup.positions(entries.len())),
        ]);
        words.insert((Table::Row, address), row);
        for (bundle, number) in runs(entries.len(), bundles).enumerate().flat_map(|(b, run)| run.map(move |e| (b, e))) {
            let entry = word(&[
                (entry::K0, entries[number].k0),
                (entry::BUNDLE, if config.time_domain_harq_bundling_type1 { last } else { bundle }),
                (entry::BEFORE_LAST, type1::distance(entries, &entries[number], 0)),
                (entry::START, entries[number].start_symbol),
            ]);
            words.insert((Table::Entry, 8 * address + number), entry);
        }
    }
}

fn add_type3(setup: &Setup, words: &mut Words) {
    let scopes: Vec<_> = (0..setup.enh_type3_list.len().max(1)).map(|index| setup.type3_scope(index)).collect();
    let ndi = mask(scopes.iter().map(|scope| scope.ndi));
    let cbg = mask(scopes.iter().map(|scope| scope.cbg));
    words.insert((Table::Type3Options, 0), word(&[(type3_options::NDI, ndi), (type3_options::CBG, cbg)]));
    for (index, scope) in scopes.iter().enumerate() {
        for (cell, processes) in scope.processes.iter().enumerate() {
            words.insert((Table::Type3Processes, 8 * cell + index), processes.iter().map(|process| 1 << process).sum());
        }
    }
}

/// The occasions of every cell for every report slot of its TDD period. Equal columns are stored once.
fn add_type1(setup: &Setup, build: &Build, words: &mut Words) -> Result<(), ConfigError> {
    check_fit("tdd_period", setup.tdd.iter().map(|tdd| tdd.period()).max().unwrap_or(1), build.tdd_period)?;
    let mut columns: BTreeMap<Vec<u32>, usize> = BTreeMap::new();
    let mut depth = 0;
    let mut pointers = Vec::new();
    for (index, config) in setup.cells.iter().enumerate() {
        let period = setup.tdd[index].period();
        let phases: Vec<_> = (0..period).map(|phase| type1::occasions(setup, index, phase as u64)).collect();
        let mut place = |distance: Option<usize>| {
            let column = phases.iter().map(|occasions| occasions_word(occasions, distance)).collect();
            *columns.entry(column).or_insert_with(|| {
                depth += period;
                depth - period
            })
        };
        pointers.push((index, None, place(None)));
        let entries = config.tdra.iter().flat_map(|row| row.iter().map(move |entry| type1::distance(row, entry, 0)));
        let distances: BTreeSet<usize> = entries.flat_map(|before| setup.k1_set().map(move |k1| k1 + before)).collect();
        pointers.extend(distances.into_iter().map(|distance| (index, Some(distance), place(Some(distance)))));
    }
    check_fit("occasion_words", depth, build.occasion_words)?;
    for (index, slots, column) in pointers {
        let (config, period) = (&setup.cells[index], setup.tdd[index].period());
        let width = config.max_nrof_code_words * config.max_code_block_groups.max(1);
        let cell = [(type1_cell::COLUMN, column), (type1_cell::PERIOD, period), (type1_cell::WIDTH, width)];
        match slots {
            None => words.insert((Table::Type1Cell, index), word(&cell)),
            Some(slots) => words.insert((Table::Distance, 256 * index + slots), word(&[(distance::COLUMN, column)])),
        };
    }
    for (column, start) in columns {
        words.extend((start..).map(|address| (Table::Occasions, address)).zip(column));
    }
    Ok(())
}

/// The occasions at `distance`, or for `None` the word that counts them all.
fn occasions_word(all: &[type1::Occasion], distance: Option<usize>) -> u32 {
    let before = all.iter().take_while(|occasion| Some(occasion.distance) > distance).count();
    let here = all[before..].iter().take_while(|occasion| Some(occasion.distance) == distance);
    // A count that saturates is far beyond 1706 bits either way.
    let before = before.min((1 << occasions::BEFORE.width) - 1);
    word(&[(occasions::BEFORE, before), (occasions::ENDS, here.map(|occasion| 1 << occasion.m).sum())])
}
