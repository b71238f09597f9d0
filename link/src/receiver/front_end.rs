//! The part of a receiver that the cores do, in their arithmetic or in float64.

use multiversion::multiversion;
use nr_models::sample::{FULL_SCALE, Quantiser, Sample, WideSample};
use nr_models::{deici, dmrs};
use num_complex::{Complex32, Complex64};

use super::{CoreTraffic, DeiciTraffic, DmrsTraffic, Receiver, Stretch, clustered};
use crate::config::{Arithmetic, Scheme};
use crate::layout::Row;
use crate::link::{Arrival, Slot};
use crate::{ANTENNAS, START_SYMBOL, narrow, widen};

/// A received slot, by symbol, antenna and subcarrier.
enum Grid {
    /// With the gain that brought it to the receiver's level.
    Fixed(Vec<Sample>, f32),
    Float(Vec<Complex64>),
}

pub(super) struct FrontEnd<'a> {
    receiver: &'a Receiver<'a>,
    grid: Grid,
    traffic: Option<CoreTraffic>,
}

impl<'a> FrontEnd<'a> {
    pub(super) fn new(receiver: &'a Receiver<'a>, arithmetic: Arithmetic, slot: &Slot, arrival: &Arrival) -> Self {
        let grid = match arithmetic {
            Arithmetic::Float => Grid::Float(noisy(receiver, slot, arrival).map(widen).collect()),
            Arithmetic::Fixed => {
                let (samples, gain) = at_level(receiver, slot, arrival);
                Grid::Fixed(samples, gain)
            }
        };
        Self { receiver, grid, traffic: None }
    }

    pub(super) fn recording(self) -> Self {
        Self { traffic: Some(CoreTraffic::default()), ..self }
    }

    pub(super) fn into_traffic(self) -> CoreTraffic {
        self.traffic.unwrap_or_default()
    }

    /// For each antenna, the despread DM-RS by port and group.
    pub(super) fn despread(&mut self, occasion: &dmrs::Occasion) -> [Vec<Complex32>; ANTENNAS] {
        let (n, count) = (occasion.subcarriers(), occasion.config().ports.len() * occasion.groups());
        let start = (occasion.config().dmrs_symbols[0] - START_SYMBOL) * ANTENNAS * n;
        std::array::from_fn(|antenna| match &self.grid {
            Grid::Float(grid) => {
                let mut estimates = vec![Complex64::ZERO; count];
                occasion.despread_float(&grid[start + antenna * n..][..n], &mut estimates);
                estimates.into_iter().map(narrow).collect()
            }
            Grid::Fixed(grid, gain) => {
                let (samples, mut estimates) = (&grid[start + antenna * n..][..n], vec![WideSample::default(); count]);
                occasion.despread(samples, &mut estimates);
                let values = unscale(&estimates, *gain);
                if let Some(traffic) = &mut self.traffic {
                    traffic.dmrs.push(DmrsTraffic { occasion: occasion.clone(), samples: samples.to_vec(), estimates });
                }
                values
            }
        })
    }

    /// The rows of `stretch` with their phase noise corrected. A row without PT-RS is turned as the latest with it was.
    pub(super) fn correct(&mut self, stretch: &Stretch, pilots: &[Complex32]) -> Vec<Vec<Complex32>> {
        let (kinds, mut turn) = (&self.receiver.layout.rows, Complex32::ONE);
        let has_filter = !matches!(self.receiver.settings.estimator, Scheme::None | Scheme::Track);
        let correct = |row: usize| {
            if !has_filter || kinds[row] != Row::Ptrs {
                return self.unfiltered(row).into_iter().map(|y| y * turn).collect();
            }
            let values = self.filtered(row, stretch, pilots);
            if kinds.get(row + 1) == Some(&Row::Data) {
                let products = values.iter().zip(self.unfiltered(row)).map(|(after, before)| after * before.conj());
                turn = Complex32::cis(products.sum::<Complex32>().arg());
            }
            values
        };
        stretch.rows.clone().map(correct).collect()
    }

    fn unfiltered(&self, row: usize) -> Vec<Complex32> {
        let width = ANTENNAS * self.receiver.layout.subcarriers;
        match &self.grid {
            Grid::Fixed(grid, gain) => {
                let widened = grid[row * width..][..width].iter().map(|x| WideSample::new(x.re.into(), x.im.into()));
                unscale(&widened.collect::<Vec<_>>(), *gain)
            }
            Grid::Float(grid) => grid[row * width..][..width].iter().copied().map(narrow).collect(),
        }
    }

    fn filtered(&mut self, row: usize, stretch: &Stretch, pilots: &[Complex32]) -> Vec<Complex32> {
        let (receiver, width) = (self.receiver, ANTENNAS * self.receiver.layout.subcarriers);
        let widened = |values: &[Complex32]| values.iter().copied().map(widen).collect::<Vec<_>>();
        match (&self.grid, &receiver.deici) {
            // A block scheme comes here only for the sample that goes to the cores, which have no such filter.
            (Grid::Fixed(_, _), None) => self.unfiltered(row),
            (Grid::Fixed(grid, gain), Some(config)) => {
                let (input, reference) = (&grid[row * width..][..width], quantise(&stretch.references, *gain));
                let mut output = vec![WideSample::default(); width];
                deici::Model::new(config.clone()).process(input, &reference, &mut output);
                if let Some(traffic) = &mut self.traffic {
                    let calls = traffic.deici.get_or_insert_with(|| DeiciTraffic::none(config.clone()));
                    calls.input.extend(input);
                    calls.reference.extend(reference);
                    calls.output.extend(&output);
                }
                unscale(&output, *gain)
            }
            (Grid::Float(grid), config) => {
                let (input, references) = (&grid[row * width..][..width], widened(&stretch.references));
                let clusters = clustered::Clusters::of(receiver);
                let mut output = vec![Complex64::ZERO; width];
                match (config, receiver.settings.estimator) {
                    (Some(config), _) => drop(deici::float::process(config, input, &references, &mut output)),
                    (None, Scheme::Block) => clustered::undo(&clusters.block(input, &references), input, &mut output),
                    (None, _) => {
                        let ici = clusters.cyclic(input, &stretch.channel, &widened(pilots));
                        clustered::undo(&ici, input, &mut output);
                    }
                }
                output.into_iter().map(narrow).collect()
            }
        }
    }
}

fn noisy(receiver: &Receiver, slot: &Slot, arrival: &Arrival) -> impl Iterator<Item = Complex32> {
    let sigma = receiver.noise.sqrt();
    arrival.grid.iter().zip(&slot.noise).map(move |(signal, noise)| signal + noise * sigma)
}

/// The noisy slot behind a gain control that sets its mean power, and that gain.
pub(super) fn at_level(receiver: &Receiver, slot: &Slot, arrival: &Arrival) -> (Vec<Sample>, f32) {
    let noisy: Vec<Complex32> = noisy(receiver, slot, arrival).collect();
    let level = 10f32.powf(receiver.settings.level_dbfs as f32 / 10.0);
    let gain = (level * noisy.len() as f32 / energy(&noisy)).sqrt();
    (quantise(&noisy, gain), gain)
}

fn energy(values: &[Complex32]) -> f32 {
    // Twelve sums side by side vectorise, and every grid is whole resource blocks.
    let mut sums = [0.0; 12];
    for values in values.as_chunks::<12>().0 {
        sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value.norm_sqr());
    }
    sums.iter().sum()
}

#[multiversion(targets("x86_64+avx512f+avx512bw", "x86_64+avx2"))]
fn quantise(values: &[Complex32], gain: f32) -> Vec<Sample> {
    let mut samples = vec![Sample::default(); values.len()];
    for (sample, value) in samples.iter_mut().zip(values) {
        *sample = Quantiser::default().quantise(widen(value * gain));
    }
    samples
}

fn unscale(values: &[WideSample], gain: f32) -> Vec<Complex32> {
    let scale = (gain * FULL_SCALE as f32).recip();
    values.iter().map(|x| Complex32::new(x.re.to_bits() as f32, x.im.to_bits() as f32) * scale).collect()
}
