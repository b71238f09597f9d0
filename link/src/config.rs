//! The settings of a simulation: the keys of a `link` case file.

use nr_models::ConfigError;
use nr_models::deici::MAX_TAPS;
use nr_models::numerology::{MAX_PRB, SUBCARRIER_SPACINGS, SUBCARRIERS_PER_PRB};
use nr_models::ptrs::McsTable;
use serde::{Deserialize, Serialize};

use crate::air::BATCH;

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
    pub(crate) channel: ChannelModel,
    pub(crate) delay_spread_ns: Option<f64>,
    pub(crate) phase_noise: bool,
    #[serde(default)]
    pub(crate) phase_noise_model: PhaseNoiseModel,
    #[serde(default = "constant::<2>")]
    pub(crate) ptrs_spacing: usize,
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
    pub(crate) receivers: Vec<ReceiverConfig>,
}

/// One receiver. A key that the link has too overrides the link's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ReceiverConfig {
    #[serde(default)]
    pub estimator: Scheme,
    pub taps: Option<usize>,
    pub ptrs_spacing: Option<usize>,
    pub boost_db: Option<f64>,
    pub arithmetic: Option<Arithmetic>,
    pub level_dbfs: Option<f64>,
    pub channel_estimation: Option<ChannelEstimation>,
    pub restore_gain: Option<bool>,
    pub baseline: Option<usize>,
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

/// A way to correct phase noise.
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
}

impl Scheme {
    pub(crate) fn is_clustered(self) -> bool {
        matches!(self, Self::Block | Self::CyclicBlock)
    }
}

/// A receiver with every setting decided.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Settings {
    pub estimator: Scheme,
    pub taps: usize,
    pub ptrs_spacing: usize,
    pub boost_db: f64,
    pub arithmetic: Arithmetic,
    pub level_dbfs: f64,
    pub channel_estimation: ChannelEstimation,
    pub restore_gain: bool,
    pub baseline: usize,
}

const PTRS_SPACINGS: [usize; 4] = [0, 1, 2, 4];
const DEFAULT_LEVEL_DBFS: f64 = -15.0;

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

    /// The DM-RS port of each layer. By default they are in different CDM groups.
    pub(crate) fn ports(&self) -> Vec<usize> {
        self.dmrs_ports.clone().unwrap_or_else(|| [0, 2][..self.layers].to_vec())
    }

    /// Checks the keys of the link, and gives the settings of each receiver.
    pub(crate) fn check(&self) -> Result<Vec<Settings>, ConfigError> {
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
        ConfigError::check_one_of("ptrs_spacing", self.ptrs_spacing, &PTRS_SPACINGS)?;
        ConfigError::check_range("smoothing_prb", self.smoothing_prb, 1..=16)?;
        self.check_sweep()?;
        check_count("receivers", self.receivers.len(), 32)?;
        let settings = |(index, receiver): (usize, &ReceiverConfig)| {
            receiver.settings(self).map_err(|error| error.under(format_args!("receivers[{index}]")))
        };
        self.receivers.iter().enumerate().map(settings).collect()
    }

    fn check_sweep(&self) -> Result<(), ConfigError> {
        self.slots.map_or(Ok(()), |slots| ConfigError::check_range("slots", slots, 2 * BATCH..=1 << 20))?;
        let Some(list) = &self.snr_db else { return Ok(()) };
        check_count("snr_db", list.len(), 200)?;
        list.iter().try_for_each(|&snr| ConfigError::check_range("snr_db", snr, -30.0..=80.0))?;
        if !list.is_sorted_by(|a, b| b - a > 0.009) {
            return Err(ConfigError::new("snr_db", "the values must rise, in steps of at least 0.01"));
        }
        match self.precision_db {
            Some(_) => {
                Err(ConfigError::new("precision_db", "it belongs to the automatic search; with snr_db set slots"))
            }
            None => Ok(()),
        }
    }
}

fn check_count(key: &str, count: usize, most: usize) -> Result<(), ConfigError> {
    match (1..=most).contains(&count) {
        true => Ok(()),
        false => Err(ConfigError::new(key, format!("it lists {count}; allowed: 1 to {most}"))),
    }
}

impl ReceiverConfig {
    fn settings(&self, link: &Config) -> Result<Settings, ConfigError> {
        let clustered = self.estimator.is_clustered();
        let (taps, most) = match (self.estimator, self.taps) {
            (Scheme::None | Scheme::Cpe, taps) => (taps.unwrap_or(1), 1),
            (_, Some(taps)) => (taps, MAX_TAPS),
            (_, None) => return Err(ConfigError::new("taps", "this key is required with this estimator")),
        };
        ConfigError::check_one_of("taps", taps, &(1..=most).step_by(2).collect::<Vec<_>>())?;
        let settings = Settings {
            estimator: self.estimator,
            taps,
            ptrs_spacing: self.ptrs_spacing.unwrap_or(link.ptrs_spacing),
            boost_db: self.boost_db.unwrap_or(0.0),
            arithmetic: self.arithmetic.unwrap_or(if clustered { Arithmetic::Float } else { link.arithmetic }),
            level_dbfs: self.level_dbfs.unwrap_or(DEFAULT_LEVEL_DBFS),
            channel_estimation: self.channel_estimation.unwrap_or(link.channel_estimation),
            restore_gain: self.restore_gain.unwrap_or(true),
            baseline: self.baseline.unwrap_or(0),
        };
        ConfigError::check_one_of("ptrs_spacing", settings.ptrs_spacing, &PTRS_SPACINGS)?;
        ConfigError::check_range("boost_db", settings.boost_db, 0.0..=12.0)?;
        ConfigError::check_range("level_dbfs", settings.level_dbfs, -90.0..=0.0)?;
        ConfigError::check_range("baseline", settings.baseline, 0..=link.receivers.len() - 1)?;
        if settings.ptrs_spacing == 0 && self.estimator != Scheme::None {
            return Err(ConfigError::new("estimator", "with a ptrs_spacing of 0 there is no PT-RS; allowed: none"));
        }
        if clustered && settings.arithmetic == Arithmetic::Fixed {
            return Err(ConfigError::new("arithmetic", "the block schemes have no fixed-point model; allowed: float"));
        }
        Ok(settings)
    }
}

impl Settings {
    /// A short name that tells the receiver from others on `link`.
    pub(crate) fn label(&self, link: &Config) -> String {
        let name = match self.estimator {
            Scheme::None => "none".into(),
            Scheme::Cpe => "cpe".into(),
            Scheme::Ls => format!("ls {}", self.taps),
            Scheme::Phase => format!("phase {}", self.taps),
            Scheme::Block => format!("block {}", self.taps),
            Scheme::CyclicBlock => format!("cyclic block {}", self.taps),
        };
        let spacings_differ = link.receivers.iter().any(|receiver| receiver.ptrs_spacing.is_some());
        let remarks = [
            (spacings_differ, format!("K={}", self.ptrs_spacing)),
            (self.boost_db != 0.0, format!("+{} dB", self.boost_db)),
            (self.arithmetic == Arithmetic::Float && !self.estimator.is_clustered(), "float".into()),
            (self.level_dbfs != DEFAULT_LEVEL_DBFS, format!("{} dBFS", self.level_dbfs)),
            (self.channel_estimation == ChannelEstimation::Ideal, "ideal channel".into()),
            (!self.restore_gain, "gain not restored".into()),
        ];
        remarks
            .into_iter()
            .filter(|(applies, _)| *applies)
            .fold(name, |label, (_, remark)| format!("{label}, {remark}"))
    }
}
