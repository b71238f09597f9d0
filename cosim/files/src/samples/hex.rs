//! Memory images: `$readmemh` files and Vivado's `.coe` files.

use num_complex::Complex64;

use super::Source;
use super::stored::Stored;
use super::word::{self, Packing};
use crate::text::excerpt;

/// A word as it is written, and its line.
type Token<'a> = (usize, &'a str);

pub(super) fn read_memh(text: &str, source: &Source) -> Result<Stored, String> {
    let text = without_comments(text)?;
    let tokens = text.lines().zip(1..).flat_map(|(row, line)| row.split_whitespace().map(move |token| (line, token)));
    let mut next = None;
    for (line, token) in tokens.clone() {
        let Some(address) = token.strip_prefix('@') else {
            next = Some(next.unwrap_or(0u64).saturating_add(1));
            continue;
        };
        let address = u64::from_str_radix(&address.replace('_', ""), 16).ok();
        let leaves_gap = next.is_some() && address != next;
        if address.is_none() || leaves_gap {
            return Err(format!("line {line}: `{}` is not the next address; there may be no gap", excerpt(token)));
        }
        next = address;
    }
    // To Verilog, 0x12 has an unknown digit. Before a whole part or more, it is the prefix of C.
    let words = tokens.filter(|(_, token)| !token.starts_with('@')).map(|(line, token)| {
        (line, token.strip_prefix("0x").or(token.strip_prefix("0X")).filter(|rest| rest.len() >= 4).unwrap_or(token))
    });
    unpack(words, 16, source)
}

/// Whether `text` can only be a memory image: words of one width in hex digits, and not all of them decimal numbers.
pub(super) fn is_image(text: &str) -> bool {
    let tokens = text.lines().flat_map(|row| row.split("//").next().unwrap_or(row).split_whitespace());
    let mut words = tokens.filter(|token| !token.starts_with('@'));
    let width = words.clone().next().map_or(0, str::len);
    let is_word = |word: &str| word.len() == width && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    width >= 4 && words.clone().all(is_word) && words.any(|word| word.parse::<f64>().is_err())
}

/// Keeps the line ends, for messages.
pub(super) fn without_comments(mut rest: &str) -> Result<String, String> {
    let mut text = String::with_capacity(rest.len());
    while let Some((before, after)) = rest.split_once('/') {
        text += before;
        let (comment, after) = match after.split_at_checked(1) {
            Some(("/", comment)) => comment.split_at(comment.find('\n').unwrap_or(comment.len())),
            Some(("*", comment)) => comment.split_once("*/").ok_or("a /* comment is not closed")?,
            _ => return Err(format!("line {}: a lone / starts no comment", 1 + text.matches('\n').count())),
        };
        text.push(' ');
        text.extend(comment.matches('\n'));
        rest = after;
    }
    Ok(text + rest)
}

pub(super) fn read_coe(text: &str, source: &Source) -> Result<Stored, String> {
    // A semicolon ends a statement, and makes the rest of its line a comment.
    let tokens = text.lines().zip(1..).flat_map(|(row, line)| {
        let code = row.split(';').next().unwrap_or(row);
        code.split([',', '=', ' ', '\t']).filter(|token| !token.is_empty()).map(move |token| (line, token))
    });
    let after = |keyword: &'static str| {
        let mut rest = tokens.clone();
        rest.find(|(_, token)| token.eq_ignore_ascii_case(keyword)).map(|_| rest).ok_or(format!("it has no {keyword}"))
    };
    let base = after("memory_initialization_radix")?.next().and_then(|(_, base)| base.parse().ok());
    let base = base.filter(|base| [2, 10, 16].contains(base)).ok_or("its radix is not 2, 10 or 16")?;
    unpack(after("memory_initialization_vector")?, base, source)
}

/// The longest word gives the width; shorter ones have lost only leading zeros.
fn unpack<'a>(tokens: impl Iterator<Item = Token<'a>> + Clone, base: u32, source: &Source) -> Result<Stored, String> {
    source.allow_only("a memory image", &["part_bits", "pairs"])?;
    let part_bits = word::check_part_bits("part_bits", source.part_bits.unwrap_or(16))?;
    let digit_bits = base.ilog2() as usize;
    let widths =
        tokens.clone().map(|(line, token)| (line, token.bytes().filter(|&byte| byte != b'_').count() * digit_bits));
    let (longest, written) = widths.clone().max_by_key(|&(_, bits)| bits).ok_or("it has no samples")?;
    if written > word::MAX_BITS {
        return Err(format!("line {longest}: the word is wider than the limit of {} bits", word::MAX_BITS));
    }
    let pairs = match source.pairs {
        Some(pairs) => pairs,
        None if base != 10 && written >= part_bits + digit_bits => false,
        None => {
            return Err("set the option `pairs` to true if each word is an I or a Q, or to false if it has both".into());
        }
    };
    // `f80` may be -128 in 12 bits, or 3968 in 16.
    if base != 10 && source.part_bits.is_none() && written < if pairs { part_bits } else { 2 * part_bits } {
        return Err(format!("the longest word has {written} bits: set the option `part_bits` to the width of I"));
    }
    let bits = if base == 10 || pairs { 2 * part_bits } else { written.max(2 * part_bits) };
    // Wide words that lack their leading zeros would make memory grow far faster than the file.
    if let Some((line, _)) = widths.clone().find(|&(_, width)| bits > 64 && 8 * width < bits) {
        return Err(format!("line {line}: the word is far shorter than the one in line {longest}, of {bits} bits"));
    }
    let packing = Packing::new(bits, digit_bits - 1, source).map_err(|problem| format!("line {longest}: {problem}"))?;
    let (mut samples, mut words) = (Vec::new(), Vec::new());
    for (line, token) in tokens {
        let bits = if pairs { part_bits } else { packing.bits() };
        word::parse(token, base, bits, &mut words).map_err(|problem| format!("line {line}: {problem}"))?;
        match pairs {
            true => samples.push(Complex64::from(word::signed(&words, 0, part_bits))),
            false => samples.extend(packing.unpack(&words)),
        }
    }
    if pairs {
        return Stored::of_words(samples).of_reals(source);
    }
    Ok(Stored { notes: packing.note(source).into_iter().collect(), ..Stored::of_words(samples) })
}
