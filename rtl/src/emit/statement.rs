//! A block's logic: assignments in order, of which the last to a signal counts.

use super::design::NetId;
use super::expression::Expr;

#[derive(Clone, Debug)]
pub(super) enum Statement {
    /// Gives a wire its value, or a register its next one.
    Assign(NetId, Expr),
    /// The first arm whose guard holds: a `case` on the subject, or without one a chain of `if`s.
    Choice {
        subject: Option<Expr>,
        arms: Vec<Arm>,
    },
    Comment(String),
}

#[derive(Clone, Debug)]
pub(super) struct Arm {
    /// `None` for `else` and `default`.
    pub guard: Option<Expr>,
    pub body: Vec<Statement>,
}

/// Calls `visit` with the target and the value of each assignment, and with the tests that lead to it.
pub(super) fn each_assignment<'a>(logic: &'a [Statement], visit: &mut dyn FnMut(NetId, &'a Expr, &[&'a Expr])) {
    fn walk<'a>(
        logic: &'a [Statement],
        tests: &mut Vec<&'a Expr>,
        visit: &mut dyn FnMut(NetId, &'a Expr, &[&'a Expr]),
    ) {
        for statement in logic {
            match statement {
                Statement::Assign(target, value) => visit(*target, value, tests),
                Statement::Choice { subject, arms } => {
                    let outer = tests.len();
                    tests.extend(subject);
                    for arm in arms {
                        tests.extend(&arm.guard);
                        walk(&arm.body, tests, visit);
                    }
                    tests.truncate(outer);
                }
                Statement::Comment(_) => {}
            }
        }
    }
    walk(logic, &mut Vec::new(), visit);
}

/// The signals that decide an assignment: those in its value, and in the tests that lead to it.
pub(super) fn deciding(value: &Expr, tests: &[&Expr]) -> Vec<NetId> {
    let mut nets = Vec::new();
    tests.iter().chain([&value]).for_each(|expr| expr.reads(&mut |net| nets.push(net)));
    nets
}

/// The part of `logic` that assigns the `wanted` signals, with the comments that stand before it.
pub(super) fn only(logic: &[Statement], wanted: &dyn Fn(NetId) -> bool) -> Vec<Statement> {
    let (mut kept, mut comment) = (Vec::new(), None);
    for statement in logic {
        let part = match statement {
            Statement::Comment(_) => {
                comment = Some(statement.clone());
                continue;
            }
            Statement::Assign(target, _) => wanted(*target).then(|| statement.clone()),
            Statement::Choice { subject, arms } => {
                let arm = |arm: &Arm| Arm { guard: arm.guard.clone(), body: only(&arm.body, wanted) };
                let mut arms: Vec<Arm> = arms.iter().map(arm).collect();
                // An empty arm counts only where it keeps a later one from running.
                let needed = arms.iter().rposition(|arm| !arm.body.is_empty()).map_or(0, |last| last + 1);
                arms.truncate(needed);
                if subject.is_some() && arms.last().is_some_and(|last| last.guard.is_some()) {
                    arms.retain(|arm| !arm.body.is_empty());
                }
                (!arms.is_empty()).then(|| Statement::Choice { subject: subject.clone(), arms })
            }
        };
        if let Some(part) = part {
            kept.extend(comment.take());
            kept.push(part);
        }
    }
    kept
}

/// `logic` with each signal replaced by its `stand_in`.
pub(super) fn renamed(mut logic: Vec<Statement>, stand_in: &dyn Fn(NetId) -> NetId) -> Vec<Statement> {
    let rename = |expr: Expr| expr.folded(&|net, kind| Expr::Signal(stand_in(net), kind));
    for statement in &mut logic {
        match statement {
            Statement::Assign(target, value) => (*target, *value) = (stand_in(*target), rename(value.clone())),
            Statement::Choice { subject, arms } => {
                *subject = subject.take().map(rename);
                for arm in arms {
                    arm.guard = arm.guard.take().map(rename);
                    arm.body = renamed(std::mem::take(&mut arm.body), stand_in);
                }
            }
            Statement::Comment(_) => {}
        }
    }
    logic
}
