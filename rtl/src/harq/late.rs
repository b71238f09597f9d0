//! A result that comes on its own: finds the pending PDSCH that it belongs to.

use nr_models::harq::ports::result;

use super::ledger::Standing;
use super::processes::Held;
use super::record::{Arrival, ProcessId};
use super::words::{Decoded, Unpack};
use crate::cells::Delay;
use crate::hdl::*;

/// Results must come at least four clocks apart, so that each finds its process as the one before has left it.
#[derive(LogicBlock, Default)]
pub(super) struct LateResult {
    pub in_valid: Signal<In, Bit>,
    pub word: Signal<In, U<32>>,
    pub last_cell: Signal<In, U<4>>,
    /// A clock after the word, its process is looked up. The answers follow two clocks later.
    pub looking: Signal<Out, Bit>,
    pub process: Signal<Out, ProcessId>,
    pub held: Signal<In, Held>,
    pub standing: Signal<In, Standing>,
    pub out_valid: Signal<Out, Bit>,
    pub arrival: Signal<Out, Arrival>,
    /// A result has found no PDSCH since the last `forget_strays`.
    pub stray: Signal<Out, Bit>,
    pub forget_strays: Signal<In, Bit>,
    as_decoded: Unpack<Decoded>,
    /// Taken, two clocks of look-up.
    valid: ResetReg<U<3>>,
    taken: Reg<Decoded>,
    found: Delay<Decoded>,
    is_pending: Signal<Local, Bit>,
    has_its_tbs: Signal<Local, Bit>,
    has_its_cbgs: Signal<Local, Bit>,
    any_stray: Reg<Bit>,
}

impl LateResult {
    pub(super) fn new() -> Self {
        Self { as_decoded: Unpack::new(&result::LAYOUT), found: Delay::new(2), ..Self::default() }
    }
}

impl Logic for LateResult {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = ((self.valid.val() << 1) | self.in_valid.val()).into();
        self.as_decoded.word.next = self.word.val();
        self.taken.next = self.as_decoded.fields.val();
        self.looking.next = self.valid.val().get_bit(0);
        self.process.set().cell = self.taken.get().cell;
        self.process.set().number = self.taken.get().process;
        self.found.d.next = self.taken.val();

        self.is_pending.next =
            self.found.q.get().cell <= self.last_cell.val() && self.standing.get().used && self.held.get().pending;
        self.has_its_tbs.next = self.found.q.get().tbs.get_bit(1) == self.held.get().outcome.two_tbs
            && self.found.q.get().tbs.get_bit(0) != self.held.get().outcome.two_tbs;
        self.has_its_cbgs.next = self.found.q.get().cbgs_0 != 0
            && self.found.q.get().cbgs_0 <= self.held.get().room
            && (!self.held.get().outcome.two_tbs
                || self.found.q.get().cbgs_1 != 0 && self.found.q.get().cbgs_1 <= self.held.get().room);
        self.out_valid.next = self.valid.val().get_bit(2)
            && self.is_pending.val()
            && self.has_its_tbs.val()
            && (self.has_its_cbgs.val() || !self.held.get().has_cbgs);
        if self.forget_strays.val() {
            self.any_stray.next = false;
        } else if self.valid.val().get_bit(2) && !self.out_valid.val() {
            self.any_stray.next = true;
        }
        self.stray.next = self.any_stray.val();

        self.arrival.set().to.has_process = true;
        self.arrival.set().to.process.cell = self.found.q.get().cell;
        self.arrival.set().to.process.number = self.found.q.get().process;
        self.arrival.set().to.has_record = self.standing.get().live;
        self.arrival.set().to.ticket = self.held.get().ticket;
        self.arrival.set().to.entry = self.held.get().entry;
        self.arrival.set().to.room = self.held.get().room;
        self.arrival.set().to.wait = 0.into();
        self.arrival.set().pdsch.pending = false;
        self.arrival.set().pdsch.tbs = self.found.q.get().tbs;
        self.arrival.set().pdsch.ack = self.found.q.get().ack;
        self.arrival.set().pdsch.ndi = self.held.get().outcome.ndi;
        self.arrival.set().pdsch.cbg_0 = self.found.q.get().cbg_0;
        self.arrival.set().pdsch.cbg_1 = self.found.q.get().cbg_1;
        if self.held.get().has_cbgs {
            self.arrival.set().pdsch.cbgs_0 = self.found.q.get().cbgs_0;
            self.arrival.set().pdsch.cbgs_1 = self.found.q.get().cbgs_1;
        } else {
            self.arrival.set().pdsch.cbgs_0 = 0.into();
            self.arrival.set().pdsch.cbgs_1 = 0.into();
        }
    }
}
