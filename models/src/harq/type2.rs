//! The dynamic codebook (TS 38.213 9.1.3.1, 9.1.3.2).

use super::draft::Draft;
use super::record::{Record, Value, filler, tb_choices};
use super::setup::{Setup, runs};
use super::{Dci, Fault, Filler, Place, Rule};

/// A sub-codebook to be counted.
pub(super) struct SubCodebook<'a> {
    group: Option<usize>,
    /// 0 for the first, 1 for the second.
    index: usize,
    members: Vec<(&'a Record, &'a Dci)>,
}

/// A DAI field that closes a sub-codebook, and what to call the positions that only it reveals.
pub(super) type Total = (usize, Filler);

impl<'a> SubCodebook<'a> {
    /// Sub-codebook `index` of these records.
    pub fn new(setup: &Setup, group: Option<usize>, index: usize, records: &[&'a Record]) -> Self {
        let is_second =
            |record: &Record| record.has_cbgs() || setup.is_wide(&setup.cells[record.cell], record.entries());
        let own = records.iter().filter(|record| usize::from(is_second(record)) == index);
        Self { group, index, members: own.filter_map(|&record| Some((record, record.dci.as_ref()?))).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// Adds its positions to `draft`. Without an `outer` total its own DCIs close it.
    pub fn count(
        &self,
        setup: &Setup,
        spatial: bool,
        outer: Option<Total>,
        draft: &mut Draft<'a>,
    ) -> Result<(), Fault> {
        let (modulus, width) = (setup.dai_modulus(), setup.widths(spatial)[self.index]);
        // The smallest count from `least` on that the raw DAI `field` can stand for.
        let next = |least: usize, field: usize| least + (field + 1 + modulus - least % modulus) % modulus;
        let mut values = Vec::new();
        let mut count = 0;
        for (record, dci) in &self.members {
            let positions = setup.positions(record.entries());
            count = next(count + positions, dci.counter_dai.unwrap_or(0));
            values.resize((count - positions) * width, filler(Filler::CounterDaiGap));
            values.extend(dci_values(setup, record, spatial));
            values.resize(count * width, filler(Filler::Padding));
            draft.carried.push(record);
            draft.note(Rule::NonNumericK1, setup.k1(dci).is_none());
        }
        draft.note(Rule::DaiWrap, count > modulus);
        let total = if outer.is_some() { outer } else { self.total_dai(draft)? };
        if let Some((field, why)) = total {
            values.resize(next(count.max(1), field) * width, filler(why));
        }
        let detected: usize = self.members.iter().map(|(record, _)| setup.positions(record.entries())).sum();
        draft.missed_bits += (values.len() / width - detected) % modulus * width;
        for (index, position) in values.chunks(width).enumerate() {
            draft.extend(
                Place::Position { group: self.group, sub_codebook: self.index, index },
                position.iter().copied(),
            );
        }
        Ok(())
    }

    /// The total DAI of the last monitoring occasion.
    fn total_dai(&self, draft: &mut Draft) -> Result<Option<Total>, Fault> {
        let Some((_, last)) = self.members.last() else { return Ok(None) };
        let occasion =
            self.members.iter().rev().take_while(|(_, dci)| (dci.slot, dci.symbol) == (last.slot, last.symbol));
        let mut totals = occasion.filter_map(|(_, dci)| dci.total_dai);
        let Some(total) = totals.next() else { return Ok(None) };
        if totals.any(|other| other != total) {
            return Err(Fault::TotalDai { slot: last.slot });
        }
        draft.note(Rule::TotalDaiBeforeFallback, last.total_dai.is_none());
        Ok(Some((total, Filler::TotalDaiGap)))
    }
}

/// The bits of one DCI, before padding.
fn dci_values(setup: &Setup, record: &Record, spatial: bool) -> Vec<Value> {
    let cell = &setup.cells[record.cell];
    if record.has_cbgs() {
        return record.cbg_values(cell.max_nrof_code_words, cell.max_code_block_groups);
    }
    let entries = record.entries();
    if setup.pdschs_per_position().is_some() {
        let tbs = tb_choices(setup.tb_bits(false), spatial);
        return (0..entries).flat_map(|entry| tbs.iter().map(move |&tb| record.and(entry..entry + 1, tb))).collect();
    }
    let bundles = setup.bundles(cell, entries);
    let of_tb = |tb| {
        let bits = runs(entries, bundles).map(move |run| record.and(run, tb));
        bits.chain(std::iter::repeat(filler(Filler::Padding))).take(bundles)
    };
    tb_choices(cell.max_nrof_code_words, spatial).into_iter().flat_map(of_tb).collect()
}

/// The first sub-codebook, the SPS bits and the second sub-codebook of the records `due`.
pub(super) fn build<'a>(
    setup: &Setup,
    spatial: bool,
    ul_dai: &[usize],
    due: &[&'a Record],
    draft: &mut Draft<'a>,
) -> Result<(), Fault> {
    let has_sps = due.iter().any(|record| record.dci.is_none());
    for index in 0..setup.sub_codebooks() {
        let book = SubCodebook::new(setup, None, index, due);
        let field = ul_dai.get(index).copied();
        let has_bits = !book.is_empty() || (index == 0 && has_sps);
        if field == Some(setup.dai_modulus() - 1) && !has_bits {
            draft.rules.insert(Rule::UlDaiFour);
        } else {
            book.count(setup, spatial, field.map(|field| (field, Filler::UlDaiGap)), draft)?;
        }
        if index == 0 {
            draft.extend_with_sps(due);
        }
    }
    Ok(())
}
