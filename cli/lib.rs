//! The `nrcosim` command: arguments, progress and exit codes. The work is done by the libraries.

mod bench;
mod build;
mod cache;
mod check;
mod compare;
mod console;
mod convert;
mod cosim;
mod diff;
mod example;
mod export;
mod merge;
mod mutate;
mod preview;
mod review;
mod run;
mod synth;
mod vectors;
mod verilog;
mod wrapper;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};
use nr_cosim::Error;

/// 5G NR FPGA cores: run their bit-accurate models, generate their Verilog, and co-simulate the two.
#[derive(Parser)]
#[command(
    name = "nrcosim",
    version,
    after_help = "Exit status: 0 pass, 1 a mismatch, hang or failed check, 2 bad input, 3 a missing or failing tool."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Run),
    Cosim(cosim::Cosim),
    Verilog(verilog::Verilog),
    Export(export::Export),
    Wrapper(wrapper::Wrapper),
    Vectors(vectors::Vectors),
    Synth(synth::Synth),
    Example(example::Example),
    Diff(diff::Diff),
    Preview(preview::Preview),
    Review(review::Review),
    Merge(merge::Merge),
    Check(check::Check),
    Mutate(mutate::Mutate),
    Bench(bench::Bench),
    Convert(convert::Convert),
    Compare(compare::Compare),
    Cache(cache::Cache),
    /// Print the completion script for a shell
    #[command(after_help = "Example:\n  nrcosim completions bash > ~/.local/share/bash-completion/completions/nrcosim")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs a command line, and gives its exit status. Help and bad usage end the process.
#[doc(hidden)]
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let passed = match Cli::parse_from(arguments).command {
        Command::Run(command) => command.execute(),
        Command::Cosim(command) => command.execute(),
        Command::Verilog(command) => command.execute(),
        Command::Export(command) => command.execute(),
        Command::Wrapper(command) => command.execute(),
        Command::Vectors(command) => command.execute(),
        Command::Example(command) => command.execute(),
        Command::Diff(command) => command.execute(),
        Command::Preview(command) => command.execute(),
        Command::Cache(command) => command.execute(),
        Command::Review(command) => command.execute(),
        Command::Merge(command) => command.execute(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "nrcosim", &mut script);
            console::say(String::from_utf8_lossy(&script));
            Ok(true)
        }
        Command::Check(command) => command.execute(),
        Command::Mutate(command) => command.execute(),
        Command::Bench(command) => command.execute(),
        Command::Synth(command) => command.execute(),
        Command::Convert(command) => command.execute(),
        Command::Compare(command) => command.execute(),
    };
    match passed {
        Ok(passed) => u8::from(!passed),
        Err(error) => {
            console::warn(format!("error: {error}"));
            if matches!(error, Error::Input(_)) { 2 } else { 3 }
        }
    }
}
