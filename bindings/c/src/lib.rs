//! `libnrcosim`. The comments of its public items become those of `nrcosim.h`.
#![allow(unsafe_code, clippy::missing_safety_doc, reason = "the header says what every pointer must be")]

mod boundary;
mod event;
mod harq;
mod model;
mod rx;

#[test]
fn the_header_is_that_of_this_code() {
    let mut header = Vec::new();
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    cbindgen::Builder::new().with_config(config).with_src("src/lib.rs").generate().unwrap().write(&mut header);
    if std::env::var_os("NRCOSIM_WRITE_HEADER").is_some() {
        std::fs::write("nrcosim.h", &header).unwrap();
    }
    assert!(std::fs::read("nrcosim.h").unwrap() == header, "run this test with NRCOSIM_WRITE_HEADER=1");
}
