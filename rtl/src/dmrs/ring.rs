//! The circular buffers that hold the symbols.

use crate::cells::{Delay, Ram};
use crate::hdl::*;

/// The pointers of a circular buffer, and whether it has room.
#[derive(LogicBlock, Default)]
pub(super) struct Gauge {
    pub put: Signal<In, Bit>,
    pub take: Signal<In, Bit>,
    /// With `take`: this and the words just before it will be taken again.
    pub rewind: Signal<In, Bit>,
    pub head: Signal<Out, U<12>>,
    pub tail: Signal<Out, U<12>>,
    pub room: Signal<Out, Bit>,
    next_put: ResetReg<U<12>>,
    next_take: ResetReg<U<12>>,
    level: ResetReg<U<12>>,
    low: ResetReg<Bit>,
    stride: Signal<Local, S<4>>,
    limit: Param,
    repeated: Param,
}

impl Gauge {
    /// `room` answers a `put` after three clocks, and a writer takes up to three more to stop.
    pub(super) const SLACK: usize = 6;

    /// For `depth` words, a power of two. `room` says that at least `reserve` are free, beyond the slack and the
    /// `repeated` words that `rewind` goes back over.
    pub(super) fn new(depth: usize, reserve: usize, repeated: usize) -> Self {
        let [next_put, next_take, level] = std::array::from_fn(|_| Reg::narrowed(clog2(depth)));
        let limit = Param::new(depth - reserve - repeated - Self::SLACK);
        Self { next_put, next_take, level, limit, repeated: Param::new(repeated), ..Self::default() }
    }
}

impl Logic for Gauge {
    #[hdl_gen]
    fn update(&mut self) {
        self.head.next = self.next_put.val();
        self.tail.next = self.next_take.val();
        self.room.next = self.low.val();
        if self.put.val() {
            self.next_put.next = (self.next_put.val() + 1).into();
        }
        self.stride.next = 1.into();
        if self.rewind.val() {
            self.stride.next = (self.stride.val() - self.repeated.val()).into();
        }
        if self.take.val() {
            self.next_take.next = (self.next_take.val().to_signed_bits() + self.stride.val()).into();
        }
        self.level.next = (self.next_put.val() - self.next_take.val()).into();
        self.low.next = self.level.val() < self.limit.val();
    }
}

/// Samples of one symbol. The reader knows what has been written, and never waits.
#[derive(LogicBlock, Default)]
pub(super) struct Ring {
    pub write: Signal<In, Bit>,
    pub write_sample: Vec<Signal<In, Cx<16>>>,
    pub room: Signal<Out, Bit>,
    pub read: Signal<In, Bit>,
    /// With `read`: this beat ends four subcarriers that will be read again.
    pub rewind: Signal<In, Bit>,
    pub read_sample: Vec<Signal<Out, Cx<16>>>,
    gauge: Gauge,
    read_address: Delay<U<12>>,
    lane: Vec<Ram<Cx<16>, 12>>,
    _depth: usize,
}

impl Ring {
    /// Clocks from `read` to `read_sample`, for either kind of RAM.
    pub(super) const LATENCY: usize = 3;

    /// A ring in which `room` holds until at least `beats` are unread.
    pub(super) fn new(lanes: usize, beats: usize, ram: fn(usize) -> Ram<Cx<16>, 12>) -> Self {
        let repeated = 4 / lanes;
        let depth = (beats + repeated + Gauge::SLACK).next_power_of_two();
        let lane: Vec<_> = (0..lanes).map(|_| ram(depth)).collect();
        Self {
            write_sample: several(lanes),
            read_sample: several(lanes),
            gauge: Gauge::new(depth, 0, repeated),
            read_address: Delay::new(Self::LATENCY - lane[0].latency()),
            lane,
            _depth: depth,
            ..Self::default()
        }
    }

    pub(super) fn depth(&self) -> usize {
        self._depth
    }
}

impl Logic for Ring {
    #[hdl_gen]
    fn update(&mut self) {
        self.gauge.put.next = self.write.val();
        self.gauge.take.next = self.read.val();
        self.gauge.rewind.next = self.rewind.val();
        self.room.next = self.gauge.room.val();
        self.read_address.d.next = self.gauge.tail.val();
        for i in 0..self.lane.len() {
            self.lane[i].write_enable.next = self.write.val();
            self.lane[i].write_address.next = self.gauge.head.val();
            self.lane[i].write_data.next = self.write_sample[i].val();
            self.lane[i].read_enable.next = true;
            self.lane[i].read_address.next = self.read_address.q.val();
            self.read_sample[i].next = self.lane[i].read_data.val();
        }
    }
}
