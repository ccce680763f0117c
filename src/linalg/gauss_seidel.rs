//! Symmetric block Gauss–Seidel: the smoother of the multigrid, and the preconditioner of LOBPCG.

use super::BlockMatrix;
use super::block::LARGEST_BLOCK;
use super::dense::{add_product, add_scaled, add_transposed_product, with_size};

/// Turns a residual into its coarse correction.
pub(super) type Correction<'a> = &'a dyn Fn(&mut [f64]);

pub(super) struct GaussSeidel {
    pub matrix: BlockMatrix,
    inverse_diagonal: Vec<f64>,
}

impl GaussSeidel {
    /// `None` unless the diagonal blocks are definite.
    pub fn new(matrix: BlockMatrix) -> Option<Self> {
        Some(Self { inverse_diagonal: matrix.inverse_diagonal()?, matrix })
    }

    /// An approximate solution for A = L + D + U: a sweep forwards from 0, any correction e, and a sweep backwards.
    pub fn apply(&self, load: &[f64], correct: Option<Correction>) -> Vec<f64> {
        let (n, rows) = (self.matrix.block_size(), 0..self.matrix.block_rows());
        // The sweeps keep −x, so that all products are added.
        let (mut x, mut coarse) = (vec![0.0; load.len()], vec![0.0; correct.map_or(0, |_| load.len())]);
        // `sums` takes `load − L x`. The sweep leaves the residual −U x.
        let mut sums = load.to_vec();
        with_size!(n in [1, 2, 4] => for row in rows.clone() {
            let sum = &mut [0.0; LARGEST_BLOCK][..n];
            sum.copy_from_slice(&sums[row * n..][..n]);
            self.add_left_product(row, &x, sum);
            sums[row * n..][..n].copy_from_slice(sum);
            let solved = &self.solved(row, sum)[..n];
            x[row * n..][..n].copy_from_slice(solved);
            if correct.is_some() {
                self.add_upwards(row, solved, &mut coarse);
            }
        });
        correct.inspect(|correct| correct(&mut coarse));
        // Now `sums` also loses L e and U x.
        with_size!(n in [1, 2, 4] => for row in rows.rev() {
            let (sum, left) = (&mut [0.0; LARGEST_BLOCK][..n], &mut [0.0; LARGEST_BLOCK][..n]);
            if correct.is_some() {
                self.add_left_product(row, &coarse, left);
            }
            sum.copy_from_slice(&sums[row * n..][..n]);
            add_scaled(sum, -1.0, left);
            let solved = &self.solved(row, sum)[..n];
            self.add_upwards(row, solved, &mut sums);
            x[row * n..][..n].iter_mut().zip(solved).for_each(|(x, solved)| *x = -solved);
        });
        x
    }

    /// Adds a row of `L x`.
    #[inline(always)]
    fn add_left_product(&self, row: usize, x: &[f64], sum: &mut [f64]) {
        let n = sum.len();
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_product(sum, block, &x[column * n..][..n]);
        }
    }

    /// Adds what one row of x gives to `U x`.
    #[inline(always)]
    fn add_upwards(&self, row: usize, x: &[f64], sums: &mut [f64]) {
        let n = x.len();
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_transposed_product(&mut sums[column * n..][..n], block, x);
        }
    }

    /// A row of `−D⁻¹ sum`.
    #[inline(always)]
    fn solved(&self, row: usize, sum: &[f64]) -> [f64; LARGEST_BLOCK] {
        let (n, mut solved) = (sum.len(), [-0.0; LARGEST_BLOCK]);
        for (column, entry) in sum.iter().enumerate() {
            add_scaled(&mut solved[..n], -entry, &self.inverse_diagonal[(row * n + column) * n..][..n]);
        }
        solved
    }
}
