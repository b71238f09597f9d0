//! The settings of one receiver, which follow from its keys and the link's.

use nr_models::ConfigError;
use nr_models::deici::MAX_TAPS;
use nr_models::rx::filters::FILTERS;
use serde::Serialize;

use crate::config::{
    Arithmetic, ChannelEstimation, Config, NO_SPACING, PTRS_SPACINGS, ReceiverConfig, Scheme, refuse_any,
};
use crate::pilots::GROUPS;

const DEFAULT_LEVEL_DBFS: f64 = -15.0;

/// A receiver with every setting decided. Results leave out the rarer ones unless they are set.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Settings {
    pub estimator: Scheme,
    pub taps: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mcs: Option<usize>,
    pub ptrs_spacing: usize,
    #[serde(skip_serializing_if = "is_one")]
    pub l_ptrs: usize,
    #[serde(skip_serializing_if = "is_one")]
    pub ptrs_ports: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ptrs_groups: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer_boost: Option<bool>,
    pub boost_db: f64,
    pub arithmetic: Arithmetic,
    pub level_dbfs: f64,
    pub channel_estimation: ChannelEstimation,
    pub restore_gain: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub filter: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub co_scheduled: Option<bool>,
    pub baseline: usize,
}

fn is_one(count: &usize) -> bool {
    *count == 1
}

impl Config {
    /// Checks the keys of each receiver, and gives its settings.
    pub(crate) fn receiver_settings(&self) -> Result<Vec<Settings>, ConfigError> {
        let settings = |(index, receiver): (usize, &ReceiverConfig)| {
            receiver.settings(self).map_err(|error| error.under(format_args!("receivers[{index}]")))
        };
        self.receivers.iter().enumerate().map(settings).collect()
    }
}

impl ReceiverConfig {
    fn settings(&self, link: &Config) -> Result<Settings, ConfigError> {
        let clustered = self.estimator.is_clustered();
        let is_rx = self.estimator == Scheme::Rx;
        let ptrs_spacing =
            self.ptrs_spacing.or(link.ptrs_spacing).unwrap_or(if link.transform_precoding { 0 } else { 2 });
        self.check_waveform(link)?;
        let has_its_mcs = |other: &Self| other.mcs.unwrap_or(link.mcs) == self.mcs.unwrap_or(link.mcs);
        let (taps, most) = match (self.estimator, self.taps) {
            (Scheme::None | Scheme::Cpe | Scheme::Track, taps) => (taps.unwrap_or(1), 1),
            (Scheme::Rx, Some(_)) if ptrs_spacing == 0 => {
                return Err(ConfigError::new("taps", "with a ptrs_spacing of 0 there is no PT-RS; leave this key out"));
            }
            (Scheme::Rx, None) if ptrs_spacing == 0 => (1, 1),
            (_, Some(taps)) => (taps, MAX_TAPS),
            (_, None) => return Err(ConfigError::new("taps", "this key is required with this estimator")),
        };
        ConfigError::check_one_of("taps", taps, &(1..=most).step_by(2).collect::<Vec<_>>())?;
        let settings = Settings {
            estimator: self.estimator,
            taps,
            mcs: self.mcs,
            ptrs_spacing,
            l_ptrs: self.l_ptrs.unwrap_or(link.l_ptrs),
            ptrs_ports: self.ptrs_ports.unwrap_or(1),
            ptrs_groups: self.ptrs_groups,
            layer_boost: self.layer_boost,
            boost_db: self.boost_db.unwrap_or(0.0),
            arithmetic: self.arithmetic.unwrap_or(if clustered { Arithmetic::Float } else { link.arithmetic }),
            level_dbfs: self.level_dbfs.unwrap_or(DEFAULT_LEVEL_DBFS),
            channel_estimation: self.channel_estimation.unwrap_or(link.channel_estimation),
            restore_gain: self.restore_gain.unwrap_or(!is_rx),
            filter: self.filter,
            co_scheduled: self.co_scheduled,
            baseline: self.baseline.or(link.receivers.iter().position(has_its_mcs)).unwrap_or(0),
        };
        ConfigError::check_one_of("ptrs_spacing", settings.ptrs_spacing, &PTRS_SPACINGS)?;
        ConfigError::check_one_of(
            "l_ptrs",
            settings.l_ptrs,
            if link.transform_precoding { &[1, 2] } else { &[1, 2, 4] },
        )?;
        ConfigError::check_range("ptrs_ports", settings.ptrs_ports, 1..=link.layers)?;
        ConfigError::check_range("boost_db", settings.boost_db, 0.0..=12.0)?;
        ConfigError::check_range("level_dbfs", settings.level_dbfs, -90.0..=0.0)?;
        ConfigError::check_range("baseline", settings.baseline, 0..=link.receivers.len() - 1)?;
        if is_rx {
            return settings.check_rx().map(|()| settings);
        }
        for (key, is_set) in [("filter", self.filter.is_some()), ("co_scheduled", self.co_scheduled.is_some())] {
            if is_set {
                return Err(ConfigError::new(key, "applies only to the estimator rx"));
            }
        }
        if !settings.has_ptrs() && self.estimator != Scheme::None {
            return Err(ConfigError::new("estimator", "with a ptrs_spacing of 0 there is no PT-RS; allowed: none, rx"));
        }
        if clustered && settings.arithmetic == Arithmetic::Fixed {
            return Err(ConfigError::new("arithmetic", "the block schemes have no fixed-point model; allowed: float"));
        }
        Ok(settings)
    }

    /// Refuses the keys that belong to the other waveform, or to the tracker alone.
    fn check_waveform(&self, link: &Config) -> Result<(), ConfigError> {
        let (is_precoded, tracks) = (link.transform_precoding, self.estimator == Scheme::Track);
        let groups = format!("allowed, as groups and samples in each: one of {GROUPS:?}");
        refuse_any([
            (
                "estimator",
                is_precoded && !tracks && self.estimator != Scheme::None,
                "with transform_precoding, allowed: none, track",
            ),
            ("ptrs_spacing", is_precoded && self.ptrs_spacing.is_some(), NO_SPACING),
            ("boost_db", is_precoded && self.boost_db.is_some(), "with transform_precoding the MCS sets the boost"),
            ("ptrs_groups", !is_precoded && self.ptrs_groups.is_some(), "applies only with transform_precoding"),
            ("ptrs_groups", is_precoded && tracks && self.ptrs_groups.is_none(), "this key is required with track"),
            ("ptrs_groups", self.ptrs_groups.is_some_and(|pair| !GROUPS.contains(&pair)), &groups),
            ("ptrs_ports", self.ptrs_ports == Some(2) && !tracks, "2 needs the estimator track; allowed: 1"),
            ("layer_boost", self.layer_boost.is_some() && link.layers == 1, "applies only with 2 layers"),
            ("restore_gain", self.restore_gain.is_some() && tracks, "track turns the phase alone; leave this key out"),
        ])
    }
}

impl Settings {
    pub(crate) fn has_ptrs(&self) -> bool {
        self.ptrs_spacing != 0 || self.ptrs_groups.is_some()
    }

    /// Refuses what the cores cannot do.
    fn check_rx(&self) -> Result<(), ConfigError> {
        let is_told = self.channel_estimation == ChannelEstimation::Ideal;
        refuse_any([
            ("arithmetic", self.arithmetic == Arithmetic::Float, "rx is the cores' arithmetic; allowed: fixed"),
            ("channel_estimation", is_told, "rx is told nothing of the channel; allowed: estimated"),
            ("ptrs_spacing", self.ptrs_spacing == 1, "rx takes only the standard's PT-RS; allowed: 0, 2, 4"),
            ("boost_db", self.boost_db != 0.0, "rx needs the data at the standard's level to the DM-RS; allowed: 0"),
            ("restore_gain", self.restore_gain, "rx has no such step; allowed: false"),
        ])?;
        ConfigError::check_range("filter", self.filter.unwrap_or(0), 0..=FILTERS - 1)
    }

    /// A short name that tells the receiver from others on `link`.
    pub(crate) fn label(&self, link: &Config) -> String {
        let name = match self.estimator {
            Scheme::None => "none".into(),
            Scheme::Cpe => "cpe".into(),
            Scheme::Ls => format!("ls {}", self.taps),
            Scheme::Phase => format!("phase {}", self.taps),
            Scheme::Block => format!("block {}", self.taps),
            Scheme::CyclicBlock => format!("cyclic block {}", self.taps),
            Scheme::Track => "track".into(),
            Scheme::Rx if self.ptrs_spacing == 0 => "rx".into(),
            Scheme::Rx => format!("rx {}", self.taps),
        };
        let spacings_differ = link.receivers.iter().any(|receiver| receiver.ptrs_spacing.is_some());
        let [groups, samples] = self.ptrs_groups.unwrap_or_default();
        let remarks = [
            (self.mcs.is_some(), format!("MCS {}", self.mcs.unwrap_or(0))),
            (spacings_differ, format!("K={}", self.ptrs_spacing)),
            (groups != 0, format!("{groups} groups of {samples}")),
            (self.l_ptrs != 1 && self.has_ptrs(), format!("L={}", self.l_ptrs)),
            (self.ptrs_ports == 2, "2 ports".into()),
            (self.layer_boost == Some(false), "no layer boost".into()),
            (self.boost_db != 0.0, format!("+{} dB", self.boost_db)),
            (self.arithmetic == Arithmetic::Float && !self.estimator.is_clustered(), "float".into()),
            (self.level_dbfs != DEFAULT_LEVEL_DBFS, format!("{} dBFS", self.level_dbfs)),
            (self.channel_estimation == ChannelEstimation::Ideal, "ideal channel".into()),
            (!self.restore_gain && self.estimator != Scheme::Rx, "gain not restored".into()),
            (self.filter.is_some(), format!("filter {}", self.filter.unwrap_or(0))),
            (self.co_scheduled == Some(true), "co-scheduled".into()),
            (self.co_scheduled == Some(false), "not co-scheduled".into()),
        ];
        with_remarks(name, remarks)
    }
}

/// `name`, and after it each remark that applies.
pub(crate) fn with_remarks<const N: usize>(name: String, remarks: [(bool, String); N]) -> String {
    remarks.into_iter().filter(|(applies, _)| *applies).fold(name, |text, (_, remark)| format!("{text}, {remark}"))
}
