//! A user's Verilog files, with the folders and macros that they need.

use std::path::{Path, PathBuf};

use nr_error::Error;

/// How deep file lists may name each other.
const MOST_NESTING: usize = 16;

#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// In the order in which they are read.
    pub files: Vec<PathBuf>,
    pub includes: Vec<PathBuf>,
    /// `NAME` or `NAME=TEXT`.
    pub defines: Vec<String>,
}

impl Sources {
    /// Adds what a simulator's file list names. A path counts from the working folder or, if nothing is there, from
    /// the list's.
    pub fn add_list(&mut self, list: &Path) -> Result<(), Error> {
        self.add_nested(list, 0)
    }

    fn add_nested(&mut self, list: &Path, depth: usize) -> Result<(), Error> {
        if depth > MOST_NESTING {
            return Err(Error::in_file(list, "file lists name each other in a circle"));
        }
        let text = read_text(list)?;
        let code = text.lines().filter(|line| !line.trim_start().starts_with('#'));
        let mut words = code.flat_map(|line| words(line).take_while(|word| !word.starts_with("//")));
        let locate = |name: &str| match Path::new(name).exists() {
            true => PathBuf::from(name),
            false => list.with_file_name("").join(name.replace('\\', "/")),
        };
        while let Some(word) = words.next() {
            let mut value = || match &word[2..] {
                "" => words.next().ok_or_else(|| Error::in_file(list, format!("{word} has no value"))),
                joined => Ok(joined),
            };
            let after = |option| word.strip_prefix(option).map(|rest| rest.split('+').filter(|item| !item.is_empty()));
            if let Some(folders) = after("+incdir+") {
                self.includes.extend(folders.map(locate));
            } else if let Some(macros) = after("+define+") {
                self.defines.extend(macros.map(String::from));
            } else if word.starts_with("-I") {
                self.includes.push(locate(value()?));
            } else if word.starts_with("-D") {
                self.defines.push(value()?.into());
            } else if word == "-f" || word == "-F" {
                self.add_nested(&locate(value()?), depth + 1)?;
            } else if word == "-v" {
                self.files.push(locate(value()?));
            } else if word.starts_with(['-', '+']) {
                let allowed = "files, +incdir+, +define+, -I, -D, -v, -f and -F";
                return Err(Error::in_file(list, format!("{word} is not understood; allowed: {allowed}")));
            } else {
                self.files.push(locate(word));
            }
        }
        Ok(())
    }

    /// The arguments of `nrcosim` that name them.
    pub fn arguments(&self) -> Vec<String> {
        let paths = [("--verilog", &self.files), ("-I", &self.includes)].into_iter();
        let paths = paths.flat_map(|(flag, paths)| paths.iter().map(move |path| (flag, path.display().to_string())));
        let defines = self.defines.iter().map(|define| ("-D", define.clone()));
        paths.chain(defines).flat_map(|(flag, value)| [flag.into(), value]).collect()
    }
}

/// The words of a line. Double quotes around a whole word keep its spaces.
fn words(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let quoted = rest.strip_prefix('"').and_then(|inner| inner.split_once('"'));
        let word;
        (word, rest) = quoted.or(rest.split_once(char::is_whitespace)).unwrap_or((rest, ""));
        (!word.is_empty()).then_some(word)
    })
}

/// A user's file. Only its comments can be other than ASCII, so their encoding does not matter.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let bytes = std::fs::read(path).map_err(|error| Error::in_file(path, error))?;
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').into())
}

/// Refuses a `name` that Verilog would not read as one plain identifier.
pub(crate) fn check_identifier(what: &str, name: &str) -> Result<(), Error> {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    if name.starts_with(|first: char| !first.is_ascii_digit()) && name.chars().all(is_plain) {
        return Ok(());
    }
    Err(Error::Input(format!("{what}: {name:?} is no Verilog name; allowed: letters, digits and _")))
}
