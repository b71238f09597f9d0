//! A packet of `m_axis`.

use bitvec::vec::BitVec;

use crate::harq::host::words::word;
use crate::harq::ports::{forecast, status};
use crate::harq::{Event, Fault, Forecast, Refusal, Report, Rule};
use crate::word::Beats;

/// What a core sends for a report, a query or a bad packet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The `tdata` of each beat.
    pub words: Vec<u32>,
    /// The [`status`] word, which is on all of them.
    pub tuser: u32,
}

impl Answer {
    pub(super) fn flagged(tuser: u32) -> Self {
        Self { words: vec![0], tuser }
    }

    /// That to `event`, if it gets one, from what a [`Packer`](crate::harq::Packer) made of it.
    pub fn to(event: &Event, taken: &Result<Option<Report>, Refusal>) -> Option<Self> {
        let flag = match taken {
            Ok(Some(report)) => return Some(Self::of(report, matches!(event, Event::Query(_)))),
            Err(Refusal::Report(Fault::TooLong { .. })) => status::TOO_LONG,
            Err(Refusal::Report(Fault::Occasion { .. })) => status::BAD_OCCASION,
            Err(Refusal::Report(Fault::TotalDai { .. })) => status::BAD_TOTAL_DAI,
            _ => return None,
        };
        Some(Self::flagged(1 << flag.lsb))
    }

    fn of(report: &Report, is_forecast: bool) -> Self {
        let mut bits: BitVec<u32> = match is_forecast {
            true => BitVec::from_element(forecast_word(&report.forecast)),
            false => report.bits.iter().map(|bit| bit.value).collect(),
        };
        let tuser = word(&[
            (status::LENGTH, bits.len()),
            (status::TYPE3, report.rules.contains(&Rule::Type3).into()),
            (status::FORECAST, is_forecast.into()),
            (status::STRAY_RESULT, report.stray_result.into()),
        ]);
        bits.resize(bits.len().max(1).next_multiple_of(32), false);
        Self { words: bits.into_vec(), tuser }
    }

    /// Adds its beats to those of `m_axis`.
    pub fn add_to(&self, beats: &mut Beats) {
        for (index, &word) in self.words.iter().enumerate() {
            beats.push(index + 1 == self.words.len())[..2].copy_from_slice(&[word, self.tuser]);
        }
    }
}

fn forecast_word(found: &Forecast) -> u32 {
    word(&[
        (forecast::SIZE, found.size),
        (forecast::DUE, found.due.into()),
        (forecast::HAS_DCI, found.last_dci.is_some().into()),
        (forecast::PRI, found.last_dci.map_or(0, |dci| dci.pri)),
        (forecast::TAG, found.last_dci.map_or(0, |dci| dci.tag)),
        (forecast::N_HARQ_ACK, found.n_harq_ack.unwrap_or(0)),
    ])
}
