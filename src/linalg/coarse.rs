//! The coarse level of the two-level iteration: one or two subspaces, each with a multigrid.

use std::rc::Rc;

use super::dense::{add_scaled, dot, with_size};
use super::sparse::SparseMatrix;
use super::{BlockMatrix, Multigrid};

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

/// The costly part of a [`CoarseCorrection`]. It only preconditions, so it also serves a slightly changed matrix.
pub(crate) struct Multigrids {
    /// For the coarse space.
    pub nodal: Multigrid,
    /// For the last few entries of each row, in units of the coarse space's `scales`.
    pub trailing: Option<Multigrid>,
}

/// The sum of approximate solves on the subspaces.
pub(crate) struct CoarseCorrection {
    pub space: CoarseSpace,
    pub multigrids: Rc<Multigrids>,
}

impl CoarseCorrection {
    /// How many of a row's `n` entries the subspaces reach, counted from the first.
    pub(super) fn width(&self, n: usize) -> usize {
        if self.multigrids.trailing.is_some() { n } else { self.space.nodes_per_row }
    }

    /// Turns a residual r into its correction e, and gives `r·e`. It holds the first entries of each row,
    /// [`Self::width`] of them or more.
    pub fn apply(&self, vector: &mut [f64]) -> f64 {
        let scales = &self.space.scales;
        let width = vector.len() / scales.len();
        let load = self.space.restrict(width, vector);
        let nodal = self.multigrids.nodal.solve(&load);
        let mut energy = dot(&load, &nodal);
        if let Some(multigrid) = &self.multigrids.trailing {
            let m = multigrid.size() / scales.len();
            let mut load = vec![0.0; multigrid.size()];
            with_size!(m in [2] => for (row, load) in load.chunks_exact_mut(m).enumerate() {
                add_scaled(load, scales[row], &vector[(row + 1) * width - m..][..m]);
            });
            let trailing = multigrid.solve(&load);
            energy += dot(&load, &trailing);
            vector.fill(0.0);
            with_size!(m in [2] => for (row, trailing) in trailing.chunks_exact(m).enumerate() {
                add_scaled(&mut vector[(row + 1) * width - m..][..m], scales[row], trailing);
            });
        } else {
            vector.fill(0.0);
        }
        self.space.add_prolonged(&nodal, width, vector);
        energy
    }
}

impl CoarseSpace {
    fn nodes_of(&self, row: usize) -> &[usize] {
        &self.nodes[row * self.nodes_per_row..][..self.nodes_per_row]
    }

    /// `fine` has `width` entries for each row.
    fn restrict(&self, width: usize, fine: &[f64]) -> Vec<f64> {
        let (mut coarse, m) = (vec![0.0; self.size], self.nodes_per_row);
        with_size!(m in [3, 4] => {
            let rows = fine.chunks_exact(width).zip(self.nodes.chunks_exact(m)).zip(&self.scales);
            for ((entries, nodes), scale) in rows {
                for (&node, shape) in nodes.iter().zip(&self.shapes) {
                    coarse[node] += scale * dot(&shape[..m], &entries[..m]);
                }
            }
        });
        coarse
    }

    fn add_prolonged(&self, coarse: &[f64], width: usize, fine: &mut [f64]) {
        let m = self.nodes_per_row;
        with_size!(m in [3, 4] => {
            let rows = fine.chunks_exact_mut(width).zip(self.nodes.chunks_exact(m)).zip(&self.scales);
            for ((entries, nodes), &scale) in rows {
                let mut sum = [0.0; 4];
                for (&node, shape) in nodes.iter().zip(&self.shapes) {
                    add_scaled(&mut sum, coarse[node], shape);
                }
                add_scaled(&mut entries[..m], scale, &sum[..m]);
            }
        })
    }

    /// An approximate inverse of a matrix on this space; `None` if it is not definite in floating point.
    pub fn multigrid_for(&self, matrix: &BlockMatrix) -> Option<Multigrid> {
        Multigrid::of_sparse(self.galerkin(matrix))
    }

    /// The matrix restricted to this space.
    fn galerkin(&self, matrix: &BlockMatrix) -> SparseMatrix {
        let (n, m, shape) = (matrix.block_size(), self.nodes_per_row, [self.size; 2]);
        let slots_of_node = SparseMatrix::from_rows(1, [self.nodes.len(), self.size], &mut |slot, sum| {
            sum.add(self.nodes[slot], 1.0)
        })
        .transposed();
        // The stored blocks give one half of the product, with the diagonal blocks at half weight.
        let half = SparseMatrix::from_rows(1, shape, &mut |node, sum| {
            with_size!(m in [3, 4] => for &slot in slots_of_node.columns(node) {
                let (row, shape) = (slot / m, &self.shapes[slot % m][..m]);
                for (column, block) in matrix.row(row) {
                    let weight = self.scales[row] * self.scales[column] * if column == row { 0.5 } else { 1.0 };
                    let mut tested = [0.0; 4];
                    (0..m).for_each(|j| tested[j] = weight * dot(shape, &block[j * n..][..m]));
                    for (&other, shape) in self.nodes_of(column)[..m].iter().zip(&self.shapes) {
                        sum.add(other, dot(shape, &tested));
                    }
                }
            })
        });
        let other_half = half.transposed();
        let whole = SparseMatrix::from_rows(1, shape, &mut |node, sum| {
            half.entries(node)
                .chain(other_half.entries(node))
                .for_each(|(other, value)| sum.add(other, value));
        });
        // Continuous functions have no jumps, so most distant couplings cancel to round-off.
        let diagonal = whole.diagonal();
        SparseMatrix::from_rows(1, shape, &mut |node, sum| {
            for (other, value) in whole.entries(node) {
                let is_round_off = value * value <= 1e-24 * diagonal[node] * diagonal[other];
                sum.add(if is_round_off { node } else { other }, value);
            }
        })
    }
}
