//! The top-level ports that an interface implies, against those that Verilator found.

use nr_models::word::{Direction, Interface};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PortSpec {
    pub name: String,
    pub is_input: bool,
    pub bits: usize,
}

impl PortSpec {
    pub(crate) fn input(name: &str, bits: usize) -> Self {
        Self { name: name.into(), is_input: true, bits }
    }
}

impl std::fmt::Display for PortSpec {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} [{}:0] {}", if self.is_input { "input" } else { "output" }, self.bits - 1, self.name)
    }
}

pub(crate) fn of_interface(interface: &Interface) -> Vec<PortSpec> {
    let mut ports = vec![PortSpec::input("aclk", 1), PortSpec::input("aresetn", 1)];
    for stream in interface.streams() {
        let inward = stream.direction() == Direction::Input;
        let payload = stream.wires().into_iter().map(|wire| (wire.suffix, inward, wire.bits));
        for (suffix, is_input, bits) in [("tvalid", inward, 1), ("tready", !inward, 1)].into_iter().chain(payload) {
            ports.push(PortSpec { name: format!("{}_{suffix}", stream.name()), is_input, bits });
        }
    }
    ports
}

/// Compares `wanted` with the ports in Verilator's `header`. Further outputs do no harm; a further input would float.
pub(crate) fn check(wanted: &[PortSpec], header: &str) -> Result<(), String> {
    let found = declared(header);
    let wrong = |port: &PortSpec| match found.iter().find(|other| other.name == port.name) {
        Some(other) => (other != port).then(|| format!("has `{other}`, but needs `{port}`")),
        None => Some(format!("lacks `{port}`")),
    };
    let further = found.iter().filter(|port| port.is_input && wanted.iter().all(|other| other.name != port.name));
    let further = further.map(|port| format!("has `{port}`, which the testbench does not drive"));
    let differences: Vec<String> = wanted.iter().filter_map(wrong).chain(further).collect();
    if differences.is_empty() {
        return Ok(());
    }
    let hint = "`nrcosim wrapper CORE` prints a top module with the ports of a core";
    Err(format!("the top module\n  {}\n{hint}", differences.join("\n  ")))
}

/// The ports in Verilator's `header`.
pub(crate) fn declared(header: &str) -> Vec<PortSpec> {
    header.lines().filter_map(declared_port).collect()
}

/// Reads a line such as `VL_IN16(&name,15,0);`.
fn declared_port(line: &str) -> Option<PortSpec> {
    let (kind, arguments) = line.trim().strip_prefix("VL_")?.split_once("(&")?;
    let mut arguments = arguments.split([',', ')']);
    // Verilator renames C++ keywords and double underscores.
    let name = arguments.next()?.trim_start_matches("__SYM__").replace("__05F", "_");
    let (msb, lsb): (i64, i64) = (arguments.next()?.parse().ok()?, arguments.next()?.parse().ok()?);
    Some(PortSpec { name, is_input: kind.starts_with("IN"), bits: msb.abs_diff(lsb) as usize + 1 })
}

/// The shim's `ports.h`.
pub(crate) fn macros(ports: &[PortSpec]) -> String {
    let list = |inputs: bool| -> String {
        ports.iter().filter(|port| port.is_input == inputs).map(|port| format!(" X({})", port.name)).collect()
    };
    format!("#define INPUTS(X){}\n#define OUTPUTS(X){}\n", list(true), list(false))
}
