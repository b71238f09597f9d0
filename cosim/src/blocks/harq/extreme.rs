//! Events that are valid one by one but follow no scheduler: any DAI, NFI, timing and process.

use std::collections::BTreeSet;

use nr_models::harq::{Channel, Codebook, Config, DaiCounting, Dci, Event, Format, Packer, Refusal, Sps, Tb, Trigger};
use rand::Rng as _;

use super::case::LAST_SLOT;
use super::configs::{bit_string, fallback_k1, is_lost, pick, skewed};
use crate::Rng;

/// The results of the PDSCHs of `dci`, whose slot, cell, format and row are set. A TB passes with probability `acks`.
pub(super) fn decode(config: &Config, dci: &Dci, acks: f64, rng: &mut Rng) -> Vec<Vec<Tb>> {
    let cell = &config.cells[dci.cell];
    let full = dci.format != Format::Fallback;
    let tbs = if full && rng.random_ratio(3, 4) { cell.max_nrof_code_words } else { 1 };
    let mut tb = || {
        let ack = rng.random_bool(acks);
        let cbgs = (full && cell.max_code_block_groups > 0).then(|| rng.random_range(1..=cell.max_code_block_groups));
        let cbg = cbgs.map(|cbgs| bit_string(rng, cbgs, if ack { 1.0 } else { 0.6 }));
        Tb { ack: ack.into(), ndi: rng.random_range(0..2), cbg }
    };
    let count = |entry: &nr_models::tdra::TdraEntry| {
        if is_lost(cell, (dci.slot + entry.k0 as u64) as i64, entry) { 0 } else { tbs }
    };
    cell.tdra[dci.tdra].iter().map(|entry| (0..count(entry)).map(|_| tb()).collect()).collect()
}

/// The probabilities of one case.
struct Habits {
    acks: f64,
    fallback: f64,
    sps: f64,
    toggle: f64,
    one_shot: f64,
    /// Of reusing the last DCI's row and timing, which gathers many DCIs in one report.
    repeat: f64,
}

struct Source<'a> {
    config: &'a Config,
    habits: Habits,
    dai_values: usize,
    nfi: [usize; 2],
    last: Dci,
    /// Slots in which something is due.
    due: BTreeSet<u64>,
}

/// Events for `config`, now and then enough to fill a store of `records`. Some reports may be ones that cannot be built.
pub(super) fn events(config: &Config, records: usize, rng: &mut Rng) -> Vec<Event> {
    let flood = rng.random_ratio(1, 25);
    let occasions = if flood { 6 } else { rng.random_range(3..30) };
    events_of_size(config, occasions, if flood { records / 2 } else { 0 }, rng)
}

/// Events in so many monitoring `occasions`, each with a few DCIs or with up to `burst`.
pub(super) fn events_of_size(config: &Config, occasions: usize, burst: usize, rng: &mut Rng) -> Vec<Event> {
    let habits = Habits {
        acks: pick(rng, &[0.5, 0.8, 0.95]),
        fallback: if config.dl_data_to_ul_ack.is_some() { pick(rng, &[0.0, 0.2, 0.6]) } else { 1.0 },
        sps: pick(rng, &[0.0, 0.0, 0.3, 0.8]),
        toggle: pick(rng, &[0.02, 0.15, 0.4]),
        one_shot: if burst > 0 { 0.002 } else { 0.2 },
        repeat: if burst > 0 { 0.99 } else { pick(rng, &[0.0, 0.7]) },
    };
    let mut source = Source {
        config,
        habits,
        dai_values: dai_values(config),
        nfi: [0; 2],
        last: Dci::default(),
        due: BTreeSet::new(),
    };
    let mut packer = Packer::new(config).expect("the configuration is valid");
    let mut events = Vec::new();
    let mut add = |event: Event| {
        let valid = !matches!(packer.push(&event), Err(Refusal::Event(_)));
        events.extend(valid.then_some(event));
    };
    let (mut slot, mut symbol) = (0, 0);
    for occasion in 0..=occasions {
        let step = match rng.random_range(0..60) {
            _ if occasion == occasions => 256,
            0 => rng.random_range(0..1 << 31) >> rng.random_range(0..8),
            1 | 2 => (1 << rng.random_range(7..26)) + rng.random_range(0..6) - 2,
            3 | 4 => rng.random_range(0..260),
            roll => roll % 3,
        };
        let next = LAST_SLOT.min(slot + step);
        // A report in the new slot itself may come before its DCIs.
        let until = next + u64::from(rng.random_ratio(1, 10));
        source.due.extend(rng.random_ratio(1, 6).then_some(slot));
        while let Some(due) = source.due.first().copied().filter(|&due| due < until) {
            source.due.pop_first();
            if rng.random_ratio(7, 8) {
                add(source.report(due, rng));
            }
        }
        symbol = if next > slot { rng.random_range(0..3) } else { 13.min(symbol + rng.random_range(1..7)) };
        slot = next;
        let count =
            if burst > 0 { rng.random_range(1..=burst) } else { skewed(rng, 1, config.cells.len().min(2), 5, 4) };
        let total_dai = rng.random_range(0..source.dai_values);
        if rng.random_bool(source.habits.sps) {
            (0..count).for_each(|_| add(source.sps(slot, rng)));
        }
        if rng.random_bool(1.0 - source.habits.sps / 2.0) {
            (0..count).for_each(|_| add(Event::Dci(source.dci(slot, symbol, total_dai, rng))));
        }
    }
    events
}

fn dai_values(config: &Config) -> usize {
    let longest = config.cells.iter().flat_map(|cell| &cell.tdra).map(Vec::len).max().unwrap_or(1);
    match config.proposal.dai_counting {
        Some(DaiCounting::Alt2 | DaiCounting::Alt3) => {
            4 * longest.div_ceil(config.proposal.m.unwrap_or(1)).next_power_of_two()
        }
        _ => 4,
    }
}

/// The number of UL DAI fields.
pub(super) fn sub_codebooks(config: &Config) -> usize {
    let is_wide = |cell: &nr_models::harq::Cell| {
        cell.max_code_block_groups > 0
            || cell.nrof_harq_bundling_groups != 1 && cell.tdra.iter().any(|row| row.len() > 1)
    };
    let split = config.pdsch_harq_ack_codebook != Codebook::SemiStatic && config.proposal.dai_counting.is_none();
    1 + usize::from(split && config.cells.iter().any(is_wide))
}

impl Source<'_> {
    fn is_type1(&self) -> bool {
        self.config.pdsch_harq_ack_codebook == Codebook::SemiStatic
    }

    fn k1_values(&self, format: Format) -> Vec<i32> {
        let listed = self.config.dl_data_to_ul_ack.clone().filter(|_| format != Format::Fallback);
        listed.unwrap_or_else(|| fallback_k1(self.config).into())
    }

    fn dci(&mut self, slot: u64, symbol: usize, total_dai: usize, rng: &mut Rng) -> Dci {
        let config = self.config;
        let mut dci = Dci::default();
        (dci.slot, dci.symbol, dci.pri) = (slot, symbol, skewed(rng, 0, 1, 7, 2));
        if self.due.is_empty() || self.is_type1() || !rng.random_bool(self.habits.repeat) {
            self.last.format =
                if rng.random_bool(self.habits.fallback) { Format::Fallback } else { Format::NonFallback };
            self.last.cell = rng.random_range(0..config.cells.len());
            self.last.tdra = rng.random_range(0..config.cells[self.last.cell].tdra.len());
            self.last.harq_feedback_timing = rng.random_range(0..self.k1_values(self.last.format).len());
        } else if rng.random_ratio(1, 3) {
            self.same_slot_in_the_other_format();
        }
        (dci.format, dci.cell, dci.tdra) = (self.last.format, self.last.cell, self.last.tdra);
        dci.harq_feedback_timing = self.last.harq_feedback_timing;
        let cell = &config.cells[dci.cell];
        dci.harq_process = skewed(rng, 0, 3, cell.nrof_harq_processes - 1, 2);
        let full = dci.format != Format::Fallback;
        let counter =
            if self.is_type1() { rng.random_range(0..8) / 5 * 3 } else { rng.random_range(0..self.dai_values) };
        dci.counter_dai = (!full || !self.is_type1()).then_some(counter);
        if full {
            self.add_fields_of_1_1(&mut dci, total_dai, rng);
        }
        match rng.random_range(0..12) {
            0 => dci.sps_release = true,
            1..=4 if dci.one_shot_request == Some(1) => {}
            _ => dci.pdsch = decode(config, &dci, self.habits.acks, rng),
        }
        let extended =
            config.proposal.extended_k1.as_ref().and_then(|values| values.get(dci.pri.checked_sub(1)?).copied());
        let k1 = usize::try_from(self.k1_values(dci.format)[dci.harq_feedback_timing]).ok().or(extended);
        let k0 = cell.tdra[dci.tdra].last().filter(|_| !dci.pdsch.is_empty()).map_or(0, |entry| entry.k0);
        self.due.extend(k1.map(|k1| slot + (k0 + k1) as u64).filter(|&due| due <= LAST_SLOT));
        dci
    }

    /// Keeps the last DCI's K1 but changes its format, if the other format has that K1.
    fn same_slot_in_the_other_format(&mut self) {
        let k1 = self.k1_values(self.last.format)[self.last.harq_feedback_timing];
        let other = if self.last.format == Format::Fallback { Format::NonFallback } else { Format::Fallback };
        if let Some(timing) = self.k1_values(other).iter().position(|&value| value == k1) {
            (self.last.format, self.last.harq_feedback_timing) = (other, timing);
        }
    }

    fn add_fields_of_1_1(&mut self, dci: &mut Dci, total_dai: usize, rng: &mut Rng) {
        let config = self.config;
        if !self.is_type1() && config.cells.len() > 1 {
            dci.total_dai =
                Some(if rng.random_ratio(1, 20) { rng.random_range(0..self.dai_values) } else { total_dai });
        }
        if config.pdsch_harq_ack_codebook == Codebook::EnhancedDynamic {
            self.nfi.iter_mut().for_each(|nfi| *nfi ^= usize::from(rng.random_bool(self.habits.toggle)));
            let group = rng.random_range(0..2);
            (dci.pdsch_group_index, dci.nfi) = (Some(group), Some(self.nfi[group]));
            dci.nrof_requested_groups = Some(rng.random_range(0..2));
            if config.nfi_total_dai_included {
                (dci.other_nfi, dci.other_total_dai) = (Some(self.nfi[1 - group]), Some(rng.random_range(0..4)));
            }
        }
        let subsets = config.enh_type3_list.len();
        dci.one_shot_request =
            (config.one_shot_feedback || subsets > 0).then(|| rng.random_bool(self.habits.one_shot).into());
        dci.enh_type3_index = (subsets > 0).then(|| rng.random_range(0..subsets));
    }

    fn sps(&mut self, slot: u64, rng: &mut Rng) -> Event {
        let mut sps = Sps::default();
        (sps.slot, sps.cell, sps.sps_config_index) =
            (slot, rng.random_range(0..self.config.cells.len()), rng.random_range(0..8));
        let cell = &self.config.cells[sps.cell];
        (sps.tdra, sps.harq_process) =
            (rng.random_range(0..cell.tdra.len()), rng.random_range(0..cell.nrof_harq_processes));
        sps.ack = rng.random_bool(self.habits.acks).into();
        let pending = self.due.first().filter(|_| !self.is_type1() && rng.random_ratio(3, 4));
        let listed = pick(rng, &self.k1_values(Format::NonFallback)).max(0) as u64;
        sps.k1 = pending.map_or(listed, |due| due.saturating_sub(slot).min(127)) as usize;
        self.due.insert(LAST_SLOT.min(slot + sps.k1 as u64));
        Event::Sps(sps)
    }

    fn report(&self, slot: u64, rng: &mut Rng) -> Event {
        let mut trigger = Trigger::default();
        (trigger.slot, trigger.channel) = (slot, pick(rng, &[Channel::Pucch, Channel::Pusch]));
        let values = match self.dai_values {
            _ if self.is_type1() => 2,
            _ if self.config.ul_total_dai_included => 16,
            values => values,
        };
        if trigger.channel == Channel::Pusch && rng.random_ratio(2, 3) {
            trigger.ul_dai = (0..sub_codebooks(self.config)).map(|_| skewed(rng, 0, values, values - 1, 2)).collect();
        }
        Event::Report(trigger)
    }
}
