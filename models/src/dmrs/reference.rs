//! The despreader in float64, as its definition reads.

use num_complex::Complex64;

use super::Occasion;

impl Occasion {
    /// Despreads without rounding: each estimate is the mean over its window of the samples times the conjugate pilots.
    ///
    /// # Panics
    /// If `samples` is not symbols by subcarriers, or `estimates` is not ports by groups.
    pub fn despread_float(&self, samples: &[Complex64], estimates: &mut [Complex64]) {
        let ports = &self.config().ports;
        self.assert_sizes(samples.len(), ports.len(), estimates.len());
        let mut products = vec![Complex64::ZERO; self.pilots_per_symbol()];
        for (&port, row) in ports.iter().zip(estimates.chunks_mut(self.groups())) {
            products.fill(Complex64::ZERO);
            for (l_prime, symbol) in samples.chunks(self.subcarriers()).enumerate() {
                for (product, (k, pilot)) in products.iter_mut().zip(self.pilots(port, l_prime)) {
                    *product += symbol[k] * pilot.conj();
                }
            }
            for (group, estimate) in row.iter_mut().enumerate() {
                let sum: Complex64 = products[self.window(group)..][..self.fd_length()].iter().sum();
                *estimate = sum / (self.fd_length() * self.symbols()) as f64;
            }
        }
    }
}
