//! The de-ICI cores' rate and latency, in exact clocks. `docs/deici.md` quotes these figures.

use nr_cosim::sim::{Dut, Job, Simulation, Trace, Traffic};
use nr_models::deici::ports::Build;
use nr_models::deici::{Config, Estimator, Model, Status};
use nr_models::sample::{WideSample, from_codes};
use nr_rtl::Core;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const SYMBOLS: usize = 280;
const INPUTS: [&str; 3] = ["s_axis_config", "s_axis", "s_axis_ref"];
const ESTIMATORS: [Estimator; 2] = [Estimator::Ls, Estimator::Phase];

/// The solver's allowance in clocks for 1, 3, .. taps, by estimator. The latency may be a period and 100 clocks more.
const SOLVER_BUDGET: [[u64; 2]; 6] = [[80, 240], [230, 400], [400, 590], [610, 830], [870, 1120], [1190, 1470]];

/// A core in one mode.
struct Row {
    core: &'static str,
    build: Build,
    n_prb: usize,
    /// Clocks in the shortest symbol at 491.52 MHz.
    period: u64,
    /// Clocks from a symbol's first beat in to its first beat out, laid out as [`SOLVER_BUDGET`].
    latency: &'static [[u64; 2]],
}

const AT_120_KHZ: Row = Row {
    core: "deici_x1",
    build: Build::X1,
    n_prb: 264,
    period: 4384,
    latency: &[[3325, 3385], [3407, 3466], [3495, 3571], [3604, 3702], [3748, 3866], [3936, 4078]],
};
const AT_480_KHZ: Row = Row {
    core: "deici_x4",
    build: Build::X4,
    n_prb: 248,
    period: 1096,
    latency: &[[858, 921], [943, 1002], [1031, 1107]],
};
const AT_960_KHZ: Row =
    Row { core: "deici_x4", build: Build::X4, n_prb: 148, period: 548, latency: &[[558, 621], [643, 702], [731, 807]] };

struct Bench {
    row: Row,
    core: Core,
    dut: Dut,
    rng: Xoshiro256PlusPlus,
}

impl Bench {
    fn new(row: Row) -> Self {
        let core = Core::named(row.core).unwrap();
        Self { row, dut: Dut::of_core(&core).build().unwrap(), core, rng: SeedableRng::seed_from_u64(1) }
    }

    /// Two antennas on the whole band, with a pilot every `spacing` subcarriers from `offset`.
    fn config(&self, taps: usize, estimator: Estimator, offset: usize, spacing: usize) -> Config {
        let pilots: Vec<usize> = (offset..12 * self.row.n_prb).step_by(spacing).collect();
        Config::new(taps, estimator, 2, self.row.n_prb, &pilots).unwrap()
    }

    /// One symbol of random data that the model solves in full.
    fn job(&mut self, config: &Config) -> Job {
        let mut part = || self.rng.random::<i16>() >> 1;
        let input: Vec<_> = (0..config.samples()).map(|_| from_codes(part(), part())).collect();
        let grids = input.chunks(config.subcarriers());
        let pilots = grids.flat_map(|grid| config.pilot_subcarriers().iter().map(|&k| grid[k]));
        let reference: Vec<_> = pilots.map(|r| from_codes(r.im.to_bits() + (part() >> 3), -r.re.to_bits())).collect();
        let mut output = vec![WideSample::default(); input.len()];
        let report = Model::new(config.clone()).process(&input, &reference, &mut output);
        assert_eq!(report.estimate.status(), Status::Ok);
        let inputs = self.row.build.pack_inputs(config, &input, &reference);
        let outputs = self.row.build.pack_outputs(config, &output, &[report]);
        let beats = [inputs.config, inputs.samples, inputs.references, outputs.samples, outputs.taps, outputs.status];
        let mut job = Job::new(self.core.interface());
        for (stream, beats) in self.core.interface().streams().iter().zip(beats) {
            *job.beats_mut(stream.name()) = beats;
        }
        job
    }

    /// Offers a symbol every `period`, with its settings and references no earlier than its first sample.
    fn stream(&mut self, configs: impl IntoIterator<Item = Config>, period: u64) -> Trace {
        let mut jobs: Vec<Job> = configs.into_iter().map(|config| self.job(&config)).collect();
        for (symbol, job) in (0..).zip(&mut jobs) {
            INPUTS.iter().for_each(|stream| job.release(stream, 0, symbol * period));
        }
        let trace = Simulation::new(&self.dut, 1).run(&jobs, Traffic::default().recorded());
        assert!(trace.failure.is_none(), "{}", trace.failure.unwrap());
        trace
    }

    /// The clock of each symbol's first beat on a stream of samples.
    fn starts(&self, trace: &Trace, stream: &str) -> Vec<u64> {
        trace.stream(stream).clocks.iter().step_by(self.row.build.beats(self.row.n_prb)).copied().collect()
    }

    fn latencies(&self, trace: &Trace) -> Vec<u64> {
        self.starts(trace, "m_axis").iter().zip(self.starts(trace, "s_axis")).map(|(out, into)| out - into).collect()
    }
}

fn refusals(trace: &Trace) -> u64 {
    INPUTS.iter().map(|stream| trace.stream(stream).not_ready).sum()
}

/// The most taps, both estimators in runs and in turns, and a pilot every 2 PRB at each offset.
fn keeps_up_at_the_worst_settings(row: Row) {
    let mut bench = Bench::new(row);
    let Row { build, period, latency, .. } = bench.row;
    let estimator = |symbol: usize| if symbol % 96 < 48 { symbol % 2 } else { symbol / 24 % 2 };
    let configs = (0..SYMBOLS).map(|s| bench.config(build.max_taps(), ESTIMATORS[estimator(s)], s / 2 % 24, 24));
    let trace = bench.stream(configs.collect::<Vec<_>>(), period);
    assert_eq!(refusals(&trace), 0);
    let latencies = bench.latencies(&trace);
    for (symbol, &clocks) in latencies.iter().enumerate() {
        assert!(clocks <= period + SOLVER_BUDGET[build.max_taps() / 2][estimator(symbol)] + 100, "symbol {symbol}");
    }
    // The settings repeat after 96 symbols. The first of all finds the core empty.
    assert_eq!(latencies[97..], latencies[1..SYMBOLS - 96], "the latency grows");
    assert_eq!(latencies.iter().max(), Some(&latency[build.max_taps() / 2][1]));
    let beats = build.beats(bench.row.n_prb);
    let gapless = |clocks: &[u64]| clocks[beats - 1] - clocks[0] == beats as u64 - 1;
    assert!(trace.stream("m_axis").clocks.chunks(beats).all(gapless), "a symbol leaves with gaps");
}

#[test]
fn deici_x1_keeps_up_with_120_khz() {
    keeps_up_at_the_worst_settings(AT_120_KHZ);
}

#[test]
fn deici_x4_keeps_up_with_480_khz() {
    keeps_up_at_the_worst_settings(AT_480_KHZ);
}

#[test]
fn deici_x4_keeps_up_with_960_khz() {
    keeps_up_at_the_worst_settings(AT_960_KHZ);
}

#[test]
fn every_setting_has_its_exact_latency_within_the_bound() {
    for row in [AT_120_KHZ, AT_480_KHZ, AT_960_KHZ] {
        let mut bench = Bench::new(row);
        let Row { build, period, latency, .. } = bench.row;
        // The latest pilot of all is the last subcarrier.
        let mut measure = |taps, estimator| {
            let trace = bench.stream(vec![bench.config(taps, estimator, 23, 24); 3], period);
            assert_eq!(refusals(&trace), 0);
            bench.latencies(&trace).into_iter().max().unwrap()
        };
        let measured: Vec<_> =
            (1..=build.max_taps()).step_by(2).map(|taps| ESTIMATORS.map(|e| measure(taps, e))).collect();
        for (clocks, budget) in measured.as_flattened().iter().zip(SOLVER_BUDGET.as_flattened()) {
            assert!(*clocks <= period + budget + 100);
        }
        assert_eq!(measured, latency);
    }
}

#[test]
fn settings_may_change_at_random_from_symbol_to_symbol() {
    for (row, symbols) in [(AT_120_KHZ, 40), (AT_480_KHZ, 70), (AT_960_KHZ, SYMBOLS)] {
        let (mut bench, mut rng) = (Bench::new(row), Xoshiro256PlusPlus::seed_from_u64(2));
        let Row { build, period, latency, .. } = bench.row;
        let mut any = |count: usize| rng.random_range(0..count);
        let configs =
            (0..symbols).map(|_| bench.config(2 * any(latency.len()) + 1, ESTIMATORS[any(2)], any(24), 24 << any(2)));
        let trace = bench.stream(configs.collect::<Vec<_>>(), period);
        assert_eq!(refusals(&trace), 0);
        assert!(bench.latencies(&trace).iter().all(|&clocks| clocks <= latency[build.max_taps() / 2][1]));
    }
}

#[test]
fn too_short_a_period_or_too_many_pilots_hold_the_source_back() {
    for (row, spacing, period, sustained) in
        [(AT_120_KHZ, 24, 0, 3222), (AT_960_KHZ, 24, 0, 472), (AT_120_KHZ, 12, 4384, 6378), (AT_960_KHZ, 12, 548, 913)]
    {
        let mut bench = Bench::new(row);
        let config = bench.config(bench.row.build.max_taps(), Estimator::Phase, spacing - 1, spacing);
        let trace = bench.stream(vec![config; 12], period);
        assert!(trace.stream("s_axis").stalled > 0);
        let starts = bench.starts(&trace, "m_axis");
        assert_eq!(starts[11] - starts[7], 4 * sustained);
    }
}
