//! The model of a whole core, from port words to port words.

use super::packets::{get_iq16, put_iq18};
use super::{Build, Outputs, iq18, marks, settings, status};
use crate::deici::{Config, Estimator, MAX_PILOTS, Model, Status};
use crate::sample::{Sample, WideSample, wide_from_codes};
use crate::word::{Beats, Field, Part};

impl Build {
    /// The beats with which a core answers one job, well formed or not. `samples` and `references` are its packets.
    pub fn answer(&self, word: &[u32], samples: &Beats, references: &Beats) -> Outputs {
        let [taps, antennas, n_prb] =
            [settings::TAPS, settings::ANTENNAS, settings::N_PRB].map(|f| f.get(word) as usize);
        let estimator = if settings::ESTIMATOR.get(word) == 1 { Estimator::Phase } else { Estimator::Ls };
        let with_pilots = |pilots: &[usize]| Config::new(taps, estimator, antennas, n_prb, pilots);
        let is_valid = with_pilots(&[0]).is_ok_and(|config| self.check(&config).is_ok());
        let (antennas, n_prb) = if is_valid { (antennas, n_prb) } else { (self.antennas, self.max_prb) };
        let (due, taken) = (self.beats(n_prb), self.beats(n_prb).min(samples.len()));

        let (interface, lanes) = (self.interface(), self.lanes);
        let [sample, mark] = ["sample", "mark"].map(|name| interface.stream("s_axis").part(name));
        let is_pilot = |k: &usize| mark.field(k % lanes, marks::PILOT).get(samples.beat(k / lanes)) == 1;
        let pilots: Vec<usize> = (0..taken * lanes).filter(is_pilot).collect();
        let faults = [
            (status::BAD_CONFIG, !is_valid),
            (status::EARLY_TLAST, is_valid && samples.len() < due),
            (status::MISSING_TLAST, samples.len() > due),
            (status::PILOT_COUNT, pilots.len() != references.len() || pilots.len() > MAX_PILOTS),
        ];
        let config = with_pilots(&pilots).ok().filter(|_| faults.iter().all(|(_, is_set)| !is_set));
        let Some(config) = config else { return self.bypass(samples, taken, antennas, &faults) };

        let input = by_antenna(samples, sample, antennas, lanes);
        let reference = by_antenna(references, interface.stream("s_axis_ref").part("reference"), antennas, 1);
        let mut output = vec![WideSample::default(); input.len()];
        let report = Model::new(config.clone()).process(&input, &reference, &mut output);
        self.pack_outputs(&config, &output, &[report])
    }

    /// The first `taken` beats of a symbol unfiltered, with a flag for each fault.
    fn bypass(&self, input: &Beats, taken: usize, antennas: usize, faults: &[(Field, bool)]) -> Outputs {
        let interface = self.interface();
        let [mut samples, mut taps, mut words] =
            ["m_axis", "m_axis_taps", "m_axis_status"].map(|name| Beats::new(interface.stream(name)));
        let [from, to] = ["s_axis", "m_axis"].map(|name| interface.stream(name).part("sample"));
        for (index, beat) in input.iter().take(taken).enumerate() {
            let output = samples.push(index + 1 == taken);
            for slot in 0..antennas * self.lanes {
                let value = get_iq16(beat, from, slot);
                put_iq18(output, to, slot, wide_from_codes(value.re.to_bits().into(), value.im.to_bits().into()));
            }
        }
        for index in 0..self.max_taps {
            iq18::RE.put(taps.push(index + 1 == self.max_taps), i64::from(index == self.max_taps / 2) << 15);
        }
        let word = words.push(true);
        status::STATUS.put(word, Status::Bypass.code());
        faults.iter().for_each(|&(flag, is_set)| flag.put(word, is_set));
        Outputs { samples, taps, status: words }
    }
}

/// The samples in `part` of `beats`, antenna after antenna.
fn by_antenna(beats: &Beats, part: Part, antennas: usize, lanes: usize) -> Vec<Sample> {
    let mut samples = Vec::with_capacity(antennas * beats.len() * lanes);
    for antenna in 0..antennas {
        for beat in beats.iter() {
            samples.extend((0..lanes).map(|lane| get_iq16(beat, part, antenna * lanes + lane)));
        }
    }
    samples
}
