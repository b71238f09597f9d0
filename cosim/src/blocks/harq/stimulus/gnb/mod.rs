//! A gNB: it schedules, sets every DAI and NFI, and knows which PDSCH each bit of each report must stand for.
//!
//! The UE misses some DCIs, but only as many as the DAIs can reveal. The gNB then expects a report of exactly its own
//! size, with NACK for all that failed, was missed or had no result in time, and ACK for all else.

mod counting;
mod decoder;
mod layout;
mod round;

use std::ops::RangeInclusive;

use nr_models::harq::{Channel, Codebook, Config, Event, MAX_REPORT_BITS, Tb, Trigger};
use nr_testbench::Rng;
use rand::Rng as _;
use rand::seq::SliceRandom;

use self::counting::DaiCounter;
use self::decoder::{Decoder, Received};
use self::round::{Grant, Round};
use super::configs::{fallback_k1, has_type3};
use super::live::{result, take_result};
use crate::blocks::draw::pick;

/// How dense the traffic is, and how slow the UE.
pub(crate) struct Pace {
    /// The number of reports, and the slots from one to the next.
    pub rounds: usize,
    pub gap: RangeInclusive<u64>,
    /// Attempts to schedule a DCI for each report.
    pub tries: RangeInclusive<usize>,
    /// The slots from a PDSCH to its result. Without them, each result comes with its DCI.
    pub delays: Option<RangeInclusive<u64>>,
    /// The DCIs for a report do not wait until the one before has been sent.
    pub continuous: bool,
}

impl Pace {
    pub(crate) fn random(rng: &mut Rng) -> Self {
        let tries = 0..=pick(rng, &[7, 7, 7, 7, 7, 40]);
        let delays = pick(rng, &[None, Some(2), Some(12)]).map(|longest| 0..=longest);
        Self { rounds: rng.random_range(2..7), gap: 1..=pick(rng, &[3, 8]), tries, delays, continuous: rng.random() }
    }
}

/// What a report holds.
enum Content {
    /// These bits, of these DCIs.
    Bits(Vec<bool>, Vec<Grant>),
    /// Type-3, with a list index and perhaps spatial bundling. Its bits also depend on the rounds that follow.
    OneShot(usize, bool),
}

struct Gnb<'a> {
    config: &'a Config,
    counter: DaiCounter<'a>,
    decoder: Decoder,
    continuous: bool,
    events: Vec<Event>,
    reports: Vec<(Trigger, Content)>,
}

/// The events that the UE sees, and the reports that the gNB expects. `config` has no proposal.
pub(crate) fn schedule(config: &Config, pace: &Pace, rng: &mut Rng) -> (Vec<Event>, Vec<String>) {
    let (counter, decoder) = (DaiCounter::new(config), Decoder::new(pace.delays.clone()));
    let mut gnb =
        Gnb { config, counter, decoder, continuous: pace.continuous, events: Vec::new(), reports: Vec::new() };
    let listed = config.dl_data_to_ul_ack.clone().unwrap_or_default();
    let non_numeric = listed.iter().position(|&k1| k1 < 0).filter(|_| !gnb.is_type1() && rng.random());
    let longest_k0 =
        config.cells.iter().flat_map(|cell| cell.tdra.iter().flatten()).map(|entry| entry.k0).max().unwrap_or(0);
    let reach = longest_k0 as u64 + listed.into_iter().chain(fallback_k1(config)).max().unwrap_or(0) as u64;
    // Where a DCI acts on other reports than its own, the DCIs come in the order of their reports.
    let in_order = gnb.counter.is_enhanced() || has_type3(config) || non_numeric.is_some();
    let with_sps = non_numeric.is_none() && !has_type3(config) && rng.random();
    let (mut earliest, mut n) = (0, reach);
    for _ in 0..pace.rounds {
        n += rng.random_range(pace.gap.clone()) + if pace.continuous { 0 } else { reach };
        let tries = rng.random_range(pace.tries.clone());
        let round = Round::new(config, earliest..=n, tries, with_sps, &mut gnb.decoder, rng);
        earliest = round.grants.last().filter(|_| in_order).map_or(earliest, |last| last.dci.slot + 1);
        gnb.play(round, non_numeric, rng);
    }
    let expected = gnb.send_reports();
    gnb.events.shuffle(rng);
    gnb.events.sort_by_key(|event| match event {
        Event::Sps(sps) => (sps.slot, 0, 0),
        Event::Dci(dci) => (dci.slot, 1, dci.symbol),
        Event::Result(result) => (result.slot, 2, 0),
        _ => (event.slot(), 3, 0),
    });
    (gnb.events, expected)
}

impl Gnb<'_> {
    fn is_type1(&self) -> bool {
        self.config.pdsch_harq_ack_codebook == Codebook::SemiStatic
    }

    fn play(&mut self, mut round: Round, non_numeric: Option<usize>, rng: &mut Rng) {
        let config = self.config;
        let mut trigger = Trigger::default();
        trigger.slot = round.n;
        trigger.channel = pick(rng, &[Channel::Pucch, Channel::Pusch]);
        let ul_dai = trigger.channel == Channel::Pusch && rng.random_ratio(2, 3);
        let spatial = match trigger.channel {
            Channel::Pucch => config.harq_ack_spatial_bundling_pucch,
            Channel::Pusch => config.harq_ack_spatial_bundling_pusch,
        };
        let group = usize::from(self.counter.is_enhanced() && rng.random());
        if self.counter.is_enhanced() {
            // DCI 1_0 serves group 0 only, and the round's last DCI names the group.
            let named = round.grants.iter().rposition(|grant| !grant.is_fallback());
            round.grants.truncate(named.map_or(0, |last| last + 1));
            // Under continuous traffic it could draw the fallback report, if no NFI came after the last PUCCH.
            round.grants.retain(|grant| (group == 0 && !self.continuous) || !grant.is_fallback());
            if round.grants.is_empty() {
                return;
            }
        }
        let one_shot = has_type3(config) && round.grants.last().is_some_and(|last| !last.is_fallback()) && rng.random();
        let index = rng.random_range(0..config.enh_type3_list.len().max(1));
        if let Some(last) = round.grants.last_mut().filter(|_| one_shot) {
            last.dci.one_shot_request = Some(1);
            last.dci.enh_type3_index = (index > 0).then_some(index);
        }
        let (bits, carried) = if self.is_type1() {
            trigger.ul_dai.extend(ul_dai.then_some(1));
            (self.play_type1(&mut round, ul_dai, one_shot, spatial, rng), round.grants.clone())
        } else {
            let included = self.counter.count(&mut round, group, non_numeric, rng);
            self.counter.miss(&mut round, group, ul_dai, one_shot || non_numeric.is_some(), rng);
            self.counter.type2_report(&round, included, ul_dai.then_some(&mut trigger.ul_dai), spatial)
        };

        let detected = || round.grants.iter().filter(|grant| !grant.missed);
        detected().for_each(|grant| self.receive(grant));
        self.events.extend(round.sps_events.iter().cloned());
        let heard_nothing = self.counter.is_enhanced() && detected().next().is_none();
        if heard_nothing || (bits.len() > MAX_REPORT_BITS && !one_shot) || rng.random_ratio(1, 6) {
            return;
        }
        for grant in carried.iter().filter(|_| !one_shot) {
            self.counter.acknowledge(grant);
        }
        self.reports
            .push((trigger, if one_shot { Content::OneShot(index, spatial) } else { Content::Bits(bits, carried) }));
    }

    /// Lists the DCI of `grant`, and its results where they come.
    fn receive(&mut self, grant: &Grant) {
        let (mut dci, occasion, cell) = (grant.dci.clone(), grant.occasion(), grant.dci.cell);
        let processes = (dci.harq_process..).map(|process| process % self.config.cells[cell].nrof_harq_processes);
        let sent = dci.pdsch.iter_mut().filter(|tbs| !tbs.is_empty());
        for ((tbs, process), &ready) in sent.zip(processes).zip(&grant.ready) {
            self.decoder.received.push(Received { occasion, cell, process, tbs: tbs.clone(), ready, reported: false });
            if self.decoder.is_late() {
                let decoded = tbs.iter_mut().map(take_result).collect();
                self.events.extend(ready.map(|slot| result(slot, cell, process, decoded)));
            }
        }
        self.events.push(Event::Dci(dci));
    }

    /// Lists the reports, once all PDSCHs are known, and gives their bits.
    fn send_reports(&mut self) -> Vec<String> {
        self.decoder.received.sort_by_key(|pdsch| pdsch.occasion);
        let mut expected = Vec::new();
        for (trigger, content) in std::mem::take(&mut self.reports) {
            let n = trigger.slot;
            let bits = match content {
                Content::Bits(bits, carried) => {
                    let has = |pdsch: &Received, grant: &Grant| {
                        (grant.occasion(), grant.dci.cell) == (pdsch.occasion, pdsch.cell)
                    };
                    self.decoder.mark(n, |pdsch| carried.iter().any(|grant| !grant.missed && has(pdsch, grant)));
                    bits
                }
                Content::OneShot(index, spatial) => {
                    let (bits, parts) =
                        layout::one_shot(self.config, index, &self.decoder.processes(self.config, n), spatial);
                    if bits.len() > MAX_REPORT_BITS {
                        continue;
                    }
                    self.decoder.mark(n, |pdsch| parts.contains(&(pdsch.cell, pdsch.process)));
                    bits
                }
            };
            self.events.push(Event::Report(trigger));
            expected.push(bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect());
        }
        expected
    }

    /// Any DCI may be missed, as long as the UE still knows that it owes the full codebook.
    fn play_type1(&self, round: &mut Round, ul_dai: bool, one_shot: bool, spatial: bool, rng: &mut Rng) -> Vec<bool> {
        let anchor = round.grants.iter().rposition(|grant| !grant.is_fallback());
        for (index, grant) in round.grants.iter_mut().enumerate() {
            grant.dci.counter_dai = grant.is_fallback().then_some(index % 4);
            let ul_dai_reveals = ul_dai && !one_shot;
            let revealed = ul_dai_reveals || anchor.is_some_and(|anchor| anchor != index);
            grant.missed = revealed && rng.random_ratio(1, 4);
        }
        let falls_back = |grant: &Grant| grant.is_fallback() && (grant.dci.sps_release || grant.dci.cell == 0);
        match (&round.grants[..], &round.sps[..]) {
            ([], sps) if !ul_dai => return sps.iter().map(|(sps, _)| sps.ack == 1).collect(),
            ([only], []) if !ul_dai && falls_back(only) => {
                return vec![layout::passed(&layout::results(&only.known_in(round.n)), 0, false)];
            }
            _ => {}
        }
        let mut held: Vec<Vec<Vec<Vec<Tb>>>> =
            round.occasions.iter().map(|cell| vec![Vec::new(); cell.len()]).collect();
        for grant @ Grant { dci, occasions, .. } in round.grants.iter().filter(|grant| !grant.missed) {
            let results = layout::results(&grant.known_in(round.n));
            for (occasion, pdschs) in occasions.iter().zip(results.chunks(results.len() / occasions.len())) {
                occasion.iter().for_each(|&occasion| held[dci.cell][occasion] = pdschs.into());
            }
        }
        for (sps, occasion) in &round.sps {
            occasion.iter().for_each(|&occasion| held[sps.cell][occasion] = vec![vec![Tb::new(sps.ack)]]);
        }
        let cells = self.config.cells.iter().zip(&held);
        let mut bits: Vec<bool> = cells
            .flat_map(|(cell, held)| held.iter().flat_map(|pdschs| layout::occasion_bits(cell, pdschs, spatial)))
            .collect();
        let lone_occasion = held.len() == 1 && held[0].len() == 1 && self.config.cells[0].max_code_block_groups > 0;
        if lone_occasion && held[0][0].first().is_some_and(|tbs| tbs[0].cbg.is_none()) {
            bits.truncate(1);
        }
        bits
    }
}
