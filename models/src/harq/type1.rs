//! The semi-static codebook (TS 38.213 9.1.2).

use std::cmp::Reverse;

use super::draft::Draft;
use super::ports::{self, Table};
use super::record::{Record, Value, filler, tb_choices};
use super::setup::{Setup, Words};
use super::{Fault, Filler, MAX_REPORT_BITS, Place, Rule, Trigger};
use crate::tdra::{SYMBOLS_PER_SLOT, TdraEntry};

/// An occasion for candidate PDSCH receptions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Occasion {
    /// Slots before the report.
    pub distance: usize,
    /// The standard's m: a PDSCH belongs to the first occasion of its slot that it does not start after.
    pub m: usize,
}

/// The slots from `entry` to the report, if the report comes `k1` slots after the last entry of `row`.
pub(super) fn distance(row: &[TdraEntry], entry: &TdraEntry, k1: usize) -> usize {
    k1 + row[row.len() - 1].k0 - entry.k0
}

/// The occasions of a cell for a report in `slot`, in codebook order (9.1.2.1).
pub(super) fn occasions(setup: &Setup, cell: usize, slot: u64) -> Vec<Occasion> {
    if let Some(words) = &setup.loaded {
        return loaded_occasions(words, cell, slot);
    }
    let (tdd, cell) = (&setup.tdd[cell], &setup.cells[cell]);
    let mut candidates = Vec::new();
    for k1 in setup.k1_set() {
        for row in &cell.tdra {
            let placed = row.iter().map(|entry| (distance(row, entry, k1), entry));
            let mut usable =
                placed.filter(|&(distance, entry)| !tdd.touches_uplink(slot as i64 - distance as i64, entry));
            if cell.time_domain_harq_bundling_type1 {
                candidates.extend(usable.next().map(|_| (k1, &row[row.len() - 1])));
            } else {
                candidates.extend(usable);
            }
        }
    }
    candidates.sort_by_key(|&(distance, entry)| (Reverse(distance), entry.last_symbol()));
    let mut occasions: Vec<Occasion> = Vec::new();
    for (distance, entry) in candidates {
        let holds_entry = |open: &Occasion| open.distance == distance && entry.start_symbol <= open.m;
        if !occasions.last().is_some_and(holds_entry) {
            let m = if cell.multi_pdsch_per_slot { entry.last_symbol() } else { SYMBOLS_PER_SLOT - 1 };
            occasions.push(Occasion { distance, m });
        }
    }
    occasions
}

fn loaded_occasions(words: &Words, cell: usize, slot: u64) -> Vec<Occasion> {
    let word = |table, address| [words.get(&(table, address)).copied().unwrap_or(0)];
    let phase = slot % ports::type1_cell::PERIOD.get(&word(Table::Type1Cell, cell)).max(1) as u64;
    let columns = words.range((Table::Distance, 256 * cell)..(Table::Distance, 256 * (cell + 1)));
    let of_slot = |(&(_, address), &column): (&(Table, usize), &u32)| {
        let row = ports::distance::COLUMN.get(&[column]) as usize + phase as usize;
        let ends = ports::occasions::ENDS.get(&word(Table::Occasions, row));
        (0..SYMBOLS_PER_SLOT).filter(move |m| ends >> m & 1 == 1).map(move |m| Occasion { distance: address % 256, m })
    };
    columns.rev().flat_map(of_slot).collect()
}

pub(super) fn build<'a>(
    setup: &Setup,
    trigger: &Trigger,
    due: &[&'a Record],
    draft: &mut Draft<'a>,
) -> Result<(), Fault> {
    let is_lone = |record: &Record| {
        let first_fallback = record.dci.as_ref().is_some_and(|dci| dci.is_fallback() && dci.counter_dai == Some(0));
        first_fallback && (record.is_release() || record.cell == 0)
    };
    let rule = match (trigger.ul_dai.first(), due) {
        (Some(1), _) => return full(setup, trigger, due, draft),
        (_, []) => Rule::NothingDue,
        (_, [record]) if is_lone(record) => {
            draft.extend(Place::Single, [record.and(0..1, None)]);
            draft.carried.push(record);
            Rule::LoneFallback
        }
        _ if due.iter().all(|record| record.dci.is_none()) => {
            draft.extend_with_sps(due);
            Rule::SpsOnly
        }
        (Some(_), _) => Rule::UlDaiZero,
        (None, _) => return full(setup, trigger, due, draft),
    };
    draft.rules.insert(rule);
    Ok(())
}

fn full<'a>(setup: &Setup, trigger: &Trigger, due: &[&'a Record], draft: &mut Draft<'a>) -> Result<(), Fault> {
    let spatial = setup.spatial_bundling(trigger.channel);
    let all: Vec<Vec<Occasion>> = (0..setup.cells.len()).map(|cell| occasions(setup, cell, trigger.slot)).collect();
    let lone_occasion = matches!(&all[..], [only] if only.len() == 1)
        && setup.cells[0].max_code_block_groups > 0
        && matches!(due, [record] if !record.has_cbgs());
    draft.note(Rule::LoneOccasion, lone_occasion);
    let width = |cell: usize| {
        let cell = &setup.cells[cell];
        if lone_occasion { 1 } else { cell.tb_bits(spatial) * cell.max_code_block_groups.max(1) }
    };
    let bits = all.iter().enumerate().map(|(cell, occasions)| occasions.len() * width(cell)).sum();
    if bits > MAX_REPORT_BITS {
        return Err(Fault::TooLong { bits });
    }
    for (cell, occasions) in all.iter().enumerate() {
        let mut filled = vec![None; occasions.len()];
        for record in due.iter().filter(|record| record.cell == cell) {
            for (slot, start, values) in receptions(setup, record, spatial) {
                let holds =
                    |occasion: &Occasion| slot + occasion.distance as u64 == trigger.slot && start <= occasion.m;
                let index = occasions.iter().position(holds).ok_or(Fault::Occasion { cell, slot, shared: false })?;
                if filled[index].replace(values).is_some() {
                    return Err(Fault::Occasion { cell, slot, shared: true });
                }
            }
        }
        for (index, (occasion, values)) in occasions.iter().zip(filled).enumerate() {
            let values = values.unwrap_or_else(|| vec![filler(Filler::EmptyOccasion); width(cell)]);
            let slot = trigger.slot as i64 - occasion.distance as i64;
            draft.extend(Place::Occasion { cell, index, slot }, values.into_iter().take(width(cell)));
        }
        draft.note(Rule::OccasionsInOneSlot, occasions.windows(2).any(|pair| pair[0].distance == pair[1].distance));
    }
    draft.carried.extend(due);
    Ok(())
}

/// The slot, start symbol and bits of everything in a record that fills an occasion.
fn receptions(setup: &Setup, record: &Record, spatial: bool) -> Vec<(u64, usize, Vec<Value>)> {
    let cell = &setup.cells[record.cell];
    let row = &cell.tdra[record.row];
    let values = |entries: std::ops::Range<usize>| match cell.max_code_block_groups {
        0 => tb_choices(cell.max_nrof_code_words, spatial)
            .into_iter()
            .map(|tb| record.and(entries.clone(), tb))
            .collect(),
        cbgs => record.cbg_values(cell.max_nrof_code_words, cbgs),
    };
    if record.is_release() {
        return vec![(record.slot, row[0].start_symbol, values(0..1))];
    }
    if cell.time_domain_harq_bundling_type1 && row.len() > 1 {
        let last = row[row.len() - 1];
        return vec![(record.slot + last.k0 as u64, last.start_symbol, values(0..row.len()))];
    }
    let received = record.pdschs.iter().enumerate().filter_map(|(index, pdsch)| Some((index, pdsch.as_ref()?)));
    received.map(|(index, pdsch)| (pdsch.id.slot, row[index].start_symbol, values(index..index + 1))).collect()
}
