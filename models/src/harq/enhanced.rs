//! The dynamic codebook with two PDSCH groups (TS 38.213 9.1.3.3).

use std::collections::BTreeMap;

use super::draft::Draft;
use super::record::{Due, Record};
use super::setup::Setup;
use super::type2::{self, SubCodebook};
use super::{Fault, Filler, MAX_RECORDS, Rule, Trigger};

impl Record {
    /// The NFI that its own fields give for `group`.
    fn given_nfi(&self, group: usize) -> Option<usize> {
        let dci = self.dci.as_ref().filter(|dci| !dci.is_bare_trigger())?;
        if dci.group() == group { dci.nfi } else { dci.other_nfi }
    }

    /// The NFI with which it acts on the content of `group`, if it does.
    fn acting_nfi(&self, group: usize) -> Option<usize> {
        self.given_nfi(group).or(self.borrowed_nfi).filter(|_| self.in_group[group])
    }

    fn belongs_to(&self, group: usize) -> bool {
        self.dci.as_ref().is_some_and(|dci| dci.group() == group)
    }
}

/// The last slot before `slot` in which a DCI of group 0 is due, or one that requests both groups: a PUCCH occasion of
/// group 0, whether or not the UE sent it.
pub(super) fn last_occasion(records: &[Record], slot: u64) -> Option<u64> {
    let occasion = |record: &Record| {
        let dci = record.dci.as_ref().filter(|dci| !dci.is_bare_trigger())?;
        let Due::At(due) = record.due else { return None };
        (due < slot && (dci.group() == 0 || dci.asks_for_both_groups())).then_some(due)
    };
    records.iter().filter_map(occasion).max()
}

/// Gives each DCI 1_0 that is due in `slot` or later the NFI of the last DCI that shares its due slot and has one.
/// Those due earlier keep theirs, since the lender may be gone.
pub(super) fn lend_nfi(records: &mut [Record], slot: u64) {
    let open = |record: &Record| match record.due {
        Due::At(due) if due >= slot => Some(due),
        _ => None,
    };
    let given: BTreeMap<u64, usize> =
        records.iter().filter_map(|record| open(record).zip(record.given_nfi(0))).collect();
    for record in records.iter_mut().filter(|record| record.is_fallback()) {
        if let Some(due) = open(record) {
            record.borrowed_nfi = given.get(&due).copied();
        }
    }
}

/// Takes out of each group what can no longer reach a report from `slot` on.
///
/// Only records whose due slot has passed decide this, since they are in every later walk: a toggle between two of
/// them hides all that came before.
pub(super) fn retire(records: &mut [Record], slot: u64) {
    for group in 0..2 {
        let (mut latest, mut hidden, mut members) = (None, false, 0);
        for record in records.iter_mut().rev() {
            if record.is_due_before(slot) {
                let nfi = record.acting_nfi(group);
                hidden |= nfi.zip(latest).is_some_and(|(nfi, latest)| nfi != latest);
                // Another group's DCI brings no bits, so a later record with the same NFI replaces it.
                record.in_group[group] = nfi.is_some() && (record.belongs_to(group) || latest.is_none());
                latest = latest.or(nfi);
                members += usize::from(record.in_group[group]);
            }
            // A content this long is refused whatever precedes it, so a group that never toggles stays bounded.
            record.in_group[group] &= !hidden && members <= MAX_RECORDS;
        }
    }
}

/// The DCIs of `group` since its NFI last changed, among those due by `slot`, and that NFI.
fn content(records: &[Record], group: usize, slot: u64) -> (Vec<&Record>, Option<usize>) {
    let (mut content, mut h) = (Vec::new(), None);
    for record in records.iter().filter(|record| record.is_due_before(slot + 1)) {
        let Some(nfi) = record.acting_nfi(group) else { continue };
        if h.replace(nfi) != Some(nfi) {
            content.clear();
        }
        if record.belongs_to(group) {
            content.push(record);
        }
    }
    (content, h)
}

/// The UL DAI fields that serve `group`, when `lowest` is the lowest group in the report.
fn ul_dai(setup: &Setup, trigger: &Trigger, group: usize, lowest: usize) -> Vec<usize> {
    let share = |&field: &usize| match group {
        0 if setup.ul_total_dai_included => Some(field >> 2),
        _ if setup.ul_total_dai_included => Some(field & 3),
        _ => (group == lowest).then_some(field),
    };
    trigger.ul_dai.iter().filter_map(share).collect()
}

/// `last_pucch` is the slot of group 0's last occasion before this one.
pub(super) fn build<'a>(
    setup: &Setup,
    trigger: &Trigger,
    records: &'a [Record],
    due: &[&'a Record],
    last_pucch: Option<u64>,
    draft: &mut Draft<'a>,
) -> Result<(), Fault> {
    let spatial = setup.spatial_bundling(trigger.channel);
    let has_fallback = due.iter().any(|record| record.is_fallback());
    let last_nfi = due.iter().filter(|record| record.given_nfi(0).is_some()).map(|record| record.slot).max();
    if has_fallback && last_nfi <= last_pucch {
        draft.rules.insert(Rule::FallbackOnly);
        draft.note(Rule::NfiBeforeLastPucch, last_nfi.is_some());
        let plain: Vec<&Record> =
            due.iter().copied().filter(|record| record.is_fallback() || record.dci.is_none()).collect();
        return type2::build(setup, spatial, &ul_dai(setup, trigger, 0, 0), &plain, draft);
    }
    let mut latest_first = due.iter().rev().filter_map(|record| record.dci.as_ref());
    let fallback_follows = latest_first.clone().next().is_some_and(|dci| dci.is_fallback());
    let last = latest_first.find(|dci| !dci.is_fallback());
    let included = [0, 1].map(|group| last.is_some_and(|dci| dci.group() == group || dci.asks_for_both_groups()));
    draft.note(Rule::BothGroups, included == [true; 2]);
    for group in 0..2 {
        let (mut members, h) = if included[group] { content(records, group, trigger.slot) } else { (Vec::new(), None) };
        let mut other_total = None;
        let from_other_group = last.filter(|dci| included[group] && dci.group() != group);
        if let Some(dci) = from_other_group.filter(|dci| dci.other_nfi.is_some()) {
            if dci.other_nfi != h {
                draft.note(Rule::OtherNfiDiffers, !members.is_empty());
                members.clear();
            }
            let cancelled = dci.group() == 1 && fallback_follows;
            draft.note(Rule::OtherTotalDaiCancelled, cancelled);
            other_total = dci.other_total_dai.filter(|_| !cancelled).map(|field| (field, Filler::OtherTotalDaiGap));
        }
        draft.note(Rule::BorrowedNfi, members.iter().any(|record| record.is_fallback()));
        draft.note(Rule::Retransmission, members.iter().any(|record| record.is_due_before(trigger.slot)));
        let fields = ul_dai(setup, trigger, group, usize::from(included == [false, true]));
        let requested_but_empty = included[group] && members.is_empty();
        for index in 0..setup.sub_codebooks() {
            let book = SubCodebook::new(setup, Some(group), index, &members);
            let field = fields.get(index).copied();
            if field == Some(3) && book.is_empty() && !requested_but_empty {
                draft.rules.insert(Rule::UlDaiFour);
                continue;
            }
            draft.note(Rule::UnrequestedGroup, !included[group] && field.is_some());
            book.count(setup, spatial, field.map(|field| (field, Filler::UlDaiGap)).or(other_total), draft)?;
        }
    }
    draft.extend_with_sps(due);
    Ok(())
}
