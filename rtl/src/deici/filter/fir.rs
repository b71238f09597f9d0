//! The filter of one antenna: a cascade of multipliers for each lane, with no enable anywhere.

use crate::cells::{MULTIPLY_LATENCY, MultiplyAdd, ROUND_SATURATE_LATENCY, RoundSaturate};
use crate::deici::shape::Shape;
use crate::hdl::*;

bundle! {
    /// A tap `a`, as the three real filters take it.
    pub(super) struct Tap {
        re: S<18>,
        /// `a.re + a.im`.
        sum: S<19>,
        /// `a.re - a.im`.
        difference: S<19>,
    }

    /// A sample `r`, likewise.
    struct Operand {
        re: S<16>,
        im: S<16>,
        /// `r.re + r.im`.
        sum: S<17>,
    }
}

/// One output subcarrier a clock, from three real filters. With `k` the sum of `a.re (r.re + r.im)`, the real part is
/// `k` less that of `(a.re + a.im) r.im`, and the imaginary part is `k` less that of `(a.re - a.im) r.re`.
///
/// The result needs 39 bits. The three sums may wrap there, since their differences come out right all the same.
#[derive(LogicBlock, Default)]
struct Cascade {
    tap: Vec<Signal<In, Tap>>,
    /// Each is due a clock after the one before it.
    operand: Vec<Signal<In, Operand>>,
    y: Signal<Out, Cx<18>>,
    /// For the real and the imaginary part.
    saturated: [Signal<Out, Bit>; 2],
    shared: Vec<MultiplyAdd<18, 17, 35, 39>>,
    for_re: Vec<MultiplyAdd<19, 16, 35, 39>>,
    for_im: Vec<MultiplyAdd<19, 16, 35, 39>>,
    exact: Reg<Cx<39>>,
    round: [RoundSaturate<39, 24, 18>; 2],
    last: Param,
}

impl Cascade {
    fn new(taps: usize) -> Self {
        Self {
            tap: several(taps),
            operand: several(taps),
            shared: several(taps),
            for_re: several(taps),
            for_im: several(taps),
            last: Param::new(taps - 1),
            ..Self::default()
        }
    }
}

impl Logic for Cascade {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.tap.len() {
            self.shared[i].a.next = self.tap[i].get().re;
            self.shared[i].b.next = self.operand[i].get().sum;
            self.for_re[i].a.next = self.tap[i].get().sum;
            self.for_re[i].b.next = self.operand[i].get().im;
            self.for_im[i].a.next = self.tap[i].get().difference;
            self.for_im[i].b.next = self.operand[i].get().re;
            if i == 0 {
                self.shared[i].c.next = 0.into();
                self.for_re[i].c.next = 0.into();
                self.for_im[i].c.next = 0.into();
            } else {
                self.shared[i].c.next = self.shared[i - 1].p.val();
                self.for_re[i].c.next = self.for_re[i - 1].p.val();
                self.for_im[i].c.next = self.for_im[i - 1].p.val();
            }
        }
        self.exact.set().re = (self.shared[self.last.val()].p.val() - self.for_re[self.last.val()].p.val()).into();
        self.exact.set().im = (self.shared[self.last.val()].p.val() - self.for_im[self.last.val()].p.val()).into();
        self.round[0].x.next = self.exact.get().re;
        self.round[1].x.next = self.exact.get().im;
        self.y.set().re = self.round[0].y.val();
        self.y.set().im = self.round[1].y.val();
        self.saturated[0].next = self.round[0].saturated.val();
        self.saturated[1].next = self.round[1].saturated.val();
    }
}

/// Output beat `b` is right if beats `b - margin` to `b + margin` came in on consecutive clocks.
#[derive(LogicBlock, Default)]
pub(super) struct Fir {
    /// From `m = u` down, so in the order of the subcarriers that they meet.
    pub tap: Vec<Signal<In, Tap>>,
    pub sample: Vec<Signal<In, Cx<16>>>,
    pub y: Vec<Signal<Out, Cx<18>>>,
    /// For the real and the imaginary part of each lane.
    pub saturated: Vec<Signal<Out, Bit>>,
    /// A delay line for each input lane, end to end, and where each begins.
    history: Vec<Reg<Operand>>,
    newest: Vec<Param>,
    lane: Vec<Cascade>,
    /// For each output lane and tap, where in `history` its operand is.
    source: Vec<Vec<Param>>,
}

impl Fir {
    pub(super) fn new(shape: &Shape) -> Self {
        let (lanes, taps) = (shape.lanes, shape.max_taps);
        // The input lane and the age of an operand.
        let operand = |lane: usize, tap: usize| {
            let position = Self::position(shape, lane, tap);
            (position % lanes, Self::first_beat(shape) + tap - position / lanes)
        };
        // The last tap of each output lane meets a different input lane, and is the oldest on it.
        let mut lengths = vec![0; lanes];
        (0..lanes).map(|lane| operand(lane, taps - 1)).for_each(|(line, age)| lengths[line] = age + 1);
        let place = |(line, age): (usize, usize)| Param::new(lengths[..line].iter().sum::<usize>() + age);
        Self {
            tap: several(taps),
            sample: several(lanes),
            y: several(lanes),
            saturated: several(2 * lanes),
            history: several(lengths.iter().sum()),
            newest: (0..lanes).map(|line| place((line, 0))).collect(),
            lane: (0..lanes).map(|_| Cascade::new(taps)).collect(),
            source: (0..lanes).map(|lane| (0..taps).map(|tap| place(operand(lane, tap))).collect()).collect(),
        }
    }

    /// Clocks from the last beat that an output may need to that output.
    pub(super) fn latency(shape: &Shape) -> usize {
        let last_tap = Self::first_beat(shape) + shape.max_taps - 1;
        last_tap + 1 + MULTIPLY_LATENCY + 1 + ROUND_SATURATE_LATENCY - 2 * shape.margin
    }

    /// The subcarrier that `tap` of `lane` meets, counted from the start of beat `b - margin`.
    fn position(shape: &Shape, lane: usize, tap: usize) -> usize {
        shape.margin * shape.lanes + lane + tap - shape.max_taps / 2
    }

    /// The beat, counted likewise, at which every lane has the operand of its first tap.
    fn first_beat(shape: &Shape) -> usize {
        Self::position(shape, shape.lanes - 1, 0) / shape.lanes
    }
}

impl Logic for Fir {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 1..self.history.len() {
            self.history[i].next = self.history[i - 1].val();
        }
        for i in 0..self.lane.len() {
            self.history[self.newest[i].val()].set().re = self.sample[i].get().re;
            self.history[self.newest[i].val()].set().im = self.sample[i].get().im;
            self.history[self.newest[i].val()].set().sum = (self.sample[i].get().re + self.sample[i].get().im).into();
            for t in 0..self.tap.len() {
                self.lane[i].tap[t].next = self.tap[t].val();
                self.lane[i].operand[t].next = self.history[self.source[i][t].val()].val();
            }
            self.y[i].next = self.lane[i].y.val();
            self.saturated[2 * i].next = self.lane[i].saturated[0].val();
            self.saturated[2 * i + 1].next = self.lane[i].saturated[1].val();
        }
    }
}
