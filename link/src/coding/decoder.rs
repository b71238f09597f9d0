//! A layered LDPC decoder that works on the Z checks of a row at once.
//!
//! The check rule is A-Min* (Jones et al., 2003): min-sum with a correction, which comes close to belief propagation.

use multiversion::multiversion;

use super::graph::{CORE_ROWS, Edge, Graph};

/// The code of an LLR of 1. A positive LLR means bit 0.
pub(super) const LLR_UNIT: f32 = 32.0;
/// The largest channel LLR or message. A column has at most 30 edges, so no sum leaves 16 bits.
pub(super) const LLR_LIMIT: i16 = 1023;
pub(super) const ITERATIONS: usize = 20;

const LANES: usize = 32;
type Lanes = [i16; LANES];

/// Lanes that fill one cache line.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Line(Lanes);

/// The storage of one decoding, kept from block to block.
pub(super) struct Decoder<'a> {
    graph: &'a Graph,
    /// Each column twice over, so that any rotation of it is a slice.
    beliefs: Vec<i16>,
    /// By how much each column is rotated: the shift of the edge that wrote it last.
    rotations: Vec<usize>,
    /// From checks to bits, by edge.
    messages: Vec<Line>,
    /// From bits to the checks of the current row.
    inputs: Vec<Line>,
    checks: Vec<Checks>,
}

/// What [`LANES`] checks have gathered from their edges.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Checks {
    least: Lanes,
    /// All magnitudes but the least, combined.
    others: Lanes,
    /// All magnitudes, combined.
    all: Lanes,
    /// Negative where an odd number of inputs is.
    sign: Lanes,
    /// Negative where the hard decisions break the check.
    syndrome: Lanes,
}

impl Checks {
    const EMPTY: Self = Self {
        least: [LLR_LIMIT; LANES],
        others: [LLR_LIMIT; LANES],
        all: [0; LANES],
        sign: [0; LANES],
        syndrome: [0; LANES],
    };
}

impl<'a> Decoder<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        let (groups, columns) = (graph.lifting.div_ceil(LANES), graph.length() / graph.lifting);
        let degrees = || graph.rows.iter().map(Vec::len);
        Self {
            graph,
            beliefs: vec![0; columns * 2 * groups * LANES],
            rotations: vec![0; columns],
            messages: vec![Line::default(); degrees().sum::<usize>() * groups],
            inputs: vec![Line::default(); degrees().max().unwrap_or(0) * groups],
            checks: vec![Checks::EMPTY; groups],
        }
    }

    /// Iterates until `accept` takes the systematic bits, a byte each. False if it never does.
    pub(super) fn decode(&mut self, llrs: &[i16], mut accept: impl FnMut(&[u8]) -> bool) -> bool {
        let (graph, groups) = (self.graph, self.checks.len());
        let z = graph.lifting;
        for (column, llrs) in self.beliefs.chunks_mut(2 * groups * LANES).zip(llrs.chunks(z)) {
            column[..z].copy_from_slice(llrs);
            column[z..2 * z].copy_from_slice(llrs);
        }
        self.rotations.fill(0);
        self.messages.fill(Line::default());
        (1..=ITERATIONS).any(|iteration| {
            let (mut first, mut core_holds) = (0, true);
            for (index, row) in graph.rows.iter().enumerate() {
                core_holds &= update_row(self, row, first) || index >= CORE_ROWS;
                first += row.len() * groups;
            }
            (core_holds || iteration == ITERATIONS) && accept(&self.decisions())
        })
    }

    fn decisions(&self) -> Vec<u8> {
        let z = self.graph.lifting;
        let columns = self.beliefs.chunks(2 * self.checks.len() * LANES).zip(&self.rotations);
        let mut bits = Vec::with_capacity(self.graph.systematic * z);
        for (column, rotation) in columns.take(self.graph.systematic) {
            bits.extend(column[z - rotation..][..z].iter().map(|&belief| u8::from(belief < 0)));
        }
        bits
    }
}

/// The magnitude of the LLR of the sum of two bits, with ln(1 + e^-x) taken as max(0, 5/8 - x/4).
#[inline(always)]
fn combine(a: i16, b: i16) -> i16 {
    let correction = |x: i16| ((LLR_UNIT * 0.625) as u16).saturating_sub(x as u16 >> 2) as i16;
    let (low, high) = (a.min(b), a.max(b));
    (low + correction(high + low) - correction(high - low)).max(0)
}

/// Updates one row, whose messages start at `first`. True if its checks held beforehand.
#[multiversion(targets("x86_64+avx512f+avx512bw", "x86_64+avx2"))]
fn update_row(decoder: &mut Decoder, row: &[Edge], first: usize) -> bool {
    let Decoder { graph, beliefs, rotations, messages, inputs, checks } = decoder;
    let (z, groups) = (graph.lifting, checks.len());
    let (stride, messages) = (2 * groups * LANES, &mut messages[first..]);
    checks.fill(Checks::EMPTY);
    for ((edge, messages), inputs) in row.iter().zip(messages.chunks(groups)).zip(inputs.chunks_mut(groups)) {
        let ahead = edge.shift + z - std::mem::replace(&mut rotations[edge.column], edge.shift);
        let column = beliefs[edge.column * stride + if ahead < z { ahead } else { ahead - z }..].as_chunks().0;
        for (((checks, beliefs), messages), inputs) in checks.iter_mut().zip(column).zip(messages).zip(inputs) {
            gather(checks, beliefs, messages, inputs);
        }
    }
    let mut syndrome = 0;
    for (group, checks) in checks.iter_mut().enumerate() {
        syndrome |= checks.syndrome[..LANES.min(z - group * LANES)].iter().fold(0, |any, lane| any | lane);
        checks.all = std::array::from_fn(|lane| combine(checks.others[lane], checks.least[lane]));
    }
    for ((edge, messages), inputs) in row.iter().zip(messages.chunks_mut(groups)).zip(inputs.chunks(groups)) {
        let column = &mut beliefs[edge.column * stride..][..stride];
        for (((checks, beliefs), messages), inputs) in
            checks.iter().zip(column.as_chunks_mut().0).zip(messages).zip(inputs)
        {
            scatter(checks, inputs, messages, beliefs);
        }
        column.copy_within(..z, z);
    }
    syndrome >= 0
}

#[inline(always)]
fn gather(checks: &mut Checks, beliefs: &Lanes, Line(messages): &Line, Line(inputs): &mut Line) {
    for lane in 0..LANES {
        let input = beliefs[lane].wrapping_sub(messages[lane]);
        let size = input.wrapping_abs();
        inputs[lane] = input;
        checks.others[lane] = combine(checks.others[lane], size.max(checks.least[lane]).min(LLR_LIMIT));
        checks.least[lane] = size.min(checks.least[lane]);
        checks.sign[lane] ^= input;
        checks.syndrome[lane] ^= beliefs[lane];
    }
}

#[inline(always)]
fn scatter(checks: &Checks, Line(inputs): &Line, Line(messages): &mut Line, beliefs: &mut Lanes) {
    for lane in 0..LANES {
        let (input, others, all) = (inputs[lane], checks.others[lane], checks.all[lane]);
        let size = if input.wrapping_abs() == checks.least[lane] { others } else { all };
        messages[lane] = if input ^ checks.sign[lane] < 0 { -size } else { size };
        beliefs[lane] = input.wrapping_add(messages[lane]);
    }
}
