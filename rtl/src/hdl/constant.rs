//! Values that are fixed when the Verilog is generated. They become `localparam`s.

use rust_hdl::prelude::{Block, Constant, Logic, Probe, Synth};

use super::S;

/// A constant of a signal type. Unlike rust-hdl's it has a default, for `..Default::default()`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Const<T: Synth>(T);

impl<T: Synth> Const<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(value)
    }

    pub(crate) fn val(&self) -> T {
        self.0
    }
}

/// A size, count or offset: it serves in indices, slice offsets, conditions and arithmetic alike.
#[derive(Clone, Copy, Default)]
pub(crate) struct Param(usize);

impl Param {
    pub(crate) fn new(value: usize) -> Self {
        Self(value)
    }

    pub(crate) fn val(&self) -> usize {
        self.0
    }
}

macro_rules! constant_block {
    ($type:ty, [$($generic:ident)?], $as_signal:expr) => {
        impl $(<$generic: Synth>)? Logic for $type {
            fn update(&mut self) {}
        }

        impl $(<$generic: Synth>)? Block for $type {
            fn connect_all(&mut self) {}

            fn update_all(&mut self) {}

            fn has_changed(&self) -> bool {
                false
            }

            fn accept(&self, name: &str, probe: &mut dyn Probe) {
                probe.visit_atom(name, &Constant::new($as_signal(self.0)));
            }
        }
    };
}
constant_block!(Const<T>, [T], std::convert::identity);
// Signed, like a Verilog integer, so that it leaves a signed expression signed.
constant_block!(Param, [], S::<32>::new);
