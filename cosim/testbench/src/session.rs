//! One power-up of a core, and the runs that a list of jobs gets in it.

use std::ops::Range;
use std::path::Path;
use std::time::Instant;

use rand::Rng as _;

use crate::trace::mix;
use crate::{Dut, Failure, Job, Rng, Simulation, Trace, Traffic, WAITING_SINKS};

/// What a session cost and found.
pub struct Session {
    /// The first run, at full rate.
    pub full_rate: Trace,
    /// The first failure, and the conditions of its run.
    pub failure: Option<(Failure, &'static str)>,
    pub compared: u64,
    pub clocks: u64,
    /// A hash of the clock of every beat in every run.
    pub handshakes: u64,
    pub seconds: f64,
}

/// Which runs a session has.
#[derive(Clone, Copy)]
pub enum Depth {
    /// Each uneven traffic in a run of its own; the full-rate run is recorded.
    Thorough,
    /// One of them, by turns.
    Turn(u64),
}

pub(crate) const AT_FULL_RATE: &str = "at full rate";

/// Clocks to watch for extra beats after all runs but the first.
const BRIEF_QUIET: u64 = 200;

/// A traffic, given the cycles that the jobs take at full rate, and its name in a failure.
pub(crate) type Uneven = (fn(u64) -> Traffic, &'static str);

pub(crate) const UNEVEN: [Uneven; 4] = [
    (|_| Traffic::new(true, true), "with gaps and stalls, after a reset in mid-job"),
    (|_| Traffic::new(false, true), "with stalls, after a reset in mid-job"),
    (|_| Traffic::new(true, false), "with gaps, after a reset in mid-job"),
    (|cycles| Traffic { jam: Some(cycles), ..Traffic::default() }, "with one slow sink, after a reset in mid-job"),
];

/// A second run of a job repeats its arithmetic, and adds only other handshakes. So just this many jobs of a batch run
/// at full rate before all run with pauses, unless they took fewer than [`CHEAP_CYCLES`].
const FULL_RATE_JOBS: usize = 2;
const CHEAP_CYCLES: u64 = 3000;

impl Session {
    /// Runs `jobs`, or the first of them, at full rate. Then, for each uneven traffic, starts them, resets in mid-job
    /// and runs them whole. Last, one job meets sinks that wait for `tvalid`.
    pub fn run(simulation: &mut Simulation, jobs: &[Job], depth: Depth, rng: &mut Rng) -> Self {
        let start = Instant::now();
        let (record, uneven) = match depth {
            Depth::Thorough => (true, &UNEVEN[..]),
            Depth::Turn(turn) => (false, std::slice::from_ref(&UNEVEN[turn as usize % UNEVEN.len()])),
        };
        let first_jobs = jobs.len().min(FULL_RATE_JOBS);
        let full_rate = simulation.run(&jobs[..first_jobs], Traffic { record, ..Traffic::default() });
        let cycles_of_all = full_rate.cycles * jobs.len() as u64 / first_jobs as u64;
        let mut session = Self {
            failure: full_rate.failure.clone().map(|failure| (failure, AT_FULL_RATE)),
            compared: full_rate.compared,
            handshakes: full_rate.handshakes(),
            full_rate,
            clocks: 0,
            seconds: 0.0,
        };
        if first_jobs < jobs.len() && session.full_rate.cycles < CHEAP_CYCLES {
            session.go_on(simulation, jobs, first_jobs..jobs.len(), Traffic::default(), AT_FULL_RATE);
        }
        for &(traffic, conditions) in uneven {
            let traffic = traffic(cycles_of_all);
            let first = rng.random_range(0..jobs.len());
            let beats: usize = jobs[first..].iter().take(2).map(Job::size).sum();
            // Some clocks more let the reset fall where no beat moves, as in a solver.
            let cut = traffic
                .cut_after(rng.random_range(0..=beats as u64), rng.random_range(0..400) >> rng.random_range(0..8));
            session.go_on(simulation, jobs, first..jobs.len(), cut, "with pauses, before a reset");
            if session.failure.is_none() {
                simulation.reset(if rng.random_ratio(3, 4) { 1 } else { rng.random_range(2..20) });
            }
            session.go_on(simulation, jobs, 0..jobs.len(), traffic, conditions);
        }
        let shortest = (0..jobs.len()).min_by_key(|&job| (jobs[job].unused_streams(), jobs[job].size())).unwrap_or(0);
        session.go_on(simulation, jobs, shortest..shortest + 1, Traffic::default().with_waiting_sinks(), WAITING_SINKS);
        session.clocks = simulation.clocks();
        session.seconds = start.elapsed().as_secs_f64();
        session
    }

    /// Runs a `part` of `jobs`, unless an earlier run failed.
    fn go_on(
        &mut self,
        simulation: &mut Simulation,
        jobs: &[Job],
        part: Range<usize>,
        traffic: Traffic,
        conditions: &'static str,
    ) {
        if self.failure.is_some() {
            return;
        }
        let skipped = part.start;
        let trace = simulation.run(&jobs[part], traffic.with_quiet(BRIEF_QUIET));
        self.compared += trace.compared;
        self.handshakes = mix(self.handshakes, trace.handshakes());
        self.failure = trace.failure.map(|failure| (Failure { job: failure.job + skipped, ..failure }, conditions));
    }

    /// The same on a fresh copy of `dut`.
    pub fn on(dut: &Dut, waves: Option<&Path>, jobs: &[Job], depth: Depth, mut rng: Rng) -> Self {
        let mut simulation = Simulation::with_waves(dut, rng.random(), waves);
        let mut session = Self::run(&mut simulation, jobs, depth, &mut rng);
        session.failure = session.failure.or_else(|| simulation.finish().map(|failure| (failure, "in a final block")));
        session
    }

    /// The failure as a sentence.
    pub fn complaint(&self) -> Option<String> {
        self.failure.as_ref().map(|(failure, conditions)| format!("{failure} ({conditions})"))
    }
}

/// Jobs, and what decides the runs that they get.
pub struct Batch {
    pub jobs: Vec<Job>,
    pub runs: (Depth, Rng),
}

impl Batch {
    /// Runs it on a fresh copy of `dut`.
    pub fn on(&self, dut: &Dut) -> Session {
        Session::on(dut, None, &self.jobs, self.runs.0, self.runs.1.clone())
    }
}
