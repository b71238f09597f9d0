//! AXI4-Stream interfaces as lists of words.

use super::{Field, Layout};

/// Which way a stream's beats flow, seen from the core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// The core is the slave.
    Input,
    /// The core is the master.
    Output,
}

/// One word, or an array of equal words, on `tdata` or `tuser`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// Name, unique in its stream.
    pub name: &'static str,
    /// The word.
    pub layout: &'static Layout,
    /// The length of the array, lowest element first, or `None` for a single word.
    pub count: Option<usize>,
    /// Position of the lowest bit in a beat.
    pub lsb: usize,
}

impl Part {
    /// Where `field` of word `index` lies in a beat.
    ///
    /// # Panics
    /// If the part has no such word, or the field ends beyond one: it would address a neighbour.
    #[inline]
    pub fn field(&self, index: usize, field: Field) -> Field {
        assert!(index < self.count.unwrap_or(1), "{} has no word {index}", self.name);
        assert!(field.lsb + field.width <= self.layout.bits, "{} has no field {}", self.name, field.name);
        Field { lsb: self.lsb + index * self.layout.bits + field.lsb, ..field }
    }

    /// The size of all its words.
    pub fn bits(&self) -> usize {
        self.layout.bits * self.count.unwrap_or(1)
    }
}

/// A payload port of a stream: `tdata`, `tuser` or `tlast`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wire {
    /// `tdata`, `tuser` or `tlast`.
    pub suffix: &'static str,
    /// Width of the port.
    pub bits: usize,
    /// Index of its first 32-bit word in a beat.
    pub word: usize,
    /// What it carries; nothing for `tlast`.
    pub parts: Vec<Part>,
}

impl Wire {
    /// The position of the lowest bit of `part` in this port.
    pub fn lsb(&self, part: &Part) -> usize {
        part.lsb - 32 * self.word
    }
}

/// An AXI4-Stream interface with `tvalid`, `tready`, `tdata`, `tlast` and perhaps `tuser`.
///
/// In memory a beat is `tdata`, then `tuser`, then `tlast`, each starting on a 32-bit word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream {
    name: &'static str,
    doc: &'static str,
    direction: Direction,
    data: Vec<Part>,
    user: Vec<Part>,
    packet_words: &'static [&'static Layout],
    /// Ports with no fields and of any width, in place of `data` and `user`.
    plain: Vec<(&'static str, usize)>,
    has_ready: bool,
}

impl Stream {
    /// A stream into the core. `doc` says what a beat is and what `tlast` marks.
    pub fn input(name: &'static str, doc: &'static str) -> Self {
        let (data, user, plain) = Default::default();
        Self { name, doc, direction: Direction::Input, data, user, packet_words: &[], plain, has_ready: true }
    }

    /// A stream of someone else's block, with the suffix and the width of each port beside the handshake and `tlast`.
    #[doc(hidden)]
    pub fn plain(name: &'static str, direction: Direction, ports: Vec<(&'static str, usize)>, has_ready: bool) -> Self {
        Self { direction, plain: ports, has_ready, ..Self::input(name, "") }
    }

    /// Whether its sink can stall it.
    #[doc(hidden)]
    pub fn has_ready(&self) -> bool {
        self.has_ready
    }

    /// A stream out of the core. `doc` says what a beat is and what `tlast` marks.
    pub fn output(name: &'static str, doc: &'static str) -> Self {
        Self { direction: Direction::Output, ..Self::input(name, doc) }
    }

    /// Adds a word to `tdata`, above what it has.
    #[must_use]
    pub fn data(self, name: &'static str, layout: &'static Layout) -> Self {
        self.with_data(Part { name, layout, count: None, lsb: 0 })
    }

    /// Adds `count` words to `tdata`, above what it has.
    #[must_use]
    pub fn data_array(self, name: &'static str, layout: &'static Layout, count: usize) -> Self {
        self.with_data(Part { name, layout, count: Some(count), lsb: 0 })
    }

    /// Adds a word to `tuser`, above what it has.
    #[must_use]
    pub fn user(self, name: &'static str, layout: &'static Layout) -> Self {
        self.with_user(Part { name, layout, count: None, lsb: 0 })
    }

    /// Adds `count` words to `tuser`, above what it has.
    #[must_use]
    pub fn user_array(self, name: &'static str, layout: &'static Layout, count: usize) -> Self {
        self.with_user(Part { name, layout, count: Some(count), lsb: 0 })
    }

    /// Lists the layouts that `tdata` can have, on a stream whose words differ with their place in a packet.
    #[must_use]
    #[doc(hidden)]
    pub fn packet_words(self, layouts: &'static [&'static Layout]) -> Self {
        Self { packet_words: layouts, ..self }
    }

    /// The parts of `wire`, and for `tdata` also one part for each of its [`Stream::packet_words`].
    #[doc(hidden)]
    pub fn words(&self, wire: &Wire) -> Vec<Part> {
        let alternatives = self.packet_words.iter().filter(|_| wire.suffix == "tdata");
        let as_part = |&layout: &&'static Layout| Part { name: layout.name, layout, count: None, lsb: 0 };
        wire.parts.iter().copied().chain(alternatives.map(as_part)).collect()
    }

    fn with_data(mut self, part: Part) -> Self {
        assert!(self.user.is_empty(), "describe tdata before tuser");
        self.data.push(Part { lsb: total_bits(&self.data), ..part });
        self
    }

    fn with_user(mut self, part: Part) -> Self {
        let start = total_bits(&self.data).next_multiple_of(32);
        self.user.push(Part { lsb: start + total_bits(&self.user), ..part });
        self
    }

    /// The prefix of its port names, such as `s_axis`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What a beat is and what `tlast` marks.
    pub fn doc(&self) -> &'static str {
        self.doc
    }

    /// Which way its beats flow.
    pub fn direction(&self) -> Direction {
        self.direction
    }

    /// The part of this name.
    ///
    /// # Panics
    /// If the stream has none.
    pub fn part(&self, name: &str) -> Part {
        let found = self.data.iter().chain(&self.user).find(|part| part.name == name);
        *found.unwrap_or_else(|| panic!("{} has no part {name}", self.name))
    }

    /// Its payload ports, in the order of a beat. `tdata` and `tuser` are whole bytes.
    #[doc(hidden)]
    pub fn wires(&self) -> Vec<Wire> {
        let mut wires = Vec::new();
        let mut word = 0;
        for (suffix, parts) in [("tdata", &self.data), ("tuser", &self.user)] {
            let bits = total_bits(parts).next_multiple_of(8);
            if bits > 0 {
                wires.push(Wire { suffix, bits, word, parts: parts.clone() });
                word += bits.div_ceil(32);
            }
        }
        for &(suffix, bits) in &self.plain {
            wires.push(Wire { suffix, bits, word, parts: Vec::new() });
            word += bits.div_ceil(32);
        }
        wires.push(Wire { suffix: "tlast", bits: 1, word, parts: Vec::new() });
        wires
    }

    /// The number of 32-bit words in a beat.
    #[doc(hidden)]
    pub fn beat_words(&self) -> usize {
        let plain: usize = self.plain.iter().map(|(_, bits)| bits.div_ceil(32)).sum();
        total_bits(&self.data).div_ceil(32) + total_bits(&self.user).div_ceil(32) + plain + 1
    }
}

fn total_bits(parts: &[Part]) -> usize {
    parts.iter().map(Part::bits).sum()
}

/// All the streams of a core. Its other ports are `aclk` and the synchronous `aresetn`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interface {
    streams: Vec<Stream>,
}

impl Interface {
    /// A core with these streams.
    pub fn new(streams: impl Into<Vec<Stream>>) -> Self {
        Self { streams: streams.into() }
    }

    /// The streams, in port order.
    pub fn streams(&self) -> &[Stream] {
        &self.streams
    }

    /// The position of the stream of this name.
    ///
    /// # Panics
    /// If the core has none.
    pub fn index(&self, name: &str) -> usize {
        let found = self.streams.iter().position(|stream| stream.name == name);
        found.unwrap_or_else(|| panic!("the core has no stream {name}"))
    }

    /// The stream of this name.
    ///
    /// # Panics
    /// If the core has none.
    pub fn stream(&self, name: &str) -> &Stream {
        &self.streams[self.index(name)]
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;

    use super::*;
    use crate::word::iq16;

    #[test]
    fn a_field_never_reaches_into_a_neighbour() {
        let part = Stream::input("s_axis", "").data_array("sample", &iq16::LAYOUT, 2).part("sample");
        let lsb = |index, field| catch_unwind(|| part.field(index, field).lsb).ok();
        let too_wide = Field { width: 17, ..iq16::IM };
        assert_eq!([lsb(1, iq16::IM), lsb(2, iq16::RE), lsb(0, too_wide)], [Some(48), None, None]);
    }
}
