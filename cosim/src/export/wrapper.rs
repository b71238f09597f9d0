//! A top module for a user to fill in.

use nr_models::word::Direction;
use nr_rtl::Core;

/// An empty module with the name and the ports of `core`.
pub fn wrapper(core: &Core) -> String {
    let mut ports = String::from("    input  wire aclk,\n    // Synchronous, and active low.\n    input  wire aresetn");
    for stream in core.interface().streams() {
        let (bus, inward) = (stream.name(), stream.direction() == Direction::Input);
        let payload = stream.wires().into_iter().map(|wire| (wire.suffix, inward, wire.bits));
        let declare = |(suffix, is_input, bits): (&str, bool, usize)| {
            let range = if bits > 1 { format!("[{}:0] ", bits - 1) } else { String::new() };
            format!("    {} wire {range}{bus}_{suffix}", if is_input { "input " } else { "output" })
        };
        let lines: Vec<String> =
            [("tvalid", inward, 1), ("tready", !inward, 1)].into_iter().chain(payload).map(declare).collect();
        ports += &format!(",\n\n    // {}.\n{}", stream.doc(), lines.join(",\n"));
    }
    let (name, arguments) = (core.name(), core.arguments().join(" "));
    format!(
        "// Check it with: nrcosim cosim --core {arguments} --verilog THIS_FILE --verilog YOUR_FILE\n\
         module {name} (\n{ports}\n);\n    // Instantiate your core here, and drive every output.\nendmodule"
    )
}
