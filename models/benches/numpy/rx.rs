//! Receiver jobs: one slot each, from the grid to the LLRs.

use std::hint::black_box;

use nr_models::rx::{Config, Slot};
use nr_models::sample::{Quantiser, to_float};
use rand::{Rng, SeedableRng};
use serde_json::json;

use crate::{Comparison, pairs};

pub fn comparisons() -> Vec<Comparison> {
    [(1, 64, 7), (2, 64, 7), (2, 264, 11)].map(comparison).into()
}

/// 64QAM with PT-RS on two antennas. The channel is flat and clean, so that both sides get the same symbols.
fn comparison((layers, n_prb, taps): (usize, usize, usize)) -> Comparison {
    let mut config = Config::default();
    config.n_prb = n_prb;
    config.ports = (0..layers).collect();
    config.modulation_order = 6;
    config.taps = taps;
    config.ptrs = serde_json::from_value(json!({"l_ptrs": 1, "k_ptrs": 2})).expect("it is valid");
    let keys = json!({
        "n_prb": n_prb, "ports": config.ports, "taps": taps, "rnti": config.rnti, "slot": config.slot,
        "scrambling_id": config.scrambling_id0, "dmrs_symbols": config.dmrs_symbols, "start_crb": config.start_crb,
    });
    let slot = Slot::new(config, 2).expect("the settings are valid");
    let (mut rng, mut quantiser) = (rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1), Quantiser::default());
    let sent = slot.transmit(&(0..slot.coded_bits()).map(|_| rng.random()).collect::<Vec<_>>());
    let width = slot.subcarriers();
    let arrive = |index: usize| {
        let (place, antenna) = (index / (2 * width) * width + index % width, index / width % 2);
        let gain = |layer| if layer == antenna { 0.15 } else { 0.05 };
        quantiser.quantise((0..layers).map(|layer| sent[layer][place] * gain(layer)).sum())
    };
    let grid: Vec<_> = (0..slot.samples()).map(arrive).collect();
    Comparison {
        name: format!("rx: {layers} x 2, {taps} taps, {n_prb} PRB"),
        samples: grid.len(),
        function: "rx",
        job: json!({"samples": pairs(grid.iter().map(|&y| to_float(y))), "config": keys}),
        outputs: slot.receive(&grid).symbols.iter().map(|&x| to_float(x)).collect(),
        tolerance: 0.02,
        least_ratio: 5.0,
        model: Box::new(move || {
            black_box(slot.receive(black_box(&grid)));
        }),
    }
}
