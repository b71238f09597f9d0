//! A HARQ case file: loading it, running it, and holding the result against `expected`.

use std::fmt::Write;

use nr_files::case_file::CaseFile;
use nr_files::text::{excerpt, fold};
use nr_models::ConfigError;
use nr_models::harq::{Config, Dci, Decoded, Event, Sps, Trigger, UNSUPPORTED_KEYS};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::answers::{Answers, pack};
use crate::blocks::computed::differences;
use crate::blocks::rrc::DIALECT;
use crate::contract::{Case, HardwareCase, Outcome};

/// The last slot of a case file.
pub(super) const LAST_SLOT: u64 = (1 << 31) - 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    config: Config,
    #[serde(default)]
    events: Vec<ListedEvent>,
}

#[derive(Default, Deserialize)]
struct Expected {
    reports: Option<Vec<Bits>>,
    #[serde(default)]
    queries: Vec<Map<String, Value>>,
}

#[derive(Deserialize, Serialize)]
pub(super) struct Bits {
    bits: String,
}

/// An [`Event`] without serde's own tag, which would lose the key of an error.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum ListedEvent {
    Dci(Dci),
    Sps(Sps),
    Report(Trigger),
    Result(Decoded),
    Query(Trigger),
}

impl ListedEvent {
    fn checked(self) -> Result<Event, ConfigError> {
        let event = match self {
            Self::Dci(dci) => Event::Dci(dci),
            Self::Sps(sps) => Event::Sps(sps),
            Self::Report(trigger) => Event::Report(trigger),
            Self::Result(result) => Event::Result(result),
            Self::Query(trigger) => Event::Query(trigger),
        };
        ConfigError::check_range("slot", event.slot(), 0..=LAST_SLOT).map(|()| event)
    }
}

#[derive(Clone)]
pub(super) struct HarqCase {
    pub config: Config,
    pub events: Vec<Event>,
    /// The model's answers, and the results that it could not take.
    answers: Answers,
    strays: Vec<usize>,
    pub expected: Option<Vec<String>>,
    /// For each query, the keys that are checked.
    pub expected_queries: Vec<Map<String, Value>>,
    /// A slip of `refused` beside the expected reports, with which the case cannot pass.
    misspelt: Option<String>,
}

impl HarqCase {
    pub(super) fn new(config: Config, events: Vec<Event>, expected: Option<Vec<String>>) -> Result<Self, ConfigError> {
        let (answers, strays) = Answers::of_model(&config, &events)?;
        Ok(Self { config, events, answers, strays, expected, expected_queries: Vec::new(), misspelt: None })
    }

    pub(super) fn load(file: &CaseFile) -> Result<Self, ConfigError> {
        // Only a file that is refused anyway can have an unsupported key.
        let keys: Keys = file.parse().map_err(|error| refuse_unsupported("", file.value()).err().unwrap_or(error))?;
        let parse = |(index, event): (_, ListedEvent)| {
            event.checked().map_err(|error| error.under(format_args!("events[{index}]")))
        };
        let events = keys.events.into_iter().enumerate().map(parse).collect::<Result<_, _>>()?;
        let Expected { reports, queries: expected_queries } = expected(file)?;
        let reports = reports.map(|reports| reports.into_iter().map(|report| report.bits).collect());
        let misspelt = file.refuse_slip_in_expected("refused").err().map(|error| error.to_string());
        let case = Self { misspelt, expected_queries, ..Self::new(keys.config, events, reports)? };
        if let [first, more @ ..] = &case.strays[..] {
            let others = if more.is_empty() { String::new() } else { format!(" (and {} more)", more.len()) };
            file.warn(format!(
                "events[{first}]{others}: a stray result, whose process has nothing pending, is ignored"
            ));
        }
        Ok(case)
    }

    fn report_slots(&self) -> impl Iterator<Item = u64> {
        self.events.iter().filter_map(|event| if let Event::Report(at) = event { Some(at.report_slot()) } else { None })
    }

    pub(super) fn outcome(&self, answers: &Answers) -> Outcome {
        let (mut reports, mut forecasts) = (answers.reports.iter(), answers.forecasts.iter());
        let (mut queries, mut lines) = (Vec::new(), Vec::new());
        for event in &self.events {
            match event {
                Event::Report(at) => lines.extend(reports.next().map(|bits| {
                    format!("slot {}: {}\n", at.report_slot(), if bits.is_empty() { "no HARQ-ACK" } else { bits })
                })),
                Event::Query(at) => lines.extend(forecasts.next().map(|forecast| {
                    queries.push(forecast);
                    format!("query for slot {}: {forecast}\n", at.report_slot())
                })),
                _ => {}
            }
        }
        let mut result = json!({"block": "harq", "reports": as_keys(&answers.reports)});
        if !queries.is_empty() {
            result["queries"] = json!(queries);
        }
        if answers.stray_result {
            result["stray_result"] = true.into();
            lines.push("flagged: a stray result\n".into());
        }
        Outcome { text: lines.concat(), ..Outcome::new(result, Vec::new()) }
    }

    fn query_differences(&self, outcome: &Outcome) -> Vec<String> {
        let found = outcome.result.get("queries").and_then(Value::as_array).map_or(&[][..], Vec::as_slice);
        if !self.expected_queries.is_empty() && found.len() != self.expected_queries.len() {
            return vec![format!("there are {} queries; expected {}", found.len(), self.expected_queries.len())];
        }
        let pairs = found.iter().zip(&self.expected_queries).enumerate();
        pairs
            .flat_map(|(at, (found, keys))| differences(&format!("queries[{at}]"), found, &keys.clone().into()))
            .collect()
    }
}

/// What `file` expects. Other keys may stand beside these, as remarks.
fn expected(file: &CaseFile) -> Result<Expected, ConfigError> {
    let Some(expected) = file.expected::<Expected>()? else { return Ok(Expected::default()) };
    file.refuse_slip_in_expected("queries")?;
    if expected.reports.is_none() {
        file.refuse_slip_in_expected("reports")?;
        file.refuse_slip_in_expected("refused")?;
    }
    if expected.reports.is_none() && expected.queries.is_empty() {
        file.warn("expected: has neither reports nor refused, so nothing is checked".into());
        return Ok(expected);
    }
    for (key, _) in file.expected_entries().filter(|(key, _)| !["reports", "queries"].contains(&fold(key).as_str())) {
        file.warn(format!("expected.{}: is not checked; only reports, queries and refused are", excerpt(key)));
    }
    Ok(expected)
}

pub(super) fn as_keys(reports: &[String]) -> Vec<Bits> {
    reports.iter().map(|bits| Bits { bits: bits.clone() }).collect()
}

/// For the bits of a report, those that differ.
pub(super) fn describe_change(place: &str, before: &str, after: &str) -> Option<String> {
    place.strip_prefix("reports[")?.strip_suffix("].bits")?;
    let [before, after] = [before, after].map(|bits| bits.trim_matches('"'));
    let flips = before.chars().zip(after.chars()).enumerate().filter(|(_, (was, now))| was != now);
    let flips =
        flips.map(|(at, (_, now))| format!("o_{at} {}", if now == '1' { "NACK -> ACK" } else { "ACK -> NACK" }));
    let size = (before.len() != after.len()).then(|| format!("{} -> {} bits", before.len(), after.len()));
    Some(size.into_iter().chain(flips).collect::<Vec<_>>().join(", "))
}

/// Names the feature behind a key that the standard has and the packer lacks, wherever it stands.
fn refuse_unsupported(path: &str, value: &Value) -> Result<(), ConfigError> {
    match value {
        Value::Array(items) => {
            items.iter().enumerate().try_for_each(|(index, item)| refuse_unsupported(&format!("{path}[{index}]"), item))
        }
        Value::Object(keys) => keys.iter().try_for_each(|(key, item)| {
            let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            let is_for_all_cells = |name| DIALECT.key(key, &[name]).is_some() && !fold(&path).contains('[');
            let is_allowed = ["subcarrier_spacing", "dl_data_to_ul_ack"].into_iter().any(is_for_all_cells)
                || CaseFile::is_envelope(&path);
            match UNSUPPORTED_KEYS.iter().find(|(unsupported, _)| DIALECT.key(key, &[unsupported]).is_some()) {
                _ if is_allowed => Ok(()),
                Some((_, feature)) => Err(ConfigError::new(path, format!("{feature} is unsupported"))),
                None => refuse_unsupported(&path, item),
            }
        }),
        _ => Ok(()),
    }
}

impl Case for HarqCase {
    fn model(&self) -> Result<Outcome, ConfigError> {
        Ok(self.outcome(&self.answers))
    }

    fn check(&self, outcome: &Outcome) -> Vec<String> {
        let mut differences = self.query_differences(outcome);
        let Some(expected) = &self.expected else { return differences };
        let reports = outcome.result["reports"].as_array().into_iter().flatten();
        let found: Vec<&str> = reports.filter_map(|report| report["bits"].as_str()).collect();
        differences.extend(self.misspelt.clone());
        if found.len() != expected.len() {
            differences.push(format!("there are {} reports; expected {}", found.len(), expected.len()));
        }
        for (index, ((found, expected), slot)) in found.iter().zip(expected).zip(self.report_slots()).enumerate() {
            let what = match found.chars().zip(expected.chars()).position(|(a, b)| a != b) {
                _ if found == expected => continue,
                Some(bit) if found.len() == expected.len() => format!("first at o_{bit}"),
                _ => format!("{} bits for {}", found.len(), expected.len()),
            };
            differences.push(format!("reports[{index}] in slot {slot} is {found:?}; expected {expected:?} ({what})"));
        }
        differences
    }

    fn explain(&self) -> Option<String> {
        let mut text = String::new();
        let explained = pack(&self.config, &self.events, |event, report| {
            let _ = match event {
                Event::Query(_) => writeln!(text, "query for slot {}: {}", report.slot, report.forecast),
                _ => write!(text, "{report}"),
            };
        });
        explained.ok().map(|_| text)
    }

    fn has_expectation(&self) -> bool {
        self.expected.is_some() || !self.expected_queries.is_empty()
    }

    fn hardware(&self) -> Option<&dyn HardwareCase> {
        Some(self)
    }
}
