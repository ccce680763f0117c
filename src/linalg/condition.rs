//! How much round-off in a matrix can change the solution.
//!
//! Each row is measured against its diagonal block, since round-off in an entry goes with the size of that.
//! So small cells, or a large coefficient that a boundary holds in place, do not count as ill-conditioning.

use super::{BlockMatrix, dot, norm, random_vector, scale};

impl BlockMatrix {
    /// Estimates the condition number from below by two steps of inverse iteration, and gives the weakest mode.
    /// `solve` need only be roughly right on the weak modes.
    pub fn estimate_condition(&self, solve: &dyn Fn(&[f64]) -> Vec<f64>) -> (f64, Vec<f64>) {
        let (roots, mut scaled) = (self.diagonal_roots(), random_vector(self.size(), 0));
        let mut mode = Vec::new();
        for _ in 0..2 {
            let length = norm(&scaled);
            scale(&mut scaled, 1.0 / length);
            mode = solve(&self.scaled_rows(&roots, scaled));
            scaled = self.scaled_rows(&roots, mode.clone());
        }
        (norm(&scaled), mode)
    }

    /// A lower bound on the condition number, from the Rayleigh quotient of one vector.
    pub fn condition_along(&self, x: &[f64]) -> f64 {
        norm(&self.scaled_rows(&self.diagonal_roots(), x.to_vec())).powi(2) / dot(x, &self.times(x)).abs()
    }

    fn diagonal_roots(&self) -> Vec<f64> {
        (0..self.block_rows()).map(|row| self.diagonal_size(row).sqrt()).collect()
    }

    fn scaled_rows(&self, factors: &[f64], mut x: Vec<f64>) -> Vec<f64> {
        x.chunks_exact_mut(self.block_size()).zip(factors).for_each(|(row, &factor)| scale(row, factor));
        x
    }
}
