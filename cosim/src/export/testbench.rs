//! The plain-Verilog testbench and its `$readmemh` vectors.

use std::fmt::Write;
use std::path::Path;

use bitvec::prelude::*;
use nr_error::Error;
use nr_files::output::File;
use nr_models::word::{Direction, Stream};
use nr_rtl::Core;
use nr_testbench::Job;

/// The vector files and the testbench of the case file `case`, and the warnings about it.
pub fn case_vectors(case: &Path, core: Option<Core>, template: &str) -> Result<(Vec<File>, Vec<String>), Error> {
    let file = crate::blocks::read(case)?;
    let (core, job) = crate::blocks::job(&file, core).map_err(|error| Error::in_file(case, error))?;
    if let Some(idle) = core.interface().streams().iter().find(|stream| job.beats(stream.name()).is_empty()) {
        return Err(Error::in_file(case, format!("it has no beat on {}, so there is nothing to check", idle.name())));
    }
    let name = format!("{:?}", case.file_name().unwrap_or_default());
    Ok((simulation_files(&core, &[job.named(name)], template), file.take_warnings()))
}

/// The vector files, and `CORE_tb.v` to run them.
pub(crate) fn simulation_files(core: &Core, jobs: &[Job], template: &str) -> Vec<File> {
    let name = core.name();
    let (mut files, mut instances) = (vector_files(core, jobs), String::new());
    let mut connections = vec![".aclk(aclk)".to_string(), ".aresetn(aresetn)".into()];
    for (index, stream) in core.interface().streams().iter().enumerate() {
        let bus = stream.name();
        let beats: usize = jobs.iter().map(|job| job.beats(bus).len()).sum();
        let mut width = 0;
        connections.extend(["tvalid", "tready"].map(|port| format!(".{bus}_{port}({bus}_{port})")));
        for wire in stream.wires() {
            connections.push(format!(".{bus}_{}({bus}_payload[{}:{width}])", wire.suffix, width + wire.bits - 1));
            width += wire.bits;
        }
        let end = if stream.direction() == Direction::Input { "source" } else { "sink" };
        let _ = write!(
            instances,
            "    wire {bus}_tvalid, {bus}_tready;
    wire [{msb}:0] {bus}_payload;
    {name}_tb_{end} #(.NAME(\"{bus}\"), .WIDTH({width}), .BEATS({beats}), .SEED({seed})) {bus} (
        aclk, aresetn, {bus}_tvalid, {bus}_tready, {bus}_payload, moved[{index}], done[{index}], failed[{index}]
    );\n\n",
            msb = width - 1,
            seed = 7919 * (index + 1)
        );
    }
    let _ = write!(instances, "    {name} dut (\n        {}\n    );", connections.join(",\n        "));
    let places = [("CORE", name.into()), ("STREAMS", files.len().to_string()), ("INSTANCES", instances)];
    files.push((format!("{name}_tb.v"), super::fill(template, &places).into_bytes()));
    files
}

/// `STREAM.hex` for each stream, with the beats of `jobs`.
pub(crate) fn vector_files(core: &Core, jobs: &[Job]) -> Vec<File> {
    let file = |stream: &Stream| (format!("{}.hex", stream.name()), vectors(stream, jobs).into_bytes());
    core.interface().streams().iter().map(file).collect()
}

/// A line for each beat, with `tdata` lowest and `tlast` on top.
fn vectors(stream: &Stream, jobs: &[Job]) -> String {
    let wires = stream.wires();
    let order: Vec<&str> = wires.iter().rev().map(|wire| wire.suffix).collect();
    let mut text = format!("// {{{}}}\n", order.join(", "));
    for job in jobs {
        let _ = writeln!(text, "// {}", job.name);
        for beat in job.beats(stream.name()).iter() {
            let mut bits = BitVec::<u32, Lsb0>::new();
            wires
                .iter()
                .for_each(|wire| bits.extend_from_bitslice(&beat[wire.word..].view_bits::<Lsb0>()[..wire.bits]));
            text.extend(bits.chunks(4).rev().filter_map(|digit| char::from_digit(digit.load_le(), 16)));
            text.push('\n');
        }
    }
    text
}
