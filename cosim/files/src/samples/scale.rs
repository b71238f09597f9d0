//! The one rule by which the stored numbers of any format become values with 1.0 as full scale.

use nr_models::sample::FULL_SCALE;
use num_complex::Complex64;

use super::{Source, Unsigned, word};

/// A larger number is no sample of full scale 1.0, nor the point of an unscaled constellation.
pub(super) const LARGEST_VALUE: f64 = 32.0;

/// Samples that round to zero are worth a note if they have more of the power than this.
pub(super) const NOTABLE_SHARE_OF_POWER: f64 = 0.01;

const SCALE_HINT: &str = "set the option `full_scale` to the number that means 1.0 (32768 for Q1.15), or `scale`";
const UNSIGNED_HINT: &str = "set the option `unsigned` to twos_complement or offset_binary";

/// What samples are read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// They stay floats, and may exceed full scale.
    Values,
    /// They will be rounded and clamped to Q1.15, which turns a wrong scale into noise.
    CoreInput,
    /// They will be brought to a level, so any scale will do.
    Levelled,
}

/// What the type of a file's numbers says about them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Coding {
    /// Floats or text, which may be values or integer codes.
    Open,
    /// Integers of this many bits.
    Signed(usize),
    Unsigned(usize),
}

/// What the numbers of a file have in common.
struct Survey {
    low: f64,
    high: f64,
    all_whole: bool,
    /// Most of those that are not zero are too large for values.
    mostly_large: bool,
}

impl Survey {
    fn of(stored: &[Complex64]) -> Self {
        let parts = stored.iter().flat_map(|sample| [sample.re, sample.im]);
        let parts = parts.filter(|part| part.is_finite() && *part != 0.0);
        let large = parts.clone().filter(|part| part.abs() > LARGEST_VALUE).count();
        Self {
            low: parts.clone().fold(0.0, f64::min),
            high: parts.clone().fold(0.0, f64::max),
            all_whole: parts.clone().all(|part| part.fract() == 0.0),
            mostly_large: 2 * large > parts.count(),
        }
    }

    /// Whether they look like unsigned codes that would have this full scale if they were signed.
    fn looks_unsigned(&self, full_scale: f64) -> bool {
        let is_beyond = self.high > full_scale && self.high < 2.0 * full_scale;
        let are_counts = self.all_whole && self.low == 0.0;
        are_counts && full_scale > LARGEST_VALUE && is_beyond
    }

    /// The full scale of floats or text, which only the size of their numbers can tell.
    fn full_scale(&self, purpose: Purpose, notes: &mut Vec<String>) -> Result<f64, String> {
        let Self { low, high, all_whole, mostly_large } = *self;
        let peak = high.max(-low);
        if !all_whole && mostly_large && purpose == Purpose::CoreInput {
            return Err(format!("its numbers, {low:.1e} to {high:.1e}, lie far beyond 1.0: {SCALE_HINT}"));
        }
        if !all_whole || peak <= 1.0 {
            return Ok(1.0);
        }
        let if_unsigned = if low == 0.0 { format!("; if they are unsigned, {UNSIGNED_HINT}") } else { String::new() };
        if peak <= LARGEST_VALUE || low < -FULL_SCALE || high >= FULL_SCALE {
            let numbers = format!("its whole numbers, {low:?} to {high:?}");
            return Err(format!("{numbers}, could be values or codes: {SCALE_HINT}{if_unsigned}"));
        }
        let taken = "its whole numbers were taken as Q1.15 codes; the option `full_scale` sets another scale";
        notes.push(format!("{taken}{if_unsigned}"));
        Ok(FULL_SCALE)
    }
}

/// Turns stored numbers into values.
pub(super) struct Scale {
    /// How unsigned codes hold their sign, and half their range.
    unsigned: Option<(Unsigned, f64)>,
    factor: f64,
    divisor: f64,
}

impl Scale {
    /// The scale of these `stored` numbers, or the option that is needed to settle it.
    pub(super) fn of(
        stored: &[Complex64],
        coding: Coding,
        source: &Source,
        purpose: Purpose,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        let survey = Survey::of(stored);
        let unsigned = match (source.unsigned, coding) {
            (Some(kind), _) => Some((kind, unsigned_half_range(&survey, coding, source)?)),
            (None, Coding::Unsigned(_)) => return Err(format!("its integers are unsigned: {UNSIGNED_HINT}")),
            (None, _) => None,
        };
        let own_full_scale = |notes: &mut Vec<String>| match coding {
            Coding::Signed(8) | Coding::Unsigned(8) => Ok(128.0),
            Coding::Signed(16) => Ok(FULL_SCALE),
            _ if unsigned.is_some() => Ok(FULL_SCALE),
            Coding::Open => survey.full_scale(purpose, notes),
            // Wide integers are seldom used to their full width.
            Coding::Signed(bits) | Coding::Unsigned(bits) => {
                Err(format!("{bits}-bit integers do not say what full scale is: {SCALE_HINT}"))
            }
        };
        let (factor, divisor) = match source.scaling()? {
            Some(given) => given,
            None if purpose == Purpose::Levelled => (1.0, own_full_scale(&mut Vec::new()).unwrap_or(1.0)),
            None => (1.0, own_full_scale(notes)?),
        };
        if unsigned.is_none() && survey.looks_unsigned(divisor / factor) {
            let doubt = format!("none of its codes is negative, and they reach {}, beyond full scale", survey.high);
            match purpose {
                Purpose::CoreInput => return Err(format!("{doubt}: {UNSIGNED_HINT}")),
                Purpose::Values | Purpose::Levelled => {
                    notes.push(format!("{doubt}; if they are unsigned, {UNSIGNED_HINT}"))
                }
            }
        }
        Ok(Self { unsigned, factor, divisor })
    }

    pub(super) fn value(&self, stored: Complex64) -> Complex64 {
        let signed = |code: f64| match self.unsigned {
            Some((Unsigned::OffsetBinary, half)) => code - half,
            Some((Unsigned::TwosComplement, half)) if code >= half => code - 2.0 * half,
            _ => code,
        };
        Complex64::new(signed(stored.re), signed(stored.im)) * self.factor / self.divisor
    }
}

fn unsigned_half_range(survey: &Survey, coding: Coding, source: &Source) -> Result<f64, String> {
    let usual = if coding == Coding::Unsigned(8) { 8 } else { 16 };
    let bits = word::check_part_bits("part_bits", source.part_bits.unwrap_or(usual))?;
    let range = (1u64 << bits) as f64;
    if survey.all_whole && survey.low == 0.0 && survey.high < range {
        return Ok(range / 2.0);
    }
    let (low, high, largest) = (survey.low, survey.high, range - 1.0);
    Err(format!(
        "its numbers are {low:?} to {high:?}, but the option `unsigned` with {bits} `part_bits` needs whole numbers \
         from 0 to {largest}"
    ))
}

/// A note, if the samples that round to zero in Q1.15 are not just the empty places of a grid.
pub(super) fn note_on_zeros(samples: &[Complex64]) -> Option<String> {
    let vanishes = |part: f64| (-0.5..0.5).contains(&(part * FULL_SCALE));
    let lost = samples.iter().filter(|sample| vanishes(sample.re) && vanishes(sample.im));
    let lost_power: f64 = lost.clone().map(Complex64::norm_sqr).sum();
    let power: f64 = samples.iter().map(Complex64::norm_sqr).sum();
    (lost_power > NOTABLE_SHARE_OF_POWER * power).then(|| {
        format!("{} of {} samples round to zero in Q1.15; the option `scale` raises them", lost.count(), samples.len())
    })
}
