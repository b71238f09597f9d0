//! The port words as bundles, and the block that takes one apart.

use nr_models::word::Layout;
use rust_hdl::prelude::ast::{VerilogExpression as Expr, VerilogStatement as Statement};

use crate::hdl::*;

// The fields are described in `nr_models::harq::ports`.
bundle! {
    pub(super) struct Head { slot: U<24>, kind: U<8>, }
    pub(super) struct Schedule {
        cell: U<4>, row: U<6>, timing: U<7>, pri: U<3>, process: U<5>, index: U<3>,
        fallback: Bit, release: Bit, has_pdsch: Bit, ends_occasion: Bit,
    }
    pub(super) struct Feedback {
        counter_dai: U<5>, total_dai: U<5>, group: Bit, nfi: Bit, both_groups: Bit,
        other_nfi: Bit, other_total_dai: U<2>, one_shot: Bit, names_sps: Bit, sps_index: U<3>, tag: U<11>,
    }
    pub(super) struct Pdsch {
        tbs: U<2>, ack: U<2>, ndi: U<2>, cbg_0: U<8>, cbg_1: U<4>, cbgs_0: U<4>, cbgs_1: U<3>, pending: Bit,
    }
    pub(super) struct Decoded {
        tbs: U<2>, ack: U<2>, cbg_0: U<8>, cbg_1: U<4>, cbgs_0: U<4>, cbgs_1: U<3>, cell: U<4>, process: U<5>,
    }
    pub(super) struct Trigger { pusch: Bit, has_ul_dai: Bit, ul_dai_0: U<5>, ul_dai_1: U<5>, ahead: U<8>, }
    pub(super) struct Status {
        length: U<11>, type3: Bit, forecast: Bit, stray_result: Bit, no_tables: Bit, bad_packet: Bit, store_full: Bit,
        too_long: Bit, bad_occasion: Bit, bad_total_dai: Bit, early_type3: Bit,
    }

    pub(super) struct Section { address: U<17>, last_word: U<11>, table: U<4>, }
    pub(super) struct Settings {
        last_cell: U<4>, type1: Bit, enhanced: Bit, bundle_pucch: Bit, bundle_pusch: Bit, other_group_fields: Bit,
        ul_dai_per_group: Bit, dai_mask: U<5>, pri_match: Bit, interleave: Bit,
    }
    pub(super) struct Cell { last_process: U<5>, last_row: U<6>, two_code_words: Bit, cbgs: U<4>, }
    pub(super) struct Entry { k0: U<8>, bundle: U<3>, }
    pub(super) struct Period { period: U<11>, }
}

/// The fields of `T`, from where a layout has them in a word. `T` may leave fields out.
#[derive(LogicBlock, Default)]
pub(super) struct Unpack<T: Synth> {
    pub word: Signal<In, U<32>>,
    pub fields: Signal<Out, T>,
    _layout: Option<&'static Layout>,
}

impl<T: Synth> Unpack<T> {
    pub(super) fn new(layout: &'static Layout) -> Self {
        Self { _layout: Some(layout), ..Self::default() }
    }
}

impl<T: Synth> Logic for Unpack<T> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let (Some(layout), TypeKind::Composite(wanted)) = (self._layout, T::descriptor().kind) else {
            panic!("Unpack needs a layout and a bundle");
        };
        let assign = |wanted: &TypeField| {
            let name = &wanted.fieldname;
            let mut fields = layout
                .fields
                .iter()
                .filter(|field| matches!(wanted.kind.kind, TypeKind::Bits(width) if width == field.width));
            let field = fields.find(|field| field.name.eq_ignore_ascii_case(name));
            let field = field.unwrap_or_else(|| panic!("the word {} has no field {name} of that width", layout.name));
            let (word, lsb) = (Expr::Signal("word".into()), Expr::Literal(field.lsb.into()));
            Statement::Assignment(
                Expr::Signal(format!("fields${name}")),
                Expr::Slice(word.into(), field.width, lsb.into()),
            )
        };
        Verilog::Combinatorial(wanted.iter().map(|field| assign(field)).collect())
    }
}
