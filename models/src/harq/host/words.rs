//! Events as the words of their packets.

use crate::harq::intake::Held;
use crate::harq::ports::{Kind, feedback, head, pdsch, result, schedule, trigger};
use crate::harq::setup::Setup;
use crate::harq::{Channel, Dci, Decoded, PENDING, Sps, Tb, Trigger};
use crate::tdra::MAX_ROW_ENTRIES;
use crate::word::Field;

/// The longest step of the core's slot counter.
pub(super) const MAX_STEP: u64 = (1 << head::SLOT.width) - 1;

pub(in crate::harq) fn word(fields: &[(Field, usize)]) -> u32 {
    let mut word = [0];
    fields.iter().for_each(|&(field, value)| field.put(&mut word, value as i64));
    word[0]
}

pub(super) fn head_word(kind: Kind, slot: u64) -> u32 {
    word(&[(head::KIND, kind as usize), (head::SLOT, (slot & MAX_STEP) as usize)])
}

/// The kind of packet for `dci`: a plain one where that will do, which the cores of every release take.
fn dci_kind(dci: &Dci) -> Kind {
    let is_pending = dci.pdsch.iter().flatten().any(|tb| tb.ack == PENDING);
    if is_pending || dci.sps_config_index.is_some() || dci.tag != 0 { Kind::ExtendedDci } else { Kind::Dci }
}

/// The most words of an event's packet: a DCI's head, schedule, feedback and PDSCHs.
const MOST_WORDS: usize = 3 + MAX_ROW_ENTRIES;

/// The packet of a DCI that waits for the end of its monitoring occasion.
#[derive(Clone, Debug)]
pub(super) struct DciPacket {
    pub slot: u64,
    words: [u32; MOST_WORDS],
    length: usize,
}

impl Held for DciPacket {
    fn new(setup: &Setup, _: Dci, dci: &Dci) -> Self {
        let (mut words, [schedule, feedback]) = ([0; MOST_WORDS], dci_words(dci));
        let pdschs = dci.pdsch.iter().map(|tbs| pdsch_word(tbs, setup.pending_cbgs(dci)));
        let all = [head_word(dci_kind(dci), dci.slot), schedule, feedback].into_iter().chain(pdschs);
        words.iter_mut().zip(all).for_each(|(place, word)| *place = word);
        Self { slot: dci.slot, words, length: 3 + dci.pdsch.len() }
    }
}

impl DciPacket {
    pub fn words(&mut self, ends_occasion: bool) -> &[u32] {
        schedule::ENDS_OCCASION.put(&mut self.words[1..], ends_occasion);
        &self.words[..self.length]
    }
}

fn dci_words(dci: &Dci) -> [u32; 2] {
    let schedule = word(&[
        (schedule::CELL, dci.cell),
        (schedule::ROW, dci.tdra),
        (schedule::TIMING, dci.harq_feedback_timing),
        (schedule::PRI, dci.pri),
        (schedule::PROCESS, dci.harq_process),
        (schedule::INDEX, dci.enh_type3_index.unwrap_or(0)),
        (schedule::FALLBACK, dci.is_fallback().into()),
        (schedule::RELEASE, dci.sps_release.into()),
        (schedule::HAS_PDSCH, (!dci.pdsch.is_empty()).into()),
    ]);
    let optional = [
        (feedback::COUNTER_DAI, dci.counter_dai),
        (feedback::TOTAL_DAI, dci.total_dai),
        (feedback::GROUP, dci.pdsch_group_index),
        (feedback::NFI, dci.nfi),
        (feedback::BOTH_GROUPS, dci.nrof_requested_groups),
        (feedback::OTHER_NFI, dci.other_nfi),
        (feedback::OTHER_TOTAL_DAI, dci.other_total_dai),
        (feedback::ONE_SHOT, dci.one_shot_request),
        (feedback::NAMES_SPS, dci.sps_config_index.and(Some(1))),
        (feedback::SPS_INDEX, dci.sps_config_index),
        (feedback::TAG, Some(dci.tag)),
    ];
    [schedule, word(&optional.map(|(field, value)| (field, value.unwrap_or(0))))]
}

pub(super) fn sps_words(sps: &Sps, is_lost: bool) -> [u32; 4] {
    let kind = if sps.ack == PENDING { Kind::ExtendedSps } else { Kind::Sps };
    let schedule = word(&[
        (schedule::CELL, sps.cell),
        (schedule::ROW, sps.tdra),
        (schedule::TIMING, sps.k1),
        (schedule::PROCESS, sps.harq_process),
        (schedule::INDEX, sps.sps_config_index),
        (schedule::HAS_PDSCH, 1),
        (schedule::ENDS_OCCASION, 1),
    ]);
    [head_word(kind, sps.slot), schedule, 0, if is_lost { 0 } else { pdsch_word(&[Tb::new(sps.ack)], 0) }]
}

/// The number whose bit i is the i-th of `bits`.
pub(super) fn mask(bits: impl DoubleEndedIterator<Item = bool>) -> usize {
    bits.rev().fold(0, |mask, bit| mask << 1 | usize::from(bit))
}

/// The CBGs that passed and their count, for the `cbg` of a TB that may be absent.
fn cbgs(cbg: Option<&Option<String>>) -> (usize, usize) {
    let text = cbg.and_then(Option::as_deref).unwrap_or("");
    (mask(text.chars().map(|bit| bit == '1')), text.len())
}

fn pdsch_word(tbs: &[Tb], pending_cbgs: usize) -> u32 {
    let of_tb = |tb: Option<&Tb>| match tb {
        Some(Tb { ack: PENDING, .. }) => (0, pending_cbgs),
        tb => cbgs(tb.map(|tb| &tb.cbg)),
    };
    let [(passed_0, count_0), (passed_1, count_1)] = [0, 1].map(|tb| of_tb(tbs.get(tb)));
    word(&[
        (pdsch::TBS, tbs.len()),
        (pdsch::ACK, mask(tbs.iter().map(|tb| tb.ack == 1))),
        (pdsch::NDI, mask(tbs.iter().map(|tb| tb.ndi == 1))),
        (pdsch::CBG_0, passed_0),
        (pdsch::CBG_1, passed_1),
        (pdsch::CBGS_0, count_0),
        (pdsch::CBGS_1, count_1),
        (pdsch::PENDING, tbs.iter().any(|tb| tb.ack == PENDING).into()),
    ])
}

pub(super) fn result_word(decoded: &Decoded) -> u32 {
    let [(passed_0, count_0), (passed_1, count_1)] = [0, 1].map(|tb| cbgs(decoded.tbs.get(tb).map(|tb| &tb.cbg)));
    word(&[
        (result::TBS, decoded.tbs.len()),
        (result::ACK, mask(decoded.tbs.iter().map(|tb| tb.ack == 1))),
        (result::CBG_0, passed_0),
        (result::CBG_1, passed_1),
        (result::CBGS_0, count_0),
        (result::CBGS_1, count_1),
        (result::CELL, decoded.cell),
        (result::PROCESS, decoded.harq_process),
    ])
}

pub(super) fn trigger_word(report: &Trigger) -> u32 {
    let field = |index: usize| report.ul_dai.get(index).copied().unwrap_or(0);
    word(&[
        (trigger::PUSCH, (report.channel == Channel::Pusch).into()),
        (trigger::HAS_UL_DAI, (!report.ul_dai.is_empty()).into()),
        (trigger::UL_DAI_0, field(0)),
        (trigger::UL_DAI_1, field(1)),
        (trigger::AHEAD, report.ahead),
    ])
}
