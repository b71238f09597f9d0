//! A regression's summary as a table, and as files: JSON for scripts and for merging, JUnit XML for CI, and HTML for people.

mod html;
mod junit;
mod plot;
mod table;

use std::path::Path;

pub(crate) use plot::{COLOURS, Mark, Plot, Series};

use crate::Error;
use crate::regression::Summary;

/// The name of the JSON report.
pub(crate) const SUMMARY: &str = "summary.json";

impl Summary {
    /// Writes `report.html`, `junit.xml` and `summary.json` into `folder`.
    pub fn write_reports(&self, folder: &Path) -> Result<(), Error> {
        let mut json = serde_json::to_value(self).expect("it is plain data");
        json["passed"] = self.passed().into();
        let files =
            [("report.html", html::page(self)), ("junit.xml", junit::xml(self)), (SUMMARY, format!("{json:#}\n"))];
        crate::write_files(folder, &files.map(|(name, text)| (name.into(), text.into_bytes())))
    }
}
