//! The ports of one stream of a running core.

use std::rc::Rc;

use nr_models::word::Stream;

use super::library::{Instance, Port};

pub(super) struct Pins {
    pub valid: Port,
    pub ready: Port,
    /// Each payload port with its first word in a beat.
    payload: Vec<(Port, usize)>,
}

impl Pins {
    pub(super) fn new(instance: &Rc<Instance>, stream: &Stream) -> Self {
        let port = |suffix: &str| instance.port(&format!("{}_{suffix}", stream.name()));
        let payload = stream.wires().iter().map(|wire| (port(wire.suffix), wire.word)).collect();
        Self { valid: port("tvalid"), ready: port("tready"), payload }
    }

    #[inline]
    pub(super) fn write(&self, beat: &[u32]) {
        self.payload.iter().for_each(|(port, word)| port.write(&beat[*word..]));
    }

    #[inline]
    pub(super) fn read(&self, beat: &mut [u32]) {
        self.payload.iter().for_each(|(port, word)| port.read(&mut beat[*word..]));
    }
}
