//! What the reader of any format hands over.

use num_complex::Complex64;

use super::Source;
use super::binary::Packed;

/// An array as its file has it, before the user's window, shape and scale.
pub(super) struct Stored {
    /// Row-major. A file with no shape of its own has one axis.
    pub shape: Vec<usize>,
    pub data: Data,
    /// The stored number that means 1.0, or why that is unknown.
    pub full_scale: Result<f64, String>,
    /// What to tell a user who did not say that the real numbers of the file are whole samples.
    pub real_hint: Option<String>,
    /// Choices made on the user's behalf.
    pub notes: Vec<String>,
}

pub(super) enum Data {
    Loaded(Vec<Complex64>),
    /// Still in the file, so that a window of a long recording costs only its own size.
    Packed(Packed),
}

impl Stored {
    pub(super) fn new(shape: Vec<usize>, data: Data, full_scale: Result<f64, String>) -> Self {
        Self { shape, data, full_scale, real_hint: None, notes: Vec::new() }
    }

    pub(super) fn flat(samples: Vec<Complex64>, full_scale: Result<f64, String>) -> Self {
        Self::new(vec![samples.len()], Data::Loaded(samples), full_scale)
    }

    /// An array of `numbers` with no imaginary parts. A last axis of two is I and Q.
    pub(super) fn of_reals(
        mut shape: Vec<usize>,
        mut numbers: Vec<Complex64>,
        full_scale: Result<f64, String>,
        source: &Source,
    ) -> Result<Self, String> {
        let last = shape.last().copied().unwrap_or(1);
        let pairs = source.pairs.unwrap_or(last == 2);
        if pairs {
            if last % 2 == 1 {
                return Err(format!("the last axis has {last} numbers, which are not whole I, Q pairs"));
            }
            numbers = numbers.chunks_exact(2).map(|pair| Complex64::new(pair[0].re, pair[1].re)).collect();
            shape.pop();
            shape.extend((last != 2 || shape.is_empty()).then_some(last / 2));
        }
        let real_hint = (!pairs && source.pairs.is_none()).then(|| PAIRS_HINT.into());
        Ok(Self { real_hint, ..Self::new(shape, Data::Loaded(numbers), full_scale) })
    }
}

/// What to do about real numbers that may or may not be pairs.
pub(super) const PAIRS_HINT: &str =
    "set the option `pairs` to true if they are I, Q, I, Q, or to false if they are samples with no Q";

/// Room for `count` samples. A machine that lacks it gets a message instead of an abort.
pub(super) fn room_for(count: usize) -> Result<Vec<Complex64>, String> {
    let mut samples = Vec::new();
    samples.try_reserve_exact(count).map_err(|_| format!("there is not enough memory for {count} samples"))?;
    Ok(samples)
}
