//! The running sums of one part of one diagonal.

use crate::cells::Ram;
use crate::deici::shape::Shape;
use crate::deici::words::JOBS;
use crate::hdl::*;

/// Adds up products slot by slot, exactly: 45 bits hold 512 pilots on two antennas.
///
/// Its inputs belong to three stages: `slot` and `product`, then `first`, then the `write` group.
#[derive(LogicBlock, Default)]
pub(super) struct Sums {
    pub slot: Signal<In, U<4>>,
    /// One from each engine.
    pub product: Vec<Signal<In, S<36>>>,
    /// The sum starts anew.
    pub first: Signal<In, Bit>,
    pub write: Signal<In, Bit>,
    pub write_slot: Signal<In, U<4>>,
    pub write_bank: Signal<In, Bit>,
    /// What is being written.
    pub sum: Signal<Out, S<45>>,
    /// The solver's port: one clock.
    pub read_slot: Signal<In, U<4>>,
    pub read_bank: Signal<In, Bit>,
    pub read_sum: Signal<Out, S<45>>,
    running: Ram<S<45>, 4>,
    /// A copy for each job, so that the solver reads one while the next grows.
    banks: Ram<S<45>, 5>,
    addend: Reg<S<37>>,
    so_far: Signal<Local, S<45>>,
    total: Reg<S<45>>,
    engines: Param,
}

impl Sums {
    pub(super) fn new(shape: &Shape) -> Self {
        let slots = shape.columns.next_power_of_two();
        Self {
            product: several(shape.engines),
            running: Ram::distributed(slots),
            banks: Ram::distributed(JOBS * slots),
            engines: Param::new(shape.engines),
            ..Self::default()
        }
    }
}

impl Logic for Sums {
    #[hdl_gen]
    fn update(&mut self) {
        self.running.read_enable.next = true;
        self.running.read_address.next = self.slot.val();
        if self.engines.val() == 1 {
            self.addend.next = self.product[0].val().to_bits().into();
        } else {
            self.addend.next = (self.product[0].val() + self.product[1].val()).into();
        }

        if self.first.val() {
            self.so_far.next = 0.into();
        } else {
            self.so_far.next = self.running.read_data.val();
        }
        self.total.next = (self.so_far.val() + self.addend.val()).into();

        self.running.write_enable.next = self.write.val();
        self.running.write_address.next = self.write_slot.val();
        self.running.write_data.next = self.total.val();
        self.banks.write_enable.next = self.write.val();
        self.banks.write_address.next = ((self.write_slot.val() << 1) | self.write_bank.val()).into();
        self.banks.write_data.next = self.total.val();
        self.sum.next = self.total.val();

        self.banks.read_enable.next = true;
        self.banks.read_address.next = ((self.read_slot.val() << 1) | self.read_bank.val()).into();
        self.read_sum.next = self.banks.read_data.val();
    }
}
