//! Random configurations. Most are small, and a few reach every limit of the build.

use nr_models::harq::host::Host;
use nr_models::harq::ports::Build;
use nr_models::harq::{Cell, Channel, Codebook, Config, DaiCounting, Event, Packer, Trigger, Type3Subset};
use nr_models::numerology::SUBCARRIER_SPACINGS;
use nr_models::tdra::TdraEntry;
use nr_testbench::Rng;
use rand::Rng as _;

use crate::blocks::draw::{pick, skewed};

/// The codebook type that a random case is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Type1,
    Type2,
    Enhanced,
    Type3,
}

impl Kind {
    pub(crate) const ALL: [Self; 4] = [Self::Type1, Self::Type2, Self::Enhanced, Self::Type3];
}

pub(super) fn bit_string(rng: &mut Rng, length: usize, ones: f64) -> String {
    (0..length).map(|_| if rng.random_bool(ones) { '1' } else { '0' }).collect()
}

/// The K1 values of DCI 1_0 (TS 38.213 9.2.3).
pub(super) fn fallback_k1(config: &Config) -> [i32; 8] {
    match config.subcarrier_spacing {
        480 => [7, 8, 12, 16, 20, 24, 28, 32],
        960 => [13, 16, 24, 32, 40, 48, 56, 64],
        _ => std::array::from_fn(|field| field as i32 + 1),
    }
}

pub(super) fn has_type3(config: &Config) -> bool {
    config.one_shot_feedback || !config.enh_type3_list.is_empty()
}

/// What the cells of a configuration may have. TS 38.331 keeps CBGs apart from the other two.
#[derive(Clone, Copy)]
struct CellFeatures {
    type1: bool,
    cbgs: bool,
    multi_pdsch: bool,
    bundling_groups: bool,
    /// One TB, and at most two PDSCHs or CBGs: a report then has room for many positions.
    narrow: bool,
    /// K0 values reach 128.
    far: bool,
    /// The least K0 of every row.
    least_k0: usize,
    /// Every cell has a TDD period of up to so many slots.
    period: Option<usize>,
}

/// A valid configuration that fits `build`.
pub(crate) fn random(build: &Build, kind: Kind, proposals: bool, rng: &mut Rng) -> Config {
    let mut candidates = std::iter::repeat_with(|| candidate(build, kind, proposals, false, rng));
    candidates.find(|config| Host::new(config, build).is_ok()).expect("the search has no end")
}

/// The same with many cells, and often with long TDD periods or far timing. Under Type-1 the full codebook can be sent,
/// and is the longest of so many `tries`. A build that has no room for such tables gets a small configuration.
pub(crate) fn crowded(build: &Build, kind: Kind, tries: usize, rng: &mut Rng) -> Config {
    for _ in 0..12 {
        let candidates = std::iter::repeat_with(|| candidate(build, kind, true, true, rng));
        let sized = candidates.filter_map(|config| Some((full_codebook(&config)?, config)));
        let (_, config) = sized.take(tries).max_by_key(|&(bits, _)| bits).expect("the search has no end");
        if Host::new(&config, build).is_ok() {
            return config;
        }
    }
    random(build, kind, true, rng)
}

/// A crowded configuration whose Type-3 report shows of every process whether it has been reported.
pub(super) fn showing_processes(build: &Build, rng: &mut Rng) -> Config {
    let mut config = crowded(build, pick(rng, &[Kind::Type2, Kind::Enhanced]), 1, rng);
    config.one_shot_feedback = true;
    if config.cells.iter().any(|cell| cell.max_code_block_groups > 0) {
        // With 8 bits a process, more cells would not fit a report.
        config.cells.truncate(6);
        config.one_shot_feedback_cbg = true;
    }
    config.cells.iter_mut().for_each(|cell| cell.nrof_harq_processes = build.processes);
    config
}

/// The length of a Type-1 report with every occasion, if `config` is valid and it can be sent; 0 for the other types.
fn full_codebook(config: &Config) -> Option<usize> {
    let mut trigger = Trigger::default();
    if config.pdsch_harq_ack_codebook == Codebook::SemiStatic {
        trigger.channel = Channel::Pusch;
        trigger.ul_dai = vec![1];
    }
    Some(Packer::new(config).ok()?.push(&Event::Report(trigger)).ok()??.bits.len())
}

fn candidate(build: &Build, kind: Kind, proposals: bool, crowded: bool, rng: &mut Rng) -> Config {
    let codebook = match kind {
        Kind::Type1 => Codebook::SemiStatic,
        Kind::Type2 => Codebook::Dynamic,
        Kind::Enhanced => Codebook::EnhancedDynamic,
        Kind::Type3 => pick(rng, &[Codebook::SemiStatic, Codebook::Dynamic, Codebook::EnhancedDynamic]),
    };
    let mut config = Config::new(codebook);
    // DCI 1_0 has its longest K1 at 960 kHz.
    let distant = crowded && rng.random();
    config.subcarrier_spacing = if distant && rng.random() { 960 } else { pick(rng, &SUBCARRIER_SPACINGS) };
    if codebook == Codebook::EnhancedDynamic {
        config.nfi_total_dai_included = rng.random_ratio(2, 3);
        config.ul_total_dai_included = rng.random();
        config.proposal.other_nfi_update = proposals && config.nfi_total_dai_included && rng.random();
    }
    if codebook == Codebook::Dynamic && proposals {
        add_proposals(&mut config, rng);
    }
    let plain = config.proposal.dai_counting.is_none();
    let cbgs = plain && rng.random_ratio(if crowded { 3 } else { 4 }, 9);
    let type1 = codebook == Codebook::SemiStatic;
    let may_be_multi_pdsch = type1 || !cbgs;
    let multi_pdsch = !plain || (may_be_multi_pdsch && rng.random_ratio(2, 3));
    let least_k0 = if distant { rng.random_range(0..180).min(120) } else { 0 };
    // A cell needs its period in table words for each of some 16 distances.
    let longest = build.tdd_period.min(build.occasion_words / (16 * build.cells)).max(1);
    let period = (crowded && type1).then(|| pick(rng, &[longest.min(12), longest, longest]));
    let (bundling_groups, narrow, far) = (plain && !type1, crowded && rng.random_ratio(1, 3), rng.random_ratio(1, 6));
    let features = CellFeatures { type1, cbgs, multi_pdsch, bundling_groups, narrow, far, least_k0, period };
    config.harq_ack_spatial_bundling_pucch = !cbgs && rng.random();
    config.harq_ack_spatial_bundling_pusch = !cbgs && rng.random();
    let cells = match crowded {
        true => rng.random_range(1..=3 * build.cells).min(build.cells),
        false => skewed(rng, 1, 3, build.cells, 8),
    };
    config.cells = (0..cells).map(|_| cell(build, features, rng)).collect();
    if kind == Kind::Type3 {
        add_type3(&mut config, rng);
    }
    if kind == Kind::Type3 || !plain || rng.random_ratio(19, 20) {
        config.dl_data_to_ul_ack = Some(k1_values(&config, !type1 || kind == Kind::Type3, distant, rng));
    }
    let may_be_one_occasion = type1 && cbgs && !crowded;
    if may_be_one_occasion && rng.random_ratio(2, 3) {
        // Only a codebook of one occasion can shrink to a single bit.
        config.cells.truncate(1);
        config.cells[0].multi_pdsch_per_slot = false;
        config.enh_type3_list.clear();
        config.one_shot_feedback = kind == Kind::Type3;
        config.dl_data_to_ul_ack = Some(vec![pick(rng, &fallback_k1(&config))]);
    }
    config
}

fn add_proposals(config: &mut Config, rng: &mut Rng) {
    let proposal = &mut config.proposal;
    if rng.random() {
        let counting = pick(rng, &[DaiCounting::Alt1, DaiCounting::Alt1a, DaiCounting::Alt2, DaiCounting::Alt3]);
        proposal.dai_counting = Some(counting);
        proposal.n_hbg = (counting == DaiCounting::Alt1a).then(|| rng.random_range(1..=8));
        proposal.m = (counting == DaiCounting::Alt3).then(|| skewed(rng, 2, 3, 8, 3));
    }
    match rng.random_range(0..4) {
        0 => proposal.nnk1_pri_match = true,
        1 => proposal.extended_k1 = Some((0..rng.random_range(1..=7)).map(|_| skewed(rng, 0, 20, 127, 4)).collect()),
        _ => {}
    }
}

fn k1_values(config: &Config, non_numeric: bool, distant: bool, rng: &mut Rng) -> Vec<i32> {
    let usual = if distant { 127 } else { 8 };
    let value = |rng: &mut Rng| {
        if rng.random_ratio(1, 3) { pick(rng, &fallback_k1(config)) } else { skewed(rng, 0, usual, 127, 8) as i32 }
    };
    let mut values: Vec<i32> = (0..rng.random_range(1..=8)).map(|_| value(rng)).collect();
    let needs_it = config.proposal.nnk1_pri_match || config.proposal.extended_k1.is_some();
    let may_have_it = non_numeric && values.len() > 1;
    if may_have_it && (needs_it || rng.random()) {
        let at = rng.random_range(0..values.len());
        values[at] = -1;
    }
    values
}

fn add_type3(config: &mut Config, rng: &mut Rng) {
    let subsets = if rng.random() { rng.random_range(1..=8) } else { 0 };
    config.one_shot_feedback = subsets == 0 || rng.random();
    config.one_shot_feedback_ndi = config.one_shot_feedback && rng.random_ratio(1, 4);
    config.one_shot_feedback_cbg = config.one_shot_feedback && rng.random_ratio(2, 3);
    for _ in 0..subsets {
        let mut subset = Type3Subset::default();
        subset.ndi = rng.random_ratio(1, 3);
        subset.cbg = rng.random();
        if rng.random() {
            subset.per_cc = Some(bit_string(rng, config.cells.len(), 0.7));
        } else {
            subset.per_harq =
                Some(config.cells.iter().map(|cell| bit_string(rng, cell.nrof_harq_processes, 0.6)).collect());
        }
        config.enh_type3_list.push(subset);
    }
}

fn cell(build: &Build, features: CellFeatures, rng: &mut Rng) -> Cell {
    let mut cell = Cell::default();
    cell.nrof_harq_processes = pick(rng, &[2, 4, 6, 8, 10, 12, 16, 32, 32, 32, 32, 32, 32]).min(build.processes);
    cell.max_nrof_code_words = if features.narrow { 1 } else { rng.random_range(1..=2) };
    let most = if features.narrow { 2 } else { 8 };
    if features.cbgs && rng.random_ratio(3, 4) {
        cell.max_code_block_groups = most.min(2 * rng.random_range(1..=4 / cell.max_nrof_code_words));
    }
    let longest =
        if features.multi_pdsch && cell.max_code_block_groups == 0 { pick(rng, &[1, 2, 3, 5, 8, 8]) } else { 1 };
    let rows = skewed(rng, 1, 4, build.tdra_rows, 15);
    cell.tdra = (0..rows).map(|index| row(if index % 3 == 1 { 1 } else { longest.min(most) }, features, rng)).collect();
    if features.period.is_some() || rng.random() {
        let period = skewed(rng, 1, features.period.unwrap_or(5), build.tdd_period, 8);
        // Either any slot may have uplink symbols, or those at the end of the period do.
        let first_uplink = rng.random_ratio(1, 3).then(|| rng.random_range(1..=period));
        let downlink = pick(rng, &[0.7, 0.5, 0.2]);
        let uplink = |slot| match first_uplink {
            Some(first) => 14 * usize::from(slot >= first),
            None if rng.random_bool(downlink) => 0,
            None => pick(rng, &[14, 14, 14, 1, 2, 4, 7, 13]),
        };
        cell.tdd_ul_symbols = (0..period).map(uplink).collect();
    }
    let multi = cell.tdra.iter().any(|row| row.len() > 1);
    cell.multi_pdsch_per_slot = features.type1 && rng.random();
    cell.time_domain_harq_bundling_type1 = features.type1 && multi && rng.random_ratio(1, 3);
    if features.bundling_groups && multi {
        cell.nrof_harq_bundling_groups = pick(rng, &[0, 0, 1, 2, 4]);
    }
    cell
}

fn row(longest: usize, CellFeatures { far, least_k0, .. }: CellFeatures, rng: &mut Rng) -> Vec<TdraEntry> {
    let entries = if rng.random() { longest } else { rng.random_range(1..=longest) };
    let (mut k0, mut free_symbol) = (skewed(rng, least_k0, least_k0 + 1, if far { 128 } else { least_k0 + 1 }, 3), 0);
    let mut row = Vec::new();
    while row.len() < entries && k0 <= 128 {
        let start_symbol =
            if free_symbol == 0 && rng.random() { rng.random_range(0..3) } else { rng.random_range(free_symbol..14) };
        let length = skewed(rng, 1, 3, 14 - start_symbol, 2);
        row.push(TdraEntry::new(k0, start_symbol, length));
        free_symbol = start_symbol + length;
        if free_symbol == 14 || rng.random_ratio(3, 4) {
            k0 += if far { skewed(rng, 1, 2, 128, 6) } else { 1 };
            free_symbol = 0;
        }
    }
    row
}

/// Whether `entry`, placed in `slot`, touches an uplink symbol of `cell`.
pub(crate) fn is_lost(cell: &Cell, slot: i64, entry: &TdraEntry) -> bool {
    let pattern = &cell.tdd_ul_symbols;
    if pattern.is_empty() {
        return false;
    }
    let uplink_symbols = pattern[slot.rem_euclid(pattern.len() as i64) as usize];
    entry.start_symbol + entry.length + uplink_symbols > 14
}
