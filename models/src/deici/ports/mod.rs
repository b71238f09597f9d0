//! The ports of the de-ICI cores.
//!
//! A job is one symbol: one beat on `s_axis_config`, and one packet each on `s_axis` and
//! `s_axis_ref`. It gives one packet each on `m_axis_taps` and `m_axis`, then one beat on
//! `m_axis_status`.

mod answer;
mod packets;
mod words;

pub use packets::{Decoded, Inputs, Outputs};
pub use words::{iq18, marks, settings, status};

use super::config::check_taps;
use super::{Config, MAX_ANTENNAS, Reason, Status};
use crate::ConfigError;
use crate::numerology::{MAX_PRB, SUBCARRIERS_PER_PRB};
use crate::word::{Interface, Stream, iq16};

/// The generator parameters of a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Build {
    lanes: usize,
    max_taps: usize,
    antennas: usize,
    max_prb: usize,
}

impl Build {
    /// `deici_x1`: one lane and up to 11 taps.
    pub const X1: Self = Self { lanes: 1, max_taps: 11, antennas: MAX_ANTENNAS, max_prb: MAX_PRB };
    /// `deici_x4`: four lanes and up to 5 taps.
    pub const X4: Self = Self { lanes: 4, max_taps: 5, ..Self::X1 };

    /// Checks the parameters.
    pub fn new(lanes: usize, max_taps: usize, antennas: usize, max_prb: usize) -> Result<Self, ConfigError> {
        ConfigError::check_one_of("lanes", lanes, &[1, 2, 4])?;
        check_taps("max_taps", max_taps)?;
        ConfigError::check_range("antennas", antennas, 1..=MAX_ANTENNAS)?;
        ConfigError::check_range("max_prb", max_prb, 1..=MAX_PRB)?;
        Ok(Self { lanes, max_taps, antennas, max_prb })
    }

    /// The build whose `parameter` of each name has this value. Values that cannot work are refused.
    #[doc(hidden)]
    pub fn from_parameters(parameter: impl Fn(&str) -> usize) -> Result<Self, ConfigError> {
        Self::new(parameter("lanes"), parameter("max_taps"), parameter("antennas"), parameter("max_prb"))
    }

    /// Subcarriers in a beat.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// The longest filter that a job may ask for.
    pub fn max_taps(&self) -> usize {
        self.max_taps
    }

    /// The most antennas that a job may ask for.
    pub fn antennas(&self) -> usize {
        self.antennas
    }

    /// The widest allocation that a job may ask for.
    pub fn max_prb(&self) -> usize {
        self.max_prb
    }

    /// The number of beats in a symbol of `n_prb` PRB.
    #[doc(hidden)]
    pub fn beats(&self, n_prb: usize) -> usize {
        SUBCARRIERS_PER_PRB * n_prb / self.lanes
    }

    /// Refuses settings that are too large for this build.
    pub fn check(&self, config: &Config) -> Result<(), ConfigError> {
        ConfigError::check_range("taps", config.taps(), 1..=self.max_taps)?;
        ConfigError::check_range("antennas", config.antennas(), 1..=self.antennas)?;
        ConfigError::check_range("n_prb", config.n_prb(), 1..=self.max_prb)
    }

    /// The core's streams: the three of [`Inputs`], then the three of [`Outputs`].
    pub fn interface(&self) -> Interface {
        let samples = self.lanes * self.antennas;
        Interface::new([
            Stream::input("s_axis_config", "One beat for each symbol; tlast is ignored")
                .data("settings", &settings::LAYOUT),
            Stream::input(
                "s_axis",
                "Received subcarriers, rising; sample[antenna * lanes + lane]; tlast ends a symbol",
            )
            .data_array("sample", &iq16::LAYOUT, samples)
            .user_array("mark", &marks::LAYOUT, self.lanes),
            Stream::input("s_axis_ref", "The references H S of one pilot, by antenna; tlast ends a symbol").data_array(
                "reference",
                &iq16::LAYOUT,
                self.antennas,
            ),
            Stream::output("m_axis", "Filtered subcarriers, packed as on s_axis; tlast ends a symbol").data_array(
                "sample",
                &iq18::LAYOUT,
                samples,
            ),
            Stream::output("m_axis_taps", "One tap a beat, max_taps for each symbol, rising in m; tlast ends a symbol")
                .data("tap", &iq18::LAYOUT),
            Stream::output("m_axis_status", "One beat for each symbol, with tlast").data("status", &status::LAYOUT),
        ])
    }
}

impl Status {
    /// Its code in [`status::STATUS`].
    pub const fn code(self) -> u8 {
        match self {
            Self::Ok => 0,
            Self::Cpe => 1,
            Self::Bypass => 2,
        }
    }
}

impl Reason {
    /// Its code in [`status::REASON`].
    pub const fn code(self) -> u8 {
        match self {
            Self::NoSignal => 1,
            Self::Pivot => 2,
            Self::Overflow => 3,
            Self::FewPilots => 4,
        }
    }
}
