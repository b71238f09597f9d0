//! A folder that hands one core to a Vivado user, and stands alone.

mod c_header;
mod ports_page;
mod testbench;
mod wrapper;

use nr_error::Error;
use nr_files::output::File;
use nr_models::ConfigError;
use nr_rtl::Core;

use crate::regression::covering_jobs;
pub use ports_page::ports_page;
pub use testbench::case_vectors;
pub(crate) use testbench::{simulation_files, vector_files};
pub use wrapper::wrapper;

/// The texts that an export is made from. `@NAME@` in them marks a place to fill.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct Templates {
    pub readme: &'static str,
    pub xdc: &'static str,
    pub ooc_script: &'static str,
    pub package_script: &'static str,
    pub fusesoc: &'static str,
    pub waivers: &'static str,
    pub c_header: &'static str,
    pub testbench: &'static str,
}

/// Each board with its part, as AMD's board files name it.
pub const BOARDS: [(&str, &str); 4] = [
    ("zcu111", "xczu28dr-ffvg1517-2-e"),
    ("zcu208", "xczu48dr-fsvg1517-2-e"),
    ("zcu216", "xczu49dr-ffvf1760-2-e"),
    ("rfsoc4x2", "xczu48dr-ffvg1517-2-e"),
];

/// All the files of the folder for `core` on `part`.
pub fn files(core: &Core, part: &str, templates: &Templates) -> Result<Vec<File>, Error> {
    // The part is written into Tcl and YAML, so it may hold nothing that they would act on.
    if !part.starts_with(|c: char| c.is_ascii_alphabetic())
        || !part.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
    {
        let reason = format!("{part:?} is no part name; allowed: letters, digits, - and _, as in {}", BOARDS[0].1);
        return Err(ConfigError::new("--part", reason).into());
    }
    let name = core.name();
    let simulation = simulation_files(core, &covering_jobs(core).jobs, templates.testbench);
    let vectors = simulation.iter().filter(|(file, _)| file.ends_with(".hex"));
    let vectors = vectors.map(|(file, _)| format!("      - sim/{file}: {{file_type: user, copyto: {file}}}"));
    let buses: Vec<&str> = core.interface().streams().iter().map(|stream| stream.name()).collect();
    // Rounded down to Vivado's picosecond, so that the clock is not slower than the real one.
    let period = (1e6 / core.clock_mhz()).floor() / 1e3;
    let places = [
        ("CORE", name.into()),
        ("PART", part.into()),
        ("VERSION", env!("CARGO_PKG_VERSION").into()),
        ("PURPOSE", core.purpose().into()),
        ("ARGUMENTS", format!("{} --part {part}", core.arguments().join(" "))),
        ("CLOCK", core.clock_mhz().to_string()),
        ("PERIOD", format!("{period:.3}")),
        ("PORT_BUDGET", format!("{:.3}", (period / 2.0).floor())),
        ("BUSES", buses.join(" ")),
        ("VECTOR_FILES", vectors.collect::<Vec<_>>().join("\n")),
        ("GUARD", format!("NRCOSIM_{}_H", name.to_uppercase())),
        ("DEFINITIONS", c_header::definitions(core)),
        ("PORTS", ports_page::sections(core)),
    ];
    let filled = [
        ("README.md".into(), templates.readme),
        ("constraints/ooc.xdc".into(), templates.xdc),
        ("constraints/lint.vlt".into(), templates.waivers),
        ("ooc.tcl".into(), templates.ooc_script),
        ("package_ip.tcl".into(), templates.package_script),
        (format!("{name}.core"), templates.fusesoc),
        (format!("include/{name}.h"), templates.c_header),
    ];
    let mut files: Vec<File> = filled.map(|(file, template)| (file, fill(template, &places).into_bytes())).into();
    files.push((format!("rtl/{name}.v"), core.verilog().into_bytes()));
    files.extend(simulation.into_iter().map(|(file, contents)| (format!("sim/{file}"), contents)));
    Ok(files)
}

fn fill(template: &str, places: &[(&str, String)]) -> String {
    places.iter().fold(template.into(), |text: String, (name, value)| text.replace(&format!("@{name}@"), value))
}
