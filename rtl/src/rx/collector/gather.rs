//! Picks one layer's pilots out of the despread subcarriers, and removes its w_f.
//!
//! A *quad* is four subcarriers. In either type it holds at most one pair of a CDM group's pilots.

use crate::hdl::*;
use crate::rx::arithmetic::QuarterTurn;
use crate::rx::shape::Shape;
use crate::rx::words::{Pair, Pilot, PilotPlan, Port};

#[derive(LogicBlock, Default)]
pub(super) struct Gather {
    pub clear: Signal<In, Bit>,
    pub plan: Signal<In, PilotPlan>,
    pub port: Signal<In, Port>,
    pub take: Signal<In, Bit>,
    pub plus: Vec<Signal<In, Cx<17>>>,
    pub minus: Vec<Signal<In, Cx<17>>>,
    pub bits: Vec<Signal<In, U<2>>>,
    /// A pair on each antenna, [`Self::LATENCY`] clocks after its quad's last beat. An absent layer has zeros.
    pub valid: Signal<Out, Bit>,
    pub index: Signal<Out, U<10>>,
    pub pair: Vec<Signal<Out, Pair>>,
    pub on_dc: Signal<Out, Bit>,
    /// The next beat's first subcarrier, and the CDM group that type 2 has on the first half of its quad.
    subcarrier: Reg<U<12>>,
    lower_group: Reg<U<2>>,
    upper_group: Reg<U<2>>,
    quad_end: Signal<Local, Bit>,
    /// By antenna and subcarrier.
    quad: Vec<Reg<Pilot>>,
    has_pair: ResetReg<Bit>,
    /// Where its two pilots lie in the quad.
    place: [Reg<U<2>>; 2],
    quad_on_dc: Reg<Bit>,
    picked: ResetReg<Bit>,
    picked_on_dc: Reg<Bit>,
    /// By antenna and pilot of the pair.
    pilot: Vec<Reg<Pilot>>,
    /// w_f of the pair that is picked next, then of the one after it.
    covers: Reg<U<8>>,
    uncover: Vec<QuarterTurn<17, 17>>,
    uncovered: ResetReg<Bit>,
    uncovered_on_dc: Reg<Bit>,
    uncovered_bits: Vec<Reg<U<2>>>,
    count: Reg<U<10>>,
    zero: Const<Cx<17>>,
    lanes: Param,
}

impl Gather {
    pub(super) const LATENCY: usize = 3;

    pub(super) fn new(shape: &Shape) -> Self {
        Self {
            plus: several(shape.antennas * shape.lanes),
            minus: several(shape.antennas * shape.lanes),
            bits: several(shape.lanes),
            pair: several(shape.antennas),
            quad: several(4 * shape.antennas),
            pilot: several(2 * shape.antennas),
            uncover: several(2 * shape.antennas),
            uncovered_bits: several(2 * shape.antennas),
            count: Reg::narrowed(shape.pair_bits),
            lanes: Param::new(shape.lanes),
            ..Self::default()
        }
    }
}

impl Logic for Gather {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Collect a quad.");
        self.quad_end.next = self.subcarrier.val().get_bits::<2>(0) == 4 - self.lanes.val();
        if self.take.val() {
            self.subcarrier.next = (self.subcarrier.val() + self.lanes.val()).into();
            for a in 0..self.pair.len() {
                for i in 0..4 {
                    if i + self.lanes.val() < 4 {
                        self.quad[4 * a + i].next = self.quad[4 * a + i + self.lanes.val()].val();
                    } else {
                        self.quad[4 * a + i].set().bits = self.bits[i + self.lanes.val() - 4].val();
                        if !self.port.get().present {
                            self.quad[4 * a + i].set().value = self.zero.val();
                        } else if self.port.get().minus {
                            self.quad[4 * a + i].set().value = self.minus[(a + 1) * self.lanes.val() + i - 4].val();
                        } else {
                            self.quad[4 * a + i].set().value = self.plus[(a + 1) * self.lanes.val() + i - 4].val();
                        }
                    }
                }
            }
        }
        if self.take.val() && self.quad_end.val() {
            comment!("The halves of a PRB's quads are 0 1, 2 0, 1 2.");
            self.upper_group.next = self.lower_group.val();
            self.lower_group.next = !(self.lower_group.val() ^ self.upper_group.val());
        }
        self.has_pair.next = self.take.val()
            && self.quad_end.val()
            && (!self.plan.get().type2
                || self.lower_group.val() == self.port.get().cdm_group
                || self.upper_group.val() == self.port.get().cdm_group);
        for i in 0..2 {
            if !self.plan.get().type2 {
                self.place[i].next = (self.port.get().cdm_group.get_bits::<1>(0).to_bits() | (2 * i)).into();
            } else if self.lower_group.val() == self.port.get().cdm_group {
                self.place[i].next = i.into();
            } else {
                self.place[i].next = (2 + i).into();
            }
        }
        self.quad_on_dc.next = self.plan.get().has_dc
            && self.subcarrier.val().get_bits::<10>(2) == self.plan.get().dc_subcarrier.get_bits::<10>(2);

        comment!("Pick its pair.");
        self.picked.next = self.has_pair.val();
        self.picked_on_dc.next = self.quad_on_dc.val()
            && (self.place[0].val() == self.plan.get().dc_subcarrier.get_bits::<2>(0)
                || self.place[1].val() == self.plan.get().dc_subcarrier.get_bits::<2>(0));
        for a in 0..self.pair.len() {
            for i in 0..2 {
                self.pilot[2 * a + i].next = self.quad[4 * a + i].val();
                for further in 1..3 {
                    if self.place[i].val() == i + further {
                        self.pilot[2 * a + i].next = self.quad[4 * a + i + further].val();
                    }
                }
                self.uncover[2 * a + i].value.next = self.pilot[2 * a + i].get().value;
                self.uncover[2 * a + i].quarters.next = self.covers.val().get_bits::<2>(2 * i);
                self.uncovered_bits[2 * a + i].next = self.pilot[2 * a + i].get().bits;
            }
            self.pair[a].set().even.value = self.uncover[2 * a].turned.val();
            self.pair[a].set().even.bits = self.uncovered_bits[2 * a].val();
            self.pair[a].set().odd.value = self.uncover[2 * a + 1].turned.val();
            self.pair[a].set().odd.bits = self.uncovered_bits[2 * a + 1].val();
        }
        if self.picked.val() {
            self.covers.next = ((self.covers.val().get_bits::<4>(0) << 4) | self.covers.val().get_bits::<4>(4)).into();
        }
        self.uncovered.next = self.picked.val();
        self.uncovered_on_dc.next = self.picked_on_dc.val();
        if self.uncovered.val() {
            self.count.next = (self.count.val() + 1).into();
        }

        if self.clear.val() {
            self.subcarrier.next = 0.into();
            self.lower_group.next = 0.into();
            self.upper_group.next = 1.into();
            self.covers.next = self.port.get().cover;
            self.count.next = 0.into();
        }
        self.valid.next = self.uncovered.val();
        self.index.next = self.count.val();
        self.on_dc.next = self.uncovered_on_dc.val();
    }
}
