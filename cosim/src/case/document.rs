//! The text of a case file, JSON or TOML, as a tree of values, and the line on which each key stands.

use std::collections::HashSet;
use std::fmt;
use std::path::Path;

use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use toml::Spanned;
use toml::de::DeValue;

use crate::text::{self, excerpt, fold};

const MAX_BYTES: u64 = 64 << 20;
const MAX_NESTING: usize = 32;

/// A backslash comes from a Windows path, or from the second byte of a letter in Shift JIS or Big5.
const ESCAPE_HINT: &str = "; write paths with /, and save the file as UTF-8";

pub(super) struct Document {
    text: String,
    pub is_toml: bool,
    /// Keys are as the user spelt them. No two keys of an object are spellings of one name.
    pub value: Value,
}

/// The member of `object` whose key is a spelling of `key`.
pub(crate) fn member<'a>(object: &'a Value, key: &str) -> Option<&'a Value> {
    object.get(key).or_else(|| entry(object, key).map(|(_, value)| value))
}

fn entry<'a>(object: &'a Value, key: &str) -> Option<(&'a String, &'a Value)> {
    let key = fold(key);
    object.as_object()?.iter().find(|(written, _)| fold(written) == key)
}

/// One step from a value to a value in it.
#[derive(Clone, Copy, PartialEq)]
enum Step<'a> {
    Key(&'a str),
    Index(usize),
}

impl Document {
    pub(super) fn read(path: &Path) -> Result<Self, String> {
        let text = text::read(path, MAX_BYTES)?;
        let is_toml = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "toml" || extension == "json" => extension == "toml",
            _ => !text.trim_start().starts_with('{'),
        };
        if text.trim().is_empty() {
            return Err("it is empty".into());
        }
        let value = if is_toml { parse_toml(&text) } else { parse_json(&text) }?;
        if !value.is_object() {
            return Err("a case is an object with the key `block`".into());
        }
        Ok(Self { text, is_toml, value })
    }

    /// The line of a key such as `events[3].tdra`, or else of the nearest key above it that is written.
    pub(super) fn line_of(&self, key: &str) -> Option<usize> {
        let (mut steps, mut value) = (Vec::new(), &self.value);
        for name in key.split(['.', '[']) {
            let next = match name.strip_suffix(']').and_then(|index| index.parse().ok()) {
                Some(index) => value.get(index).map(|item| (Step::Index(index), item)),
                None => entry(value, name).map(|(key, value)| (Step::Key(key), value)),
            };
            let Some((step, inner)) = next else { break };
            steps.push(step);
            value = inner;
        }
        steps.first()?;
        // Only a refusal needs a line, so the text is parsed again instead of keeping a position for every value.
        if !self.is_toml {
            let mut parser = serde_json::Deserializer::from_str(&self.text);
            return StopAt(&steps).deserialize(&mut parser).err().map(|stop| stop.line());
        }
        let root = toml_tree(&self.text).ok()?;
        let found = steps.iter().try_fold(&root, |value, step| match *step {
            Step::Key(key) => value.get_ref().get(key),
            Step::Index(index) => value.get_ref().get(index),
        });
        found.map(|value| line_at(&self.text, value.span().start))
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// The depth of the values in a list or object that lies at `depth`.
fn deeper(depth: usize) -> Result<usize, String> {
    if depth < MAX_NESTING { Ok(depth + 1) } else { Err(too_deep()) }
}

fn too_deep() -> String {
    format!("nesting is deeper than the limit of {MAX_NESTING}")
}

fn check_new(seen: &mut HashSet<String>, key: &str) -> Result<(), String> {
    if seen.insert(fold(key)) { Ok(()) } else { Err(format!("duplicate key `{}`", excerpt(key))) }
}

/// Tools that know only floats write 4 as 4.0.
fn from_float(number: f64) -> Value {
    if number.fract() == 0.0 && number.abs() < 1e15 { (number as i64).into() } else { number.into() }
}

fn parse_json(text: &str) -> Result<Value, String> {
    let mut parser = serde_json::Deserializer::from_str(text);
    let value = Tree { depth: 0 }.deserialize(&mut parser).and_then(|value| parser.end().map(|()| value));
    value.map_err(|error| match error.is_data() {
        true => error.to_string(),
        false => {
            let rest = text
                .lines()
                .nth(error.line().saturating_sub(1))
                .and_then(|line| line.get(error.column().saturating_sub(1)..));
            let hint = match rest.unwrap_or_default() {
                _ if error.to_string().contains("escape") => ESCAPE_HINT,
                rest if rest.starts_with(['/', '#']) => "; JSON has no comments, but TOML has",
                _ => "",
            };
            format!("not valid JSON: {error}{hint}")
        }
    })
}

/// Builds a [`Value`] as `serde_json` does, but limits the nesting and lets no key replace another.
#[derive(Clone, Copy)]
struct Tree {
    depth: usize,
}

impl<'de> DeserializeSeed<'de> for Tree {
    type Value = Value;

    fn deserialize<D: de::Deserializer<'de>>(self, parser: D) -> Result<Value, D::Error> {
        parser.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident: $kind:ty),*) => {$(
        fn $method<E>(self, value: $kind) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Tree {
    type Value = Value;

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_str: &str);

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value")
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(from_float(number))
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let inner = Self { depth: deeper(self.depth).map_err(de::Error::custom)? };
        std::iter::from_fn(|| items.next_element_seed(inner).transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let inner = Self { depth: deeper(self.depth).map_err(de::Error::custom)? };
        let (mut object, mut seen) = (Map::new(), HashSet::new());
        while let Some(key) = entries.next_key::<String>()? {
            check_new(&mut seen, &key).map_err(de::Error::custom)?;
            object.insert(key, entries.next_value_seed(inner)?);
        }
        Ok(object.into())
    }
}

/// Fails at the end of these steps, since the parser tells its position only in an error.
struct StopAt<'a>(&'a [Step<'a>]);

impl<'de> DeserializeSeed<'de> for StopAt<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        if self.0.is_empty() { Err(de::Error::custom("here")) } else { parser.deserialize_any(self) }
    }
}

impl<'de> Visitor<'de> for StopAt<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let mut index = 0;
        while Step::Index(index) != self.0[0] && items.next_element::<IgnoredAny>()?.is_some() {
            index += 1;
        }
        items.next_element_seed(StopAt(&self.0[1..])).map(drop)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while let Some(key) = entries.next_key::<String>()? {
            match self.0 {
                [last] if *last == Step::Key(&key) => return Err(de::Error::custom("here")),
                [next, rest @ ..] if *next == Step::Key(&key) => return entries.next_value_seed(StopAt(rest)),
                _ => entries.next_value::<IgnoredAny>()?,
            };
        }
        Ok(())
    }
}

fn toml_tree(text: &str) -> Result<Spanned<DeValue<'_>>, toml::de::Error> {
    let table = toml::de::DeTable::parse(text)?;
    Ok(Spanned::new(table.span(), DeValue::Table(table.into_inner())))
}

fn parse_toml(text: &str) -> Result<Value, String> {
    let tree = toml_tree(text).map_err(|error| {
        let span = error.span().unwrap_or_default();
        // The parser has a higher limit of its own.
        if error.message().contains("recursion") {
            return (too_deep(), span.start);
        }
        let found = text.get(span.clone()).filter(|found| !found.trim().is_empty());
        let found = found.map_or(String::new(), |found| format!(" (`{}`)", excerpt(found)));
        let hint = if error.message().contains("escape") { ESCAPE_HINT } else { "" };
        (format!("not valid TOML: {}{found}{hint}", error.message()), span.start)
    });
    let value = tree.and_then(|tree| from_toml(&tree, 0));
    value.map_err(|(problem, offset)| format!("{problem} at line {}", line_at(text, offset)))
}

/// An error is a problem and its offset in the text.
fn from_toml(value: &Spanned<DeValue>, depth: usize) -> Result<Value, (String, usize)> {
    let here = |problem: String| (problem, value.span().start);
    let number = |number: Option<Value>| number.ok_or_else(|| here("a number is out of range".into()));
    match value.get_ref() {
        DeValue::String(text) => Ok(text.as_ref().into()),
        DeValue::Boolean(flag) => Ok((*flag).into()),
        DeValue::Datetime(time) => Ok(time.to_string().into()),
        DeValue::Integer(whole) => number(i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(Value::from)),
        DeValue::Float(float) => number(float.as_str().parse().ok().filter(|x: &f64| x.is_finite()).map(from_float)),
        DeValue::Array(items) => {
            let depth = deeper(depth).map_err(here)?;
            // TOML has no null, and a list cannot leave an item out.
            let is_null = |item: &Spanned<DeValue>| item.get_ref().as_str() == Some("null");
            items.iter().map(|item| if is_null(item) { Ok(Value::Null) } else { from_toml(item, depth) }).collect()
        }
        DeValue::Table(table) => {
            let (depth, mut seen) = (deeper(depth).map_err(here)?, HashSet::new());
            let entries = table.iter().map(|(key, value)| {
                check_new(&mut seen, key.get_ref()).map_err(|problem| (problem, key.span().start))?;
                Ok((key.get_ref().to_string(), from_toml(value, depth)?))
            });
            entries.collect()
        }
    }
}
