//! One piece of work for a core, as port words.

use nr_models::word::{Beats, Interface, Stream};

/// The beats to send on each input stream, and those that the model expects on each output stream.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job {
    #[doc(hidden)]
    pub name: String,
    pub(crate) streams: Vec<JobStream>,
    /// The functional coverage bins that it hits.
    #[doc(hidden)]
    pub bins: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct JobStream {
    pub name: &'static str,
    pub beats: Beats,
    /// Pairs of a beat and the first clock on which it may be offered, in order.
    pub releases: Vec<(usize, u64)>,
    /// For each beat of an output, the bits that are compared, if not all are. The others are zero in `beats`.
    pub masks: Option<Beats>,
}

impl Job {
    /// A job with no beats yet.
    pub fn new(interface: &Interface) -> Self {
        let streams = interface.streams().iter();
        let streams =
            streams.map(|s| JobStream { name: s.name(), beats: Beats::new(s), releases: Vec::new(), masks: None });
        Self { name: String::new(), streams: streams.collect(), bins: Vec::new() }
    }

    /// The same job with the name that a failure will give.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// The beats of the stream `name`.
    ///
    /// # Panics
    /// If the core has no such stream, here and in the other methods.
    pub fn beats(&self, name: &str) -> &Beats {
        &self.streams[self.index(name)].beats
    }

    /// The beats of the stream `name`, to add to.
    pub fn beats_mut(&mut self, name: &str) -> &mut Beats {
        let index = self.index(name);
        &mut self.streams[index].beats
    }

    /// Keeps back beat number `beat` of the input `name` until `clock`, counted from the start of the run.
    pub fn release(&mut self, name: &str, beat: usize, clock: u64) {
        let index = self.index(name);
        let releases = &mut self.streams[index].releases;
        releases.insert(releases.partition_point(|&earlier| earlier <= (beat, clock)), (beat, clock));
    }

    /// Why the ports of `interface` cannot carry its beats, if they cannot.
    pub(crate) fn misfit(&self, interface: &Interface) -> Option<String> {
        let fits = |(own, stream): (&JobStream, &Stream)| {
            own.name == stream.name() && own.beats.iter().next().is_none_or(|beat| beat.len() == stream.beat_words())
        };
        let mut streams = self.streams.iter().zip(interface.streams());
        if self.streams.len() != interface.streams().len() || !streams.clone().all(fits) {
            return Some("a job was made for another interface".into());
        }
        // Verilator takes the spare bits of an input to be 0, and may compute with them.
        streams.find_map(|(own, stream)| {
            stream.wires().iter().filter(|wire| wire.bits % 32 != 0).find_map(|wire| {
                let beat =
                    own.beats.iter().position(|beat| beat[wire.word + wire.bits / 32] >> (wire.bits % 32) != 0)?;
                Some(format!("beat {beat} has a bit set beyond the {} of {}_{}", wire.bits, own.name, wire.suffix))
            })
        })
    }

    /// Adds the beats and bins of `other`, which keeps no beat back, after its own.
    #[doc(hidden)]
    pub fn append(&mut self, other: Self) {
        self.streams.iter_mut().zip(&other.streams).for_each(|(own, more)| own.beats.append(&more.beats));
        self.bins.extend(other.bins);
    }

    /// Notes that the job hits a functional coverage bin.
    #[doc(hidden)]
    pub fn hit(&mut self, bin: impl Into<String>) {
        self.bins.push(bin.into());
    }

    /// The number of beats on all streams.
    #[doc(hidden)]
    pub fn size(&self) -> usize {
        self.streams.iter().map(|stream| stream.beats.len()).sum()
    }

    /// The number of streams on which it has no beat.
    pub(crate) fn unused_streams(&self) -> usize {
        self.streams.iter().filter(|stream| stream.beats.is_empty()).count()
    }

    fn index(&self, name: &str) -> usize {
        let found = self.streams.iter().position(|stream| stream.name == name);
        found.unwrap_or_else(|| panic!("the core has no stream {name}"))
    }
}

/// A position in one stream of a list of jobs.
pub(crate) struct Cursor<'a> {
    jobs: &'a [Job],
    stream: usize,
    pub job: usize,
    pub beat: usize,
    /// The current job's part of the stream; `None` at the end.
    pub current: Option<&'a JobStream>,
    length: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(jobs: &'a [Job], stream: usize) -> Self {
        let mut cursor = Self { jobs, stream, job: 0, beat: 0, current: None, length: 0 };
        cursor.enter(0);
        cursor
    }

    #[inline]
    pub(crate) fn advance(&mut self) {
        self.beat += 1;
        if self.beat == self.length {
            self.enter(self.job + 1);
        }
    }

    /// Moves to the first job from `from` on that has beats. Without one it stays, just past the last beat.
    fn enter(&mut self, from: usize) {
        let mut parts = self.jobs.iter().map(|job| &job.streams[self.stream]).enumerate().skip(from);
        let found = parts.find(|(_, part)| !part.beats.is_empty());
        self.current = found.map(|(_, part)| part);
        if let Some((job, part)) = found {
            self.job = job;
            self.beat = 0;
            self.length = part.beats.len();
        }
    }

    pub(crate) fn job_name(&self) -> &str {
        self.jobs.get(self.job).map_or("", |job| &job.name)
    }
}

#[cfg(test)]
mod tests {
    use nr_models::dmrs::ports;

    use super::*;

    #[test]
    fn a_job_fits_only_its_own_interface_and_keeps_its_releases_in_order() {
        let mut job = Job::new(&ports::interface(1));
        job.beats_mut(ports::SAMPLES).push(true);
        assert_eq!(job.misfit(&ports::interface(1)), None);
        assert!(job.misfit(&ports::interface(4)).and(job.misfit(&nr_models::harq::ports::interface())).is_some());
        [(5, 50), (2, 20)].into_iter().for_each(|(beat, clock)| job.release(ports::SAMPLES, beat, clock));
        assert_eq!(job.streams[job.index(ports::SAMPLES)].releases, [(2, 20), (5, 50)]);
    }
}
