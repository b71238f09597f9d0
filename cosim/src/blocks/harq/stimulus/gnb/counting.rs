//! The gNB's side of Type-2: its DAIs and NFIs, the misses that they reveal, and the report that it expects.

use nr_models::harq::{Codebook, Config};
use nr_testbench::Rng;
use rand::Rng as _;

use super::super::fields::sub_codebooks;
use super::layout;
use super::round::{Grant, Round};

/// A PDSCH group. Without groups, every round starts group 0 afresh.
#[derive(Default)]
struct Group {
    nfi: usize,
    /// Each sub-codebook's DCIs since the last toggle.
    books: [Vec<Grant>; 2],
    /// The gNB has had a report of all of them.
    acknowledged: bool,
}

/// The raw DAI field for a count.
fn field(count: usize) -> usize {
    (count + 3) % 4
}

/// The missed DCIs at the end of a sub-codebook. The DAI reveals up to three.
fn missed_run(book: &[Grant]) -> usize {
    book.iter().rev().take_while(|grant| grant.missed).count()
}

/// What a gNB remembers of the DCIs that it has counted.
pub(super) struct DaiCounter<'a> {
    config: &'a Config,
    groups: [Group; 2],
}

impl<'a> DaiCounter<'a> {
    pub(super) fn new(config: &'a Config) -> Self {
        Self { config, groups: Default::default() }
    }

    pub(super) fn is_enhanced(&self) -> bool {
        self.config.pdsch_harq_ack_codebook == Codebook::EnhancedDynamic
    }

    /// Notes that a report had the group of `grant`.
    pub(super) fn acknowledge(&mut self, grant: &Grant) {
        self.groups[grant.dci.pdsch_group_index.unwrap_or(0)].acknowledged = true;
    }

    /// Sets the Type-2 fields of a round's DCIs in group `g`. Gives the groups that they ask for.
    pub(super) fn count(
        &mut self,
        round: &mut Round,
        g: usize,
        non_numeric: Option<usize>,
        rng: &mut Rng,
    ) -> [bool; 2] {
        let (config, enhanced) = (self.config, self.is_enhanced());
        let group = &mut self.groups[g];
        // A toggle is safe only if the UE saw the NFI that it replaces.
        let seen = group.books.iter().flatten().any(|grant| !grant.missed);
        let may_toggle = group.acknowledged && seen;
        if !enhanced || (may_toggle && rng.random_ratio(2, 3)) {
            *group = Group { nfi: 1 - group.nfi, ..Group::default() };
        }
        group.acknowledged = false;
        let (own, other) = (&self.groups[g], &self.groups[1 - g]);
        let both = !other.books[0].is_empty() && rng.random();
        let places: Vec<_> =
            round.grants.iter().map(|grant| (layout::sub_codebook(config, &grant.dci), grant.occasion())).collect();
        for (index, grant) in round.grants.iter_mut().enumerate() {
            let (sub, occasion) = places[index];
            let counter = own.books[sub].len() + places[..=index].iter().filter(|place| place.0 == sub).count();
            let total = counter + places[index + 1..].iter().filter(|&&place| place == (sub, occasion)).count();
            grant.dci.counter_dai = Some(field(counter));
            if grant.is_fallback() {
                continue;
            }
            let dci = &mut grant.dci;
            dci.total_dai = (config.cells.len() > 1).then_some(field(total));
            if enhanced {
                dci.pdsch_group_index = Some(g);
                dci.nfi = Some(own.nfi);
                dci.nrof_requested_groups = Some(both.into());
            }
            if config.nfi_total_dai_included {
                dci.other_nfi = Some(other.nfi);
                dci.other_total_dai = Some(field(other.books[0].len()));
            }
            if let Some(timing) = non_numeric.filter(|_| occasion < places[places.len() - 1].1 && rng.random()) {
                dci.harq_feedback_timing = timing;
            }
        }
        [0, 1].map(|group| group == g || both)
    }

    /// Chooses the DCIs that the UE misses, and files the round in group `g`. If `steered`, the report depends on the
    /// last DCI, which the UE then detects.
    pub(super) fn miss(&mut self, round: &mut Round, g: usize, ul_dai: bool, steered: bool, rng: &mut Rng) {
        let (config, enhanced) = (self.config, self.is_enhanced());
        let books = &mut self.groups[g].books;
        // The other group's fields reveal even a whole round, which the UE then does not answer.
        let can_miss_all = config.nfi_total_dai_included && sub_codebooks(config) == 1 && !steered;
        let all_missed = can_miss_all && round.grants.len() + missed_run(&books[0]) < 4 && rng.random_ratio(1, 3);
        let subs: Vec<usize> = round.grants.iter().map(|grant| layout::sub_codebook(config, &grant.dci)).collect();
        for (index, grant) in round.grants.iter_mut().enumerate() {
            let (book, later) = (&mut books[subs[index]], &subs[index + 1..]);
            let has_total =
                |other: &Grant| !other.missed && other.dci.total_dai.is_some() && other.occasion() == grant.occasion();
            let total_reveals = !enhanced && (ul_dai || book.iter().any(has_total));
            let revealed = later.contains(&subs[index]) || total_reveals;
            let steers = steered && later.is_empty();
            let can_miss = revealed && missed_run(book) < 3 && !steers;
            grant.missed = all_missed || (can_miss && rng.random_ratio(1, 3));
            book.push(grant.clone());
        }
    }

    /// The Type-2 report of the `included` groups, and the DCIs in it. Sets the UL DAI, if the grant has one.
    pub(super) fn type2_report(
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
            let ends_in_sps = sub == 0 && !self.is_enhanced();
            let has_only_sps = ends_in_sps && book.is_empty() && !sps.is_empty();
            let positions = match other_total {
                // One field closes both sub-codebooks, so the second is padded to it.
                Some(total) => {
                    (book.len().max(1)..).find(|&count| field(count) == total).expect("the field has a count")
                }
                None if has_ul_dai && has_only_sps => 4,
                None => book.len(),
            };
            for position in 0..positions {
                let detected = book.get(position).filter(|grant| !grant.missed);
                let own = detected
                    .map(|grant| layout::position_bits(config, &grant.known_in(round.n), spatial))
                    .unwrap_or_default();
                bits.extend(own.into_iter().chain(std::iter::repeat(false)).take(width));
            }
            carried.extend(book.iter().cloned());
            bits.extend(sps.iter().filter(|_| ends_in_sps));
        }
        bits.extend(sps.iter().filter(|_| self.is_enhanced()));
        (bits, carried)
    }
}
