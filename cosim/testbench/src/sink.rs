//! Takes one output stream, checks the AXI4-Stream rules on it, and compares each beat with the model's.

use nr_models::word::Stream;
use rand::Rng as _;

use crate::Rng;
use crate::failure::{Fault, first_difference};
use crate::job::Cursor;
use crate::pace::Pace;
use crate::pins::Pins;
use crate::trace::StreamTrace;
use crate::traffic::Traffic;

pub(crate) struct Sink<'a> {
    pub cursor: Cursor<'a>,
    pub trace: StreamTrace,
    pub stream: &'a Stream,
    pins: &'a Pins,
    pace: Pace,
    /// AXI4-Stream lets a sink wait for `tvalid`, so a core must not wait for `tready`.
    waits_for_valid: bool,
    ready: bool,
    /// A beat was offered and not taken on the last clock; it is in `offered`.
    stalled: bool,
    offered: Vec<u32>,
    seen: Vec<u32>,
}

impl<'a> Sink<'a> {
    pub(crate) fn new(stream: &'a Stream, pins: &'a Pins, cursor: Cursor<'a>, traffic: Traffic, rng: &mut Rng) -> Self {
        let stalls = traffic.stalls && stream.has_ready();
        let (pace, trace, beat) = (Pace::new(stalls, rng), StreamTrace::new(stream), vec![0; stream.beat_words()]);
        let waits_for_valid = (stalls && rng.random_ratio(1, 6)) || (traffic.sinks_wait && stream.has_ready());
        let (offered, seen) = (beat.clone(), beat);
        Self { cursor, trace, stream, pins, pace, waits_for_valid, ready: false, stalled: false, offered, seen }
    }

    /// Makes this sink take about one beat in `period` clocks.
    pub(crate) fn slow_down(&mut self, period: u64, rng: &mut Rng) {
        if !self.stream.has_ready() {
            return;
        }
        // A sink that waits for `tvalid` could miss all its single willing clocks.
        self.waits_for_valid = false;
        self.pace = Pace::slow(period, rng);
    }

    /// Ends a pause that the core is waiting on.
    pub(crate) fn wake(&mut self) {
        if self.stalled {
            self.pace.wake();
        }
    }

    /// Sets `tready` for this clock. After the last beat it stays high, to draw out any extra one.
    #[inline]
    pub(crate) fn drive(&mut self) {
        let is_willing = self.pace.step() && (self.stalled || !self.waits_for_valid);
        self.ready = is_willing || self.cursor.current.is_none();
        self.pins.ready.set(self.ready);
    }

    /// Looks at the outputs before the rising edge, and gives whether a beat moves. [`Sink::take`] must follow if so.
    #[inline]
    pub(crate) fn sample(&mut self, fault: &mut Option<Fault>) -> bool {
        if !self.pins.valid.get() {
            if std::mem::take(&mut self.stalled) {
                *fault = Some(Fault::ValidDropped);
            }
            return false;
        }
        if self.stalled {
            self.pins.read(&mut self.seen);
            if self.seen != self.offered {
                let (field, before, after) = first_difference(self.stream, &self.offered, &self.seen);
                *fault = Some(Fault::PayloadChanged { field, before, after });
            }
        } else {
            self.pins.read(&mut self.offered);
            match self.cursor.current.map(|part| part.beats.beat(self.cursor.beat)) {
                Some(expected) if expected == self.offered => {}
                Some(expected) => *fault = self.mismatch(expected),
                None => *fault = Some(Fault::ExtraBeat),
            }
        }
        self.stalled = !self.ready;
        self.trace.stalled += u64::from(self.stalled);
        self.ready
    }

    /// How the offered beat differs from `expected`, if it does in a bit that counts.
    #[cold]
    fn mismatch(&self, expected: &[u32]) -> Option<Fault> {
        let mut offered = self.offered.clone();
        if let Some(masks) = self.cursor.current.and_then(|part| part.masks.as_ref()) {
            offered.iter_mut().zip(masks.beat(self.cursor.beat)).for_each(|(word, mask)| *word &= mask);
        }
        let (field, model, rtl) = (offered != expected).then(|| first_difference(self.stream, expected, &offered))?;
        Some(Fault::Mismatch { field, model, rtl })
    }

    #[inline]
    pub(crate) fn take(&mut self, clock: u64, record: bool) {
        if record {
            self.trace.received.push(false).copy_from_slice(&self.offered);
        }
        self.trace.moved(clock, record);
        if self.cursor.current.is_some() {
            self.cursor.advance();
        }
    }
}
