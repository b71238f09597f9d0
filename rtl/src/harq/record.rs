//! What travels between the blocks.

use super::words::Pdsch;
use crate::hdl::*;

bundle! {
    /// A DCI or an SPS PDSCH in the store. Fields of two bits have one for each PDSCH group.
    pub(super) struct Record {
        /// Slots until it is due, unless it is waiting or past.
        remaining: U<8>,
        /// Its K1 is non-numeric, and no later DCI has given it a slot.
        waiting: Bit,
        /// Its slot has passed, or it will never have one.
        past: Bit,
        /// Found by the survey: it is due in the report's slot; and it is due by then.
        due: Bit,
        reached: Bit,
        /// Found by the selection: its bits go in the report.
        carried: Bit,
        /// The next record belongs to a later monitoring occasion.
        ends_occasion: Bit,
        /// The groups to whose waiting DCIs it gives its slot.
        lends: U<2>,
        pri: U<3>,
        tag: U<11>,
        one_shot: Bit,
        /// The Type-3 list index, or the SPS configuration index.
        index: U<3>,

        sps: Bit,
        fallback: Bit,
        /// It has bits, which a bare Type-3 trigger has not.
        counted: Bit,
        /// Alone in its slot, it makes a Type-1 report of one bit.
        lone: Bit,
        cell: U<4>,
        row: U<6>,
        k1: U<7>,

        counter_dai: U<5>,
        total_dai: U<5>,
        positions: U<4>,
        /// It belongs to the second sub-codebook.
        second: Bit,
        /// Found by the DAI counter: positions from its first to the end of its sub-codebook's last DCI.
        back: U<12>,

        group: Bit,
        both_groups: Bit,
        other_total_dai: U<2>,
        /// It has an NFI for the group.
        gives: U<2>,
        nfi: U<2>,
        /// It can still change the group's content.
        in_group: U<2>,
        /// A PUCCH occasion of group 0 has passed since it came.
        stale: Bit,

        /// Where its results are.
        ticket: U<12>,
        /// The entries that are received, the bundle of each in three bits, and the bundles that hold any.
        received: U<8>,
        bundle_of: U<24>,
        filled: U<8>,
        /// The bits that a TB takes.
        stride: U<4>,
        two_tbs: Bit,
        /// The bits stand for CBGs, not for bundles.
        per_cbg: Bit,
        /// The processes that still hold one of its PDSCHs.
        owned: U<32>,
    }

    /// The results of a record, as a report takes them.
    pub(super) struct Acks {
        /// The ACK of each bundle or CBG.
        first_tb: U<8>,
        second_tb: U<8>,
        /// What it adds to n_HARQ-ACK, modulo 16.
        received_bits: U<4>,
    }

    pub(super) struct ProcessId {
        cell: U<4>,
        number: U<5>,
    }

    /// What a process holds. Fields of two bits have one for each TB.
    pub(super) struct Outcome {
        ack: U<2>,
        ndi: U<2>,
        two_tbs: Bit,
        cbg_0: U<8>,
        cbg_1: U<4>,
    }

    /// Where the result of a PDSCH or a release belongs.
    pub(super) struct Destination {
        /// A release has no process.
        has_process: Bit,
        process: ProcessId,
        /// The record may be gone when a late result comes.
        has_record: Bit,
        ticket: U<12>,
        entry: U<3>,
        /// The most CBGs in a TB of its cell.
        room: U<4>,
        /// Slots from now until the result is known.
        wait: U<8>,
    }

    /// A result as the host gave it, with its DCI or on its own.
    pub(super) struct Arrival {
        to: Destination,
        pdsch: Pdsch,
    }

    /// That result as it is kept.
    pub(super) struct Reception {
        to: Destination,
        outcome: Outcome,
        pending: Bit,
        /// The CBGs of both TBs; 0 if it was sent without.
        cbgs: U<4>,
    }

    /// A release that names its SPS configuration.
    pub(super) struct Release {
        valid: Bit,
        cell: U<4>,
        index: U<3>,
        k1: U<7>,
    }

    /// Bits on their way to the report.
    pub(super) struct Piece {
        /// Open `section` at the report's end with `index` x `width` bits; else write at place `index` of it.
        append: Bit,
        section: U<4>,
        index: U<13>,
        width: U<5>,
        bits: U<16>,
    }

    /// One flag for each step of the sequencer.
    pub(super) struct Steps {
        survey: Bit,
        select: Bit,
        rank: Bit,
        size: Bit,
        place: Bit,
        send: Bit,
    }

    /// What a block that reads the body of a packet tells the parser.
    pub(super) struct Reader {
        ready: Bit,
        /// The word that it waits for must have `tlast`.
        expects_last: Bit,
        done: Bit,
        /// A value is out of range.
        bad: Bit,
    }
}
