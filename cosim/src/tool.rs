//! External programs, run without a shell, and their working files.

use std::ffi::OsStr;
use std::io::ErrorKind;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use crate::Error;

/// A program on the `PATH`, and the Debian package that has it.
#[derive(Clone, Copy)]
pub(crate) struct Tool {
    program: &'static str,
    package: &'static str,
    version_flag: &'static str,
}

pub(crate) const VERILATOR: Tool = Tool { program: "verilator", package: "verilator", version_flag: "--version" };
pub(crate) const CXX: Tool = Tool { program: "g++", package: "g++", version_flag: "--version" };
pub(crate) const YOSYS: Tool = Tool { program: "yosys", package: "yosys", version_flag: "-V" };
pub(crate) const ABC: Tool = Tool { program: "yosys-abc", package: "yosys", version_flag: "-h" };
pub(crate) const SMTBMC: Tool = Tool { program: "yosys-smtbmc", package: "yosys", version_flag: "-h" };
pub(crate) const Z3: Tool = Tool { program: "z3", package: "z3", version_flag: "--version" };
pub(crate) const IVERILOG: Tool = Tool { program: "iverilog", package: "iverilog", version_flag: "-V" };
pub(crate) const VVP: Tool = Tool { program: "vvp", package: "iverilog", version_flag: "-V" };
pub(crate) const PYTHON: Tool = Tool { program: "python3", package: "python3", version_flag: "--version" };

impl Tool {
    /// Runs it in `folder` and gives its output, whatever its exit status. A tool that was killed has no verdict.
    pub(crate) fn output<A: AsRef<OsStr>>(
        self,
        folder: &Path,
        arguments: impl IntoIterator<Item = A>,
    ) -> Result<Output, Error> {
        let Self { program, package, .. } = self;
        let run = Command::new(program).args(arguments).current_dir(folder).stdin(Stdio::null()).output();
        let output = run.map_err(|error| match error.kind() {
            ErrorKind::NotFound => Error::Tool(format!(
                "{program} is not on the PATH. On Debian or Ubuntu: sudo apt-get install {package}"
            )),
            _ => Error::Tool(format!("cannot run {program}: {error}")),
        })?;
        if output.status.code().is_none() { Err(self.failure(&output)) } else { Ok(output) }
    }

    /// The error for an `output` with which it failed.
    pub(crate) fn failure(self, output: &Output) -> Error {
        Error::Tool(format!("{} failed ({}):\n{}", self.program, output.status, complaint(output)))
    }

    /// Runs it in `folder` and gives what it printed. It must succeed.
    pub(crate) fn run<A: AsRef<OsStr>>(
        self,
        folder: &Path,
        arguments: impl IntoIterator<Item = A>,
    ) -> Result<String, Error> {
        let output = self.output(folder, arguments)?;
        if !output.status.success() {
            return Err(self.failure(&output));
        }
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// The first line of its version text.
    pub(crate) fn version(self) -> Result<String, Error> {
        Ok(self.run(Path::new("/"), [self.version_flag])?.lines().next().unwrap_or_default().trim().into())
    }
}

/// The start of a tool's error text or, if it has none, the end of its log.
pub(crate) fn complaint(output: &Output) -> String {
    const LINES: usize = 30;
    let [errors, log] = [&output.stderr, &output.stdout].map(|bytes| String::from_utf8_lossy(bytes));
    let mut lines: Vec<&str> = errors.lines().take(LINES).collect();
    if lines.is_empty() {
        lines = log.lines().rev().take(LINES).collect();
        lines.reverse();
    }
    lines.join("\n")
}

pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Error> {
    std::fs::write(path, contents).map_err(|error| Error::in_work_file(path, error))
}

pub(crate) fn read(path: &Path) -> Result<String, Error> {
    std::fs::read_to_string(path).map_err(|error| Error::in_work_file(path, error))
}

/// A folder that is removed when dropped.
pub(crate) fn scratch() -> Result<tempfile::TempDir, Error> {
    tempfile::tempdir().map_err(|error| Error::in_work_file(&std::env::temp_dir(), error))
}

/// Lends `make` the path of a temporary file, and gives its result and what it wrote there.
pub(crate) fn through_file<T>(make: impl FnOnce(&Path) -> T) -> Result<(T, Vec<u8>), Error> {
    let folder = scratch()?;
    let path = folder.path().join("file");
    let made = make(&path);
    Ok((made, std::fs::read(&path).map_err(|error| Error::in_work_file(&path, error))?))
}
