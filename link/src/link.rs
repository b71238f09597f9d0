//! A checked simulation, and the slots that it draws.

use nr_models::grant::whole_slot_dmrs_symbols;
use nr_models::numerology::{Channel, CyclicPrefix, slots_per_frame};
use nr_models::{ConfigError, dmrs};
use num_complex::Complex32;
use rand::RngCore;

use crate::air::{Air, Conditions, Paths, Profile};
use crate::coding::Mcs;
use crate::layout::{Layout, Transmission, transport_block_size};
use crate::pilots::PtrsKind;
use crate::random::{Purpose, gaussian, generator};
use crate::settings::Settings;
use crate::{ANTENNAS, Config, START_SYMBOL, SYMBOLS};

/// A link with valid settings.
pub struct Link {
    pub(crate) config: Config,
    /// That of the link's own MCS.
    pub(crate) transport_block_size: usize,
    /// Each receiver with the index of its layout.
    pub(crate) receivers: Vec<(Settings, usize)>,
    pub(crate) layouts: Vec<Layout>,
    profile: Profile,
    air: Air,
}

/// Everything random in one slot. It is the same for every receiver and SNR.
pub(crate) struct Slot {
    pub dmrs: Vec<dmrs::Occasion>,
    /// Enough for the largest transport block.
    pub payload: Vec<u8>,
    /// For each DM-RS symbol, by layer, antenna and subcarrier.
    pub true_channels: Vec<Vec<Complex32>>,
    /// Of unit power, by symbol, antenna and subcarrier.
    pub noise: Vec<Complex32>,
    conditions: Conditions,
}

/// A slot sent with one layout.
pub(crate) struct Arrival {
    pub sent: Transmission,
    /// Without noise, by symbol, antenna and subcarrier.
    pub grid: Vec<Complex32>,
}

impl Link {
    /// Checks `config`.
    pub fn new(config: Config) -> Result<Self, ConfigError> {
        config.check()?;
        let all_settings = config.receiver_settings()?;
        let mcs = |index| Mcs::new(config.mcs_table, index, config.transform_precoding);
        let dmrs = occasions(&config, 0)?;
        let transport_block_size = transport_block_size(&config, mcs(config.mcs)?);
        let profile = Profile::new(&config);
        if profile.length() > 1.0 {
            let most = (config.delay_spread_ns.unwrap_or(0.0) / profile.length()).floor();
            let reason = format!("the last ray would be more than a symbol late; allowed here: 0 to {most}");
            return Err(ConfigError::new("delay_spread_ns", reason));
        }
        let (mut layouts, mut receivers) = (Vec::<Layout>::new(), Vec::new());
        for (index, settings) in all_settings.into_iter().enumerate() {
            let of_receiver = |error: ConfigError| error.under(format_args!("receivers[{index}]"));
            let (kind, mcs) = (PtrsKind::of(&settings), mcs(settings.mcs.unwrap_or(config.mcs)).map_err(of_receiver)?);
            let layout = layouts.iter().position(|layout| (layout.kind, layout.mcs) == (kind, mcs));
            let layout = layout.unwrap_or(layouts.len());
            if layout == layouts.len() {
                layouts.push(Layout::new(&config, kind, &dmrs, mcs).map_err(of_receiver)?);
            }
            receivers.push((settings, layout));
        }
        Ok(Self { air: Air::new(&config, &profile), config, transport_block_size, receivers, layouts, profile })
    }

    /// The number of receivers.
    pub fn receivers(&self) -> usize {
        self.receivers.len()
    }

    pub(crate) fn occasions(&self, slot: usize) -> Vec<dmrs::Occasion> {
        occasions(&self.config, slot).expect("the settings were checked")
    }

    /// The channel of each slot of a batch.
    pub(crate) fn channels(&self, batch: usize) -> Vec<Paths> {
        self.profile.batch(&mut generator(self.config.seed, Purpose::Channel, batch))
    }

    pub(crate) fn slot(&self, index: usize, paths: &Paths) -> Slot {
        let rng = |purpose| generator(self.config.seed, purpose, index);
        let paths = self.profile.by_doppler_shift(paths, &mut rng(Purpose::Doppler));
        let conditions = self.air.conditions(&paths, &mut rng(Purpose::Oscillators));
        let mut payload =
            vec![0; self.layouts.iter().map(|layout| layout.transport_block_size / 8).fold(0, usize::max)];
        rng(Purpose::Payload).fill_bytes(&mut payload);
        let mut noise = rng(Purpose::Noise);
        let dmrs = self.occasions(index);
        let rows = dmrs.iter().map(|occasion| occasion.config().dmrs_symbols[0] - START_SYMBOL);
        Slot {
            true_channels: rows.map(|row| self.air.true_channel(&conditions, row)).collect(),
            dmrs,
            payload,
            noise: (0..SYMBOLS * ANTENNAS * self.config.subcarriers()).map(|_| gaussian(&mut noise)).collect(),
            conditions,
        }
    }

    pub(crate) fn send(&self, slot: &Slot, layout: usize) -> Arrival {
        let layout = &self.layouts[layout];
        let sent = layout.transmission(&slot.dmrs, &slot.payload);
        let mut grid = self.air.carry(&layout.grids(&slot.dmrs, &sent), &slot.conditions);
        // A receiver's first step: it swaps the low-PAPR sequence for the one that the despreader takes off. That only
        // turns each pilot, so the noise may be added afterwards.
        if let Some(precoder) = &layout.precoder {
            let n = self.config.subcarriers();
            for (occasion, stretch) in slot.dmrs.iter().zip(layout.stretches()) {
                for symbol in grid.chunks_mut(n).skip((stretch.start - 1) * ANTENNAS).take(ANTENNAS) {
                    precoder.dmrs_factors(occasion).for_each(|(k, factor)| symbol[k] *= factor.conj());
                }
            }
        }
        Arrival { grid, sent }
    }
}

/// The type-1 DM-RS symbols of slot number `slot`.
fn occasions(config: &Config, slot: usize) -> Result<Vec<dmrs::Occasion>, ConfigError> {
    let mut settings = dmrs::Config::default();
    settings.channel = if config.uplink { Channel::Pusch } else { Channel::Pdsch };
    settings.subcarrier_spacing = config.subcarrier_spacing;
    settings.n_prb = config.n_prb;
    settings.ports = config.ports();
    settings.slot = slot % slots_per_frame(config.subcarrier_spacing, CyclicPrefix::Normal)?;
    let occasion = |symbol| {
        settings.dmrs_symbols = vec![symbol];
        dmrs::Occasion::new(settings.clone()).map_err(|error| ConfigError::new("dmrs_ports", error.reason()))
    };
    whole_slot_dmrs_symbols("dmrs_additional_position", config.dmrs_additional_position)?
        .into_iter()
        .map(occasion)
        .collect()
}
