//! What the bit-accurate models took and gave, for the testbench to repeat on the cores.

use nr_models::sample::{Sample, WideSample};
use nr_models::{deici, dmrs, rx};

use super::Receiver;
use crate::{BATCH, Link};

/// The calls of the models in one slot.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CoreTraffic {
    /// One for each antenna.
    pub dmrs: Vec<DmrsTraffic>,
    /// Unless the receiver has no de-ICI filter.
    pub deici: Option<DeiciTraffic>,
    /// In place of the others, for the receiver `rx`.
    pub rx: Option<RxTraffic>,
}

/// One call of [`rx::Slot::receive`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RxTraffic {
    /// The settings.
    pub slot: rx::Slot,
    /// By symbol, antenna and subcarrier.
    pub input: Vec<Sample>,
    /// What it gave.
    pub reception: rx::Reception,
}

/// One call of [`dmrs::Occasion::despread`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DmrsTraffic {
    /// The settings.
    pub occasion: dmrs::Occasion,
    /// By subcarrier.
    pub samples: Vec<Sample>,
    /// By port and group.
    pub estimates: Vec<WideSample>,
}

/// The calls of [`deici::Model::process`] for the symbols of a slot that have PT-RS.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DeiciTraffic {
    /// The settings.
    pub config: deici::Config,
    /// By symbol, antenna and subcarrier.
    pub input: Vec<Sample>,
    /// By symbol, antenna and pilot.
    pub reference: Vec<Sample>,
    /// In the order of the input.
    pub output: Vec<WideSample>,
}

impl DeiciTraffic {
    pub(super) fn none(config: deici::Config) -> Self {
        Self { config, input: Vec::new(), reference: Vec::new(), output: Vec::new() }
    }
}

impl Link {
    /// What the cores take and give when `receiver` gets slot number `slot` at `snr_db`, in fixed point.
    ///
    /// # Panics
    /// If there is no such receiver.
    #[doc(hidden)]
    pub fn core_traffic(&self, receiver: usize, snr_db: f64, slot: usize) -> CoreTraffic {
        let slot = self.slot(slot, &self.channels(slot / BATCH)[slot % BATCH]);
        Receiver::new(self, receiver, snr_db).core_traffic(&slot, &self.send(&slot, self.receivers[receiver].1))
    }
}
