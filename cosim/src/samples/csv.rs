//! Samples in a table: columns of I and Q, or cells such as `1+2i`.

use nr_models::sample::FULL_SCALE;
use num_complex::Complex64;

use super::stored::{Data, Stored};
use super::table::{Cell, Table, is_comment};
use super::{Source, shape};
use crate::text::{excerpt, fold, list};

/// The columns whose names say I and Q, such as `Real part` or `rx_q`.
pub(super) fn find_iq<T: AsRef<str>>(names: &[T]) -> Result<Option<[usize; 2]>, String> {
    let having = |words: &[&str]| -> Vec<usize> {
        let says = |name: &str| name.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word));
        let says = |name: &str| says(&name.to_lowercase()) || says(&fold(name));
        (0..names.len()).filter(|&column| says(names[column].as_ref())).collect()
    };
    // Beside `re` and `im`, a column `i` is an index.
    let spellings: [[&[&str]; 2]; 2] =
        [[&["re", "real"], &["im", "imag", "imaginary"]], [&["i", "inphase"], &["q", "quadrature"]]];
    for [i, q] in spellings {
        match (&having(i)[..], &having(q)[..]) {
            ([], _) | (_, []) => {}
            (&[i], &[q]) if i == q => {}
            (&[i], &[q]) => return Ok(Some([i, q])),
            _ => return Err(format!("set the option `columns` to one I and one Q of: {}", list(names))),
        }
    }
    Ok(None)
}

/// The columns that the user chose, if `header` has them all.
fn find_named(wanted: &[String], header: &[&str]) -> Option<Vec<usize>> {
    let find = |name: &String| match name.parse::<usize>() {
        Ok(number) => number.checked_sub(1),
        Err(_) => {
            header.iter().position(|cell| cell == name).or(header.iter().position(|cell| fold(cell) == fold(name)))
        }
    };
    wanted.iter().map(find).collect()
}

/// Which cells of a row have samples.
enum Layout {
    /// I and Q, or one column of whole samples. Other columns are ignored.
    Chosen(Vec<usize>),
    /// All the cells from this column on.
    All(usize),
}

/// What stands above the samples.
#[derive(Default)]
struct Heading {
    chosen: Option<Vec<usize>>,
    /// The cells of the row that named the chosen columns.
    width: usize,
    /// The last row.
    names: Vec<String>,
    /// Why the names of the last row that looked like a header do not settle the columns.
    doubt: Option<String>,
}

impl Heading {
    /// Takes a row, and gives the layout if it is the first one of samples.
    fn take(&mut self, cells: &[&str], source: &Source) -> Result<Option<Layout>, String> {
        let is_number = |column: usize| cells.get(column).is_some_and(|cell| Cell::parse(cell).is_some());
        let first = cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        // pandas numbers the columns, and leaves the corner above its index empty.
        let is_numbered = first == 1 && cells[1..].iter().zip(0..).all(|(cell, number)| cell.parse() == Ok(number));
        match &self.chosen {
            _ if is_comment(cells[first]) || is_numbered => {}
            Some(columns) if columns.iter().any(|&column| is_number(column)) => {
                return Ok(Some(Layout::Chosen(columns.clone())));
            }
            None if is_number(first) => return self.unnamed_layout(cells, first, source).map(Some),
            _ => {}
        }
        let names: Vec<&str> = cells.iter().map(|cell| cell.trim_start_matches(['#', '%', ' '])).collect();
        // With spaces between cells, the mark of a comment is a cell of its own.
        let names = &names[usize::from(is_comment(cells[0]) && names[0].is_empty())..];
        match source
            .columns
            .as_ref()
            .map_or_else(|| find_iq(names).map(|iq| iq.map(Vec::from)), |wanted| Ok(find_named(wanted, names)))
        {
            Ok(None) => {}
            // Column numbers need no header.
            _ if self.width == usize::MAX => {}
            found => (self.chosen, self.width, self.doubt) = (found.clone().unwrap_or(None), names.len(), found.err()),
        }
        self.names =
            if is_comment(cells[first]) { Vec::new() } else { names.iter().map(|name| name.to_string()).collect() };
        Ok(None)
    }

    fn unnamed_layout(&self, cells: &[&str], first: usize, source: &Source) -> Result<Layout, String> {
        if let Some(wanted) = &source.columns {
            return Err(format!("it lacks a column of {}; it has: {}", list(wanted), list(&self.names)));
        }
        if self.names.len() != cells.len() || cells.len() == first + 1 {
            return self.doubt.clone().map_or(Ok(Layout::All(first)), Err);
        }
        // Under a header, real numbers before the complex ones are an index.
        let complex = cells.iter().position(|cell| Cell::parse(cell).is_some_and(|cell| cell.complex));
        let doubt = || format!("set the option `columns` to the I and Q columns of: {}", list(&self.names));
        complex.map(Layout::All).ok_or_else(doubt)
    }
}

/// The numbers of a table, and how they were written.
#[derive(Default)]
struct Numbers {
    values: Vec<Complex64>,
    complex: bool,
    /// The first line with a decimal point, and the first with a decimal comma.
    marks: [Option<u64>; 2],
    /// A mark was followed by other than three digits, so it does not group thousands.
    fractions: bool,
}

impl Numbers {
    fn push(&mut self, cells: &[&str], line: u64, column: usize) -> Result<(), String> {
        let text = cells.get(column).copied().unwrap_or_default();
        let cell = Cell::parse(text).filter(|cell| cell.value.is_finite()).ok_or_else(|| {
            let found = if text.is_empty() { "an empty cell".into() } else { format!("`{}`", excerpt(text)) };
            format!("line {line}, column {}: {found} is not a finite number", column + 1)
        })?;
        for (seen, mark) in self.marks.iter_mut().zip(['.', ',']) {
            if let Some((_, digits)) = text.split_once(mark) {
                seen.get_or_insert(line);
                self.fractions |= digits.len() != 3;
            }
        }
        self.complex |= cell.complex;
        self.values.push(cell.value);
        Ok(())
    }

    /// Text has no type, so only the size of its numbers tells values from integer codes.
    fn full_scale(&self) -> Result<f64, String> {
        let parts = self.values.iter().flat_map(|value| [value.re, value.im]);
        let (low, high) = parts.clone().fold((0.0f64, 0.0f64), |(low, high), part| (low.min(part), high.max(part)));
        match (parts.clone().all(|part| part.fract() == 0.0), high.max(-low)) {
            // Outputs reach 4, and the points of an unscaled constellation 31.
            (true, ..=1.0) | (false, ..=32.0) => Ok(1.0),
            (true, 33.0..) if low >= -FULL_SCALE && high < FULL_SCALE => Ok(FULL_SCALE),
            (true, _) => Err(format!("its whole numbers, {low} to {high}, could be values or codes")),
            (false, _) if !self.fractions => Err("its points or commas could group thousands".into()),
            (false, _) => Ok(1.0),
        }
    }
}

pub(super) fn read(text: String, source: &Source) -> Result<Stored, String> {
    source.allow_only("a table that is no ILA export", &["columns", "pairs"])?;
    if source.columns.as_ref().is_some_and(|columns| !(1..=2).contains(&columns.len())) {
        return Err("the option `columns` lists I and Q, or one column of whole samples".into());
    }
    let table = Table::new(text);
    let chosen = source.columns.as_ref().and_then(|wanted| find_named(wanted, &[]));
    let mut heading = Heading { width: if chosen.is_some() { usize::MAX } else { 0 }, chosen, ..Heading::default() };
    let (mut rows, mut numbers, mut notes) = (table.rows(), Numbers::default(), Vec::new());
    // The layout, and the line and width of the first row of samples.
    let mut start = None;
    while let Some((line, cells)) = rows.next() {
        if start.is_none() {
            start = heading.take(&cells, source)?.map(|layout| (layout, line, cells.len()));
        }
        match &start {
            _ if is_comment(cells[0]) => {}
            // More cells than names are a sign of decimal commas in a file that commas also separate.
            Some((Layout::Chosen(_), ..)) if cells.len() > heading.width => {
                return Err(format!("line {line} has {} cells, but the header has {}", cells.len(), heading.width));
            }
            Some((Layout::Chosen(columns), ..)) => {
                columns.iter().try_for_each(|&column| numbers.push(&cells, line, column))?;
            }
            Some((Layout::All(first), _, width)) if cells.len() == *width => {
                (*first..*width).try_for_each(|column| numbers.push(&cells, line, column))?;
            }
            Some((_, first, width)) => {
                return Err(format!("line {line} has {} cells, but line {first} has {width}", cells.len()));
            }
            None if notes.is_empty() && cells.iter().any(|cell| Cell::parse(cell).is_some()) => {
                notes.push(format!("line {line} has numbers, but was taken for a heading"));
            }
            None => {}
        }
    }
    let (layout, _, width) =
        start.ok_or("it has no row of numbers; if each starts with text, set the option `columns`")?;
    if let [Some(point), Some(comma)] = numbers.marks {
        return Err(format!("line {point} has a decimal point, but line {comma} a decimal comma"));
    }
    let full_scale = numbers.full_scale();
    if full_scale == Ok(FULL_SCALE) && source.scaling()?.is_none() {
        notes.push("its whole numbers were taken as Q1.15 codes; the option `full_scale` sets another scale".into());
    }
    let (row, is_iq) = match layout {
        Layout::Chosen(columns) => (columns.len(), columns.len() == 2),
        Layout::All(first) => (width - first, false),
    };
    let shape = shape::vector_as_flat(vec![numbers.values.len() / row, row]);
    let stored = match numbers.complex {
        true if is_iq => return Err("its I and Q columns have complex cells".into()),
        true => Stored::new(shape, Data::Loaded(numbers.values), full_scale),
        false => Stored::of_reals(shape, numbers.values, full_scale, source)?,
    };
    let columns = if row > 2 { ", or set `columns` to the numbers of the I and Q columns" } else { "" };
    Ok(Stored { notes, real_hint: stored.real_hint.map(|hint| hint + columns), ..stored })
}
