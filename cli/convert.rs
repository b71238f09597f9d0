//! `nrcosim convert`.

use std::path::PathBuf;

use clap::Args;
use nr_cosim::samples::{self, Destination, Format, Radix, Source};

use crate::Passed;
use crate::console::{say, warn};

/// Convert a sample file: a capture to .npy, or a result to CSV, hex or .coe
#[derive(Args)]
#[command(after_help = "Examples:
  nrcosim convert out/estimates.npy estimates.csv
  nrcosim convert out/output.npy output.coe --to-part-bits 24
  nrcosim convert capture.mat rx.npy --variable rx --transpose 1,0
  nrcosim convert iladata.csv rx.npy --probe s_axis_tdata --offset 12 --shape 2,48")]
pub struct Convert {
    /// The file to read: .npy, .mat, SigMF, raw, CSV, an ILA export, hex or .coe
    input: PathBuf,
    /// The file to write
    output: PathBuf,
    /// npy, csv, hex, coe, cf32, cf64 or sc16 [default: from the extension]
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
    /// npy, mat, sigmf, cf32, cf64, sc16, csv, hex or coe [default: from the file]
    #[arg(long)]
    format: Option<Format>,
    /// MATLAB: the variable, or VARIABLE.FIELD
    #[arg(long, value_name = "NAME")]
    variable: Option<String>,
    /// ILA: the probe that has packed I and Q words
    #[arg(long, value_name = "NAME")]
    probe: Option<String>,
    /// ILA: the probes that are all 1 in a row that counts [default: tvalid and tready]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',', num_args = 0..=1)]
    valid: Option<Vec<String>>,
    /// ILA: hex, signed, unsigned, octal or binary, if the export does not say
    #[arg(long)]
    radix: Option<Radix>,
    /// CSV and ILA: the I and Q columns, or one of complex cells, by name or by number from 1. MATLAB: two variables
    #[arg(long, value_name = "I,Q", value_delimiter = ',')]
    columns: Option<Vec<String>>,
    /// SigMF: the channel, from 0
    #[arg(long, value_name = "N")]
    channel: Option<usize>,
    /// Packed words: the bits of I, and of Q [default: 16]
    #[arg(long, value_name = "N")]
    part_bits: Option<usize>,
    /// Whether real numbers are I, Q, I, Q, or whole samples
    #[arg(long, value_name = "true|false", hide_possible_values = true)]
    pairs: Option<bool>,
    /// Exchange I and Q
    #[arg(long)]
    swap_iq: bool,
    /// Skip this many samples of a flat file; with --shape, ignore those that are left over
    #[arg(long, value_name = "N")]
    offset: Option<usize>,
    /// The shape of the array in the file, with the last axis running fastest
    #[arg(long, value_name = "N,...", value_delimiter = ',')]
    shape: Option<Vec<usize>>,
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

impl Convert {
    pub fn execute(self) -> Passed {
        let (mut source, given) = (Source::new(self.input), self.reading);
        (source.format, source.variable, source.channel) = (given.format, given.variable, given.channel);
        (source.probe, source.valid, source.radix) = (given.probe, given.valid, given.radix);
        (source.columns, source.part_bits, source.pairs) = (given.columns, given.part_bits, given.pairs);
        (source.offset, source.shape, source.transpose) = (given.offset, given.shape, given.transpose);
        (source.swap_iq, source.scale, source.full_scale) = (given.swap_iq, given.scale, given.full_scale);
        let mut destination = Destination::new(self.output);
        (destination.format, destination.part_bits, destination.lanes) = (self.to, self.to_part_bits, self.to_lanes);
        let converted = samples::convert(source, &destination)?;
        converted.notes.iter().for_each(|note| warn(format!("note: {note}")));
        say(format!("{}: shape {:?}", destination.file.display(), converted.shape));
        Ok(true)
    }
}
