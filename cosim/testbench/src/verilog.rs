//! Verilog as each tool reads it.
//!
//! A tool's result is cached under the text that it was given, so that text must hold all that the tool reads. Each
//! tool's own preprocessor puts the included files in, since only it knows its macros and its order of search.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use nr_error::Error;

use crate::sources::{Sources, check_identifier, read_text};
use crate::tool::{self, IVERILOG, VERILATOR, YOSYS};

/// What the tools call the text.
pub const FILE: &str = "dut.v";

/// The link to one of the folders in which includes are looked for. Links spare the tools paths with spaces, and keep
/// paths out of the text.
fn link(index: usize) -> String {
    format!("linked_folder_{index}")
}

/// A tool that reads Verilog.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reader {
    Verilator,
    Icarus,
    Yosys,
}

/// A design, which may include other files.
#[derive(Clone)]
pub struct Verilog {
    text: String,
    /// The user's file, if the text is theirs: then a tool's objection to it is bad input.
    origin: Option<PathBuf>,
    /// Where includes are looked for, in order.
    folders: Vec<PathBuf>,
}

impl From<String> for Verilog {
    fn from(text: String) -> Self {
        Self { text, origin: None, folders: vec![".".into()] }
    }
}

impl Verilog {
    /// A user's file.
    pub fn read(path: &Path) -> Result<Self, Error> {
        Ok(Self { text: read_text(path)?, origin: Some(path.into()), folders: vec![folder_of(path), ".".into()] })
    }

    /// A user's files. Unless there is only one and nothing else, the text just defines the macros and includes them.
    pub fn of_sources(sources: &Sources) -> Result<Self, Error> {
        let Sources { files, includes, defines } = sources;
        let first = files.first().ok_or(Error::Input("no Verilog file is named".into()))?;
        if files.len() + includes.len() + defines.len() == 1 {
            return Self::read(first);
        }
        if let Some(missing) = includes.iter().find(|folder| !folder.is_dir()) {
            return Err(Error::in_file(missing, "there is no such folder to include from"));
        }
        let (mut text, mut folders) = (String::new(), includes.clone());
        for define in defines {
            let (name, value) = define.split_once('=').unwrap_or((define, "1"));
            check_identifier("define", name)?;
            if value.contains(['\n', '\r']) || value.ends_with('\\') {
                return Err(Error::Input(format!("define {name}: its text must be one line")));
            }
            text += &format!("`undef {name}\n`define {name} {value}\n");
        }
        for file in files {
            read_text(file)?;
            let name = file.file_name().and_then(|name| name.to_str()).filter(|name| !name.contains(['"', '\\', '\n']));
            let name = name.ok_or_else(|| Error::in_file(file, "Verilog cannot include a file of this name"))?;
            let folder = folder_of(file);
            let index = folders.iter().position(|known| *known == folder).unwrap_or(folders.len());
            folders.extend((index == folders.len()).then_some(folder));
            text += &format!("`include \"{}/{name}\"\n", link(index));
        }
        folders.push(".".into());
        Ok(Self { text, origin: Some(first.clone()), folders })
    }

    /// The same design with a further `module`.
    pub(crate) fn followed_by(&self, module: &str) -> Self {
        Self { text: format!("{}\n{module}", self.text), ..self.clone() }
    }

    /// The text as it was written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// One text that changes whenever anything changes that `reader` would read.
    pub fn for_reader(&self, reader: Reader) -> Result<String, Error> {
        let text = if self.text.contains("`include") { self.preprocessed(reader)? } else { self.text.clone() };
        // These read files whose names may be computed. A Verilated core reads its data anew in every simulation.
        let reads_more: &[&str] = if reader == Reader::Verilator { &["`systemc_"] } else { &["$readmem", "$fopen"] };
        if reads_more.iter().any(|word| text.contains(word)) {
            return Ok(format!("{text}\n// Not to be reused: {:?} {}\n", SystemTime::now(), std::process::id()));
        }
        Ok(text)
    }

    /// The same design as Verilator reads it, in one text whose lines count through.
    pub fn flattened(&self) -> Result<Self, Error> {
        let text = self.for_reader(Reader::Verilator)?;
        let text = text.split_inclusive('\n').filter(|line| !line.starts_with("`line ")).collect();
        Ok(Self { text, ..self.clone() })
    }

    fn preprocessed(&self, reader: Reader) -> Result<String, Error> {
        let scratch = tool::scratch()?;
        let folder = scratch.path();
        tool::write(&folder.join(FILE), &self.text)?;
        let mut source = String::new();
        for (index, place) in self.folders.iter().enumerate() {
            let link = link(index);
            source += &format!("-I{link} ");
            let linked = place.canonicalize().and_then(|place| std::os::unix::fs::symlink(place, folder.join(link)));
            linked.map_err(|error| Error::in_work_file(place, error))?;
        }
        source += FILE;
        let words = |line: String| line.split(' ').map(String::from).collect::<Vec<_>>();
        let (tool, arguments) = match reader {
            Reader::Verilator => (VERILATOR, words(format!("-E -Wno-fatal --relative-includes {source}"))),
            Reader::Icarus => (IVERILOG, words(format!("-E -grelative-include -o /dev/stdout {source}"))),
            Reader::Yosys => (YOSYS, vec!["-p".into(), format!("read_verilog -defer -ppdump {source}")]),
        };
        tool.version()?;
        let output = tool.output(folder, arguments)?;
        // Icarus exits with 0 when an included file is missing.
        let complaint = tool::complaint(&output);
        if !output.status.success() || (reader == Reader::Icarus && !output.stderr.is_empty()) {
            return Err(self.refusal(&format!("it cannot be read with its includes:\n{complaint}")));
        }
        let printed = String::from_utf8_lossy(&output.stdout);
        if reader != Reader::Yosys {
            return Ok(printed.into());
        }
        let dump =
            printed.split_once("after preprocessor --\n").and_then(|(_, rest)| rest.rsplit_once("-- END OF DUMP"));
        dump.map(|(text, _)| text.into()).ok_or_else(|| tool.failure(&output))
    }

    /// A tool's `message`, with the user's names for the files.
    pub(crate) fn in_users_terms(&self, message: &str) -> String {
        let Some(path) = &self.origin else { return message.into() };
        let named = |message: String, (index, folder): (usize, &PathBuf)| {
            let own = if folder == Path::new(".") { String::new() } else { format!("{}/", folder.display()) };
            message.replace(&format!("{}/", link(index)), &own)
        };
        let message = self.folders.iter().enumerate().fold(message.into(), named);
        message.replace(&format!(" {FILE}:"), &format!(" {}:", path.display()))
    }

    /// The error for a tool's objection.
    pub fn refusal(&self, problem: &str) -> Error {
        match &self.origin {
            Some(path) => Error::in_file(path, self.in_users_terms(problem)),
            None => Error::Tool(problem.into()),
        }
    }
}

fn folder_of(file: &Path) -> PathBuf {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new(".")).into()
}
