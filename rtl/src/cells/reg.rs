//! The register. It is no module of its own: each block gets one clocked process for all of its registers.

use std::fmt::Write;
use std::ops::{Deref, DerefMut};

use rust_hdl::prelude::{Atom, AtomKind, Constraint, PinConstraint};

use crate::hdl::*;

/// A register on `aclk`. It holds its value where `next` is not assigned.
///
/// Data registers have no reset, which lets them pack into DSP slices, block RAM and shift-register LUTs.
#[derive(Clone, Default)]
pub(crate) struct Reg<T: Synth, const RESET: bool = false> {
    signal: Signal<Local, T>,
    reset_value: T,
    narrowed: Option<usize>,
}

/// A control register: `aresetn` sets it to zero, `false` or the first state, unless made by [`ResetReg::to`].
pub(crate) type ResetReg<T> = Reg<T, true>;

impl<T: Synth> ResetReg<T> {
    pub(crate) fn to(reset_value: T) -> Self {
        Self { reset_value, signal: Signal::default(), narrowed: None }
    }
}

impl<const N: usize, const RESET: bool> Reg<U<N>, RESET> {
    /// A register of only `bits` bits, for a size that is a generator parameter. It wraps at that width.
    pub(crate) fn narrowed(bits: usize) -> Self {
        assert!(bits <= N, "{bits} bits do not fit a register of {N}");
        Self { narrowed: Some(bits.max(1)), ..Self::default() }
    }
}

impl<T: Synth, const RESET: bool> Deref for Reg<T, RESET> {
    type Target = Signal<Local, T>;
    fn deref(&self) -> &Self::Target {
        &self.signal
    }
}

impl<T: Synth, const RESET: bool> DerefMut for Reg<T, RESET> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.signal
    }
}

impl<T: Synth, const RESET: bool> Logic for Reg<T, RESET> {
    fn update(&mut self) {}
}

impl<T: Synth, const RESET: bool> Block for Reg<T, RESET> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        self.signal.update_all();
    }

    fn has_changed(&self) -> bool {
        self.signal.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_atom(name, self);
    }
}

impl<T: Synth, const RESET: bool> Atom for Reg<T, RESET> {
    fn bits(&self) -> usize {
        self.narrowed.unwrap_or(T::BITS)
    }

    fn connected(&self) -> bool {
        true
    }

    fn changed(&self) -> bool {
        self.signal.changed
    }

    fn kind(&self) -> AtomKind {
        AtomKind::LocalSignal
    }

    fn descriptor(&self) -> TypeDescriptor {
        T::descriptor()
    }

    fn vcd(&self) -> VCDValue {
        self.signal.val().vcd()
    }

    fn id(&self) -> usize {
        self.signal.id()
    }

    fn verilog(&self) -> VerilogLiteral {
        self.reset_value.verilog()
    }

    fn constraints(&self) -> Vec<PinConstraint> {
        let mark = if RESET { Register::RESET_MARK } else { Register::MARK };
        vec![PinConstraint { index: 0, constraint: Constraint::Custom(mark.into()) }]
    }
}

/// A register as the emitter sees it.
pub(crate) struct Register {
    pub name: String,
    /// The reset value, as Verilog.
    pub reset: Option<String>,
}

impl Register {
    const MARK: &str = "register";
    const RESET_MARK: &str = "reset register";

    /// If `atom` is a register, whether it has a reset.
    pub(crate) fn has_reset(atom: &dyn Atom) -> Option<bool> {
        match atom.constraints().pop()?.constraint {
            Constraint::Custom(mark) => Some(mark == Self::RESET_MARK),
            _ => None,
        }
    }
}

/// The process that loads each register from its `_next`. Reset comes last, so it touches no data register.
pub(crate) fn clocked_process(registers: &[Register]) -> String {
    let (mut loads, mut resets) = (String::new(), String::new());
    for Register { name, reset } in registers {
        let _ = writeln!(loads, "    {name} <= {name}_next;");
        if let Some(value) = reset {
            let _ = writeln!(resets, "        {name} <= {value};");
        }
    }
    if !resets.is_empty() {
        resets = format!("    if (!aresetn) begin\n{resets}    end\n");
    }
    format!("always @(posedge aclk) begin\n{loads}{resets}end\n")
}
