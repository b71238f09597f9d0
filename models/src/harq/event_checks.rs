//! The ranges of each event's keys, and the rules among them.

use super::check::{check_bits, check_length, require};
use super::ports::feedback;
use super::setup::Setup;
use super::{Cell, Channel, Dci, Decoded, MAX_AHEAD, MAX_K1, PENDING, Sps, Tb, Trigger};
use crate::ConfigError;
use crate::tdra::{SYMBOLS_PER_SLOT, TdraEntry};

/// The cell and row of an event.
fn locate(setup: &Setup, cell: usize, row: usize, process: usize) -> Result<(&Cell, &[TdraEntry]), ConfigError> {
    ConfigError::check_range("cell", cell, 0..=setup.cells.len() - 1)?;
    let cell = &setup.cells[cell];
    ConfigError::check_range("tdra", row, 0..=cell.tdra.len() - 1)?;
    ConfigError::check_range("harq_process", process, 0..=cell.nrof_harq_processes - 1)?;
    Ok((cell, &cell.tdra[row]))
}

fn check_type1_k1(setup: &Setup, key: &str, k1: usize) -> Result<(), ConfigError> {
    if !setup.is_type1() || setup.k1_set().any(|listed| listed == k1) {
        return Ok(());
    }
    let set: Vec<usize> = setup.k1_set().collect();
    Err(ConfigError::new(key, format!("K1 {k1} is outside the Type-1 set {set:?} (dl_data_to_ul_ack)")))
}

/// The DCI with every field that is on the air filled in, but without its PDSCHs.
pub(super) fn checked_fields(setup: &Setup, dci: &Dci) -> Result<Dci, ConfigError> {
    ConfigError::check_range("symbol", dci.symbol, 0..=SYMBOLS_PER_SLOT - 1)?;
    ConfigError::check_range("pri", dci.pri, 0..=7)?;
    ConfigError::check_range("tag", dci.tag, 0..=(1 << feedback::TAG.width) - 1)?;
    if let Some(index) = dci.sps_config_index {
        require(dci.sps_release, "sps_config_index", "needs sps_release")?;
        ConfigError::check_range("sps_config_index", index, 0..=7)?;
    }
    let (cell, row) = locate(setup, dci.cell, dci.tdra, dci.harq_process)?;
    if dci.is_fallback() {
        require(
            setup.pdschs_per_position().is_none(),
            "format",
            "1_0 has no room for the DAI of dai_counting alt2 or alt3",
        )?;
        ConfigError::check_range("harq_process", dci.harq_process, 0..=15)?;
    }
    let fields = fields_on_the_air(setup, dci)?;
    check_timing(setup, dci)?;
    if dci.is_bare_trigger() {
        require(dci.asks_for_type3(), "pdsch", "is missing; a DCI needs pdsch, sps_release or one_shot_request 1")?;
        return Ok(fields);
    }
    let one_entry = dci.is_fallback() || dci.sps_release;
    require(!one_entry || row.len() == 1, "tdra", "format 1_0 and sps_release need a row of one entry")?;
    if dci.sps_release {
        require(dci.pdsch.is_empty(), "pdsch", "a DCI with sps_release schedules no PDSCH")?;
    } else {
        check_pdschs(setup, dci, cell, row)?;
    }
    Ok(fields)
}

fn fields_on_the_air(setup: &Setup, dci: &Dci) -> Result<Dci, ConfigError> {
    let mut dci = Dci { pdsch: Vec::new(), ..*dci };
    let full = !dci.is_fallback();
    let dai = setup.dai_modulus();
    let enhanced = (full && setup.is_enhanced(), "format 1_1 and the enhanced_dynamic codebook");
    let other = (full && setup.nfi_total_dai_included, "format 1_1 and nfi_total_dai_included");
    let counter = (!full || !setup.is_type1(), "format 1_0 or a dynamic codebook");
    let total = (full && setup.has_total_dai(), "format 1_1, a dynamic codebook and several cells");
    let one_shot = (full && setup.has_type3(), "format 1_1 and one_shot_feedback or enh_type3_list");
    let subsets = setup.enh_type3_list.len();
    let fields = [
        ("counter_dai", &mut dci.counter_dai, dai, counter),
        ("total_dai", &mut dci.total_dai, dai, total),
        ("pdsch_group_index", &mut dci.pdsch_group_index, 2, enhanced),
        ("nfi", &mut dci.nfi, 2, enhanced),
        ("nrof_requested_groups", &mut dci.nrof_requested_groups, 2, enhanced),
        ("other_nfi", &mut dci.other_nfi, 2, other),
        ("other_total_dai", &mut dci.other_total_dai, 4, other),
        ("one_shot_request", &mut dci.one_shot_request, 2, one_shot),
        ("enh_type3_index", &mut dci.enh_type3_index, subsets, (full && subsets > 0, "format 1_1 and enh_type3_list")),
    ];
    for (key, field, values, (on_the_air, needs)) in fields {
        if on_the_air {
            ConfigError::check_range(key, *field.get_or_insert(0), 0..=values - 1)?;
        } else if field.is_some() {
            return Err(ConfigError::new(key, format!("is not on the air; it needs {needs}")));
        }
    }
    Ok(dci)
}

fn check_timing(setup: &Setup, dci: &Dci) -> Result<(), ConfigError> {
    let key = "harq_feedback_timing";
    let values = match &setup.dl_data_to_ul_ack {
        _ if dci.is_fallback() => 8,
        Some(values) => values.len(),
        None => return Err(ConfigError::new("format", "1_1 needs dl_data_to_ul_ack; allowed without it: 1_0")),
    };
    ConfigError::check_range(key, dci.harq_feedback_timing, 0..=values - 1)?;
    if let Some(k1) = setup.k1(dci) {
        return check_type1_k1(setup, key, k1);
    }
    require(setup.proposal.extended_k1.is_none() || dci.pri == 0, "pri", "points beyond the end of extended_k1")?;
    require(!dci.asks_for_type3(), key, "one_shot_request 1 needs a numeric K1")?;
    require(
        !setup.is_type1() || setup.has_type3(),
        key,
        "under Type-1 the non-numeric K1 of dl_data_to_ul_ack needs one_shot_feedback or enh_type3_list",
    )
}

fn check_pdschs(setup: &Setup, dci: &Dci, cell: &Cell, row: &[TdraEntry]) -> Result<(), ConfigError> {
    check_length("pdsch", dci.pdsch.len(), row.len()..=row.len())?;
    let tb_count = dci.pdsch.iter().map(Vec::len).max().unwrap_or(0);
    require(tb_count > 0, "pdsch", "at least one PDSCH must be received")?;
    let (code_words, cbgs) =
        if dci.is_fallback() { (1, 0) } else { (cell.max_nrof_code_words, cell.max_code_block_groups) };
    require(tb_count <= code_words, "pdsch", "has too many TBs; allowed: 1 in format 1_0, else max_nrof_code_words")?;
    for (index, (tbs, entry)) in dci.pdsch.iter().zip(row).enumerate() {
        let lost = match setup.loaded {
            Some(_) => tbs.is_empty(),
            None => setup.tdd[dci.cell].touches_uplink(dci.slot as i64 + entry.k0 as i64, entry),
        };
        if lost != tbs.is_empty() {
            let reason = "must be [] exactly when its entry touches an uplink symbol of tdd_ul_symbols";
            return Err(ConfigError::new(format!("pdsch[{index}]"), reason));
        }
        require(lost || tbs.len() == tb_count, "pdsch", "all received PDSCHs must have the same number of TBs")?;
        for (t, tb) in tbs.iter().enumerate() {
            check_tb(tb, cbgs).map_err(|error| error.under(format_args!("pdsch[{index}][{t}]")))?;
        }
    }
    Ok(())
}

fn check_tb(tb: &Tb, cbgs: usize) -> Result<(), ConfigError> {
    ConfigError::check_range("ndi", tb.ndi, 0..=1)?;
    if tb.ack == PENDING {
        return require(tb.cbg.is_none(), "cbg", "needs ack; a pending TB gets both from its result");
    }
    ConfigError::check_range("ack", tb.ack, 0..=1)?;
    let when = "must be given for format 1_1 on a cell with max_code_block_groups, and only then";
    require(tb.cbg.is_some() == (cbgs > 0), "cbg", when)?;
    tb.cbg.as_ref().map_or(Ok(()), |bits| check_cbg(bits, tb.ack, cbgs))
}

fn check_cbg(bits: &str, ack: usize, cbgs: usize) -> Result<(), ConfigError> {
    require(cbgs > 0, "cbg", "needs a cell with max_code_block_groups")?;
    check_bits("cbg", bits, 1..=cbgs)?;
    require(ack == 0 || !bits.contains('0'), "cbg", "must be all ones when ack is 1")
}

pub(super) fn check_result(setup: &Setup, result: &Decoded) -> Result<(), ConfigError> {
    let (cell, _) = locate(setup, result.cell, 0, result.harq_process)?;
    check_length("tbs", result.tbs.len(), 1..=cell.max_nrof_code_words)?;
    result.tbs.iter().enumerate().try_for_each(|(index, tb)| {
        ConfigError::check_range("ack", tb.ack, 0..=1)
            .and_then(|()| tb.cbg.as_ref().map_or(Ok(()), |bits| check_cbg(bits, tb.ack, cell.max_code_block_groups)))
            .map_err(|error| error.under(format_args!("tbs[{index}]")))
    })
}

pub(super) fn check_sps(setup: &Setup, sps: &Sps) -> Result<(), ConfigError> {
    let (_, row) = locate(setup, sps.cell, sps.tdra, sps.harq_process)?;
    require(row.len() == 1, "tdra", "an SPS PDSCH needs a row of one entry")?;
    ConfigError::check_range("sps_config_index", sps.sps_config_index, 0..=7)?;
    if sps.ack != PENDING {
        ConfigError::check_range("ack", sps.ack, 0..=1)?;
    }
    ConfigError::check_range("k1", sps.k1, 0..=MAX_K1)?;
    check_type1_k1(setup, "k1", sps.k1)
}

pub(super) fn check_trigger(setup: &Setup, trigger: &Trigger) -> Result<(), ConfigError> {
    ConfigError::check_range("ahead", trigger.ahead, 0..=MAX_AHEAD)?;
    if trigger.ul_dai.is_empty() {
        return Ok(());
    }
    require(trigger.channel == Channel::Pusch, "ul_dai", "needs channel pusch")?;
    check_length("ul_dai", trigger.ul_dai.len(), setup.sub_codebooks()..=setup.sub_codebooks())?;
    let values = match setup.dai_modulus() {
        _ if setup.is_type1() => 2,
        _ if setup.ul_total_dai_included => 16,
        modulus => modulus,
    };
    trigger.ul_dai.iter().try_for_each(|&field| ConfigError::check_range("ul_dai", field, 0..=values - 1))
}
