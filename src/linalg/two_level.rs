//! The preconditioner: a block Gauss–Seidel sweep, a coarse correction, and the sweep backwards.

use super::BlockMatrix;
use super::block::LARGEST_BLOCK;
use super::dense::{add_product, add_scaled, add_transposed_product, dot, invert_definite, with_size};
use super::multigrid::Multigrid;
use super::sparse::SparseMatrix;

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

pub(crate) struct TwoLevel<'a> {
    matrix: &'a BlockMatrix,
    inverse_diagonal: Vec<f64>,
    coarse: CoarseSpace,
    multigrid: Multigrid,
    work: Vec<f64>,
}

impl<'a> TwoLevel<'a> {
    /// `None` if the matrix turns out not to be definite in floating point.
    pub fn new(matrix: &'a BlockMatrix, coarse: CoarseSpace) -> Option<Self> {
        let n = matrix.block_size();
        let mut inverse_diagonal = Vec::with_capacity(matrix.size() * n);
        for row in 0..matrix.block_rows() {
            inverse_diagonal.extend_from_slice(matrix.diagonal_block(row));
            invert_definite(n, &mut inverse_diagonal[row * n * n..]).then_some(())?;
        }
        let multigrid = Multigrid::new(coarse.galerkin(matrix)).ok()?;
        Some(Self { matrix, inverse_diagonal, coarse, multigrid, work: vec![0.0; matrix.size()] })
    }

    /// Overwrites `x` with an approximate solution.
    pub fn apply(&mut self, load: &[f64], x: &mut [f64]) {
        let n = self.matrix.block_size();
        with_size!(n in [3, 4, 6, 10] => self.sweep_forwards(n, load, x));
        let mut correction = vec![0.0; self.coarse.size];
        self.multigrid.improve(&self.coarse.restrict(n, &self.work), &mut correction);
        self.coarse.add_prolonged(n, &correction, x);
        with_size!(n in [3, 4, 6, 10] => self.sweep_backwards(n, load, x));
    }

    /// Sweeps from zero, and leaves the residual in `work`.
    #[inline(always)]
    fn sweep_forwards(&mut self, n: usize, load: &[f64], x: &mut [f64]) {
        self.work.fill(0.0);
        for row in 0..self.matrix.block_rows() {
            self.relax(n, row, &load[row * n..][..n], x);
        }
    }

    #[inline(always)]
    fn sweep_backwards(&mut self, n: usize, load: &[f64], x: &mut [f64]) {
        self.work.copy_from_slice(load);
        for row in (0..self.matrix.block_rows()).rev() {
            let mut remaining = [0.0; LARGEST_BLOCK];
            remaining[..n].copy_from_slice(&self.work[row * n..][..n]);
            self.relax(n, row, &remaining[..n], x);
        }
    }

    /// Solves one row against the rows before it, and takes its effect on those rows out of `work`.
    #[inline(always)]
    fn relax(&mut self, n: usize, row: usize, load: &[f64], x: &mut [f64]) {
        let (mut residual, mut solved) = ([0.0; LARGEST_BLOCK], [0.0; LARGEST_BLOCK]);
        residual[..n].copy_from_slice(load);
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_product(n, &mut residual, -1.0, block, &x[column * n..][..n]);
        }
        add_product(n, &mut solved, 1.0, &self.inverse_diagonal[row * n * n..][..n * n], &residual);
        x[row * n..][..n].copy_from_slice(&solved[..n]);
        for (column, block) in self.matrix.left_blocks(n, row) {
            add_transposed_product(n, &mut self.work[column * n..], -1.0, block, &solved);
        }
    }
}

impl CoarseSpace {
    fn nodes_of(&self, row: usize) -> &[usize] {
        &self.nodes[row * self.nodes_per_row..][..self.nodes_per_row]
    }

    fn restrict(&self, n: usize, fine: &[f64]) -> Vec<f64> {
        let (mut coarse, m) = (vec![0.0; self.size], self.nodes_per_row);
        with_size!(m in [3, 4] => {
            for (row, fine) in fine.chunks_exact(n).enumerate() {
                for (&node, shape) in self.nodes_of(row).iter().zip(&self.shapes) {
                    coarse[node] += self.scales[row] * dot(&shape[..m], fine);
                }
            }
        });
        coarse
    }

    fn add_prolonged(&self, n: usize, coarse: &[f64], fine: &mut [f64]) {
        let m = self.nodes_per_row;
        with_size!(m in [3, 4] => {
            for (row, fine) in fine.chunks_exact_mut(n).enumerate() {
                for (&node, shape) in self.nodes_of(row).iter().zip(&self.shapes) {
                    add_scaled(&mut fine[..m], self.scales[row] * coarse[node], &shape[..m]);
                }
            }
        })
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
