//! How large the sums are, which decides how the solver scales them.

use crate::deici::scale::{HighestBit, SCALE_LATENCY};
use crate::deici::shape::Shape;
use crate::hdl::*;

/// Clocks from `energy` to `level`.
pub(super) const GAUGE_LATENCY: usize = 2 + SCALE_LATENCY;

/// Watches diagonal 0. Its sums only grow, so the OR of all their values has the top bit of the largest at the end.
#[derive(LogicBlock, Default)]
pub(super) struct Gauge {
    /// Starts a job.
    pub clear: Signal<In, Bit>,
    pub taps: Signal<In, U<4>>,
    pub valid: Signal<In, Bit>,
    pub slot: Signal<In, U<4>>,
    pub energy: Signal<In, S<45>>,
    pub level: Signal<Out, U<6>>,
    pub no_signal: Signal<Out, Bit>,
    seen: Reg<U<44>>,
    /// The column of `seen` is one that the job uses; is `R[k]`; is `X[k]`.
    in_use: Reg<Bit>,
    is_received: Reg<Bit>,
    is_reference: Reg<Bit>,
    all_bits: Reg<U<44>>,
    has_received: Reg<Bit>,
    has_reference: Reg<Bit>,
    highest: HighestBit,
    reference_slot: Param,
}

impl Gauge {
    pub(super) fn new(shape: &Shape) -> Self {
        // A column of `phase` has 17 bits a part, so a pilot adds at most 2^33 on each antenna.
        let [seen, all_bits] = [34 + (shape.max_pilots * shape.antennas).ilog2() as usize; 2].map(Reg::narrowed);
        Self { seen, all_bits, reference_slot: Param::new(shape.columns - 1), ..Self::default() }
    }
}

impl Logic for Gauge {
    #[hdl_gen]
    fn update(&mut self) {
        self.seen.next = self.energy.val().get_bits::<44>(0);
        self.in_use.next =
            self.valid.val() && (self.slot.val() < self.taps.val() || self.slot.val() == self.reference_slot.val());
        self.is_received.next = self.valid.val() && self.slot.val() == 0;
        self.is_reference.next = self.valid.val() && self.slot.val() == self.reference_slot.val();

        if self.clear.val() {
            self.all_bits.next = 0.into();
        } else if self.in_use.val() {
            self.all_bits.next = self.all_bits.val() | self.seen.val();
        }
        if self.is_received.val() {
            self.has_received.next = self.seen.val().any();
        }
        if self.is_reference.val() {
            self.has_reference.next = self.seen.val().any();
        }

        self.highest.x.next = self.all_bits.val();
        self.level.next = self.highest.top.val();
        self.no_signal.next = !self.has_received.val() || !self.has_reference.val();
    }
}
