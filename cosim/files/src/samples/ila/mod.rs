//! The CSV export of Vivado's Integrated Logic Analyzer: a column for each probe, and a row for each clock.

mod capture;
mod dump;
mod probe;
mod row;

use num_complex::Complex64;

use super::stored::Stored;
use super::word::{self, Packing};
use super::{Source, heading};
use crate::text::excerpt;
pub use capture::Capture;
pub use probe::{Probe, describe_bits};

pub(super) fn is_export(text: &str) -> bool {
    capture::find_header(text).is_some()
}

/// The samples of one probe of packed words, or of a probe for I and one for Q.
pub(super) fn read(text: String, source: &Source) -> Result<Stored, String> {
    source.allow_only("an ILA export", &["probe", "valid", "radix", "columns", "part_bits"])?;
    let capture = Capture::new(text, source.radix)?;
    let probes = data_probes(&capture, source)?;
    for probe in &probes {
        if let Some(gap) = probe.gaps(probe.span()).first() {
            let (probe, gap) = (probe.label(), describe_bits(gap));
            return Err(format!("{probe} lacks the bits {gap}: set the option `columns` to the ranges of I and Q"));
        }
    }
    let packing = match &probes[..] {
        [packed] => Some(
            Packing::new(packed.bits(), 0, source)
                .map_err(|problem| format!("{}: {problem}", excerpt(&packed.name)))?,
        ),
        _ if probes.iter().all(|probe| (2..=32).contains(&probe.bits())) => None,
        _ => return Err("a probe of I or Q has 2 to 32 bits; a range such as [15:0] picks a part of one".into()),
    };
    let (mut samples, mut notes) = (Vec::new(), Vec::new());
    notes.extend(packing.and_then(|packing| packing.note(source)));
    let mut beats = capture.beats(capture.handshake(&probes[0], source.valid.as_deref(), &mut notes)?, &probes)?;
    while beats.advance()?.is_some() {
        let part = |index: usize| word::signed(&beats.values[index], 0, probes[index].bits());
        match packing {
            Some(packing) => samples.extend(packing.unpack(&beats.values[0])),
            None => samples.push(Complex64::new(part(0), part(1))),
        }
    }
    Ok(Stored { notes, ..Stored::of_words(samples) })
}

fn data_probes(capture: &Capture, source: &Source) -> Result<Vec<Probe>, String> {
    match (&source.probe, source.columns.as_deref()) {
        (Some(name), None) => Ok(vec![capture.probe(name)?]),
        (None, Some([i, q])) => match (capture.probe(i)?, capture.probe(q)?) {
            // In `data` and `data_1`, the first means its own column and not the bus that both make.
            (bus, part) if bus.shares_bits_with(&part) => {
                Ok(vec![capture.column(i).unwrap_or(bus), capture.column(q).unwrap_or(part)])
            }
            (i, q) => Ok(vec![i, q]),
        },
        (None, None) => {
            let buses: Vec<_> = capture.probes.iter().filter(|probe| probe.is_bus()).collect();
            match heading::find_iq(&buses.iter().map(|probe| probe.leaf()).collect::<Vec<_>>()) {
                Ok(Some(iq)) if buses.len() == 2 => Ok(iq.map(|index| buses[index].clone()).into()),
                _ => Ok(vec![capture.only_data()?]),
            }
        }
        _ => Err("set the option `probe` to packed words, or else `columns` to an I and a Q probe".into()),
    }
}
