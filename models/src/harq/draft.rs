//! A report in the making.

use std::collections::BTreeSet;

use super::record::{Record, Value};
use super::{Bit, Place, Rule};

#[derive(Default)]
pub(super) struct Draft<'a> {
    pub bits: Vec<Bit>,
    pub rules: BTreeSet<Rule>,
    /// The records whose results it holds.
    pub carried: Vec<&'a Record>,
    /// What missed DCIs add to n_HARQ-ACK (9.1.3.1).
    pub missed_bits: usize,
}

impl<'a> Draft<'a> {
    pub fn extend(&mut self, place: Place, values: impl IntoIterator<Item = Value>) {
        self.bits.extend(values.into_iter().map(|(value, origin)| Bit { value, place, origin }));
    }

    pub fn note(&mut self, rule: Rule, applies: bool) {
        if applies {
            self.rules.insert(rule);
        }
    }

    /// Adds a bit for each SPS PDSCH among `due`: by cell, configuration and slot (9.1.2).
    pub fn extend_with_sps(&mut self, due: &[&'a Record]) {
        let mut sps: Vec<&Record> = due.iter().copied().filter(|record| record.dci.is_none()).collect();
        sps.sort_by_key(|record| (record.cell, record.sps_config_index));
        self.extend(Place::Sps, sps.iter().map(|record| record.and(0..1, None)));
        self.carried.extend(sps);
    }
}
