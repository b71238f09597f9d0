//! One receiver at one SNR: despread, smooth, correct the phase noise, equalise and decode.

mod clustered;
mod cost;
mod equalise;
mod front_end;
mod pilot_fit;
mod rx;
mod smooth;
#[cfg(test)]
mod tests;
mod track;
mod traffic;

use std::ops::Range;

use nr_models::deici;
use num_complex::Complex32;

pub(crate) use cost::multiplies;
pub use traffic::{CoreTraffic, DeiciTraffic, DmrsTraffic, RxTraffic};

use crate::config::{Arithmetic, ChannelEstimation, Scheme};
use crate::layout::{Layout, Transmission};
use crate::link::{Arrival, Slot};
use crate::settings::Settings;
use crate::{ANTENNAS, Codeword, Link};
use equalise::Equaliser;
use front_end::FrontEnd;
use pilot_fit::PilotFit;
use smooth::Smoother;

pub(crate) struct Receiver<'a> {
    settings: &'a Settings,
    layout: &'a Layout,
    /// The noise power on a resource element. Every receiver but `rx` knows it.
    noise: f32,
    smoother: Smoother,
    /// The settings of the de-ICI filter, for the schemes that use it.
    deici: Option<deici::Config>,
    /// The code of `rx`, which gives LLRs in place of symbols.
    codeword: Option<Codeword>,
}

/// What came of one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SlotOutcome {
    pub delivered: bool,
    /// The squared errors of the equalised symbols, each weighted by its channel power, and the sum of the weights.
    pub error: f32,
    pub weight: f32,
}

impl SlotOutcome {
    /// Of a receiver that got `symbols` behind channels of these `powers`, and decoded `payload` or nothing.
    fn new(sent: &Transmission, payload: Option<Vec<u8>>, symbols: &[Complex32], powers: &[f32]) -> Self {
        let errors = symbols.iter().zip(&sent.symbols).zip(powers).map(|((a, b), power)| (a - b).norm_sqr() * power);
        Self { delivered: payload.as_ref() == Some(&sent.payload), error: errors.sum(), weight: powers.iter().sum() }
    }
}

/// The rows that share one estimate of the channel, as far as the equaliser.
struct Stretch {
    rows: Range<usize>,
    /// By layer, antenna and subcarrier.
    channel: Vec<Complex32>,
    /// H S of the first PT-RS port, by antenna and pilot.
    references: Vec<Complex32>,
    /// For each row, by antenna and subcarrier, behind the de-ICI filter if there is one.
    grid: Vec<Vec<Complex32>>,
}

impl<'a> Receiver<'a> {
    pub(crate) fn new(link: &'a Link, index: usize, snr_db: f64) -> Self {
        let (settings, layout) = &link.receivers[index];
        let (layout, noise) = (&link.layouts[*layout], 10f64.powf(-snr_db / 10.0));
        let estimator = match settings.estimator {
            Scheme::Cpe | Scheme::Ls => Some(deici::Estimator::Ls),
            Scheme::Phase => Some(deici::Estimator::Phase),
            Scheme::None | Scheme::Block | Scheme::CyclicBlock | Scheme::Track | Scheme::Rx => None,
        };
        let deici = estimator.map(|estimator| {
            deici::Config::new(settings.taps, estimator, ANTENNAS, link.config.n_prb, &layout.pilots[0])
                .expect("the settings were checked")
        });
        let smoother = Smoother::new(&link.config, &link.occasions(0)[0], noise);
        let mut receiver = Self { settings, layout, noise: noise as f32, smoother, deici, codeword: None };
        if settings.estimator == Scheme::Rx {
            receiver.codeword = receiver.rx_codeword(link);
        }
        receiver
    }

    pub(crate) fn receive(&self, slot: &Slot, arrival: &Arrival) -> SlotOutcome {
        if self.settings.estimator == Scheme::Rx {
            return self.receive_with_rx(slot, arrival);
        }
        let (mut front, layout) = (FrontEnd::new(self, self.settings.arithmetic, slot, arrival), self.layout);
        let count = arrival.sent.symbols.len();
        let (mut symbols, [mut powers, mut sinrs]) =
            (Vec::with_capacity(count), [(); 2].map(|()| Vec::with_capacity(count)));
        for stretch in self.stretches(&mut front, slot, arrival) {
            let (fit, equaliser) = (PilotFit::new(self, &stretch), Equaliser::new(self, &stretch.channel));
            let mut equalised: Vec<Vec<Complex32>> =
                stretch.grid.iter().zip(&fit.gains).map(|(symbol, &gain)| equaliser.apply(symbol, gain)).collect();
            if self.settings.estimator == Scheme::Track {
                track::track(layout, &stretch, &arrival.sent, &mut equalised);
            }
            let sinrs_of_row = equaliser.sinrs(fit.distortion);
            for (row, values) in stretch.rows.zip(equalised) {
                layout.take_data(row, &values, &mut symbols);
                layout.take_data(row, &equaliser.powers, &mut powers);
                layout.take_data(row, &sinrs_of_row, &mut sinrs);
            }
        }
        SlotOutcome::new(&arrival.sent, layout.transport.decode(&symbols, &sinrs), &symbols, &powers)
    }

    fn core_traffic(&self, slot: &Slot, arrival: &Arrival) -> CoreTraffic {
        if self.settings.estimator == Scheme::Rx {
            return CoreTraffic { rx: Some(self.rx_traffic(slot, arrival)), ..CoreTraffic::default() };
        }
        let mut front = FrontEnd::new(self, Arithmetic::Fixed, slot, arrival).recording();
        if self.settings.channel_estimation == ChannelEstimation::Ideal {
            slot.dmrs.iter().for_each(|occasion| drop(front.despread(occasion)));
        }
        self.stretches(&mut front, slot, arrival);
        front.into_traffic()
    }

    /// Each row takes the channel of the latest DM-RS symbol.
    fn stretches(&self, front: &mut FrontEnd, slot: &Slot, arrival: &Arrival) -> Vec<Stretch> {
        let stretch = |(index, rows): (usize, Range<usize>)| {
            let channel = match self.settings.channel_estimation {
                ChannelEstimation::Ideal => slot.true_channels[index].clone(),
                ChannelEstimation::Estimated => self.smoother.apply(&front.despread(&slot.dmrs[index])),
            };
            let pilots = || self.layout.pilots[0].iter().zip(&arrival.sent.pilots[0]);
            let first_layer = channel.chunks(self.layout.subcarriers).take(ANTENNAS);
            let references = first_layer.flat_map(|h| pilots().map(move |(&k, pilot)| h[k] * pilot)).collect();
            let mut stretch = Stretch { rows, channel, references, grid: Vec::new() };
            stretch.grid = front.correct(&stretch, &arrival.sent.pilots[0]);
            stretch
        };
        self.layout.stretches().enumerate().map(stretch).collect()
    }
}
