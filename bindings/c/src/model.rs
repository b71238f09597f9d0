//! A core's model at its ports.

use std::ffi::c_char;

use nr_cosim::PortModel;
use nr_rtl::Core;

use crate::boundary::{NRCOSIM_EMPTY, NRCOSIM_OK, buffer, create, free, items, object, status, text};

/// A core's model at its ports, for a scoreboard. tdata and tuser are arrays of 32-bit words, lowest first, as DPI-C
/// passes a packed vector.
pub struct NrcosimModel(PortModel);

/// Makes the model of a core after reset. `core` is as on the command line: "dmrs_x1", or "deici_x1 --max-taps 7".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_model_new(core: *const c_char, model: *mut *mut NrcosimModel) -> i32 {
    unsafe { create(model, || Ok(NrcosimModel(nr_cosim::port_model(&Core::of_arguments(text("core", core)?)?)))) }
}

/// Sends a beat into an input stream, such as "s_axis". Words that are left out are zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_model_push(
    model: *mut NrcosimModel,
    stream: *const c_char,
    tdata: *const u32,
    tdata_words: u32,
    tuser: *const u32,
    tuser_words: u32,
    tlast: u8,
) -> i32 {
    status(|| unsafe {
        let (tdata, tuser) = (items("tdata", tdata, tdata_words)?, items("tuser", tuser, tuser_words)?);
        object("model", model)?.0.push(text("stream", stream)?, tdata, tuser, tlast != 0)?;
        Ok(NRCOSIM_OK)
    })
}

/// Takes the next beat of an output stream, and fills the rest of each buffer with zeros. Gives NRCOSIM_EMPTY until
/// the whole job has been pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_model_pop(
    model: *mut NrcosimModel,
    stream: *const c_char,
    tdata: *mut u32,
    tdata_words: u32,
    tuser: *mut u32,
    tuser_words: u32,
    tlast: *mut u8,
) -> i32 {
    status(|| unsafe {
        let (model, stream, tlast) = (&mut object("model", model)?.0, text("stream", stream)?, object("tlast", tlast)?);
        let Some(beat) = model.peek(stream)? else { return Ok(NRCOSIM_EMPTY) };
        for (name, pointer, room, words) in
            [("tdata", tdata, tdata_words, beat.tdata), ("tuser", tuser, tuser_words, beat.tuser)]
        {
            let buffer = buffer(name, pointer, room, words.len())?;
            buffer.fill(0);
            buffer[..words.len()].copy_from_slice(&words);
        }
        *tlast = beat.tlast.into();
        model.pop(stream)?;
        Ok(NRCOSIM_OK)
    })
}

/// Frees a model. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_model_free(model: *mut NrcosimModel) {
    unsafe { free(model) }
}
