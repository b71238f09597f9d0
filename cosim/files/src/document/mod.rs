//! The text of a case file, JSON or TOML, as a tree of values, and the line on which each key stands.

mod json;
mod object;
pub(crate) mod reader;
pub(crate) mod refusal;
mod syntax;
mod toml;

use std::path::Path;

use serde_json::Value;

use crate::text::{self, Dialect};
use object::entry;
pub use object::member;
pub(crate) use object::{Entry, entries};
use syntax::Step;

const MAX_BYTES: u64 = 64 << 20;

pub(crate) struct Document {
    text: String,
    pub is_toml: bool,
    /// Keys are as the user spelt them. No two keys of an object are spellings of one name.
    pub value: Value,
}

impl Document {
    pub(crate) fn read(path: &Path) -> Result<Self, String> {
        let text = text::read(path, MAX_BYTES)?;
        let is_toml = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "toml" || extension == "json" => extension == "toml",
            _ => !text.trim_start().starts_with('{'),
        };
        Self::parse(text, is_toml)
    }

    pub(crate) fn parse(text: String, is_toml: bool) -> Result<Self, String> {
        if text.trim().is_empty() {
            return Err("it is empty".into());
        }
        let value = if is_toml { toml::parse(&text) } else { json::parse(&text) }?;
        if !value.is_object() {
            return Err("a case is an object with the key `block`".into());
        }
        Ok(Self { text, is_toml, value })
    }

    /// The line of a key such as `events[3].tdra`, or else of the nearest key above it that is written.
    pub(crate) fn line_of(&self, key: &str, dialect: &Dialect) -> Option<usize> {
        let (mut steps, mut value) = (Vec::new(), &self.value);
        for name in key.split(['.', '[']) {
            let next = match name.strip_suffix(']').and_then(|index| index.parse().ok()) {
                // A list of one that is written as its item.
                Some(0) if !value.is_array() => continue,
                Some(index) => value.get(index).map(|item| (Step::Index(index), item)),
                None => entry(value, name, dialect).map(|(key, value)| (Step::Key(key), value)),
            };
            let Some((step, inner)) = next else { break };
            steps.push(step);
            value = inner;
        }
        steps.first()?;
        // Only a refusal needs a line, so the text is parsed again instead of keeping a position for every value.
        if self.is_toml { toml::line_of(&self.text, &steps) } else { json::line_of(&self.text, &steps) }
    }
}
