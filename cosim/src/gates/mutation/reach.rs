//! Which bits of a word-level netlist can reach an output at all. A synthesiser removes the others, such as the
//! fraction bits that rounding drops.

use std::collections::{HashMap, HashSet};

use crate::netlist::{Bit, Cell, Net, Netlist, nets};

pub(super) struct Reach {
    live: HashSet<Net>,
}

/// Whether bit `output` of the cell's result may depend on bit `index` of its input `port`. In doubt, it may.
fn depends(cell: &Cell, output: usize, port: &str, index: usize) -> bool {
    let width = || cell.ports("output").map(|(_, bits)| bits.len()).sum::<usize>();
    match (cell.kind.as_str(), port) {
        ("$mux" | "$pmux", "A" | "B") | ("$dff" | "$dffe" | "$sdff" | "$sdffe" | "$sdffce", "D") => {
            index % width() == output
        }
        // The top bit of a shorter operand may be extended.
        ("$and" | "$or" | "$xor" | "$xnor" | "$not", _) => index == output.min(cell.bits(port).len() - 1),
        ("$add" | "$sub" | "$neg" | "$mul", _) | ("$shl" | "$sshl", "A") => index <= output,
        ("$mem_v2", "WR_DATA" | "WR_EN") if cell.bits(port).len() == width() => index == output,
        _ => true,
    }
}

impl Reach {
    pub(super) fn of(netlist: &Netlist) -> Self {
        let mut drivers = HashMap::new();
        for cell in netlist.cells.values() {
            for (index, bit) in cell.ports("output").flat_map(|(_, bits)| bits).enumerate() {
                drivers.extend(nets(&[*bit]).map(|net| (net, (cell, index))));
            }
        }
        let (mut live, mut open) = (HashSet::new(), netlist.outputs.clone());
        while let Some(net) = open.pop() {
            let Some(&(cell, output)) = live.insert(net).then(|| drivers.get(&net)).flatten() else { continue };
            for (port, bits) in cell.ports("input") {
                let used = bits.iter().enumerate().filter(|&(index, _)| depends(cell, output, port, index));
                open.extend(used.filter_map(|(_, bit)| nets(&[*bit]).next()));
            }
        }
        Self { live }
    }

    /// Whether an output of the core may depend on this pin.
    pub(super) fn has(&self, cell: &Cell, port: &str, index: usize) -> bool {
        let is_live = |bit: &Bit| matches!(bit, Bit::Net(net) if self.live.contains(net));
        if cell.ports("output").any(|(output, _)| output == port) {
            return is_live(&cell.bits(port)[index]);
        }
        let mut results = cell.ports("output").flat_map(|(_, bits)| bits).enumerate();
        results.any(|(output, bit)| is_live(bit) && depends(cell, output, port, index))
    }
}

/// The nearest signal after `cell` that has a name.
pub(super) fn named_load<'a>(netlist: &'a Netlist, mut cell: &'a Cell) -> &'a str {
    for _ in 0..netlist.cells.len() {
        if let Some(name) = cell.outputs().find_map(|(_, net)| netlist.name(net)) {
            return name;
        }
        let outputs: HashSet<Net> = cell.outputs().map(|(_, net)| net).collect();
        let Some(load) = netlist.cells.values().find(|load| load.inputs().any(|(_, net)| outputs.contains(&net)))
        else {
            break;
        };
        cell = load;
    }
    "nothing"
}
