//! The cores in rust-hdl.
