//! The figures that the manual quotes are those that `make synth` and `make link` measure and hold, and its links work.

use std::path::Path;

use nr_rtl::Core;
use serde_json::Value;

const README: &str = include_str!("../README.md");
const SYNTHESIS: &str = include_str!("../docs/synthesis.md");

/// The number that starts each cell of the first table row of `core`, where there is one.
fn numbers_in_row(page: &str, core: &Core) -> Vec<f64> {
    let is_its_row =
        |line: &&str| line.split('|').nth(1).is_some_and(|cell| cell.trim_matches([' ', '`']) == core.name());
    let row = page.lines().find(is_its_row).unwrap();
    row.split('|').filter_map(|cell| cell.split_whitespace().next()?.parse().ok()).collect()
}

/// LUTs, DSP48E2, RAMB36 and logic levels.
fn measured(core: &Core) -> [f64; 4] {
    let [luts, _flip_flops, dsps, ramb36, levels] = numbers_in_row(SYNTHESIS, core).try_into().unwrap();
    [luts, dsps, ramb36, levels]
}

#[test]
fn the_readme_has_the_costs_of_the_generated_table() {
    for core in Core::all() {
        assert!(numbers_in_row(README, &core).ends_with(&measured(&core)), "{}: {:?}", core.name(), measured(&core));
    }
    let (tool, _) = SYNTHESIS.split_once("Figures from ").unwrap().1.split_once(',').unwrap();
    assert!(README.contains(tool), "{tool}");
}

#[test]
fn a_budget_is_just_above_the_cost_and_belongs_to_its_parameters() {
    for core in Core::all() {
        let budget = core.budget().unwrap();
        for (most, used) in [budget.luts, budget.dsps, budget.ramb36].into_iter().zip(measured(&core)) {
            assert!((used..=1.15 * used).contains(&(most as f64)), "{}: {most} for {used}", core.name());
        }
    }
    let budget = |lanes| Core::named("dmrs_x1").unwrap().with(&[("lanes", lanes)]).unwrap().budget();
    assert_eq!(budget(2), None);
    assert_eq!(budget(4), Core::named("dmrs_x4").unwrap().budget());
}

/// What each receiver of a case in `link/cases/` is held to.
fn expected(case: &Path) -> Vec<Value> {
    let case: Value = serde_json::from_slice(&std::fs::read(Path::new("link/cases").join(case)).unwrap()).unwrap();
    case["expected"]["receivers"].as_array().unwrap().clone()
}

/// The size of the centre of a range, and its half-width.
fn centre_and_spread(range: &Value) -> Option<[f64; 2]> {
    let (low, high) = range[0].as_f64().zip(range[1].as_f64())?;
    Some([(low + high).abs() / 2.0, (high - low) / 2.0])
}

#[test]
fn every_link_result_is_held_to_its_interval() {
    let mut held = Vec::new();
    for entry in Path::new("link/cases").read_dir().unwrap() {
        let case = entry.unwrap().file_name();
        for receiver in expected(case.as_ref()) {
            assert!(receiver.get("snr_range_db").or(receiver.get("min_snr_db")).is_some(), "{case:?}: {receiver}");
            let keys = ["snr_range_db", "snr_1pct_range_db", "gap_range_db"];
            held.extend(keys.iter().filter_map(|key| centre_and_spread(&receiver[key])));
        }
    }
    let pages = [include_str!("../docs/link-results.md"), include_str!("../docs/link-ptrs.md")];
    let words: Vec<&str> = pages.iter().flat_map(|page| page.split([' ', '*', '\n'])).collect();
    for pair in words.windows(2) {
        let Some(spread) = pair[1].strip_prefix('±') else { continue };
        let quoted = [pair[0], spread].map(|number| number.trim_end_matches('.').parse::<f64>().unwrap().abs());
        let is_quoted = |range: &[f64; 2]| range.iter().zip(quoted).all(|(a, b)| (a - b).abs() < 1e-6);
        assert!(held.iter().any(is_quoted), "no case holds {pair:?}");
    }
}

#[test]
fn the_readme_has_the_link_figures_of_the_cases() {
    let receivers = expected("rx.json".as_ref());
    let centre = |receiver: usize, key: &str| centre_and_spread(&receivers[receiver][key]).unwrap()[0];
    let text = README.replace('\n', " ");
    for claim in [
        format!("it needs {:.1} dB for 10 % BLER", centre(1, "snr_range_db")),
        format!("{:.1} dB less than with common-phase correction", centre(3, "gap_range_db")),
        format!("{:.1} dB more than a float smoother", centre(1, "gap_range_db")),
    ] {
        assert!(text.contains(&claim), "{claim}");
    }
}

#[test]
fn every_link_in_the_manual_leads_somewhere() {
    let mut pages = vec![Path::new("README.md").to_owned()];
    pages.extend(
        ["docs", "docs/tutorials"]
            .iter()
            .flat_map(|folder| Path::new(folder).read_dir().unwrap())
            .map(|entry| entry.unwrap().path()),
    );
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches(['#', ' ']).chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    for page in pages {
        let text = std::fs::read_to_string(&page).unwrap();
        for link in
            text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()).filter(|link| !link.contains("://"))
        {
            let (file, section) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.parent().unwrap().join(file) };
            let has_section = |text: String| text.lines().any(|line| line.starts_with('#') && anchor(line) == section);
            let leads = if section.is_empty() {
                target.exists()
            } else {
                std::fs::read_to_string(target).is_ok_and(has_section)
            };
            assert!(leads, "{}: {link}", page.display());
        }
    }
}
