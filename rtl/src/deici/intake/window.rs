//! The subcarriers around a pilot, on one antenna.

use crate::deici::shape::Shape;
use crate::hdl::*;

/// Keeps the last few beats, and copies a pilot's equation out of them.
#[derive(LogicBlock, Default)]
pub(super) struct Window {
    /// Takes in `sample`, a beat of it.
    pub shift: Signal<In, Bit>,
    pub sample: Vec<Signal<In, Cx<16>>>,
    /// Takes the equation of the pilot in `lane` of the centre beat.
    pub pick: Signal<In, Bit>,
    pub lane: Signal<In, U<2>>,
    pub reference: Signal<In, Cx<16>>,
    /// In the order of [`Shape::columns`]; held until the next pick.
    pub column: Vec<Signal<Out, Cx<16>>>,
    /// In rising frequency, from the lowest subcarrier that a pilot in the centre beat needs.
    band: Vec<Reg<Cx<16>>>,
    held: Vec<Reg<Cx<16>>>,
    lanes: Param,
    /// The first position of the newest beat.
    newest: Param,
    /// The first position of the centre beat.
    centre: Param,
    last_column: Param,
}

impl Window {
    pub(super) fn new(shape: &Shape) -> Self {
        let centre = shape.columns / 2 - 1;
        let newest = centre + shape.margin * shape.lanes;
        Self {
            sample: several(shape.lanes),
            column: several(shape.columns),
            band: several(newest + shape.lanes),
            held: several(shape.columns),
            lanes: Param::new(shape.lanes),
            newest: Param::new(newest),
            centre: Param::new(centre),
            last_column: Param::new(shape.columns - 1),
            ..Self::default()
        }
    }
}

impl Logic for Window {
    #[hdl_gen]
    fn update(&mut self) {
        if self.shift.val() {
            for k in 0..self.newest.val() {
                self.band[k].next = self.band[k + self.lanes.val()].val();
            }
            for i in 0..self.sample.len() {
                self.band[self.newest.val() + i].next = self.sample[i].val();
            }
        }
        if self.pick.val() {
            for i in 0..self.sample.len() {
                if self.lane.val() == i {
                    self.held[0].next = self.band[self.centre.val() + i].val();
                    for m in 0..self.centre.val() {
                        self.held[2 * m + 1].next = self.band[self.centre.val() + i + m + 1].val();
                        self.held[2 * m + 2].next = self.band[self.centre.val() + i - m - 1].val();
                    }
                }
            }
            self.held[self.last_column.val()].next = self.reference.val();
        }
        for c in 0..self.held.len() {
            self.column[c].next = self.held[c].val();
        }
    }
}
