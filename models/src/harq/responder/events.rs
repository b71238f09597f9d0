//! The words of a packet as the event that they stand for.

use super::{Flaw, get, well_formed};
use crate::harq::check::require;
use crate::harq::ports::{Kind, feedback, pdsch, result, schedule, trigger};
use crate::harq::setup::Setup;
use crate::harq::{Cell, Channel, Dci, Decoded, DecodedTb, Format, PENDING, Sps, Tb, Trigger};

/// The DCI in `body`, and whether it ends its monitoring occasion. The count of the slot's earlier `occasions` stands
/// in for its symbol, which only orders them.
pub(super) fn dci(setup: &Setup, slot: u64, occasions: usize, kind: Kind, body: &[u32]) -> Result<(Dci, bool), Flaw> {
    let &[place, fields, ref pdschs @ ..] = body else { return Err(Flaw::BadPacket) };
    let is_extended = matches!(kind, Kind::ExtendedDci | Kind::ExtendedSps);
    let cell = setup.cells.get(get(schedule::CELL, place)).ok_or(Flaw::BadPacket)?;
    let row = cell.tdra.get(get(schedule::ROW, place)).ok_or(Flaw::BadPacket)?;
    well_formed(get(schedule::PROCESS, place) < cell.nrof_harq_processes)?;
    well_formed(pdschs.len() == get(schedule::HAS_PDSCH, place) * row.len())?;
    // The packer makes a 0 of each absent field that is on the air.
    let given = |field, word| Some(get(field, word)).filter(|&value| value != 0);
    let names_sps = is_extended && get(feedback::NAMES_SPS, fields) == 1;
    let dci = Dci {
        slot,
        symbol: occasions,
        cell: get(schedule::CELL, place),
        format: if get(schedule::FALLBACK, place) == 1 { Format::Fallback } else { Format::NonFallback },
        tdra: get(schedule::ROW, place),
        harq_feedback_timing: get(schedule::TIMING, place),
        pri: get(schedule::PRI, place),
        harq_process: get(schedule::PROCESS, place),
        sps_release: get(schedule::RELEASE, place) == 1,
        sps_config_index: names_sps.then(|| get(feedback::SPS_INDEX, fields)),
        tag: if is_extended { get(feedback::TAG, fields) } else { 0 },
        counter_dai: given(feedback::COUNTER_DAI, fields),
        total_dai: given(feedback::TOTAL_DAI, fields),
        pdsch_group_index: given(feedback::GROUP, fields),
        nfi: given(feedback::NFI, fields),
        nrof_requested_groups: given(feedback::BOTH_GROUPS, fields),
        other_nfi: given(feedback::OTHER_NFI, fields),
        other_total_dai: given(feedback::OTHER_TOTAL_DAI, fields),
        one_shot_request: given(feedback::ONE_SHOT, fields),
        enh_type3_index: given(schedule::INDEX, place),
        pdsch: pdschs.iter().map(|&word| tbs(cell, is_extended, word)).collect::<Result<_, _>>()?,
    };
    Ok((dci, get(schedule::ENDS_OCCASION, place) == 1))
}

/// The SPS PDSCH in `body`, unless it lay on uplink symbols. It has the words of a DCI.
pub(super) fn sps(setup: &Setup, slot: u64, kind: Kind, body: &[u32]) -> Result<Option<Sps>, Flaw> {
    let (Dci { cell, tdra, harq_process, harq_feedback_timing: k1, enh_type3_index, pdsch, .. }, _) =
        dci(setup, slot, 0, kind, body)?;
    let tbs = pdsch.concat();
    require(tbs.len() <= 1 && tbs.iter().all(|tb| tb.cbg.is_none()), "pdsch", "SPS has one TB, with no CBGs")?;
    let sps_config_index = enh_type3_index.unwrap_or(0);
    Ok(tbs.first().map(|tb| Sps { slot, cell, sps_config_index, tdra, harq_process, k1, ack: tb.ack }))
}

fn tbs(cell: &Cell, is_extended: bool, word: u32) -> Result<Vec<Tb>, Flaw> {
    let (count, cbgs) = (get(pdsch::TBS, word), [pdsch::CBGS_0, pdsch::CBGS_1].map(|field| get(field, word)));
    well_formed(count <= cell.max_nrof_code_words && cbgs.iter().all(|&cbgs| cbgs <= cell.max_code_block_groups))?;
    let has_pending = is_extended && get(pdsch::PENDING, word) == 1;
    let tb = |index: usize| {
        let [ack, ndi] = [pdsch::ACK, pdsch::NDI].map(|field| get(field, word) >> index & 1);
        let passed = get([pdsch::CBG_0, pdsch::CBG_1][index], word);
        // Beside a pending TB, one that failed whole has the same bits as a pending one, and the same effect.
        let says_nothing = ack == 0 && passed == 0 && [0, cell.max_code_block_groups].contains(&cbgs[index]);
        match has_pending && says_nothing {
            true => Tb { ack: PENDING, ndi, cbg: None },
            false => Tb { ack, ndi, cbg: bit_string(passed, cbgs[index]) },
        }
    };
    Ok((0..count).map(tb).collect())
}

/// The lowest `count` bits of `mask`, lowest first, if there are any.
pub(super) fn bit_string(mask: usize, count: usize) -> Option<String> {
    (count > 0).then(|| (0..count).map(|bit| if mask >> bit & 1 == 1 { '1' } else { '0' }).collect())
}

/// The result in `word`, unless no PDSCH of the configuration could take it.
pub(super) fn result(setup: &Setup, slot: u64, word: u32) -> Option<Decoded> {
    let (cell, harq_process, count) = (get(result::CELL, word), get(result::PROCESS, word), get(result::TBS, word));
    let serving = setup.cells.get(cell)?;
    let tb = |(index, (passed, cbgs))| DecodedTb {
        ack: get(result::ACK, word) >> index & 1,
        cbg: bit_string(get(passed, word), get(cbgs, word)).filter(|bits| bits.len() <= serving.max_code_block_groups),
    };
    let tbs = [(result::CBG_0, result::CBGS_0), (result::CBG_1, result::CBGS_1)].into_iter().enumerate();
    let fits = harq_process < serving.nrof_harq_processes && (1..=serving.max_nrof_code_words).contains(&count);
    fits.then(|| Decoded { slot, cell, harq_process, tbs: tbs.take(count).map(tb).collect() })
}

pub(super) fn trigger(setup: &Setup, slot: u64, kind: Kind, word: u32) -> Trigger {
    let fields = [trigger::UL_DAI_0, trigger::UL_DAI_1].map(|field| get(field, word));
    Trigger {
        slot,
        ahead: if kind == Kind::Report { 0 } else { get(trigger::AHEAD, word) },
        channel: if get(trigger::PUSCH, word) == 1 { Channel::Pusch } else { Channel::Pucch },
        ul_dai: fields[..get(trigger::HAS_UL_DAI, word) * setup.sub_codebooks()].into(),
    }
}
