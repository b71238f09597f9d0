//! The one-shot codebook (TS 38.213 9.1.4).

use super::draft::Draft;
use super::processes::{Process, Processes};
use super::record::{Value, and, filler, tb_choices};
use super::setup::{Setup, Type3Scope};
use super::{Filler, Origin, PENDING, Place};

pub(super) fn build(
    setup: &Setup,
    processes: &Processes,
    scope: &Type3Scope,
    slot: u64,
    spatial: bool,
    draft: &mut Draft,
) {
    for (cell, config) in setup.cells.iter().enumerate() {
        let cbgs = if scope.cbg { config.max_code_block_groups } else { 0 };
        let width = cbgs.max(1) + usize::from(scope.ndi);
        for &process in &scope.processes[cell] {
            for tb in tb_choices(config.max_nrof_code_words, spatial && !scope.ndi) {
                let was_sent = |held: &Process| held.reported && held.pdsch.tbs.iter().any(|tb| tb.ack != PENDING);
                let values = match &processes.0[cell][process] {
                    None => vec![filler(Filler::UnusedProcess); width],
                    Some(held) if was_sent(held) && !scope.ndi => vec![filler(Filler::AlreadyReported); width],
                    Some(held) => tb_values(held, slot, tb, cbgs, scope.ndi),
                };
                draft.extend(Place::Process { cell, process }, values);
            }
        }
    }
}

fn tb_values(held: &Process, slot: u64, choice: Option<usize>, cbgs: usize, ndi: bool) -> Vec<Value> {
    let (pdsch, tb) = (&held.pdsch, choice.unwrap_or(0));
    let mut values = if cbgs > 0 { pdsch.cbg_values(tb, cbgs) } else { vec![and([pdsch].into_iter(), choice)] };
    if held.known_from > slot {
        values.fill((false, Origin::Pending { pdsch: pdsch.id }));
    }
    if ndi {
        let origin = Origin::Ndi { pdsch: pdsch.id, tb };
        values.push(pdsch.tbs.get(tb).map_or(filler(Filler::NoSecondTb), |block| (block.ndi == 1, origin)));
    }
    values
}
