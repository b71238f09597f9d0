//! What the corrected pilots say about the corrected data.

use num_complex::Complex32;

use super::equalise::{TINY, column, dot};
use super::{Receiver, Stretch};
use crate::config::Scheme;
use crate::layout::Row;

pub(super) struct PilotFit {
    /// The factor that brings each row back to unit gain. Least squares shrinks a noisy signal.
    pub gains: Vec<f32>,
    /// The power of the error beyond thermal noise, relative to the signal: what is left of the ICI, mostly.
    pub distortion: f32,
}

impl PilotFit {
    pub(super) fn new(receiver: &Receiver, stretch: &Stretch) -> Self {
        let Receiver { settings, layout, .. } = receiver;
        let (n, pilots, kinds) = (layout.subcarriers, &layout.pilots[0], &layout.rows[stretch.rows.clone()]);
        let (mut gains, rows) = (vec![1.0; kinds.len()], kinds.iter().filter(|&&kind| kind == Row::Ptrs).count());
        // The tracker comes behind the equaliser, so its pilots are not corrected yet.
        if rows == 0 || settings.estimator == Scheme::Track {
            return Self { gains, distortion: 0.0 };
        }
        let count = pilots.len();
        let reference = |pilot| column(&stretch.references, count, 0, pilot);
        let energy: f32 = stretch.references.iter().map(Complex32::norm_sqr).sum();
        let mut residual = 0.0;
        for ((symbol, gain), _) in
            stretch.grid.iter().zip(&mut gains).zip(kinds).filter(|(_, kind)| **kind == Row::Ptrs)
        {
            let matched =
                || pilots.iter().enumerate().map(|(pilot, &k)| dot(reference(pilot), column(symbol, n, 0, k)));
            if settings.restore_gain && settings.estimator != Scheme::None {
                *gain = energy / matched().map(|product| product.re).sum::<f32>().max(energy / 16.0).max(TINY);
            }
            for (pilot, product) in matched().enumerate() {
                let power = dot(reference(pilot), reference(pilot)).re + TINY;
                residual += (product * *gain - power).norm_sqr() / power;
            }
        }
        // A filter that is fitted to the pilots flatters them, and errs on the data by as much: Akaike's final prediction
        // error. The block schemes fit the ICI and not the filter, which flatters nothing.
        let unknowns = match settings.estimator {
            Scheme::Block | Scheme::CyclicBlock => 0,
            _ if count < settings.taps => 1,
            Scheme::None => 0,
            Scheme::Phase => settings.taps.div_ceil(2),
            _ => settings.taps,
        };
        let optimism = (count + unknowns) as f32 / count.saturating_sub(unknowns).max(1) as f32;
        // A pilot's distortion comes from its neighbours: other pilots in a cluster, or else the data along its channel.
        let along = |&k: &usize| {
            let (own, other) = (column(&stretch.channel, n, 0, k), column(&stretch.channel, n, 1, k));
            dot(own, own).re + dot(own, other).norm_sqr() / (dot(own, own).re + TINY)
        };
        let signal = match settings.estimator.is_clustered() {
            true => energy,
            false => pilots.iter().map(along).sum::<f32>() * layout.data_amplitude.powi(2),
        };
        let excess = optimism * residual / rows as f32 - count as f32 * receiver.noise;
        Self { gains, distortion: excess.max(0.0) / (signal + TINY) }
    }
}
