//! The CSV export of Vivado's Integrated Logic Analyzer: a column for each probe, and a row for each clock.

use std::path::Path;

use nr_models::sample::FULL_SCALE;
use num_complex::Complex64;

use super::stored::Stored;
use super::table::{Rows, Table, is_comment};
use super::word::{self, Packing};
use super::{MAX_BYTES, Radix, Source, binary, heading};
use crate::text::{self, excerpt, fold, list};

/// The columns that Vivado adds, folded.
const OWN_COLUMNS: [&str; 4] = ["sampleinbuffer", "sampleinwindow", "trigger", "gap"];

pub(crate) struct Probe {
    /// With its path, but without its range of bits.
    pub name: String,
    pub bits: usize,
    column: usize,
    radix: Option<Radix>,
}

pub(crate) struct Capture {
    table: Table,
    pub probes: Vec<Probe>,
    /// The last line before the clocks.
    header_end: u64,
}

fn header_line(text: &str) -> Option<&str> {
    text.lines().take(100).find(|line| fold(line).contains(OWN_COLUMNS[0]))
}

pub(super) fn is_export(text: &str) -> bool {
    header_line(text).is_some()
}

impl Capture {
    /// `radix` serves an export that does not give its own.
    pub(crate) fn read(path: &Path, radix: Option<Radix>) -> Result<Self, String> {
        binary::open(path)?;
        Self::new(text::read(path, MAX_BYTES)?, radix)
    }

    fn new(text: String, radix: Option<Radix>) -> Result<Self, String> {
        const NO_HEADER: &str = "it is not a CSV export of an ILA, which starts with `Sample in Buffer`";
        let header = header_line(&text).ok_or(NO_HEADER)?.trim().to_string();
        let table = Table::like_header(text, &header);
        let mut rows = table.rows();
        let (mut header_end, mut probes) = loop {
            let (line, cells) = rows.next().ok_or(NO_HEADER)?;
            if cells.iter().any(|cell| fold(cell) == OWN_COLUMNS[0]) {
                let is_probe = |(_, name): &(usize, &str)| !name.is_empty() && !OWN_COLUMNS.contains(&&*fold(name));
                let probes = cells.into_iter().enumerate().filter(is_probe);
                break (line, probes.map(|(column, name)| Probe::new(name, column, radix)).collect::<Vec<_>>());
            }
        };
        if let Some((line, cells)) =
            rows.next().filter(|(_, cells)| cells.iter().any(|cell| fold(cell).starts_with("radix")))
        {
            header_end = line;
            for probe in &mut probes {
                probe.radix = cells.get(probe.column).and_then(|name| name.parse().ok()).or(radix);
            }
        }
        Ok(Self { table, probes, header_end })
    }

    /// The probe with this name, with or without its range and the start of its path.
    pub(crate) fn probe(&self, name: &str) -> Result<&Probe, String> {
        let wanted = Probe::new(name, 0, None).name.to_lowercase();
        let exact: Vec<_> = self.probes.iter().filter(|probe| probe.name.to_lowercase() == wanted).collect();
        let ending: Vec<_> = self.probes.iter().filter(|probe| probe.ends_with(&wanted)).collect();
        match (&exact[..], &ending[..]) {
            ([only], _) | (_, [only]) => Ok(only),
            (_, []) => Err(format!("it has no probe `{}`; it has: {}", excerpt(name), list(&self.probes))),
            _ => Err(format!("`{}` could be any of: {}", excerpt(name), list(ending))),
        }
    }

    /// The only probe that looks like the data of a stream.
    pub(crate) fn only_data(&self) -> Result<&Probe, String> {
        let named: Vec<_> = self.probes.iter().filter(|probe| probe.mentions("tdata")).collect();
        let wide: Vec<_> = self.probes.iter().filter(|probe| probe.bits > 1).collect();
        match (&named[..], &wide[..]) {
            ([only], _) | ([], [only]) => Ok(only),
            _ => Err(format!("set the option `probe` to the one with the data; it has: {}", list(&self.probes))),
        }
    }

    /// The `signal`, such as `valid`, of the stream that `data` belongs to.
    pub(crate) fn sibling(&self, data: &Probe, signal: &str) -> Option<&Probe> {
        let name = data.name.to_lowercase();
        let (stream, _) = name.rsplit_once("data")?;
        let start = format!("{stream}{signal}");
        // Vivado may number a name that occurs twice, so the same ending wins, but any will do if there is only one.
        let all: Vec<_> = self.probes.iter().filter(|probe| probe.name.to_lowercase().starts_with(&start)).collect();
        let same = all.iter().find(|probe| probe.name.to_lowercase()[start.len()..] == name[stream.len() + 4..]);
        same.or(all.first().filter(|_| all.len() == 1)).copied()
    }

    /// The probes that are all 1 when `data` moves: those that the user `named`, or its valid and ready.
    pub(crate) fn handshake(
        &self,
        data: &Probe,
        named: Option<&[String]>,
        notes: &mut Vec<String>,
    ) -> Result<Vec<&Probe>, String> {
        if let Some(names) = named {
            return names.iter().map(|name| self.probe(name)).collect();
        }
        let mut gates = Vec::new();
        for (signal, short) in [("valid", "vld"), ("ready", "rdy")] {
            let others: Vec<_> =
                self.probes.iter().filter(|probe| probe.mentions(signal) || probe.mentions(short)).collect();
            match (self.sibling(data, signal), &others[..]) {
                (Some(probe), _) => gates.push(probe),
                (None, []) => notes.push(format!("it has no {signal} probe, so that was taken as always 1")),
                // One with no stream in its name can only be this stream's.
                (None, [only]) if [signal, &format!("t{signal}")].contains(&&*only.leaf()) => gates.push(only),
                _ => {
                    let (data, others) = (excerpt(&data.name), list(others));
                    return Err(format!(
                        "set the option `valid` to the probes that are 1 when {data} moves; it has: {others}"
                    ));
                }
            }
        }
        Ok(gates)
    }

    /// The rows in which all `gates` are 1.
    pub(crate) fn beats<'a>(&'a self, gates: Vec<&'a Probe>, probes: Vec<&'a Probe>) -> Result<Beats<'a>, String> {
        if let Some(wide) = gates.iter().chain(&probes).find(|probe| probe.bits > word::MAX_BITS) {
            return Err(format!("{} is wider than the limit of {} bits", excerpt(&wide.name), word::MAX_BITS));
        }
        let values = vec![Vec::new(); probes.len()];
        Ok(Beats { rows: self.table.rows(), header_end: self.header_end, gates, probes, values })
    }
}

pub(crate) struct Beats<'a> {
    rows: Rows<'a>,
    header_end: u64,
    gates: Vec<&'a Probe>,
    probes: Vec<&'a Probe>,
    /// Each probe's bits in the current row, lowest first.
    pub values: Vec<Vec<u32>>,
}

impl Beats<'_> {
    /// Moves to the next beat, and gives its line.
    pub(crate) fn advance(&mut self) -> Result<Option<u64>, String> {
        let mut gate = Vec::new();
        'rows: while let Some((line, cells)) = self.rows.next() {
            if line <= self.header_end || is_comment(cells[0]) {
                continue;
            }
            let read = |probe: &Probe, words: &mut Vec<u32>| {
                let cell = cells.get(probe.column).copied().unwrap_or_default();
                probe.parse(cell, words).map_err(|problem| format!("line {line}, {}: {problem}", excerpt(&probe.name)))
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

impl Probe {
    fn new(heading: &str, column: usize, radix: Option<Radix>) -> Self {
        let with_range = || {
            let (name, range) = heading.strip_suffix(']')?.rsplit_once('[')?;
            let (high, low) = range.split_once(':')?;
            Some((name.trim_end(), usize::from(high.parse::<u16>().ok()?.abs_diff(low.parse().ok()?)) + 1))
        };
        let (name, bits) = with_range().unwrap_or((heading, 1));
        Self { name: name.into(), bits, column, radix }
    }

    /// Its name without the path, in lower case.
    fn leaf(&self) -> String {
        self.name.rsplit('/').next().unwrap_or_default().to_lowercase()
    }

    fn mentions(&self, word: &str) -> bool {
        self.leaf().contains(word)
    }

    /// Whether its name ends with these whole words.
    pub(crate) fn ends_with(&self, words: &str) -> bool {
        self.name.to_lowercase().strip_suffix(words).is_some_and(|start| !start.ends_with(char::is_alphanumeric))
    }

    fn parse(&self, cell: &str, words: &mut Vec<u32>) -> Result<(), String> {
        let base = match self.radix {
            Some(Radix::Hex) => 16,
            Some(Radix::Signed | Radix::Unsigned) => 10,
            Some(Radix::Octal) => 8,
            Some(Radix::Binary) => 2,
            // Vivado writes these two at full width.
            None if cell.len() == self.bits.div_ceil(4) => 16,
            None if cell.len() == self.bits => 2,
            None => return Err(format!("the radix of `{}` is not given: set the option `radix`", excerpt(cell))),
        };
        word::parse(cell, base, self.bits, words)
    }
}

impl AsRef<str> for Probe {
    fn as_ref(&self) -> &str {
        &self.name
    }
}

/// The samples of one probe of packed words, or of a probe for I and one for Q.
pub(super) fn read(text: String, source: &Source) -> Result<Stored, String> {
    source.allow_only("an ILA export", &["probe", "valid", "radix", "columns", "part_bits"])?;
    let capture = Capture::new(text, source.radix)?;
    let probes = match (&source.probe, source.columns.as_deref()) {
        (Some(name), None) => vec![capture.probe(name)?],
        (None, Some([i, q])) => vec![capture.probe(i)?, capture.probe(q)?],
        (None, None) => {
            let wide: Vec<_> = capture.probes.iter().filter(|probe| probe.bits > 1).collect();
            match heading::find_iq(&wide.iter().map(|probe| probe.leaf()).collect::<Vec<_>>()) {
                Ok(Some(iq)) if wide.len() == 2 => iq.map(|index| wide[index]).into(),
                _ => vec![capture.only_data()?],
            }
        }
        _ => return Err("set the option `probe` to packed words, or else `columns` to an I and a Q probe".into()),
    };
    let packing = match probes[..] {
        [packed] => Some(
            Packing::new(packed.bits, 0, source).map_err(|problem| format!("{}: {problem}", excerpt(&packed.name)))?,
        ),
        _ if probes.iter().all(|probe| (2..=32).contains(&probe.bits)) => None,
        _ => return Err("a probe of I or Q has 2 to 32 bits".into()),
    };
    let (mut samples, mut notes) = (Vec::new(), Vec::new());
    notes.extend(packing.and_then(|packing| packing.note(source)));
    let mut beats =
        capture.beats(capture.handshake(probes[0], source.valid.as_deref(), &mut notes)?, probes.clone())?;
    while beats.advance()?.is_some() {
        let part = |index: usize| word::signed(&beats.values[index], 0, probes[index].bits);
        match packing {
            Some(packing) => samples.extend(packing.unpack(&beats.values[0])),
            None => samples.push(Complex64::new(part(0), part(1))),
        }
    }
    Ok(Stored { notes, ..Stored::flat(samples, Ok(FULL_SCALE)) })
}
