//! The testbench's speed beside a bare C++ loop that applies the same port values.

use std::time::Instant;

use crate::regression::Regression;
use crate::sim::{Job, Simulation, Traffic};
use crate::{Error, Target};

const JOBS: u64 = 200;

/// Each loop is timed this often, by turns, and its fastest time counts.
const ROUNDS: usize = 9;

/// Simulated clocks per second on one thread.
pub struct Speed {
    /// Driving, monitoring and comparing, with gaps and stalls in half of the run.
    pub testbench: f64,
    /// Setting the ports and clocking, nothing else.
    pub bare: f64,
}

impl Speed {
    /// Measures both on seeded random jobs. Making the jobs, which runs the model, is outside both loops.
    pub fn of(target: &Target) -> Result<Result<Self, String>, Error> {
        let dut = target.builder()?.build()?;
        let jobs: Vec<Job> = (0..JOBS).map(|index| Regression::default().random_job(&target.core, index).0).collect();
        let runs = [Traffic::default(), Traffic::new(true, true)];
        let (mut simulation, mut log) = (Simulation::new(&dut, 1), Vec::new());
        for traffic in runs {
            let (trace, inputs) = simulation.log_inputs(&jobs, traffic);
            if let Some(failure) = trace.failure {
                return Ok(Err(failure.to_string()));
            }
            log.extend(inputs);
        }
        let rate = |work: &dyn Fn(&mut Simulation)| {
            let mut fresh = Simulation::new(&dut, 1);
            let start = Instant::now();
            work(&mut fresh);
            simulation.clocks() as f64 / start.elapsed().as_secs_f64()
        };
        let mut best = Self { testbench: 0.0, bare: 0.0 };
        for _ in 0..ROUNDS {
            best.testbench =
                best.testbench.max(rate(&|fresh| runs.iter().for_each(|&traffic| drop(fresh.run(&jobs, traffic)))));
            best.bare = best.bare.max(rate(&|fresh| fresh.replay_bare(&log)));
        }
        Ok(Ok(best))
    }
}
