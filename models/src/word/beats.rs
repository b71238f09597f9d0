//! The beats of one stream, stored flat.

use super::Stream;

/// A sequence of beats. Each is a slice of words: `tdata`, `tuser`, then one word for `tlast`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Beats {
    stride: usize,
    words: Vec<u32>,
}

impl Beats {
    /// No beats yet, for `stream`.
    pub fn new(stream: &Stream) -> Self {
        Self { stride: stream.beat_words(), words: Vec::new() }
    }

    /// Adds a beat of zeros with this `tlast`, and lends it to be filled.
    #[inline]
    pub fn push(&mut self, last: bool) -> &mut [u32] {
        let start = self.words.len();
        self.words.resize(start + self.stride, 0);
        self.words[start + self.stride - 1] = last.into();
        &mut self.words[start..]
    }

    /// Adds all the beats of `other`, which belongs to the same stream.
    pub fn append(&mut self, other: &Self) {
        assert_eq!(self.stride, other.stride, "beats of different streams");
        self.words.extend_from_slice(&other.words);
    }

    /// Keeps the first `len` beats.
    pub fn truncate(&mut self, len: usize) {
        self.words.truncate(len * self.stride);
    }

    /// The number of beats.
    pub fn len(&self) -> usize {
        self.words.len() / self.stride
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The words of beat `index`.
    #[inline]
    pub fn beat(&self, index: usize) -> &[u32] {
        &self.words[index * self.stride..][..self.stride]
    }

    /// The words of beat `index`, to change.
    pub fn beat_mut(&mut self, index: usize) -> &mut [u32] {
        &mut self.words[index * self.stride..][..self.stride]
    }

    /// The `tlast` of beat `index`.
    pub fn is_last(&self, index: usize) -> bool {
        self.beat(index)[self.stride - 1] != 0
    }

    /// Changes the `tlast` of beat `index`.
    pub fn set_last(&mut self, index: usize, last: bool) {
        self.words[(index + 1) * self.stride - 1] = last.into();
    }

    /// The beats in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.words.chunks_exact(self.stride)
    }
}
