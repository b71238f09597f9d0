use num_complex::{Complex, Complex64};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::pattern::Pattern;
use super::{Config, Occasion, ports};
use crate::numerology::{Channel, CyclicPrefix};
use crate::sample::{FULL_SCALE, Sample, WideSample, from_codes, to_float};

/// Every mode with all its ports in a random order, at each parity of both edges, short and longer than a block.
fn every_mode(rng: &mut impl Rng) -> Vec<Occasion> {
    let mut occasions = Vec::new();
    for (mode, n_prb) in (0..64).flat_map(|mode| [1, 2, 3, 100, 275].map(|n_prb| (mode, n_prb))) {
        let [pusch, type2, enhanced, double, odd_start, low_papr] = std::array::from_fn(|bit| mode >> bit & 1 == 1);
        let mut config = Config {
            channel: if pusch { Channel::Pusch } else { Channel::Pdsch },
            dmrs_type: 1 + u32::from(type2),
            dmrs_type_enh: enhanced,
            dmrs_low_papr: low_papr,
            scrambling_id0: rng.random_range(0..65536),
            scrambling_id1: rng.random_range(0..65536),
            n_scid: rng.random_range(0..2),
            subcarrier_spacing: 960,
            slot: rng.random_range(0..640),
            dmrs_symbols: (rng.random_range(0..13)..).take(1 + usize::from(double)).collect(),
            start_crb: 2 * rng.random_range(0..1100) + usize::from(odd_start),
            n_prb,
            ..Config::default()
        };
        config.ports = config.supported_ports();
        config.ports.shuffle(rng);
        if !pusch && !enhanced {
            let ports = config.ports[..1].to_vec();
            let fd_occ_off = Config { dmrs_fd_occ_disabled_for_rank1_pdsch: true, ports, ..config.clone() };
            occasions.push(Occasion::new(fd_occ_off).unwrap());
        }
        occasions.push(Occasion::new(config).unwrap());
    }
    occasions
}

fn extreme_samples(occasion: &Occasion, rng: &mut impl Rng) -> Vec<Sample> {
    let mut code = || *[i16::MIN, i16::MAX, rng.random()].choose(rng).unwrap();
    (0..occasion.symbols() * occasion.subcarriers()).map(|_| from_codes(code(), code())).collect()
}

fn despread(occasion: &Occasion, samples: &[Sample]) -> Vec<WideSample> {
    let mut estimates = vec![WideSample::default(); occasion.config().ports.len() * occasion.groups()];
    occasion.despread(samples, &mut estimates);
    estimates
}

fn despread_float(occasion: &Occasion, samples: &[Complex64]) -> Vec<Complex64> {
    let mut estimates = vec![Complex64::ZERO; occasion.config().ports.len() * occasion.groups()];
    occasion.despread_float(samples, &mut estimates);
    estimates
}

#[test]
fn all_ports_of_a_flat_channel_separate_exactly() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for occasion in every_mode(&mut rng) {
        let gains: [Complex64; 24] = std::array::from_fn(|_| Complex64::new(rng.random(), rng.random()));
        let estimates = despread_float(&occasion, &occasion.transmit(|row, _| gains[row]));
        for (row, gain) in estimates.chunks(occasion.groups()).zip(gains) {
            assert!(row.iter().all(|estimate| (estimate - gain).norm() < 1e-12), "{:?}", occasion.config());
        }
    }
}

#[test]
fn integers_stay_within_0_6_lsb_of_float64_and_within_17_bits() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(2);
    for occasion in every_mode(&mut rng) {
        let samples = extreme_samples(&occasion, &mut rng);
        let exact = despread_float(&occasion, &samples.iter().map(|&y| to_float(y)).collect::<Vec<_>>());
        for (estimate, exact) in despread(&occasion, &samples).into_iter().zip(exact) {
            let error = (to_float(estimate) - exact) * FULL_SCALE;
            assert!(error.re.abs().max(error.im.abs()) < 0.6, "{error} LSB in {:?}", occasion.config());
            assert!(estimate.re.abs().max(estimate.im.abs()).to_bits() <= 46341);
        }
    }
}

#[test]
fn port_words_carry_the_estimates_of_the_model_at_any_lanes() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(3);
    for occasion in every_mode(&mut rng).iter().filter(|occasion| occasion.config().n_prb <= 3) {
        let samples = extreme_samples(occasion, &mut rng);
        for lanes in [1, 2, 4] {
            let mut packets = samples.chunks(occasion.subcarriers()).map(|symbol| ports::pack_symbol(lanes, symbol));
            let mut beats = packets.next().unwrap();
            packets.for_each(|packet| beats.append(&packet));
            let answer = ports::answer(lanes, 3, ports::pack_config(occasion).beat(0), &beats);
            let rows = occasion.config().ports.iter().flat_map(|&port| ports::unpack_estimates(lanes, &answer, port));
            assert_eq!(rows.collect::<Vec<_>>(), despread(occasion, &samples));
        }
    }
}

#[test]
fn covers_are_those_of_the_standard() {
    let row = |channel, pattern: Pattern, port| {
        let cover = pattern.cover(port);
        let text = |m, l_prime| match cover.weight(channel, m, l_prime) {
            Complex { re: 1, .. } => "+1",
            Complex { re: -1, .. } => "-1",
            Complex { im: 1, .. } => "+j",
            _ => "-j",
        };
        let w_f = [0, 1, 2, 3].map(|m| text(m, 0)).concat();
        format!("{} {} {w_f} +1{}", cover.cdm_group, pattern.subcarrier(cover.cdm_group, 0), text(0, 1))
    };
    assert_eq!(row(Channel::Pdsch, Pattern::Type1, 7), "1 1 +1-1+1-1 +1-1");
    assert_eq!(row(Channel::Pdsch, Pattern::Type1, 10), "1 1 +1+1-1-1 +1+1");
    assert_eq!(row(Channel::Pdsch, Pattern::Type2, 23), "2 4 +1-1-1+1 +1-1");
    assert_eq!(row(Channel::Pusch, Pattern::Type1, 12), "0 0 +1+j-1-j +1-1");
    assert_eq!(row(Channel::Pusch, Pattern::Type2, 8), "1 2 +1+1+1+1 +1-1");
    assert_eq!(row(Channel::Pusch, Pattern::Type2, 17), "2 4 +1-j-1+j +1+1");
    let single = |dmrs_type| Config { dmrs_type, dmrs_type_enh: true, ..Config::default() }.supported_ports();
    assert_eq!(single(1), [0, 1, 2, 3, 8, 9, 10, 11]);
    assert_eq!(single(2), [0, 1, 2, 3, 4, 5, 12, 13, 14, 15, 16, 17]);
}

#[test]
fn c_init_wraps_and_follows_the_low_papr_rule() {
    let config = Config { scrambling_id0: 3, scrambling_id1: 65535, n_scid: 1, slot: 639, ..Config::default() };
    assert_eq!([0, 1, 2].map(|group| config.c_init(group, 2)), [0x3A17_FFFF; 3]);
    let config = Config { dmrs_low_papr: true, ..config };
    let other_id = (8949 * 7 % (1 << 14)) << 17 | 6;
    assert_eq!([0, 1, 2].map(|group| config.c_init(group, 2)), [0x3A17_FFFF, other_id, 0x3A19_FFFF]);
}

#[test]
fn etype1_windows_slide_inward_at_a_cut_cover() {
    let centres = |start_crb, n_prb| {
        let occasion = Occasion::new(Config { dmrs_type_enh: true, start_crb, n_prb, ..Config::default() }).unwrap();
        occasion.centre_subcarriers(0).collect::<Vec<_>>()
    };
    assert_eq!([centres(0, 1), centres(1, 1)], [[3.0, 7.0]; 2]);
    assert_eq!(centres(4, 2), [3.0, 11.0, 19.0]);
    assert_eq!(centres(5, 2), [3.0, 7.0, 15.0, 19.0]);
}

#[test]
fn each_bad_setting_is_refused_by_its_key() {
    const OFF: &str = "dmrs_fd_occ_disabled_for_rank1_pdsch";
    let base = Config::default;
    let off = || Config { dmrs_fd_occ_disabled_for_rank1_pdsch: true, subcarrier_spacing: 480, ..base() };
    let extended = || Config { cyclic_prefix: CyclicPrefix::Extended, subcarrier_spacing: 60, ..base() };
    for (key, config) in [
        ("dmrs_type", Config { dmrs_type: 3, ..base() }),
        ("scrambling_id0", Config { scrambling_id0: 65536, ..base() }),
        ("scrambling_id1", Config { scrambling_id1: 65536, ..base() }),
        ("n_scid", Config { n_scid: 2, ..base() }),
        ("subcarrier_spacing", Config { subcarrier_spacing: 240, ..base() }),
        ("cyclic_prefix", Config { subcarrier_spacing: 30, ..extended() }),
        ("slot", Config { slot: 80, ..base() }),
        ("n_prb", Config { n_prb: 0, ..base() }),
        ("n_prb", Config { n_prb: 276, ..base() }),
        ("start_crb", Config { start_crb: 2474, ..base() }),
        ("start_crb", Config { start_crb: usize::MAX, ..base() }),
        ("dmrs_symbols", Config { dmrs_symbols: vec![], ..base() }),
        ("dmrs_symbols", Config { dmrs_symbols: vec![2, 4], ..base() }),
        ("dmrs_symbols", Config { dmrs_symbols: vec![13, 14], ..base() }),
        ("dmrs_symbols", Config { dmrs_symbols: vec![12], ..extended() }),
        ("ports", Config { ports: vec![], ..base() }),
        ("ports", Config { ports: vec![1, 1], ..base() }),
        ("ports", Config { ports: vec![4], ..base() }),
        ("ports", Config { ports: vec![8], ..base() }),
        ("ports", Config { ports: vec![1000], ..base() }),
        (OFF, Config { channel: Channel::Pusch, ..off() }),
        (OFF, Config { dmrs_type_enh: true, ..off() }),
        (OFF, Config { subcarrier_spacing: 120, ..off() }),
        (OFF, Config { ports: vec![0, 2], ..off() }),
    ] {
        assert_eq!(Occasion::new(config).unwrap_err().key(), key);
    }
    for config in [off(), extended(), Config { slot: 79, start_crb: 2199, n_prb: 275, ..base() }] {
        Occasion::new(config).unwrap();
    }
}
