//! Events as packets for the core, with the answers that the model expects.

use std::collections::BTreeSet;

use nr_models::ConfigError;
use nr_models::harq::host::{Host, Packet};
use nr_models::harq::ports::{self, Build, Kind, Table, status};
use nr_models::harq::{Answer, Config, Event, Fault, Packer, Refusal, Responder, Trigger};
use nr_rtl::Core;
use nr_testbench::Job;

use super::{build, coverage};
use crate::contract::{Answering, Code, codes};

pub(super) const INPUT: &str = "s_axis";
pub(super) const OUTPUT: &str = "m_axis";

/// The host and the model side by side.
pub(super) struct Dialogue {
    host: Host,
    packer: Packer,
    responder: Responder,
    config: Config,
    records: usize,
    pub packets: Vec<Packet>,
    /// What the events themselves draw from the model, while the store has room.
    pub answers: Vec<Answer>,
    /// The most records that were alive at once.
    pub most_records: usize,
    pub bins: BTreeSet<String>,
}

impl Dialogue {
    /// The table packet and `events`, which must be valid one by one. An error names the parameter that is too small.
    pub(super) fn new(config: &Config, events: &[Event], build: &Build) -> Result<Self, ConfigError> {
        let host = Host::new(config, build)?;
        let mut dialogue = Self {
            packets: vec![host.tables().into()],
            answers: Vec::new(),
            host,
            packer: Packer::new(config)?,
            responder: Responder::new(build),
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
        dialogue.packets.extend(dialogue.host.flush());
        dialogue.bins.extend(coverage::of_events(config, events, dialogue.most_records * 2 > build.records));
        Ok(dialogue)
    }

    pub(super) fn push(&mut self, event: &Event) {
        self.packets.extend(self.host.push(event).expect("the event is valid"));
        let (taken, has_room) = (self.packer.push(event), self.most_records <= self.records);
        match &taken {
            Ok(Some(report)) if has_room => coverage::add_report(&mut self.bins, &self.config, event, report),
            Err(Refusal::Report(Fault::Misfit { .. })) => drop(self.bins.insert(coverage::MISFIT.into())),
            Err(Refusal::Event(error)) => panic!("the host took an event that the model refuses: {error}"),
            _ => {}
        }
        self.answers.extend(Answer::to(event, &taken).filter(|_| has_room));
        self.most_records = self.most_records.max(self.packer.live_records());
    }

    /// The job of the packets since the last one.
    pub(super) fn next_job(&mut self) -> Job {
        let (job, answers) = respond(&mut self.responder, &std::mem::take(&mut self.packets));
        // The core and its model both go by the host's tables, so only this can show that those are wrong.
        assert!(answers.starts_with(&std::mem::take(&mut self.answers)), "the packets do not say what the events do");
        job
    }

    pub(super) fn into_job(mut self) -> Job {
        let mut job = self.next_job();
        self.bins.into_iter().for_each(|bin| job.hit(bin));
        job
    }
}

/// The job of any packets, from reset on.
pub(super) fn job(build: &Build, packets: &[Packet]) -> Job {
    respond(&mut Responder::new(build), packets).0
}

fn respond(responder: &mut Responder, packets: &[Packet]) -> (Job, Vec<Answer>) {
    let (mut job, mut answers) = (Job::new(&ports::interface()), Vec::new());
    for packet in packets {
        for (index, &word) in packet.iter().enumerate() {
            job.beats_mut(INPUT).push(index + 1 == packet.len())[0] = word;
        }
        answers.extend(responder.push(packet).expect("the core checks all that is wrong with the packet"));
    }
    for answer in &answers {
        answer.add_to(job.beats_mut(OUTPUT));
        let raised = status::LAYOUT.fields.iter().filter(|flag| flag.get(&[flags(answer)]) == 1);
        raised.for_each(|flag| job.hit(coverage::flag_bin(flag)));
    }
    (job, answers)
}

/// The status word of `answer` with only its flags.
pub(super) fn flags(answer: &Answer) -> u32 {
    answer.tuser >> status::NO_TABLES.lsb << status::NO_TABLES.lsb
}

pub(super) fn answering(core: &Core) -> Answering {
    let mut responder = Responder::new(&build::of(core));
    Box::new(move |inputs, job| {
        let Some(packet) = inputs[0].pop_front() else { return Ok(()) };
        let answer = responder.push(&packet.iter().map(|beat| beat[0]).collect::<Vec<_>>())?;
        answer.iter().for_each(|answer| answer.add_to(job.beats_mut(OUTPUT)));
        Ok(())
    })
}

pub(super) fn coded_values() -> Vec<Code> {
    [codes("kind", Kind::ALL, |kind| kind as usize), codes("table", Table::ALL, |table| table as usize)].concat()
}
