//! The coarse level of the two-level iteration.

use super::dense::{add_scaled, dot, with_size};
use super::sparse::SparseMatrix;
use super::{BlockMatrix, Multigrid};
use crate::error::Result;

/// A subspace in which each block row is spanned by a few shared unknowns, its nodes.
pub(crate) struct CoarseSpace {
    pub size: usize,
    pub nodes_per_row: usize,
    pub nodes: Vec<usize>,
    /// For each node of a row, the first `nodes_per_row` entries of its function there; the rest are 0.
    pub shapes: [[f64; 4]; 4],
    /// A factor on the shapes for each row.
    pub scales: Vec<f64>,
}

impl CoarseSpace {
    fn nodes_of(&self, row: usize) -> &[usize] {
        &self.nodes[row * self.nodes_per_row..][..self.nodes_per_row]
    }

    /// Takes the first `nodes_per_row` entries of each row, since the shapes reach no others.
    pub(super) fn restrict(&self, leading: &[f64]) -> Vec<f64> {
        let (mut coarse, m) = (vec![0.0; self.size], self.nodes_per_row);
        with_size!(m in [3, 4] => {
            let rows = leading.chunks_exact(m).zip(self.nodes.chunks_exact(m)).zip(&self.scales);
            for ((entries, nodes), scale) in rows {
                for (&node, shape) in nodes.iter().zip(&self.shapes) {
                    coarse[node] += scale * dot(&shape[..m], entries);
                }
            }
        });
        coarse
    }

    /// Overwrites the first `nodes_per_row` entries of each row with those of a coarse function.
    pub(super) fn prolong(&self, coarse: &[f64], leading: &mut [f64]) {
        let m = self.nodes_per_row;
        with_size!(m in [3, 4] => {
            let rows = leading.chunks_exact_mut(m).zip(self.nodes.chunks_exact(m)).zip(&self.scales);
            for ((entries, nodes), scale) in rows {
                let mut sum = [0.0; 4];
                for (&node, shape) in nodes.iter().zip(&self.shapes) {
                    add_scaled(&mut sum, scale * coarse[node], shape);
                }
                entries.copy_from_slice(&sum[..m]);
            }
        })
    }

    /// An approximate inverse of a matrix on this space.
    pub fn solver_for(&self, matrix: &BlockMatrix) -> Result<Multigrid> {
        Multigrid::new(self.galerkin(matrix))
    }

    /// The matrix restricted to this space.
    fn galerkin(&self, matrix: &BlockMatrix) -> SparseMatrix {
        let (n, m) = (matrix.block_size(), self.nodes_per_row);
        let slots =
            SparseMatrix::from_rows(self.nodes.len(), self.size, |slot, sum| sum.add(self.nodes[slot], 1.0));
        let slots_of_node = slots.transposed();
        // The stored blocks give one half of the product, with the diagonal blocks at half weight.
        let half = SparseMatrix::from_rows(self.size, self.size, |node, sum| {
            for &(slot, _) in slots_of_node.row(node) {
                let (row, shape) = (slot / m, &self.shapes[slot % m]);
                for (column, block) in matrix.row(row) {
                    let weight =
                        self.scales[row] * self.scales[column] * if column == row { 0.5 } else { 1.0 };
                    let mut tested = [0.0; 4];
                    with_size!(m in [3, 4] => (0..m).for_each(|j| tested[j] = dot(&shape[..m], &block[j * n..])));
                    for (&other, shape) in self.nodes_of(column).iter().zip(&self.shapes) {
                        sum.add(other, weight * dot(shape, &tested));
                    }
                }
            }
        });
        let other_half = half.transposed();
        let whole = SparseMatrix::from_rows(self.size, self.size, |node, sum| {
            half.row(node)
                .iter()
                .chain(other_half.row(node))
                .for_each(|&(other, value)| sum.add(other, value));
        });
        // Continuous functions have no jumps, so most distant couplings cancel to round-off.
        let diagonal = whole.diagonal();
        SparseMatrix::from_rows(self.size, self.size, |node, sum| {
            for &(other, value) in whole.row(node) {
                let is_round_off = value * value <= 1e-24 * diagonal[node] * diagonal[other];
                sum.add(if is_round_off { node } else { other }, value);
            }
        })
    }
}
