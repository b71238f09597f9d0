//! What firmware needs in order to send a report.

use std::fmt::{self, Display};

use serde::Serialize;

use super::draft::Draft;
use super::record::Record;
use super::setup::Setup;

/// The longest report whose power depends on n_HARQ-ACK (TS 38.213 7.2.1).
pub(super) const MOST_BITS_FOR_POWER: usize = 11;

/// The answer to an [`Event::Query`](super::Event::Query).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Forecast {
    /// A DCI or an SPS PDSCH is due in the report's slot.
    pub due: bool,
    /// The number of bits, O_ACK.
    pub size: usize,
    /// The DCI that chooses the PUCCH resource (9.2.3), unless only SPS PDSCHs are reported.
    pub last_dci: Option<LastDci>,
    /// n_HARQ-ACK of 7.2.1, for a report of up to 11 bits.
    pub n_harq_ack: Option<usize>,
}

/// The last DCI that is due and has its HARQ-ACK in the report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LastDci {
    /// Its PUCCH resource indicator.
    pub pri: usize,
    /// The tag that it came with.
    pub tag: usize,
}

impl Forecast {
    /// Of the finished `draft` for the records `due`.
    pub(super) fn new(setup: &Setup, due: &[&Record], draft: &Draft, type3: bool, spatial: bool) -> Self {
        let is_reported = |record: &Record| type3 || draft.carried.iter().any(|other| other.serial == record.serial);
        let last_dci = due.iter().rev().find_map(|record| record.dci.as_ref().filter(|_| is_reported(record)));
        let size = draft.bits.len();
        let received = || draft.carried.iter().map(|record| record.received_bits(setup, spatial)).sum::<usize>();
        Self {
            due: !due.is_empty(),
            size,
            last_dci: last_dci.map(|dci| LastDci { pri: dci.pri, tag: dci.tag }),
            n_harq_ack: (size <= MOST_BITS_FOR_POWER)
                .then(|| if type3 { size } else { received() + draft.missed_bits }),
        }
    }
}

impl Display for Forecast {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} is due, O = {}", if self.due { "feedback" } else { "nothing" }, self.size)?;
        self.last_dci.map_or(Ok(()), |LastDci { pri, tag }| write!(f, ", PRI {pri} of the DCI with tag {tag}"))?;
        self.n_harq_ack.map_or(Ok(()), |n| write!(f, ", n_HARQ-ACK = {n}"))
    }
}
