//! The settings of a simulation: the keys of a `link` case file.

use nr_models::ConfigError;
use nr_models::numerology::{MAX_PRB, SUBCARRIER_SPACINGS, SUBCARRIERS_PER_PRB};
use nr_models::ptrs::McsTable;
use serde::{Deserialize, Serialize};

use crate::BATCH;

/// A link and the receivers to compare on it. It is read with serde, and [`Link::new`](crate::Link::new) checks it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    pub(crate) subcarrier_spacing: u32,
    pub(crate) carrier_ghz: Option<f64>,
    pub(crate) n_prb: usize,
    pub(crate) mcs: usize,
    #[serde(default)]
    pub(crate) mcs_table: McsTable,
    #[serde(default = "constant::<1>")]
    pub(crate) layers: usize,
    pub(crate) dmrs_ports: Option<Vec<usize>>,
    #[serde(default)]
    pub(crate) dmrs_additional_position: usize,
    #[serde(default)]
    pub(crate) uplink: bool,
    #[serde(default)]
    pub(crate) transform_precoding: bool,
    pub(crate) channel: ChannelModel,
    pub(crate) delay_spread_ns: Option<f64>,
    #[serde(default)]
    pub(crate) doppler_hz: f64,
    #[serde(default)]
    pub(crate) frequency_offset_hz: f64,
    #[serde(default)]
    pub(crate) timing_offset_ns: f64,
    pub(crate) phase_noise: bool,
    #[serde(default)]
    pub(crate) phase_noise_model: PhaseNoiseModel,
    #[serde(default)]
    pub(crate) separate_oscillators: bool,
    pub(crate) ptrs_spacing: Option<usize>,
    #[serde(default = "constant::<1>")]
    pub(crate) l_ptrs: usize,
    #[serde(default)]
    pub(crate) channel_estimation: ChannelEstimation,
    #[serde(default = "constant::<4>")]
    pub(crate) smoothing_prb: usize,
    #[serde(default)]
    pub(crate) arithmetic: Arithmetic,
    #[serde(default)]
    pub(crate) seed: u64,
    pub(crate) snr_db: Option<Vec<f64>>,
    pub(crate) slots: Option<usize>,
    pub(crate) precision_db: Option<f64>,
    #[serde(default)]
    pub(crate) also_1pct: bool,
    #[serde(default)]
    pub(crate) crossings_only: bool,
    pub(crate) receivers: Vec<ReceiverConfig>,
}

/// One receiver. A key that the link has too overrides the link's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ReceiverConfig {
    #[serde(default)]
    pub estimator: Scheme,
    pub taps: Option<usize>,
    pub mcs: Option<usize>,
    pub ptrs_spacing: Option<usize>,
    pub l_ptrs: Option<usize>,
    pub ptrs_ports: Option<usize>,
    pub ptrs_groups: Option<[usize; 2]>,
    pub layer_boost: Option<bool>,
    pub boost_db: Option<f64>,
    pub arithmetic: Option<Arithmetic>,
    pub level_dbfs: Option<f64>,
    pub channel_estimation: Option<ChannelEstimation>,
    pub restore_gain: Option<bool>,
    pub filter: Option<usize>,
    pub co_scheduled: Option<bool>,
    pub baseline: Option<usize>,
}

/// A way to correct phase noise, or the whole receiver of the `rx` cores.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Scheme {
    None,
    Cpe,
    #[default]
    Ls,
    Phase,
    Block,
    CyclicBlock,
    Track,
    Rx,
}

impl Scheme {
    pub(crate) fn is_clustered(self) -> bool {
        matches!(self, Self::Block | Self::CyclicBlock)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ChannelModel {
    Awgn,
    TdlA,
    TdlD,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PhaseNoiseModel {
    Example1,
    #[default]
    Example2,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ChannelEstimation {
    #[default]
    Estimated,
    Ideal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Arithmetic {
    #[default]
    Fixed,
    Float,
}

pub(crate) const PTRS_SPACINGS: [usize; 4] = [0, 1, 2, 4];

fn constant<const VALUE: usize>() -> usize {
    VALUE
}

impl Config {
    pub(crate) fn subcarriers(&self) -> usize {
        SUBCARRIERS_PER_PRB * self.n_prb
    }

    /// The delay spread times the subcarrier spacing.
    pub(crate) fn relative_delay_spread(&self) -> f64 {
        let spread = self.delay_spread_ns.filter(|_| self.channel != ChannelModel::Awgn);
        spread.unwrap_or(0.0) * 1e-6 * f64::from(self.subcarrier_spacing)
    }

    /// The timing offset times the subcarrier spacing.
    pub(crate) fn relative_timing_offset(&self) -> f64 {
        self.timing_offset_ns * 1e-9 * self.spacing_hz()
    }

    pub(crate) fn spacing_hz(&self) -> f64 {
        1e3 * f64::from(self.subcarrier_spacing)
    }

    /// The DM-RS port of each layer. By default they are in different CDM groups.
    pub(crate) fn ports(&self) -> Vec<usize> {
        self.dmrs_ports.clone().unwrap_or_else(|| [0, 2][..self.layers].to_vec())
    }

    /// Checks the keys of the link, but not those of each receiver.
    pub(crate) fn check(&self) -> Result<(), ConfigError> {
        ConfigError::check_one_of("subcarrier_spacing", self.subcarrier_spacing, &SUBCARRIER_SPACINGS)?;
        ConfigError::check_range("n_prb", self.n_prb, 1..=MAX_PRB)?;
        ConfigError::check_one_of("layers", self.layers, &[1, 2])?;
        if self.ports().len() != self.layers {
            return Err(ConfigError::new(
                "dmrs_ports",
                format!("it needs one port for each of {} layers", self.layers),
            ));
        }
        let needed = [
            ("carrier_ghz", self.carrier_ghz, 0.1..=1000.0, self.phase_noise.then_some("phase noise")),
            (
                "delay_spread_ns",
                self.delay_spread_ns,
                0.0..=1e4,
                (self.channel != ChannelModel::Awgn).then_some("a TDL"),
            ),
            ("precision_db", self.precision_db, 0.01..=10.0, None),
        ];
        for (key, value, allowed, need) in needed {
            match (value, need) {
                (Some(value), _) => ConfigError::check_range(key, value, allowed)?,
                (None, Some(need)) => return Err(ConfigError::new(key, format!("this key is required with {need}"))),
                (None, None) => {}
            }
        }
        self.check_motion()?;
        self.check_transmitter()?;
        ConfigError::check_range("smoothing_prb", self.smoothing_prb, 1..=16)?;
        self.check_sweep()?;
        check_count("receivers", self.receivers.len(), 64)
    }

    fn check_motion(&self) -> Result<(), ConfigError> {
        // Half a subcarrier, and a quarter of a symbol.
        let (hz, ns) = (self.spacing_hz() / 2.0, (0.25e9 / self.spacing_hz()).floor());
        ConfigError::check_range("frequency_offset_hz", self.frequency_offset_hz, -hz..=hz)?;
        ConfigError::check_range("timing_offset_ns", self.timing_offset_ns, -ns..=ns)?;
        if self.channel == ChannelModel::Awgn && self.doppler_hz != 0.0 {
            return Err(ConfigError::new("doppler_hz", "awgn does not fade; allowed: 0, or a TDL as the channel"));
        }
        ConfigError::check_range("doppler_hz", self.doppler_hz, 0.0..=self.spacing_hz() / 10.0)
    }

    fn check_transmitter(&self) -> Result<(), ConfigError> {
        self.ptrs_spacing
            .map_or(Ok(()), |spacing| ConfigError::check_one_of("ptrs_spacing", spacing, &PTRS_SPACINGS))?;
        ConfigError::check_one_of("l_ptrs", self.l_ptrs, &[1, 2, 4])?;
        // No number up to 275 has a prime factor more than eight times.
        let is_smooth = 30usize.pow(8).is_multiple_of(self.n_prb);
        let is_precoded = self.transform_precoding;
        refuse_any([
            (
                "separate_oscillators",
                self.separate_oscillators && !(self.phase_noise && self.layers == 2),
                "true needs phase_noise and 2 layers",
            ),
            ("transform_precoding", is_precoded && !self.uplink, "true needs uplink true"),
            ("layers", is_precoded && self.layers != 1, "with transform_precoding, allowed: 1"),
            ("n_prb", is_precoded && !is_smooth, "with transform_precoding, allowed: a product of 2s, 3s and 5s"),
            ("ptrs_spacing", is_precoded && self.ptrs_spacing.is_some(), NO_SPACING),
        ])
    }

    fn check_sweep(&self) -> Result<(), ConfigError> {
        self.slots.map_or(Ok(()), |slots| ConfigError::check_range("slots", slots, 2 * BATCH..=1 << 20))?;
        let Some(list) = &self.snr_db else { return Ok(()) };
        check_count("snr_db", list.len(), 200)?;
        list.iter().try_for_each(|&snr| ConfigError::check_range("snr_db", snr, -30.0..=80.0))?;
        if !list.is_sorted_by(|a, b| b - a > 0.009) {
            return Err(ConfigError::new("snr_db", "the values must rise, in steps of at least 0.01"));
        }
        refuse_any([
            ("precision_db", self.precision_db.is_some(), "it belongs to the automatic search; with snr_db set slots"),
            ("crossings_only", self.crossings_only, "it belongs to the automatic search; with snr_db, allowed: false"),
        ])
    }
}

pub(crate) const NO_SPACING: &str = "transform_precoding has none; give each receiver its ptrs_groups instead";

/// The first rule that applies, as an error. Each is a key, whether it applies, and the reason.
pub(crate) fn refuse_any<const N: usize>(rules: [(&str, bool, &str); N]) -> Result<(), ConfigError> {
    match rules.into_iter().find(|(_, applies, _)| *applies) {
        Some((key, _, reason)) => Err(ConfigError::new(key, reason)),
        None => Ok(()),
    }
}

fn check_count(key: &str, count: usize, most: usize) -> Result<(), ConfigError> {
    match (1..=most).contains(&count) {
        true => Ok(()),
        false => Err(ConfigError::new(key, format!("it lists {count}; allowed: 1 to {most}"))),
    }
}
