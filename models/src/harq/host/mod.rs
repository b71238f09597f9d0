//! What firmware does for the `harq` core: check a configuration, derive its tables, and encode events.
//!
//! The host never works out a due slot, a DAI position or a report bit: the core does.
//!
//! 1. Make a [`Host`] for each RRC configuration, and send [`Host::tables`]. That also clears the core.
//! 2. Pass every event to [`Host::push`] in time order, and send the packets that it returns.
//! 3. Give the answer to a report to [`decode`], and that to a query to [`decode_forecast`].
//!
//! A packet is a list of words for `s_axis`; send its last word with `tlast`.
//!
//! ```
//! use nr_models::harq::host::{Host, decode};
//! use nr_models::harq::ports::Build;
//! use nr_models::harq::{Codebook, Config, Dci, Event, Format, Tb, Trigger};
//!
//! let mut host = Host::new(&Config::new(Codebook::Dynamic), &Build::NAMED)?;
//! let mut packets = vec![host.tables().to_vec()];
//!
//! let mut dci = Dci::default();
//! dci.format = Format::Fallback;
//! dci.pdsch = vec![vec![Tb::new(1)]];
//! packets.extend(host.push(&Event::Dci(dci))?);
//!
//! let mut trigger = Trigger::default();
//! trigger.slot = 1;
//! packets.extend(host.push(&Event::Report(trigger))?);
//! assert_eq!(packets.len(), 3);
//!
//! // The core answers with one beat: tdata 1, and tuser with a length of 1.
//! assert_eq!(decode(&[1], 1)?, [true].iter().collect::<bitvec::vec::BitVec<u32>>());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(super) mod tables;
pub(super) mod words;

use bitvec::vec::BitVec;

use super::forecast::MOST_BITS_FOR_POWER;
use super::intake::Intake;
use super::ports::{Build, Kind, forecast, status};
use super::setup::Setup;
use super::{Config, Event, Forecast, LastDci};
use crate::ConfigError;
use crate::word::Field;
use words::{DciPacket, MAX_STEP, head_word, result_word, sps_words, trigger_word};

/// The words of one input packet.
pub type Packet = Vec<u32>;

/// Encodes the events of one configuration.
#[derive(Clone, Debug)]
pub struct Host {
    setup: Setup,
    tables: Packet,
    intake: Intake<DciPacket>,
    /// The slot of the last packet that moved the core's time, as a result does not.
    slot: u64,
}

impl Host {
    /// Checks both. If `config` is valid but too large for `build`, the error's key is the parameter to raise.
    pub fn new(config: &Config, build: &Build) -> Result<Self, ConfigError> {
        build.check()?;
        let setup = Setup::new(config)?;
        Ok(Self {
            tables: tables::packet(&setup, build)?,
            setup,
            intake: Intake::with_room_for(build.records),
            slot: 0,
        })
    }

    /// The packet to send before any event.
    pub fn tables(&self) -> &[u32] {
        &self.tables
    }

    /// Checks `event` and returns the packets to send now. A refused event changes nothing.
    ///
    /// DCIs must reach the core in counting order, so those of one monitoring occasion are held until another event or
    /// [`Host::flush`] shows that the occasion is complete.
    pub fn push(&mut self, event: &Event) -> Result<Vec<Packet>, ConfigError> {
        let mut packets = Vec::new();
        self.push_to(event, |packet| packets.push(packet.into())).map(|()| packets)
    }

    /// The same, lending each packet to `send`. It allocates nothing for a valid event.
    pub fn push_to(&mut self, event: &Event, mut send: impl FnMut(&[u32])) -> Result<(), ConfigError> {
        let now = &mut self.slot;
        self.intake.accept(&self.setup, event, |mut dci, last| send_at(now, dci.slot, dci.words(last), &mut send))?;
        let request = |kind, trigger| [head_word(kind, event.slot()), trigger_word(trigger)];
        match event {
            Event::Dci(_) => {}
            Event::Sps(sps) => send_at(now, sps.slot, &sps_words(sps, self.setup.is_lost(sps)), &mut send),
            Event::Result(result) => send(&[head_word(Kind::Result, result.slot), result_word(result)]),
            Event::Report(report) => {
                let kind = if report.ahead > 0 { Kind::ExtendedReport } else { Kind::Report };
                send_at(now, report.slot, &request(kind, report), &mut send);
            }
            Event::Query(query) => send_at(now, query.slot, &request(Kind::Query, query), &mut send),
        }
        Ok(())
    }

    /// Ends the current monitoring occasion and returns its packets, which keeps them out of the next report's latency.
    pub fn flush(&mut self) -> Vec<Packet> {
        let mut packets = Vec::new();
        self.flush_to(|packet| packets.push(packet.into()));
        packets
    }

    /// The same, lending each packet to `send`.
    pub fn flush_to(&mut self, mut send: impl FnMut(&[u32])) {
        self.intake.close(|mut dci, last| send_at(&mut self.slot, dci.slot, dci.words(last), &mut send));
    }
}

/// Sends `packet`, after the ticks that bring the core from `now` to within reach of `slot`.
fn send_at(now: &mut u64, slot: u64, packet: &[u32], send: &mut impl FnMut(&[u32])) {
    while slot - *now > MAX_STEP {
        *now += MAX_STEP;
        send(&[head_word(Kind::Tick, *now)]);
    }
    *now = slot;
    send(packet);
}

/// Why an output packet holds no report.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoReport {
    /// The core sent these flags of [`status`] in its place.
    #[error("the core raised {}", .0.join(", "))]
    Flags(Vec<&'static str>),
    /// The packet's beats do not fit the length that it announces.
    #[error("the packet has {beats} beats for {length} bits")]
    Framing {
        /// The beats that came.
        beats: usize,
        /// The bits that were announced.
        length: usize,
    },
    /// It is a forecast where a report was asked for, or the reverse.
    #[error("the packet answers another kind of request")]
    OtherKind,
}

/// The bits of a report, o_0 first, from the `tdata` of its beats and the `tuser` of any of them.
pub fn decode(words: &[u32], tuser: u32) -> Result<BitVec<u32>, NoReport> {
    payload(words, tuser, false)
}

/// The answer to a query, from its one beat.
pub fn decode_forecast(word: u32, tuser: u32) -> Result<Forecast, NoReport> {
    payload(&[word], tuser, true)?;
    let get = |field: Field| field.get(&[word]) as usize;
    Ok(Forecast {
        due: get(forecast::DUE) == 1,
        size: get(forecast::SIZE),
        last_dci: (get(forecast::HAS_DCI) == 1).then(|| LastDci { pri: get(forecast::PRI), tag: get(forecast::TAG) }),
        n_harq_ack: (get(forecast::SIZE) <= MOST_BITS_FOR_POWER).then(|| get(forecast::N_HARQ_ACK)),
    })
}

fn payload(words: &[u32], tuser: u32, is_forecast: bool) -> Result<BitVec<u32>, NoReport> {
    let flags = status::LAYOUT.fields.iter().filter(|field| field.lsb >= status::NO_TABLES.lsb);
    let raised: Vec<&str> = flags.filter(|flag| flag.get(&[tuser]) == 1).map(|flag| flag.name).collect();
    if !raised.is_empty() {
        return Err(NoReport::Flags(raised));
    }
    if (status::FORECAST.get(&[tuser]) == 1) != is_forecast {
        return Err(NoReport::OtherKind);
    }
    let length = status::LENGTH.get(&[tuser]) as usize;
    if words.len() != length.div_ceil(32).max(1) {
        return Err(NoReport::Framing { beats: words.len(), length });
    }
    Ok(BitVec::from_slice(words)[..length].into())
}
