use num_complex::Complex64;
use proptest::prelude::*;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::filters::{FILTERS, Filter};
use super::{Config, Ptrs, Slot, float};
use crate::numerology::Channel;
use crate::sample::{Quantiser, Sample, to_float};
use crate::testing::seeded;

/// Every kind of DM-RS, with one or two layers and with or without PT-RS.
fn slots() -> impl Strategy<Value = Slot> {
    let dmrs = (1..=2u32, any::<[bool; 5]>(), 0..3usize, 0..4usize, 1..=2usize);
    (dmrs, 8..24usize, 1..=4usize, 0..FILTERS, proptest::option::of((0..3usize, 0..2usize))).prop_map(
        |(
            (dmrs_type, [pusch, enhanced, double_symbol, hold, low_papr], ports, occasions, antennas),
            n_prb,
            order,
            filter,
            ptrs,
        )| {
            let ports = [&[1][..], &[0, 1], &[2, 0]][if antennas == 2 { ports } else { 0 }].to_vec();
            let single = [&[2][..], &[2, 11], &[3, 7, 11], &[2, 5, 8, 11]][occasions];
            let ptrs = ptrs.map(|(l, k)| Ptrs {
                l_ptrs: 1 << l,
                k_ptrs: 2 << k,
                port: None,
                resource_element_offset: Default::default(),
                boost_db: None,
            });
            let config = Config {
                channel: if pusch { Channel::Pusch } else { Channel::Pdsch },
                dmrs_symbols: if double_symbol { &[2, 3, 10, 11][..2 + occasions / 2 * 2] } else { single }.to_vec(),
                dc_subcarrier: hold.then_some(5 * n_prb),
                dmrs_type_enh: enhanced,
                dmrs_low_papr: low_papr,
                start_crb: 2 * n_prb,
                n_prb: n_prb / 2 * 2,
                modulation_order: 2 * order,
                filter: Some(filter),
                taps: 1 + n_prb / 20 * 2,
                dmrs_type,
                double_symbol,
                hold,
                ports,
                ptrs,
                ..Config::default()
            };
            Slot::new(config, antennas).unwrap()
        },
    )
}

/// Random bits, and what arrives of them at -15 dBFS: 1 % of a symbol late, and turning by `turn` radians a symbol.
fn air(slot: &Slot, snr_db: f64, turn: f64, seed: u64) -> (Vec<bool>, Vec<Sample>) {
    let (mut rng, mut quantiser) = (Xoshiro256PlusPlus::seed_from_u64(seed), Quantiser::default());
    let bits: Vec<bool> = (0..slot.coded_bits()).map(|_| rng.random()).collect();
    let (layers, width) = (slot.transmit(&bits), slot.subcarriers());
    let gains =
        [[1.0, 0.3], [0.3, 1.0]].map(|row| row.map(|size| Complex64::from_polar(size, rng.random_range(0.0..6.3))));
    let most = 1.5f64.sqrt() * 10f64.powf(-snr_db / 20.0);
    let arrive = |index: usize| {
        let (row, antenna, k) = (index / width / slot.antennas(), index / width % slot.antennas(), index % width);
        let sum: Complex64 = layers.iter().zip(gains).map(|(sent, gain)| sent[row * width + k] * gain[antenna]).sum();
        let noise = Complex64::new(rng.random_range(-most..most), rng.random_range(-most..most));
        quantiser
            .quantise(0.18 * (sum * Complex64::cis(turn * row as f64 - 0.02 * std::f64::consts::PI * k as f64) + noise))
    };
    let grid = (0..slot.samples()).map(arrive).collect();
    (bits, grid)
}

/// The squared distance of two sequences over the energy of the second, in dB.
fn distance_db(pairs: impl Iterator<Item = (Complex64, Complex64)>) -> f64 {
    let (error, energy) = pairs.fold((0.0, 0.0), |(e, s), (a, b)| (e + (a - b).norm_sqr(), s + b.norm_sqr()));
    10.0 * (error / energy).log10()
}

proptest! {
    #![proptest_config(seeded(1, 100))]

    #[test]
    fn fixed_point_stays_close_to_float64(slot in slots(), seed: u64) {
        let (_, grid) = air(&slot, 3.0 * slot.config().modulation_order as f64 + 4.0, 0.01, seed);
        let exact = float::receive(&slot, &grid.iter().map(|&y| to_float(y)).collect::<Vec<_>>());
        let fixed = slot.receive(&grid);
        prop_assert_eq!(fixed.llrs.len(), exact.llrs.len());
        let symbols = fixed.symbols.iter().map(|&x| to_float(x));
        let symbols_db = distance_db(symbols.zip(exact.symbols));
        let llrs = fixed.llrs.iter().zip(exact.llrs).map(|(a, b)| (a.to_num::<f64>().into(), b.clamp(-7.75, 7.75).into()));
        let llrs_db = distance_db(llrs);
        prop_assert!(symbols_db < -45.0 && llrs_db < -25.0, "{symbols_db} dB, {llrs_db} dB");
    }

    #[test]
    fn a_clean_slot_gives_its_bits_its_delay_and_its_frequency_offset(slot in slots(), seed: u64) {
        let (bits, grid) = air(&slot, 45.0, 0.002, seed);
        let reception = slot.receive(&grid);
        let erased = slot.erased().flat_map(|is_erased| vec![is_erased; slot.config().modulation_order]);
        for ((llr, bit), is_erased) in reception.llrs.iter().zip(bits).zip(erased) {
            prop_assert_eq!(llr.to_bits().signum(), if is_erased { 0 } else { 1 - 2 * i8::from(bit) });
        }
        let measured = reception.measurements;
        prop_assert!((measured.delay.to_num::<f64>() - 0.01).abs() < 1e-4, "{measured:?}");
        let turn = measured.frequency_offset.to_num::<f64>() * std::f64::consts::TAU;
        prop_assert!(measured.frequency_span == 0 || (turn - 0.002).abs() < 0.001, "{measured:?}");
    }

    #[test]
    fn the_snr_is_measured(slot in slots(), snr_db in 5.0..25.0, seed: u64) {
        let measured = slot.receive(&air(&slot, snr_db, 0.0, seed).1).measurements.snr_db();
        let gain = if slot.antennas() == 1 { 1.0 } else { 1.09 * slot.layers() as f64 / 2.0 };
        prop_assert!((measured - snr_db - 10.0 * gain.log10()).abs() < 4.0, "{measured}");
    }
}

/// The cores hold a weight in 12 bits, and a window's sum in 4 bits more than one product.
#[test]
fn every_filter_passes_a_flat_channel_and_fits_the_cores() {
    for (type2, cover_length) in [false, true].into_iter().flat_map(|type2| [1, 2, 4].map(|ports| (type2, ports))) {
        for (choice, width) in (0..FILTERS).flat_map(|choice| [1, 2, 3].map(|width| (choice, width))) {
            let filter = Filter { type2, cover_length, choice, width };
            for row in &filter.weights()[..if width == 3 { 23 } else { 6 * width + 3 }] {
                let codes = row.map(|weight| weight.to_bits());
                assert_eq!(codes.iter().sum::<i32>(), 1024, "{filter:?}");
                assert!(codes.iter().all(|code| (-2048..2048).contains(code)), "{filter:?}");
                assert!(codes.iter().map(|code| code.abs()).sum::<i32>() < 16 * 1024, "{filter:?}");
            }
        }
    }
}
