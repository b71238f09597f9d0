//! The words on the ports of the de-ICI cores.

crate::layout! {
    /// The settings of one symbol.
    pub mod settings: 32 {
        /// Width of the allocation in PRB, 1 to max_prb.
        N_PRB: unsigned 9 at 0,
        /// Filter length: odd, 1 to max_taps.
        TAPS: unsigned 4 at 16,
        /// Antennas in use, from 1. The others are ignored, and give zeros.
        ANTENNAS: unsigned 2 at 20,
        /// Estimator: 0 ls, 1 phase.
        ESTIMATOR: unsigned 1 at 24,
    }

    /// What a subcarrier carries.
    pub mod marks: 1 {
        /// 1 on a pilot.
        PILOT: unsigned 1 at 0,
    }

    /// A complex Q3.15 value. Each part has 18 bits, sign-extended to 24.
    pub mod iq18: 48 {
        /// In-phase part.
        RE: signed 24 at 0,
        /// Quadrature part.
        IM: signed 24 at 24,
    }

    /// What became of one symbol. One with any of the four fault flags is bypassed, with reason 0.
    pub mod status: 32 {
        /// 0 ok, 1 cpe, 2 bypass.
        STATUS: unsigned 2 at 0,
        /// 0 none, 1 no_signal, 2 pivot, 3 overflow, 4 few_pilots.
        REASON: unsigned 3 at 4,
        /// The settings were out of range, and were taken as max_prb on all antennas.
        BAD_CONFIG: unsigned 1 at 8,
        /// tlast ended the symbol before its last PRB was complete.
        EARLY_TLAST: unsigned 1 at 9,
        /// The symbol's last beat had no tlast. What followed was dropped, up to a tlast.
        MISSING_TLAST: unsigned 1 at 10,
        /// Pilots and references differed in number, or were more than 512.
        PILOT_COUNT: unsigned 1 at 11,
        /// How many I and Q values of the output saturated.
        SATURATED: unsigned 14 at 16,
    }
}
