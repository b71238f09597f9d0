//! Small systems of linear equations.

use num_complex::Complex64;

/// Solves A X = B for a Hermitian, positive definite A: from the rows of [A B] to those of X. `None` if A is singular.
pub(crate) fn solve(mut rows: Vec<Vec<Complex64>>) -> Option<Vec<Vec<Complex64>>> {
    let n = rows.len();
    let floor = 1e-12 * rows.iter().enumerate().map(|(k, row)| row[k].re).fold(0.0, f64::max);
    for k in 0..n {
        let pivot = Some(rows[k][k].re).filter(|&pivot| pivot > floor)?;
        let unit: Vec<Complex64> = rows[k].iter().map(|entry| entry / pivot).collect();
        for row in &mut rows {
            let factor = row[k];
            row.iter_mut().zip(&unit).for_each(|(entry, unit)| *entry -= factor * unit);
        }
        rows[k] = unit;
    }
    Some(rows.into_iter().map(|row| row[n..].to_vec()).collect())
}
