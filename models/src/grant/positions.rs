//! The symbols that carry DM-RS (TS 38.211 clauses 7.4.1.1.2 and 6.4.1.1.3).

use super::place::{MappingType, Span};
use super::refuse;
use super::table::{Table, number};
use crate::ConfigError;
use crate::numerology::{Channel, SUBCARRIERS_PER_PRB};

/// What chooses a column of the position tables.
pub(super) struct Positions {
    pub channel: Channel,
    pub mapping: MappingType,
    /// 2 or 3 for mapping type A, 0 for B.
    pub l0: usize,
    /// 11 or 12; only PDSCH mapping type A has it.
    pub l1: usize,
    /// *dmrs-AdditionalPosition*: at most 1 if `length` is 2.
    pub additional: usize,
    /// Symbols in an occasion: 1 or 2.
    pub length: usize,
}

impl Positions {
    /// All DM-RS symbols of `span` without intra-slot hopping, counted within the slot. An error names `key`.
    pub fn symbols(&self, key: &str, span: Span) -> Result<Vec<usize>, ConfigError> {
        let (table, columns) = match (self.channel, self.length) {
            (Channel::Pdsch, 1) => ("pdsch single", 4),
            (Channel::Pdsch, _) => ("pdsch double", 2),
            (Channel::Pusch, 1) => ("pusch single", 4),
            (Channel::Pusch, _) => ("pusch double", 2),
        };
        let table = Table::get(table);
        let origin = if self.mapping == MappingType::A { 0 } else { span.start_symbol };
        self.read(key, table, columns * self.mapping as usize + self.additional, origin, span)
    }

    /// The DM-RS symbols of `span`, which is hop `hop` of a PUSCH with intra-slot hopping.
    pub fn hop_symbols(&self, key: &str, span: Span, hop: usize) -> Result<Vec<usize>, ConfigError> {
        let table = Table::get("pusch hopping");
        if self.length == 2 {
            return refuse(key, "intra-slot hopping needs single-symbol DM-RS", &table.name);
        }
        let group = if self.mapping == MappingType::A { self.l0 - 2 } else { 2 };
        self.read(key, table, 4 * group + 2 * self.additional.min(1) + hop, span.start_symbol, span)
    }

    /// Both the positions and the duration l_d count from `origin`.
    fn read(
        &self,
        key: &str,
        table: &Table,
        column: usize,
        origin: usize,
        span: Span,
    ) -> Result<Vec<usize>, ConfigError> {
        if self.l0 == 3 && self.additional == 3 {
            return refuse(key, "additional_position 3 needs dmrs_type_a_position 2 for mapping type A", &table.name);
        }
        let duration = span.symbols().end - origin;
        let cell = table.row(duration).map(|row| row[column]).filter(|&cell| cell != "-");
        let position = |name| match name {
            "l0" => self.l0,
            "l1" => self.l1,
            _ => number(name),
        };
        let occasions = cell.into_iter().flat_map(|cell| cell.split(',')).map(position);
        let symbols: Vec<usize> = occasions.flat_map(|l| origin + l..origin + l + self.length).collect();
        if symbols.is_empty() || symbols.iter().any(|symbol| !span.symbols().contains(symbol)) {
            let kind = if self.length == 2 { "double" } else { "single" };
            let (slot, mapping) = (span.slot, self.mapping);
            let reason = format!(
                "l_d = {duration} in slot {slot} is too short for {kind}-symbol DM-RS of mapping type {mapping:?}"
            );
            return refuse(key, reason, &table.name);
        }
        Ok(symbols)
    }
}

/// The single DM-RS symbols of a PDSCH or PUSCH on symbols 2 to 13, with *dmrs-AdditionalPosition* `additional`.
pub fn whole_slot_dmrs_symbols(key: &str, additional: usize) -> Result<Vec<usize>, ConfigError> {
    ConfigError::check_range(key, additional, 0..=3)?;
    let positions =
        Positions { channel: Channel::Pdsch, mapping: MappingType::A, l0: 2, l1: 11, additional, length: 1 };
    positions.symbols(key, Span { slot: 0, start_symbol: 2, length: 12 })
}

/// The resource elements of a resource block that DM-RS leaves for data.
pub(super) fn data_elements(symbols: usize, dmrs_symbols: usize, dmrs_type: usize, empty_groups: usize) -> usize {
    SUBCARRIERS_PER_PRB * symbols - dmrs_symbols * empty_groups * SUBCARRIERS_PER_PRB / (dmrs_type + 1)
}
