//! The rows of an export. Vivado puts ASCII values and named ones in quotes and escapes nothing, so it is not CSV.

/// How the lines of one export divide into cells.
#[derive(Clone)]
pub(super) struct RowFormat {
    pub separator: char,
    width: usize,
    /// The columns in the ASCII radix.
    pub ascii: Vec<usize>,
}

impl RowFormat {
    pub(super) fn of_header(line: &str) -> Self {
        let separator = line.chars().find(|&sign| ",;\t|".contains(sign)).unwrap_or(',');
        Self { separator, width: split_quoted(line, separator).len(), ascii: Vec::new() }
    }

    /// The cells of a line, without spaces or quotes around them.
    pub(super) fn cells<'a>(&self, line: &'a str) -> Result<Vec<&'a str>, String> {
        let mut cells = split_quoted(line, self.separator);
        // A character may have passed for a separator or for an opening quote.
        if cells.len() != self.width && !self.ascii.is_empty() {
            cells = line.split(self.separator).collect();
            match (cells.len().saturating_sub(self.width), &self.ascii[..]) {
                (0, _) => {}
                (extra, &[column]) => drop(cells.drain(column..column + extra)),
                _ => return Err("its ASCII probes hide where its cells end: export them in another radix".into()),
            }
        }
        Ok(cells.into_iter().map(|cell| cell.trim().trim_matches('"')).collect())
    }
}

/// A cell that opens a quote runs to the next quote that a separator follows: `","` is a comma and `"""` a quote.
fn split_quoted(mut rest: &str, separator: char) -> Vec<&str> {
    let mut cells = Vec::new();
    loop {
        let closes = |&at: &usize| at > 0 && rest[at + 1..].chars().next().is_none_or(|next| next == separator);
        let quotes = rest.starts_with('"').then(|| rest.match_indices('"').map(|(at, _)| at).find(closes));
        let close = quotes.flatten().unwrap_or(0);
        let Some(end) = rest[close..].find(separator) else {
            cells.push(rest);
            return cells;
        };
        cells.push(&rest[..close + end]);
        rest = &rest[close + end + 1..];
    }
}
