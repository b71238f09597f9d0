//! Beats that a simulator wrote, rewritten line for line as the export that an ILA would have made of them.

use std::path::Path;

use bitvec::prelude::*;
use nr_models::word::{Stream, Wire};

use super::row::RowFormat;
use crate::samples::{hex, word};
use crate::text::list;

/// What marks a line as the header of an export.
const MARK: &str = "Sample in Buffer";

/// A table whose headings are ports of `streams`, with their widths added; `None` if `text` has no such header.
pub(super) fn of_table(text: &str, streams: &[&Stream]) -> Option<String> {
    let is_header = |line: &&str| line.to_lowercase().contains("tdata") && !line.trim_start().starts_with("//");
    let header = text.lines().take(100).find(is_header)?;
    let bits = |heading: &str| {
        let is_named = |stream: &Stream, wire: &Wire| heading.ends_with(&format!("{}_{}", stream.name(), wire.suffix));
        streams.iter().find_map(|stream| Some(stream.wires().iter().find(|wire| is_named(stream, wire))?.bits))
    };
    let format = RowFormat::of_header(header);
    let with_range = |heading: &str| match bits(&heading.to_lowercase()) {
        Some(bits @ 2..) => format!("{heading}[{}:0]", bits - 1),
        _ => heading.into(),
    };
    let headings: Vec<String> = format.cells(header).ok()?.into_iter().map(with_range).chain([MARK.into()]).collect();
    Some(text.replacen(header, &headings.join(&format.separator.to_string()), 1))
}

/// The stream that the file `path` holds: the `chosen` one, that of its name, or the only one.
pub(super) fn stream_of<'a>(path: &Path, streams: &[&'a Stream], chosen: Option<&str>) -> Result<&'a Stream, String> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let fits = |stream: &&&Stream| {
        chosen.map_or(streams.len() == 1 || stem.contains(stream.name()), |name| name == stream.name())
    };
    streams.iter().filter(fits).max_by_key(|stream| stream.name().len()).copied().ok_or_else(|| {
        let names = list(streams.iter().map(|stream| stream.name()));
        format!("it has no header, so set --stream to the output whose beats it has: {names}")
    })
}

/// The header for the beats of `stream`, and `text` with each hex word split into its ports. A word is
/// `{tlast, tuser, tdata}`.
pub(super) fn of_words(text: &str, stream: &Stream) -> Result<(String, String), String> {
    let (wires, name) = (stream.wires(), stream.name());
    let heading = |wire: &Wire| format!("{name}_{}[{}:0]", wire.suffix, wire.bits - 1);
    let header = wires.iter().map(heading).collect::<Vec<_>>().join(",");
    let (mut rows, mut words) = (String::new(), Vec::new());
    for (line, number) in hex::without_comments(text)?.lines().zip(1..) {
        if !line.trim().is_empty() {
            let parsed = word::parse(line.trim(), 16, wires.iter().map(|wire| wire.bits).sum(), &mut words);
            parsed.map_err(|problem| {
                format!("line {number}: {problem}; allowed: a beat of {name} in hex, or a header")
            })?;
            let mut rest = words.view_bits::<Lsb0>();
            for wire in &wires {
                let own;
                (own, rest) = rest.split_at(wire.bits);
                rows.extend(own.chunks(4).rev().filter_map(|digit| char::from_digit(digit.load_le(), 16)));
                rows.push(',');
            }
        }
        rows.push('\n');
    }
    Ok((format!("{header},{MARK}"), rows))
}
