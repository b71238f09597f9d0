//! Symbols as beats, and back.

use super::{Build, iq18, marks, settings, status};
use crate::deici::{Config, Estimate, Estimator, Reason, Report, Status};
use crate::sample::{Sample, WideSample, from_codes, wide_from_codes};
use crate::word::{Beats, Part, iq16};

/// The beats into a core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inputs {
    /// For `s_axis_config`.
    pub config: Beats,
    /// For `s_axis`.
    pub samples: Beats,
    /// For `s_axis_ref`.
    pub references: Beats,
}

/// The beats out of a core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outputs {
    /// From `m_axis`.
    pub samples: Beats,
    /// From `m_axis_taps`.
    pub taps: Beats,
    /// From `m_axis_status`.
    pub status: Beats,
}

/// Symbols as a core gave them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The samples, by symbol, antenna and subcarrier.
    pub output: Vec<WideSample>,
    /// A report for each symbol.
    pub reports: Vec<Report>,
}

impl Build {
    /// The beats of whole symbols, each stored as [`Model::process`](crate::deici::Model::process) takes it.
    ///
    /// # Panics
    /// If [`Build::check`] refuses `config`, or `input` and `reference` are not the same number of whole symbols.
    pub fn pack_inputs(&self, config: &Config, input: &[Sample], reference: &[Sample]) -> Inputs {
        self.check(config).expect("the settings fit the build");
        let symbols = input.len() / config.samples();
        assert_eq!(input.len(), symbols * config.samples(), "the input is not whole symbols");
        assert_eq!(reference.len(), symbols * config.references(), "the references are not those of the input");
        let interface = self.interface();
        let [config_stream, sample_stream, reference_stream] = [0, 1, 2].map(|index| &interface.streams()[index]);
        let [mut words, mut samples, mut references] = [config_stream, sample_stream, reference_stream].map(Beats::new);
        let (sample_part, mark_part) = (sample_stream.part("sample"), sample_stream.part("mark"));
        let reference_part = reference_stream.part("reference");
        let pilots = config.pilot_subcarriers();
        for (input, reference) in input.chunks_exact(config.samples()).zip(reference.chunks_exact(config.references()))
        {
            let word = words.push(true);
            settings::N_PRB.put(word, config.n_prb() as i64);
            settings::TAPS.put(word, config.taps() as i64);
            settings::ANTENNAS.put(word, config.antennas() as i64);
            settings::ESTIMATOR.put(word, config.estimator() == Estimator::Phase);
            let first = samples.len();
            self.push_symbol(&mut samples, config, |beat, slot, index| put_iq16(beat, sample_part, slot, input[index]));
            for &k in pilots {
                mark_part.field(k % self.lanes, marks::PILOT).put(samples.beat_mut(first + k / self.lanes), true);
            }
            for pilot in 0..pilots.len() {
                let beat = references.push(pilot + 1 == pilots.len());
                for (antenna, reference) in reference.chunks_exact(pilots.len()).enumerate() {
                    put_iq16(beat, reference_part, antenna, reference[pilot]);
                }
            }
        }
        Inputs { config: words, samples, references }
    }

    /// The beats that a core gives for whole symbols with this `output` and these `reports`.
    ///
    /// # Panics
    /// If [`Build::check`] refuses `config`, or `output` is not a whole symbol for each of the `reports`.
    pub fn pack_outputs(&self, config: &Config, output: &[WideSample], reports: &[Report]) -> Outputs {
        self.check(config).expect("the settings fit the build");
        assert_eq!(output.len(), reports.len() * config.samples(), "the output is not a symbol for each report");
        let interface = self.interface();
        let streams = [3, 4, 5].map(|index| &interface.streams()[index]);
        let [mut samples, mut taps, mut words] = streams.map(Beats::new);
        let (sample_part, tap_part) = (streams[0].part("sample"), streams[1].part("tap"));
        let unused = (self.max_taps - config.taps()) / 2;
        for (output, Report { estimate, saturated }) in output.chunks_exact(config.samples()).zip(reports) {
            self.push_symbol(&mut samples, config, |beat, slot, index| {
                put_iq18(beat, sample_part, slot, output[index])
            });
            for index in 0..self.max_taps {
                let tap = estimate.taps().get(index.wrapping_sub(unused)).copied().unwrap_or_default();
                put_iq18(taps.push(index + 1 == self.max_taps), tap_part, 0, tap);
            }
            let word = words.push(true);
            status::STATUS.put(word, estimate.status().code());
            status::REASON.put(word, estimate.reason().map_or(0, Reason::code));
            status::SATURATED.put(word, *saturated as i64);
        }
        Outputs { samples, taps, status: words }
    }

    /// Reads whole symbols back from a core's beats. Gives `None` if the streams disagree in length,
    /// or a status word has an unknown code.
    ///
    /// A symbol with a fault flag reads as [`Status::Bypass`] with no reason. The flags are in its [`status`] word.
    pub fn unpack_outputs(&self, config: &Config, beats: &Outputs) -> Option<Decoded> {
        let (symbols, symbol_beats) = (beats.status.len(), self.beats(config.n_prb()));
        self.check(config).ok()?;
        if beats.samples.len() != symbols * symbol_beats || beats.taps.len() != symbols * self.max_taps {
            return None;
        }
        let interface = self.interface();
        let sample_part = interface.stream("m_axis").part("sample");
        let tap_part = interface.stream("m_axis_taps").part("tap");
        let mut decoded = Decoded { output: Vec::new(), reports: Vec::new() };
        for (symbol, word) in beats.status.iter().enumerate() {
            decoded.output.extend((0..config.samples()).map(|index| {
                let (antenna, k) = (index / config.subcarriers(), index % config.subcarriers());
                let beat = beats.samples.beat(symbol * symbol_beats + k / self.lanes);
                get_iq18(beat, sample_part, antenna * self.lanes + k % self.lanes)
            }));
            let first = symbol * self.max_taps + (self.max_taps - config.taps()) / 2;
            let tap = |index| get_iq18(beats.taps.beat(first + index), tap_part, 0);
            decoded.reports.push(report(word, &(0..config.taps()).map(tap).collect::<Vec<_>>())?);
        }
        Some(decoded)
    }

    /// Adds the beats of a symbol. `put` takes a beat, a slot in it and the index of the sample that goes there.
    fn push_symbol(&self, beats: &mut Beats, config: &Config, put: impl Fn(&mut [u32], usize, usize)) {
        for k in (0..config.subcarriers()).step_by(self.lanes) {
            let beat = beats.push(k + self.lanes == config.subcarriers());
            for antenna in 0..config.antennas() {
                for lane in 0..self.lanes {
                    put(beat, antenna * self.lanes + lane, antenna * config.subcarriers() + k + lane);
                }
            }
        }
    }
}

fn report(word: &[u32], taps: &[WideSample]) -> Option<Report> {
    let (status_code, reason_code) = (status::STATUS.get(word) as u8, status::REASON.get(word) as u8);
    let status = [Status::Ok, Status::Cpe, Status::Bypass].into_iter().find(|status| status.code() == status_code)?;
    let reasons = [Reason::NoSignal, Reason::Pivot, Reason::Overflow, Reason::FewPilots];
    let reason = reasons.into_iter().find(|reason| reason.code() == reason_code);
    let saturated = status::SATURATED.get(word) as usize;
    (reason.is_some() || reason_code == 0).then(|| Report { estimate: Estimate::new(taps, status, reason), saturated })
}

fn put_iq16(beat: &mut [u32], part: Part, slot: usize, value: Sample) {
    part.field(slot, iq16::RE).put(beat, value.re.to_bits());
    part.field(slot, iq16::IM).put(beat, value.im.to_bits());
}

pub(super) fn get_iq16(beat: &[u32], part: Part, slot: usize) -> Sample {
    from_codes(part.field(slot, iq16::RE).get(beat) as i16, part.field(slot, iq16::IM).get(beat) as i16)
}

pub(super) fn put_iq18(beat: &mut [u32], part: Part, slot: usize, value: WideSample) {
    part.field(slot, iq18::RE).put(beat, value.re.to_bits());
    part.field(slot, iq18::IM).put(beat, value.im.to_bits());
}

fn get_iq18(beat: &[u32], part: Part, slot: usize) -> WideSample {
    wide_from_codes(part.field(slot, iq18::RE).get(beat) as i32, part.field(slot, iq18::IM).get(beat) as i32)
}
