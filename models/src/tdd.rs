//! Which symbols are downlink, flexible or uplink (TS 38.213 clause 11.1).

use crate::ConfigError;
use crate::tdra::{SYMBOLS_PER_SLOT, TdraEntry};

/// What a TDD pattern makes of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Downlink,
    Flexible,
    Uplink,
}

/// The direction of every symbol, repeating from slot 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TddPattern {
    /// The slots of the shortest period.
    slots: Vec<SlotFormat>,
}

/// Bit s of a mask is set if symbol s has that direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct SlotFormat {
    downlink: u16,
    uplink: u16,
}

impl TddPattern {
    /// A pattern from the number of uplink symbols at the end of each slot. An empty list means no uplink.
    /// `key` names the list in an error.
    pub fn from_ul_symbols(key: &str, counts: &[usize]) -> Result<Self, ConfigError> {
        for (index, &count) in counts.iter().enumerate() {
            ConfigError::check_range(&format!("{key}[{index}]"), count, 0..=SYMBOLS_PER_SLOT)?;
        }
        let counts = if counts.is_empty() { &[0] } else { counts };
        let format = |&count: &usize| SlotFormat { downlink: 0, uplink: symbol_mask(SYMBOLS_PER_SLOT - count, count) };
        Ok(Self::repeating(counts.iter().map(format).collect()))
    }

    /// A pattern from a string for each slot, with D, F or U for each of its `symbols`.
    pub fn from_letters(key: &str, slots: &[String], symbols: usize) -> Result<Self, ConfigError> {
        if slots.is_empty() {
            return Err(ConfigError::new(key, "the list is empty; give a string of D, F and U for each slot"));
        }
        let format = |(index, written): (usize, &String)| {
            let letters = written.to_ascii_uppercase();
            if letters.len() != symbols || letters.contains(|letter| !"DFU".contains(letter)) {
                let reason = format!("{written:?} must be {symbols} letters, each D, F or U");
                return Err(ConfigError::new(format!("{key}[{index}]"), reason));
            }
            let mask = |letter| letters.match_indices(letter).map(|(symbol, _)| 1 << symbol).sum();
            Ok(SlotFormat { downlink: mask('D'), uplink: mask('U') })
        };
        slots.iter().enumerate().map(format).collect::<Result<_, _>>().map(Self::repeating)
    }

    fn repeating(mut slots: Vec<SlotFormat>) -> Self {
        let repeats =
            |&period: &usize| slots.len().is_multiple_of(period) && slots[period..] == slots[..slots.len() - period];
        slots.truncate((1..slots.len()).find(repeats).unwrap_or(slots.len()));
        Self { slots }
    }

    /// The shortest period, in slots.
    pub fn period(&self) -> usize {
        self.slots.len()
    }

    pub fn direction(&self, slot: i64, symbol: usize) -> Direction {
        let format = self.format(slot);
        match (format.downlink >> symbol & 1, format.uplink >> symbol & 1) {
            (1, _) => Direction::Downlink,
            (_, 1) => Direction::Uplink,
            _ => Direction::Flexible,
        }
    }

    fn format(&self, slot: i64) -> SlotFormat {
        self.slots[slot.rem_euclid(self.period() as i64) as usize]
    }

    /// Whether `entry`, placed in `slot`, touches an uplink symbol. The pattern also runs back before slot 0.
    pub fn touches_uplink(&self, slot: i64, entry: &TdraEntry) -> bool {
        self.format(slot).uplink & symbol_mask(entry.start_symbol, entry.length) != 0
    }
}

fn symbol_mask(start: usize, length: usize) -> u16 {
    ((1 << length) - 1) << start
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_cut_to_its_period_and_runs_back_before_slot_0() {
        let pattern = TddPattern::from_ul_symbols("tdd", &[0, 2, 14, 0, 2, 14]).unwrap();
        assert_eq!(pattern.period(), 3);
        let hits = |length| {
            (-3..3)
                .map(|slot| pattern.touches_uplink(slot, &TdraEntry { k0: 0, start_symbol: 2, length }))
                .collect::<Vec<_>>()
        };
        assert_eq!(hits(10), [false, false, true, false, false, true]);
        assert_eq!(hits(11), [false, true, true, false, true, true]);
        assert_eq!(TddPattern::from_ul_symbols("tdd", &[0, 14, 0]).unwrap().period(), 3);
    }
}
