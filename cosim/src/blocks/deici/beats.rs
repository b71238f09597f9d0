//! A de-ICI case as beats.

use nr_models::deici::ports::{Build, Inputs, Outputs, settings};
use nr_models::deici::{Estimator, Reason, Status};
use nr_models::word::iq16;
use nr_rtl::Core;
use nr_testbench::Job;

use super::build;
use super::case::DeiciCase;
use crate::contract::{Answering, Code, PortModel, codes, one_of_each};

impl DeiciCase {
    /// Its beats, with ones and other samples wherever the core must not look.
    pub(super) fn inputs(&self, build: &Build) -> Inputs {
        let mut inputs = build.pack_inputs(&self.config, &self.input, &self.reference);
        let interface = build.interface();
        let streams = [
            (&mut inputs.samples, interface.stream("s_axis").part("sample"), build.lanes()),
            (&mut inputs.references, interface.stream("s_axis_ref").part("reference"), 1),
        ];
        for (beats, part, lanes) in streams {
            for slot in self.config.antennas() * lanes..build.antennas() * lanes {
                for (index, field) in (0..beats.len()).flat_map(|index| [(index, iq16::RE), (index, iq16::IM)]) {
                    let other = part.field(slot % lanes, field).get(beats.beat(index));
                    part.field(slot, field).put(beats.beat_mut(index), !other);
                }
            }
        }
        for symbol in (1..inputs.config.len()).step_by(2) {
            let mut word = [u32::MAX];
            settings::LAYOUT
                .fields
                .iter()
                .for_each(|field| field.put(&mut word, field.get(inputs.config.beat(symbol))));
            inputs.config.beat_mut(symbol)[0] = word[0];
            inputs.config.set_last(symbol, false);
        }
        inputs
    }
}

/// The job of whole symbols, well formed or not, with the model's answer.
pub(super) fn job(core: &Core, inputs: &Inputs) -> Job {
    let streams = [("s_axis_config", &inputs.config), ("s_axis", &inputs.samples), ("s_axis_ref", &inputs.references)];
    PortModel::new(core.interface(), answering(core)).job(&streams).expect("a de-ICI core answers any beats")
}

pub(super) fn answering(core: &Core) -> Answering {
    let build = build::of(core);
    Box::new(move |inputs, job| {
        if let Some([word, samples, references]) = one_of_each(inputs) {
            let Outputs { samples, taps, status } = build.answer(word.beat(0), &samples, &references);
            let streams = [("m_axis", samples), ("m_axis_taps", taps), ("m_axis_status", status)];
            streams.iter().for_each(|(name, beats)| job.beats_mut(name).append(beats));
        }
        Ok(())
    })
}

pub(super) fn coded_values() -> Vec<Code> {
    let reasons = [Reason::NoSignal, Reason::Pivot, Reason::Overflow, Reason::FewPilots];
    [
        codes("estimator", &[Estimator::Ls, Estimator::Phase], |estimator| usize::from(estimator == Estimator::Phase)),
        codes("status", &[Status::Ok, Status::Cpe, Status::Bypass], |status| status.code().into()),
        vec![("reason_none".into(), 0)],
        codes("reason", &reasons, |reason| reason.code().into()),
    ]
    .concat()
}
