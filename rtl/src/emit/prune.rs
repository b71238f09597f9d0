//! Leaves out the logic that tied inputs make constant, and then all that no output depends on.

use std::collections::{BTreeMap, BTreeSet};

use super::design::{Design, Net, NetId, ROOT, Role};
use super::expression::Expr;
use super::statement::{Arm, Statement, deciding, each_assignment, only};

pub(super) fn prune(design: &mut Design) {
    propagate_constants(design);
    let outputs = design.ports(ROOT).filter(|(_, port)| port.role == Role::Output);
    let live = needed_for(design, outputs.map(|(id, _)| id).collect());
    for (net, is_live) in design.nets.iter_mut().zip(&live) {
        net.pruned = !is_live;
    }
    let is_used: Vec<bool> = (0..design.blocks.len()).map(|block| design.ports(block).next().is_some()).collect();
    for block in &mut design.blocks {
        block.logic = only(&block.logic, &|net| live[net]);
        block.children.retain(|&child| is_used[child]);
    }
}

/// Makes a local signal of each output that only its own block reads.
pub(super) fn hide_unread_outputs(design: &mut Design) {
    let mut is_read_outside = vec![false; design.nets.len()];
    for (id, block) in design.blocks.iter().enumerate() {
        each_assignment(&block.logic, &mut |_, value, tests| {
            deciding(value, tests).into_iter().for_each(|net| is_read_outside[net] |= design.nets[net].owner != id);
        });
    }
    for (net, is_read) in design.nets.iter_mut().zip(is_read_outside) {
        if net.role == Role::Output && !is_read && net.owner != ROOT && design.blocks[net.owner].leaf.is_none() {
            net.role = Role::Local;
        }
    }
}

/// Puts its value in the place of each signal that can have only one, through all blocks until no more are found.
fn propagate_constants(design: &mut Design) {
    let mut tied: Vec<Option<i128>> = vec![None; design.nets.len()];
    let mut open: BTreeSet<usize> = (0..design.blocks.len()).collect();
    while let Some(block) = open.pop_first() {
        let logic = std::mem::take(&mut design.blocks[block].logic);
        let mut logic = Folder { nets: &design.nets, tied: &tied }.fold(logic, &mut BTreeMap::new());
        drop_overwritten(&design.nets, &mut logic, &mut BTreeSet::new());

        // The one value of each signal, or `None` if it has several.
        let mut values: BTreeMap<NetId, Option<i128>> = BTreeMap::new();
        each_assignment(&logic, &mut |target, value, _| {
            let value = value.value().map(|value| design.nets[target].kind.wrap(value));
            values.entry(target).and_modify(|so_far| *so_far = so_far.filter(|_| *so_far == value)).or_insert(value);
        });
        // A data register that is no longer loaded holds whatever it powered up with.
        for (id, _) in design.nets_of(block).filter(|(_, net)| net.is_register()) {
            values.entry(id).or_insert(Some(0));
        }
        for (id, value) in values {
            let Net { owner, role, .. } = design.nets[id];
            // Neither the shell nor a memory's text can do without a port.
            let must_stay = (owner, role) == (ROOT, Role::Output) || design.blocks[owner].leaf.is_some();
            if value.is_some() && tied[id].is_none() && !must_stay {
                tied[id] = value;
                open.extend(
                    [owner].into_iter().chain(design.blocks[owner].parent.filter(|_| design.nets[id].is_port())),
                );
            }
        }
        design.blocks[block].logic = logic;
    }
}

struct Folder<'a> {
    nets: &'a [Net],
    tied: &'a [Option<i128>],
}

impl Folder<'_> {
    /// `logic` without the tests that are decided. `so_far` has the wires that hold a constant at this point of it.
    fn fold(&self, logic: Vec<Statement>, so_far: &mut BTreeMap<NetId, i128>) -> Vec<Statement> {
        let mut folded = Vec::new();
        for statement in logic {
            let known = |net: NetId| self.tied[net].or_else(|| so_far.get(&net).copied());
            let fold = |expr: Expr| expr.folded(&|net, kind| known(net).map_or(Expr::Signal(net, kind), Expr::number));
            match statement {
                Statement::Assign(target, value) => {
                    let (value, net) = (fold(value), &self.nets[target]);
                    match value.value() {
                        _ if net.is_register() => {}
                        _ if matches!(value, Expr::Signal(source, _) if source == target) => continue,
                        Some(value) => _ = so_far.insert(target, net.kind.wrap(value)),
                        None => _ = so_far.remove(&target),
                    }
                    folded.push(Statement::Assign(target, value));
                }
                Statement::Choice { subject, arms } => {
                    let subject = subject.map(fold);
                    let arms = arms.into_iter().map(|arm| Arm { guard: arm.guard.map(fold), ..arm });
                    let mut arms = reachable(subject.as_ref(), arms);
                    if let [Arm { guard: None, body }] = arms.as_mut_slice() {
                        folded.extend(self.fold(std::mem::take(body), so_far));
                        continue;
                    }
                    for arm in &mut arms {
                        arm.body = self.fold(std::mem::take(&mut arm.body), &mut so_far.clone());
                    }
                    for arm in &arms {
                        each_assignment(&arm.body, &mut |target, _, _| _ = so_far.remove(&target));
                    }
                    folded.push(Statement::Choice { subject, arms });
                }
                Statement::Comment(_) => folded.push(statement),
            }
        }
        folded
    }
}

/// The arms that can run. One that runs whenever it is reached becomes the last, with no guard.
fn reachable(subject: Option<&Expr>, arms: impl Iterator<Item = Arm>) -> Vec<Arm> {
    let possible = subject.map_or(1..=1, Expr::range);
    let mut kept = Vec::new();
    for arm in arms {
        match arm.guard.as_ref().and_then(Expr::value) {
            Some(value) if !possible.contains(&value) => {}
            Some(value) if possible == (value..=value) => {
                kept.push(Arm { guard: None, ..arm });
                break;
            }
            _ => kept.push(arm),
        }
    }
    kept
}

/// Removes each assignment that a later one always replaces unread. `replaced` has the signals for which that holds
/// after `logic`, and then before it.
fn drop_overwritten(nets: &[Net], logic: &mut Vec<Statement>, replaced: &mut BTreeSet<NetId>) {
    let read = |expr: &Expr, replaced: &mut BTreeSet<NetId>| {
        expr.reads(&mut |net| {
            // Reading a register gives its old value.
            if !nets[net].is_register() {
                replaced.remove(&net);
            }
        });
    };
    logic.reverse();
    logic.retain_mut(|statement| {
        match statement {
            Statement::Assign(target, _) if !replaced.insert(*target) => return false,
            Statement::Assign(_, value) => read(value, replaced),
            Statement::Choice { subject, arms } => {
                let can_skip = arms.last().is_none_or(|last| last.guard.is_some());
                let before_arms = arms.iter_mut().map(|arm| {
                    let mut before = replaced.clone();
                    drop_overwritten(nets, &mut arm.body, &mut before);
                    before
                });
                let before = before_arms.chain(can_skip.then(|| replaced.clone())).reduce(|a, b| &a & &b);
                *replaced = before.unwrap_or_default();
                subject.iter().chain(arms.iter().flat_map(|arm| &arm.guard)).for_each(|test| read(test, replaced));
            }
            Statement::Comment(_) => {}
        }
        true
    });
    logic.reverse();
}

/// For each net, whether one of the `open` ones depends on it.
fn needed_for(design: &Design, mut open: Vec<NetId>) -> Vec<bool> {
    let mut sources: Vec<Vec<NetId>> = vec![Vec::new(); design.nets.len()];
    for (id, block) in design.blocks.iter().enumerate() {
        each_assignment(&block.logic, &mut |target, value, tests| sources[target].extend(deciding(value, tests)));
        for (net, _) in design.ports(id).filter(|(_, port)| block.leaf.is_some() && port.role == Role::Output) {
            sources[net].extend(&block.nets);
        }
    }
    let mut live = vec![false; design.nets.len()];
    while let Some(net) = open.pop() {
        if !std::mem::replace(&mut live[net], true) {
            open.append(&mut sources[net]);
        }
    }
    live
}
