//! Users' text: its encodings, and the ways in which one name may be spelt.

use std::io::Read;
use std::path::Path;

/// Reads a text file of at most `limit` bytes, which is a whole number of MiB.
pub(crate) fn read(path: &Path, limit: u64) -> Result<String, String> {
    let too_large = || format!("it is larger than the limit of {} MiB", limit >> 20);
    let file = std::fs::File::open(path).map_err(|error| error.to_string())?;
    let size = file.metadata().map_err(|error| error.to_string())?.len();
    if size > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    // A pipe has no size to check.
    file.take(limit + 1).read_to_end(&mut bytes).map_err(|error| error.to_string())?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { decode(bytes) }
}

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, as text in which every line ends with LF.
///
/// Keys, values and numbers are ASCII, so a legacy code page can only touch remarks: its letters become U+FFFD.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let mut text = match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(&bytes, u32::from_le_bytes),
        [0, 0, ..] => utf32(&bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(&bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, ..] => utf16(&bytes, u16::from_be_bytes),
        _ => Some(String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into())),
    }
    .filter(|text| !text.contains('\0'))
    .ok_or("it is not text in UTF-8 or UTF-16")?;
    text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    // DOS marks the end of a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\u{1A}').len());
    if !text.ends_with('\n') {
        text.reserve_exact(1);
        text.push('\n');
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().copied().map(unit).map(char::from_u32).collect()
}

/// Names of TS 38.331, folded, that differ from their key by more than spelling.
const RRC_NAMES: &[(&str, &str)] = &[
    ("dmrsdownlink", "dmrslowpapr"),
    ("dmrsuplink", "dmrslowpapr"),
    ("maxcodeblockgroupspertransportblock", "maxcodeblockgroups"),
    ("maxnrofcodewordsscheduledbydci", "maxnrofcodewords"),
    ("nrofharqprocessesforpdsch", "nrofharqprocesses"),
    ("pdschharqackenhtype3cbg", "cbg"),
    ("pdschharqackenhtype3ndi", "ndi"),
    ("pdschharqackenhtype3toaddmodlist", "enhtype3list"),
    ("pdschharqackoneshotfeedback", "oneshotfeedback"),
    ("pdschharqackoneshotfeedbackcbg", "oneshotfeedbackcbg"),
    ("pdschharqackoneshotfeedbackndi", "oneshotfeedbackndi"),
    ("pdschharqackretx", "harqackretx"),
];

/// What all spellings of a name have in common: no capitals, separators or release suffix such as `-r16` or `-v1700`.
pub(crate) fn fold(name: &str) -> String {
    let is_release = |suffix: &str| {
        matches!(suffix.as_bytes(), [b'r' | b'R', b'1', _] | [b'v' | b'V', b'1', _, _, _])
            && suffix[1..].bytes().all(|digit| digit.is_ascii_digit())
    };
    let name = name.rsplit_once(['-', '_']).filter(|(_, suffix)| is_release(suffix)).map_or(name, |(stem, _)| stem);
    let letters = name.chars().filter(|&c| !matches!(c, '-' | '_') && !c.is_whitespace());
    let folded: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    RRC_NAMES.iter().find(|(rrc, _)| *rrc == folded).map_or(folded, |(_, key)| key.to_string())
}

/// The one of `names` that `written` is a spelling of.
pub(crate) fn respell<'a>(written: &str, names: &[&'a str]) -> Option<&'a str> {
    names.iter().copied().find(|name| *name == written).or_else(|| {
        let folded = fold(written);
        names.iter().copied().find(|name| fold(name) == folded)
    })
}

/// The one of `names` that is most like `written`, and how alike they are, from 0 to 1.
pub(crate) fn nearest<'a>(written: &str, names: impl IntoIterator<Item = &'a str>) -> Option<(&'a str, f64)> {
    let folded = fold(&excerpt(written));
    let likeness = |name: &str| {
        let name = fold(&excerpt(name));
        // The first finds slips of the fingers, the second names that are cut short.
        (strsim::normalized_damerau_levenshtein(&folded, &name) + strsim::jaro_winkler(&folded, &name)) / 2.0
    };
    names.into_iter().map(|name| (name, likeness(name))).min_by(|a, b| b.1.total_cmp(&a.1))
}

/// Enough of a user's text for a message, with control characters made visible.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 120;
    let visible = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    let cut = text.chars().nth(LENGTH).map(|_| "...".to_string());
    text.chars().take(LENGTH).map(visible).chain(cut).collect()
}

/// The first few of a user's names, for a message.
pub(crate) fn list<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    let mut names = names.into_iter();
    let mut shown: Vec<String> = names.by_ref().take(16).map(|name| excerpt(name.as_ref())).collect();
    shown.extend(names.next().map(|_| "...".into()));
    if shown.is_empty() { "none".into() } else { shown.join(", ") }
}
