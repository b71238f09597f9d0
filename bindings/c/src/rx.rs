//! From a grant to the receiver's settings.

use std::ffi::c_char;

use nr_rtl::Core;

use crate::boundary::{NRCOSIM_OK, buffer, object, status, text};

/// Writes the tdata of s_axis_config with which `core`, such as "rx_x1", receives one transmission of a grant, and sets
/// `*count` to its number of words. `grant` is a `grant` case in JSON, and `transmission` counts from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_rx_settings(
    core: *const c_char,
    grant: *const c_char,
    transmission: u32,
    antennas: u32,
    words: *mut u32,
    room: u32,
    count: *mut u32,
) -> i32 {
    status(|| unsafe {
        let (core, grant) = (Core::of_arguments(text("core", core)?)?, text("grant", grant)?);
        let settings = nr_cosim::case::rx_settings(&core, grant, transmission as usize, antennas as usize)?;
        *object("count", count)? = settings.len() as u32;
        buffer("words", words, room, settings.len())?[..settings.len()].copy_from_slice(&settings);
        Ok(NRCOSIM_OK)
    })
}
