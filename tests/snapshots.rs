//! Golden snapshots: every output value of every case in `tests/cases/`, from the RTL where there is any;
//! and the timing of each core.

use std::path::{Path, PathBuf};

use nr_cosim::case::{self, RunOptions};
use nr_cosim::regression::timing_snapshot;
use nr_rtl::Core;
use rayon::prelude::*;

fn sorted_entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn assert_golden(name: &str, text: String) {
    // By default insta looks where this test was built, which is the wrong folder in a copied checkout.
    let folder = std::path::absolute("tests/snapshots").unwrap();
    insta::with_settings!({snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}

fn timing_name(core: &Core) -> String {
    format!("timing__{}", core.name())
}

#[test]
fn every_beat_moves_on_the_clock_of_the_golden_snapshots() {
    let cores = Core::all();
    let texts: Vec<_> = cores.par_iter().map(timing_snapshot).collect();
    for (core, text) in cores.iter().zip(texts) {
        assert_golden(&timing_name(core), text.unwrap().unwrap_or_else(|failure| panic!("{}: {failure}", core.name())));
    }
}

#[test]
fn model_and_rtl_match_the_golden_snapshots() {
    let mut names: Vec<String> = Core::all().iter().map(|core| timing_name(core) + ".snap").collect();
    for folder in sorted_entries(Path::new("tests/cases")) {
        for path in sorted_entries(&folder).iter().filter(|path| path.extension().is_some_and(|kind| kind == "json")) {
            let text = match case::run(path, &RunOptions::default()) {
                Ok(report) => {
                    // A snapshot is never offered for a result that is known to be wrong.
                    assert!(report.failures.is_empty(), "{}", report.failures.join("\n"));
                    report.outcome.unwrap().snapshot()
                }
                Err(nr_cosim::Error::Input(refusal)) => format!("refused = {refusal:?}"),
                Err(error) => panic!("{error}"),
            };
            let name = format!("{}__{}", folder.file_name().unwrap().display(), path.file_stem().unwrap().display());
            assert_golden(&name, text);
            names.push(name + ".snap");
        }
    }
    for snapshot in sorted_entries(Path::new("tests/snapshots")) {
        let name = snapshot.file_name().unwrap().to_string_lossy();
        assert!(!name.ends_with(".snap") || names.contains(&name.to_string()), "{name} has no case: delete it");
    }
}

/// Runs the test above in a copy of the project that has one case.
#[test]
fn a_changed_or_missing_snapshot_fails() {
    let copy = tempfile::tempdir().unwrap();
    let case = sorted_entries(Path::new("tests/cases/ptrs")).remove(0);
    let snapshot = PathBuf::from(format!("tests/snapshots/ptrs__{}.snap", case.file_stem().unwrap().display()));
    for file in [&case, &snapshot] {
        std::fs::create_dir_all(copy.path().join(file).parent().unwrap()).unwrap();
        std::fs::copy(file, copy.path().join(file)).unwrap();
    }
    let passes = || {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        test.args(["--exact", "model_and_rtl_match_the_golden_snapshots"]).current_dir(&copy);
        test.env("INSTA_UPDATE", "no").env("INSTA_FORCE_PASS", "0");
        String::from_utf8_lossy(&test.output().unwrap().stdout).contains("1 passed")
    };
    assert!(passes());
    let golden = std::fs::read_to_string(&snapshot).unwrap();
    std::fs::write(copy.path().join(&snapshot), golden.replacen("k_ptrs = ", "k_ptrs = 1", 1)).unwrap();
    assert!(!passes());
    std::fs::remove_file(copy.path().join(&snapshot)).unwrap();
    assert!(!passes());
}
