//! The code of one PDSCH or PUSCH for a receiver that demodulates by itself: bits out, and LLRs in.

use nr_models::ConfigError;
pub use nr_models::grant::TransportBlock;
use nr_models::rx::{Llr, Slot};

use super::decoder::LLR_UNIT;
use super::transport::Segmentation;
use super::{Mcs, Transport};

/// The smallest of TS 38.214 Table 5.1.3.2-1.
const LEAST_SIZE: usize = 24;

/// A transport block that fits its slot.
#[derive(Clone, Debug)]
pub struct Codeword {
    block: TransportBlock,
    order: usize,
    transport: Transport,
}

impl Codeword {
    /// Checks `block` against `slot`.
    pub fn new(block: TransportBlock, slot: &Slot) -> Result<Self, ConfigError> {
        let TransportBlock { size, code_rate, rv } = block;
        if !(code_rate > 0.0 && code_rate < 1.0) {
            let reason = format!("{code_rate} is out of range; allowed: between 0 and 1, as 0.4385 for 449/1024");
            return Err(ConfigError::new("code_rate", reason));
        }
        ConfigError::check_range("rv", rv, 0..=3)?;
        let coded_bits = slot.coded_bits();
        if !(LEAST_SIZE..coded_bits).contains(&size) {
            let allowed = format!("{LEAST_SIZE} or more, and fewer than the slot's {coded_bits} coded bits");
            return Err(ConfigError::new("size", format!("{size} is out of range; allowed: {allowed}")));
        }
        let cut = Segmentation::new(size, code_rate);
        let (crc_bits, step) = (8 * cut.checksum.bytes(), 8 * cut.blocks);
        if !(size + crc_bits).is_multiple_of(step) {
            let allowed = format!("one that is a multiple of {step} with its {crc_bits} bits of CRC");
            return Err(ConfigError::new("size", format!("{size} is no TBS at this code_rate; allowed: {allowed}")));
        }
        let (order, layers) = (slot.config().modulation_order, slot.layers());
        let mcs = Mcs { order, rate: code_rate };
        Ok(Self {
            block,
            order,
            transport: Transport::with_version(mcs, size, coded_bits / order / layers, layers, rv),
        })
    }

    /// Its settings.
    pub fn block(&self) -> TransportBlock {
        self.block
    }

    /// The coded bits of `payload`, before scrambling. The payload's first bit is the top one of its first byte.
    ///
    /// # Panics
    /// Unless the payload has the block's size.
    pub fn encode(&self, payload: &[u8]) -> Vec<bool> {
        assert_eq!(8 * payload.len(), self.block.size, "the payload is not one transport block");
        let mut bits = Vec::new();
        self.transport.rate_match(payload, |planes| {
            let symbols = planes.len() / self.order;
            bits.extend((0..symbols).flat_map(|symbol| planes[symbol..].iter().step_by(symbols)).map(|&bit| bit == 1));
        });
        bits
    }

    /// The payload, if all CRCs hold.
    ///
    /// # Panics
    /// If there are fewer `llrs` than coded bits.
    pub fn decode(&self, llrs: &[Llr]) -> Option<Vec<u8>> {
        assert!(llrs.len() >= self.transport.symbols.iter().sum::<usize>() * self.order, "too few LLRs");
        let payload = self.transport.decode_with(|symbols, planes| {
            // Plane i has bit i of every symbol (TS 38.212 clause 5.4.2.2).
            for (bit, plane) in planes.chunks_mut(symbols.len()).enumerate() {
                for (value, symbol) in plane.iter_mut().zip(llrs[symbols.start * self.order..].chunks_exact(self.order))
                {
                    *value = i16::from(symbol[bit].to_bits()) * (LLR_UNIT as i16 >> Llr::FRAC_NBITS);
                }
            }
        })?;
        // A decoder that learns nothing decides on zeros, and their CRC holds.
        let is_a_guess = payload.iter().all(|&byte| byte == 0) && evidence_of_zeros(llrs) < self.least_evidence();
        (!is_a_guess).then_some(payload)
    }

    /// Decoding takes at least as many bits of evidence as the block has. Half allows for LLRs on the wrong scale.
    fn least_evidence(&self) -> f64 {
        (self.block.size + 16) as f64 / 2.0
    }
}

/// log2 of how much likelier `llrs` make zeros than random bits. Noise reaches `n` once in 2^`n` times at most.
fn evidence_of_zeros(llrs: &[Llr]) -> f64 {
    llrs.iter().map(|llr| 1.0 - (1.0 + (-llr.to_num::<f64>()).exp()).log2()).sum()
}

#[cfg(test)]
mod tests {
    use nr_models::rx::Config;
    use rand::{Rng as _, RngCore, SeedableRng};

    use super::*;
    use crate::random::Rng;

    /// 156 resource elements in each PRB.
    fn slot(n_prb: usize, order: usize) -> Slot {
        let mut config = Config::default();
        config.n_prb = n_prb;
        config.modulation_order = order;
        Slot::new(config, 1).unwrap()
    }

    fn codeword(slot: &Slot, size: usize, code_rate: f64, rv: usize) -> Codeword {
        Codeword::new(TransportBlock { size, code_rate, rv }, slot).unwrap()
    }

    fn payload(size: usize) -> Vec<u8> {
        let mut payload = vec![0; size / 8];
        Rng::seed_from_u64(1).fill_bytes(&mut payload);
        payload
    }

    fn llrs(bits: &[bool]) -> Vec<Llr> {
        bits.iter().map(|&bit| Llr::from_num(if bit { -4 } else { 4 })).collect()
    }

    #[test]
    fn each_version_starts_where_the_standard_says() {
        // Z_c, and the filler bits that lie before each k_0. With QPSK, every second bit is in the buffer's order.
        let graphs = [(4008, 0.5, 192, [17, 33, 56], [0, 192, 192]), (1000, 0.2, 104, [13, 25, 43], [24; 3])];
        for (size, code_rate, z, columns, filler) in graphs {
            let in_order = |rv| {
                let bits = codeword(&slot(90, 2), size, code_rate, rv).encode(&payload(size));
                bits.into_iter().step_by(2).collect::<Vec<_>>()
            };
            for rv in 1..4 {
                assert_eq!(
                    in_order(rv)[..500],
                    in_order(0)[columns[rv - 1] * z - filler[rv - 1]..][..500],
                    "{size} {rv}"
                );
            }
        }
    }

    #[test]
    fn every_version_decodes_and_no_other_does() {
        // Each goes once round the buffer, or only versions 0 and 3 would have systematic bits.
        for (slot, size, code_rate) in [(slot(8, 4), 504, 0.2), (slot(56, 6), 14088, 0.3)] {
            for (sent, assumed) in (0..4).flat_map(|sent| (0..4).map(move |assumed| (sent, assumed))) {
                let bits = codeword(&slot, size, code_rate, sent).encode(&payload(size));
                let decoded = codeword(&slot, size, code_rate, assumed).decode(&llrs(&bits));
                assert_eq!(decoded, (sent == assumed).then(|| payload(size)), "{size} {sent} {assumed}");
            }
        }
    }

    #[test]
    fn zeros_pass_only_if_they_were_sent() {
        let (slot, rng) = (slot(4, 2), &mut Rng::seed_from_u64(1));
        let (code, count) = (codeword(&slot, 504, 0.4, 0), slot.coded_bits());
        assert_eq!(code.decode(&llrs(&vec![false; count])), Some(vec![0; 63]));
        assert_eq!(code.decode(&vec![Llr::ZERO; count]), None);
        let few: Vec<Llr> = (0..count).map(|_| Llr::from_bits(rng.random_ratio(1, 9).into())).collect();
        assert_eq!(code.decode(&few), None);
        // This version has too little to decode alone, and none of it is systematic.
        let late = codeword(&slot, 1128, 0.24, 2);
        assert_eq!(late.decode(&llrs(&late.encode(&payload(1128)))), None);
    }

    #[test]
    fn any_size_is_refused_or_coded() {
        let slot = slot(8, 8);
        let sizes = (0..700).chain((3800..3860).step_by(4)).chain((8400..8480).step_by(4)).chain([9984, usize::MAX]);
        for (size, code_rate) in sizes.flat_map(|size| [(size, 0.1), (size, 0.9)]) {
            match Codeword::new(TransportBlock { size, code_rate, rv: 0 }, &slot) {
                Ok(code) => assert_eq!(code.decode(&llrs(&code.encode(&payload(size)))), Some(payload(size)), "{size}"),
                Err(error) => assert!(error.key() == "size" && (size % 8 != 0 || !(24..=3824).contains(&size))),
            }
        }
    }
}
