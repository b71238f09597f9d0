//! Printing. Unlike `println!`, it does not panic when the reader has gone, as `head` does.

use std::fmt::Display;
use std::io::Write;

/// A line of results.
pub fn say(line: impl Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

/// A line of progress, or a complaint.
pub fn warn(line: impl Display) {
    let _ = writeln!(std::io::stderr(), "{line}");
}
