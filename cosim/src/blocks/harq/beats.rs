//! Events as packets for the core, with the answers that the model expects.

use std::collections::BTreeSet;

use bitvec::vec::BitVec;
use nr_models::ConfigError;
use nr_models::harq::host::{Host, Packet};
use nr_models::harq::ports::{self, Build, forecast, status};
use nr_models::harq::{Config, Event, Fault, Packer, Refusal, Report, Rule, Trigger};
use nr_models::word::{Beats, Field};
use nr_testbench::Job;

use super::coverage;

pub(super) const INPUT: &str = "s_axis";
pub(super) const OUTPUT: &str = "m_axis";

/// An output packet.
#[derive(Clone, Debug, Default)]
pub(super) struct Answer {
    bits: BitVec<u32>,
    type3: bool,
    is_forecast: bool,
    pub stray_result: bool,
    pub flags: Vec<Field>,
}

impl Answer {
    pub(super) fn flags(flags: &[Field]) -> Self {
        Self { flags: flags.into(), ..Self::default() }
    }

    fn report(report: &Report) -> Self {
        let bits = report.bits.iter().map(|bit| bit.value).collect();
        Self { bits, type3: report.rules.contains(&Rule::Type3), stray_result: report.stray_result, ..Self::default() }
    }

    fn forecast(report: &Report) -> Self {
        let (mut word, found) = ([0], report.forecast);
        let fields = [
            (forecast::SIZE, Some(found.size)),
            (forecast::DUE, Some(found.due.into())),
            (forecast::HAS_DCI, found.last_dci.and(Some(1))),
            (forecast::PRI, found.last_dci.map(|dci| dci.pri)),
            (forecast::TAG, found.last_dci.map(|dci| dci.tag)),
            (forecast::N_HARQ_ACK, found.n_harq_ack),
        ];
        fields.into_iter().for_each(|(field, value)| field.put(&mut word, value.unwrap_or(0) as i64));
        Self { bits: BitVec::from_slice(&word), is_forecast: true, ..Self::report(report) }
    }

    fn fault(fault: &Fault) -> Self {
        Self::flags(&[match fault {
            Fault::TooLong { .. } => status::TOO_LONG,
            Fault::Occasion { .. } => status::BAD_OCCASION,
            _ => status::BAD_TOTAL_DAI,
        }])
    }

    fn add_to(mut self, beats: &mut Beats) {
        let mut tuser = [0];
        status::LENGTH.put(&mut tuser, self.bits.len() as i64);
        status::TYPE3.put(&mut tuser, self.type3);
        status::FORECAST.put(&mut tuser, self.is_forecast);
        status::STRAY_RESULT.put(&mut tuser, self.stray_result);
        self.flags.iter().for_each(|flag| flag.put(&mut tuser, 1));
        self.bits.resize(self.bits.len().max(1).next_multiple_of(32), false);
        let words = self.bits.as_raw_slice();
        for (index, &word) in words.iter().enumerate() {
            beats.push(index + 1 == words.len())[..2].copy_from_slice(&[word, tuser[0]]);
        }
    }
}

/// An input packet and its answer, if it gets one.
#[derive(Clone, Debug)]
pub(super) struct Exchange {
    pub packet: Packet,
    pub answer: Option<Answer>,
}

/// The host and the model side by side.
pub(super) struct Dialogue {
    host: Host,
    packer: Packer,
    config: Config,
    records: usize,
    pub exchanges: Vec<Exchange>,
    /// The most records that were alive at once.
    pub most_records: usize,
    pub bins: BTreeSet<String>,
}

impl Dialogue {
    /// The table packet and `events`, which must be valid one by one. An error names the parameter that is too small.
    pub(super) fn new(config: &Config, events: &[Event], build: &Build) -> Result<Self, ConfigError> {
        let host = Host::new(config, build)?;
        let mut dialogue = Self {
            exchanges: vec![Exchange { packet: host.tables().into(), answer: None }],
            host,
            packer: Packer::new(config)?,
            config: config.clone(),
            records: build.records,
            most_records: 0,
            bins: BTreeSet::new(),
        };
        events.iter().for_each(|event| dialogue.push(event));
        let mut unanswered =
            events.iter().rev().take_while(|event| !matches!(event, Event::Report(_) | Event::Query(_)));
        if unanswered.any(|event| matches!(event, Event::Result(_))) {
            // Only an answer can tell of a stray result. Nothing is due this late, so this one has no flag.
            let mut query = Trigger::default();
            query.slot = events[events.len() - 1].slot() + 256;
            dialogue.push(&Event::Query(query));
        }
        dialogue.flush();
        dialogue.bins.extend(coverage::of_events(config, events, dialogue.most_records * 2 > build.records));
        Ok(dialogue)
    }

    pub(super) fn push(&mut self, event: &Event) {
        let packets = self.host.push(event).expect("the event is valid");
        self.exchanges.extend(packets.into_iter().map(|packet| Exchange { packet, answer: None }));
        let answer = match self.packer.push(event) {
            Ok(None) => None,
            Err(Refusal::Report(Fault::Misfit { .. })) => {
                self.bins.insert(coverage::MISFIT.into());
                None
            }
            _ if self.most_records > self.records => Some(Answer::flags(&[status::STORE_FULL])),
            Ok(Some(report)) => {
                coverage::add_report(&mut self.bins, &self.config, event, &report);
                Some(if matches!(event, Event::Query(_)) { Answer::forecast(&report) } else { Answer::report(&report) })
            }
            Err(Refusal::Report(fault)) => Some(Answer::fault(&fault)),
            Err(Refusal::Event(error)) => panic!("the host took an event that the model refuses: {error}"),
        };
        self.most_records = self.most_records.max(self.packer.live_records());
        if answer.is_some() {
            self.exchanges.last_mut().expect("a report has a packet").answer = answer;
        }
    }

    pub(super) fn answers(&self) -> impl Iterator<Item = &Answer> {
        self.exchanges.iter().filter_map(|exchange| exchange.answer.as_ref())
    }

    pub(super) fn flush(&mut self) {
        self.exchanges.extend(self.host.flush().into_iter().map(|packet| Exchange { packet, answer: None }));
    }

    pub(super) fn into_job(self) -> Job {
        let mut job = job(self.exchanges);
        self.bins.into_iter().for_each(|bin| job.hit(bin));
        job
    }
}

pub(super) fn job(exchanges: impl IntoIterator<Item = Exchange>) -> Job {
    let mut job = Job::new(&ports::interface());
    for Exchange { packet, answer } in exchanges {
        for (index, &word) in packet.iter().enumerate() {
            job.beats_mut(INPUT).push(index + 1 == packet.len())[0] = word;
        }
        let Some(answer) = answer else { continue };
        answer.flags.iter().for_each(|flag| job.hit(coverage::flag_bin(flag)));
        answer.add_to(job.beats_mut(OUTPUT));
    }
    job
}
