//! The timing diagram on each core's page, drawn from a simulation. The test fails when one is out of date.

use std::path::Path;

use nr_models::word::Direction;
use nr_rtl::Core;
use nr_testbench::{Dut, Job, Simulation, Trace, Traffic};

use crate::blocks;

/// The case in `tests/cases/` that each block's diagram shows.
const CASES: [&str; 4] = ["dmrs/pdsch_t1_double", "deici/phase_5_taps", "harq/t2_missed_dci", "rx/ptrs_3_taps"];

/// In pixels: the left edge and the width of the waves, and the height of a stream's lane.
const LEFT: f64 = 150.0;
const WIDTH: f64 = 700.0;
const LANE: usize = 46;

/// A wave for each stream that is high while beats move, with a dot on each `tlast`.
fn draw(title: &str, core: &Core, job: &Job, trace: &Trace) -> String {
    let streams = core.interface().streams();
    let x = |clock: u64| LEFT + WIDTH * clock as f64 / (trace.cycles + 1) as f64;
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='880' height='{}' font-family='sans-serif' font-size='12'>\n\
         <rect width='100%' height='100%' fill='white'/>\n<text x='10' y='20' font-weight='bold'>{title}</text>\n",
        40 + LANE * streams.len()
    );
    for (lane, stream) in streams.iter().enumerate() {
        let (clocks, low) = (&trace.stream(stream.name()).clocks, 54 + LANE * lane);
        let colour = if stream.direction() == Direction::Input { "#1f62a8" } else { "#b4500f" };
        let bursts = clocks.chunk_by(|a, b| a + 1 == *b);
        let wave: String =
            bursts.map(|burst| format!("H{:.1}v-16H{:.1}v16", x(burst[0]), x(burst[burst.len() - 1] + 1))).collect();
        svg += &format!("<text x='10' y='{}'>{}</text>\n", low - 3, stream.name());
        svg += &format!("<path d='M{LEFT} {low}{wave}H{}' fill='none' stroke='{colour}'/>\n", LEFT + WIDTH);
        for (_, &clock) in clocks.iter().enumerate().filter(|(beat, _)| job.beats(stream.name()).is_last(*beat)) {
            svg += &format!("<circle cx='{:.1}' cy='{}' r='2.5'/>\n", (x(clock) + x(clock + 1)) / 2.0, low - 16);
        }
        let span = match clocks[..] {
            [first, .., last] => format!("{} beats, in clocks {first} to {last}", clocks.len()),
            _ => format!("clock {}", clocks[0]),
        };
        let start = x(clocks[0]);
        let (at, anchor) = if start < LEFT + 0.7 * WIDTH { (start, "start") } else { (LEFT + WIDTH, "end") };
        svg += &format!("<text x='{at:.1}' y='{}' text-anchor='{anchor}' fill='#555'>{span}</text>\n", low + 14);
    }
    svg + "</svg>\n"
}

#[test]
fn the_timing_diagrams_show_what_the_cores_do() {
    let project = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for case in CASES {
        let file = blocks::read(&project.join(format!("tests/cases/{case}.json"))).unwrap();
        let (core, job) = blocks::job(&file, None).unwrap();
        let dut = Dut::of_core(&core).build().unwrap();
        let trace = Simulation::new(&dut, 1).run(std::slice::from_ref(&job), Traffic::default().recorded());
        assert!(trace.failure.is_none(), "{case}");
        let svg = draw(&format!("{} on tests/cases/{case}.json", core.name()), &core, &job, &trace);
        let path = project.join(format!("docs/pictures/{}-timing.svg", core.block()));
        if std::env::var_os("NRCOSIM_REDRAW").is_some() {
            std::fs::write(&path, &svg).unwrap();
        }
        let is_current = std::fs::read_to_string(&path).is_ok_and(|drawn| drawn == svg);
        assert!(is_current, "{} is out of date; run this test with NRCOSIM_REDRAW=1", path.display());
    }
}
