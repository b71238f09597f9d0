//! Complex multiplies for each symbol and antenna.

use crate::config::Scheme;

/// For a filter of `taps` on `subcarriers`, of which `pilots` carry PT-RS.
pub(crate) fn multiplies(scheme: Scheme, taps: usize, pilots: usize, subcarriers: usize) -> u64 {
    let (l, np) = (taps as f64, pilots as f64);
    // One equation adds to a Hermitian matrix and to a right-hand side.
    let equation = l * (l + 1.0) / 2.0 + l;
    let cholesky = |n: f64| n.powi(3) / 6.0 + n * n;
    let inner = np / (2.0 * l - 1.0) * l;
    // Each `np` alone is for the references H S.
    let estimate = match scheme {
        Scheme::None => return 0,
        Scheme::Rx if pilots == 0 => return 0,
        Scheme::Cpe | Scheme::Track => np + np * equation,
        Scheme::Ls => np + np * equation + cholesky(l),
        // One more sum, the references' energy; a real system, at four multiplies to a complex one; the taps' scaling.
        Scheme::Phase | Scheme::Rx => np + np * (equation + 1.0) + cholesky(l + 1.0) / 4.0 + l,
        Scheme::Block => np + inner * equation + cholesky(l),
        // Division by H, three transforms, and for each bin the mean and a division.
        Scheme::CyclicBlock => inner + 3.0 * l * l.log2() + 2.0 * l,
    };
    estimate.round() as u64 + (subcarriers * taps) as u64
}
