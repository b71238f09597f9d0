//! Checks that lowered logic is combinational, and makes registers hold where they are not loaded.

use std::collections::BTreeSet;

use rust_hdl::prelude::VerilogVisitor;
use rust_hdl::prelude::ast::{
    VerilogBlock, VerilogBlockOrConditional as Else, VerilogExpression as Expr, VerilogStatement as Statement,
};

use super::design::Role;
use super::expression::Scope;

type Names = BTreeSet<String>;

/// `block` with a hold in front for each register that some path leaves alone.
pub(super) fn complete(scope: &Scope, block: VerilogBlock) -> VerilogBlock {
    let wires = scope.nets.iter().filter(|net| matches!(net.role, Role::Output | Role::Local));
    let mut walk = Walk { scope, wires: wires.map(|net| net.name()).collect(), somewhere: Names::new() };
    let mut always = Names::new();
    walk.block(&block, &mut always);
    if let Some(wire) = walk.wires.difference(&always).next() {
        scope.fail(format!("`{wire}` is not assigned on every path"));
    }
    let mut holds = Vec::new();
    for register in scope.nets.iter().filter(|net| matches!(net.role, Role::Register { .. })) {
        let next = register.name() + "_next";
        if !walk.somewhere.contains(&next) {
            scope.fail(format!("the register `{}` is never loaded", register.name()));
        }
        if !always.contains(&next) {
            holds.push(Statement::Assignment(Expr::Signal(next), Expr::Signal(register.name())));
        }
    }
    holds.into_iter().chain(block).collect()
}

struct Walk<'a> {
    scope: &'a Scope,
    /// The signals that the logic must drive.
    wires: Names,
    somewhere: Names,
}

impl Walk<'_> {
    /// Adds to `always` the signals that `block` assigns on every path.
    fn block(&mut self, block: &[Statement], always: &mut Names) {
        for statement in block {
            match statement {
                Statement::Assignment(Expr::Signal(target), value) => {
                    self.read(value, always);
                    always.insert(target.clone());
                    self.somewhere.insert(target.clone());
                }
                Statement::If(conditional) => {
                    let otherwise = match &conditional.otherwise {
                        Else::Block(block) => block.as_slice(),
                        Else::Conditional(next) => std::slice::from_ref(&**next),
                        Else::None => &[],
                    };
                    self.arms(&conditional.test, [conditional.then.as_slice(), otherwise], always);
                }
                Statement::Match(choice) => {
                    self.arms(&choice.test, choice.cases.iter().map(|case| case.block.as_slice()), always);
                }
                _ => {}
            }
        }
    }

    fn arms<'b>(&mut self, test: &Expr, arms: impl IntoIterator<Item = &'b [Statement]>, always: &mut Names) {
        self.read(test, always);
        let after = arms.into_iter().map(|arm| {
            let mut assigned = always.clone();
            self.block(arm, &mut assigned);
            assigned
        });
        *always = after.reduce(|a, b| &a & &b).unwrap_or_default();
    }

    fn read(&self, expr: &Expr, assigned: &Names) {
        struct Reads(Vec<String>);
        impl VerilogVisitor for Reads {
            fn visit_signal(&mut self, name: &str) {
                self.0.push(name.into());
            }
        }
        let mut reads = Reads(Vec::new());
        reads.visit_expression(expr);
        if let Some(wire) = reads.0.iter().find(|&name| self.wires.contains(name) && !assigned.contains(name)) {
            self.scope.fail(format!("`{wire}` is read before it is assigned"));
        }
    }
}
