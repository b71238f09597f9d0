//! The model of the whole core, from packets to packets: it reads them back into what a [`Packer`] takes.

mod answer;
mod events;
mod tables;

pub use answer::Answer;

use super::ports::{Build, Kind, head, status};
use super::{Event, Packer, Refusal};
use crate::ConfigError;
use crate::word::Field;

/// Answers packets as a core does, well formed or not.
#[derive(Clone, Debug)]
pub struct Responder {
    build: Build,
    /// `None` until there has been a good table packet.
    packer: Option<Packer>,
    bad_packet: bool,
    store_full: bool,
    slot: u64,
    /// The monitoring occasions that have ended in this slot.
    occasions: usize,
}

/// Why a packet is not taken.
enum Flaw {
    /// The core flags it.
    BadPacket,
    /// No host sends it and the core does not check for it, so what follows is not defined.
    Trusted(ConfigError),
}

impl From<ConfigError> for Flaw {
    fn from(error: ConfigError) -> Self {
        Self::Trusted(error)
    }
}

fn well_formed(holds: bool) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err(Flaw::BadPacket) }
}

fn get(field: Field, word: u32) -> usize {
    field.get(&[word]) as usize
}

impl Responder {
    /// A core after reset.
    pub fn new(build: &Build) -> Self {
        Self { build: *build, packer: None, bad_packet: false, store_full: false, slot: 0, occasions: 0 }
    }

    /// Takes a whole packet, and gives its answer if it has one. An error is for a packet that no host sends and that
    /// the core takes on trust.
    pub fn push(&mut self, packet: &[u32]) -> Result<Option<Answer>, ConfigError> {
        match self.take(packet) {
            Ok(answer) => Ok(answer),
            Err(Flaw::BadPacket) => {
                self.bad_packet = true;
                Ok(self.halted())
            }
            Err(Flaw::Trusted(error)) => {
                let reason =
                    format!("{}. The core does not check this, so its answers are not defined", error.reason());
                Err(ConfigError::new(error.key(), reason))
            }
        }
    }

    /// The flags that last until the next table packet, if any is set.
    fn halted(&self) -> Option<Answer> {
        let flags = [
            (status::NO_TABLES, self.packer.is_none()),
            (status::BAD_PACKET, self.bad_packet),
            (status::STORE_FULL, self.store_full),
        ];
        let tuser = flags.iter().map(|&(flag, is_set)| u32::from(is_set) << flag.lsb).sum();
        (tuser != 0).then(|| Answer::flagged(tuser))
    }

    fn take(&mut self, packet: &[u32]) -> Result<Option<Answer>, Flaw> {
        let (&first, body) = packet.split_first().ok_or(Flaw::BadPacket)?;
        let kind = *Kind::ALL.iter().find(|&&kind| kind as usize == get(head::KIND, first)).ok_or(Flaw::BadPacket)?;
        well_formed(body.is_empty() == (kind == Kind::Tick))?;
        if kind == Kind::Tables {
            *self = Self::new(&self.build);
            self.packer = Some(Packer::of(tables::setup(tables::load(&self.build, body)?)?));
            return Ok(None);
        }
        let is_request = matches!(kind, Kind::Report | Kind::ExtendedReport | Kind::Query);
        let halted = self.halted();
        let Some(packer) = self.packer.as_mut().filter(|_| halted.is_none()) else {
            return Ok(halted.filter(|_| is_request));
        };

        let step = (get(head::SLOT, first) as u64).wrapping_sub(self.slot) % (1 << head::SLOT.width);
        if kind != Kind::Result && step > 0 {
            self.slot += step;
            self.occasions = 0;
        }
        let (setup, slot) = (packer.setup(), self.slot);
        let event = match (kind, body) {
            (Kind::Tick, _) => None,
            (Kind::Dci | Kind::ExtendedDci, _) => {
                let (dci, ends_occasion) = events::dci(setup, slot, self.occasions, kind, body)?;
                self.occasions += usize::from(ends_occasion);
                Some(Event::Dci(dci))
            }
            (Kind::Sps | Kind::ExtendedSps, _) => events::sps(setup, slot, kind, body)?.map(Event::Sps),
            (Kind::Result, &[word]) => events::result(setup, slot, word).map(Event::Result),
            (Kind::Query, &[word]) => Some(Event::Query(events::trigger(setup, slot, kind, word))),
            (_, &[word]) => Some(Event::Report(events::trigger(setup, slot, kind, word))),
            _ => return Err(Flaw::BadPacket),
        };
        let Some(event) = event else {
            match kind {
                Kind::Result => packer.count_stray(),
                _ => packer.pass_time(slot),
            }
            return Ok(None);
        };
        let taken = packer.push(&event);
        self.store_full = packer.live_records() > self.build.records;
        match taken {
            Err(Refusal::Event(error)) => Err(error.into()),
            taken => Ok(Answer::to(&event, &taken)),
        }
    }
}
