//! Holds an ILA's capture or a simulator's dump of a core's output against the model: `nrcosim compare`.

use std::ops::Range;
use std::path::Path;

use bitvec::prelude::*;
use nr_error::Error;
use nr_files::samples::Radix;
use nr_files::samples::ila::{Capture, Probe, describe_bits};
use nr_files::text::{excerpt, list};
use nr_models::word::{Beats, Direction, Stream, Wire};
use nr_rtl::Core;
use nr_testbench::first_difference;

use crate::blocks;

/// The number of equal beats from which a better alignment is suggested.
const ALIGNMENT_BEATS: usize = 4;

/// How to compare a capture.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CompareOptions {
    /// The build on the board. By default the smallest core of the case's block.
    pub core: Option<Core>,
    /// The one output stream to compare. By default each whose `tdata` has a probe of its name.
    pub stream: Option<String>,
    /// The probe that has the `tdata` of that stream. A range such as `[47:0]` picks a part of it.
    pub probe: Option<String>,
    /// The probes that are all 1 when a beat moves. By default the stream's `tvalid` and `tready`.
    pub valid: Option<Vec<String>>,
    /// The radix of an export that does not give it.
    pub radix: Option<Radix>,
    /// The captured beats to skip.
    pub offset: usize,
    /// The model's beat at which the comparison starts.
    pub first_beat: usize,
    /// Let the capture end before the case does, or go on after it.
    pub partial: bool,
}

/// What came of a comparison.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Comparison {
    /// For each stream that agrees, what was compared.
    pub agreements: Vec<String>,
    /// For each stream that does not, how. The capture passes if there is none.
    pub failures: Vec<String>,
    /// Warnings, and what the capture leaves unchecked.
    pub notes: Vec<String>,
}

/// Compares `capture`, an ILA's export or a simulator's dump, bit for bit with the beats that the model gives for the case file `case`.
pub fn compare(case: &Path, capture: &Path, options: &CompareOptions) -> Result<Comparison, Error> {
    let file = blocks::read(case)?;
    let (core, job) = blocks::job(&file, options.core.clone()).map_err(|error| Error::in_file(case, error))?;
    let mut comparison = Comparison { notes: file.take_warnings(), ..Comparison::default() };
    let outputs = core.interface().streams().iter().filter(|stream| stream.direction() == Direction::Output);
    let outputs: Vec<&Stream> = outputs.collect();
    let mut compare_all = || {
        let capture = Capture::read(capture, options.radix, &outputs, options.stream.as_deref())?;
        let probed = probed_streams(&capture, &outputs, options)?;
        for &stream in &outputs {
            let name = stream.name();
            let Some((_, data)) = probed.iter().find(|(probed, _)| probed.name() == name) else {
                comparison.notes.push(format!("{name} was not compared"));
                continue;
            };
            let mut notes = Vec::new();
            let seen = CapturedStream::read(&capture, stream, data, options, &mut notes)?;
            comparison.notes.extend(notes.iter().map(|note| format!("{name}: {note}")));
            match seen.compare_with(job.beats(name), options) {
                Ok(agreement) => comparison.agreements.push(format!("{name}: {agreement}")),
                Err(failure) => comparison.failures.push(format!("{name}: {failure}")),
            }
        }
        Ok(())
    };
    compare_all().map_err(|problem: String| Error::in_file(capture, problem))?;
    Ok(comparison)
}

/// The streams to compare, each with the probe of its `tdata`.
fn probed_streams<'a>(
    capture: &Capture,
    outputs: &[&'a Stream],
    options: &CompareOptions,
) -> Result<Vec<(&'a Stream, Probe)>, String> {
    let names = list(outputs.iter().map(|stream| stream.name()));
    let streams = match &options.stream {
        Some(name) => {
            let stream = outputs.iter().find(|stream| stream.name() == name);
            vec![*stream.ok_or(format!("--stream is {}; the core's outputs are: {names}", excerpt(name)))?]
        }
        None => outputs.to_vec(),
    };
    let port = |stream: &Stream| format!("{}_tdata", stream.name());
    let has_probe = |stream: &&Stream| capture.probes.iter().any(|probe| probe.ends_with(&port(stream)));
    let named: Vec<&Stream> = streams.iter().copied().filter(has_probe).collect();
    if options.probe.is_none() && !named.is_empty() {
        let is_for_one_stream = options.offset > 0 || options.first_beat > 0 || options.valid.is_some();
        if named.len() > 1 && is_for_one_stream {
            return Err(format!(
                "--offset, --first-beat and --valid are for one stream: set --stream to one of: {names}"
            ));
        }
        return named.into_iter().map(|stream| Ok((stream, capture.probe(&port(stream))?))).collect();
    }
    let probe = options.probe.as_ref().map_or_else(|| capture.only_data(), |name| capture.probe(name))?;
    let by_name = streams.iter().find(|stream| probe.ends_with(&port(stream)));
    let as_wide: Vec<_> = streams.iter().filter(|stream| stream.wires()[0].bits == probe.bits()).collect();
    match (by_name, &as_wide[..], &streams[..]) {
        (Some(stream), ..) | (_, &[stream], _) | (.., [stream]) => Ok(vec![(stream, probe)]),
        _ => Err(format!("set --stream to the output that {} shows: {names}", excerpt(&probe.name))),
    }
}

/// The number that `probe` has for bit 0 of `wire`, if it shows all of that port or a part of it.
fn origin(probe: &Probe, wire: &Wire, may_be_low_lanes: bool) -> Option<usize> {
    let span = probe.span();
    if span.len() == wire.bits {
        return Some(span.start);
    }
    // A whole fraction of the port is more likely the port of a build with fewer lanes.
    let is_low_lanes = span.start == 0 && probe.gaps(span.clone()).is_empty() && wire.bits.is_multiple_of(span.len());
    let is_other_build = wire.suffix == "tdata" && is_low_lanes && !may_be_low_lanes;
    (span.end <= wire.bits && !is_other_build).then_some(0)
}

/// The beats of one stream in a capture.
struct CapturedStream<'a> {
    stream: &'a Stream,
    beats: Beats,
    /// The line of each beat.
    lines: Vec<usize>,
    /// The ports that have a probe, and a beat with ones in the bits that were captured.
    ports: Vec<String>,
    mask: Vec<u32>,
}

impl<'a> CapturedStream<'a> {
    fn read(
        capture: &Capture,
        stream: &'a Stream,
        data: &Probe,
        options: &CompareOptions,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        let lines = Vec::new();
        let mut seen =
            Self { stream, beats: Beats::new(stream), lines, ports: Vec::new(), mask: vec![0; stream.beat_words()] };
        let may_be_low_lanes =
            capture.has_constants() || options.probe.as_ref().is_some_and(|name| name.ends_with(']'));
        // The probes, and where the lowest bit of each lies in a beat.
        let (mut probes, mut places) = (Vec::new(), Vec::new());
        for wire in stream.wires() {
            let suffix = wire.suffix;
            let probe = if suffix == "tdata" { Some(data.clone()) } else { capture.sibling(data, &suffix[1..]) };
            let Some(probe) = probe else {
                notes.push(format!("{suffix} has no probe, so it was not compared"));
                continue;
            };
            let origin = origin(&probe, &wire, may_be_low_lanes).ok_or_else(|| {
                let (label, port) = (probe.label(), format!("{}_{suffix}", stream.name()));
                let hint = if probe.bits() < wire.bits { ", or give --probe a range to compare a part" } else { "" };
                format!(
                    "{label} has {} bits, but {port} has {}: check --core and --stream{hint}",
                    probe.bits(),
                    wire.bits
                )
            })?;
            let gaps = probe.gaps(origin..origin + wire.bits);
            let gaps: Vec<_> = gaps.iter().rev().map(|gap| gap.start - origin..gap.end - origin).collect();
            seen.add_port(&wire, &gaps, notes);
            places.push(32 * wire.word + probe.span().start - origin);
            probes.push(probe);
        }
        let mut rows = capture.beats(capture.handshake(data, options.valid.as_deref(), notes)?, &probes)?;
        while let Some(line) = rows.advance()? {
            seen.lines.push(line);
            let beat = seen.beats.push(false).view_bits_mut::<Lsb0>();
            for ((probe, &place), value) in probes.iter().zip(&places).zip(&rows.values) {
                beat[place..][..probe.bits()].copy_from_bitslice(&value.view_bits()[..probe.bits()]);
            }
        }
        Ok(seen)
    }

    /// Marks the bits of `wire` as captured, but for its `gaps`.
    fn add_port(&mut self, wire: &Wire, gaps: &[Range<usize>], notes: &mut Vec<String>) {
        let mask = &mut self.mask.view_bits_mut::<Lsb0>()[32 * wire.word..][..wire.bits];
        mask.fill(true);
        gaps.iter().for_each(|gap| mask[gap.clone()].fill(false));
        if gaps.is_empty() {
            self.ports.push(wire.suffix.into());
        } else {
            self.ports.push(format!("{} of {} bits of {}", mask.count_ones(), wire.bits, wire.suffix));
            let gaps = list(gaps.iter().map(describe_bits));
            notes.push(format!("{}{gaps} has no probe, so it was not compared", wire.suffix));
        }
    }

    /// What the probes would show of a beat of the model.
    fn visible(&self, beat: &[u32]) -> Vec<u32> {
        beat.iter().zip(&self.mask).map(|(word, mask)| word & mask).collect()
    }

    /// The pairs of a captured beat from `offset` on and a beat of the model from `first` on, and whether they agree.
    fn agree(&self, offset: usize, model: &Beats, first: usize) -> impl Iterator<Item = bool> {
        let pairs = (offset..self.beats.len()).zip(first..model.len());
        pairs.map(move |(seen, beat)| self.beats.beat(seen) == self.visible(model.beat(beat)))
    }

    fn compare_with(&self, model: &Beats, options: &CompareOptions) -> Result<String, String> {
        let CompareOptions { offset, first_beat, partial, .. } = *options;
        let (captured, due) = (self.beats.len().saturating_sub(offset), model.len().saturating_sub(first_beat));
        let agree: Vec<bool> = self.agree(offset, model, first_beat).collect();
        if let Some(at) = agree.iter().position(|agrees| !agrees) {
            let (beat, line) = (first_beat + at, self.lines[offset + at]);
            let (field, wanted, found) =
                first_difference(self.stream, &self.visible(model.beat(beat)), self.beats.beat(offset + at));
            let (wrong, all) = (agree.iter().filter(|agrees| !**agrees).count(), agree.len());
            let hint = self.alignment(model).filter(|_| at == 0 && 2 * wrong > all).unwrap_or_default();
            return Err(format!(
                "beat {beat}, line {line}: mismatch in {field}: model {wanted}, capture {found}; \
                 {wrong} of {all} beats differ{hint}"
            ));
        }
        match agree.len() {
            0 if captured > 0 || due > 0 || first_beat > 0 => {
                Err(format!("nothing was compared: the capture has {captured} beats, and the model {due}"))
            }
            equal if captured != due && !partial => Err(format!(
                "{equal} beats agree, but the capture has {captured} and the model {due}; --partial accepts that"
            )),
            equal => Ok(format!("{equal} of the model's {} beats agree in {}", model.len(), self.ports.join(", "))),
        }
    }

    /// The option that would line the two up, if a late or early trigger is all that is wrong.
    fn alignment(&self, model: &Beats) -> Option<String> {
        let lines_up = |offset, first| {
            self.agree(offset, model, first).take(ALIGNMENT_BEATS).filter(|&agrees| agrees).count() == ALIGNMENT_BEATS
        };
        let offset =
            (0..self.beats.len()).find(|&offset| lines_up(offset, 0)).map(|offset| format!("--offset {offset}"));
        let first = || (0..model.len()).find(|&first| lines_up(0, first)).map(|first| format!("--first-beat {first}"));
        offset.or_else(first).map(|option| format!("; they line up with {option}"))
    }
}
