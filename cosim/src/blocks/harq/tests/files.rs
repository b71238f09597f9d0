//! Case files: every refusal names its key, and `--explain` names each bit's origin.

use nr_models::harq::UNSUPPORTED_KEYS;
use serde_json::{Value, json};

use crate::case::run;
use crate::contract::{Engine, RunOptions};

/// What `run --explain` prints for a Type-2 case with `config` laid over it, or its refusal.
fn explain(config: &Value, events: &Value) -> Result<String, String> {
    let mut keys = json!({"pdsch_harq_ack_codebook": "dynamic", "dl_data_to_ul_ack": [2, -1], "cells": [{}]});
    keys.as_object_mut().unwrap().extend(config.as_object().unwrap().clone());
    keys.as_object_mut().unwrap().retain(|_, value| !value.is_null());
    let file = tempfile::Builder::new().suffix(".json").tempfile().unwrap();
    std::fs::write(&file, json!({"block": "harq", "config": keys, "events": events}).to_string()).unwrap();
    let options = RunOptions { engine: Some(Engine::Model), explain: true, ..RunOptions::default() };
    run(file.path(), &options).map(|report| report.text).map_err(|error| error.to_string())
}

#[track_caller]
fn assert_refused(config: &Value, events: &Value, words: &[&str]) {
    let message = explain(config, events).expect_err(&format!("{config} {events}"));
    assert!(words.iter().all(|word| message.contains(word)), "{words:?} is not in: {message}");
}

/// The JSON of a column of `refusals.txt`.
fn expand(text: &str, open: char, close: char) -> Value {
    let shorthands = [
        ("{D", "{'type': 'dci', 'slot': 0"),
        (", P", ", 'pdsch': [[{'ack': 1}]]"),
        (", W", ", 'pdsch': [[{}]]"),
        ("{A", "{'type': 'result', 'slot': 0"),
        ("{R", "{'type': 'report', 'slot'"),
        ("T1", "'pdsch_harq_ack_codebook': 'semi_static'"),
        ("E2", "'pdsch_harq_ack_codebook': 'enhanced_dynamic'"),
        ("MULTI", "'tdra': [[{'start_symbol': 2, 'length': 12}, {'k0': 1, 'start_symbol': 2, 'length': 12}]]"),
        ("'", "\""),
    ];
    let json = shorthands.iter().fold(text.to_string(), |text, (short, long)| text.replace(short, long));
    serde_json::from_str(&format!("{open}{json}{close}")).unwrap_or_else(|error| panic!("{json}: {error}"))
}

#[test]
fn each_refusal_names_its_key() {
    for line in include_str!("refusals.txt").lines().filter(|line| !line.starts_with('#')) {
        let [words, config, events] = line.split('|').collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_refused(&expand(config, '{', '}'), &expand(events, '[', ']'), &[words.trim()]);
    }
}

#[test]
fn features_out_of_scope_are_refused_by_name_wherever_they_stand() {
    for (key, _) in UNSUPPORTED_KEYS {
        let words = [key, "unsupported"];
        assert_refused(&json!({"cells": [{*key: 30}]}), &json!([]), &words);
        assert_refused(&json!({}), &json!([{"type": "dci", "slot": 0, *key: 30}]), &words);
        if !["subcarrier_spacing", "dl_data_to_ul_ack"].contains(key) {
            assert_refused(&json!({*key: true}), &json!([]), &words);
        }
    }
    for format in ["1_2", "1_3", "3_0", "3_1", "4_1", "4_2"] {
        assert_refused(&json!({}), &json!([{"type": "dci", "slot": 0, "format": format}]), &[format, "unsupported"]);
    }
}

#[test]
fn the_explanation_gives_the_origin_of_every_bit() {
    let config = expand("'cells': [{'max_nrof_code_words': 2}, {'max_code_block_groups': 2}]", '{', '}');
    let events = "{D, P, 'counter_dai': 1, 'total_dai': 1, 'harq_process': 5},
        {D, 'cell': 1, 'total_dai': 1, 'pdsch': [[{'ack': 0, 'cbg': '1'}]]},
        {'type': 'sps', 'slot': 1, 'k1': 1, 'ack': 1}, {R: 2}, {R: 3}";
    let expected = "\
slot 2: 001010000 (O = 9)
  Type-2 codebook (9.1.3)
  o_0    0  position 0                      filler: missed DCI, shown by a gap in the counter DAI
  o_1    0  position 0                      filler: missed DCI, shown by a gap in the counter DAI
  o_2    1  position 1                      cell 0 slot 0 process 5 TB 0
  o_3    0  position 1                      filler: the PDSCH has no second TB
  o_4    1  SPS                             cell 0 slot 1 process 0 TB 0
  o_5    0  second sub-codebook position 0  cell 1 slot 0 process 0 TB 0 CBG 0: all CBGs passed, the TB failed
  o_6    0  second sub-codebook position 0  filler: the TB has fewer CBGs
  o_7    0  second sub-codebook position 1  filler: missed DCI, shown by the total DAI
  o_8    0  second sub-codebook position 1  filler: missed DCI, shown by the total DAI
slot 3: no HARQ-ACK
  Type-2 codebook (9.1.3)
";
    assert_eq!(explain(&config, &expand(events, '[', ']')).unwrap(), expected);
}
