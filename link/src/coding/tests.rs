use ldpc_toolbox::codes::nr5g::{BaseGraph, LiftingSize};
use ldpc_toolbox::decoder::factory::{DecoderFactory, DecoderImplementation};
use ldpc_toolbox::sparse::SparseMatrix;
use nr_models::ptrs::McsTable;
use num_complex::Complex32;
use proptest::collection::vec;
use proptest::prelude::{any, prop_assert, prop_assert_eq, proptest};
use rand::{Rng as _, RngCore, SeedableRng};

use super::decoder::{Decoder, ITERATIONS, LLR_LIMIT, LLR_UNIT};
use super::graph::{Graph, lifting_size};
use super::transport::{Checksum, Segmentation};
use super::{Mcs, Transport, qam};
use crate::random::{Rng, gaussian};
use crate::testing::seeded;

fn every_mcs() -> impl Iterator<Item = Mcs> {
    let tables = [McsTable::Qam64, McsTable::Qam256, McsTable::Qam64LowSe].into_iter();
    tables.flat_map(|table| (0..=table.max_mcs()).map(move |index| Mcs::new(table, index, false).unwrap()))
}

#[test]
fn transport_block_sizes_follow_each_branch_of_the_procedure() {
    // Worked by the steps of TS 38.214 clause 5.1.3.2: the table, one block, BG1 blocks, and BG2 blocks.
    for (index, elements, size) in
        [(0, 132, 24), (9, 1320, 1800), (22, 1056, 4096), (22, 8448, 32776), (0, 33792, 7944)]
    {
        assert_eq!(Mcs::new(McsTable::Qam64, index, false).unwrap().transport_block_size(elements), size);
    }
}

#[test]
fn every_transport_block_cuts_into_whole_bytes_that_fit_the_graph() {
    for (mcs, prb) in every_mcs().flat_map(|mcs| (1..=550).map(move |prb| (mcs, prb))) {
        let size = mcs.transport_block_size(132 * prb);
        let cut = Segmentation::new(size, mcs.rate);
        let checks = if size > 3824 { 24 } else { 16 } + if cut.blocks > 1 { 24 * cut.blocks } else { 0 };
        assert_eq!((cut.block_bits * cut.blocks, cut.block_bits % 8), (size + checks, 0));
        assert!(cut.block_bits <= 384 * cut.columns);
    }
}

#[test]
fn checksums_are_the_remainders_of_clause_5_1() {
    let polynomials: [(Checksum, &[u32]); 3] = [
        (Checksum::Crc16, &[16, 12, 5, 0]),
        (Checksum::Crc24A, &[24, 23, 18, 17, 14, 11, 10, 7, 6, 5, 4, 3, 1, 0]),
        (Checksum::Crc24B, &[24, 23, 6, 5, 1, 0]),
    ];
    for (checksum, powers) in polynomials {
        let generator: u32 = powers.iter().map(|power| 1 << power).sum();
        let word = checksum.attach(b"a transport block of some length");
        let bits = word.iter().flat_map(|&byte| (0..8).rev().map(move |bit| u32::from(byte >> bit & 1)));
        assert_eq!(bits.fold(0, |rest, bit| (rest << 1 | bit).min((rest << 1 | bit) ^ generator)), 0);
    }
}

/// The code word whose systematic bits are the first of `bits`.
fn code_word(graph: &Graph, bits: impl Iterator<Item = u8>) -> Vec<u8> {
    let mut word: Vec<u8> = bits.take(graph.systematic * graph.lifting).collect();
    word.resize(graph.length(), 0);
    graph.encode(&mut word);
    word
}

#[test]
fn code_words_meet_every_check_of_ldpc_toolbox() {
    // One lifting size from each set, and the one whose core is shifted differently.
    for z in [2, 384, 10, 28, 36, 44, 13, 208, 30] {
        for base in [BaseGraph::BG1, BaseGraph::BG2] {
            let (graph, h) = (Graph::new(base, lifting_size(z)), base.h(lifting_size(z)));
            proptest!(seeded(1, 4), |(bits in vec(0..2_u8, graph.systematic * z))| {
                let word = code_word(&graph, bits.into_iter());
                let holds = |row| h.iter_row(row).fold(0, |sum, &bit| sum ^ word[bit]) == 0;
                prop_assert!((0..h.num_rows()).all(holds), "{base:?}, Z = {z}");
            });
        }
    }
}

#[test]
fn the_decoder_loses_about_as_many_blocks_as_belief_propagation_in_ldpc_toolbox() {
    let mut rng = Rng::seed_from_u64(2);
    for (base, lifting, rows, snr_db) in
        [(BaseGraph::BG1, LiftingSize::Z36, 13, 3.0), (BaseGraph::BG2, LiftingSize::Z20, 22, -1.2)]
    {
        let (mut graph, full) = (Graph::new(base, lifting), base.h(lifting));
        let z = graph.lifting;
        graph.shorten(rows * z);
        let mut h = SparseMatrix::new(rows * z, graph.length());
        (0..rows * z).for_each(|row| h.insert_row(row, full.iter_row(row)));
        let (mut reference, mut decoder) = (DecoderImplementation::HLTanhf32.build_decoder(h), Decoder::new(&graph));
        // The reference at the same SNR, then ours there, then the reference 0.15 dB lower.
        let mut lost = [0; 3];
        for _ in 0..150 {
            let word = code_word(&graph, std::iter::repeat_with(|| rng.random_range(0..2)));
            let noise: Vec<f32> = word.iter().map(|_| gaussian(&mut rng).re * 2f32.sqrt()).collect();
            let llrs = |snr_db: f32| -> Vec<f64> {
                let sigma = 10f32.powf(-snr_db / 20.0);
                let llr =
                    |(&bit, noise): (&u8, &f32)| 2.0 * (1.0 - 2.0 * f32::from(bit) + sigma * noise) / (sigma * sigma);
                let punctured = std::iter::repeat_n(0.0, 2 * z);
                punctured.chain(word.iter().zip(&noise).skip(2 * z).map(llr).map(f64::from)).collect()
            };
            let is_right = |bits: &[u8]| bits[..graph.systematic * z] == word[..graph.systematic * z];
            let mut theirs =
                |snr_db| is_right(&reference.decode(&llrs(snr_db), ITERATIONS).unwrap_or_else(|e| e).codeword);
            let codes: Vec<i16> = llrs(snr_db).iter().map(|llr| (llr * f64::from(LLR_UNIT)).round() as i16).collect();
            let verdicts = [theirs(snr_db), decoder.decode(&codes, is_right), theirs(snr_db - 0.15)];
            lost.iter_mut().zip(verdicts).for_each(|(lost, right)| *lost += usize::from(!right));
        }
        assert!(lost[0] >= 10 && lost[1] + 3 >= lost[0] && lost[1] < lost[2], "{base:?} lost {lost:?}");
    }
}

/// The point of TS 38.211 clause 5.1 for the low `order` bits of `bits`, b(0) lowest.
fn point(order: usize, bits: usize) -> Complex32 {
    let b = |i: usize| 1.0 - 2.0 * (bits >> i & 1) as f32;
    let [re, im] = [0, 1].map(|i| match order {
        2 => b(i) / 2f32.sqrt(),
        4 => b(i) * (2.0 - b(i + 2)) / 10f32.sqrt(),
        6 => b(i) * (4.0 - b(i + 2) * (2.0 - b(i + 4))) / 42f32.sqrt(),
        _ => b(i) * (8.0 - b(i + 2) * (4.0 - b(i + 4) * (2.0 - b(i + 6)))) / 170f32.sqrt(),
    });
    Complex32::new(re, im)
}

#[test]
fn symbols_and_llrs_match_the_constellations_of_the_standard() {
    for order in [2, 4, 6, 8] {
        let count = 1 << order;
        let planes: Vec<u8> = (0..order).flat_map(|i| (0..count).map(move |bits| (bits >> i & 1) as u8)).collect();
        let mut symbols = Vec::new();
        qam::modulate(order, &planes, &mut symbols);
        assert!(symbols.iter().enumerate().all(|(bits, symbol)| (symbol - point(order, bits)).norm() < 1e-6));

        proptest!(seeded(3, 2), |(parts in vec((-2.0..2.0_f32, -2.0..2.0_f32), 100))| {
            let received: Vec<Complex32> = parts.into_iter().map(|(re, im)| Complex32::new(re, im)).collect();
            let mut llrs = vec![0; order * received.len()];
            qam::demodulate(order, &received, &[9.0; 100], &mut llrs);
            for (index, &llr) in llrs.iter().enumerate() {
                let nearest = |bit| {
                    let points = (0..count).filter(|bits| bits >> (index / 100) & 1 == bit);
                    points.map(|bits| (received[index % 100] - point(order, bits)).norm_sqr()).fold(f32::MAX, f32::min)
                };
                let wanted = (9.0 * (nearest(1) - nearest(0)) * LLR_UNIT).clamp((-LLR_LIMIT).into(), LLR_LIMIT.into());
                prop_assert!((f32::from(llr) - wanted).abs() < 0.51, "Qm {order}: {llr} against {wanted}");
            }
        });
    }
}

#[test]
fn rate_matching_skips_punctured_and_filler_bits_and_wraps() {
    // K' = 40 on Z = 7: 14 bits are punctured, 30 are filler, and the buffer ends at 52 Z.
    let code = Transport::new(Mcs::new(McsTable::Qam64LowSe, 0, false).unwrap(), 24, 200, 1);
    assert_eq!(code.selection(400).collect::<Vec<_>>(), [14..40, 70..364, 14..40, 70..124]);
    // The longer blocks come last, in whole multiples of the layers.
    assert_eq!(
        Transport::new(Mcs::new(McsTable::Qam64, 22, false).unwrap(), 32776, 4003, 2).symbols,
        [2000, 2002, 2002, 2002]
    );
}

#[test]
fn every_mcs_decodes_well_above_capacity_and_never_below_it() {
    for (seed, mcs) in (0..).zip(every_mcs()) {
        proptest!(seeded(seed, 1), |(n_prb in 8..150_usize, layers in 1..=2_usize, noise_seed in any::<u64>())| {
            let mut rng = Rng::seed_from_u64(noise_seed);
            let elements = 132 * n_prb;
            let size = mcs.transport_block_size(elements * layers);
            let (code, mut payload) = (Transport::new(mcs, size, elements, layers), vec![0; size / 8]);
            rng.fill_bytes(&mut payload);
            let symbols = code.encode(&payload);
            prop_assert_eq!(symbols.len(), elements * layers);
            let limit = (size as f32 / symbols.len() as f32).exp2() - 1.0;
            for (snr, wanted) in [(limit * 3.0, Some(&payload)), (limit * 0.8, None)] {
                let received: Vec<Complex32> =
                    symbols.iter().map(|symbol| symbol + gaussian(&mut rng) / snr.sqrt()).collect();
                prop_assert!(code.decode(&received, &vec![snr; received.len()]).as_ref() == wanted, "{mcs:?} at {snr}");
            }
        });
    }
}
