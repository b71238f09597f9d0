//! What the regression's short random jobs cannot show.

mod clocks;
mod endless;
mod files;
mod gnb;
mod limits;
mod live;

use nr_models::ConfigError;
use nr_models::harq::ports::Build;
use nr_models::harq::{Cell, Config, Dci, Event, Report, Tb};
use nr_models::tdra::TdraEntry;
use nr_rtl::Core;
use nr_testbench::{Dut, Job, Simulation, Trace, Traffic};

use super::answers::{Answers, pack};
use super::beats::{Dialogue, OUTPUT};
use super::malformed::report;

fn core() -> Core {
    Core::named("harq").unwrap()
}

/// The named core, generated and built once for all tests.
fn dut() -> &'static Dut {
    static DUT: std::sync::OnceLock<Dut> = std::sync::OnceLock::new();
    DUT.get_or_init(|| Dut::of_core(&core()).build().unwrap())
}

fn passed(trace: Trace) -> Trace {
    assert!(trace.failure.is_none(), "{}", trace.failure.unwrap());
    trace
}

/// Runs `job` at full rate on a core that has just been reset.
fn run(job: Job) -> Trace {
    passed(Simulation::new(dut(), 1).run(&[job], Traffic::default().recorded()))
}

/// The reports that `job` draws from the core, or the first flag.
fn reports(job: Job) -> Result<Vec<String>, String> {
    Answers::of_core(&run(job).stream(OUTPUT).received).map(|answers| answers.reports)
}

/// The model's answer to each report and query.
fn modelled(config: &Config, events: &[Event]) -> Result<Vec<Report>, ConfigError> {
    let mut reports = Vec::new();
    pack(config, events, |_, report| reports.push(report)).map(|_| reports)
}

fn dialogue(config: &Config, events: &[Event]) -> Dialogue {
    Dialogue::new(config, events, &Build::NAMED).unwrap()
}

/// A cell with 32 processes and these rows, each of so many PDSCHs in consecutive slots, from a start symbol.
fn cell(code_words: usize, rows: &[(usize, usize)]) -> Cell {
    let row = |&(entries, start_symbol)| (0..entries).map(|k0| TdraEntry::new(k0, start_symbol, 6)).collect();
    let mut cell = Cell::default();
    cell.nrof_harq_processes = 32;
    cell.max_nrof_code_words = code_words;
    cell.tdra = rows.iter().map(row).collect();
    cell
}

/// A DCI 1_1 whose PDSCHs are all received. Every third TB fails.
fn dci(config: &Config, slot: u64, cell: usize, row: usize, timing: usize) -> Dci {
    let mut dci = Dci::default();
    dci.slot = slot;
    dci.cell = cell;
    dci.tdra = row;
    dci.harq_feedback_timing = timing;
    let tb = |entry: usize| Tb::new(usize::from(!(slot as usize + cell + entry).is_multiple_of(3)));
    let serving = &config.cells[cell];
    dci.pdsch = (0..serving.tdra[row].len()).map(|entry| vec![tb(entry); serving.max_nrof_code_words]).collect();
    dci
}
