//! A flat netlist, as Yosys writes it in JSON.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;

use crate::Error;

/// The number of a one-bit net.
pub(super) type Net = usize;

#[derive(Deserialize)]
#[serde(untagged)]
enum Bit {
    Net(Net),
    Constant(serde::de::IgnoredAny),
}

fn nets(bits: &[Bit]) -> impl Iterator<Item = Net> {
    bits.iter().filter_map(|bit| if let Bit::Net(net) = bit { Some(*net) } else { None })
}

#[derive(Deserialize)]
pub(super) struct Cell {
    #[serde(rename = "type")]
    pub kind: String,
    port_directions: BTreeMap<String, String>,
    connections: BTreeMap<String, Vec<Bit>>,
}

impl Cell {
    fn pins(&self, direction: &'static str) -> impl Iterator<Item = (&str, Net)> {
        let ports = self.connections.iter().filter(move |(port, _)| self.port_directions[*port] == direction);
        ports.flat_map(|(port, bits)| nets(bits).map(move |net| (port.as_str(), net)))
    }

    pub(super) fn inputs(&self) -> impl Iterator<Item = (&str, Net)> {
        self.pins("input")
    }

    pub(super) fn outputs(&self) -> impl Iterator<Item = (&str, Net)> {
        self.pins("output")
    }
}

#[derive(Deserialize)]
struct Wire {
    bits: Vec<Bit>,
    #[serde(default)]
    direction: String,
}

#[derive(Deserialize)]
struct Module {
    ports: BTreeMap<String, Wire>,
    cells: BTreeMap<String, serde_json::Value>,
    netnames: BTreeMap<String, Wire>,
}

pub(super) struct Netlist {
    pub cells: Vec<(String, Cell)>,
    pub outputs: Vec<Net>,
    names: HashMap<Net, String>,
}

impl Netlist {
    pub(super) fn parse(json: &str, top: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Design {
            modules: BTreeMap<String, Module>,
        }
        let unreadable = |error| Error::Tool(format!("cannot read Yosys's netlist: {error}"));
        let mut design: Design = serde_json::from_str(json).map_err(unreadable)?;
        let module = design.modules.remove(top).ok_or(Error::Tool(format!("Yosys's netlist lacks {top}")))?;
        let cell = |(name, cell)| Ok((name, serde_json::from_value(cell).map_err(unreadable)?));
        let cells = module.cells.into_iter().map(cell).collect::<Result<_, Error>>()?;
        let outputs = module.ports.values().filter(|port| port.direction == "output");
        let outputs = outputs.flat_map(|port| nets(&port.bits)).collect();
        // A net has many names. The best is a register's own, which has a `_next` beside it.
        let mut wires: Vec<_> = module.netnames.iter().filter(|(name, _)| !name.contains('$')).collect();
        let is_register = |name: &str| module.netnames.contains_key(&format!("{name}_next"));
        wires.sort_by_key(|(name, _)| (is_register(name), !name.ends_with("_next"), std::cmp::Reverse(name.len())));
        let names =
            wires.into_iter().flat_map(|(name, wire)| nets(&wire.bits).map(|net| (net, name.clone()))).collect();
        Ok(Self { cells, outputs, names })
    }

    /// The name of the vector that `net` is a bit of.
    pub(super) fn name(&self, net: Net) -> Option<&str> {
        self.names.get(&net).map(String::as_str)
    }

    pub(super) fn largest_fanout(&self) -> (String, usize) {
        let mut loads = BTreeMap::<Net, usize>::new();
        self.cells.iter().flat_map(|(_, cell)| cell.inputs()).for_each(|(_, net)| *loads.entry(net).or_default() += 1);
        let inverters = self.cells.iter().filter(|(_, cell)| cell.kind == "INV");
        for (_, cell) in inverters.filter(|(_, cell)| cell.inputs().all(|(_, net)| self.name(net) == Some("aresetn"))) {
            loads.retain(|&net, _| cell.outputs().all(|(_, reset)| reset != net));
        }
        loads.retain(|&net, _| !matches!(self.name(net), Some("aclk" | "aresetn")));
        let (net, loads) = loads.into_iter().max_by_key(|&(_, loads)| loads).unwrap_or_default();
        (self.name(net).unwrap_or("unnamed").into(), loads)
    }
}
