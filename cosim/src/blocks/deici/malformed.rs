//! Jobs with bad settings or bad framing.

use nr_models::deici::MAX_PILOTS;
use nr_models::deici::ports::{Build, Inputs, marks, settings};
use nr_models::numerology::SUBCARRIERS_PER_PRB;
use nr_models::word::{Beats, Interface};
use nr_rtl::Core;
use nr_testbench::{Job, Rng};
use rand::Rng as _;

use super::{beats, build, stimulus};
use crate::blocks::draw::{just_above, pick};

/// A symbol as it is sent.
#[derive(Clone, Copy)]
struct SentSymbol {
    taps: usize,
    antennas: usize,
    n_prb: usize,
    beats: usize,
    pilots: usize,
    references: usize,
}

/// A coverage bin, and how to spoil a good symbol to hit it.
type HostMistake = (&'static str, fn(&mut SentSymbol, &Build, &mut Rng));

const MISTAKES: [HostMistake; 12] = [
    ("even taps", |symbol, build, rng| symbol.taps = 2 * rng.random_range(0..=build.max_taps() / 2)),
    ("too many taps", |symbol, build, rng| symbol.taps = just_above(build.max_taps() + 1, 15, rng) | 1),
    ("no antennas", |symbol, _, _| symbol.antennas = 0),
    ("too many antennas", |symbol, build, rng| symbol.antennas = just_above(build.antennas(), 3, rng)),
    ("no PRB", |symbol, _, _| symbol.n_prb = 0),
    ("too many PRB", |symbol, build, rng| symbol.n_prb = just_above(build.max_prb(), 511, rng)),
    ("early tlast", |symbol, _, rng| symbol.beats -= just_above(0, symbol.beats - 1, rng)),
    ("missing tlast", |symbol, _, rng| symbol.beats += just_above(0, 40, rng)),
    ("no pilots", |symbol, _, _| symbol.pilots = 0),
    ("too few references", |symbol, _, rng| symbol.pilots += just_above(0, 4, rng)),
    ("too many references", |symbol, _, rng| symbol.references += just_above(0, 20, rng)),
    ("more than 512 pilots", |symbol, build, rng| {
        symbol.pilots = just_above(MAX_PILOTS, (2 * MAX_PILOTS + 40).min(SUBCARRIERS_PER_PRB * build.max_prb()), rng);
        symbol.references = symbol.pilots;
        symbol.n_prb = symbol.pilots.div_ceil(SUBCARRIERS_PER_PRB);
        symbol.beats = build.beats(symbol.n_prb);
    }),
];

fn mistakes(build: &Build) -> &'static [HostMistake] {
    let can_exceed_pilots = SUBCARRIERS_PER_PRB * build.max_prb() > MAX_PILOTS;
    &MISTAKES[..MISTAKES.len() - usize::from(!can_exceed_pilots)]
}

pub(super) fn bins(build: &Build) -> impl Iterator<Item = String> {
    mistakes(build).iter().map(|(name, _)| format!("malformed: {name}"))
}

/// Some spoilt symbols, then a good case that shows the recovery.
pub(super) fn job(core: &Core, rng: &mut Rng) -> Job {
    let (build, mut job) = (build::of(core), Job::new(core.interface()));
    for _ in 0..16 {
        let n_prb = rng.random_range(1..=build.max_prb().min(3));
        let pilots = rng.random_range(1..=8);
        let (taps, antennas) =
            (2 * rng.random_range(0..=build.max_taps() / 2) + 1, rng.random_range(1..=build.antennas()));
        let mut symbol = SentSymbol { taps, antennas, n_prb, beats: build.beats(n_prb), pilots, references: pilots };
        let (name, spoil) = pick(rng, mistakes(&build));
        spoil(&mut symbol, &build, rng);
        job.hit(format!("malformed: {name}"));
        if !symbol.is_valid(&build) && rng.random_ratio(1, 20) {
            symbol.beats = build.beats(build.max_prb()) + rng.random_range(0..3);
        }
        job.append(beats::job(core, &symbol.inputs(&build, core.interface(), rng)));
    }
    job.append(beats::job(core, &stimulus::random(&build, rng).inputs(&build)));
    job
}

impl SentSymbol {
    fn is_valid(&self, build: &Build) -> bool {
        Build::new(build.lanes(), self.taps, self.antennas, self.n_prb).is_ok()
            && self.taps <= build.max_taps()
            && self.antennas <= build.antennas()
            && self.n_prb <= build.max_prb()
    }

    fn inputs(&self, build: &Build, interface: &Interface, rng: &mut Rng) -> Inputs {
        let mut config = Beats::new(interface.stream("s_axis_config"));
        let word = config.push(true);
        settings::TAPS.put(word, self.taps as i64);
        settings::ANTENNAS.put(word, self.antennas as i64);
        settings::N_PRB.put(word, self.n_prb as i64);
        settings::ESTIMATOR.put(word, rng.random::<bool>());
        let mut noise = |stream: &str, count: usize, words: usize| {
            let mut beats = Beats::new(interface.stream(stream));
            (1..=count).for_each(|number| rng.fill(&mut beats.push(number == count)[..words]));
            beats
        };
        let mut samples = noise("s_axis", self.beats, build.lanes() * build.antennas());
        let references = noise("s_axis_ref", self.references, build.antennas());
        let (mark, subcarriers) = (interface.stream("s_axis").part("mark"), self.beats * build.lanes());
        for k in rand::seq::index::sample(rng, subcarriers, self.pilots.min(subcarriers)) {
            mark.field(k % build.lanes(), marks::PILOT).put(samples.beat_mut(k / build.lanes()), true);
        }
        Inputs { config, samples, references }
    }
}
