//! DM-RS symbols as beats.

use nr_models::dmrs::ports::{self, Build};
use nr_models::sample::Sample;
use nr_models::word::Beats;
use nr_rtl::Core;
use nr_testbench::Job;

use super::build;
use crate::contract::{Answering, one_of_each};

/// Adds a configuration word and its symbols to `job`, with the beats that the model answers.
pub(super) fn add_to_job(job: &mut Job, build: &Build, config: &Beats, symbols: &[impl AsRef<[Sample]>]) {
    let mut samples = Beats::new(build.interface().stream(ports::SAMPLES));
    symbols.iter().for_each(|symbol| samples.append(&build.pack_symbol(symbol.as_ref())));
    let answer = build.answer(config.beat(0), &samples);
    job.beats_mut(ports::CONFIG).append(config);
    job.beats_mut(ports::SAMPLES).append(&samples);
    job.beats_mut(ports::ESTIMATES).append(&answer);
}

pub(super) fn answering(core: &Core) -> Answering {
    let build = build::of(core);
    Box::new(move |inputs, job| {
        let further = inputs[0].front().map_or(0, |word| ports::config::DOUBLE_SYMBOL.get(word.beat(0)) as usize);
        if inputs[1].len() > further
            && let Some([word, mut samples]) = one_of_each(inputs)
        {
            inputs[1].drain(..further).for_each(|symbol| samples.append(&symbol));
            job.beats_mut(ports::ESTIMATES).append(&build.answer(word.beat(0), &samples));
        }
        Ok(())
    })
}
