//! The `nrcosim` command. Its library also serves the Python package, which has the same command.

fn main() -> std::process::ExitCode {
    nr_cli::main(std::env::args_os()).into()
}
