//! What a sweep found. Serialised, these types are the keys of `result.json`.

use serde::Serialize;

use super::Crossings;
use super::statistics::{Estimate, Tallies, bler, db, lost};
use crate::config::ChannelModel;
use crate::receiver::multiplies;
use crate::settings::{Settings, with_remarks};
use crate::{BATCH, Link};

/// A slot's duration times the subcarrier spacing: 14 symbols and their prefixes.
const SLOT_LENGTH: f64 = 15.0;

/// The curves of all receivers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The link in a few words.
    pub title: String,
    /// False while the sweep has points to come.
    pub complete: bool,
    /// In bits, at the link's own MCS.
    pub transport_block_size: usize,
    /// In the order of the settings.
    pub receivers: Vec<Curve>,
}

/// The results of one receiver. Intervals hold with 95 % confidence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Curve {
    /// A short name.
    pub label: String,
    #[serde(flatten)]
    settings: Settings,
    /// The PT-RS subcarriers in a symbol.
    pub pilots: usize,
    /// The complex multiplies that correct one symbol on one antenna.
    pub multiplies: u64,
    /// `None` if no two points lie on either side of 10 %.
    pub snr_db_at_10pct_bler: Option<f64>,
    /// Its lower and upper bound.
    pub confidence_interval_db: Option<[f64; 2]>,
    /// The same for 1 %, if the link asks for it and two points lie on either side.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub snr_db_at_1pct_bler: Option<f64>,
    /// Its lower and upper bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confidence_interval_1pct_db: Option<[f64; 2]>,
    /// How much more SNR it needs than its baseline receiver, on the same slots.
    pub gap_db: Option<f64>,
    /// The bounds of that difference.
    pub gap_interval_db: Option<[f64; 2]>,
    /// By rising SNR.
    pub points: Vec<Point>,
}

/// One receiver at one SNR.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// The mean Es/N0 of a resource element on one antenna, over all layers.
    pub snr_db: f64,
    /// The transport blocks sent.
    pub slots: usize,
    /// Those that were not delivered.
    pub block_errors: usize,
    /// Their share.
    pub bler: f64,
    /// Of the equalised data symbols, weighted by channel power.
    pub evm_db: f64,
    /// Delivered bits a second and hertz of the allocation.
    pub spectral_efficiency: f64,
}

/// Rounded to `digits` after the point, and never to a negative zero.
fn rounded(value: f64, digits: i32) -> f64 {
    (value * 10f64.powi(digits)).round() / 10f64.powi(digits) + 0.0
}

impl Results {
    /// A sweep has `crossings` once it is complete.
    pub(super) fn new(link: &Link, all: &[Tallies], crossings: Option<&Crossings>) -> Self {
        let subcarriers = link.config.subcarriers();
        let found = |receiver: usize| {
            crossings.map_or([None, None], |crossings| crossings[receiver].each_ref().map(Option::as_ref))
        };
        let value = |estimate: &Estimate| rounded(estimate.value, 3);
        let interval =
            |estimate: &Estimate| [-1.0, 1.0].map(|side| rounded(estimate.value + side * estimate.half_width(), 3));
        let curve = |(index, (settings, layout)): (usize, &(Settings, usize))| {
            let (layout, [estimate, tail]) = (&link.layouts[*layout], found(index));
            let (size, pilots) = (layout.transport_block_size, layout.pilots.iter().map(Vec::len).sum());
            let baseline = found(settings.baseline)[0].filter(|_| settings.baseline != index);
            let gap = estimate.zip(baseline).map(|(own, baseline)| own.minus(baseline));
            let points = all[index].iter().filter(|(_, batches)| !batches.is_empty()).map(|(&snr, batches)| {
                let (error, weight) = batches.iter().fold((0.0, 0.0), |(error, weight), tally| {
                    (error + f64::from(tally.error), weight + f64::from(tally.weight))
                });
                Point {
                    snr_db: db(snr),
                    slots: batches.len() * BATCH,
                    block_errors: lost(batches) as usize,
                    bler: rounded(bler(batches), 7),
                    evm_db: rounded(10.0 * (error / weight).log10(), 2),
                    spectral_efficiency: rounded(
                        (1.0 - bler(batches)) * size as f64 / (SLOT_LENGTH * subcarriers as f64),
                        4,
                    ),
                }
            });
            Curve {
                label: settings.label(&link.config),
                settings: settings.clone(),
                pilots,
                multiplies: multiplies(settings.estimator, settings.taps, pilots, subcarriers),
                snr_db_at_10pct_bler: estimate.map(value),
                confidence_interval_db: estimate.map(interval),
                snr_db_at_1pct_bler: tail.map(value),
                confidence_interval_1pct_db: tail.map(interval),
                gap_db: gap.as_ref().map(value),
                gap_interval_db: gap.as_ref().map(interval),
                points: points.collect(),
            }
        };
        let receivers = link.receivers.iter().enumerate().map(curve).collect();
        Self {
            title: title(link),
            complete: crossings.is_some(),
            transport_block_size: link.transport_block_size,
            receivers,
        }
    }
}

fn title(link: &Link) -> String {
    let config = &link.config;
    let spread = config.delay_spread_ns.unwrap_or(0.0);
    let channel = match config.channel {
        ChannelModel::Awgn => "AWGN".into(),
        ChannelModel::TdlA => format!("TDL-A {spread} ns"),
        ChannelModel::TdlD => format!("TDL-D {spread} ns"),
    };
    let carrier = config.carrier_ghz.filter(|_| config.phase_noise);
    let oscillators = carrier.map_or("no phase noise".into(), |carrier| format!("phase noise at {carrier} GHz"));
    let layers = if config.layers == 1 { String::new() } else { format!(", ports {:?}", config.ports()) };
    let has_one_mcs = config.receivers.iter().all(|receiver| receiver.mcs.is_none());
    let mcs = if has_one_mcs { format!(", MCS {}", config.mcs) } else { String::new() };
    let title =
        format!("{} kHz, {} PRB{mcs}{layers}, {channel}, {oscillators}", config.subcarrier_spacing, config.n_prb);
    let remarks = [
        (config.separate_oscillators, "an oscillator for each layer".into()),
        (config.uplink, if config.transform_precoding { "DFT-s-OFDM" } else { "uplink" }.into()),
        (config.dmrs_additional_position != 0, format!("{} DM-RS symbols", config.dmrs_additional_position + 1)),
        (config.doppler_hz != 0.0, format!("Doppler {} Hz", config.doppler_hz)),
        (config.frequency_offset_hz != 0.0, format!("{} Hz off", config.frequency_offset_hz)),
        (config.timing_offset_ns != 0.0, format!("{} ns late", config.timing_offset_ns)),
    ];
    with_remarks(title, remarks)
}
