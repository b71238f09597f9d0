//! A HARQ event as C has it.
#![allow(missing_docs, reason = "a field with no comment is the key of that name in a case")]

use std::mem::take;

use nr_models::ConfigError;
use nr_models::harq::{Channel, Dci, Decoded, DecodedTb, Event, Format, PENDING, Sps, Tb, Trigger};

/// The types of an event.
pub const NRCOSIM_DCI: u8 = 1;
pub const NRCOSIM_SPS: u8 = 2;
pub const NRCOSIM_RESULT: u8 = 3;
pub const NRCOSIM_REPORT: u8 = 4;
pub const NRCOSIM_QUERY: u8 = 5;

/// The `ack` of a TB whose result is to come.
pub const NRCOSIM_PENDING: u8 = 2;

#[repr(C)]
pub struct NrcosimTb {
    /// 0, 1 or NRCOSIM_PENDING.
    pub ack: u8,
    pub ndi: u8,
    /// The number of its CBGs; 0 if it has none, or is pending.
    pub cbgs: u8,
    /// Bit g: CBG g has passed.
    pub cbg: u8,
}

#[repr(C)]
pub struct NrcosimPdsch {
    /// 1 or 2; 0 for an entry that touches an uplink symbol.
    pub tbs: u8,
    pub tb: [NrcosimTb; 2],
}

/// Start from zeros. A field has the meaning of its key in a `harq` case, and a DCI field that is not on the air is 0.
#[repr(C)]
pub struct NrcosimEvent {
    pub slot: u64,
    /// NRCOSIM_DCI, NRCOSIM_SPS, NRCOSIM_RESULT, NRCOSIM_REPORT or NRCOSIM_QUERY.
    pub kind: u8,
    pub cell: u8,
    pub harq_process: u8,
    pub tdra: u8,
    pub symbol: u8,
    /// The DCI has format 1_0.
    pub fallback: u8,
    pub harq_feedback_timing: u8,
    pub pri: u8,
    pub tag: u16,
    pub counter_dai: u8,
    pub total_dai: u8,
    pub pdsch_group_index: u8,
    pub nfi: u8,
    pub nrof_requested_groups: u8,
    pub other_nfi: u8,
    pub other_total_dai: u8,
    pub one_shot_request: u8,
    pub enh_type3_index: u8,
    /// The DCI releases the configuration `sps_config_index`.
    pub sps_release: u8,
    pub sps_config_index: u8,
    pub k1: u8,
    /// The entries of `pdsch` in a DCI. A result has its TBs in the first, and an SPS PDSCH its `ack`.
    pub pdschs: u8,
    pub pdsch: [NrcosimPdsch; 8],
    pub ahead: u8,
    /// The report goes on PUSCH.
    pub pusch: u8,
    /// The entries of `ul_dai`.
    pub ul_dais: u8,
    pub ul_dai: [u8; 2],
}

/// The lists and strings of the largest event, which are lent out so that none is allocated.
pub(crate) struct Spares {
    pdschs: Vec<Vec<Tb>>,
    tbs: Vec<Vec<Tb>>,
    cbgs: Vec<String>,
    decoded: Vec<DecodedTb>,
    ul_dai: Vec<usize>,
}

impl NrcosimEvent {
    fn check_counts(&self) -> Result<(), ConfigError> {
        ConfigError::check_range("kind", self.kind, NRCOSIM_DCI..=NRCOSIM_QUERY)?;
        ConfigError::check_range("pdschs", self.pdschs, 0..=8)?;
        ConfigError::check_range("ul_dais", self.ul_dais, 0..=2)?;
        self.pdsch.iter().try_for_each(|pdsch| {
            ConfigError::check_range("pdsch.tbs", pdsch.tbs, 0..=2)?;
            pdsch.tb.iter().try_for_each(|tb| ConfigError::check_range("pdsch.tb.cbgs", tb.cbgs, 0..=8))
        })
    }
}

impl NrcosimTb {
    fn ack(&self) -> usize {
        if self.ack == NRCOSIM_PENDING { PENDING } else { self.ack.into() }
    }
}

impl NrcosimPdsch {
    fn received(&self) -> &[NrcosimTb] {
        &self.tb[..self.tbs.into()]
    }
}

impl Spares {
    pub(crate) fn new() -> Self {
        Self {
            pdschs: Vec::with_capacity(8),
            tbs: (0..8).map(|_| Vec::with_capacity(2)).collect(),
            cbgs: (0..16).map(|_| String::with_capacity(8)).collect(),
            decoded: Vec::with_capacity(2),
            ul_dai: Vec::with_capacity(2),
        }
    }

    pub(crate) fn event(&mut self, given: &NrcosimEvent) -> Result<Event, ConfigError> {
        given.check_counts()?;
        let (slot, cell, process) = (given.slot, given.cell.into(), given.harq_process.into());
        Ok(match given.kind {
            NRCOSIM_DCI => Event::Dci(self.dci(given)),
            NRCOSIM_SPS => {
                let mut sps = Sps::default();
                (sps.slot, sps.cell, sps.harq_process, sps.tdra) = (slot, cell, process, given.tdra.into());
                (sps.sps_config_index, sps.k1) = (given.sps_config_index.into(), given.k1.into());
                sps.ack = given.pdsch[0].tb[0].ack();
                Event::Sps(sps)
            }
            NRCOSIM_RESULT => {
                let mut result = Decoded::default();
                (result.slot, result.cell, result.harq_process) = (slot, cell, process);
                result.tbs = take(&mut self.decoded);
                result.tbs.extend(given.pdsch[0].received().iter().map(|tb| DecodedTb::from(self.tb(tb))));
                Event::Result(result)
            }
            kind => {
                let mut trigger = Trigger::default();
                (trigger.slot, trigger.ahead) = (slot, given.ahead.into());
                trigger.channel = if given.pusch != 0 { Channel::Pusch } else { Channel::Pucch };
                trigger.ul_dai = take(&mut self.ul_dai);
                trigger.ul_dai.extend(given.ul_dai[..given.ul_dais.into()].iter().map(|&field| usize::from(field)));
                if kind == NRCOSIM_REPORT { Event::Report(trigger) } else { Event::Query(trigger) }
            }
        })
    }

    fn dci(&mut self, given: &NrcosimEvent) -> Dci {
        // The host makes a 0 of each absent field that is on the air.
        let optional = |field: u8| (field != 0).then_some(field.into());
        let mut dci = Dci::default();
        dci.slot = given.slot;
        dci.symbol = given.symbol.into();
        dci.cell = given.cell.into();
        dci.format = if given.fallback != 0 { Format::Fallback } else { Format::NonFallback };
        dci.tdra = given.tdra.into();
        dci.harq_feedback_timing = given.harq_feedback_timing.into();
        dci.pri = given.pri.into();
        dci.harq_process = given.harq_process.into();
        dci.sps_release = given.sps_release != 0;
        dci.sps_config_index = dci.sps_release.then_some(given.sps_config_index.into());
        dci.tag = given.tag.into();
        dci.counter_dai = optional(given.counter_dai);
        dci.total_dai = optional(given.total_dai);
        dci.pdsch_group_index = optional(given.pdsch_group_index);
        dci.nfi = optional(given.nfi);
        dci.nrof_requested_groups = optional(given.nrof_requested_groups);
        dci.other_nfi = optional(given.other_nfi);
        dci.other_total_dai = optional(given.other_total_dai);
        dci.one_shot_request = optional(given.one_shot_request);
        dci.enh_type3_index = optional(given.enh_type3_index);
        dci.pdsch = take(&mut self.pdschs);
        for pdsch in &given.pdsch[..given.pdschs.into()] {
            let mut tbs = self.tbs.pop().unwrap_or_default();
            tbs.extend(pdsch.received().iter().map(|tb| self.tb(tb)));
            dci.pdsch.push(tbs);
        }
        dci
    }

    fn tb(&mut self, given: &NrcosimTb) -> Tb {
        let mut tb = Tb::new(given.ack());
        tb.ndi = given.ndi.into();
        if given.cbgs > 0 {
            let bits = tb.cbg.insert(self.cbgs.pop().unwrap_or_default());
            bits.clear();
            bits.extend((0..given.cbgs).map(|group| if given.cbg >> group & 1 == 1 { '1' } else { '0' }));
        }
        tb
    }

    /// Keeps what `event` was lent.
    pub(crate) fn take_back(&mut self, event: Event) {
        match event {
            Event::Dci(mut dci) => {
                for mut tbs in dci.pdsch.drain(..) {
                    self.cbgs.extend(tbs.drain(..).filter_map(|tb| tb.cbg));
                    self.tbs.push(tbs);
                }
                self.pdschs = dci.pdsch;
            }
            Event::Result(mut result) => {
                self.cbgs.extend(result.tbs.drain(..).filter_map(|tb| tb.cbg));
                self.decoded = result.tbs;
            }
            Event::Report(mut trigger) | Event::Query(mut trigger) => {
                trigger.ul_dai.clear();
                self.ul_dai = trigger.ul_dai;
            }
            _ => {}
        }
    }
}

#[test]
fn every_field_reaches_the_key_of_its_name() {
    use serde_json::json;
    let tb = |ack, ndi, cbgs| NrcosimTb { ack, ndi, cbgs, cbg: 0b0110_0001 };
    #[rustfmt::skip]
    let given = |kind| NrcosimEvent {
        slot: 1, kind, cell: 2, harq_process: 3, tdra: 4, symbol: 5, fallback: 1, harq_feedback_timing: 6, pri: 7,
        tag: 8, counter_dai: 9, total_dai: 10, pdsch_group_index: 11, nfi: 12, nrof_requested_groups: 13, other_nfi: 14,
        other_total_dai: 15, one_shot_request: 16, enh_type3_index: 17, sps_release: 1, sps_config_index: 18, k1: 19,
        pdschs: 2, ahead: 20, pusch: 1, ul_dais: 2, ul_dai: [21, 22],
        pdsch: [2, 0, 1, 1, 1, 1, 1, 1].map(|tbs| NrcosimPdsch { tbs, tb: [tb(1, 0, 7), tb(NRCOSIM_PENDING, 1, 0)] }),
    };
    let wanted = json!([
        {"type": "dci", "slot": 1, "cell": 2, "harq_process": 3, "tdra": 4, "symbol": 5, "format": "1_0",
         "harq_feedback_timing": 6, "pri": 7, "tag": 8, "counter_dai": 9, "total_dai": 10, "pdsch_group_index": 11,
         "nfi": 12, "nrof_requested_groups": 13, "other_nfi": 14, "other_total_dai": 15, "one_shot_request": 16,
         "enh_type3_index": 17, "sps_release": true, "sps_config_index": 18,
         "pdsch": [[{"ack": 1, "cbg": "1000011"}, {"ndi": 1}], []]},
        {"type": "sps", "slot": 1, "cell": 2, "harq_process": 3, "tdra": 4, "sps_config_index": 18, "k1": 19, "ack": 1},
        {"type": "result", "slot": 1, "cell": 2, "harq_process": 3, "tbs": [{"ack": 1, "cbg": "1000011"}, {"ack": PENDING}]},
        {"type": "report", "slot": 1, "ahead": 20, "channel": "pusch", "ul_dai": [21, 22]},
        {"type": "query", "slot": 1, "ahead": 20, "channel": "pusch", "ul_dai": [21, 22]},
    ]);
    let mut spares = Spares::new();
    for kind in (NRCOSIM_DCI..=NRCOSIM_QUERY).cycle().take(10) {
        let event = spares.event(&given(kind)).unwrap();
        assert_eq!(json!(event), wanted[usize::from(kind) - 1]);
        spares.take_back(event);
    }
}
