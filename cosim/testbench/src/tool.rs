//! External programs, run without a shell, and their working files.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::io::{BufRead, BufReader, ErrorKind};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use nr_error::Error;

/// A program on the `PATH`, and the Debian package that has it.
#[derive(Clone, Copy)]
pub struct Tool {
    program: &'static str,
    package: &'static str,
    version_flag: &'static str,
    /// The oldest version that works, if that is known.
    least: Option<&'static str>,
}

pub const VERILATOR: Tool = Tool::new("verilator", "verilator", "--version").at_least("5.006");
pub(crate) const CXX: Tool = Tool::new("g++", "g++", "--version");
pub const YOSYS: Tool = Tool::new("yosys", "yosys", "-V").at_least("0.23");
pub const ABC: Tool = Tool::new("yosys-abc", "yosys", "-h");
pub const SMTBMC: Tool = Tool::new("yosys-smtbmc", "yosys", "-h");
pub const Z3: Tool = Tool::new("z3", "z3", "--version");
pub const IVERILOG: Tool = Tool::new("iverilog", "iverilog", "-V").at_least("11.0");
pub const VVP: Tool = Tool::new("vvp", "iverilog", "-V");
pub const PYTHON: Tool = Tool::new("python3", "python3", "--version");

impl Tool {
    const fn new(program: &'static str, package: &'static str, version_flag: &'static str) -> Self {
        Self { program, package, version_flag, least: None }
    }

    const fn at_least(self, version: &'static str) -> Self {
        Self { least: Some(version), ..self }
    }

    fn command<A: AsRef<OsStr>>(self, folder: &Path, arguments: impl IntoIterator<Item = A>) -> Command {
        let mut command = Command::new(self.program);
        command.args(arguments).current_dir(folder).stdin(Stdio::null());
        command
    }

    fn cannot_run(self, error: &std::io::Error) -> Error {
        let Self { program, package, .. } = self;
        Error::Tool(match error.kind() {
            ErrorKind::NotFound => {
                format!("{program} is not on the PATH. On Debian or Ubuntu: sudo apt-get install {package}")
            }
            _ => format!("cannot run {program}: {error}"),
        })
    }

    /// Runs it in `folder` and gives its output, whatever its exit status. A tool that was killed has no verdict.
    pub fn output<A: AsRef<OsStr>>(
        self,
        folder: &Path,
        arguments: impl IntoIterator<Item = A>,
    ) -> Result<Output, Error> {
        let output = self.command(folder, arguments).output().map_err(|error| self.cannot_run(&error))?;
        if output.status.code().is_none() { Err(self.failure(&output)) } else { Ok(output) }
    }

    /// The same for a run that prints as it goes. If it is silent for `patience`, it is ended and gives `None`.
    pub fn output_unless_stuck(
        self,
        folder: &Path,
        arguments: &[&str],
        patience: Duration,
    ) -> Result<Option<Output>, Error> {
        let failed = |error| self.cannot_run(&error);
        let mut child = self.command(folder, arguments).stdout(Stdio::piped()).spawn().map_err(failed)?;
        let printed = BufReader::new(child.stdout.take().expect("it is piped"));
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            printed.split(b'\n').map_while(Result::ok).try_for_each(|line| sender.send(line).ok())
        });
        let mut stdout = Vec::new();
        loop {
            match lines.recv_timeout(patience) {
                Ok(line) => stdout.extend(line.into_iter().chain([b'\n'])),
                Err(RecvTimeoutError::Disconnected) => break,
                Err(RecvTimeoutError::Timeout) => {
                    return child.kill().and_then(|()| child.wait()).map(|_| None).map_err(failed);
                }
            }
        }
        let output = Output { status: child.wait().map_err(failed)?, stdout, stderr: Vec::new() };
        if output.status.code().is_none() { Err(self.failure(&output)) } else { Ok(Some(output)) }
    }

    /// The error for an `output` with which it failed.
    pub fn failure(self, output: &Output) -> Error {
        Error::Tool(format!("{} failed ({}):\n{}", self.program, output.status, complaint(output)))
    }

    /// Runs it in `folder` and gives what it printed. It must succeed.
    pub fn run<A: AsRef<OsStr>>(self, folder: &Path, arguments: impl IntoIterator<Item = A>) -> Result<String, Error> {
        let output = self.output(folder, arguments)?;
        if !output.status.success() {
            return Err(self.failure(&output));
        }
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// The first line of its version text. A version that is too old is refused.
    pub fn version(self) -> Result<String, Error> {
        static KNOWN: Mutex<BTreeMap<&str, String>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().expect("no holder panics");
        if let Some(version) = known.get(self.program) {
            return Ok(version.clone());
        }
        let text = self.run(Path::new("/"), [self.version_flag])?;
        let version = text.lines().next().unwrap_or_default().trim();
        // A build from source may have no number. It gets the benefit of the doubt.
        let is_newer = |least: &&str| version_number(version).is_some_and(|own| version_number(least) > Some(own));
        if let Some(least) = self.least.filter(is_newer) {
            return Err(Error::Tool(format!(
                "{} is too old: it says \"{version}\", and nrcosim needs {least} or later. \
                 Debian 12, Ubuntu 24.04 and conda-forge have such a version",
                self.program
            )));
        }
        known.insert(self.program, version.into());
        Ok(version.into())
    }
}

/// The first `MAJOR.MINOR` among the words of `text`.
fn version_number(text: &str) -> Option<(u32, u32)> {
    text.split_whitespace().find_map(|word| {
        let (major, rest) = word.split_once('.')?;
        Some((major.parse().ok()?, rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?))
    })
}

/// The start of a tool's error text or, if it has none, the end of its log.
pub fn complaint(output: &Output) -> String {
    const LINES: usize = 30;
    let [errors, log] = [&output.stderr, &output.stdout].map(|bytes| String::from_utf8_lossy(bytes));
    let mut lines: Vec<&str> = errors.lines().take(LINES).collect();
    if lines.is_empty() {
        lines = log.lines().rev().take(LINES).collect();
        lines.reverse();
    }
    lines.join("\n")
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Error> {
    std::fs::write(path, contents).map_err(|error| Error::in_work_file(path, error))
}

pub fn read(path: &Path) -> Result<String, Error> {
    std::fs::read_to_string(path).map_err(|error| Error::in_work_file(path, error))
}

/// A folder that is removed when dropped.
pub fn scratch() -> Result<tempfile::TempDir, Error> {
    tempfile::tempdir().map_err(|error| Error::in_work_file(&std::env::temp_dir(), error))
}

/// Lends `make` the path of a temporary file, and gives its result and what it wrote there.
pub fn through_file<T>(make: impl FnOnce(&Path) -> T) -> Result<(T, Vec<u8>), Error> {
    let folder = scratch()?;
    let path = folder.path().join("file");
    let made = make(&path);
    Ok((made, std::fs::read(&path).map_err(|error| Error::in_work_file(&path, error))?))
}
