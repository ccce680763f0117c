//! The coarse level of the two-level iteration: one or two subspaces, each with a multigrid.

use std::cell::RefCell;

use super::dense::{add_scaled, dot, with_size};
use super::multigrid::Multigrid;
use super::sparse::SparseMatrix;
use super::{BlockMatrix, CoarseSpace};

/// The sum of approximate solves on the subspaces. It only preconditions, so it also serves a slightly changed matrix.
pub(crate) struct CoarseCorrection {
    space: CoarseSpace,
    nodal: RefCell<Multigrid>,
    /// For the subspace of the last few entries of each row, in units of `scales`.
    trailing: Option<Multigrid>,
}

impl CoarseCorrection {
    /// `matrix` need only be right on `space`, whose bubbles have been condensed. `None` if a matrix is not definite
    /// in floating point.
    pub fn new(
        space: CoarseSpace,
        scales: &[f64],
        matrix: BlockMatrix,
        trailing: Option<BlockMatrix>,
    ) -> Option<Self> {
        let nodal = Multigrid::new(space.galerkin(scales, matrix), space.linear_interpolation())?;
        let trailing = match trailing.map(SparseMatrix::from_lower) {
            Some(matrix) => Some(Multigrid::new(matrix, None)?),
            None => None,
        };
        Some(Self { space, nodal: RefCell::new(nodal), trailing })
    }

    /// The solution in the coarse space, to a tolerance. Where the multigrid proves slow, as on irregular cells
    /// that are stretched askew, a factorisation takes its place from now on. `None` if that would cost too much.
    pub fn solve(&self, scales: &[f64], load: &[f64], tolerance: f64) -> Option<Vec<f64>> {
        let (mut coarse, mut fine) = (self.space.restrict(scales, load), vec![0.0; load.len()]);
        let on_nodes = &mut coarse[..self.space.node_count];
        let nodal = &mut self.nodal.borrow_mut();
        let solution =
            nodal.solve(on_nodes, tolerance).or_else(|| nodal.factorise().map(|()| nodal.cycle(on_nodes)))?;
        on_nodes.copy_from_slice(&solution);
        self.space.prolong(scales, &coarse, &mut fine);
        Some(fine)
    }

    /// Turns a residual r into its correction e, and gives `r·e`.
    pub fn apply(&self, scales: &[f64], vector: &mut [f64]) -> f64 {
        let (n, load) = (self.space.block_size, self.space.restrict(scales, vector));
        let (on_nodes, on_bubbles) = load.split_at(self.space.node_count);
        let mut coarse = self.nodal.borrow().cycle(on_nodes);
        // The bubbles are orthonormal, so their load is their solution.
        coarse.extend_from_slice(on_bubbles);
        let Some(multigrid) = &self.trailing else {
            self.space.prolong(scales, &coarse, vector);
            return dot(&load, &coarse);
        };
        let (m, mut trailing_load) = (multigrid.size() / scales.len(), vec![0.0; multigrid.size()]);
        with_size!(m in [2] => for (row, load) in trailing_load.chunks_exact_mut(m).enumerate() {
            add_scaled(load, scales[row], &vector[(row + 1) * n - m..][..m]);
        });
        let trailing = multigrid.cycle(&trailing_load);
        self.space.prolong(scales, &coarse, vector);
        with_size!(m in [2] => for (row, trailing) in trailing.chunks_exact(m).enumerate() {
            add_scaled(&mut vector[(row + 1) * n - m..][..m], scales[row], trailing);
        });
        dot(&load, &coarse) + dot(&trailing_load, &trailing)
    }
}
