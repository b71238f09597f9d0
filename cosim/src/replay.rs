//! The command lines that repeat a failure.

use std::path::Path;

/// `nrcosim` with `arguments`, as a line that a POSIX shell reads back as the same words.
pub(crate) fn command<'a>(arguments: impl IntoIterator<Item = &'a str>) -> String {
    let plain = |c: char| c.is_ascii_alphanumeric() || "_-./:=+,".contains(c);
    let quote = |word: &str| match !word.is_empty() && word.chars().all(plain) {
        true => word.to_string(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    };
    arguments.into_iter().fold(quote(&program()), |line, word| line + " " + &quote(word))
}

/// How to call `nrcosim` again: as it was called now, since it need not be on the `PATH`.
fn program() -> String {
    let called = std::env::args_os().next().filter(|path| Path::new(path).ends_with("nrcosim"));
    called.and_then(|path| path.into_string().ok()).unwrap_or("nrcosim".into())
}
