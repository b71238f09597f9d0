//! The phase tracker. It measures the phase of each PT-RS port in each symbol or, behind transform precoding, in each
//! group of samples. Between two measurements the phase is a line, and after the last it is held.

use num_complex::Complex32;

use super::Stretch;
use super::equalise::{column, dot};
use crate::layout::{Layout, Row, Transmission};
use crate::pilots::Shape;

/// From one symbol to the next, in symbols without their prefix.
const PERIOD: f32 = 15.0 / 14.0;

/// A measured phase. The time counts from the start of the stretch's first row.
#[derive(Clone, Copy)]
struct Fix {
    time: f32,
    phase: f32,
}

/// Turns `equalised` back, which has each row of `stretch` by layer and subcarrier or sample.
pub(super) fn track(layout: &Layout, stretch: &Stretch, sent: &Transmission, equalised: &mut [Vec<Complex32>]) {
    let n = layout.subcarriers;
    // Subcarriers are all sent at once, and samples one by one.
    let at_once = if layout.precoder.is_some() { 1 } else { n };
    let ports: Vec<Vec<Fix>> =
        (0..layout.kind.ports).map(|port| measure(layout, stretch, sent, equalised, port)).collect();
    for (index, row) in equalised.iter_mut().enumerate() {
        for (values, fixes) in row.chunks_mut(n).zip(ports.iter().cycle()) {
            for (step, values) in values.chunks_mut(at_once).enumerate() {
                let time = index as f32 * PERIOD + (step as f32 + 0.5) * at_once as f32 / n as f32;
                let turn = Complex32::cis(-phase_at(fixes, time));
                values.iter_mut().for_each(|value| *value *= turn);
            }
        }
    }
}

fn measure(
    layout: &Layout,
    stretch: &Stretch,
    sent: &Transmission,
    equalised: &[Vec<Complex32>],
    port: usize,
) -> Vec<Fix> {
    let (n, places, pilots) = (layout.subcarriers, &layout.pilots[port], &sent.pilots[port]);
    // The channel estimate has the phase of the DM-RS symbol.
    let mut fixes = vec![Fix { time: 0.5 - PERIOD, phase: 0.0 }];
    let mut add = |time: f32, sum: Complex32| {
        let last = fixes[fixes.len() - 1].phase;
        fixes.push(Fix { time, phase: last + (sum * Complex32::cis(-last)).arg() });
    };
    for (index, _) in stretch.rows.clone().enumerate().filter(|(_, row)| layout.rows[*row] == Row::Ptrs) {
        let start = index as f32 * PERIOD;
        if let Shape::Groups([_, samples]) = layout.kind.shape {
            for (places, pilots) in places.chunks(samples).zip(pilots.chunks(samples)) {
                let sum = places.iter().zip(pilots).map(|(&m, pilot)| equalised[index][m] * pilot.conj()).sum();
                add(start + (places[0] + samples / 2) as f32 / n as f32, sum);
            }
        } else {
            // The other layer is silent on these subcarriers, so the matched filter beats the equaliser.
            let matched = |k| dot(column(&stretch.channel, n, port, k), column(&stretch.grid[index], n, 0, k));
            add(start + 0.5, places.iter().zip(pilots).map(|(&k, pilot)| matched(k) * pilot.conj()).sum());
        }
    }
    fixes
}

fn phase_at(fixes: &[Fix], time: f32) -> f32 {
    let next = fixes.partition_point(|fix| fix.time <= time);
    let before = fixes[next - 1];
    let slope = fixes.get(next).map_or(0.0, |after| (after.phase - before.phase) / (after.time - before.time));
    before.phase + slope * (time - before.time)
}
