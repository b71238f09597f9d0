use std::f64::consts::PI;

use num_complex::Complex32;
use rand::SeedableRng;
use serde_json::{Value, json};

use super::phase_noise::{End, Oscillators, spectrum};
use super::{Air, Profile};
use crate::config::PhaseNoiseModel::{Example1, Example2};
use crate::random::{Rng, gaussian};
use crate::testing::config;
use crate::{ANTENNAS, SYMBOLS};

fn db(power: f64) -> f64 {
    10.0 * power.log10()
}

#[test]
fn spectra_have_their_check_values_and_scale_with_the_carrier() {
    for (end, levels) in [(End::Ue, [-77.0, -92.3, -112.3]), (End::BaseStation, [-82.0, -106.6, -124.3])] {
        for (offset, level) in [1e5, 1e6, 1e7].into_iter().zip(levels) {
            assert!((db(spectrum(Example2, end, 60e9, offset)) - level).abs() < 0.06);
            assert!((db(spectrum(Example2, end, 30e9, offset)) - level + 6.02).abs() < 0.06);
        }
    }
    // At 100 kHz only the first zero and pole count: the level + 23.7 log10(100 / 3) - 165 dB.
    for (carrier, level) in [(29.55e9, -96.9), (70e9, -89.3), (140e9, -83.3)] {
        assert!((db(spectrum(Example1, End::Ue, carrier, 1e5)) - level).abs() < 0.1);
    }
}

#[test]
fn the_ue_oscillator_leaves_its_known_ici() {
    let (oscillators, mut rng) = (Oscillators::new(Example2, 60e9, 1024.0 * 120e3, 16384), Rng::seed_from_u64(1));
    let turns: Vec<Complex32> = (0..100).flat_map(|_| oscillators.draw(16384, &mut rng)[1].clone()).collect();
    let ici = turns.chunks(1024).map(|symbol| 1.0 - f64::from((symbol.iter().sum::<Complex32>() / 1024.0).norm_sqr()));
    let level = db(ici.sum::<f64>() / 1600.0);
    assert!((level + 19.2).abs() < 0.3, "{level}");
}

#[test]
fn the_phase_wanders_over_a_slot_as_the_whole_spectrum_says() {
    for model in [Example1, Example2] {
        let (rate, lag, mut rng) = (256.0 * 120e3, 2048, Rng::seed_from_u64(4));
        let oscillators = Oscillators::new(model, 30e9, rate, 4096);
        let step = |turns: &[Complex32]| f64::from((turns[lag] * turns[0].conj()).arg().powi(2));
        let found = (0..2000).map(|_| step(&oscillators.draw(lag + 1, &mut rng)[1])).sum::<f64>() / 2000.0;
        let offsets = (0..20_000).map(|step| rate / 2.0 * (-0.001 * f64::from(step)).exp());
        let part = |f: f64| 0.008 * f * spectrum(model, End::Ue, 30e9, f) * (PI * f * lag as f64 / rate).sin().powi(2);
        let wanted: f64 = offsets.map(part).sum();
        assert!(db(found / wanted).abs() < 0.5, "{model:?}: {found} for {wanted}");
    }
}

#[test]
fn a_fading_channel_keeps_the_correlation_of_jakes() {
    // Over these five symbols 2π f t is 1.683, where J0 is 0.408. The direct ray, with 89 % of the power, turns by 0.7 of that.
    let direct = Complex32::from_polar(0.887, 1.178) + 0.113 * 0.408;
    for (channel, wanted) in [("tdl-a", Complex32::from(0.408)), ("tdl-d", direct)] {
        let config = config(json!({"channel": channel, "doppler_hz": 6000, "n_prb": 1}));
        let (profile, mut rng) = (Profile::new(&config), Rng::seed_from_u64(5));
        let air = Air::new(&config, &profile);
        let (mut product, mut power) = (Complex32::ZERO, 0.0);
        for _ in 0..1000 {
            let conditions = air.conditions(&profile.by_doppler_shift(&profile.draw(&mut rng), &mut rng), &mut rng);
            let [early, late] = [6, 11].map(|symbol| air.true_channel(&conditions, symbol));
            product += late.iter().zip(&early).map(|(late, early)| late * early.conj()).sum::<Complex32>() / 24e3;
            power += late.iter().map(Complex32::norm_sqr).sum::<f32>() / 24e3;
        }
        assert!((product - wanted).norm() < 0.05 && (power - 1.0).abs() < 0.06, "{channel}: {product}, {power}");
    }
}

#[test]
fn offsets_turn_the_channel_from_symbol_to_symbol_and_along_the_band() {
    let config = config(json!({"frequency_offset_hz": 1200, "timing_offset_ns": 100}));
    let (profile, mut rng) = (Profile::new(&config), Rng::seed_from_u64(6));
    let air = Air::new(&config, &profile);
    let conditions = air.conditions(&[profile.draw(&mut rng)], &mut rng);
    let [first, second] = [0, 1].map(|symbol| air.true_channel(&conditions, symbol));
    // A symbol lasts 8.92 µs with its prefix, and subcarriers are 120 kHz apart.
    let turns = [second[0] / first[0], first[1] / first[0]].map(|ratio| f64::from(ratio.arg()) / (2.0 * PI));
    assert!((turns[0] - 1200.0 * 8.92e-6).abs() < 1e-5 && (turns[1] + 120e3 * 100e-9).abs() < 1e-5, "{turns:?}");
}

#[test]
fn motion_leaves_the_ici_that_theory_gives() {
    // An offset of e subcarriers leaks (π e)² / 3, and Doppler of e half as much.
    let offset = interference(json!({"frequency_offset_hz": -6000, "timing_offset_ns": 250}));
    let doppler = interference(json!({"channel": "tdl-a", "delay_spread_ns": 0, "doppler_hz": 6000}));
    assert!((offset + 20.85).abs() < 0.3 && (doppler + 23.86).abs() < 1.0, "{offset} and {doppler}");
}

#[test]
fn profiles_have_unit_power_and_their_nominal_delay_spread() {
    for channel in ["tdl-a", "tdl-d"] {
        let config = config(json!({"channel": channel, "delay_spread_ns": 30}));
        let profile = Profile::new(&config);
        let rays = || profile.delays.iter().zip(&profile.amplitudes);
        let moment = |order| rays().map(|(delay, &gain)| delay.powi(order) * f64::from(gain * gain)).sum::<f64>();
        assert!((moment(0) - 1.0).abs() < 1e-6);
        assert!(((moment(2) - moment(1).powi(2)).sqrt() / config.relative_delay_spread() - 1.0).abs() < 0.01);
    }
}

#[test]
fn stratified_channels_fade_as_often_as_theory_says() {
    let (profile, mut rng) =
        (Profile::new(&config(json!({"channel": "tdl-a", "delay_spread_ns": 0}))), Rng::seed_from_u64(2));
    let power = |paths: &Vec<Complex32>| -> f32 {
        paths.chunks(23).map(|rays| rays.iter().sum::<Complex32>().norm_sqr()).sum()
    };
    let powers: Vec<f32> = (0..100).flat_map(|_| profile.batch(&mut rng)).map(|paths| power(&paths)).collect();
    for x in [0.2f32, 0.53, 2.0, 4.0] {
        // Two Rayleigh branches.
        let share = powers.iter().filter(|&&power| power < x).count() as f32 / powers.len() as f32;
        assert!((share - (1.0 - (1.0 + x) * (-x).exp())).abs() < 0.008, "{share} below {x}");
    }
}

/// The power by which the received grid differs from H X, in dB.
fn interference(keys: Value) -> f64 {
    let (config, mut rng) = (config(keys), Rng::seed_from_u64(3));
    let (profile, n) = (Profile::new(&config), config.subcarriers());
    let air = Air::new(&config, &profile);
    let mut error = 0.0;
    for _ in 0..20 {
        let grids: Vec<Vec<Complex32>> =
            (0..config.layers).map(|_| (0..SYMBOLS * n).map(|_| gaussian(&mut rng)).collect()).collect();
        let conditions = air.conditions(&profile.by_doppler_shift(&profile.draw(&mut rng), &mut rng), &mut rng);
        let channels: Vec<_> = (0..SYMBOLS).map(|symbol| air.true_channel(&conditions, symbol)).collect();
        for (index, y) in air.carry(&grids, &conditions).iter().enumerate() {
            let (symbol, antenna, k) = (index / n / ANTENNAS, index / n % ANTENNAS, index % n);
            let part =
                |layer: usize| channels[symbol][(layer * ANTENNAS + antenna) * n + k] * grids[layer][symbol * n + k];
            error += f64::from((y - (0..config.layers).map(part).sum::<Complex32>()).norm_sqr());
        }
    }
    db(error / (20 * SYMBOLS * ANTENNAS * n) as f64)
}

#[test]
fn only_rays_beyond_the_prefix_interfere() {
    let at = |spread: u32| {
        interference(
            json!({"channel": "tdl-a", "delay_spread_ns": spread, "subcarrier_spacing": 480, "n_prb": 64, "layers": 2}),
        )
    };
    assert!(at(0) < -100.0 && at(10) < -50.0, "{} and {}", at(0), at(10));
    // A ray that is late by a share e of the symbol leaks 2e of its power. Over TDL-A that makes -28 dB.
    assert!((at(40) + 28.0).abs() < 1.0, "{}", at(40));
}
