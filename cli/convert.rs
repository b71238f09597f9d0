//! `nrcosim convert`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::samples::{self, Destination, Format, Radix, Source, Unsigned};

use crate::console::{Passed, say, warn};

/// Convert a sample file: a capture to .npy, or a result to .mat, CSV, hex or .coe
#[derive(Args)]
#[command(after_help = "Examples:
  nrcosim convert out/estimates.npy estimates.csv
  nrcosim convert out/output.npy output.coe --to-part-bits 24
  nrcosim convert capture.mat rx.npy --variable rx --transpose 1,0
  nrcosim convert slot.npz dmrs.npy --select 2:4,0,72:168
  nrcosim convert iladata.csv rx.npy --probe s_axis_tdata --offset 12 --shape 2,48")]
pub struct Convert {
    /// The file to read: .npy, .npz, .mat, SigMF, raw, CSV, an ILA export, hex or .coe
    input: PathBuf,
    /// The file to write
    output: PathBuf,
    /// npy, mat, csv, hex, coe, cf32, cf64 or sc16 [default: from the extension]
    #[arg(long, value_name = "FORMAT")]
    to: Option<Format>,
    /// Hex and .coe: the bits of I, and of Q; 32768 means 1.0 [default: 16]
    #[arg(long, value_name = "N")]
    to_part_bits: Option<usize>,
    /// Hex and .coe: the samples in a word [default: 1]
    #[arg(long, value_name = "N")]
    to_lanes: Option<usize>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Args)]
#[command(next_help_heading = "Reading (a case file has the same options)")]
struct Reading {
    /// npy, npz, mat, sigmf, cf32, cf64, sc16, csv, hex or coe [default: from the file]
    #[arg(long)]
    format: Option<Format>,
    /// MATLAB and .npz: the variable, or VARIABLE.FIELD
    #[arg(long, value_name = "NAME")]
    variable: Option<String>,
    /// ILA: the probe that has packed I and Q words; a range such as `[31:0]` picks a part
    #[arg(long, value_name = "NAME")]
    probe: Option<String>,
    /// ILA: the probes that are all 1 in a row that counts [default: tvalid and tready]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', num_args = 0..=1)]
    valid: Option<Vec<String>>,
    /// ILA: hex, signed, unsigned, octal or binary, if the export does not say
    #[arg(long)]
    radix: Option<Radix>,
    /// CSV and ILA: the I and Q columns, or one of complex cells, by name or by number from 1.
    /// MATLAB and .npz: two variables
    #[arg(long, value_name = "I,Q", value_delimiter = ',')]
    columns: Option<Vec<String>>,
    /// SigMF: the channel, from 0
    #[arg(long, value_name = "N")]
    channel: Option<usize>,
    /// SigMF: the recording in an archive of several
    #[arg(long, value_name = "NAME")]
    recording: Option<String>,
    /// Packed words and unsigned codes: the bits of I, and of Q [default: 16]
    #[arg(long, value_name = "N")]
    part_bits: Option<usize>,
    /// Whether real numbers are I, Q, I, Q, or whole samples
    #[arg(long, value_name = "true|false", hide_possible_values = true)]
    pairs: Option<bool>,
    /// The numbers are unsigned codes: twos_complement or offset_binary
    #[arg(long, value_name = "KIND")]
    unsigned: Option<Unsigned>,
    /// Exchange I and Q
    #[arg(long)]
    swap_iq: bool,
    /// Skip this many samples of a flat file; with --shape, ignore those that are left over
    #[arg(long, value_name = "N")]
    offset: Option<usize>,
    /// The shape of the array in the file, with the last axis running fastest
    #[arg(long, value_name = "N,...", value_delimiter = ',')]
    shape: Option<Vec<usize>>,
    /// The part to take along each axis of the file, from 0 and as NumPy writes it: 2:4,0,72:168
    #[arg(long, value_name = "PART,...")]
    select: Option<String>,
    /// For each axis of the result, the axis of the file that it is, from 0
    #[arg(long, value_name = "N,...", value_delimiter = ',')]
    transpose: Option<Vec<usize>>,
    /// Multiply the stored numbers by this, in place of the format's own scale
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    scale: Option<f64>,
    /// Divide the stored numbers by this, in place of the format's own scale
    #[arg(long, value_name = "X")]
    full_scale: Option<f64>,
}

impl Reading {
    fn of(self, file: PathBuf) -> Source {
        let mut source = Source::new(file);
        source.format = self.format;
        source.variable = self.variable;
        source.probe = self.probe;
        source.valid = self.valid;
        source.radix = self.radix;
        source.columns = self.columns;
        source.channel = self.channel;
        source.recording = self.recording;
        source.part_bits = self.part_bits;
        source.pairs = self.pairs;
        source.unsigned = self.unsigned;
        source.swap_iq = self.swap_iq;
        source.offset = self.offset;
        source.shape = self.shape;
        source.select = self.select;
        source.transpose = self.transpose;
        source.scale = self.scale;
        source.full_scale = self.full_scale;
        source
    }
}

impl Convert {
    pub fn execute(self) -> Passed {
        let source = self.reading.of(self.input);
        let mut destination = Destination::new(self.output);
        destination.format = self.to;
        destination.part_bits = self.to_part_bits;
        destination.lanes = self.to_lanes;
        let converted = samples::convert(source, &destination)?;
        converted.notes.iter().for_each(|note| warn(format!("note: {note}")));
        say(format!("{}: shape {:?}", destination.file.display(), converted.shape));
        Ok(true)
    }
}
