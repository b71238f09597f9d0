//! The probes of an export, the ways to name them, and the rows in which a stream moves.

use std::path::Path;
use std::str::Lines;

use nr_models::word::Stream;

use super::dump;
use super::probe::{self, Column, Probe};
use super::row::RowFormat;
use crate::samples::table::is_comment;
use crate::samples::{MAX_BYTES, Radix, binary};
use crate::text::{self, excerpt, fold, list};

/// The columns that Vivado adds, folded.
const OWN_COLUMNS: [&str; 4] = ["sampleinbuffer", "sampleinwindow", "trigger", "gap"];

pub struct Capture {
    text: String,
    format: RowFormat,
    /// The number of lines before the clocks.
    header_lines: usize,
    /// The buses and signals.
    pub probes: Vec<Probe>,
    /// The same, with each piece of a bus on its own.
    columns: Vec<Probe>,
}

/// The header, and the number of lines before it.
pub(super) fn find_header(text: &str) -> Option<(usize, &str)> {
    text.lines().take(100).enumerate().find(|(_, line)| fold(line).contains(OWN_COLUMNS[0]))
}

fn has_values(line: &str) -> bool {
    line.contains(char::is_alphanumeric) && !is_comment(line.trim_start_matches([' ', '"']))
}

fn labels<'a>(probes: impl IntoIterator<Item = &'a Probe>) -> String {
    list(probes.into_iter().map(Probe::label))
}

impl Capture {
    /// An export, or a simulator's dump of some of `streams`. `radix` serves a table that does not give its own, and
    /// `chosen` names the stream of a dump that has no header.
    pub fn read(path: &Path, radix: Option<Radix>, streams: &[&Stream], chosen: Option<&str>) -> Result<Self, String> {
        binary::open(path)?;
        let text = text::read(path, MAX_BYTES)?;
        if find_header(&text).is_some() {
            return Self::new(text, radix);
        }
        if let Some(table) = dump::of_table(&text, streams) {
            return Self::new(table, radix.or(Some(Radix::Hex)));
        }
        let (header, text) = dump::of_words(&text, dump::stream_of(path, streams, chosen)?)?;
        Ok(Self { text, header_lines: 0, ..Self::new(header, Some(Radix::Hex))? })
    }

    pub(super) fn new(text: String, radix: Option<Radix>) -> Result<Self, String> {
        let (above, header) =
            find_header(&text).ok_or("it is not a CSV export of an ILA, which starts with `Sample in Buffer`")?;
        let mut format = RowFormat::of_header(header);
        let headings = format.cells(header)?;
        let next = text.lines().enumerate().skip(above + 1).find(|(_, line)| has_values(line));
        let next = next.and_then(|(index, line)| Some((index, format.cells(line).ok()?)));
        let radix_row = next.filter(|(_, cells)| cells.iter().any(|cell| fold(cell).starts_with("radix")));
        let (last, radixes) = radix_row.unwrap_or((above, Vec::new()));
        let mut columns = Vec::new();
        for (index, heading) in headings.into_iter().enumerate() {
            let written = radixes.get(index).copied().unwrap_or_default();
            let is_ascii = written.eq_ignore_ascii_case("ascii");
            format.ascii.extend(is_ascii.then_some(index));
            if !heading.is_empty() && !OWN_COLUMNS.contains(&&*fold(heading)) {
                columns.push(Probe::new(heading, Column { index, radix: written.parse().ok().or(radix), is_ascii }));
            }
        }
        Ok(Self { text, format, header_lines: last + 1, probes: probe::buses(&columns), columns })
    }

    /// The bus or column with this name, with or without the start of its path. A range picks a part of it.
    pub fn probe(&self, name: &str) -> Result<Probe, String> {
        find(&self.probes, name).or_else(|problem| self.column(name).map_err(|_| problem))
    }

    /// The same among single columns.
    pub(super) fn column(&self, name: &str) -> Result<Probe, String> {
        find(&self.columns, name)
    }

    /// Whether Vivado has listed bits of a bus that it found to be constant.
    pub fn has_constants(&self) -> bool {
        self.probes.iter().any(|probe| probe.mentions("<const"))
    }

    /// The only probe that looks like the data of a stream.
    pub fn only_data(&self) -> Result<Probe, String> {
        let named: Vec<_> = self.probes.iter().filter(|probe| probe.mentions("tdata")).collect();
        let wide: Vec<_> = self.probes.iter().filter(|probe| probe.is_bus()).collect();
        match (&named[..], &wide[..]) {
            (&[only], _) | ([], &[only]) => Ok(only.clone()),
            _ => Err(format!("set the option `probe` to the one with the data; it has: {}", labels(&self.probes))),
        }
    }

    /// The `signal`, such as `valid`, of the stream that `data` belongs to.
    pub fn sibling(&self, data: &Probe, signal: &str) -> Option<Probe> {
        let name = data.name.to_lowercase();
        let (stream, _) = name.rsplit_once("data")?;
        let start = format!("{stream}{signal}");
        // Vivado may number a name that occurs twice, so the same ending wins, but any will do if there is only one.
        let all: Vec<_> = self.probes.iter().filter(|probe| probe.name.to_lowercase().starts_with(&start)).collect();
        let same = all.iter().find(|probe| probe.name.to_lowercase()[start.len()..] == name[stream.len() + 4..]);
        same.or(all.first().filter(|_| all.len() == 1)).copied().cloned()
    }

    /// The probes that are all 1 when `data` moves: those that the user `named`, or its valid and ready.
    pub fn handshake(
        &self,
        data: &Probe,
        named: Option<&[String]>,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Probe>, String> {
        if let Some(names) = named {
            return names.iter().map(|name| self.probe(name)).collect();
        }
        let mut gates = Vec::new();
        for (signal, short) in [("valid", "vld"), ("ready", "rdy")] {
            let others: Vec<_> =
                self.probes.iter().filter(|probe| probe.mentions(signal) || probe.mentions(short)).collect();
            // A bus of such signals belongs to several streams.
            match (self.sibling(data, signal).filter(|probe| probe.bits() == 1), &others[..]) {
                (Some(probe), _) => gates.push(probe),
                (None, []) => notes.push(format!("it has no {signal} probe, so that was taken as always 1")),
                // One with no stream in its name can only be this stream's.
                (None, &[only]) if only.bits() == 1 && [signal, &format!("t{signal}")].contains(&&*only.leaf()) => {
                    gates.push(only.clone());
                }
                _ => {
                    let (data, others) = (excerpt(&data.name), labels(others));
                    return Err(format!(
                        "set the option `valid` to the probes that are 1 when {data} moves; it has: {others}"
                    ));
                }
            }
        }
        Ok(gates)
    }

    /// The rows in which all `gates` are 1.
    pub fn beats<'a>(&'a self, gates: Vec<Probe>, probes: &'a [Probe]) -> Result<Beats<'a>, String> {
        gates.iter().chain(probes).try_for_each(Probe::check)?;
        let values = vec![Vec::new(); probes.len()];
        Ok(Beats { capture: self, lines: self.text.lines(), line: 0, gates, probes, values })
    }
}

/// The one of `probes` that `name` stands for, or the part of it that a range picks.
fn find(probes: &[Probe], name: &str) -> Result<Probe, String> {
    let called = |name: &str| {
        let name = name.to_lowercase();
        let exact: Vec<_> = probes.iter().filter(|probe| probe.name.to_lowercase() == name).collect();
        if exact.is_empty() { probes.iter().filter(|probe| probe.ends_with(&name)).collect() } else { exact }
    };
    // The name of an element of an array ends as a range does.
    let mut found: Vec<Probe> = called(name).into_iter().cloned().collect();
    if let (Some((stem, left, right)), []) = (probe::split_range(name), &found[..]) {
        let wholes = called(stem);
        found = wholes.iter().filter_map(|whole| whole.part(left.min(right)..left.max(right) + 1)).collect();
        if found.is_empty() && !wholes.is_empty() {
            return Err(format!("`{}` has bits that were not captured; it has: {}", excerpt(name), labels(wholes)));
        }
    }
    match found.len() {
        0 => Err(format!("it has no probe `{}`; it has: {}", excerpt(name), labels(probes))),
        1 => Ok(found.remove(0)),
        _ => Err(format!("`{}` could be any of: {}", excerpt(name), labels(&found))),
    }
}

pub struct Beats<'a> {
    capture: &'a Capture,
    lines: Lines<'a>,
    line: usize,
    gates: Vec<Probe>,
    probes: &'a [Probe],
    /// Each probe's bits in the current row, lowest first.
    pub values: Vec<Vec<u32>>,
}

impl Beats<'_> {
    /// Moves to the next beat, and gives its line.
    pub fn advance(&mut self) -> Result<Option<usize>, String> {
        let mut gate = Vec::new();
        'rows: for row in self.lines.by_ref() {
            self.line += 1;
            let line = self.line;
            if line <= self.capture.header_lines || !has_values(row) {
                continue;
            }
            let cells = self.capture.format.cells(row).map_err(|problem| format!("line {line}: {problem}"))?;
            let read = |probe: &Probe, words: &mut Vec<u32>| {
                probe.read(&cells, words).map_err(|problem| format!("line {line}, {}: {problem}", excerpt(&probe.name)))
            };
            for probe in &self.gates {
                read(probe, &mut gate)?;
                if gate.iter().all(|&word| word == 0) {
                    continue 'rows;
                }
            }
            self.probes.iter().zip(&mut self.values).try_for_each(|(probe, words)| read(probe, words))?;
            return Ok(Some(line));
        }
        Ok(None)
    }
}
