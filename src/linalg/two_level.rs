//! Conjugate gradients, preconditioned by a block Gauss–Seidel sweep, a coarse correction, and the sweep backwards.
//!
//! Write A = L + D + U. In place of the residual r we keep y = (D + L)⁻¹ r, and beside the direction p we keep
//! U p. Then the sweeps yield all that A p is needed for (Eisenstat's trick), and an iteration reads the matrix twice.

use super::BlockMatrix;
use super::block::LARGEST_BLOCK;
use super::cg::Convergence;
use super::dense::{add_product, add_product_downwards, add_scaled, add_transposed_product, dot, with_size};

/// Solves a definite system. Gives the solution and the iterations used, and never an unconverged iterate.
/// `correct` turns a residual into its coarse correction, and gives the product of the two.
pub(crate) fn two_level_cg(
    matrix: &BlockMatrix,
    correct: &dyn Fn(&mut [f64]) -> f64,
    load: &[f64],
    guess: Option<Vec<f64>>,
    convergence: &Convergence,
) -> Option<(Vec<f64>, usize)> {
    let mut sweeps = Sweeps::new(matrix, load)?;
    if let Some(guess) = guess {
        add_scaled(&mut sweeps.upper_direction, -1.0, &matrix.times(&guess));
        sweeps.solution = guess;
    }
    // For any guess x with residual r, the solution's energy is `x·(load + r)` plus that of the error.
    let known_energy =
        (dot(&sweeps.solution, load) + dot(&sweeps.solution, &sweeps.upper_direction)).max(0.0);
    // With no direction yet and the residual in the place of U p, this step makes the first y.
    let (mut step, mut first_energy, mut last_energy) = (-1.0, None, f64::INFINITY);
    for iteration in 0..=convergence.most_iterations {
        let smoothed_energy = sweeps.forwards(step);
        let energy = smoothed_energy + correct(&mut sweeps.coarse);
        if convergence.is_reached(energy, *first_energy.get_or_insert(known_energy + energy)) {
            return Some((sweeps.solution, iteration));
        }
        step = energy / sweeps.backwards(energy / last_energy);
        last_energy = energy;
        (step > 0.0 && step.is_finite()).then_some(())?;
    }
    None
}

struct Sweeps<'a> {
    matrix: &'a BlockMatrix,
    inverse_diagonal: Vec<f64>,
    solution: Vec<f64>,
    /// y.
    swept_residual: Vec<f64>,
    /// p.
    direction: Vec<f64>,
    /// U p.
    upper_direction: Vec<f64>,
    work: Vec<f64>,
    /// After the forward sweep U y, which is minus the residual that it leaves. Then the correction −e for that.
    coarse: Vec<f64>,
}

/// Room for the entries of one row. Where their number is a constant, they stay in registers.
const ROW: [f64; LARGEST_BLOCK] = [0.0; LARGEST_BLOCK];

impl<'a> Sweeps<'a> {
    /// `None` if the matrix turns out not to be definite in floating point.
    fn new(matrix: &'a BlockMatrix, load: &[f64]) -> Option<Self> {
        let zeros = || vec![0.0; load.len()];
        Some(Self {
            matrix,
            inverse_diagonal: matrix.inverse_diagonal()?,
            solution: zeros(),
            swept_residual: zeros(),
            direction: zeros(),
            upper_direction: load.to_vec(),
            work: zeros(),
            coarse: zeros(),
        })
    }

    /// Steps along p, so that y loses `step · (p + (D + L)⁻¹ U p)`. Gives `y·D y`.
    #[inline(never)]
    fn forwards(&mut self, step: f64) -> f64 {
        let (n, mut energy) = (self.matrix.block_size(), 0.0);
        with_size!(n in [3, 4, 6, 10] => {
            for row in 0..self.matrix.block_rows() {
                energy += self.forward_row(n, row, step);
            }
        });
        energy
    }

    #[inline(always)]
    fn forward_row(&mut self, n: usize, row: usize, step: f64) -> f64 {
        let (mut sum, mut solved, mut image, mut y, mut weighted) = (ROW, ROW, ROW, ROW, ROW);
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_product(&mut sum[..n], block, &self.work[column * n..][..n]);
        }
        add_scaled(&mut self.solution[row * n..][..n], step, &self.direction[row * n..][..n]);
        self.coarse[row * n..][..n].fill(0.0);
        // `work` takes −(D + L)⁻¹ U p.
        add_scaled(&mut sum[..n], 1.0, &self.upper_direction[row * n..][..n]);
        let (diagonal, inverse) =
            (self.matrix.diagonal_block(n, row), &self.inverse_diagonal[row * n * n..][..n * n]);
        add_product(&mut solved[..n], inverse, &sum[..n]);
        // An inverse leaves a defect that grows with the block's condition number, and y would drift from the true
        // residual by it, unseen. One correction brings it down to the round-off of the matrix.
        add_product(&mut image[..n], diagonal, &solved[..n]);
        add_scaled(&mut sum[..n], -1.0, &image[..n]);
        add_product(&mut solved[..n], inverse, &sum[..n]);
        let (work, residual) = (&mut self.work[row * n..][..n], &mut self.swept_residual[row * n..][..n]);
        for (index, direction) in self.direction[row * n..][..n].iter().enumerate() {
            y[index] = residual[index] - step * (direction + solved[index]);
            (work[index], residual[index]) = (-solved[index], y[index]);
        }
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_transposed_product(&mut self.coarse[column * n..][..n], block, &y[..n]);
        }
        add_product(&mut weighted[..n], diagonal, &y[..n]);
        dot(&weighted[..n], &y[..n])
    }

    /// Finds the preconditioned residual `z = y − D⁻¹ (L e + U z)` for the correction e, and turns p into
    /// `z + weight · p`. Gives `p·A p`.
    #[inline(never)]
    fn backwards(&mut self, weight: f64) -> f64 {
        self.work.fill(0.0);
        let (n, mut curvature) = (self.matrix.block_size(), 0.0);
        with_size!(n in [3, 4, 6, 10] => {
            for row in (0..self.matrix.block_rows()).rev() {
                curvature += self.backward_row(n, row, weight);
            }
        });
        curvature
    }

    #[inline(always)]
    fn backward_row(&mut self, n: usize, row: usize, weight: f64) -> f64 {
        let (mut sum, mut z, mut p, mut product) = (ROW, ROW, ROW, ROW);
        // `work` gathers U z, which is complete in this row.
        sum[..n].copy_from_slice(&self.work[row * n..][..n]);
        for (index, upper) in self.upper_direction[row * n..][..n].iter_mut().enumerate() {
            *upper = sum[index] + weight * *upper;
            product[index] = 2.0 * *upper;
        }
        let mut left = ROW;
        for (column, block) in self.matrix.left_blocks(n, row).rev() {
            add_product_downwards(&mut left[..n], block, &self.coarse[column * n..][..n]);
        }
        add_scaled(&mut sum[..n], -1.0, &left[..n]);
        add_product_downwards(&mut z[..n], &self.inverse_diagonal[row * n * n..][..n * n], &sum[..n]);
        let direction = &mut self.direction[row * n..][..n];
        for (index, y) in self.swept_residual[row * n..][..n].iter().enumerate() {
            z[index] = y - z[index];
            p[index] = z[index] + weight * direction[index];
            direction[index] = p[index];
        }
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_transposed_product(&mut self.work[column * n..][..n], block, &z[..n]);
        }
        add_product(&mut product[..n], self.matrix.diagonal_block(n, row), &p[..n]);
        dot(&product[..n], &p[..n])
    }
}
