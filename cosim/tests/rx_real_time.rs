//! The receivers' rate and latency, in exact clocks. `docs/rx.md` quotes these figures.

mod rx_jobs;

use nr_cosim::sim::{Dut, Job, Simulation, Trace, Traffic};
use nr_models::rx::ports::{CONFIG, LLRS, SAMPLES};
use nr_models::sample::from_codes;
use nr_rtl::Core;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::{Value, json};

/// A core in one mode.
struct Row {
    core: &'static str,
    n_prb: usize,
    /// Clocks in the shortest symbol at 491.52 MHz.
    period: u64,
    /// Clocks from a slot's last beat in to its last LLR out, for each of [`kinds`] slot after slot.
    latency: [u64; 5],
}

/// Whole slots that each load another part the most.
fn kinds() -> [Value; 5] {
    let ptrs = json!({"l_ptrs": 1, "k_ptrs": 2});
    [
        json!({"dmrs_symbols": [2], "ptrs": ptrs}),
        json!({"dmrs_symbols": [2, 5, 8, 11], "ptrs": ptrs, "cdm_groups_without_data": 1}),
        json!({"dmrs_symbols": [2, 5, 8, 11], "ports": [0, 2]}),
        json!({"dmrs_symbols": [2, 11], "dmrs_type": 2, "cdm_groups_without_data": 1}),
        json!({"dmrs_symbols": [2, 3, 10, 11], "double_symbol": true, "dmrs_type_enh": true, "ports": [0, 12]}),
    ]
}

impl Row {
    /// Offers a symbol every `period`, and a slot's word with its first sample. Gives each slot's latency too.
    fn stream(&self, kinds: &[Value], period: u64) -> (Trace, Vec<u64>) {
        let (core, mut rng) = (Core::named(self.core).unwrap(), Xoshiro256PlusPlus::seed_from_u64(1));
        let (beats, mut jobs) = (12 * self.n_prb / core.parameter("lanes"), Vec::new());
        let taps = core.parameter("max_taps");
        let heavy = json!({"n_prb": self.n_prb, "ports": [0, 1], "modulation_order": 8, "taps": taps});
        for (index, kind) in (0..).zip(kinds) {
            let slot = rx_jobs::slot(&[&heavy, kind]);
            let mut part = || rng.random::<i16>() >> 2;
            let grid: Vec<_> = (0..slot.samples()).map(|_| from_codes(part(), part())).collect();
            let mut job = rx_jobs::job(&core, &slot, &grid);
            job.release(CONFIG, 0, 14 * index * period);
            (0..14).for_each(|symbol| job.release(SAMPLES, symbol as usize * beats, (14 * index + symbol) * period));
            jobs.push(job);
        }
        let dut = Dut::of_core(&core).build().unwrap();
        let trace = Simulation::new(&dut, 1).run(&jobs, Traffic::default().recorded());
        assert!(trace.failure.is_none(), "{}", trace.failure.unwrap());
        let ends = |stream| {
            let (clocks, mut beats) = (&trace.stream(stream).clocks, 0);
            let end = |job: &Job| {
                beats += job.beats(stream).len();
                clocks[beats - 1]
            };
            jobs.iter().map(end).collect::<Vec<_>>()
        };
        let latencies = ends(LLRS).iter().zip(ends(SAMPLES)).map(|(out, into)| out - into).collect();
        (trace, latencies)
    }

    /// Three slots of each kind, and then each kind after each other one.
    fn keeps_up(&self) {
        let order = [[0; 3], [1; 3], [2; 3], [3; 3], [4; 3]].concat().into_iter();
        let order = order.chain([0, 2, 4, 1, 3, 0, 3, 1, 4, 2, 0, 4, 3, 2, 1, 0, 0, 0, 0, 0]);
        let (trace, latencies) = self.stream(&order.map(|kind| kinds()[kind].clone()).collect::<Vec<_>>(), self.period);
        assert_eq!(trace.stream(SAMPLES).not_ready, 0, "{latencies:?}");
        assert_eq!([2, 5, 8, 11, 14].map(|slot| latencies[slot]), self.latency, "{latencies:?}");
        assert_eq!(latencies.last(), Some(&self.latency[0]), "the latency grows");
    }
}

const AT_960_KHZ: Row = Row { core: "rx_x4", n_prb: 148, period: 548, latency: [2788, 2788, 3643, 6931, 6931] };

#[test]
fn rx_x1_keeps_up_with_120_khz() {
    Row { core: "rx_x1", n_prb: 264, period: 4384, latency: [7495, 8335, 17173, 42917, 42917] }.keeps_up();
}

#[test]
fn rx_x4_keeps_up_with_480_khz() {
    Row { n_prb: 248, period: 1096, latency: [2160, 2222, 4283, 10635, 10635], ..AT_960_KHZ }.keeps_up();
}

#[test]
fn rx_x4_keeps_up_with_960_khz() {
    AT_960_KHZ.keeps_up();
}

#[test]
fn too_short_a_period_holds_the_source_back() {
    let (trace, _) = AT_960_KHZ.stream(&vec![kinds()[3].clone(); 12], 450);
    assert!(trace.stream(SAMPLES).not_ready > 0);
}

#[test]
fn a_flood_of_tiny_slots_fills_the_queues_and_loses_nothing() {
    for core in ["rx_x1", "rx_x4"].map(|name| Core::named(name).unwrap()) {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(2);
        let job = |n_symbols: usize| {
            let keys = json!({"n_prb": 1, "start_symbol": 2, "n_symbols": n_symbols, "dmrs_symbols": [2]});
            let slot = rx_jobs::slot(&[&keys]);
            let grid: Vec<_> = (0..slot.samples()).map(|_| from_codes(rng.random(), rng.random())).collect();
            rx_jobs::job(&core, &slot, &grid)
        };
        let jobs: Vec<Job> = [[1; 60], [2; 60]].concat().into_iter().map(job).collect();
        let dut = Dut::of_core(&core).build().unwrap();
        for traffic in [Traffic::default(), Traffic::new(false, true)] {
            let trace = Simulation::new(&dut, 1).run(&jobs, traffic);
            assert!(trace.failure.is_none(), "{}", trace.failure.unwrap());
            // A slot enters in a tenth of the clocks that it needs, so the word is held back for most of the run.
            assert!(trace.stream(CONFIG).stalled > trace.cycles / 2, "{}", core.name());
        }
    }
}
