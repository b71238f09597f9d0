//! What every call does with its pointers, its errors and its panics.

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char};
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The call has done its work.
pub const NRCOSIM_OK: i32 = 0;
/// There is nothing to pop yet. This is no error.
pub const NRCOSIM_EMPTY: i32 = 1;
/// An argument cannot be used.
pub const NRCOSIM_BAD_INPUT: i32 = 2;
/// A buffer is too short. Nothing is lost: call again with a longer one.
pub const NRCOSIM_SHORT_BUFFER: i32 = 3;
/// A fault of the library. Free the handle, and please report it.
pub const NRCOSIM_INTERNAL_ERROR: i32 = 4;

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Why this thread's last failed call failed, or "". The text lasts until the next one fails.
#[unsafe(no_mangle)]
pub extern "C" fn nrcosim_last_error() -> *const c_char {
    LAST_ERROR.try_with(|text| text.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// A status and its text.
pub(crate) struct Failure(i32, String);

impl<E: Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(NRCOSIM_BAD_INPUT, error.to_string())
    }
}

/// The status of `call`.
pub(crate) fn status(call: impl FnOnce() -> Result<i32, Failure>) -> i32 {
    let Failure(status, text) = match catch_unwind(AssertUnwindSafe(call)) {
        Ok(Ok(status)) => return status,
        Ok(Err(failure)) => failure,
        Err(_) => Failure(NRCOSIM_INTERNAL_ERROR, "a fault in libnrcosim; standard error has more".into()),
    };
    let _ = LAST_ERROR.try_with(|last| last.replace(CString::new(text.replace('\0', " ")).unwrap_or_default()));
    status
}

fn null(name: &str) -> Failure {
    format!("{name} is null").into()
}

/// What the argument `name` points to.
pub(crate) unsafe fn object<'a, T>(name: &str, pointer: *mut T) -> Result<&'a mut T, Failure> {
    // SAFETY: here and below, a pointer that is not null is the caller's promise.
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

pub(crate) unsafe fn text<'a>(name: &str, pointer: *const c_char) -> Result<&'a str, Failure> {
    let text = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }).ok_or_else(|| null(name))?;
    text.to_str().map_err(|_| format!("{name} is not UTF-8").into())
}

pub(crate) unsafe fn items<'a, T>(name: &str, pointer: *const T, count: u32) -> Result<&'a [T], Failure> {
    match count {
        0 => Ok(&[]),
        _ if pointer.is_null() => Err(null(name)),
        _ => Ok(unsafe { std::slice::from_raw_parts(pointer, count as usize) }),
    }
}

/// The caller's buffer of `room` words, which must hold those `needed`.
pub(crate) unsafe fn buffer<'a>(
    name: &str,
    pointer: *mut u32,
    room: u32,
    needed: usize,
) -> Result<&'a mut [u32], Failure> {
    match room as usize {
        room if room < needed => {
            Err(Failure(NRCOSIM_SHORT_BUFFER, format!("{name} has room for {room} words, and needs {needed}")))
        }
        0 => Ok(&mut []),
        _ if pointer.is_null() => Err(null(name)),
        room => Ok(unsafe { std::slice::from_raw_parts_mut(pointer, room) }),
    }
}

/// Sets `*handle` to what `make` gives, or to null.
pub(crate) unsafe fn create<T>(handle: *mut *mut T, make: impl FnOnce() -> Result<T, Failure>) -> i32 {
    status(|| {
        let handle = unsafe { object("the place for the handle", handle) }?;
        *handle = std::ptr::null_mut();
        *handle = Box::into_raw(Box::new(make()?));
        Ok(NRCOSIM_OK)
    })
}

pub(crate) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        drop(unsafe { Box::from_raw(handle) });
    }
}

#[test]
fn a_panic_becomes_a_status() {
    assert_eq!(status(|| panic!("planted")), NRCOSIM_INTERNAL_ERROR);
}
