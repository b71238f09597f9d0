//! The forms of a case file.

use super::*;

/// A case as TOML, which has no null.
pub fn toml(case: &Value) -> String {
    fn entries(object: &Value) -> impl Iterator<Item = String> {
        let entries = object.as_object().unwrap().iter().filter(|(_, value)| !value.is_null());
        entries.map(|(key, value)| format!("{key} = {}", inline(value)))
    }
    fn inline(value: &Value) -> String {
        match value {
            Value::Object(_) => format!("{{{}}}", entries(value).collect::<Vec<_>>().join(", ")),
            Value::Array(items) => format!("[{}]", items.iter().map(inline).collect::<Vec<_>>().join(", ")),
            Value::Null => "'null'".into(),
            scalar => scalar.to_string(),
        }
    }
    entries(case).map(|line| line + "\n").collect()
}

/// Every case in `tests/cases`, with the full paths of its sample files.
pub fn committed_cases() -> Vec<(PathBuf, Value)> {
    let blocks = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").read_dir().unwrap();
    let files = blocks.flat_map(|block| block.unwrap().path().read_dir().unwrap()).map(|file| file.unwrap().path());
    let mut paths: Vec<_> = files.filter(|path| path.extension().is_some_and(|kind| kind == "json")).collect();
    paths.sort();
    let load = |path: PathBuf| {
        let mut case: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        for value in case.as_object_mut().unwrap().values_mut().filter(|value| is_file(value)) {
            *value = json!(path.with_file_name(value.as_str().unwrap()));
        }
        (path, case)
    };
    paths.into_iter().map(load).collect()
}

fn is_file(value: &Value) -> bool {
    value.as_str().is_some_and(|name| name.ends_with(".npy"))
}

/// `value` with its keys and enumerated values changed.
fn respelt(value: &Value, change: fn(&str) -> String) -> Value {
    match value {
        Value::Object(keys) => {
            let inner =
                |key: &str, value: &Value| if key == "refused" { value.clone() } else { respelt(value, change) };
            keys.iter().map(|(key, value)| (change(key), inner(key, value))).collect()
        }
        Value::Array(items) => items.iter().map(|item| respelt(item, change)).collect(),
        Value::String(text) if text.starts_with(char::is_lowercase) && !is_file(value) => change(text).into(),
        Value::String(text) if text.starts_with(char::is_uppercase) && !is_file(value) => text.to_lowercase().into(),
        _ => value.clone(),
    }
}

fn camel_case(name: &str) -> String {
    let capital =
        |word: &str| word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect::<String>();
    name.split('_').map(capital).collect::<String>() + "-r17"
}

#[test]
fn every_committed_case_means_the_same_in_every_form() {
    let folder = Folder::new();
    for (path, case) in committed_cases() {
        let right = folder.outputs("case.json", case.to_string());
        let refusal = case["expected"]["refused"].as_str();
        assert_eq!(right.is_err(), refusal.is_some(), "{path:?}: {right:?}");
        let upper = respelt(&case, |name| name.to_uppercase().replace('_', "-"));
        for (name, text) in [
            ("upper.json", upper.to_string()),
            ("camel.json", respelt(&case, camel_case).to_string()),
            ("plain.toml", toml(&case)),
            ("upper.case", toml(&upper)),
        ] {
            match (folder.outputs(name, text), refusal) {
                // An unknown key is named as it was written; an unsupported one must still be known as such.
                (Err(message), Some(word)) => {
                    let is_unknown = |message: &str| message.contains("unknown key");
                    assert_eq!(is_unknown(&message), is_unknown(right.as_ref().unwrap_err()), "{path:?}: {message}");
                    assert!(message.contains(word) || is_unknown(&message), "{path:?} as {name}: {message}");
                }
                (outputs, _) => assert_eq!(outputs, right, "{path:?} as {name}"),
            }
        }
    }
}

#[test]
fn any_encoding_and_line_end_is_read() {
    let folder = Folder::new();
    let mut case = dmrs_case(json!(data("c8.npy")));
    (case["about"], case["n_prb"]) = (json!("Mesure à 60 GHz"), json!(1.0));
    for (name, text) in [("case.json", format!("{case:#}")), ("case.toml", toml(&case))] {
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        for bytes in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.replace('\n', "\r").chars().map(|latin1| latin1 as u8).collect(),
        ] {
            assert_eq!(folder.outputs(name, bytes), right_estimates(), "{name}");
        }
    }
}

#[test]
fn a_refusal_gives_the_key_its_line_and_what_is_allowed() {
    let folder = Folder::new();
    let case = dmrs_case(json!(data("c8.npy")));
    for (name, text) in [("case.json", format!("{case:#}")), ("case.toml", toml(&case))] {
        for (old, new, words) in [
            ("start_crb", "strat_CRB", &["strat_CRB: unknown key", "nearest valid key is `start_crb`"][..]),
            ("input", "inptu", &["nearest valid key is `input`"]),
            ("subcarrier_spacing", "subcarrier", &["nearest valid key is `subcarrier_spacing`"]),
            ("block", "blokc", &["nearest valid key is `block`"]),
            ("pdsch", "pdcch", &["channel: unknown value \"pdcch\"; allowed: pdsch, pusch"]),
            ("41", "4.5", &["slot: found 4.5; allowed: a whole number"]),
            ("41", "641", &["slot: 641"]),
            (" 6,", " \"6\",", &["ports[6]: found the text \"6\""]),
            ("n_scid", "Scrambling-ID0", &["duplicate key `Scrambling-ID0`"]),
            ("n_scid", "channel", &["duplicate key", "channel"]),
        ] {
            // The path of the samples comes last, so the first match is the one that is meant.
            let line = 1 + text[..text.find(old).unwrap()].matches('\n').count();
            let message = folder.outputs(name, text.replacen(old, new, 1)).unwrap_err();
            let place = message.rsplit_once("line ").map(|(_, place)| place.split([' ', ')']).next().unwrap());
            assert_eq!(place, Some(&*line.to_string()), "{message}");
            assert_refused::<()>(Err(message), words);
        }
    }
    assert_refused(folder.outputs("case.toml", toml(&case).replace("slot = 41", "")), &["slot: this key is required"]);
    for (text, cause) in [
        ("", "empty"),
        ("[]", "an object"),
        ("{\n,}", "line 2"),
        ("{}", "block: this key is required"),
        ("{ // why\n}", "no comments"),
        (r#"{"input": "C:\data"}"#, "paths with /"),
    ] {
        assert_refused(folder.outputs("case.json", text), &[cause]);
    }
}

#[test]
fn a_regression_finds_toml_cases_once_and_leaves_other_toml_alone() {
    let folder = Folder::new();
    let (_, mut case) =
        committed_cases().into_iter().find(|(path, _)| path.ends_with("ptrs/pdsch_defaults.json")).unwrap();
    folder.write("Cargo.toml", "[package]");
    folder.write("good.TOML", toml(&case));
    std::os::unix::fs::symlink(".", folder.path("loop")).unwrap();
    assert_eq!(folder.nrcosim(&["cosim", "."]).0, 0);
    case["rnti"] = json!(case["rnti"].as_u64().unwrap() ^ 1);
    folder.write("wrong.toml", toml(&case));
    let (status, printed) = folder.nrcosim(&["cosim", "."]);
    assert!(status == 1 && printed.contains("./wrong.toml") && !printed.contains("loop/"), "{printed}");
}
