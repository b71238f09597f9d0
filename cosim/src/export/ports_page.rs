//! A core's parameters, ports and word layouts as Markdown.

use std::fmt::Write;

use nr_models::word::Direction;
use nr_rtl::Core;

/// The manual's page on the ports of `core`.
pub fn ports_page(core: &Core) -> String {
    format!(
        "# Ports of `{}`\n\n`make verilog` writes this page from the word layouts.\n\n{}\n",
        core.name(),
        sections(core)
    )
}

pub(super) fn sections(core: &Core) -> String {
    let cell = |doc: &str| doc.replace('|', "\\|");
    let mut text = String::from("## Parameters\n\n| Parameter | Value | Meaning |\n|---|---:|---|\n");
    for (parameter, value) in core.parameters() {
        let _ = writeln!(text, "| `--{}` | {value} | {} |", parameter.name.replace('_', "-"), cell(parameter.doc));
    }
    text += "\n## Clock and reset\n\n`aclk` is the only clock. `aresetn` is synchronous and active low; one clock of it is \
             enough. Each stream has\n`tvalid`, `tready` and `tlast` beside the ports below. Bits that are not listed are \
             reserved: ignored on inputs, zero on\noutputs.\n";
    for stream in core.interface().streams() {
        let direction = if stream.direction() == Direction::Input { "input" } else { "output" };
        let _ = writeln!(text, "\n## `{}` ({direction})\n\n{}", stream.name(), stream.doc());
        for wire in stream.wires() {
            for part in &stream.words(&wire) {
                let array = part.count.map_or(String::new(), |count| {
                    format!(
                        " There are {count}; element k lies k × {} bits above element 0, shown here.",
                        part.layout.bits
                    )
                });
                let port = format!("{}_{}[{}:0]", stream.name(), wire.suffix, wire.bits - 1);
                let _ = writeln!(text, "\n`{}` in `{port}`: {}{array}\n", part.name, part.layout.doc);
                text += "| Bits | Field | Meaning |\n|---|---|---|\n";
                for field in part.layout.fields {
                    let lsb = wire.lsb(part) + field.lsb;
                    let bits =
                        if field.width == 1 { lsb.to_string() } else { format!("{}:{lsb}", lsb + field.width - 1) };
                    let sign = if field.signed { ", signed" } else { "" };
                    let _ = writeln!(text, "| {bits} | `{}`{sign} | {} |", field.name.to_lowercase(), cell(field.doc));
                }
            }
        }
    }
    text.trim_end().into()
}
