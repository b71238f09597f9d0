//! Where transmissions lie in time: TDRA rows (TS 38.214 5.1.2.1) and TDD patterns (TS 38.213 11.1).

use serde::{Deserialize, Serialize};

use crate::ConfigError;

/// Symbols in a slot, with the normal cyclic prefix.
pub const SYMBOLS_PER_SLOT: usize = 14;
/// The most transmissions that one DCI schedules.
pub const MAX_ROW_ENTRIES: usize = 8;

/// One entry of a time-domain resource allocation (TDRA) row: the place of one transmission.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TdraEntry {
    /// Slots after the PDCCH, 0 to 128.
    #[serde(default)]
    pub k0: usize,
    /// First symbol, 0 to 13.
    pub start_symbol: usize,
    /// Number of symbols; the entry ends within its slot.
    pub length: usize,
}

impl TdraEntry {
    /// The last symbol that it occupies.
    pub fn last_symbol(&self) -> usize {
        self.start_symbol + self.length - 1
    }

    /// Refuses an entry that does not lie within one slot, 0 to 128 slots after the PDCCH.
    pub fn validate(&self) -> Result<(), ConfigError> {
        ConfigError::check_range("k0", self.k0, 0..=128)?;
        ConfigError::check_range("start_symbol", self.start_symbol, 0..=SYMBOLS_PER_SLOT - 1)?;
        ConfigError::check_range("length", self.length, 1..=SYMBOLS_PER_SLOT - self.start_symbol)
    }
}

/// Refuses a TDRA row that is not 1 to 8 valid entries in time order. `key` names the row.
pub fn validate_row(key: &str, row: &[TdraEntry]) -> Result<(), ConfigError> {
    if !(1..=MAX_ROW_ENTRIES).contains(&row.len()) {
        return Err(ConfigError::new(key, format!("has {} entries; allowed: 1 to {MAX_ROW_ENTRIES}", row.len())));
    }
    for (index, entry) in row.iter().enumerate() {
        entry.validate().map_err(|error| error.under(format_args!("{key}[{index}]")))?;
    }
    if !row.is_sorted_by(|a, b| (a.k0, a.start_symbol) < (b.k0, b.start_symbol)) {
        return Err(ConfigError::new(key, "entries must be in time order, by k0 and then start_symbol"));
    }
    Ok(())
}

/// The HARQ process of each entry of a row, given which entries are transmitted (TS 38.214 5.1).
///
/// The first that is transmitted takes `first`, and each further one the next number modulo `count`.
pub fn harq_processes(
    first: usize,
    count: usize,
    transmitted: impl IntoIterator<Item = bool>,
) -> impl Iterator<Item = Option<usize>> {
    let mut numbers = (0..count).cycle().skip(first);
    transmitted.into_iter().map(move |sent| if sent { numbers.next() } else { None })
}

/// What a TDD pattern makes of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Downlink,
    Flexible,
    Uplink,
}

/// The direction of every symbol, repeating from slot 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TddPattern {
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
    pub(crate) fn from_letters(key: &str, slots: &[String], symbols: usize) -> Result<Self, ConfigError> {
        if slots.is_empty() {
            return Err(ConfigError::new(key, "the list is empty; give a string of D, F and U for each slot"));
        }
        let format = |(index, letters): (usize, &String)| {
            if letters.len() != symbols || letters.contains(|letter| !"DFU".contains(letter)) {
                let reason = format!("{letters:?} must be {symbols} letters, each D, F or U");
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

    pub(crate) fn direction(&self, slot: i64, symbol: usize) -> Direction {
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

    #[test]
    fn a_lost_entry_takes_no_process() {
        let numbers: Vec<_> = harq_processes(5, 6, [false, true, false, true]).collect();
        assert_eq!(numbers, [None, Some(5), None, Some(0)]);
    }
}
