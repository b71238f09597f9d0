//! The model of a whole core, from port words to port words.

use super::{config, estimate, estimate_stream, sample_stream, status, tag};
use crate::dmrs::pattern::Pattern;
use crate::dmrs::{Config, Occasion};
use crate::numerology::{Channel, CyclicPrefix};
use crate::sample::{Sample, WideSample, from_codes};
use crate::word::{Beats, Field, iq16};

/// The beats with which a core of `lanes` and `max_prb` answers one job, well formed or not.
///
/// # Panics
/// If `samples` is not one packet for each symbol that `config_word` announces: the core would still be waiting.
pub fn answer(lanes: usize, max_prb: usize, config_word: &[u32], samples: &Beats) -> Beats {
    let packets = unpack_packets(lanes, samples);
    assert_eq!(packets.len() as i64, 1 + config::DOUBLE_SYMBOL.get(config_word), "a job has a packet for each symbol");
    let stream = estimate_stream(lanes);
    let flag = |field| stream.part("status").field(0, field);
    let mut beats = Beats::new(&stream);
    let Some(occasion) = Occasion::new(unpack_config(config_word)).ok().filter(|o| o.config().n_prb <= max_prb) else {
        flag(status::BAD_CONFIG).put(beats.push(true), 1);
        return beats;
    };

    let length = occasion.subcarriers();
    let filled = packets
        .iter()
        .flat_map(|packet| packet.iter().copied().chain(std::iter::repeat(from_codes(0, 0))).take(length));
    let estimates = in_output_order(&occasion, &filled.collect::<Vec<_>>());
    let (values, tags) = (stream.part("estimate"), stream.part("tag"));
    for positions in estimates.chunks(2 * lanes) {
        let beat = beats.push(false);
        for (index, position) in positions.iter().enumerate() {
            let Some((port, value)) = *position else { continue };
            values.field(index, estimate::RE).put(beat, value.re.to_bits());
            values.field(index, estimate::IM).put(beat, value.im.to_bits());
            tags.field(index, tag::PORT).put(beat, port as u32);
            tags.field(index, tag::PRESENT).put(beat, 1);
        }
    }
    let last = beats.len() - 1;
    beats.set_last(last, true);
    flag(status::EARLY_TLAST).put(beats.beat_mut(last), packets.iter().any(|packet| packet.len() < length));
    flag(status::MISSING_TLAST).put(beats.beat_mut(last), packets.iter().any(|packet| packet.len() > length));
    beats
}

/// The settings in a word. It has no spacing, so this takes the one that allows the most.
fn unpack_config(word: &[u32]) -> Config {
    let number = |field: Field| field.get(word) as usize;
    let flag = |field| number(field) == 1;
    let extended = flag(config::EXTENDED_CP);
    Config {
        channel: if flag(config::PUSCH) { Channel::Pusch } else { Channel::Pdsch },
        dmrs_type: 1 + number(config::TYPE2) as u32,
        dmrs_type_enh: flag(config::ENHANCED),
        dmrs_low_papr: flag(config::LOW_PAPR),
        scrambling_id0: number(config::SCRAMBLING_ID0) as u32,
        scrambling_id1: number(config::SCRAMBLING_ID1) as u32,
        n_scid: number(config::N_SCID) as u32,
        subcarrier_spacing: if extended { 60 } else { 960 },
        cyclic_prefix: if extended { CyclicPrefix::Extended } else { CyclicPrefix::Normal },
        slot: number(config::SLOT),
        dmrs_symbols: (number(config::SYMBOL)..).take(1 + number(config::DOUBLE_SYMBOL)).collect(),
        start_crb: number(config::START_CRB),
        n_prb: number(config::N_PRB),
        dmrs_fd_occ_disabled_for_rank1_pdsch: flag(config::FD_OCC_OFF),
        ports: vec![number(config::ODD_PORT)],
    }
}

fn unpack_packets(lanes: usize, beats: &Beats) -> Vec<Vec<Sample>> {
    let part = sample_stream(lanes).part("sample");
    let (mut packets, mut packet) = (Vec::new(), Vec::new());
    for (index, beat) in beats.iter().enumerate() {
        let code = |lane, field| part.field(lane, field).get(beat) as i16;
        packet.extend((0..lanes).map(|lane| from_codes(code(lane, iq16::RE), code(lane, iq16::IM))));
        if beats.is_last(index) {
            packets.push(std::mem::take(&mut packet));
        }
    }
    assert!(packet.is_empty(), "the last packet has no tlast");
    packets
}

/// Every position of the output with its port and estimate, whatever the lanes.
///
/// Positions come in pairs: a port with w_t = [+1 +1], then the port that differs from it only in w_t.
fn in_output_order(occasion: &Occasion, samples: &[Sample]) -> Vec<Option<(usize, WideSample)>> {
    let (settings, groups) = (occasion.config(), occasion.groups());
    let pattern = settings.pattern();
    let fd_occ_off = settings.dmrs_fd_occ_disabled_for_rank1_pdsch;
    let mut ports = settings.supported_ports();
    ports.retain(|port| !fd_occ_off || port % 2 == settings.ports[0]);
    let mut estimates = vec![WideSample::default(); ports.len() * groups];
    occasion.despread_ports(&ports, samples, &mut estimates);
    let mut rows = [None; Pattern::MAX_PORTS];
    ports.iter().zip(estimates.chunks(groups)).for_each(|(&port, row)| rows[port] = Some(row));

    ports.retain(|&port| pattern.cover(port).td == 0);
    let mut pairs: Vec<_> = (0..groups).flat_map(|group| ports.iter().map(move |&port| (group, port))).collect();
    if fd_occ_off {
        pairs.sort_by_key(|&(group, port)| pattern.subcarrier(occasion.cdm_group(port), group));
    }
    let positions =
        pairs.into_iter().flat_map(|(group, port)| [(group, port), (group, port + 2 * pattern.cdm_groups())]);
    positions.map(|(group, port)| rows[port].map(|row| (port, row[group]))).collect()
}
