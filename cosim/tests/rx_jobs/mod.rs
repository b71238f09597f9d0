//! Slots from a few keys, as jobs for a receiver core.

use nr_cosim::sim::Job;
use nr_models::rx::ports::{Build, CONFIG, LLRS, SAMPLES, STATUS, SYMBOLS};
use nr_models::rx::{Config, Slot};
use nr_models::sample::Sample;
use nr_rtl::Core;
use serde_json::Value;

/// The default slot on two antennas, with each of `changes` laid over it.
pub fn slot(changes: &[&Value]) -> Slot {
    let mut config = serde_json::to_value(Config::default()).unwrap();
    for keys in changes {
        config.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
    }
    Slot::new(serde_json::from_value(config).unwrap(), 2).unwrap()
}

pub fn job(core: &Core, slot: &Slot, grid: &[Sample]) -> Job {
    let build = Build::from_parameters(|name| core.parameter(name)).unwrap();
    let (word, samples) = (build.pack_settings(slot), build.pack_samples(slot, grid));
    let (out, mut job) = (build.answer(word.beat(0), &samples), Job::new(core.interface()));
    let streams = [CONFIG, SAMPLES, LLRS, SYMBOLS, STATUS];
    for (stream, beats) in streams.into_iter().zip([word, samples, out.llrs, out.symbols, out.status]) {
        *job.beats_mut(stream) = beats;
    }
    job
}
