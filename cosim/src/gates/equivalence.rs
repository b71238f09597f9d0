//! Proves that two texts of a core do the same: while their registers of one name are equal, so are their outputs and
//! the next values of those registers. So it needs no stimulus, and no solver meets a multiplier that both share.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use nr_error::Error;
use nr_testbench::cache;
use nr_testbench::tool::{self, YOSYS};
use nr_testbench::verilog::Reader;
use serde_json::{Map, Value, json};

use super::Finding;
use crate::Target;
use crate::netlist::MARK_REGISTERS;

/// Compares `target` with the logic just as its source has it: nothing left out, and no register copied.
pub fn equivalence(target: &Target) -> Result<Finding, Error> {
    compare(target.core.name(), [&target.core.plain_verilog(), &target.text_for(Reader::Yosys)?])
}

fn compare(top: &str, texts: [&str; 2]) -> Result<Finding, Error> {
    // `opt` finds the registers that can hold only one value.
    let read = format!(
        "read_verilog dut.v; hierarchy -top {top}; {MARK_REGISTERS}; flatten; setattr -unset keep; memory_collect; \
         opt -fast; dffunmap; setundef -zero; opt_clean; write_json /dev/stdout"
    );
    let prove = "read_json both.json; opt_merge; equiv_simple; tee -q -o /dev/stdout equiv_status";
    cache::value("equivalence", &[&texts.concat(), include_str!("equivalence.rs"), &YOSYS.version()?], |scratch| {
        let mut miter = Miter::default();
        for (side, text) in texts.into_iter().enumerate() {
            tool::write(&scratch.join("dut.v"), text)?;
            let design: Value = serde_json::from_str(&YOSYS.run(scratch, ["-q", "-p", &read])?)
                .map_err(|error| Error::Tool(format!("cannot read Yosys's netlist: {error}")))?;
            miter.add(&design["modules"][top], side);
        }
        let pairs = miter.join();
        tool::write(
            &scratch.join("both.json"),
            json!({"modules": {"both": {"cells": miter.cells, "netnames": miter.wires}}}).to_string(),
        )?;
        let log = YOSYS.run(scratch, ["-q", "-p", prove])?;
        let unproven = log.lines().filter_map(|line| line.trim().strip_prefix("Unproven $equiv ")?.split('[').next());
        let differing: BTreeSet<&str> = unproven.chain(miter.unlike.iter().map(String::as_str)).collect();
        Ok(match differing.is_empty() && log.contains("Equivalence successfully proven") {
            true => Finding::new(true, top, format!("proved equal in all {pairs} output and next-state bits")),
            false => Finding::new(false, top, format!("not proved equal: {}", Vec::from_iter(differing).join(", "))),
        })
    })
}

/// A bit in Yosys's JSON: the number of a net, or a constant as a string.
type Bit = Value;

/// The logic of both sides without their registers and memories.
#[derive(Default)]
struct Miter {
    cells: Map<String, Value>,
    /// The outputs of the `$equiv` cells, a wire for each signal. Yosys then encodes the logic once for all its bits.
    wires: Value,
    /// The bits that the sides must agree on, by name: outputs, and what the memories take.
    results: BTreeMap<String, Vec<Bit>>,
    /// The bits that they are given alike: inputs, registers, and what the memories give.
    givens: BTreeMap<String, Vec<Bit>>,
    /// The next value of each bit of a register.
    next: HashMap<Bit, Bit>,
    /// What must be the same outright: the list of ports, and the size and contents of each memory.
    shapes: BTreeMap<String, Value>,
    /// The names of those that are not.
    unlike: Vec<String>,
}

impl Miter {
    fn add(&mut self, module: &Value, side: usize) {
        let entries = |object: &Value| object.as_object().cloned().into_iter().flatten();
        let renumbered = |bits: &Value| -> Vec<Bit> {
            let own = |bit: &Bit| bit.as_u64().map_or_else(|| bit.clone(), |net| json!(2 * net + side as u64));
            bits.as_array().into_iter().flatten().map(own).collect()
        };
        let note = |named: &mut BTreeMap<String, Vec<Bit>>, name: &str, bits: &Value| {
            for (index, bit) in renumbered(bits).into_iter().enumerate() {
                named.entry(format!("{name}[{index}]")).or_default().push(bit);
            }
        };
        let ports = entries(&module["ports"])
            .map(|(name, port)| (name, json!([port["direction"], renumbered(&port["bits"]).len()])));
        self.compare_shape("ports", json!(BTreeMap::from_iter(ports)));
        for (name, port) in entries(&module["ports"]) {
            note(if port["direction"] == "input" { &mut self.givens } else { &mut self.results }, &name, &port["bits"]);
        }
        for (name, wire) in
            entries(&module["netnames"]).filter(|(_, wire)| wire["attributes"].get("register").is_some())
        {
            let original = name.trim_end_matches(char::is_numeric).strip_suffix("_copy").unwrap_or(&name);
            note(&mut self.givens, original, &wire["bits"]);
        }
        for (name, mut cell) in entries(&module["cells"]) {
            let pins = cell["connections"].take();
            if cell["type"] == "$dff" {
                let is_rising = cell["parameters"]["CLK_POLARITY"].as_str().is_some_and(|bits| bits.ends_with('1'));
                if !is_rising || pins["CLK"] != module["ports"]["aclk"]["bits"] {
                    self.unlike.push("clock".into());
                }
                self.next.extend(renumbered(&pins["Q"]).into_iter().zip(renumbered(&pins["D"])));
            } else if cell["type"] == "$mem_v2" {
                for (pin, bits) in entries(&pins) {
                    let named = if pin == "RD_DATA" { &mut self.givens } else { &mut self.results };
                    note(named, &format!("{name}.{pin}"), &bits);
                }
                self.compare_shape(&name, cell["parameters"].take());
            } else {
                cell["connections"] = entries(&pins).map(|(pin, bits)| (pin, json!(renumbered(&bits)))).collect();
                self.cells.insert(format!("{side}.{name}"), cell);
            }
        }
    }

    fn compare_shape(&mut self, name: &str, shape: Value) {
        if *self.shapes.entry(name.into()).or_insert(shape.clone()) != shape {
            self.unlike.push(name.into());
        }
    }

    /// Gives the bits of one name one net, and adds a `$equiv` cell for each pair to prove. Gives their number.
    fn join(&mut self) -> usize {
        // A bit may have several names, so the classes are those of a union-find. A constant leads its class.
        let mut leaders: HashMap<Bit, Bit> = HashMap::new();
        let leader = |leaders: &HashMap<Bit, Bit>, bit: &Bit| {
            std::iter::successors(Some(bit), |bit| leaders.get(bit)).last().unwrap_or(bit).clone()
        };
        let mut pairs = Vec::new();
        for (name, bits) in &self.givens {
            for pair in bits.windows(2) {
                let [a, b] = [&pair[0], &pair[1]].map(|bit| leader(&leaders, bit));
                if a != b && (a.is_number() || b.is_number()) {
                    leaders.extend([if b.is_number() { (b, a) } else { (a, b) }]);
                }
                pairs.push((name, [&pair[0], &pair[1]].map(|bit| self.next.get(bit).unwrap_or(bit))));
            }
        }
        for (name, bits) in &self.results {
            pairs.extend(bits.windows(2).map(|pair| (name, [&pair[0], &pair[1]])));
        }
        let mut wires = BTreeMap::<&str, Vec<usize>>::new();
        for (number, (name, [a, b])) in pairs.iter().enumerate() {
            let output = u32::MAX as usize / 4 + number;
            wires.entry(name.split('[').next().unwrap_or(name)).or_default().push(output);
            let pins = json!({"A": [a], "B": [b], "Y": [output]});
            self.cells.insert(format!("{name}{number}"), json!({"type": "$equiv", "connections": pins}));
        }
        self.wires = wires.into_iter().map(|(name, bits)| (name, json!({"bits": bits}))).collect();
        for pins in self.cells.values_mut().filter_map(|cell| cell["connections"].as_object_mut()) {
            pins.values_mut().filter_map(Value::as_array_mut).flatten().for_each(|bit| *bit = leader(&leaders, bit));
        }
        pairs.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_to_logic_a_copy_a_constant_a_table_a_port_or_a_clock_is_found() {
        let plain = "module m (input aclk, input [7:0] a, b, output [15:0] y, output reg [7:0] z);
            reg [15:0] p; reg on, one; reg [7:0] words [0:1]; initial begin words[0] = 3; words[1] = 4; end
            assign y = on && one ? p : 0;
            always @(posedge aclk) begin p <= a * b; on <= a[0]; one <= 1; z <= words[on]; end endmodule";
        let refined = "module m (input aclk, input [7:0] a, b, output [15:0] y, output reg [7:0] z);
            reg [15:0] p; reg on, on_copy1; reg [7:0] words [0:1]; initial begin words[0] = 3; words[1] = 4; end
            assign y = {16{on_copy1}} & p;
            always @(posedge aclk) begin p <= a * b; on <= a[0]; on_copy1 <= a[0]; z <= words[on]; end endmodule";
        assert!(compare("m", [plain, refined]).unwrap().passed);
        for (from, to, name) in [
            ("a * b", "a + b", "p"),
            ("on_copy1 <= a[0]", "on_copy1 <= a[1]", "on"),
            ("on <= a[0]; on_copy1 <= a[0]", "on <= 0; on_copy1 <= 0", "on"),
            ("& p", "| p", "y"),
            ("= 4", "= 5", "words"),
            ("words[on]", "words[!on]", "words.RD_ADDR"),
            ("output [15:0] y", "output [14:0] y", "ports"),
            (", output reg [7:0] z);", "); reg [7:0] z;", "ports"),
            ("posedge aclk", "negedge aclk", "clock"),
            ("posedge aclk", "posedge b[0]", "clock"),
        ] {
            let finding = compare("m", [plain, &refined.replace(from, to)]).unwrap();
            assert!(!finding.passed && finding.text.split([' ', ',']).any(|word| word == name), "{to}: {finding:?}");
        }
    }
}
