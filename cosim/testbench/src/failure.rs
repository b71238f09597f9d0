//! How a core misbehaved, and where.

use std::fmt;

use nr_models::word::{Field, Stream};

/// The first thing that went wrong in a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The job's place in the run.
    pub job: usize,
    /// The job's name.
    pub job_name: String,
    /// The stream.
    pub stream: &'static str,
    /// The beat of that stream, counted within the job.
    pub beat: usize,
    /// The clock, counted from power-up.
    pub clock: u64,
    /// What happened.
    pub fault: Fault,
}

/// A kind of misbehaviour.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// A beat differs from the model's.
    Mismatch {
        /// The first field that differs.
        field: String,
        /// The model's value.
        model: i64,
        /// The core's value.
        rtl: i64,
    },
    /// The payload changed while `tvalid` waited for `tready`.
    PayloadChanged {
        /// The first field that changed.
        field: String,
        /// Its value when the beat was offered.
        before: i64,
        /// Its value now.
        after: i64,
    },
    /// `tvalid` fell before the beat was taken.
    ValidDropped,
    /// `tvalid` was high after a clock edge in reset.
    ValidInReset,
    /// A beat came that the model does not have.
    ExtraBeat,
    /// Nothing moved for a long time, and this output beat is still due.
    MissingBeat,
    /// Nothing moved for a long time, and this input beat was not taken.
    InputRefused,
    /// An assertion or `$error` of the design fired, it ended the simulation, or its logic does not settle.
    Stopped(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { job_name, stream, beat, clock, .. } = self;
        write!(f, "{job_name}: {stream} beat {beat}, clock {clock}: ")?;
        match &self.fault {
            Fault::Mismatch { field, model, rtl } => write!(f, "mismatch in {field}: model {model}, RTL {rtl}"),
            Fault::PayloadChanged { field, before, after } => {
                write!(f, "protocol violation: {field} changed from {before} to {after} while stalled")
            }
            Fault::ValidDropped => write!(f, "protocol violation: tvalid fell while stalled"),
            Fault::ValidInReset => write!(f, "protocol violation: tvalid is high in reset"),
            Fault::ExtraBeat => write!(f, "extra beat: the model has no more"),
            Fault::MissingBeat => write!(f, "hang: this beat never came"),
            Fault::InputRefused => write!(f, "hang: this beat was never taken"),
            Fault::Stopped(why) => write!(f, "the design stopped the simulation: {why}"),
        }
    }
}

/// The first field in which two unequal beats differ, and its value in each.
pub fn first_difference(stream: &Stream, a: &[u32], b: &[u32]) -> (String, i64, i64) {
    let wires = stream.wires();
    for wire in &wires {
        for part in &wire.parts {
            for index in 0..part.count.unwrap_or(1) {
                let mut fields = part.layout.fields.iter().map(|&field| part.field(index, field));
                if let Some(field) = fields.find(|field| field.get(a) != field.get(b)) {
                    let element = part.count.map_or(String::new(), |_| format!("[{index}]"));
                    let name = format!("{}.{}{element}.{}", wire.suffix, part.name, field.name.to_lowercase());
                    return (name, field.get(a), field.get(b));
                }
            }
        }
    }
    let word = (0..a.len()).find(|&word| a[word] != b[word]).expect("the beats differ");
    let wire = wires.iter().rfind(|wire| wire.word <= word).expect("a beat starts with a wire");
    if wire.parts.is_empty() {
        // A port with no fields is shown whole if a number can hold it.
        let (first, width) = if wire.bits < 64 { (0, wire.bits) } else { (32 * (word - wire.word), 32) };
        let field = Field { name: "", doc: "", lsb: 32 * wire.word + first, width, signed: false };
        let range =
            if wire.bits < 64 { String::new() } else { format!("[{}:{first}]", (first + 32).min(wire.bits) - 1) };
        return (format!("{}{range}", wire.suffix), field.get(a), field.get(b));
    }
    let bit = (a[word] ^ b[word]).trailing_zeros();
    let name = format!("{}[{}] (reserved)", wire.suffix, 32 * (word - wire.word) + bit as usize);
    (name, (a[word] >> bit & 1).into(), (b[word] >> bit & 1).into())
}
