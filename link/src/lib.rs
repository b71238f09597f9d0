//! A 5G NR link simulator that shows what the blocks of `nr-models` are worth in dB.
//!
//! It sends LDPC-coded transport blocks through oscillators and a fading channel, and decodes each slot with every
//! receiver. The results depend on the [`Config`] alone, not on the number of threads.
//!
//! ```
//! use nr_link::{Checkpoint, Link};
//!
//! let link = Link::new(serde_json::from_str(
//!     r#"{"subcarrier_spacing": 120, "n_prb": 4, "mcs": 4, "channel": "awgn", "phase_noise": false,
//!         "snr_db": [-10, 5], "slots": 64, "receivers": [{"estimator": "cpe"}]}"#,
//! )?)?;
//! let results = link.sweep(Checkpoint::default(), |_progress| Ok::<(), std::io::Error>(()))?;
//! let bler: Vec<f64> = results.receivers[0].points.iter().map(|point| point.bler).collect();
//! assert_eq!(bler, [1.0, 0.0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod air;
mod coding;
mod config;
mod layout;
mod link;
mod one_slot;
mod pilots;
mod precoder;
mod random;
mod receiver;
mod settings;
mod sweep;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

use num_complex::{Complex32, Complex64};

#[doc(hidden)]
pub use coding::{Codeword, TransportBlock};
pub use config::Config;
pub use link::Link;
#[doc(hidden)]
pub use one_slot::carry_one_slot;
#[doc(hidden)]
pub use receiver::{CoreTraffic, DeiciTraffic, DmrsTraffic, RxTraffic};
pub use sweep::{Checkpoint, Curve, Point, Progress, Results};

/// Receive antennas.
const ANTENNAS: usize = 2;
/// The symbols of the allocation. A *row* is one of them, counted from the first, which is DM-RS.
const SYMBOLS: usize = 12;
/// The first of them within the slot.
const START_SYMBOL: usize = 2;
/// The slots whose channels are drawn together. Batches are independent of each other.
const BATCH: usize = 32;

#[inline(always)]
fn widen(x: Complex32) -> Complex64 {
    Complex64::new(x.re.into(), x.im.into())
}

#[inline(always)]
fn narrow(x: Complex64) -> Complex32 {
    Complex32::new(x.re as f32, x.im as f32)
}
