//! Symmetric block Gauss–Seidel, the preconditioner of LOBPCG.

use super::BlockMatrix;
use super::block::LARGEST_BLOCK;
use super::dense::{add_product, add_transposed_product, with_size};

pub(super) struct GaussSeidel<'a> {
    matrix: &'a BlockMatrix,
    inverse_diagonal: Vec<f64>,
}

impl<'a> GaussSeidel<'a> {
    /// `None` unless the diagonal blocks are definite.
    pub fn new(matrix: &'a BlockMatrix) -> Option<Self> {
        Some(Self { matrix, inverse_diagonal: matrix.inverse_diagonal()? })
    }

    /// `z = (D + U)⁻¹ D (D + L)⁻¹ r`.
    pub fn apply(&self, r: &[f64]) -> Vec<f64> {
        let (n, rows) = (self.matrix.block_size(), 0..self.matrix.block_rows());
        // Both sweeps keep −z, so that all products are added.
        let (mut sums, mut z) = (r.to_vec(), vec![0.0; r.len()]);
        with_size!(n in [4] => {
            for row in rows.clone() {
                for (column, block) in self.matrix.left_blocks(n, row) {
                    add_product(&mut sums[row * n..][..n], block, &z[column * n..][..n]);
                }
                z[row * n..][..n].copy_from_slice(&self.solved(n, row, &sums)[..n]);
            }
            for row in rows.rev() {
                let solved = self.solved(n, row, &sums);
                for (column, block) in self.matrix.left_blocks(n, row) {
                    add_transposed_product(&mut sums[column * n..][..n], block, &solved[..n]);
                }
                z[row * n..][..n].iter_mut().zip(solved).for_each(|(z, solved)| *z = -solved);
            }
        });
        z
    }

    /// A row of `−D⁻¹ sums`.
    #[inline(always)]
    fn solved(&self, n: usize, row: usize, sums: &[f64]) -> [f64; LARGEST_BLOCK] {
        let mut solved = [0.0; LARGEST_BLOCK];
        add_product(&mut solved[..n], &self.inverse_diagonal[row * n * n..][..n * n], &sums[row * n..][..n]);
        super::scale(&mut solved[..n], -1.0);
        solved
    }
}
