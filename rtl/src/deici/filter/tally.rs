//! Counts the saturated values of a symbol.

use crate::hdl::*;

/// Adds up the flags of each valid beat in a tree.
#[derive(LogicBlock, Default)]
pub(super) struct Tally {
    /// Sets the total to zero; the tree must be empty.
    pub clear: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    pub flag: Vec<Signal<In, Bit>>,
    pub total: Signal<Out, U<14>>,
    /// A heap: the root is first, and the leaves, one for each flag, are last.
    node: Vec<Reg<U<5>>>,
    sum: Reg<U<14>>,
    first_leaf: Param,
}

impl Tally {
    /// For a power of two of `flags` in each of at most `beats` beats.
    pub(super) fn new(flags: usize, beats: usize) -> Self {
        let bits = |node: usize| clog2(flags) - (node + 1).ilog2() as usize + 1;
        Self {
            flag: several(flags),
            node: (0..2 * flags - 1).map(|node| Reg::narrowed(bits(node))).collect(),
            sum: Reg::narrowed(clog2(flags * beats + 1)),
            first_leaf: Param::new(flags - 1),
            ..Self::default()
        }
    }

    /// Clocks from `flag` to `total`.
    pub(super) fn latency(&self) -> usize {
        clog2(self.flag.len()) + 2
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.flag.len() {
            self.node[self.first_leaf.val() + i].next = (self.valid.val() && self.flag[i].val()).into();
        }
        for i in 0..self.first_leaf.val() {
            self.node[i].next = (self.node[2 * i + 1].val() + self.node[2 * i + 2].val()).into();
        }
        if self.clear.val() {
            self.sum.next = 0.into();
        } else {
            self.sum.next = (self.sum.val() + self.node[0].val()).into();
        }
        self.total.next = self.sum.val();
    }
}
