//! The channel and the oscillators of a link, for a slot that was laid out elsewhere.

use num_complex::{Complex32, Complex64};

use crate::air::{Air, Profile};
use crate::random::{Purpose, gaussian, generator};
use crate::{Config, SYMBOLS, narrow, widen};

/// What two antennas receive at `snr_db`, by symbol, antenna and subcarrier. The mean channel has unit power.
///
/// # Panics
/// Unless `config` is valid, and each of its layers has a grid of 12 symbols.
pub fn carry_one_slot(config: &Config, layers: &[Vec<Complex64>], snr_db: f64) -> Vec<Complex64> {
    assert!(layers.iter().all(|grid| grid.len() == SYMBOLS * config.subcarriers()), "a grid is not one slot");
    let rng = |purpose| generator(config.seed, purpose, 0);
    let profile = Profile::new(config);
    let air = Air::new(config, &profile);
    let paths = profile.by_doppler_shift(&profile.batch(&mut rng(Purpose::Channel))[0], &mut rng(Purpose::Doppler));
    let conditions = air.conditions(&paths, &mut rng(Purpose::Oscillators));
    let layers: Vec<Vec<Complex32>> = layers.iter().map(|grid| grid.iter().copied().map(narrow).collect()).collect();
    let (mut noise, amplitude) = (rng(Purpose::Noise), 10f64.powf(-snr_db / 20.0));
    air.carry(&layers, &conditions).into_iter().map(|y| widen(y) + widen(gaussian(&mut noise)) * amplitude).collect()
}
