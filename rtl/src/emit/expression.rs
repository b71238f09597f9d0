//! Resolves names, folds what is known at generation, and pins widths where Verilog would widen.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use evalexpr::{ContextWithMutableVariables, HashMapContext};
use rust_hdl::prelude::ast::{VerilogExpression as Expr, VerilogOp as Op, VerilogOpUnary as Unary};

use super::design::{Design, Net, Role, verilog_name};
use crate::hdl::literal_value;

/// The names that one block's logic can see.
pub(super) struct Scope {
    pub module: String,
    /// Its own signals, then its children's ports under `child$port`, with their directions as seen from here.
    pub nets: Vec<Net>,
    by_path: BTreeMap<String, usize>,
    /// Enum states by path, with their widths and values.
    pub states: BTreeMap<String, (usize, usize)>,
    pub loops: Vec<(String, usize)>,
    /// The constants and states that the lowered logic names.
    pub named: RefCell<BTreeSet<String>>,
}

impl Scope {
    pub(super) fn new(module: &str, design: &Design) -> Self {
        let mut nets = design.nets.clone();
        for (instance, child) in &design.children {
            nets.extend(child.ports().map(|port| Net {
                path: format!("{instance}${}", port.path),
                whole: format!("{instance}${}", port.whole),
                role: if port.role == Role::Input { Role::Output } else { Role::Input },
                ..port.clone()
            }));
        }
        let by_path = nets.iter().enumerate().map(|(index, net)| (net.path.clone(), index)).collect();
        let states = nets
            .iter()
            .flat_map(|net| net.states.iter().enumerate().map(|(value, state)| (state.clone(), (net.width, value))))
            .collect();
        Self { module: module.into(), nets, by_path, states, loops: Vec::new(), named: RefCell::default() }
    }

    pub(super) fn fail(&self, problem: impl std::fmt::Display) -> ! {
        panic!("{}: {problem}", self.module)
    }

    pub(super) fn net(&self, path: &str) -> Option<&Net> {
        self.by_path.get(path).map(|&index| &self.nets[index])
    }

    /// The signal at `path`, or all the fields of the bundle there.
    pub(super) fn nets_under(&self, path: &str) -> Vec<&Net> {
        let mut indices: Vec<usize> = match self.by_path.get(path) {
            Some(&index) => vec![index],
            // `%` follows `$`, so this range holds exactly the paths that continue this one.
            None => self.by_path.range(format!("{path}$")..format!("{path}%")).map(|(_, &index)| index).collect(),
        };
        indices.sort_unstable();
        indices.into_iter().map(|index| &self.nets[index]).collect()
    }

    /// rust-hdl's spelling of a place, such as `lane[i+1]$x$get()$re`, as a path: `lane$3$x$re`.
    pub(super) fn path(&self, spelling: &str) -> String {
        let mut text: String = spelling.split_whitespace().collect();
        for noise in ["self$", "$get()", "$set()", "$val()", "$index()"] {
            text = text.replace(noise, "");
        }
        while let Some(close) = text.find(']') {
            let open = text[..close].rfind('[').expect("brackets pair up");
            let index = self.index(&text[open + 1..close]);
            text.replace_range(open..=close, &format!("${index}"));
        }
        text.split('$').filter(|&step| step != "next").collect::<Vec<_>>().join("$")
    }

    fn index(&self, formula: &str) -> i64 {
        let mut context = HashMapContext::new();
        for word in formula.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$') {
            if let Some(value) = self.known(word) {
                let _ = context.set_value(word.into(), (value as i64).into());
            }
        }
        evalexpr::eval_int_with_context(formula, &context)
            .unwrap_or_else(|error| self.fail(format!("the index [{formula}] is not constant: {error}")))
    }

    fn loop_value(&self, name: &str) -> Option<i128> {
        self.loops.iter().rev().find(|(variable, _)| variable == name).map(|&(_, value)| value as i128)
    }

    fn known(&self, path: &str) -> Option<i128> {
        self.loop_value(path).or_else(|| self.net(path).filter(|net| net.role == Role::Constant).map(Net::value))
    }

    /// The value of an expression of literals, loop variables and constants.
    pub(super) fn constant(&self, expr: &Expr) -> Option<i128> {
        match expr {
            Expr::Literal(literal) => Some(literal_value(literal) as i128),
            Expr::Signal(spelling) => self.known(&self.path(spelling)),
            Expr::Paren(inner) => self.constant(inner),
            Expr::Unary(Unary::Neg, inner) => self.constant(inner).map(|value| -value),
            Expr::Unary(Unary::Not, inner) => self.constant(inner).filter(|_| self.is_bit(inner)).map(|bit| 1 - bit),
            Expr::Index(word, at) => Some(self.constant(word)? >> self.constant(at)? & 1),
            Expr::Binary(left, op, right) => match (self.constant(left), op) {
                // As in Rust, the right side may then name an element that does not exist.
                (Some(0), Op::LogicalAnd) => Some(0),
                (Some(1), Op::LogicalOr) => Some(1),
                (left, _) => Some(fold(left?, op, self.constant(right)?)),
            },
            _ => None,
        }
    }

    fn is_bit(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Signal(spelling) => self.net(&self.path(spelling)).is_some_and(|net| net.width == 1 && !net.signed),
            Expr::Paren(inner) | Expr::Unary(Unary::Not, inner) => self.is_bit(inner),
            Expr::Binary(left, Op::BitAnd | Op::BitOr | Op::BitXor, right) => self.is_bit(left) && self.is_bit(right),
            Expr::Binary(_, op, _) => !matches!(op, Op::Add | Op::Sub | Op::Mul | Op::Shl | Op::Shr),
            Expr::Unary(Unary::All | Unary::Any | Unary::Xor, _) | Expr::Index(..) => true,
            Expr::Literal(literal) => literal.to_string().starts_with("1'"),
            _ => false,
        }
    }

    fn is_signed(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Signal(spelling) => self.net(&self.path(spelling)).is_some_and(|net| net.signed),
            Expr::Paren(inner) | Expr::Unary(Unary::Not, inner) | Expr::Binary(inner, ..) => self.is_signed(inner),
            _ => matches!(expr, Expr::Signed(_)),
        }
    }

    /// The Verilog name of a signal, constant or state.
    pub(super) fn name(&self, path: &str) -> String {
        let net = self.net(path);
        if net.is_none() && !self.states.contains_key(path) {
            self.fail(format!("`{path}` is no signal, Param or state here"));
        }
        if net.is_none_or(|net| net.role == Role::Constant) {
            self.named.borrow_mut().insert(path.into());
        }
        verilog_name(path)
    }

    /// `expr` on flat Verilog names. `widened` says that its context may be wider than it is.
    pub(super) fn lower(&self, expr: &Expr, widened: bool) -> Expr {
        let boxed = |inner: &Expr, widened| Box::new(self.lower(inner, widened));
        match expr {
            Expr::Signal(spelling) if self.loop_value(spelling).is_none() => {
                return Expr::Signal(self.name(&self.path(spelling)));
            }
            _ => {}
        }
        if let Some(value) = self.constant(expr) {
            return Expr::Signal(if self.is_bit(expr) { format!("1'b{value}") } else { integer(value) });
        }
        match expr {
            Expr::Paren(inner) => self.operand(inner, widened),
            Expr::Signed(inner) => Expr::Signed(boxed(inner, false)),
            Expr::Unsigned(inner) => Expr::Unsigned(boxed(inner, false)),
            // Verilog widens before it inverts, Rust after.
            Expr::Unary(Unary::Not, _) if widened && !self.is_signed(expr) => Expr::Unsigned(boxed(expr, false)),
            Expr::Unary(op, inner) => {
                let operand = self.operand(inner, widened && matches!(op, Unary::Neg | Unary::Not));
                let nested = matches!(operand, Expr::Unary(..));
                Expr::Unary(op.clone(), Box::new(if nested { Expr::Paren(Box::new(operand)) } else { operand }))
            }
            Expr::Binary(left, op, right) => {
                let both_bits = self.is_bit(left) && self.is_bit(right);
                let widened = match op {
                    Op::LogicalAnd | Op::LogicalOr => false,
                    Op::BitAnd | Op::BitOr | Op::BitXor => widened || !both_bits,
                    Op::Eq | Op::Ne => !both_bits,
                    _ => true,
                };
                let chained = matches!(&**left, Expr::Binary(_, first, _) if same_operator(first, op));
                let left = if chained { self.lower(left, widened) } else { self.operand(left, widened) };
                Expr::Binary(Box::new(left), op.clone(), Box::new(self.operand(right, widened)))
            }
            Expr::Index(word, at) => self.slice(word, 1, at),
            Expr::Slice(word, width, at) => self.slice(word, *width, at),
            // A bit that is set need not be cleared first.
            Expr::IndexReplace(word, at, bit) if self.constant(bit) == Some(1) => {
                let one =
                    Expr::Paren(Box::new(Expr::Binary(boxed(bit, true), Op::Shl, Box::new(self.operand(at, true)))));
                Expr::Paren(Box::new(Expr::Binary(Box::new(self.operand(word, true)), Op::BitOr, Box::new(one))))
            }
            Expr::IndexReplace(word, at, bit) => {
                Expr::IndexReplace(Box::new(self.operand(word, true)), boxed(at, true), boxed(bit, true))
            }
            _ => self.fail("bit_cast is not exact in Verilog: use .to_bits().into()"),
        }
    }

    /// An operand in parentheses if it has an operator, since the two languages bind differently.
    fn operand(&self, expr: &Expr, widened: bool) -> Expr {
        match self.lower(expr, widened) {
            binary @ Expr::Binary(..) => Expr::Paren(Box::new(binary)),
            other => other,
        }
    }

    fn slice(&self, word: &Expr, width: usize, at: &Expr) -> Expr {
        let Expr::Signal(spelling) = word else { self.fail("only a signal can be sliced") };
        let path = self.path(spelling);
        let name = self.name(&path);
        let size = self.net(&path).map_or(0, |net| net.width);
        let word = Box::new(Expr::Signal(name.clone()));
        match self.constant(at) {
            Some(at) if at < 0 || at as usize + width > size => {
                self.fail(format!("{width} bits at {at} lie outside the {size} of `{name}`"))
            }
            Some(_) if size == 1 => Expr::Unsigned(word),
            Some(at) if width == 1 => Expr::Index(word, Box::new(Expr::Signal(integer(at)))),
            Some(at) => Expr::Index(word, Box::new(Expr::Signal(format!("{}:{at}", at as usize + width - 1)))),
            None if width == 1 => Expr::Index(word, Box::new(self.offset(at))),
            None => Expr::Slice(word, width, Box::new(self.offset(at))),
        }
    }

    /// Verilog sizes an offset by its operands alone; adding a 32-bit zero keeps the carries that Rust keeps.
    fn offset(&self, at: &Expr) -> Expr {
        match self.operand(at, true) {
            formula @ Expr::Paren(_) => Expr::Binary(Box::new(formula), Op::Add, Box::new(Expr::Signal(integer(0)))),
            signal => signal,
        }
    }
}

/// A signed literal: rust-hdl's are unsigned, which would make a signed expression unsigned.
fn integer(value: i128) -> String {
    let size = value.unsigned_abs();
    let digits = if size < 1 << 31 { size.to_string() } else { format!("{}'sh{size:x}", size.ilog2() + 2) };
    if value < 0 { format!("(-{digits})") } else { digits }
}

fn same_operator(a: &Op, b: &Op) -> bool {
    std::mem::discriminant(a) == std::mem::discriminant(b)
}

fn fold(left: i128, op: &Op, right: i128) -> i128 {
    match op {
        Op::Add => left + right,
        Op::Sub => left - right,
        Op::Mul => left * right,
        Op::LogicalAnd | Op::BitAnd => left & right,
        Op::LogicalOr | Op::BitOr => left | right,
        Op::BitXor => left ^ right,
        Op::Shl => left << right,
        Op::Shr => left >> right,
        Op::Eq => (left == right).into(),
        Op::Ne => (left != right).into(),
        Op::Lt => (left < right).into(),
        Op::Le => (left <= right).into(),
        Op::Gt => (left > right).into(),
        Op::Ge => (left >= right).into(),
    }
}
