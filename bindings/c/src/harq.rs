//! The host of the HARQ core.

use std::collections::VecDeque;
use std::ffi::c_char;

use nr_models::harq::host::Host;
use nr_models::harq::ports::Build;
use nr_rtl::Core;

use crate::boundary::{NRCOSIM_EMPTY, NRCOSIM_OK, buffer, create, free, items, object, status, text};
use crate::event::{NrcosimEvent, Spares};

/// Enough for any packet but the tables.
pub const NRCOSIM_EVENT_WORDS: u32 = 11;

/// The host of the HARQ core: it checks events, and queues the packets to send on s_axis.
pub struct NrcosimHarq {
    host: Host,
    spares: Spares,
    /// The length of each packet, then its words.
    queue: VecDeque<u32>,
}

fn enqueue(queue: &mut VecDeque<u32>, packet: &[u32]) {
    queue.push_back(packet.len() as u32);
    queue.extend(packet);
}

/// Checks a configuration for a `core` such as "harq", and queues its table packet. `config` is the key `config` of a
/// `harq` case, in JSON.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_harq_new(
    core: *const c_char,
    config: *const c_char,
    harq: *mut *mut NrcosimHarq,
) -> i32 {
    let make = || unsafe {
        let core = Core::of_arguments(text("core", core)?)?;
        if core.block() != "harq" {
            return Err(format!("core: {} is no HARQ core", core.name()).into());
        }
        let build = Build::from_parameters(|name| core.parameter(name))?;
        let host = Host::new(&nr_cosim::case::harq_config(text("config", config)?)?, &build)?;
        // Room for the DCIs of a full store and one more event.
        let room = host.tables().len() + (build.records + 2) * (1 + NRCOSIM_EVENT_WORDS as usize);
        let mut queue = VecDeque::with_capacity(room);
        enqueue(&mut queue, host.tables());
        Ok(NrcosimHarq { host, spares: Spares::new(), queue })
    };
    unsafe { create(harq, make) }
}

/// Checks an event, and queues the packets to send now. DCIs wait until another event or a flush ends their monitoring
/// occasion. A refused event changes nothing. A valid one allocates nothing, if the earlier packets have been popped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_harq_push(harq: *mut NrcosimHarq, event: *const NrcosimEvent) -> i32 {
    status(|| {
        let NrcosimHarq { host, spares, queue } = unsafe { object("harq", harq) }?;
        let event = spares.event(&unsafe { items("event", event, 1) }?[0])?;
        let pushed = host.push_to(&event, |packet| enqueue(queue, packet));
        spares.take_back(event);
        Ok(pushed.map(|()| NRCOSIM_OK)?)
    })
}

/// Ends the current monitoring occasion, and queues its DCIs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_harq_flush(harq: *mut NrcosimHarq) -> i32 {
    status(|| {
        let NrcosimHarq { host, queue, .. } = unsafe { object("harq", harq) }?;
        host.flush_to(|packet| enqueue(queue, packet));
        Ok(NRCOSIM_OK)
    })
}

/// Takes the next packet, whose last word goes with tlast, or gives NRCOSIM_EMPTY. `*count` is its number of words,
/// even if the buffer is too short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_harq_pop(harq: *mut NrcosimHarq, words: *mut u32, room: u32, count: *mut u32) -> i32 {
    status(|| unsafe {
        let (queue, count) = (&mut object("harq", harq)?.queue, object("count", count)?);
        *count = queue.front().copied().unwrap_or(0);
        if queue.is_empty() {
            return Ok(NRCOSIM_EMPTY);
        }
        let buffer = buffer("words", words, room, *count as usize)?;
        queue.drain(..=*count as usize).skip(1).zip(buffer).for_each(|(word, place)| *place = word);
        Ok(NRCOSIM_OK)
    })
}

/// Frees a host. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nrcosim_harq_free(harq: *mut NrcosimHarq) {
    unsafe { free(harq) }
}
