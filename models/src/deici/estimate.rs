//! The taps of one symbol, and how they came about.

use super::MAX_TAPS;
use serde::{Deserialize, Serialize};
use std::fmt;

/// Which taps a symbol was filtered with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// All of them.
    Ok,
    /// The centre tap alone, which corrects the common phase error.
    Cpe,
    /// None: the symbol passes unchanged.
    Bypass,
}

/// Why a symbol fell back to [`Status::Cpe`] or [`Status::Bypass`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Reason {
    /// The pilots, or their references, are all zero.
    NoSignal,
    /// A divisor was too small: the equations are singular, or nearly so.
    Pivot,
    /// A value left its format.
    Overflow,
    /// There are fewer pilots than taps.
    FewPilots,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// The taps of one symbol, as values of type `T`, with their status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Estimate<T> {
    taps: [T; MAX_TAPS],
    len: usize,
    status: Status,
    reason: Option<Reason>,
}

impl<T: Copy + Default> Estimate<T> {
    pub(super) fn new(taps: &[T], status: Status, reason: Option<Reason>) -> Self {
        let mut estimate = Self { taps: [T::default(); MAX_TAPS], len: taps.len(), status, reason };
        estimate.taps[..taps.len()].copy_from_slice(taps);
        estimate
    }

    /// A filter of `len` taps of which only the centre one is used.
    pub(super) fn fall_back(len: usize, centre: T, status: Status, reason: Reason) -> Self {
        let mut taps = [T::default(); MAX_TAPS];
        taps[len / 2] = centre;
        Self::new(&taps[..len], status, Some(reason))
    }

    /// The taps `a[m]` for `m = -u..=u`, as applied: a fall-back has zeros beside the centre.
    pub fn taps(&self) -> &[T] {
        &self.taps[..self.len]
    }

    /// Which taps are in use.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Why the status is not [`Status::Ok`].
    pub fn reason(&self) -> Option<Reason> {
        self.reason
    }
}
