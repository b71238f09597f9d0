//! SigMF recordings: a `.sigmf-meta` beside its data, or both in a `.sigmf` archive.

use std::fs::File;
use std::ops::Range;
use std::path::Path;

use serde::Deserialize;

use super::Source;
use super::binary::{self, Kind, Number, Packed};
use super::stored::{Data, Stored};
use crate::text::{self, excerpt};

const MAX_METADATA: u64 = 64 << 20;

#[derive(Deserialize)]
struct Metadata {
    global: Global,
    #[serde(default)]
    captures: Vec<Capture>,
}

#[derive(Deserialize)]
struct Global {
    #[serde(rename = "core:datatype")]
    datatype: String,
    #[serde(rename = "core:num_channels")]
    channels: Option<u16>,
    #[serde(rename = "core:dataset")]
    dataset: Option<String>,
    #[serde(rename = "core:trailing_bytes", default)]
    trailing_bytes: u64,
}

#[derive(Deserialize)]
struct Capture {
    #[serde(rename = "core:sample_start", default)]
    sample_start: u64,
    #[serde(rename = "core:header_bytes", default)]
    header_bytes: u64,
}

pub(super) fn read(source: &Source) -> Result<Stored, String> {
    source.allow_only("SigMF", &["channel"])?;
    let is_archive = source.file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("sigmf"));
    let (Metadata { global, captures }, file, place) =
        if is_archive { open_archive(&source.file) } else { open_pair(&source.file) }?;
    let number = datatype(&global.datatype).ok_or_else(|| {
        let allowed = "cf32, cf64, ci16, ci32, cu16 or cu32 with _le or _be, ci8, cu8";
        format!("core:datatype is \"{}\"; allowed: {allowed}", excerpt(&global.datatype))
    })?;
    let header_bytes = match captures.iter().filter(|capture| capture.header_bytes > 0).collect::<Vec<_>>()[..] {
        [] => 0,
        [first] if first.sample_start == 0 => first.header_bytes,
        _ => return Err("core:header_bytes is supported only before the first sample".into()),
    };
    let bytes = (place.end - place.start).checked_sub(header_bytes.saturating_add(global.trailing_bytes));
    let bytes = bytes.ok_or("core:header_bytes and core:trailing_bytes are longer than the data")?;

    let (channels, size) = (usize::from(global.channels.unwrap_or(1)), 2 * number.bytes);
    let (first, step) = match source.channel {
        Some(channel) if channel < channels => (channel * size, channels * size),
        Some(channel) => return Err(format!("the option `channel` is {channel}, but core:num_channels is {channels}")),
        None if channels == 1 || source.shape.is_some() => (0, size),
        None => {
            return Err(format!(
                "core:num_channels is {channels}: set the option `channel`, or take all with `shape` and `transpose`"
            ));
        }
    };
    let packed = Packed { file, start: place.start + header_bytes + first as u64, step, number, complex: true };
    Ok(Stored::new(vec![binary::count_samples(bytes, step)?], Data::Packed(packed), number.full_scale()))
}

fn datatype(name: &str) -> Option<Number> {
    let (kind, order) = name.split_once('_').unwrap_or((name, ""));
    let (kind, bytes) = match kind {
        "cf32" => (Kind::Float, 4),
        "cf64" => (Kind::Float, 8),
        "ci8" | "ci16" | "ci32" => (Kind::Signed, kind[2..].parse::<usize>().ok()? / 8),
        "cu8" | "cu16" | "cu32" => (Kind::OffsetBinary, kind[2..].parse::<usize>().ok()? / 8),
        _ => return None,
    };
    matches!((order, bytes), ("le" | "be", _) | ("", 1)).then_some(Number { kind, bytes, big_endian: order == "be" })
}

fn parse(text: &str) -> Result<Metadata, String> {
    serde_json::from_str(text).map_err(|error| format!("its metadata is not SigMF: {}", excerpt(&error.to_string())))
}

/// The metadata, the file that has the data, and the data's place in it.
type Recording = (Metadata, File, Range<u64>);

fn open_pair(path: &Path) -> Result<Recording, String> {
    let about = |path: &Path, problem| {
        format!("{}: {problem}", excerpt(&path.file_name().unwrap_or_default().to_string_lossy()))
    };
    let meta = path.with_extension("sigmf-meta");
    let text = binary::open(&meta).and_then(|_| text::read(&meta, MAX_METADATA));
    let metadata = parse(&text.map_err(|problem| about(&meta, problem))?)?;
    let data = match &metadata.global.dataset {
        Some(name) if Path::new(name).file_name() == Some(name.as_ref()) => path.with_file_name(name),
        Some(name) => return Err(format!("core:dataset is \"{}\"; allowed: a file in the same folder", excerpt(name))),
        None => path.with_extension("sigmf-data"),
    };
    let (file, size) = binary::open(&data).map_err(|problem| about(&data, problem))?;
    Ok((metadata, file, 0..size))
}

/// An archive is a tar file: blocks of 512 bytes, with a name and an octal size in the one before each member.
fn open_archive(path: &Path) -> Result<Recording, String> {
    const BLOCK: u64 = 512;
    const DAMAGED: &str = "it is not a whole, uncompressed tar archive";
    let (file, size) = binary::open(path)?;
    let (mut metas, mut datas, mut at) = (Vec::new(), Vec::new(), 0);
    while at < size {
        let header: [u8; BLOCK as usize] = binary::bytes_at(&file, at, BLOCK)?.try_into().map_err(|_| DAMAGED)?;
        if header[0] == 0 {
            break;
        }
        let field = |range: Range<usize>| String::from_utf8_lossy(&header[range]).trim_matches(['\0', ' ']).to_string();
        let length = u64::from_str_radix(&field(124..136), 8).ok().filter(|length| at + BLOCK + length <= size);
        let place = at + BLOCK..at + BLOCK + length.ok_or(DAMAGED)?;
        at = place.end.next_multiple_of(BLOCK);
        let name = field(0..100);
        // macOS adds a hidden twin of each file.
        let is_file = matches!(header[156], b'0' | 0) && !name.starts_with("._") && !name.contains("/._");
        match name.rsplit_once('.').filter(|_| is_file) {
            Some((_, "sigmf-meta")) => metas.push(place),
            Some((_, "sigmf-data")) => datas.push(place),
            _ => {}
        }
    }
    match (&metas[..], &datas[..]) {
        ([meta], _) if meta.end - meta.start > MAX_METADATA => {
            Err(format!("its metadata is larger than the limit of {} MiB", MAX_METADATA >> 20))
        }
        ([meta], [data]) => {
            let text = text::decode(binary::bytes_at(&file, meta.start, meta.end - meta.start)?)?;
            Ok((parse(&text)?, file, data.clone()))
        }
        _ => Err("it does not hold exactly one recording: unpack it with tar, and name a .sigmf-meta file".into()),
    }
}
