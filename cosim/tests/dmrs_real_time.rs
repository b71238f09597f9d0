//! The DM-RS cores' rate and latency, in exact clocks. `docs/dmrs.md` quotes these figures.

use nr_cosim::sim::{Dut, Job, Simulation, Trace, Traffic};
use nr_models::dmrs::ports::{self, Build, CONFIG, ESTIMATES, SAMPLES};
use nr_models::dmrs::{Config, Occasion};
use nr_models::numerology::{Channel, MAX_CRB};
use nr_models::sample::from_codes;
use nr_rtl::Core;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Each row of the real-time table: core, subcarrier spacing, PRB, and clocks in the shortest symbol at 491.52 MHz.
const ROWS: [(&str, u32, usize, u64); 3] =
    [("dmrs_x1", 120, 264, 4384), ("dmrs_x4", 480, 248, 1096), ("dmrs_x4", 960, 148, 548)];

struct Bench {
    core: Core,
    dut: Dut,
    rng: Xoshiro256PlusPlus,
}

impl Bench {
    fn new(name: &str) -> Self {
        let core = Core::named(name).unwrap();
        Self { dut: Dut::of_core(&core).build().unwrap(), core, rng: SeedableRng::seed_from_u64(1) }
    }

    /// A job with these settings, but its own channel, scrambling and slot.
    fn job(&mut self, config: &Config) -> Job {
        let build = Build::from_parameters(|name| self.core.parameter(name)).unwrap();
        let rng = &mut self.rng;
        let mut config = config.clone();
        config.channel = if rng.random() && config.dmrs_type_enh { Channel::Pusch } else { Channel::Pdsch };
        config.dmrs_low_papr = rng.random();
        config.scrambling_id0 = rng.random_range(0..65536);
        config.scrambling_id1 = rng.random_range(0..65536);
        config.n_scid = rng.random_range(0..2);
        config.slot = rng.random_range(0..80);
        let occasion = Occasion::new(config).unwrap();
        let mut job = Job::new(self.core.interface());
        job.beats_mut(CONFIG).append(&ports::pack_config(&occasion));
        for _ in 0..occasion.symbols() {
            let symbol: Vec<_> = (0..occasion.subcarriers()).map(|_| from_codes(rng.random(), rng.random())).collect();
            job.beats_mut(SAMPLES).append(&build.pack_symbol(&symbol));
        }
        let answer = build.answer(job.beats(CONFIG).beat(0), job.beats(SAMPLES));
        job.beats_mut(ESTIMATES).append(&answer);
        job
    }

    fn run(&self, jobs: &[Job]) -> Trace {
        let trace = Simulation::new(&self.dut, 1).run(jobs, Traffic::default().recorded());
        assert!(trace.failure.is_none(), "{}", trace.failure.unwrap());
        trace
    }

    /// Offers 280 symbols, one every `period`, going round `configs`. A configuration word comes as late as it can:
    /// with its first sample. Gives the clocks for which the core refused input, and each job's latency.
    fn stream(&mut self, configs: &[Config], period: u64) -> (u64, Vec<u64>) {
        let (mut jobs, mut symbol) = (Vec::new(), 0);
        while symbol < 280 {
            let config = &configs[jobs.len() % configs.len()];
            let mut job = self.job(config);
            job.release(CONFIG, 0, symbol * period);
            let beats = job.beats(SAMPLES).len();
            for first_beat in (0..beats).step_by(beats / config.dmrs_symbols.len()) {
                job.release(SAMPLES, first_beat, symbol * period);
                symbol += 1;
            }
            jobs.push(job);
        }
        let trace = self.run(&jobs);
        let latencies = last_clocks(&trace, &jobs, ESTIMATES).into_iter().zip(last_clocks(&trace, &jobs, SAMPLES));
        (
            trace.stream(SAMPLES).not_ready + trace.stream(CONFIG).not_ready,
            latencies.map(|(out, into)| out - into).collect(),
        )
    }
}

/// The clock of each job's last beat on a stream.
fn last_clocks(trace: &Trace, jobs: &[Job], stream: &str) -> Vec<u64> {
    let mut end = 0;
    let last = |job: &Job| {
        end += job.beats(stream).len();
        trace.stream(stream).clocks[end - 1]
    };
    jobs.iter().map(last).collect()
}

/// Every port of eType2 in two symbols, at the top of the highest carrier.
fn heaviest(subcarrier_spacing: u32, n_prb: usize) -> Config {
    let mut config = Config::default();
    config.dmrs_type = 2;
    config.dmrs_type_enh = true;
    config.ports = (0..24).collect();
    config.subcarrier_spacing = subcarrier_spacing;
    config.dmrs_symbols = vec![12, 13];
    config.start_crb = MAX_CRB - n_prb;
    config.n_prb = n_prb;
    config
}

/// Each type in one and two symbols. `start_crb` and `n_prb` are even, so the last two have both eType1 orphans.
fn every_type(heaviest: &Config) -> Vec<Config> {
    let types = [(1, false, 0), (2, false, 0), (2, true, 0), (1, true, 0), (1, true, 1)];
    let lengths = |(dmrs_type, dmrs_type_enh, shift)| {
        let mut double = heaviest.clone();
        double.dmrs_type = dmrs_type;
        double.dmrs_type_enh = dmrs_type_enh;
        double.ports = vec![0];
        double.start_crb -= shift;
        let mut single = double.clone();
        single.dmrs_symbols = vec![2];
        [single, double]
    };
    types.into_iter().flat_map(lengths).collect()
}

#[test]
fn the_heaviest_jobs_never_stall_the_fft_and_their_latency_is_constant() {
    for ((core, spacing, n_prb, period), latency) in ROWS.into_iter().zip([43, 29, 29]) {
        let outcome = Bench::new(core).stream(&[heaviest(spacing, n_prb)], period);
        assert_eq!(outcome, (0, vec![latency; 140]), "{core} at {spacing} kHz");
    }
}

#[test]
fn two_symbols_that_come_back_to_back_take_two_clocks_more() {
    for ((core, spacing, n_prb, _), latency) in ROWS.into_iter().zip([45, 31, 31]) {
        let mut bench = Bench::new(core);
        let jobs = [bench.job(&heaviest(spacing, n_prb))];
        let trace = bench.run(&jobs);
        let [last_out, last_in] = [ESTIMATES, SAMPLES].map(|stream| last_clocks(&trace, &jobs, stream)[0]);
        assert_eq!(last_out - last_in, latency, "{core} at {spacing} kHz");
    }
}

#[test]
fn jobs_whose_type_and_length_keep_changing_never_stall_the_fft() {
    let (x1, x4) = ([45, 43, 45, 43, 45, 43, 49, 47, 53, 51], [39, 29, 39, 29, 39, 29, 39, 30, 41, 31]);
    for ((core, spacing, n_prb, period), round) in ROWS.into_iter().zip([x1, x4, x4]) {
        let outcome = Bench::new(core).stream(&every_type(&heaviest(spacing, n_prb)), period);
        assert_eq!(outcome, (0, round.into_iter().cycle().take(187).collect()), "{core} at {spacing} kHz");
    }
}

#[test]
fn jobs_of_different_types_follow_each_other_without_a_gap() {
    for (core, n_prb) in [("dmrs_x1", 4), ("dmrs_x4", 10)] {
        let mut bench = Bench::new(core);
        let without_orphans = &every_type(&heaviest(960, n_prb))[..8];
        let jobs: Vec<Job> = without_orphans.iter().cycle().take(200).map(|config| bench.job(config)).collect();
        let trace = bench.run(&jobs);
        let samples = trace.stream(SAMPLES);
        assert_eq!(samples.clocks.last(), Some(&(samples.beats - 1)), "{core}");
    }
}

#[test]
fn very_short_jobs_and_orphans_set_the_pace_and_hold_the_source_back() {
    let mut both_orphans = Config::default();
    both_orphans.dmrs_type_enh = true;
    both_orphans.start_crb = 1;
    both_orphans.n_prb = 8;
    for (core, config, clocks) in [
        ("dmrs_x1", &Config::default(), 21),
        ("dmrs_x4", &Config::default(), 20),
        ("dmrs_x1", &both_orphans, 96 + 8),
        ("dmrs_x4", &both_orphans, 24 + 2),
    ] {
        let mut bench = Bench::new(core);
        let jobs: Vec<Job> = (0..100).map(|_| bench.job(config)).collect();
        let trace = bench.run(&jobs);
        let ends = last_clocks(&trace, &jobs, ESTIMATES);
        assert_eq!(ends[99] - ends[89], 10 * clocks, "{core}");
        assert!(trace.stream(SAMPLES).not_ready > 0, "{core}");
    }
}
