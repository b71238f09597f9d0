//! Which settings are taken, and which refused.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use crate::Link;
use crate::testing::{config, seeded, sweep};

/// An object with one of the listed values for each key of `choices`.
fn any_of(choices: Value) -> impl Strategy<Value = Value> {
    let entry = |(key, values): (&String, &Value)| (Just(key.clone()), select(values.as_array().unwrap().clone()));
    let entries: Vec<_> = choices.as_object().unwrap().iter().map(entry).collect();
    entries.prop_map(Value::from_iter)
}

#[test]
fn any_valid_settings_give_finite_results() {
    let filter = any_of(json!({
        "estimator": ["ls", "phase", "block", "cyclic_block"], "taps": [1, 3, 5], "boost_db": [0, 12],
        "level_dbfs": [-90, -15, 0],
    }));
    let link = any_of(json!({
        "subcarrier_spacing": [15, 120, 960], "n_prb": [1, 2, 3, 7], "mcs": Vec::from_iter(0..=28), "layers": [1, 2],
        "channel": ["awgn", "tdl-a", "tdl-d"], "phase_noise": [true, false], "carrier_ghz": [0.1, 1000],
        "phase_noise_model": ["example1", "example2"], "ptrs_spacing": [1, 2, 4], "smoothing_prb": [1, 16],
        "arithmetic": ["fixed", "float"], "snr_db": [[-30, 80]], "slots": [64], "l_ptrs": [1, 2, 4],
        "dmrs_additional_position": [0, 1, 2, 3], "uplink": [true, false], "frequency_offset_hz": [0, -7500],
        "timing_offset_ns": [0, -260, 260],
    }));
    proptest!(seeded(1, 40), |(mut keys in link, filter in filter)| {
        keys["receivers"] = json!([
            filter, {"estimator": "none", "ptrs_spacing": 0}, {"estimator": "track", "ptrs_ports": keys["layers"]},
            {"estimator": "rx", "taps": 3, "ptrs_spacing": 2, "arithmetic": "fixed"},
        ]);
        for point in sweep(keys).receivers.iter().flat_map(|curve| &curve.points) {
            prop_assert!(point.evm_db.is_finite());
            prop_assert!(point.snr_db > 0.0 || point.bler == 1.0);
        }
    });
}

#[test]
fn bad_settings_name_their_key() {
    for (keys, key) in [
        (json!({"n_prb": 276}), "n_prb"),
        (json!({"mcs": 29}), "mcs"),
        (json!({"mcs_table": "qam1024"}), "mcs_table"),
        (json!({"layers": 3}), "layers"),
        (json!({"layers": 2, "dmrs_ports": [0]}), "dmrs_ports"),
        (json!({"dmrs_ports": [4]}), "dmrs_ports"),
        (json!({"phase_noise": true, "carrier_ghz": null}), "carrier_ghz"),
        (json!({"channel": "tdl-a", "delay_spread_ns": 900}), "delay_spread_ns"),
        (json!({"ptrs_spacing": 3}), "ptrs_spacing"),
        (json!({"snr_db": [3, 3]}), "snr_db"),
        (json!({"slots": 1}), "slots"),
        (json!({"snr_db": [3], "crossings_only": true}), "crossings_only"),
        (json!({"l_ptrs": 3}), "l_ptrs"),
        (json!({"dmrs_additional_position": 4}), "dmrs_additional_position"),
        (json!({"doppler_hz": 5}), "doppler_hz"),
        (json!({"channel": "tdl-a", "doppler_hz": 12001}), "doppler_hz"),
        (json!({"frequency_offset_hz": -60001}), "frequency_offset_hz"),
        (json!({"timing_offset_ns": 2084}), "timing_offset_ns"),
        (json!({"separate_oscillators": true}), "separate_oscillators"),
        (json!({"transform_precoding": true}), "transform_precoding"),
        (json!({"receivers": []}), "receivers"),
        (json!({"receivers": [{"estimator": "cpe", "mcs": 29}]}), "receivers[0].mcs"),
        (json!({"receivers": [{"estimator": "track", "ptrs_ports": 2}]}), "receivers[0].ptrs_ports"),
        (json!({"layers": 2, "receivers": [{"estimator": "cpe", "ptrs_ports": 2}]}), "receivers[0].ptrs_ports"),
        (json!({"receivers": [{"estimator": "cpe", "layer_boost": false}]}), "receivers[0].layer_boost"),
        (json!({"receivers": [{"estimator": "track", "ptrs_groups": [2, 2]}]}), "receivers[0].ptrs_groups"),
        (json!({"receivers": [{"estimator": "ls", "taps": 4}]}), "receivers[0].taps"),
        (json!({"receivers": [{"estimator": "cpe", "taps": 3}]}), "receivers[0].taps"),
        (json!({"receivers": [{"estimator": "cpe", "baseline": 1}]}), "receivers[0].baseline"),
        (json!({"ptrs_spacing": 0, "receivers": [{"estimator": "cpe"}]}), "receivers[0].estimator"),
        (json!({"n_prb": 1, "receivers": [{"estimator": "block", "taps": 7}]}), "receivers[0].taps"),
    ] {
        assert_eq!(Link::new(config(keys)).err().as_ref().map(|error| error.key()), Some(key));
    }
}

#[test]
fn what_transform_precoding_cannot_have_is_refused() {
    let track = |groups: Value| json!([{"estimator": "track", "ptrs_groups": groups}]);
    for (mut keys, key) in [
        (json!({"n_prb": 14}), "n_prb"),
        (json!({"layers": 2}), "layers"),
        (json!({"mcs": 28}), "mcs"),
        (json!({"ptrs_spacing": 2}), "ptrs_spacing"),
        (json!({"l_ptrs": 4}), "receivers[0].l_ptrs"),
        (json!({"receivers": [{"estimator": "rx"}]}), "receivers[0].estimator"),
        (json!({"receivers": track(Value::Null)}), "receivers[0].ptrs_groups"),
        (json!({"receivers": track(json!([8, 2]))}), "receivers[0].ptrs_groups"),
        (json!({"n_prb": 2, "receivers": track(json!([8, 4]))}), "receivers[0].ptrs_groups"),
    ] {
        (keys["uplink"], keys["transform_precoding"]) = (true.into(), true.into());
        assert_eq!(Link::new(config(keys)).err().as_ref().map(|error| error.key()), Some(key));
    }
}

#[test]
fn what_rx_cannot_have_is_refused() {
    for (key, value) in [
        ("arithmetic", json!("float")),
        ("channel_estimation", json!("ideal")),
        ("ptrs_spacing", json!(1)),
        ("boost_db", json!(3)),
        ("restore_gain", json!(true)),
        ("filter", json!(5)),
        ("taps", json!(13)),
        ("taps", Value::Null),
    ] {
        let mut receiver = json!({"estimator": "rx", "taps": 7});
        receiver[key] = value;
        let error = Link::new(config(json!({"receivers": [receiver]}))).err().unwrap();
        assert_eq!(error.key(), format!("receivers[0].{key}"), "{error}");
    }
    for (receiver, key) in [
        (json!({"estimator": "rx", "taps": 3, "ptrs_spacing": 0}), "taps"),
        (json!({"estimator": "cpe", "filter": 0}), "filter"),
        (json!({"estimator": "cpe", "co_scheduled": true}), "co_scheduled"),
    ] {
        let error = Link::new(config(json!({"receivers": [receiver]}))).err().unwrap();
        assert_eq!(error.key(), format!("receivers[0].{key}"), "{error}");
    }
}
