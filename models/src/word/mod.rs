//! Port words: where each value sits on a core's AXI4-Stream interfaces.
//!
//! A [`Layout`] is defined once. The Verilog ports, the C header, the testbench's drivers and its
//! mismatch messages are all made from it.
//!
//! ```
//! use nr_models::word::{Beats, Stream, iq16};
//!
//! let stream = Stream::input("s_axis", "Two samples a beat").data_array("sample", &iq16::LAYOUT, 2);
//! let mut beats = Beats::new(&stream);
//! let beat = beats.push(true);
//! stream.part("sample").field(1, iq16::IM).put(beat, -2);
//! assert_eq!(beats.beat(0)[..2], [0, 0xFFFE_0000]);
//! ```

mod beats;
mod layout;
mod stream;

pub use beats::Beats;
pub use layout::{Field, Layout};
#[doc(hidden)]
pub use stream::Wire;
pub use stream::{Direction, Interface, Part, Stream};

crate::layout! {
    /// A complex sample, Q1.15.
    pub mod iq16: 32 {
        /// In-phase part.
        RE: signed 16 at 0,
        /// Quadrature part.
        IM: signed 16 at 16,
    }
}
