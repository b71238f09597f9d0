//! Parts that all cores share. The only hand-written Verilog is here: the register and the memories.

mod delay;
mod fifo;
mod memory;
pub mod proved;
mod reg;
mod skid;

pub(crate) use delay::{Delay, ResetDelay};
pub(crate) use fifo::Fifo;
pub(crate) use memory::{Ram, Rom};
pub(crate) use reg::{Reg, Register, ResetReg, clocked_process};
pub(crate) use skid::Skid;
