//! Golden snapshots: every output value of every case in `tests/cases/`, from the RTL where there is any.

use std::path::{Path, PathBuf};

use nr_cosim::case::{self, RunOptions};

fn sorted_entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

#[test]
fn model_and_rtl_match_the_golden_snapshots() {
    let mut names = Vec::new();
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
            insta::with_settings!({prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(name.as_str(), text);
            });
            names.push(name + ".snap");
        }
    }
    for snapshot in sorted_entries(Path::new("tests/snapshots")) {
        let name = snapshot.file_name().unwrap().to_string_lossy();
        assert!(!name.ends_with(".snap") || names.contains(&name.to_string()), "{name} has no case: delete it");
    }
}
