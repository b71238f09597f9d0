use num_complex::{Complex32, Complex64};
use serde_json::{Value, json};

use super::clustered::Clusters;
use super::{Receiver, multiplies};
use crate::config::Scheme;
use crate::testing::{config, sweep};
use crate::{Link, widen};

/// The EVM of each receiver at `snr_db`.
fn evm(snr_db: f64, mut keys: Value) -> Vec<f64> {
    keys["snr_db"] = json!([snr_db]);
    keys["slots"] = json!(64);
    sweep(keys).receivers.iter().map(|curve| curve.points[0].evm_db).collect()
}

#[test]
fn with_an_ideal_channel_the_evm_is_the_noise() {
    let ideal = json!([{"estimator": "none"}, {"estimator": "none", "arithmetic": "float"}, {"estimator": "none", "boost_db": 6}]);
    // Two antennas gain 3 dB, and two layers halve the power of each. Four pilots in 96 take the boost from the data.
    for (layers, wanted) in [(1, -23.01), (2, -20.0)] {
        let found = evm(20.0, json!({"layers": layers, "channel_estimation": "ideal", "receivers": ideal}));
        let wanted = [wanted, wanted, wanted + 0.51];
        assert!(found.iter().zip(wanted).all(|(found, wanted)| (found - wanted).abs() < 0.06), "{found:?}");
    }
}

#[test]
fn estimating_the_channel_costs_little_on_any_port() {
    for ports in [json!([0]), json!([3]), json!([0, 2]), json!([1, 0])] {
        let receivers = json!([{"estimator": "none", "channel_estimation": "ideal"}, {"estimator": "none"}]);
        let layers = ports.as_array().unwrap().len();
        let found = evm(
            15.0,
            json!({"channel": "tdl-a", "delay_spread_ns": 30, "layers": layers, "dmrs_ports": ports, "receivers": receivers}),
        );
        assert!((0.03..0.6).contains(&(found[1] - found[0])), "{ports}: {found:?}");
    }
}

#[test]
fn each_correction_earns_its_place_and_fixed_point_follows_float() {
    let receivers = json!([
        {"estimator": "none"}, {"estimator": "cpe"}, {"estimator": "ls", "taps": 5}, {"estimator": "phase", "taps": 7},
        {"estimator": "block", "taps": 5}, {"estimator": "cyclic_block", "taps": 5},
        {"estimator": "phase", "taps": 7, "arithmetic": "float"}, {"estimator": "phase", "taps": 7, "level_dbfs": -75},
    ]);
    let found = evm(25.0, json!({"n_prb": 64, "channel": "tdl-d", "phase_noise": true, "receivers": receivers}));
    let [none, cpe, ls, phase, block, cyclic, float, starved] = found[..] else { panic!() };
    assert!(none > cpe + 1.0 && cpe > ls + 2.0 && ls > phase + 0.5, "{found:?}");
    assert!([block, cyclic].iter().all(|rival| (ls..cpe - 1.0).contains(rival)), "{found:?}");
    assert!((phase - float).abs() < 0.02 && starved > float + 3.0, "{found:?}");
}

#[test]
fn a_boosted_cluster_gives_llrs_as_good_as_its_evm() {
    // Its EVM is 0.3 dB behind, so with LLRs on the right scale it cannot need much more SNR than that.
    let receivers = json!([{"estimator": "ls", "taps": 5}, {"estimator": "cyclic_block", "taps": 7, "boost_db": 3}]);
    let keys = json!({
        "n_prb": 64, "channel": "tdl-d", "phase_noise": true, "slots": 128, "crossings_only": true, "receivers": receivers,
    });
    let gap = sweep(keys).receivers[1].gap_db.unwrap();
    assert!((0.0..0.7).contains(&gap), "{gap}");
}

#[test]
fn a_frequency_offset_costs_what_the_distance_to_the_last_pilot_makes_it() {
    // 600 Hz turns each symbol by 0.0336 rad. The error is the mean square of the turns, and an ICI of -40.9 dB.
    let wanted = |distances: &[f64]| {
        let turns = distances.iter().map(|symbols| (0.0336 * symbols).powi(2)).sum::<f64>() / distances.len() as f64;
        10.0 * (turns + 10f64.powf(-4.09)).log10()
    };
    let receivers = json!([
        {"estimator": "none"}, {"estimator": "cpe", "l_ptrs": 4}, {"estimator": "cpe", "l_ptrs": 2, "arithmetic": "float"},
        {"estimator": "track", "l_ptrs": 4},
    ]);
    let mut keys =
        json!({"n_prb": 32, "frequency_offset_hz": 600, "channel_estimation": "ideal", "receivers": receivers});
    let mut found = evm(70.0, keys.clone());
    keys["dmrs_additional_position"] = 3.into();
    found.push(evm(70.0, keys)[0]);
    let distances: [&[f64]; 5] = [
        &[1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11.],
        &[1., 2., 3., 0., 1., 2., 3., 0., 1., 2., 3.],
        &[1., 0., 1., 0., 1., 0., 1., 0., 1., 0., 1.],
        &[0., 0., 0., 0., 0., 0., 0., 0., 1., 2., 3.],
        &[1., 2.],
    ];
    assert!(found.iter().zip(distances).all(|(found, list)| (found - wanted(list)).abs() < 0.2), "{found:?}");
}

#[test]
fn a_timing_offset_within_the_prefix_costs_the_estimate_little() {
    let receivers = json!([{"estimator": "none"}, {"estimator": "rx"}]);
    let at = |offset: u32| evm(20.0, json!({"timing_offset_ns": offset, "ptrs_spacing": 0, "receivers": receivers}));
    let (on_time, late) = (at(0), at(300));
    assert!(on_time.iter().zip(&late).all(|(on_time, late)| late - on_time < 0.2), "{on_time:?} and {late:?}");
}

#[test]
fn a_second_port_helps_only_a_layer_with_an_oscillator_of_its_own() {
    let gain = |separate: bool| {
        let found = evm(
            40.0,
            json!({
                "n_prb": 32, "layers": 2, "uplink": true, "phase_noise": true, "separate_oscillators": separate,
                "receivers": [{"estimator": "track"}, {"estimator": "track", "ptrs_ports": 2}],
            }),
        );
        found[0] - found[1]
    };
    let (shared, separate) = (gain(false), gain(true));
    assert!(shared.abs() < 0.1 && separate > 1.5, "{shared} and {separate}");
}

#[test]
fn transform_precoding_sends_a_single_carrier_and_the_tracker_follows_its_phase() {
    let track = |groups: [usize; 2]| json!({"estimator": "track", "ptrs_groups": groups});
    let mut keys = json!({
        "n_prb": 12, "mcs": 5, "uplink": true, "transform_precoding": true, "dmrs_ports": [3],
        "dmrs_additional_position": 1, "receivers": [{"estimator": "none"}, track([2, 2]), track([8, 4])],
    });
    // The samples of QPSK, of its PT-RS and of the first DM-RS all have a constant envelope or nearly so.
    let link = Link::new(config(keys.clone())).unwrap();
    let (slot, layout) = (link.slot(0, &link.channels(0)[0]), &link.layouts[2]);
    let mut grid = layout.grids(&slot.dmrs, &layout.transmission(&slot.dmrs, &slot.payload)).remove(0);
    for (symbol, most) in grid.chunks_mut(144).zip([2.0, 1.001, 1.001]) {
        layout.precoder.as_ref().unwrap().gather(symbol);
        assert!(symbol.iter().all(|sample| sample.norm_sqr() < most), "{symbol:?}");
    }
    let clean = evm(20.0, keys.clone())[0];
    assert!((clean + 23.01 - 0.15).abs() < 0.15, "{clean}");
    keys["phase_noise"] = true.into();
    let found = evm(50.0, keys);
    assert!(found[0] > found[1] + 1.0 && found[1] > found[2] + 3.0, "{found:?}");
}

#[test]
fn the_clustered_schemes_find_a_known_ici() {
    let ici =
        [(0.02, 0.05), (-0.1, 0.03), (0.9, -0.3), (0.08, 0.0), (0.0, -0.04)].map(|(re, im)| Complex64::new(re, im));
    for estimator in ["block", "cyclic_block"] {
        let link = Link::new(config(json!({"n_prb": 64, "receivers": [{"estimator": estimator, "taps": 5}]}))).unwrap();
        let (slot, subcarriers) = (link.slot(0, &link.channels(0)[0]), &link.layouts[0].pilots[0]);
        let arrival = link.send(&slot, 0);
        let clean: Vec<Complex64> = arrival.grid[1536..3072].iter().copied().map(widen).collect();
        let mut input = clean.clone();
        nr_models::deici::float::filter(&ici, &clean, &mut input);
        let (pilots, clusters): (Vec<_>, _) =
            (arrival.sent.pilots[0].iter().copied().map(widen).collect(), Clusters { subcarriers, taps: 5 });
        let found = match estimator {
            "block" => clusters.block(&input, &pilots.repeat(2)),
            _ => clusters.cyclic(&input, &[Complex32::ONE; 1536], &pilots),
        };
        assert!(found.iter().zip(ici).all(|(found, wanted)| (found - wanted).norm() < 1e-4), "{estimator}: {found:?}");
    }
}

#[test]
fn pilots_and_multiplies_are_the_published_ones() {
    let ls = [
        (64, 16, 3, 2478),
        (64, 32, 3, 2638),
        (64, 32, 5, 4558),
        (64, 64, 3, 2958),
        (64, 64, 5, 5230),
        (64, 64, 7, 7786),
    ];
    let wide =
        [(256, 64, 5, 16750), (256, 64, 7, 23914), (256, 64, 9, 31371), (256, 128, 5, 18094), (256, 128, 7, 26218)];
    for (prb, pilots, taps, count) in ls.into_iter().chain(wide).chain([(256, 128, 9, 34891)]) {
        assert_eq!(multiplies(Scheme::Ls, taps, pilots, 12 * prb), count);
    }
    assert_eq!(multiplies(Scheme::Cpe, 1, 16, 768), 816);
    for (prb, spacing, taps, pilots, count) in
        [(64, 1, 7, 65, 5482), (64, 2, 7, 26, 5462), (256, 2, 9, 136, 27823), (256, 2, 11, 126, 33989)]
    {
        let receivers = json!([{"estimator": "cyclic_block", "taps": taps}, {"estimator": "cpe"}]);
        let link = Link::new(config(json!({"n_prb": prb, "ptrs_spacing": spacing, "receivers": receivers}))).unwrap();
        assert_eq!([0, 1].map(|layout| link.layouts[layout].pilots[0].len()), [pilots, prb / spacing]);
        assert!(multiplies(Scheme::CyclicBlock, taps, pilots, 12 * prb).abs_diff(count) <= 5);
    }
}

#[test]
fn the_link_sends_what_the_rx_model_expects() {
    let layouts = [(json!([0]), 2, 9), (json!([3]), 4, 16), (json!([1, 0]), 2, 22), (json!([2, 0]), 4, 28)];
    for ((ports, spacing, mcs), (additional, l_ptrs)) in layouts.into_iter().zip([(0, 1), (1, 4), (2, 2), (3, 1)]) {
        let layers = ports.as_array().unwrap().len();
        let rx = json!([{"estimator": "rx", "taps": 3, "layer_boost": (layers == 2).then_some(spacing == 2)}]);
        let keys = json!({
            "layers": layers, "dmrs_ports": ports, "ptrs_spacing": spacing, "mcs": mcs, "l_ptrs": l_ptrs,
            "dmrs_additional_position": additional, "receivers": rx,
        });
        let link = Link::new(config(keys)).unwrap();
        let (slot, layout, receiver) =
            (link.slot(5, &link.channels(0)[5]), &link.layouts[0], Receiver::new(&link, 0, 0.0));
        let model = receiver.rx_slot(&slot.dmrs);
        let coded = receiver.codeword.unwrap().encode(&slot.payload);
        // Scrambling twice leaves the bits as the link sends them.
        let bits: Vec<bool> = coded.iter().zip(model.scrambling()).map(|(bit, flip)| bit ^ flip).collect();
        let sent = layout.grids(&slot.dmrs, &layout.transmission(&slot.dmrs, &slot.payload)).concat();
        let expected = model.transmit(&bits).concat();
        assert_eq!(sent.len(), expected.len());
        assert!(sent.iter().zip(expected).all(|(&sent, expected)| (widen(sent) - expected).norm() < 1e-4), "{ports}");
    }
}

#[test]
fn rx_decodes_within_half_a_db_of_the_receiver_that_is_told_the_noise() {
    for (spacing, rx) in [(2, json!({"estimator": "rx", "taps": 1})), (0, json!({"estimator": "rx"}))] {
        let receivers = json!([{"estimator": if spacing == 0 { "none" } else { "cpe" }}, rx]);
        let keys = json!({"n_prb": 16, "mcs": 12, "ptrs_spacing": spacing, "slots": 256, "receivers": receivers});
        let gap = sweep(keys).receivers[1].gap_db.unwrap();
        assert!(gap.abs() < 0.5, "{gap}");
    }
}

#[test]
fn the_keys_of_rx_reach_the_model() {
    let rx = |filter: usize, shared: bool| json!({"estimator": "rx", "filter": filter, "co_scheduled": shared});
    let receivers = json!([rx(4, false), rx(4, true), rx(0, false)]);
    let keys = json!({"channel": "tdl-a", "delay_spread_ns": 200, "ptrs_spacing": 0, "receivers": receivers});
    let found = evm(30.0, keys);
    assert!(found[0] + 0.5 < found[1] && found[1] + 3.0 < found[2], "{found:?}");
}

#[test]
fn rx_delivers_nothing_if_the_pilots_leave_too_few_bits() {
    let rx = json!([{"estimator": "rx", "taps": 1}]);
    let results = sweep(json!({"n_prb": 1, "mcs": 28, "snr_db": [60], "slots": 64, "receivers": rx}));
    assert_eq!(results.receivers[0].points[0].bler, 1.0);
}
