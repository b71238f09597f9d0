//! Random numbers that depend only on the seed and on what they are for.

use num_complex::Complex32;
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

pub(crate) type Rng = rand_xoshiro::Xoshiro256PlusPlus;

/// Each purpose has its own generators, so that switching one effect off leaves the others as they were.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Channel,
    Oscillators,
    Payload,
    Noise,
    Doppler,
}

/// The generator for slot or batch number `index`.
pub(crate) fn generator(seed: u64, purpose: Purpose, index: usize) -> Rng {
    Rng::seed_from_u64(Rng::seed_from_u64(seed).random::<u64>() ^ (purpose as u64) << 56 ^ index as u64)
}

/// A circular Gaussian value of unit power.
#[inline]
pub(crate) fn gaussian(rng: &mut Rng) -> Complex32 {
    Complex32::new(rng.sample(StandardNormal), rng.sample(StandardNormal)) * std::f32::consts::FRAC_1_SQRT_2
}
