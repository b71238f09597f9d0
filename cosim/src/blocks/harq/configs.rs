//! Random configurations. Most are small, and a few reach every limit of the build.

use nr_models::harq::host::Host;
use nr_models::harq::ports::Build;
use nr_models::harq::{Cell, Codebook, Config, DaiCounting, Type3Subset};
use nr_models::numerology::SUBCARRIER_SPACINGS;
use nr_models::tdra::TdraEntry;
use rand::Rng as _;
use rand::seq::IndexedRandom;

use super::Kind;
use crate::Rng;

pub(super) fn pick<T: Copy>(rng: &mut Rng, values: &[T]) -> T {
    *values.choose(rng).expect("there is a choice")
}

/// Mostly `low..=usual`, and one time in `rarity` anything up to `most`, which itself is then likely.
pub(super) fn skewed(rng: &mut Rng, low: usize, usual: usize, most: usize, rarity: u32) -> usize {
    match rng.random_range(0..3 * rarity) {
        0 => most,
        1 | 2 => rng.random_range(low..=most),
        _ => rng.random_range(low..=usual.min(most)),
    }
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

/// What the cells of a configuration may have. TS 38.331 keeps CBGs apart from the other two.
#[derive(Clone, Copy)]
struct Style {
    type1: bool,
    cbgs: bool,
    multi_pdsch: bool,
    bundling_groups: bool,
    /// K0 values reach 128.
    far: bool,
}

/// A valid configuration that fits `build`.
pub(super) fn random(build: &Build, kind: Kind, proposals: bool, rng: &mut Rng) -> Config {
    let mut candidates = std::iter::repeat_with(|| candidate(build, kind, proposals, rng));
    candidates.find(|config| Host::new(config, build).is_ok()).expect("the search has no end")
}

fn candidate(build: &Build, kind: Kind, proposals: bool, rng: &mut Rng) -> Config {
    let codebook = match kind {
        Kind::Type1 => Codebook::SemiStatic,
        Kind::Type2 => Codebook::Dynamic,
        Kind::Enhanced => Codebook::EnhancedDynamic,
        Kind::Type3 => pick(rng, &[Codebook::SemiStatic, Codebook::Dynamic, Codebook::EnhancedDynamic]),
    };
    let mut config = Config::new(codebook);
    config.subcarrier_spacing = pick(rng, &SUBCARRIER_SPACINGS);
    if codebook == Codebook::EnhancedDynamic {
        (config.nfi_total_dai_included, config.ul_total_dai_included) = (rng.random_ratio(2, 3), rng.random());
        config.proposal.other_nfi_update = proposals && config.nfi_total_dai_included && rng.random();
    }
    if codebook == Codebook::Dynamic && proposals {
        add_proposals(&mut config, rng);
    }
    let plain = config.proposal.dai_counting.is_none();
    let cbgs = plain && rng.random_ratio(1, 3);
    let type1 = codebook == Codebook::SemiStatic;
    let multi_pdsch = !plain || (type1 || !cbgs) && rng.random_ratio(2, 3);
    let style = Style { type1, cbgs, multi_pdsch, bundling_groups: plain && !type1, far: rng.random_ratio(1, 6) };
    config.harq_ack_spatial_bundling_pucch = !cbgs && rng.random();
    config.harq_ack_spatial_bundling_pusch = !cbgs && rng.random();
    config.cells = (0..skewed(rng, 1, 3, build.cells, 5)).map(|_| cell(build, style, rng)).collect();
    if kind == Kind::Type3 {
        add_type3(&mut config, rng);
    }
    if kind == Kind::Type3 || !plain || rng.random_ratio(19, 20) {
        config.dl_data_to_ul_ack = Some(k1_values(&config, !type1 || kind == Kind::Type3, rng));
    }
    if type1 && cbgs && rng.random_ratio(1, 4) {
        // Only a codebook of one occasion can shrink to a single bit.
        config.cells.truncate(1);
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

fn k1_values(config: &Config, non_numeric: bool, rng: &mut Rng) -> Vec<i32> {
    let value = |rng: &mut Rng| {
        if rng.random_ratio(1, 3) { pick(rng, &fallback_k1(config)) } else { skewed(rng, 0, 8, 127, 8) as i32 }
    };
    let mut values: Vec<i32> = (0..rng.random_range(1..=8)).map(|_| value(rng)).collect();
    let needs_it = config.proposal.nnk1_pri_match || config.proposal.extended_k1.is_some();
    if non_numeric && values.len() > 1 && (needs_it || rng.random()) {
        let at = rng.random_range(0..values.len());
        values[at] = -1;
    }
    values
}

fn add_type3(config: &mut Config, rng: &mut Rng) {
    let subsets = if rng.random() { rng.random_range(1..=8) } else { 0 };
    config.one_shot_feedback = subsets == 0 || rng.random();
    config.one_shot_feedback_ndi = config.one_shot_feedback && rng.random_ratio(1, 4);
    config.one_shot_feedback_cbg = config.one_shot_feedback && rng.random();
    for _ in 0..subsets {
        let mut subset = Type3Subset::default();
        (subset.ndi, subset.cbg) = (rng.random_ratio(1, 3), rng.random());
        if rng.random() {
            subset.per_cc = Some(bit_string(rng, config.cells.len(), 0.7));
        } else {
            subset.per_harq =
                Some(config.cells.iter().map(|cell| bit_string(rng, cell.nrof_harq_processes, 0.6)).collect());
        }
        config.enh_type3_list.push(subset);
    }
}

fn cell(build: &Build, style: Style, rng: &mut Rng) -> Cell {
    let mut cell = Cell::default();
    cell.nrof_harq_processes = pick(rng, &[2, 4, 6, 8, 10, 12, 16, 32, 32]).min(build.processes);
    cell.max_nrof_code_words = rng.random_range(1..=2);
    if style.cbgs && rng.random_ratio(3, 4) {
        cell.max_code_block_groups = 2 * rng.random_range(1..=4 / cell.max_nrof_code_words);
    }
    let longest = if style.multi_pdsch && cell.max_code_block_groups == 0 { pick(rng, &[1, 2, 3, 5, 8, 8]) } else { 1 };
    let rows = skewed(rng, 1, 4, build.tdra_rows, 15);
    cell.tdra = (0..rows).map(|index| row(if index % 3 == 1 { 1 } else { longest }, style.far, rng)).collect();
    if rng.random() {
        let period = skewed(rng, 1, 5, build.tdd_period, 8);
        let mut uplink = || if rng.random_ratio(2, 3) { 0 } else { pick(rng, &[14, 14, 14, 1, 2, 4, 7, 13]) };
        cell.tdd_ul_symbols = (0..period).map(|_| uplink()).collect();
    }
    let multi = cell.tdra.iter().any(|row| row.len() > 1);
    cell.multi_pdsch_per_slot = style.type1 && rng.random();
    cell.time_domain_harq_bundling_type1 = style.type1 && multi && rng.random_ratio(1, 3);
    if style.bundling_groups && multi {
        cell.nrof_harq_bundling_groups = pick(rng, &[0, 0, 1, 2, 4]);
    }
    cell
}

fn row(longest: usize, far: bool, rng: &mut Rng) -> Vec<TdraEntry> {
    let entries = if rng.random() { longest } else { rng.random_range(1..=longest) };
    let (mut k0, mut free_symbol) = (if far { skewed(rng, 0, 2, 128, 3) } else { rng.random_range(0..2) }, 0);
    let mut row = Vec::new();
    while row.len() < entries && k0 <= 128 {
        let start_symbol =
            if free_symbol == 0 && rng.random() { rng.random_range(0..3) } else { rng.random_range(free_symbol..14) };
        let length = skewed(rng, 1, 3, 14 - start_symbol, 2);
        row.push(TdraEntry { k0, start_symbol, length });
        free_symbol = start_symbol + length;
        if free_symbol == 14 || rng.random_ratio(3, 4) {
            (k0, free_symbol) = (k0 + if far { skewed(rng, 1, 2, 128, 6) } else { 1 }, 0);
        }
    }
    row
}

/// Whether `entry`, placed in `slot`, touches an uplink symbol of `cell`.
pub(super) fn is_lost(cell: &Cell, slot: i64, entry: &TdraEntry) -> bool {
    let pattern = &cell.tdd_ul_symbols;
    !pattern.is_empty()
        && entry.start_symbol + entry.length + pattern[slot.rem_euclid(pattern.len() as i64) as usize] > 14
}
