//! A stream's beats from and to a column of words for each of its ports.

use std::collections::BTreeMap;

use nr_error::Error;
use nr_models::word::{Beats, Direction, Wire};

use super::Block;
use crate::Job;

/// By suffix, a port's 32-bit words on beat after beat, lowest first. `tlast` is always there.
pub type Columns = BTreeMap<String, Vec<u32>>;

fn words(wire: &Wire) -> std::ops::Range<usize> {
    wire.word..wire.word + wire.bits.div_ceil(32)
}

impl Block {
    /// The job with these beats on each stream. Without a column, `tkeep` and `tstrb` are all ones; any other port is
    /// 0 on an input, and is not compared on an output. Nor are the bytes of `tdata` whose `tkeep` is 0.
    pub(super) fn job(&self, streams: &BTreeMap<String, Columns>) -> Result<Job, Error> {
        let mut job = Job::new(&self.interface).named("the run");
        for (found, part) in self.streams.iter().zip(&mut job.streams) {
            let Some(columns) = streams.get(part.name) else { continue };
            let (wires, is_output) = (found.stream.wires(), found.stream.direction() == Direction::Output);
            let count = columns.get("tlast").map_or(0, Vec::len);
            let mut masks = Beats::new(&found.stream);
            for _ in 0..count {
                part.beats.push(false);
                masks.push(false);
            }
            for wire in wires.iter().filter(|wire| found.has(wire.suffix)) {
                let ones: Vec<u32> =
                    (0..wire.bits).step_by(32).map(|at| u32::MAX >> (32 - (wire.bits - at).min(32))).collect();
                let usual = ["tkeep", "tstrb"].contains(&wire.suffix).then(|| ones.repeat(count));
                let Some(column) = columns.get(wire.suffix).or(usual.as_ref()) else { continue };
                if column.len() != count * ones.len() {
                    return Err(Error::Input(format!("{}_{}: it needs a value for each beat", part.name, wire.suffix)));
                }
                for (index, value) in column.chunks(ones.len()).enumerate() {
                    part.beats.beat_mut(index)[words(wire)].copy_from_slice(value);
                    masks.beat_mut(index)[words(wire)].copy_from_slice(&ones);
                }
            }
            let named = |suffix| wires.iter().find(|wire| wire.suffix == suffix);
            if let Some((data, keep)) = named("tdata").zip(named("tkeep")).filter(|_| is_output) {
                (0..count)
                    .for_each(|index| hide_null_bytes(data, keep, part.beats.beat_mut(index), masks.beat_mut(index)));
            }
            part.masks = is_output.then_some(masks);
        }
        job.misfit(&self.interface).map_or(Ok(job), |misfit| Err(Error::Input(misfit)))
    }

    /// The `beats` of the stream at `index`.
    pub(super) fn columns(&self, index: usize, beats: &Beats) -> Columns {
        let column = |wire: &Wire| beats.iter().flat_map(|beat| &beat[words(wire)]).copied().collect();
        self.streams[index].stream.wires().iter().map(|wire| (wire.suffix.into(), column(wire))).collect()
    }
}

fn hide_null_bytes(data: &Wire, keep: &Wire, beat: &mut [u32], mask: &mut [u32]) {
    let lane_bits = data.bits / keep.bits;
    for lane in 0..keep.bits {
        if beat[keep.word + lane / 32] >> (lane % 32) & 1 == 0 {
            for bit in lane * lane_bits..(lane + 1) * lane_bits {
                beat[data.word + bit / 32] &= !(1 << (bit % 32));
                mask[data.word + bit / 32] &= !(1 << (bit % 32));
            }
        }
    }
}
