//! A core's model at its ports.

use std::collections::VecDeque;
use std::fmt::Debug;

use nr_error::Error;
use nr_models::ConfigError;
use nr_models::word::{Beats, Direction, Interface, Stream};
use nr_testbench::Job;

/// What a block with hardware tells about its ports.
pub(crate) struct Ports {
    pub answering: fn(&nr_rtl::Core) -> Answering,
    /// The values of its coded fields.
    pub codes: fn() -> Vec<Code>,
}

/// Gets the whole packets that wait on each input. If they make a job, it takes them and adds the answer.
pub(crate) type Answering = Box<dyn FnMut(&mut [VecDeque<Beats>], &mut Job) -> Result<(), ConfigError> + Send + Sync>;

/// The name of a value, and the value.
pub(crate) type Code = (String, usize);

/// A code for each of `variants`: `kind_extended_dci` for `ExtendedDci` in the field `kind`.
pub(crate) fn codes<T: Copy + Debug>(field: &str, variants: &[T], value: fn(T) -> usize) -> Vec<Code> {
    let spaced = |letter: char| if letter.is_uppercase() { format!("_{letter}") } else { letter.into() };
    let name = |variant: T| format!("{variant:?}").chars().map(spaced).collect::<String>().to_lowercase();
    variants.iter().map(|&variant| (format!("{field}{}", name(variant)), value(variant))).collect()
}

/// The first packet of each of the first `N` inputs, if all have one.
pub(crate) fn one_of_each<const N: usize>(inputs: &mut [VecDeque<Beats>]) -> Option<[Beats; N]> {
    let is_complete = inputs[..N].iter().all(|packets| !packets.is_empty());
    is_complete.then(|| std::array::from_fn(|index| inputs[index].pop_front().expect("it has a packet")))
}

/// The stream on which each beat stands alone, whatever its `tlast`.
const SETTINGS: &str = "s_axis_config";

/// Takes beats as a core does, malformed jobs included, and gives the beats that the core must send.
///
/// `tdata` and `tuser` are 32-bit words, lowest first. A job is answered once all its input has been pushed.
pub struct PortModel {
    interface: Interface,
    answering: Answering,
    /// For each stream, the packet that is still open, and the whole ones that wait.
    open: Vec<Beats>,
    packets: Vec<VecDeque<Beats>>,
    answers: Job,
    /// For each stream, the beats of `answers` that have been popped.
    popped: Vec<usize>,
}

/// One beat of an output.
pub struct Beat {
    /// As many words as the port has.
    pub tdata: Vec<u32>,
    /// The same; none if the stream has no such port.
    pub tuser: Vec<u32>,
    /// It ends a packet.
    pub tlast: bool,
}

impl PortModel {
    pub(crate) fn new(interface: &Interface, answering: Answering) -> Self {
        let streams = interface.streams();
        Self {
            open: streams.iter().map(Beats::new).collect(),
            packets: vec![VecDeque::new(); streams.len()],
            answers: Job::new(interface),
            popped: vec![0; streams.len()],
            interface: interface.clone(),
            answering,
        }
    }

    fn find(&self, name: &str, direction: Direction) -> Result<usize, ConfigError> {
        let streams = self.interface.streams().iter().filter(|stream| stream.direction() == direction);
        ConfigError::check_one_of("stream", name, &streams.map(Stream::name).collect::<Vec<_>>())?;
        Ok(self.interface.index(name))
    }

    /// Sends a beat into the input `stream`. Words that are left out are zero.
    pub fn push(&mut self, stream: &str, tdata: &[u32], tuser: &[u32], tlast: bool) -> Result<(), Error> {
        let index = self.find(stream, Direction::Input)?;
        let (wires, mut beat) = (self.interface.streams()[index].wires(), Vec::new());
        for (suffix, words) in [("tdata", tdata), ("tuser", tuser)] {
            let bits = wires.iter().find(|wire| wire.suffix == suffix).map_or(0, |wire| wire.bits);
            let top = words.iter().rposition(|&word| word != 0);
            let used = top.map_or(0, |top| 32 * top + words[top].ilog2() as usize + 1);
            if used > bits {
                return Err(Error::Input(format!("{stream}_{suffix}: the value has {used} bits; allowed: {bits}")));
            }
            beat.extend(words.iter().chain(std::iter::repeat(&0)).take(bits.div_ceil(32)));
        }
        beat.push(tlast.into());
        self.take(index, &beat).map_err(|error| Error::Input(format!("{stream}: {error}")))
    }

    fn take(&mut self, index: usize, beat: &[u32]) -> Result<(), ConfigError> {
        let (stream, open) = (&self.interface.streams()[index], &mut self.open[index]);
        open.push(false).copy_from_slice(beat);
        if !open.is_last(open.len() - 1) && stream.name() != SETTINGS {
            return Ok(());
        }
        self.packets[index].push_back(std::mem::replace(open, Beats::new(stream)));
        (self.answering)(&mut self.packets, &mut self.answers)
    }

    /// The next beat of the output `stream`, if the model has had the input for it. It stays until [`Self::pop`].
    pub fn peek(&self, stream: &str) -> Result<Option<Beat>, Error> {
        let index = self.find(stream, Direction::Output)?;
        let (beats, next) = (self.answers.beats(stream), self.popped[index]);
        let data_words = self.interface.streams()[index].wires()[1].word;
        Ok((next < beats.len()).then(|| {
            let (tdata, rest) = beats.beat(next).split_at(data_words);
            Beat { tdata: tdata.into(), tuser: rest[..rest.len() - 1].into(), tlast: beats.is_last(next) }
        }))
    }

    /// The same, and moves on.
    pub fn pop(&mut self, stream: &str) -> Result<Option<Beat>, Error> {
        let beat = self.peek(stream)?;
        let (beats, popped) = (self.answers.beats_mut(stream), &mut self.popped[self.interface.index(stream)]);
        *popped += usize::from(beat.is_some());
        if *popped == beats.len() {
            beats.truncate(0);
            *popped = 0;
        }
        Ok(beat)
    }

    /// The job of these inputs and their answers.
    pub(crate) fn job(mut self, inputs: &[(&str, &Beats)]) -> Result<Job, ConfigError> {
        for &(name, beats) in inputs {
            let index = self.interface.index(name);
            beats.iter().try_for_each(|beat| self.take(index, beat))?;
            self.answers.beats_mut(name).append(beats);
        }
        Ok(self.answers)
    }
}
