//! A receiver case as beats.

use nr_models::rx::ports::{Build, CONFIG, LLRS, Outputs, SAMPLES, STATUS, SYMBOLS, settings};
use nr_models::word::{Beats, Field, iq16};
use nr_rtl::Core;
use nr_testbench::Job;

use super::build;
use super::case::RxCase;
use crate::contract::{Answering, Code, one_of_each};

/// What a core is sent for one slot.
pub(super) struct Inputs {
    pub config: Beats,
    pub samples: Beats,
}

impl RxCase {
    /// Its beats, with ones and other samples wherever the core must not look.
    pub(super) fn inputs(&self, build: &Build) -> Inputs {
        let (mut config, mut samples) = (build.pack_settings(&self.slot), build.pack_samples(&self.slot, &self.input));
        let (lanes, sample) = (build.deici().lanes(), build.interface().stream(SAMPLES).part("sample"));
        for unused in self.slot.antennas() * lanes..build.deici().antennas() * lanes {
            for (index, field) in (0..samples.len()).flat_map(|index| [(index, iq16::RE), (index, iq16::IM)]) {
                let other = sample.field(unused % lanes, field).get(samples.beat(index));
                sample.field(unused, field).put(samples.beat_mut(index), !other);
            }
        }
        self.fill_ignored_fields(config.beat_mut(0));
        config.set_last(0, self.slot.config().data_scrambling_id.is_multiple_of(2));
        Inputs { config, samples }
    }

    /// The RNTI chooses among values that would do harm in different ways.
    fn fill_ignored_fields(&self, word: &mut [u32]) {
        let (config, width) = (self.slot.config(), self.slot.subcarriers());
        let choice = config.rnti as usize;
        let mut put = |field: Field, value: usize| field.put(word, (value % (1 << field.width)) as i64);
        if config.ptrs.is_none() {
            let above = settings::LAYOUT.fields.iter().filter(|field| field.lsb > settings::PTRS_TIME.lsb);
            above.for_each(|&field| put(field, [usize::MAX, choice, 0][choice % 3]));
        }
        if self.slot.layers() == 1 {
            put(settings::PORT1, [usize::MAX, choice / 4, config.ports[0], config.ports[0] ^ 1][choice % 4]);
        }
        if config.dc_subcarrier.is_none() {
            let in_band = choice % width;
            let beyond = in_band + width.next_power_of_two().min(2048).max(width - in_band);
            let (has_dc, k) =
                [(0, usize::MAX), (0, in_band), (0, in_band), (1, width), (1, beyond.min(4095))][choice % 5];
            put(settings::HAS_DC, has_dc);
            put(settings::DC_SUBCARRIER, k);
        }
    }
}

impl Inputs {
    /// Adds these beats and the model's answer to `job`, and gives that answer.
    pub(super) fn append_to(&self, job: &mut Job, build: &Build) -> Outputs {
        let outputs = build.answer(self.config.beat(0), &self.samples);
        job.beats_mut(CONFIG).append(&self.config);
        job.beats_mut(SAMPLES).append(&self.samples);
        append(job, &outputs);
        outputs
    }
}

fn append(job: &mut Job, outputs: &Outputs) {
    let streams = [(LLRS, &outputs.llrs), (SYMBOLS, &outputs.symbols), (STATUS, &outputs.status)];
    streams.into_iter().for_each(|(name, beats)| job.beats_mut(name).append(beats));
}

pub(super) fn answering(core: &Core) -> Answering {
    let build = build::of(core);
    Box::new(move |inputs, job| {
        if let Some([word, samples]) = one_of_each(inputs) {
            append(job, &build.answer(word.beat(0), &samples));
        }
        Ok(())
    })
}

pub(super) fn coded_values() -> Vec<Code> {
    let counted = |names: [&str; 4]| names.map(String::from).into_iter().zip(0..);
    let modulations = counted(["modulation_qpsk", "modulation_16qam", "modulation_64qam", "modulation_256qam"]);
    let densities = counted(["ptrs_time_none", "ptrs_time_1", "ptrs_time_2", "ptrs_time_4"]);
    modulations.chain(densities).chain([("filter_automatic".into(), 0)]).collect()
}
