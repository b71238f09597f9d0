//! The transport block size (TS 38.214 clauses 5.1.3.2 and 6.1.4.2).

use serde::{Deserialize, Serialize};

use super::codeword::BlockFields;
use super::config::Grant;
use super::fallback::RntiType;
use super::require;
use super::table::{Table, number};
use crate::ConfigError;

/// The most resource elements of a resource block that count towards the size.
pub(super) const MAX_SIZED_ELEMENTS: usize = 156;
const MAX_SMALL_SIZE: usize = 3824;
/// Four layers of 1024QAM on 275 resource blocks stay below this.
const MAX_SIZE: usize = 1_600_000;

/// What a decoder must know besides the LLRs. It is the `transport_block` of an `rx` case.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TransportBlock {
    /// In bits, without the CRC.
    pub size: usize,
    /// R of the first transmission's MCS, which chooses the base graph (TS 38.212 clause 7.2.2).
    pub code_rate: f64,
    /// The redundancy version: 0 to 3.
    #[serde(default)]
    pub rv: usize,
}

/// Steps 3 and 4: the size for `info`, which is N_info, at the target code `rate`.
#[doc(hidden)]
pub fn transport_block_size(info: f64, rate: f64) -> usize {
    if info <= MAX_SMALL_SIZE as f64 {
        let step = 1 << (info.max(1.0) as usize).ilog2().saturating_sub(6).max(3);
        return next_size(info as usize / step * step, rate);
    }
    let step = 1 << (((info - 24.0) as usize).ilog2() - 5);
    next_size((((info - 24.0) / step as f64).round() as usize * step).max(3840), rate)
}

/// The least size that holds `bits`: one of Table 5.1.3.2-1, or one that cuts into code blocks of whole bytes.
fn next_size(bits: usize, rate: f64) -> usize {
    let mut small_sizes = Table::get("TBS").rows.iter().flatten().map(|cell| number(cell));
    let blocks = match bits {
        ..=MAX_SMALL_SIZE => return small_sizes.find(|&size| size >= bits).expect("the table ends there"),
        _ if rate <= 0.25 => (bits + 24).div_ceil(3816),
        8425.. => (bits + 24).div_ceil(8424),
        _ => 1,
    };
    (bits + 24).next_multiple_of(8 * blocks) - 24
}

impl Grant {
    fn size_clause(&self) -> &'static str {
        self.either("TS 38.214 clause 5.1.3.2", "TS 38.214 clause 6.1.4.2")
    }

    /// Checks the size that a retransmission takes over from a first transmission at `rate`.
    pub(super) fn check_initial_size(&self, size: usize, rate: f64) -> Result<(), ConfigError> {
        ConfigError::check_range("initial_size", size, 24..=MAX_SIZE)?;
        let reason = format!("{size} is no transport block size; the next is {}", next_size(size, rate));
        require(next_size(size, rate) == size, "initial_size", reason, self.size_clause())
    }

    /// The size of `block` on `layers`, where DM-RS leaves `elements` in each of `n_prb` resource blocks. There is
    /// none if no element is left, or if the MCS is reserved and the case does not give it.
    pub(super) fn size(
        &self,
        block: &BlockFields,
        elements: usize,
        n_prb: usize,
        layers: usize,
    ) -> Result<Option<usize>, ConfigError> {
        let Some(rate) = block.mcs.code_rate.filter(|_| elements > 0) else { return Ok(block.initial_size) };
        let overhead = self.rrc.x_overhead;
        let reason = format!("{overhead} leaves nothing of the {elements} data elements of a resource block");
        require(overhead < elements, "rrc.x_overhead", reason, self.size_clause())?;
        let bits = (elements - overhead).min(MAX_SIZED_ELEMENTS) * n_prb * layers * block.mcs.modulation_order;
        // S of Table 5.1.3.2-2 halves with each step of the field.
        let size = transport_block_size(bits as f64 * rate / f64::from(1 << self.dci.tb_scaling), rate);
        let reason = format!("gives a transport block of {size} bits; allowed with SI-RNTI: up to 2976");
        require(size <= 2976 || self.dci.rnti_type != RntiType::Si, "dci.tb1.mcs", reason, self.size_clause())?;
        Ok(Some(size))
    }
}
