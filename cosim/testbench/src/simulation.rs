//! The clock loop.

use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use nr_models::word::{Direction, Interface, Stream};
use rand::seq::IndexedMutRandom;
use rand::{Rng as _, SeedableRng};

use crate::failure::{Failure, Fault};
use crate::job::{Cursor, Job};
use crate::library::{Instance, Port};
use crate::pace::{AT_REST, LONGEST_PAUSE};
use crate::pins::Pins;
use crate::sink::Sink;
use crate::source::Source;
use crate::verilog::Verilog;
use crate::{Dut, Rng, Trace, Traffic};

/// Clocks without a beat on any stream that count as a hang.
const HANG: u64 = 5 * LONGEST_PAUSE as u64;

/// How often a run looks whether it is to stop.
const CLOCKS_BETWEEN_LOOKS: u64 = 1 << 13;

/// One powered-up copy of a core. All its randomness comes from one seed.
pub struct Simulation {
    instance: Rc<Instance>,
    interface: Interface,
    verilog: Arc<Verilog>,
    pins: Vec<Pins>,
    aresetn: Port,
    inputs: Vec<Port>,
    /// If present, the bytes of all `inputs` on every clock.
    input_log: Option<Vec<u8>>,
    rng: Rng,
    clocks: u64,
    /// The first output whose `tvalid` was high in a reset since the last run, and the clock.
    valid_in_reset: Option<(&'static str, u64)>,
    /// The clocks of reset after which the outputs must be quiet.
    reset_clocks: u64,
}

impl Simulation {
    /// Powers `dut` up in a random state and resets it for one clock.
    pub fn new(dut: &Dut, seed: u64) -> Self {
        Self::with_waves(dut, seed, None)
    }

    /// The same, writing every signal to the FST file `waves` if one is given.
    ///
    /// # Panics
    /// If one is given and `dut` was built without waves.
    pub fn with_waves(dut: &Dut, seed: u64, waves: Option<&Path>) -> Self {
        assert!(waves.is_none() || dut.has_waves, "the core was built without waves");
        let mut rng = Rng::seed_from_u64(seed);
        let instance = Instance::new(dut.library, rng.random(), waves);
        dut.tied.iter().for_each(|&(name, value)| instance.port(name).write(&[value]));
        let mut simulation = Self {
            pins: dut.interface.streams().iter().map(|stream| Pins::new(&instance, stream)).collect(),
            interface: dut.interface.clone(),
            verilog: Arc::clone(&dut.verilog),
            aresetn: instance.port("aresetn"),
            inputs: dut.ports.iter().filter(|port| port.is_input).map(|port| instance.port(&port.name)).collect(),
            input_log: None,
            instance,
            rng,
            clocks: 0,
            valid_in_reset: None,
            reset_clocks: dut.reset_clocks,
        };
        simulation.reset(dut.reset_clocks);
        simulation
    }

    /// Holds `aresetn` low for some clocks, with `tvalid` low on the inputs as AXI4-Stream demands. It demands the
    /// same of the outputs: if one is high after a clock edge, the next run fails.
    pub fn reset(&mut self, clocks: u64) {
        let streams = self.interface.streams().iter().zip(&self.pins);
        let (inputs, outputs): (Vec<_>, Vec<_>) =
            streams.partition(|(stream, _)| stream.direction() == Direction::Input);
        inputs.iter().for_each(|(_, pins)| pins.valid.set(false));
        self.aresetn.set(false);
        for clock in 1..=clocks {
            self.instance.clock(false);
            // If the design has stopped, the next run reports that.
            let is_running = self.instance.clock(true);
            self.clocks += 1;
            let must_be_quiet = is_running && clock >= self.reset_clocks;
            if let Some((stream, _)) = outputs.iter().find(|(_, pins)| must_be_quiet && pins.valid.get()) {
                self.valid_in_reset.get_or_insert((stream.name(), self.clocks));
            }
        }
        self.aresetn.set(true);
    }

    /// Ends the simulation with the design's `final` blocks, and gives the failure of any check in them.
    pub fn finish(self) -> Option<Failure> {
        let output = self.interface.streams().iter().find(|stream| stream.direction() == Direction::Output)?;
        let (stream, clock) = (output.name(), self.clocks);
        let failure = |fault| Failure { job: 0, job_name: "after the last job".into(), stream, beat: 0, clock, fault };
        (!self.instance.finish()).then(|| failure(self.stop()))
    }

    fn stop(&self) -> Fault {
        Fault::Stopped(self.verilog.in_users_terms(&self.instance.error()))
    }

    /// Clocks since power-up.
    pub fn clocks(&self) -> u64 {
        self.clocks
    }

    /// Writes the line counts since power-up, in Verilator's format.
    #[doc(hidden)]
    pub fn write_coverage(&self, path: &Path) {
        self.instance.write_coverage(path);
    }

    /// The values of all inputs on each clock of a run.
    #[doc(hidden)]
    pub fn log_inputs(&mut self, jobs: &[Job], traffic: Traffic) -> (Trace, Vec<u8>) {
        self.input_log = Some(Vec::new());
        (self.run(jobs, traffic), self.input_log.take().unwrap_or_default())
    }

    /// Applies such a log in a bare C++ loop that checks nothing.
    #[doc(hidden)]
    pub fn replay_bare(&mut self, log: &[u8]) {
        self.instance.replay(&self.inputs, log);
    }

    /// Sends `jobs` back to back, and checks all that comes out.
    ///
    /// # Panics
    /// If a job was made for other streams than the core's, or has a bit set beyond the width of a port.
    pub fn run(&mut self, jobs: &[Job], traffic: Traffic) -> Trace {
        if let Some(misfit) = jobs.iter().find_map(|job| job.misfit(&self.interface)) {
            panic!("{misfit}");
        }
        let (mut sources, mut sinks) = (Vec::new(), Vec::new());
        for (index, (stream, pins)) in self.interface.streams().iter().zip(&self.pins).enumerate() {
            let cursor = Cursor::new(jobs, index);
            match stream.direction() {
                Direction::Input => sources.push(Source::new(stream, pins, cursor, traffic.gaps, &mut self.rng)),
                Direction::Output => sinks.push(Sink::new(stream, pins, cursor, traffic, &mut self.rng)),
            }
        }
        if let Some(clocks) = traffic.jam {
            let sink = sinks.choose_mut(&mut self.rng).expect("a core has an output");
            let beats: usize = jobs.iter().map(|job| job.beats(sink.stream.name()).len()).sum();
            sink.slow_down(clocks / beats.max(1) as u64, &mut self.rng);
        }
        let start = self.clocks;
        let locate = |cursor: &Cursor, stream: &Stream, clock: u64, fault: Fault| {
            let (job, job_name, beat) = (cursor.job, cursor.job_name().into(), cursor.beat);
            Failure { job, job_name, stream: stream.name(), beat, clock: start + clock, fault }
        };
        let stopped = |sinks: &[Sink], clock: u64, simulation: &Self| {
            let sink = sinks.first().expect("a core has an output");
            locate(&sink.cursor, sink.stream, clock, simulation.stop())
        };
        let total = jobs.iter().map(|job| job.size() as u64).sum();
        let (goal, linger) = traffic.cut.map_or((total, traffic.quiet), |(beats, clocks)| (beats.min(total), clocks));
        let (mut clock, mut moved, mut first_in, mut last_out) = (0, 0, None, 0);
        // The run is looked at again on this clock: it has either hung or ended, unless a beat moves first.
        let mut deadline = if goal == 0 { linger } else { HANG };
        let mut at_rest = AT_REST;
        // A failure that does not end the run.
        let mut noted = self.valid_in_reset.take().and_then(|(name, clock)| {
            let sink = sinks.iter().find(|sink| sink.stream.name() == name)?;
            Some(Failure { clock, ..locate(&sink.cursor, sink.stream, 0, Fault::ValidInReset) })
        });
        let mut fault = None;
        let breakdown = 'run: loop {
            if clock >= deadline {
                if moved >= goal {
                    break None;
                }
                if !sources.iter().any(|source| source.is_held(deadline - HANG)) {
                    let due = sinks.iter().find(|sink| sink.cursor.current.is_some());
                    let due = due.map(|sink| locate(&sink.cursor, sink.stream, clock, Fault::MissingBeat));
                    let refused = sources.iter().find(|source| source.cursor.current.is_some());
                    break due
                        .or(refused.map(|source| locate(&source.cursor, source.stream, clock, Fault::InputRefused)));
                }
                deadline = clock + HANG;
            }
            if clock % CLOCKS_BETWEEN_LOOKS == 0 && nr_error::interrupt::check().is_err() {
                break Some(locate(&sinks[0].cursor, sinks[0].stream, clock, Fault::Stopped("interrupted".into())));
            }
            if clock == at_rest {
                sources.iter_mut().for_each(Source::wake);
                sinks.iter_mut().for_each(Sink::wake);
                at_rest += AT_REST;
            }
            sources.iter_mut().for_each(|source| source.drive(clock));
            sinks.iter_mut().for_each(Sink::drive);
            if let Some(log) = &mut self.input_log {
                self.inputs.iter().for_each(|port| port.append_to(log));
            }
            // The outputs of a design that stopped in mid-evaluation mean nothing.
            if !self.instance.clock(false) {
                break Some(stopped(&sinks, clock, self));
            }
            let before = moved;
            for source in &mut sources {
                if source.sample(clock, traffic.record) {
                    first_in.get_or_insert(clock);
                    moved += 1;
                }
            }
            for sink in &mut sinks {
                let moves = sink.sample(&mut fault);
                if let Some(fault) = fault.take() {
                    let go_on = traffic.record && matches!(fault, Fault::Mismatch { .. });
                    let failure = locate(&sink.cursor, sink.stream, clock, fault);
                    if !go_on {
                        break 'run Some(failure);
                    }
                    noted.get_or_insert(failure);
                }
                if moves {
                    sink.take(clock, traffic.record);
                    moved += 1;
                    last_out = clock + 1;
                }
            }
            if !self.instance.clock(true) {
                break Some(stopped(&sinks, clock, self));
            }
            clock += 1;
            if moved != before && before < goal {
                deadline = clock + if moved < goal { HANG } else { linger };
                at_rest = clock + AT_REST;
            }
        };
        self.clocks += clock;
        let failure = noted.or(breakdown.clone());
        let compared = sinks.iter().map(|sink| sink.trace.beats).sum();
        let streams = sources.into_iter().map(|source| source.trace).chain(sinks.into_iter().map(|sink| sink.trace));
        Trace {
            failure,
            breakdown,
            cycles: last_out.saturating_sub(first_in.unwrap_or(0)),
            compared,
            streams: streams.collect(),
        }
    }
}
