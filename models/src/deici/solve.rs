//! From the normal equations to the taps: normalise, eliminate (LDL^H), back-substitute, fall back.

use super::accumulate::{MAX_COLUMNS, Matrix, unknowns};
use super::arithmetic::{FRACTION, OUTPUT_BITS, Reciprocal, VALUE_BITS, Value, fit, round, round_parts};
use super::{Config, Estimate, Estimator, MAX_TAPS, Reason, Status};
use crate::sample::{WideSample, wide_from_codes};
use num_complex::Complex;
use std::ops::Range;

/// 1.0 in Q6.21.
const ONE: Value = Complex::new(1 << FRACTION, 0);
/// 1.0 as a tap.
const UNIT_TAP: WideSample = wide_from_codes(1 << 15, 0);

pub(super) fn solve(config: &Config, w: Matrix) -> Estimate<WideSample> {
    let (taps, n) = (config.taps(), unknowns(config));
    if w[0][0].re == 0 || w[n][n].re == 0 {
        return Estimate::fall_back(taps, UNIT_TAP, Status::Bypass, Reason::NoSignal);
    }
    let mut solver = Solver { config, n, w, u: Matrix::default() };
    solver.normalise();
    let centre = match solver.head() {
        Ok(tap) => tap,
        Err(reason) => return Estimate::fall_back(taps, UNIT_TAP, Status::Bypass, reason),
    };
    let all = if config.pilot_subcarriers().len() < taps { Err(Reason::FewPilots) } else { solver.tail() };
    match all {
        Ok(all) => Estimate::new(&all[..taps], Status::Ok, None),
        Err(reason) => Estimate::fall_back(taps, centre, Status::Cpe, reason),
    }
}

struct Solver<'a> {
    config: &'a Config,
    n: usize,
    /// 27 bits a part once normalised, with a real diagonal.
    w: Matrix,
    /// The rows of `w` over their pivots, Q6.21.
    u: Matrix,
}

impl Solver<'_> {
    /// Shifts the largest diagonal entry into [2^24, 2^25), with floor.
    fn normalise(&mut self) {
        let top = (0..=self.n).fold(0, |bits, k| bits | self.w[k][k].re).ilog2();
        let shift = |part: i64| if top > 24 { part >> (top - 24) } else { part << (24 - top) };
        for entry in self.w[..=self.n].iter_mut().flatten() {
            *entry = Complex::new(shift(entry.re), shift(entry.im));
        }
    }

    /// The steps that remove the common phase error, and the single tap that they give.
    fn head(&mut self) -> Result<WideSample, Reason> {
        let n = self.n;
        match self.config.estimator() {
            Estimator::Ls => {
                self.eliminate(0..1, 0)?;
                tap(self.u[0][n], ONE)
            }
            Estimator::Phase => {
                self.eliminate(0..2, 0)?;
                tap(ONE, inverse(Complex::new(self.u[0][n].re, self.u[1][n].re))?)
            }
        }
    }

    /// The other steps, and all the taps from `m = -u` up.
    fn tail(&mut self) -> Result<[WideSample; MAX_TAPS], Reason> {
        let (n, u) = (self.n, self.config.taps() / 2);
        let mut taps = [WideSample::default(); MAX_TAPS];
        match self.config.estimator() {
            Estimator::Ls => {
                self.eliminate(1..n, 0)?;
                let q = self.back_substitute()?;
                taps[u] = tap(q[0], ONE)?;
                for m in 1..=u {
                    taps[u - m] = tap(q[2 * m - 1], ONE)?;
                    taps[u + m] = tap(q[2 * m], ONE)?;
                }
            }
            Estimator::Phase => {
                let residual = self.w[n][n].re.max(0);
                let pilots = self.config.pilot_subcarriers().len();
                self.eliminate(2..n, (residual << 6) >> pilots.next_power_of_two().ilog2())?;
                let q = self.back_substitute()?;
                let gain = inverse(Complex::new(q[0].re, q[1].re))?;
                taps[u] = tap(ONE, gain)?;
                for m in 1..=u {
                    let c = Complex::new(q[2 * m].re, q[2 * m + 1].re);
                    taps[u - m] = tap(fit(-c.conj(), VALUE_BITS)?, gain)?;
                    taps[u + m] = tap(c, gain)?;
                }
            }
        }
        Ok(taps)
    }

    /// Eliminates the unknowns `steps`. Pivot `k` is loaded with `(k >> 1)^2` times `penalty`.
    fn eliminate(&mut self, steps: Range<usize>, penalty: i64) -> Result<(), Reason> {
        let Self { n, w, u, .. } = self;
        for k in steps {
            let pivot = Reciprocal::new(w[k][k].re + (k as i64 >> 1).pow(2) * penalty)?;
            for j in k + 1..=*n {
                u[k][j] = pivot.divide(w[k][j])?;
            }
            for i in k + 1..=*n {
                for j in i..=*n {
                    let entry = w[i][j] - round_parts(w[k][i].conj() * u[k][j], FRACTION);
                    w[i][j] = fit(if i == j { entry.re.into() } else { entry }, VALUE_BITS)?;
                }
            }
        }
        Ok(())
    }

    fn back_substitute(&self) -> Result<[Value; MAX_COLUMNS], Reason> {
        let mut q: [Value; MAX_COLUMNS] = std::array::from_fn(|k| self.u[k][self.n]);
        for j in (1..self.n).rev() {
            for k in 0..j {
                q[k] = fit(q[k] - round_parts(self.u[k][j] * q[j], FRACTION), VALUE_BITS)?;
            }
        }
        Ok(q)
    }
}

/// `1 / beta`, in Q6.21.
fn inverse(beta: Value) -> Result<Value, Reason> {
    Reciprocal::new(round(beta.norm_sqr(), FRACTION))?.divide(beta.conj())
}

/// The product of two Q6.21 values as a Q3.15 tap.
fn tap(a: Value, b: Value) -> Result<WideSample, Reason> {
    let tap = fit(round_parts(a * b, 2 * FRACTION - 15), OUTPUT_BITS)?;
    Ok(wide_from_codes(tap.re as i32, tap.im as i32))
}
