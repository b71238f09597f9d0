//! A gNB: it schedules, sets every DAI and NFI, and knows which PDSCH each bit of each report must stand for.
//!
//! The UE misses some DCIs, but only as many as the DAIs can reveal. The gNB then expects a report of exactly its own
//! size, with NACK for all that failed or was missed, and ACK for all else.

mod layout;
mod round;

use nr_models::harq::{Channel, Codebook, Config, Event, MAX_REPORT_BITS, Tb, Trigger};
use rand::Rng as _;
use rand::seq::SliceRandom;

use self::round::{Grant, Round};
use super::configs::{fallback_k1, pick};
use super::extreme::sub_codebooks;
use crate::Rng;

/// A PDSCH group. Without groups, every round starts group 0 afresh.
#[derive(Default)]
struct Group {
    nfi: usize,
    /// Each sub-codebook's DCIs since the last toggle.
    books: [Vec<Grant>; 2],
    /// The gNB has had a report of all of them.
    acknowledged: bool,
}

struct Gnb<'a> {
    config: &'a Config,
    groups: [Group; 2],
    held: layout::Processes,
    /// The slot, symbol and cell of the grant that each process last had.
    owners: Vec<Vec<(u64, usize)>>,
    events: Vec<Event>,
    expected: Vec<String>,
}

/// The events that the UE sees, and the reports that the gNB expects. `config` has no proposal.
pub(super) fn schedule(config: &Config, rng: &mut Rng) -> (Vec<Event>, Vec<String>) {
    let held: layout::Processes =
        config.cells.iter().map(|cell| vec![Default::default(); cell.nrof_harq_processes]).collect();
    let owners = held.iter().map(|cell| vec![(0, 0); cell.len()]).collect();
    let mut gnb = Gnb { config, groups: Default::default(), held, owners, events: Vec::new(), expected: Vec::new() };
    let listed = config.dl_data_to_ul_ack.clone().unwrap_or_default();
    let non_numeric = listed.iter().position(|&k1| k1 < 0).filter(|_| !gnb.is_type1() && rng.random());
    let longest_k0 =
        config.cells.iter().flat_map(|cell| cell.tdra.iter().flatten()).map(|entry| entry.k0).max().unwrap_or(0);
    let reach = longest_k0 as u64 + listed.into_iter().chain(fallback_k1(config)).max().unwrap_or(0) as u64;
    // Where a DCI acts on other reports than its own, each round waits for the report before it.
    let overlap = !gnb.is_enhanced() && !gnb.has_type3() && non_numeric.is_none();
    let with_sps = non_numeric.is_none() && !gnb.has_type3() && rng.random();
    let mut n = reach;
    for _ in 0..rng.random_range(2..7) {
        n += rng.random_range(1..4) + if overlap { 0 } else { reach };
        gnb.play(Round::new(config, n, with_sps, rng), non_numeric, rng);
    }
    gnb.events.shuffle(rng);
    gnb.events.sort_by_key(|event| match event {
        Event::Sps(sps) => (sps.slot, 0, 0),
        Event::Dci(dci) => (dci.slot, 1, dci.symbol),
        Event::Report(trigger) => (trigger.slot, 2, 0),
    });
    (gnb.events, gnb.expected)
}

/// The raw DAI field for a count.
fn field(count: usize) -> usize {
    (count + 3) % 4
}

impl Gnb<'_> {
    fn is_type1(&self) -> bool {
        self.config.pdsch_harq_ack_codebook == Codebook::SemiStatic
    }

    fn is_enhanced(&self) -> bool {
        self.config.pdsch_harq_ack_codebook == Codebook::EnhancedDynamic
    }

    fn has_type3(&self) -> bool {
        self.config.one_shot_feedback || !self.config.enh_type3_list.is_empty()
    }

    fn play(&mut self, mut round: Round, non_numeric: Option<usize>, rng: &mut Rng) {
        let config = self.config;
        let mut trigger = Trigger::default();
        (trigger.slot, trigger.channel) = (round.n, pick(rng, &[Channel::Pucch, Channel::Pusch]));
        let ul_dai = trigger.channel == Channel::Pusch && rng.random_ratio(2, 3);
        let spatial = match trigger.channel {
            Channel::Pucch => config.harq_ack_spatial_bundling_pucch,
            Channel::Pusch => config.harq_ack_spatial_bundling_pusch,
        };
        let group = usize::from(self.is_enhanced() && rng.random());
        if self.is_enhanced() {
            // DCI 1_0 serves group 0 only, and the round's last DCI names the group.
            let named = round.grants.iter().rposition(|grant| !grant.is_fallback());
            round.grants.truncate(named.map_or(0, |last| last + 1));
            round.grants.retain(|grant| group == 0 || !grant.is_fallback());
            if round.grants.is_empty() {
                return;
            }
        }
        let one_shot = self.has_type3() && round.grants.last().is_some_and(|last| !last.is_fallback()) && rng.random();
        let index = rng.random_range(0..config.enh_type3_list.len().max(1));
        if let Some(last) = round.grants.last_mut().filter(|_| one_shot) {
            (last.dci.one_shot_request, last.dci.enh_type3_index) = (Some(1), (index > 0).then_some(index));
        }
        let (mut bits, carried) = if self.is_type1() {
            trigger.ul_dai.extend(ul_dai.then_some(1));
            (self.play_type1(&mut round, ul_dai, one_shot, spatial, rng), round.grants.clone())
        } else {
            let included = self.count(&mut round, group, (ul_dai, one_shot), non_numeric, rng);
            self.type2_report(&round, included, ul_dai.then_some(&mut trigger.ul_dai), spatial)
        };

        let detected = || round.grants.iter().filter(|grant| !grant.missed);
        detected().for_each(|grant| self.receive(grant));
        self.events.extend(detected().map(|grant| Event::Dci(grant.dci.clone())));
        self.events.extend(round.sps.iter().map(|(sps, _)| Event::Sps(sps.clone())));
        let mut reported: Vec<(usize, usize)> =
            carried.iter().flat_map(|grant| self.processes_held_by(grant)).collect();
        if one_shot {
            (bits, reported) = layout::one_shot(config, index, &self.held, spatial);
        }
        let heard_nothing = self.is_enhanced() && detected().next().is_none();
        if heard_nothing || bits.len() > MAX_REPORT_BITS || rng.random_ratio(1, 6) {
            return;
        }
        reported.into_iter().for_each(|(cell, process)| self.held[cell][process].1 = true);
        for grant in carried.iter().filter(|_| !one_shot) {
            self.groups[grant.dci.pdsch_group_index.unwrap_or(0)].acknowledged = true;
        }
        self.events.push(Event::Report(trigger));
        self.expected.push(bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect());
    }

    /// The process of each PDSCH that `grant` sends.
    fn processes<'g>(&self, grant: &'g Grant) -> impl Iterator<Item = (usize, &'g Vec<Tb>)> + use<'g> {
        let count = self.config.cells[grant.dci.cell].nrof_harq_processes;
        (grant.dci.harq_process..)
            .map(move |process| process % count)
            .zip(grant.dci.pdsch.iter().filter(|tbs| !tbs.is_empty()))
    }

    fn receive(&mut self, grant: &Grant) {
        for (process, tbs) in self.processes(grant) {
            self.held[grant.dci.cell][process] = (tbs.clone(), false);
            self.owners[grant.dci.cell][process] = grant.occasion();
        }
    }

    fn processes_held_by(&self, grant: &Grant) -> Vec<(usize, usize)> {
        let all = self.processes(grant).map(|(process, _)| (grant.dci.cell, process));
        all.filter(|&(cell, process)| !grant.missed && self.owners[cell][process] == grant.occasion()).collect()
    }

    /// Any DCI may be missed, as long as the UE still knows that it owes the full codebook.
    fn play_type1(&self, round: &mut Round, ul_dai: bool, one_shot: bool, spatial: bool, rng: &mut Rng) -> Vec<bool> {
        let anchor = round.grants.iter().rposition(|grant| !grant.is_fallback());
        for (index, grant) in round.grants.iter_mut().enumerate() {
            grant.dci.counter_dai = grant.is_fallback().then_some(index % 4);
            let revealed = ul_dai && !one_shot || anchor.is_some_and(|anchor| anchor != index);
            grant.missed = revealed && rng.random_ratio(1, 4);
        }
        match (&round.grants[..], &round.sps[..]) {
            ([], sps) if !ul_dai => return sps.iter().map(|(sps, _)| sps.ack == 1).collect(),
            ([only], []) if !ul_dai && only.is_fallback() && (only.dci.sps_release || only.dci.cell == 0) => {
                return vec![layout::passed(&layout::results(&only.dci), 0, false)];
            }
            _ => {}
        }
        let mut held: Vec<Vec<Vec<Vec<Tb>>>> =
            round.occasions.iter().map(|cell| vec![Vec::new(); cell.len()]).collect();
        for Grant { dci, occasions, .. } in round.grants.iter().filter(|grant| !grant.missed) {
            let results = layout::results(dci);
            for (occasion, pdschs) in occasions.iter().zip(results.chunks(results.len() / occasions.len())) {
                occasion.iter().for_each(|&occasion| held[dci.cell][occasion] = pdschs.into());
            }
        }
        for (sps, occasion) in &round.sps {
            occasion
                .iter()
                .for_each(|&occasion| held[sps.cell][occasion] = vec![vec![Tb { ack: sps.ack, ..Tb::default() }]]);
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

    /// Sets the Type-2 fields of a round's DCIs, and chooses those that are missed. Gives the groups that it asks for.
    fn count(
        &mut self,
        round: &mut Round,
        g: usize,
        (ul_dai, one_shot): (bool, bool),
        non_numeric: Option<usize>,
        rng: &mut Rng,
    ) -> [bool; 2] {
        let (config, enhanced) = (self.config, self.is_enhanced());
        let group = &mut self.groups[g];
        // A toggle is safe only if the UE saw the NFI that it replaces.
        let seen = group.books.iter().flatten().any(|grant| !grant.missed);
        if !enhanced || group.acknowledged && seen && rng.random_ratio(2, 3) {
            *group = Group { nfi: 1 - group.nfi, ..Group::default() };
        }
        group.acknowledged = false;
        let other_count = self.groups[1 - g].books[0].len();
        let both = other_count > 0 && rng.random();
        let subs: Vec<usize> = round.grants.iter().map(|grant| layout::sub_codebook(config, &grant.dci)).collect();
        let occasions: Vec<_> = round.grants.iter().map(Grant::occasion).collect();
        // The other group's fields reveal even a whole round, which the UE then does not answer.
        let all_missed = config.nfi_total_dai_included
            && sub_codebooks(config) == 1
            && !one_shot
            && rng.random_ratio(1, 5)
            && round.grants.len() + self.groups[g].books[0].iter().rev().take_while(|grant| grant.missed).count() < 4;
        let steered = enhanced || one_shot || non_numeric.is_some();
        for (index, grant) in round.grants.iter_mut().enumerate() {
            let (sub, is_last) = (subs[index], index + 1 == subs.len());
            let later = || (index + 1..subs.len()).filter(|&later| subs[later] == sub);
            let (nfi, other_nfi) = (self.groups[g].nfi, self.groups[1 - g].nfi);
            let book = &mut self.groups[g].books[sub];
            let dci = &mut grant.dci;
            dci.counter_dai = Some(field(book.len() + 1));
            if dci.format != nr_models::harq::Format::Fallback {
                let total = book.len() + 1 + later().filter(|&later| occasions[later] == occasions[index]).count();
                dci.total_dai = (config.cells.len() > 1).then_some(field(total));
                if enhanced {
                    (dci.pdsch_group_index, dci.nfi, dci.nrof_requested_groups) =
                        (Some(g), Some(nfi), Some(both.into()));
                }
                if config.nfi_total_dai_included {
                    (dci.other_nfi, dci.other_total_dai) = (Some(other_nfi), Some(field(other_count)));
                }
                if let Some(timing) =
                    non_numeric.filter(|_| occasions.last() != Some(&occasions[index]) && rng.random())
                {
                    dci.harq_feedback_timing = timing;
                }
            }
            let run = book.iter().rev().take_while(|grant| grant.missed).count();
            let has_total =
                |other: &Grant| !other.missed && other.dci.total_dai.is_some() && other.occasion() == occasions[index];
            let revealed = later().next().is_some() || !enhanced && (ul_dai || book.iter().any(has_total));
            grant.missed = all_missed || run < 3 && revealed && !(steered && is_last) && rng.random_ratio(1, 3);
            book.push(grant.clone());
        }
        [0, 1].map(|group| group == g || both)
    }

    /// The Type-2 report of the `included` groups, and the DCIs in it. Sets the UL DAI, if the grant has one.
    fn type2_report(
        &self,
        round: &Round,
        included: [bool; 2],
        ul_dai: Option<&mut Vec<usize>>,
        spatial: bool,
    ) -> (Vec<bool>, Vec<Grant>) {
        let config = self.config;
        let lowest = usize::from(!included[0]);
        let counted = |g: usize, sub: usize| field(if included[g] { self.groups[g].books[sub].len() } else { 0 });
        let has_ul_dai = ul_dai.is_some();
        if let Some(fields) = ul_dai {
            let of_sub = |sub| {
                if config.ul_total_dai_included { counted(0, sub) << 2 | counted(1, sub) } else { counted(lowest, sub) }
            };
            fields.extend((0..sub_codebooks(config)).map(of_sub));
        }
        let sps: Vec<bool> = round.sps.iter().map(|(sps, _)| sps.ack == 1).collect();
        let last = round.grants.last().map(|grant| &grant.dci);
        let (mut bits, mut carried) = (Vec::new(), Vec::new());
        for (g, sub) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|&(g, _)| included[g]) {
            let (book, width) = (&self.groups[g].books[sub], layout::position_width(config, sub, spatial));
            let closed_by_ul_dai = has_ul_dai && (config.ul_total_dai_included || g == lowest);
            let other_total = last
                .filter(|dci| dci.pdsch_group_index != Some(g) && !closed_by_ul_dai)
                .and_then(|dci| dci.other_total_dai);
            let positions = match other_total {
                // One field closes both sub-codebooks, so the second is padded to it.
                Some(total) => {
                    (book.len().max(1)..).find(|&count| field(count) == total).expect("the field has a count")
                }
                None if has_ul_dai && !self.is_enhanced() && sub == 0 && book.is_empty() && !sps.is_empty() => 4,
                None => book.len(),
            };
            for position in 0..positions {
                let detected = book.get(position).filter(|grant| !grant.missed);
                let own = detected.map(|grant| layout::position_bits(config, &grant.dci, spatial)).unwrap_or_default();
                bits.extend(own.into_iter().chain(std::iter::repeat(false)).take(width));
            }
            carried.extend(book.iter().cloned());
            bits.extend(sps.iter().filter(|_| sub == 0 && !self.is_enhanced()));
        }
        bits.extend(sps.iter().filter(|_| self.is_enhanced()));
        (bits, carried)
    }
}
