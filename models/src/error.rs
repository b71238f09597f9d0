//! The one error that every model gives for settings it cannot accept.

use std::fmt::Display;
use std::ops::RangeInclusive;

/// A refused setting: the key that holds it, and what is allowed there.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{key}: {reason}")]
pub struct ConfigError {
    key: String,
    reason: String,
}

impl ConfigError {
    /// Refuses `key`. The reason says what was found and what is allowed.
    pub fn new(key: impl Into<String>, reason: impl Into<String>) -> Self {
        Self { key: key.into(), reason: reason.into() }
    }

    /// The path of the refused key, such as `events[3].tdra`.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// What was found and what is allowed.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// The same error, with its key placed under `parent`.
    #[must_use]
    pub fn under(self, parent: impl Display) -> Self {
        Self { key: format!("{parent}.{}", self.key), ..self }
    }

    /// Refuses a `value` outside `allowed`.
    #[doc(hidden)]
    pub fn check_range<T: PartialOrd + Display>(key: &str, value: T, allowed: RangeInclusive<T>) -> Result<(), Self> {
        if allowed.contains(&value) {
            return Ok(());
        }
        let (low, high) = allowed.into_inner();
        Err(Self::new(key, format!("{value} is out of range; allowed: {low} to {high}")))
    }

    /// Refuses a `value` that `allowed` does not list.
    #[doc(hidden)]
    pub fn check_one_of<T: PartialEq + Display>(key: &str, value: T, allowed: &[T]) -> Result<(), Self> {
        if allowed.contains(&value) {
            return Ok(());
        }
        let list: Vec<String> = allowed.iter().map(T::to_string).collect();
        Err(Self::new(key, format!("{value} is not one of {}", list.join(", "))))
    }
}
