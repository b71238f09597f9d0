//! Functional coverage: a bin for each codebook rule, filler, option and flag, most of them for each codebook type.

use std::collections::BTreeSet;

use nr_models::harq::ports::{Build, status};
use nr_models::harq::{Cell, Config, DaiCounting, Event, Filler, Origin, Place, Report, Rule, Sps};
use nr_models::word::Field;

use super::stimulus::configs::is_lost;

/// What a malformed job does to a dialogue. Each is a bin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Damage {
    UnknownKind,
    EarlyTlast,
    LateTlast,
    /// A cell, row, process, TB count or CBG count beyond the configuration.
    EventOutOfRange,
    /// The same in a result, which is then stray.
    ResultOutOfRange,
    /// An address or size beyond the build, or a table that is unknown or missing.
    BadTable,
    /// Noise where the core must not look. It changes no answer.
    IgnoredBits,
}

impl Damage {
    pub(super) const ALL: [Self; 7] = [
        Self::UnknownKind,
        Self::EarlyTlast,
        Self::LateTlast,
        Self::EventOutOfRange,
        Self::ResultOutOfRange,
        Self::BadTable,
        Self::IgnoredBits,
    ];

    pub(super) fn bin(&self) -> String {
        format!("bad packet {self:?}")
    }
}

/// Something that a report can show, and the codebook types in which it must be seen.
type Feature = (&'static str, &'static [Rule], fn(&Config, &Report) -> bool);

const ALL_TYPES: &[Rule] = &[Rule::Type1, Rule::Type2, Rule::EnhancedType2, Rule::Type3];
const NOT_TYPE3: &[Rule] = &[Rule::Type1, Rule::Type2, Rule::EnhancedType2];
const COUNTED: &[Rule] = &[Rule::Type2, Rule::EnhancedType2];

fn has_origin(report: &Report, test: fn(Origin) -> bool) -> bool {
    report.bits.iter().any(|bit| test(bit.origin))
}

fn has_place(report: &Report, test: fn(Place) -> bool) -> bool {
    report.bits.iter().any(|bit| test(bit.place))
}

/// Whether a PDSCH of a cell that passes `test` is in the report.
fn has_cell(config: &Config, report: &Report, test: fn(&Cell) -> bool) -> bool {
    report.bits.iter().any(|bit| matches!(bit.origin, Origin::Tb { first, .. } if test(&config.cells[first.cell])))
}

fn counts(config: &Config, report: &Report, counting: DaiCounting) -> bool {
    config.proposal.dai_counting == Some(counting) && !report.bits.is_empty()
}

const FEATURES: &[Feature] = &[
    ("no bits", NOT_TYPE3, |_, report| report.bits.is_empty()),
    (TWO_WORDS, ALL_TYPES, |_, report| report.bits.len() > 32),
    ("UL DAI", NOT_TYPE3, |_, report| report.rules.contains(&Rule::UlDai)),
    ("UL DAI 4 without DCIs", COUNTED, |_, report| report.rules.contains(&Rule::UlDaiFour)),
    ("non-numeric K1", COUNTED, |_, report| report.rules.contains(&Rule::NonNumericK1)),
    ("second TB", ALL_TYPES, |_, report| has_origin(report, |origin| matches!(origin, Origin::Tb { tb: Some(1), .. }))),
    ("two TBs ANDed", ALL_TYPES, |_, report| {
        has_origin(report, |origin| matches!(origin, Origin::Tb { tb: None, .. }))
    }),
    ("PDSCHs ANDed", NOT_TYPE3, |_, report| {
        has_origin(report, |origin| matches!(origin, Origin::Tb { first, last, .. } if first != last))
    }),
    ("CBGs", ALL_TYPES, |_, report| has_origin(report, |origin| matches!(origin, Origin::Cbg { .. }))),
    ("all CBGs passed, the TB failed", ALL_TYPES, |_, report| {
        has_origin(report, |origin| matches!(origin, Origin::CbgOfFailedTb { .. }))
    }),
    ("TB bit on a CBG cell", ALL_TYPES, |config, report| {
        has_cell(config, report, |cell| cell.max_code_block_groups > 0)
    }),
    ("multi-PDSCH cell", ALL_TYPES, |config, report| {
        has_cell(config, report, |cell| cell.tdra.iter().any(|row| row.len() > 1))
    }),
    ("TDD cell", ALL_TYPES, |config, report| has_cell(config, report, |cell| cell.tdd_ul_symbols.contains(&14))),
    ("no result yet", ALL_TYPES, |_, report| has_origin(report, |origin| matches!(origin, Origin::Pending { .. }))),
    ("stray result", ALL_TYPES, |_, report| report.stray_result),
    ("SPS release", NOT_TYPE3, |_, report| has_origin(report, |origin| matches!(origin, Origin::Release { .. }))),
    ("SPS bits", NOT_TYPE3, |_, report| has_place(report, |place| place == Place::Sps)),
    ("second sub-codebook", COUNTED, |_, report| {
        has_place(report, |place| matches!(place, Place::Position { sub_codebook: 1, .. }))
    }),
    ("several bundling groups", COUNTED, |config, report| {
        has_cell(config, report, |cell| cell.nrof_harq_bundling_groups > 1)
    }),
    ("NDI", &[Rule::Type3], |_, report| has_origin(report, |origin| matches!(origin, Origin::Ndi { .. }))),
    ("UL DAI for each group", &[Rule::EnhancedType2], |config, report| {
        config.ul_total_dai_included && report.rules.contains(&Rule::UlDai)
    }),
    ("alt1", &[Rule::Type2], |config, report| counts(config, report, DaiCounting::Alt1)),
    ("alt1a", &[Rule::Type2], |config, report| counts(config, report, DaiCounting::Alt1a)),
    ("alt2", &[Rule::Type2], |config, report| counts(config, report, DaiCounting::Alt2)),
    ("alt3", &[Rule::Type2], |config, report| counts(config, report, DaiCounting::Alt3)),
    ("nnk1_pri_match", &[Rule::Type2], |config, report| {
        config.proposal.nnk1_pri_match && report.rules.contains(&Rule::NonNumericK1)
    }),
    ("extended_k1", &[Rule::Type2], |config, report| config.proposal.extended_k1.is_some() && !report.bits.is_empty()),
];

/// The same for the answer to a query.
const QUERY_FEATURES: &[Feature] = &[
    ("query with a DCI", ALL_TYPES, |_, report| report.forecast.last_dci.is_some()),
    ("query with nothing due", NOT_TYPE3, |_, report| !report.forecast.due),
    ("query of over 11 bits", ALL_TYPES, |_, report| report.forecast.n_harq_ack.is_none()),
    ("n_HARQ-ACK below the size", NOT_TYPE3, |_, report| {
        report.forecast.n_harq_ack.is_some_and(|n| 0 < n && n < report.bits.len())
    }),
    ("n_HARQ-ACK with a missed DCI", COUNTED, |_, report| {
        report.forecast.n_harq_ack.is_some() && has_origin(report, |why| why == Origin::Filler(Filler::CounterDaiGap))
    }),
];

const AHEAD: &str = "asked for ahead";
const TWO_WORDS: &str = "over 32 bits";
const LONG_GAP: &str = "a gap beyond the slot counter";
const HALF_FULL: &str = "the store is over half full";
const ONLY_1_0: &str = "no dl_data_to_ul_ack";
const SPS_ON_UPLINK: &str = "an SPS PDSCH on uplink symbols";
const SPS_RELEASED: &str = "an SPS PDSCH in the slot of its release";
pub(super) const MISFIT: &str = "a result that does not fit its PDSCH";

pub(super) fn flag_bin(flag: &Field) -> String {
    format!("flag {}", flag.name)
}

fn rule_bin(rule: &Rule) -> String {
    format!("rule {rule:?}")
}

fn filler_bin(filler: &Filler) -> String {
    format!("filler {filler:?}")
}

fn feature_bin(codebook: &Rule, feature: &str) -> String {
    format!("{codebook:?}: {feature}")
}

pub(super) fn all(build: &Build) -> Vec<String> {
    // A total DAI needs several cells.
    let several = build.cells > 1;
    let rules = Rule::ALL.iter().filter(|&&rule| several || rule != Rule::TotalDaiBeforeFallback).map(rule_bin);
    let fillers = Filler::ALL.iter().filter(|&&filler| several || filler != Filler::TotalDaiGap).map(filler_bin);
    let flags = status::LAYOUT.fields.iter().filter(|flag| flag.lsb >= status::NO_TABLES.lsb);
    let flags = flags.filter(|&&flag| flag != status::EARLY_TYPE3);
    // A smaller store is full before the jobs that reach 1706 bits do so.
    let flags = flags.filter(|&&flag| build.records >= 64 || flag != status::TOO_LONG);
    let flags = flags.filter(|&&flag| several || flag != status::BAD_TOTAL_DAI).map(flag_bin);
    let features = FEATURES
        .iter()
        .chain(QUERY_FEATURES)
        .flat_map(|(name, types, _)| types.iter().map(|codebook| feature_bin(codebook, name)));
    let features = features.chain(ALL_TYPES.iter().map(|codebook| feature_bin(codebook, AHEAD)));
    // A process has at most 10 bits in a Type-3 report, and seldom that many.
    let features =
        features.filter(|bin| build.cells * build.processes >= 16 || *bin != feature_bin(&Rule::Type3, TWO_WORDS));
    let others = Damage::ALL
        .iter()
        .map(Damage::bin)
        .chain([LONG_GAP, HALF_FULL, ONLY_1_0, SPS_ON_UPLINK, SPS_RELEASED, MISFIT].map(String::from));
    rules.chain(fillers).chain(flags).chain(features).chain(others).collect()
}

/// Adds the bins of the `report` that `request` drew. A query shows no bits, so it has bins of its own.
pub(super) fn add_report(bins: &mut BTreeSet<String>, config: &Config, request: &Event, report: &Report) {
    let codebook = report.rules.first().expect("a report has a type");
    let is_query = matches!(request, Event::Query(_));
    let features = if is_query { QUERY_FEATURES } else { FEATURES };
    let shown = features.iter().filter(|(_, types, shows)| types.contains(codebook) && shows(config, report));
    bins.extend(shown.map(|(name, ..)| feature_bin(codebook, name)));
    if is_query {
        return;
    }
    bins.extend((report.slot > request.slot() && report.forecast.due).then(|| feature_bin(codebook, AHEAD)));
    bins.extend(report.rules.iter().map(rule_bin));
    let fillers =
        Filler::ALL.iter().filter(|&&filler| report.bits.iter().any(|bit| bit.origin == Origin::Filler(filler)));
    bins.extend(fillers.map(filler_bin));
}

pub(super) fn of_events(config: &Config, events: &[Event], half_full: bool) -> impl Iterator<Item = String> {
    let long_gap = events.windows(2).any(|pair| pair[1].slot() - pair[0].slot() >= 1 << 24);
    let any_sps =
        |test: &dyn Fn(&Sps) -> bool| events.iter().any(|event| matches!(event, Event::Sps(sps) if test(sps)));
    let release = |event: &Event| match event {
        Event::Dci(dci) => Some((dci.slot, dci.cell, dci.sps_config_index?)),
        _ => None,
    };
    let releases: BTreeSet<_> = events.iter().filter_map(release).collect();
    let on_uplink =
        |sps: &Sps| is_lost(&config.cells[sps.cell], sps.slot as i64, &config.cells[sps.cell].tdra[sps.tdra][0]);
    let bins = [
        (LONG_GAP, long_gap),
        (HALF_FULL, half_full),
        (ONLY_1_0, config.dl_data_to_ul_ack.is_none()),
        (SPS_ON_UPLINK, any_sps(&on_uplink)),
        (SPS_RELEASED, any_sps(&|sps| releases.contains(&(sps.slot, sps.cell, sps.sps_config_index)))),
    ];
    bins.into_iter().filter(|&(_, hit)| hit).map(|(bin, _)| bin.into())
}
