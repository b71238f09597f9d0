//! Decides how each wire of a block gets its value: at a child's port, by an `assign`, or in a process.

use std::collections::{BTreeMap, BTreeSet};

use super::design::{BlockId, Design, NetId, Role, verilog_name};
use super::expression::Expr;
use super::statement::{Statement, deciding, each_assignment};

pub(super) struct Wiring<'a> {
    /// What each signal is called. One that only passes through has the name of its other end.
    pub names: BTreeMap<NetId, String>,
    /// The signals that need no declaration and no statement, with the value of those that are a child's input.
    pub direct: BTreeMap<NetId, Option<&'a Expr>>,
    /// The wires that need a process, each with the number of that process.
    pub processes: BTreeMap<NetId, usize>,
    /// The signals that a statement reads.
    pub read: BTreeSet<NetId>,
}

impl<'a> Wiring<'a> {
    pub(super) fn of(design: &'a Design, block: BlockId) -> Self {
        let logic = &design.blocks[block].logic;
        let names = design.visible(block).into_iter().map(|(net, path)| (net, verilog_name(&path))).collect();
        let mut wiring = Self { names, direct: BTreeMap::new(), processes: BTreeMap::new(), read: BTreeSet::new() };
        wiring.group(design, block);
        let is_child = |net: NetId| design.nets[net].owner != block;
        let continuous = |statement: &'a Statement| match statement {
            Statement::Assign(target, value) if design.is_wire_of(block, *target) => Some((*target, value)),
            _ => None,
        };
        let assigns: Vec<(NetId, &Expr)> =
            logic.iter().filter_map(continuous).filter(|(target, _)| !wiring.processes.contains_key(target)).collect();
        let copied = |target: NetId, value: &Expr| match *value {
            Expr::Signal(source, kind) if kind == design.nets[target].kind => Some(source),
            _ => None,
        };
        for &(target, value) in assigns.iter().filter(|(target, _)| design.nets[*target].role == Role::Output) {
            let from_child = |&source: &NetId| is_child(source) && design.nets[source].role == Role::Output;
            if let Some(source) =
                copied(target, value).filter(from_child).filter(|net| !wiring.direct.contains_key(net))
            {
                wiring.names.insert(source, wiring.names[&target].clone());
                wiring.direct.extend([(source, None), (target, None)]);
            }
        }
        for &(target, value) in assigns.iter().filter(|(target, _)| is_child(*target)) {
            match copied(target, value) {
                Some(source) => _ = wiring.names.insert(target, wiring.names[&source].clone()),
                None if wiring.read.contains(&target) => continue,
                None => {}
            }
            wiring.direct.insert(target, Some(value));
        }
        wiring
    }

    /// Wires share a process if one statement assigns both, or if one reads the other before that has its last value.
    fn group(&mut self, design: &Design, block: BlockId) {
        let logic = &design.blocks[block].logic;
        // For each wire, how many of its assignments are still to come.
        let mut to_come: BTreeMap<NetId, usize> = BTreeMap::new();
        each_assignment(logic, &mut |target, _, _| *to_come.entry(target).or_default() += 1);
        to_come.retain(|&net, _| design.is_wire_of(block, net));
        let several: BTreeSet<NetId> = to_come.iter().filter(|(_, count)| **count > 1).map(|(&net, _)| net).collect();
        for (number, statement) in logic.iter().enumerate() {
            let mut together = BTreeSet::new();
            each_assignment(std::slice::from_ref(statement), &mut |target, value, tests| {
                let mut unsettled = deciding(value, tests);
                self.read.extend(&unsettled);
                unsettled.retain(|net| to_come.get(net).is_some_and(|count| *count > 0));
                let Some(count) = to_come.get_mut(&target) else {
                    if let Some(net) = unsettled.first() {
                        let (register, wire) = (&self.names[&target], &self.names[net]);
                        design.fail(
                            block,
                            format!("`{register}` is loaded from `{wire}`, which is assigned again later"),
                        );
                    }
                    return;
                };
                *count -= 1;
                if !tests.is_empty() || !unsettled.is_empty() || several.contains(&target) {
                    together.extend(unsettled.into_iter().chain([target]));
                }
            });
            let merged: BTreeSet<usize> = together.iter().filter_map(|net| self.processes.get(net).copied()).collect();
            let first = merged.first().copied().unwrap_or(number);
            self.processes.values_mut().filter(|process| merged.contains(process)).for_each(|process| *process = first);
            self.processes.extend(together.into_iter().map(|net| (net, first)));
        }
    }
}
