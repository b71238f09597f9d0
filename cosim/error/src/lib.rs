//! What stops a run before it can give a verdict.

#[doc(hidden)]
pub mod interrupt;

use std::fmt::Display;
use std::path::Path;

/// A problem with the input or with the machine. A core that misbehaves gives a verdict, not an error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file, key or argument cannot be used.
    #[error("{0}")]
    Input(String),
    /// An external tool is missing or failed.
    #[error("{0}")]
    Tool(String),
}

impl Error {
    /// A problem with the user's file or folder `path`.
    #[doc(hidden)]
    pub fn in_file(path: &Path, problem: impl Display) -> Self {
        Self::Input(format!("{}: {problem}", path.display()))
    }

    /// A problem with a working file of ours.
    #[doc(hidden)]
    pub fn in_work_file(path: &Path, problem: impl Display) -> Self {
        Self::Tool(format!("{}: {problem}", path.display()))
    }
}

impl From<nr_models::ConfigError> for Error {
    fn from(error: nr_models::ConfigError) -> Self {
        Self::Input(error.to_string())
    }
}
