//! Copies each register that is marked `spread`, and shares out its loads among the copies.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::design::{BlockId, Design, Net, NetId, Role};
use super::drivers;
use super::expression::Expr;
use super::statement::{Statement, deciding, each_assignment, only, renamed};
use crate::hdl::Register;

/// A register that steers more is kept even if it needs no copy, since an equal one may be doing the same.
const BITS_TO_KEEP: usize = 32;

/// The one-bit functions in a row that are copied with a register. Further on it is one input among many.
const GATES_TO_COPY: usize = 2;

pub(super) fn spread(design: &mut Design) {
    for id in 0..design.nets.len() {
        if let Net { role: Role::Register(Register { spread: Some(bits), .. }), pruned: false, .. } = design.nets[id] {
            spread_one(design, id, bits);
        }
    }
}

/// What depends on a register within one clock.
#[derive(Default)]
struct Cone {
    /// The wires that only pass it on or make one bit of it, and the loads; each with the nets of the cone that it reads.
    sources: BTreeMap<NetId, BTreeSet<NetId>>,
    /// The bits that each load has, by the block that assigns it.
    loads: BTreeMap<BlockId, BTreeMap<NetId, usize>>,
}

impl Cone {
    fn of(design: &Design, register: NetId) -> Self {
        let (mut cone, mut open) = (Self::default(), VecDeque::from([(register, 0)]));
        while let Some((net, gates)) = open.pop_front() {
            let owner = design.nets[net].owner;
            let parent = design.blocks[owner].parent.filter(|_| design.nets[net].is_port());
            for block in [owner].into_iter().chain(parent) {
                for (target, is_copy) in readers(&design.blocks[block].logic, net) {
                    // Its own logic is copied with it.
                    if target == register {
                        continue;
                    }
                    let is_new = !cone.sources.contains_key(&target);
                    cone.sources.entry(target).or_default().insert(net);
                    let gates = gates + usize::from(!is_copy);
                    match bits_of_load(design, target, is_copy).or((gates > GATES_TO_COPY).then_some(1)) {
                        _ if !is_new => {}
                        Some(bits) => _ = cone.loads.entry(block).or_default().insert(target, bits),
                        None => open.push_back((target, gates)),
                    }
                }
            }
        }
        cone
    }

    /// For each net, the copies that it serves. The loads of a block stay together if they can.
    fn share_out(&self, bits_per_copy: usize) -> BTreeMap<NetId, BTreeSet<usize>> {
        let (mut copy, mut taken, mut served) = (0, 0, BTreeMap::<NetId, BTreeSet<usize>>::new());
        for loads in self.loads.values() {
            for (nth, (&load, &bits)) in loads.iter().enumerate() {
                let needed = if nth == 0 { loads.values().sum() } else { bits };
                if taken > 0 && taken + needed > bits_per_copy {
                    copy += 1;
                    taken = 0;
                }
                taken += bits;
                served.entry(load).or_default().insert(copy);
                let mut open: Vec<NetId> = self.sources[&load].iter().copied().collect();
                while let Some(net) = open.pop() {
                    if served.entry(net).or_default().insert(copy) {
                        open.extend(self.sources.get(&net).into_iter().flatten());
                    }
                }
            }
        }
        served
    }
}

/// The signals whose value depends on `net` directly, and whether each is a mere copy.
fn readers(logic: &[Statement], net: NetId) -> BTreeMap<NetId, bool> {
    let mut found = BTreeMap::new();
    each_assignment(logic, &mut |target, value, tests| {
        if deciding(value, tests).contains(&net) {
            let is_slice = matches!(value, Expr::Select { at, .. } if at.value().is_some());
            *found.entry(target).or_insert(true) &= tests.is_empty() && (is_slice || matches!(value, Expr::Signal(..)));
        }
    });
    found
}

/// `None` for a wire that passes the register on.
fn bits_of_load(design: &Design, id: NetId, is_copy: bool) -> Option<usize> {
    let net = &design.nets[id];
    let owner = &design.blocks[net.owner];
    if owner.leaf.is_some() && !net.path.starts_with("write") {
        // Reading steers each bit of a memory's word. Writing has one load for many.
        let word = design.ports(net.owner).filter(|(_, port)| port.role == Role::Output);
        return Some(word.map(|(_, port)| port.kind.width).sum());
    }
    let ends_here = net.is_register() || owner.leaf.is_some() || owner.parent.is_none() && net.role == Role::Output;
    (ends_here || !is_copy && net.kind.width > 1).then_some(net.kind.width)
}

fn spread_one(design: &mut Design, register: NetId, bits_per_copy: usize) {
    let cone = Cone::of(design, register);
    design.nets[register].kept = cone.loads.values().flat_map(BTreeMap::values).sum::<usize>() > BITS_TO_KEEP;
    let mut served = cone.share_out(bits_per_copy);
    // For each copy, the net that stands for each one of the cone. The first copy that a net serves has the net itself.
    let mut stand_ins: BTreeMap<usize, BTreeMap<NetId, NetId>> = BTreeMap::new();
    for (&net, copies) in &served {
        for (nth, &copy) in copies.iter().enumerate() {
            let stand_in = if nth == 0 { net } else { add_twin(design, net) };
            stand_ins.entry(copy).or_default().insert(net, stand_in);
        }
    }
    let blocks: BTreeSet<BlockId> = served.keys().filter_map(|&net| design.driver(net)).collect();
    // All copies are loaded by the same logic, so they cannot drift apart.
    served.remove(&register);
    let copies: Vec<NetId> = stand_ins.values().map(|nets| nets[&register]).collect();
    for block in blocks.into_iter().filter(|_| copies.len() > 1) {
        let logic = std::mem::take(&mut design.blocks[block].logic);
        let mut logic = logic.into_iter().flat_map(|statement| split(statement, &served, &stand_ins)).collect();
        load_all(&mut logic, &copies);
        design.blocks[block].logic = logic;
        drivers::check(design, block);
    }
}

/// Loads all `copies` wherever the first is loaded.
fn load_all(logic: &mut Vec<Statement>, copies: &[NetId]) {
    for mut statement in std::mem::take(logic) {
        match &mut statement {
            Statement::Assign(target, value) if *target == copies[0] => {
                logic.extend(copies.iter().map(|&copy| Statement::Assign(copy, value.clone())));
                continue;
            }
            Statement::Choice { arms, .. } => arms.iter_mut().for_each(|arm| load_all(&mut arm.body, copies)),
            _ => {}
        }
        logic.push(statement);
    }
}

/// `statement` as one for each copy whose nets it assigns. What lies outside the cone goes with the first copy.
fn split(
    statement: Statement,
    served: &BTreeMap<NetId, BTreeSet<usize>>,
    stand_ins: &BTreeMap<usize, BTreeMap<NetId, NetId>>,
) -> Vec<Statement> {
    let whole = [statement];
    let mut copies = BTreeSet::from([0]);
    each_assignment(&whole, &mut |target, _, _| copies.extend(served.get(&target).into_iter().flatten()));
    if copies.len() == 1 {
        return whole.into();
    }
    let part = |copy: usize| {
        let stand_in = |net: NetId| stand_ins[&copy].get(&net).copied().unwrap_or(net);
        let is_here = |net: NetId| served.get(&net).map_or(copy == 0, |copies| copies.contains(&copy));
        renamed(only(&whole, &is_here), &stand_in)
    };
    copies.into_iter().flat_map(part).collect()
}

/// Adds a net like `net`, behind it and its earlier twins.
fn add_twin(design: &mut Design, net: NetId) -> NetId {
    let mut twin = design.nets[net].clone();
    let siblings = &mut design.blocks[twin.owner].nets;
    let stem = format!("{}_copy", twin.path);
    let is_twin = |id: &NetId| design.nets[*id].path.strip_prefix(&stem).is_some_and(|n| n.parse::<usize>().is_ok());
    let earlier = siblings.iter().filter(|id| is_twin(id)).count();
    let place = siblings.iter().rposition(|id| *id == net || is_twin(id)).expect("a net is among its owner's");
    siblings.insert(place + 1, design.nets.len());
    twin.path = format!("{stem}{}", earlier + 1);
    twin.field_doc.clear();
    design.nets.push(twin);
    design.nets.len() - 1
}
