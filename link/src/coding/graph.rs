//! A lifted LDPC base graph and its encoder (TS 38.212 clause 5.3.2).

use clap::ValueEnum;
use ldpc_toolbox::codes::nr5g::{BaseGraph, LiftingSize};
use ldpc_toolbox::sparse::SparseMatrix;

/// The rows that hold the first parity columns between them. Each later row has a parity column of its own.
pub(super) const CORE_ROWS: usize = 4;

/// Check `r` of a row takes bit `(r + shift) mod Z` of `column`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub column: usize,
    pub shift: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Graph {
    /// Z_c.
    pub lifting: usize,
    /// The systematic columns: 22 or 10.
    pub systematic: usize,
    /// Each row's edges, by rising column.
    pub rows: Vec<Vec<Edge>>,
}

/// The smallest Z of Table 5.3.2-1 that is at least `least`.
pub(super) fn lifting_size(least: usize) -> LiftingSize {
    let sizes = LiftingSize::value_variants().iter().copied();
    sizes.filter(|&z| usize::from(z) >= least).min_by_key(|&z| usize::from(z)).expect("segmentation bounds the block")
}

impl Graph {
    pub(super) fn new(base: BaseGraph, lifting: LiftingSize) -> Self {
        let (h, z): (SparseMatrix, usize) = (base.h(lifting), lifting.into());
        let row = |first_check| {
            let mut edges: Vec<Edge> =
                h.iter_row(first_check).map(|bit| Edge { column: bit / z, shift: bit % z }).collect();
            edges.sort_by_key(|edge| edge.column);
            edges
        };
        let rows = (0..h.num_rows()).step_by(z).map(row).collect();
        Self { lifting: z, systematic: (h.num_cols() - h.num_rows()) / z, rows }
    }

    /// Drops the rows that say nothing when only the first `parity_bits` are sent.
    pub(super) fn shorten(&mut self, parity_bits: usize) {
        self.rows.truncate(parity_bits.div_ceil(self.lifting).max(CORE_ROWS));
    }

    /// The bits of a code word, punctured and filler bits included.
    pub(super) fn length(&self) -> usize {
        (self.systematic + self.rows.len()) * self.lifting
    }

    /// Fills in the parity bits of `word`, which has a byte for each bit and zeros for parity.
    pub(super) fn encode(&self, word: &mut [u8]) {
        let z = self.lifting;
        // In the sum of the core rows all parity cancels but one shift of the first parity column.
        let (mut sum, mut shift) = (vec![0; z], 0);
        for edge in self.rows[..CORE_ROWS].iter().flatten() {
            if edge.column < self.systematic {
                add_shifted(&mut sum, word, edge);
            } else if edge.column == self.systematic {
                shift ^= edge.shift;
            }
        }
        sum.rotate_right(shift);
        word[self.systematic * z..][..z].copy_from_slice(&sum);
        // Now every row but the last of the core has one unknown column: its last, which is not shifted.
        for row in self.rows[..CORE_ROWS - 1].iter().chain(&self.rows[CORE_ROWS..]) {
            let (unknown, known) = row.split_last().expect("a row has edges");
            let (earlier, rest) = word.split_at_mut(unknown.column * z);
            known.iter().for_each(|edge| add_shifted(&mut rest[..z], earlier, edge));
        }
    }
}

fn add_shifted(sum: &mut [u8], word: &[u8], edge: &Edge) {
    let z = sum.len();
    let (wrapped, first) = word[edge.column * z..][..z].split_at(edge.shift);
    let (low, high) = sum.split_at_mut(first.len());
    for (sums, bits) in [(low, first), (high, wrapped)] {
        sums.iter_mut().zip(bits).for_each(|(sum, bit)| *sum ^= bit);
    }
}
