//! Lets a host program that handles Ctrl-C itself, as Python does, stop a long call.

use std::sync::OnceLock;

use crate::Error;

static IS_INTERRUPTED: OnceLock<fn() -> bool> = OnceLock::new();

/// From now on, long loops ask `is_interrupted` several times a second.
pub fn watch(is_interrupted: fn() -> bool) {
    IS_INTERRUPTED.get_or_init(|| is_interrupted);
}

/// An error if the call is to stop.
pub fn check() -> Result<(), Error> {
    match IS_INTERRUPTED.get() {
        Some(is_interrupted) if is_interrupted() => Err(Error::Tool("interrupted".into())),
        _ => Ok(()),
    }
}
