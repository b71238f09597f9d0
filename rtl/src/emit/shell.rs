//! A core's top module: Vivado's ports and attributes, a skid buffer on every stream, and the wiring of word fields.
//!
//! The rust-hdl block inside has, for a stream `s`, the ports `s_tvalid`, `s_tready`, `s_tlast` (optional on an input)
//! and `s_PART` for each part: a bundle with the layout's field names and widths, a plain signal if the layout has one
//! field, or a `Vec` of these for an array. Bit positions thus exist in the layouts only.

use std::collections::BTreeMap;

use nr_models::word::{Direction, Interface, Stream};

use super::design::{Design, Net, Role};
use super::module::{Library, concatenation, indent, instance, range};
use crate::cells::Skid;
use crate::hdl::U;

/// Stands for the payload while the skid buffer is collected; its width is known only at run time.
const PAYLOAD: usize = 127;

pub(super) fn top_module(name: &str, interface: &Interface, logic: &Design, library: &mut Library) -> String {
    let mut wires = BTreeMap::new();
    let mut sections = Vec::new();
    for stream in interface.streams() {
        sections.push(boundary(name, stream, logic, library, &mut wires));
    }
    let module = library.add_below(&format!("{name}_logic"), name, logic);
    sections.push(instance(&module, "core", logic, |port| {
        wires.get(&port.name()).cloned().unwrap_or_else(|| panic!("{name}: no stream has the port `{}`", port.name()))
    }));
    format!("module {name} (\n{}\n);\n{}\nendmodule\n", indent(&port_list(interface)), indent(&sections.join("\n\n")))
}

/// The attributes let Vivado's block design and IP packager recognise the interfaces (UG994, UG1118).
fn port_list(interface: &Interface) -> String {
    let buses: Vec<&str> = interface.streams().iter().map(Stream::name).collect();
    let mut ports = vec![
        format!(
            "(* X_INTERFACE_INFO = \"xilinx.com:signal:clock:1.0 aclk CLK\" *)\n\
             (* X_INTERFACE_PARAMETER = \"ASSOCIATED_BUSIF {}, ASSOCIATED_RESET aresetn\" *)\ninput wire aclk",
            buses.join(":")
        ),
        "(* X_INTERFACE_INFO = \"xilinx.com:signal:reset:1.0 aresetn RST\" *)\n\
         (* X_INTERFACE_PARAMETER = \"POLARITY ACTIVE_LOW\" *)\ninput wire aresetn"
            .into(),
    ];
    for stream in interface.streams() {
        let bus = stream.name();
        let (with, against) = match stream.direction() {
            Direction::Input => ("input", "output"),
            Direction::Output => ("output", "input"),
        };
        let payload = stream.wires().into_iter().map(|wire| (with, wire.bits, wire.suffix));
        for (direction, bits, suffix) in [(with, 1, "tvalid"), (against, 1, "tready")].into_iter().chain(payload) {
            ports.push(format!(
                "(* X_INTERFACE_INFO = \"xilinx.com:interface:axis:1.0 {bus} {}\" *)\n{direction} wire {}{bus}_{suffix}",
                suffix.to_uppercase(),
                range(bits)
            ));
        }
    }
    ports.join(",\n")
}

/// One stream's skid buffer and inner wires. Notes in `wires` what each port of the logic is tied to.
fn boundary(
    core: &str,
    stream: &Stream,
    logic: &Design,
    library: &mut Library,
    wires: &mut BTreeMap<String, String>,
) -> String {
    let bus = stream.name();
    let is_input = stream.direction() == Direction::Input;
    let outer = |suffix: &str| format!("{bus}_{suffix}");
    let find = |name: &str| logic.ports().find(|port| port.name() == name);
    let ignores_last = is_input && find(&outer("tlast")).is_none();
    // Linters accept an unused signal that says so in its name.
    let inner =
        |suffix: &str| format!("{bus}_{}_{suffix}", if suffix == "tlast" && ignores_last { "unused" } else { "core" });
    let role = if is_input { Role::Input } else { Role::Output };
    let mut tie = |port: Option<&Net>, name: &str, role: Role, width: usize, wire: String| match port {
        Some(port) if (port.role, port.width) == (role, width) => wires.insert(port.name(), wire),
        _ => panic!("{core}: the logic needs the {role:?} `{name}` of {width} bits"),
    };
    let against = if is_input { Role::Output } else { Role::Input };
    for (suffix, role) in [("tvalid", role), ("tready", against), ("tlast", role)] {
        if suffix != "tlast" || !ignores_last {
            tie(find(&outer(suffix)), &outer(suffix), role, 1, inner(suffix));
        }
    }

    let mut lines = vec![format!("wire {}, {};", inner("tvalid"), inner("tready"))];
    for wire in stream.wires() {
        lines.push(format!("wire {}{};", range(wire.bits), inner(wire.suffix)));
        let bits = |lsb: usize, width: usize| format!("{}[{}:{lsb}]", inner(wire.suffix), lsb + width - 1);
        let mut reserved = vec![!wire.parts.is_empty(); wire.bits];
        for part in &wire.parts {
            for index in 0..part.count.unwrap_or(1) {
                let word = outer(part.name) + &part.count.map_or(String::new(), |_| format!("_{index}"));
                for field in part.layout.fields {
                    let lsb = part.field(index, *field).lsb - 32 * wire.word;
                    let name = format!("{word}_{}", field.name.to_lowercase());
                    let port = find(&name).or(find(&word).filter(|_| part.layout.fields.len() == 1));
                    tie(port, &name, role, field.width, bits(lsb, field.width));
                    reserved[lsb..lsb + field.width].fill(false);
                }
            }
        }
        let mut lsb = 0;
        for run in reserved.chunk_by(|a, b| a == b) {
            if run[0] && !is_input {
                lines.push(format!("assign {} = {}'d0;", bits(lsb, run.len()), run.len()));
            }
            lsb += run.len();
        }
    }

    let mut skid = Design::of(&Skid::<U<PAYLOAD>>::default());
    for net in skid.nets.iter_mut().filter(|net| net.width == PAYLOAD) {
        net.width = stream.wires().iter().map(|wire| wire.bits).sum();
    }
    let module = library.add(&format!("{core}_{bus}_skid"), &skid);
    lines.push(instance(&module, &outer("skid"), &skid, |port| {
        let name = port.name();
        let (side, signal) = name.split_once('_').expect("a skid buffer's ports are in_* and out_*");
        let wire = |suffix: &str| if (side == "in") == is_input { outer(suffix) } else { inner(suffix) };
        match signal {
            "data" => concatenation(&stream.wires().iter().rev().map(|port| wire(port.suffix)).collect::<Vec<_>>()),
            handshake => wire(&format!("t{handshake}")),
        }
    }));
    lines.join("\n")
}
