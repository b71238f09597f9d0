//! The whole receiver as the `rx` cores compute it. It is told neither the noise nor the delay spread.

use nr_models::rx::{self, Config, Ptrs};
use nr_models::{dmrs, ptrs};
use num_complex::Complex32;

use super::equalise::Equaliser;
use super::front_end::at_level;
use super::{Receiver, RxTraffic, SlotOutcome};
use crate::link::{Arrival, Slot};
use crate::{ANTENNAS, Codeword, Link, SYMBOLS, TransportBlock};

impl Receiver<'_> {
    /// The link's slot in the terms of the model.
    pub(super) fn rx_slot(&self, occasions: &[dmrs::Occasion]) -> rx::Slot {
        let (dmrs, settings, mut config) = (occasions[0].config(), self.settings, Config::default());
        config.channel = dmrs.channel;
        config.subcarrier_spacing = dmrs.subcarrier_spacing;
        config.slot = dmrs.slot;
        config.n_prb = dmrs.n_prb;
        config.start_symbol = dmrs.dmrs_symbols[0];
        config.n_symbols = SYMBOLS;
        config.dmrs_symbols = occasions.iter().map(|occasion| occasion.config().dmrs_symbols[0]).collect();
        config.ports.clone_from(&dmrs.ports);
        config.modulation_order = self.layout.mcs.order;
        config.rnti = ptrs::Config::for_dmrs(dmrs).rnti;
        config.taps = settings.taps;
        config.filter = settings.filter;
        config.co_scheduled = settings.co_scheduled;
        if settings.ptrs_spacing != 0 {
            let ptrs = config.ptrs.insert(Ptrs::default());
            (ptrs.l_ptrs, ptrs.k_ptrs) = (settings.l_ptrs, settings.ptrs_spacing);
            ptrs.boost_db = (!self.layout.kind.layer_boost).then_some(0.0);
        }
        rx::Slot::new(config, ANTENNAS).expect("the settings were checked")
    }

    /// The code, unless pilots leave the slot fewer bits than the transport block has.
    pub(super) fn rx_codeword(&self, link: &Link) -> Option<Codeword> {
        let block = TransportBlock { size: self.layout.transport_block_size, code_rate: self.layout.mcs.rate, rv: 0 };
        Codeword::new(block, &self.rx_slot(&link.occasions(0))).ok()
    }

    pub(super) fn rx_traffic(&self, slot: &Slot, arrival: &Arrival) -> RxTraffic {
        let (input, _) = at_level(self, slot, arrival);
        let slot = self.rx_slot(&slot.dmrs);
        RxTraffic { reception: slot.receive(&input), slot, input }
    }

    pub(super) fn receive_with_rx(&self, slot: &Slot, arrival: &Arrival) -> SlotOutcome {
        let RxTraffic { slot: model, reception, .. } = self.rx_traffic(slot, arrival);
        // The link does not scramble, so that every receiver sees the same signal. This undoes the descrambling.
        let llrs = reception.llrs.iter().zip(model.scrambling()).map(|(&llr, flip)| if flip { -llr } else { llr });
        let payload = self.codeword.as_ref().and_then(|codeword| codeword.decode(&llrs.collect::<Vec<_>>()));
        let symbols: Vec<Complex32> =
            reception.symbols.iter().map(|z| Complex32::new(z.re.to_num(), z.im.to_num())).collect();
        // The true channel gives only the weights of the EVM.
        let mut powers = Vec::with_capacity(symbols.len());
        for (rows, channel) in self.layout.stretches().zip(&slot.true_channels) {
            let equaliser = Equaliser::new(self, channel);
            rows.for_each(|row| self.layout.take_data(row, &equaliser.powers, &mut powers));
        }
        SlotOutcome::new(&arrival.sent, payload, &symbols, &powers)
    }
}
