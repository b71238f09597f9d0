//! `nrcosim convert`.

use super::*;

#[test]
fn a_result_in_any_format_passes_as_the_expected_output() {
    let folder = Folder::new();
    let mut case = dmrs_case(json!(data("c8.npy")));
    folder.write("my case.json", case.to_string());
    assert_eq!(folder.nrcosim(&["run", "my case.json", "--engine", "model", "--out", "my out"]).0, 0);
    case["tolerance"] = json!(0);
    for name in ["e 1.npy", "e.mat", "e.csv", "e.tsv", "e.cf32", "e.cf64", "e.hex", "e.coe"] {
        let is_image = name.ends_with("hex") || name.ends_with("coe");
        let wide: &[&str] = if is_image { &["--to-part-bits", "17", "--to-lanes", "3"] } else { &[] };
        let printed = folder.nrcosim(&[&["convert", "my out/estimates.npy", name], wide].concat());
        assert_eq!(printed, (0, format!("{name}: shape [8, 3]\n")));
        case["expected"] = if is_image { json!({"file": name, "part_bits": 17}) } else { json!(name) };
        assert_eq!(folder.outputs("case.json", case.to_string()), right_estimates(), "{name}");
    }
    case["expected"] = json!({"file": "e.csv", "swap_iq": true});
    assert_eq!(folder.run("case.json", case.to_string()).unwrap().failures.len(), 1);
}

#[test]
fn words_are_rounded_and_clamped_by_the_one_rule() {
    let folder = Folder::new();
    folder.write("x.csv", "0.5,-1\n1,0.0000152587890625\n");
    let written = |name: &str, options: &[&str]| {
        let (status, printed) = folder.nrcosim(&[&["convert", "x.csv", name], options].concat());
        assert_eq!(status, 0, "{printed}");
        let text = std::fs::read_to_string(folder.path(name)).unwrap();
        (text.split_once('\n').unwrap().1.to_string(), printed.contains("1 of 2 samples did not fit"))
    };
    assert_eq!(written("x.hex", &[]), ("80004000\n00017fff\n".into(), true));
    assert_eq!(
        written("x.v", &["--to", "HEX", "--to-part-bits", "24"]),
        ("ff8000004000\n000001008000\n".into(), false)
    );
    let coe = "memory_initialization_radix=16;\nmemory_initialization_vector=\n00017fff80004000;\n";
    assert_eq!(written("x.coe", &["--to-lanes", "2"]), (coe.into(), true));
}

#[test]
fn npy_is_written_as_numpy_would_read_it_and_loses_no_digit() {
    let folder = Folder::new();
    let source = data("bad_two_arrays.mat");
    assert_eq!(folder.nrcosim(&["convert", source.to_str().unwrap(), "x.npy", "--variable", "rx"]).0, 0);
    let (ours, numpys) = (std::fs::read(folder.path("x.npy")).unwrap(), std::fs::read(data("c8.npy")).unwrap());
    assert!(ours.ends_with(&numpys[128..]));

    folder.write("x.csv", "0.1,0.2");
    assert_eq!(folder.nrcosim(&["convert", "x.csv", "x.npy"]).0, 0);
    assert_eq!(folder.read(Source::new(folder.path("x.npy"))), Ok(vec![[0.1, 0.2]]));
}

#[test]
fn a_failed_conversion_leaves_earlier_files_whole() {
    let folder = Folder::new();
    folder.write("good.csv", "0.5,0.5");
    folder.write("bad.csv", "0.5,0.5\n0.5,oops");
    folder.write("x.hex", "earlier");
    for arguments in [
        &["bad.csv", "x.hex"][..],
        &["good.csv", "x.hex", "--to-lanes", "2"],
        &["good.csv", "x.hex", "--to-lanes", "0"],
        &["good.csv", "x.hex", "--to", "sigmf"],
        &["good.csv", "./good.csv"],
    ] {
        assert_eq!(folder.nrcosim(&[&["convert"], arguments].concat()).0, 2, "{arguments:?}");
    }
    assert_eq!(std::fs::read_to_string(folder.path("x.hex")).unwrap(), "earlier");
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 3);
}
