//! A multigrid cycle for a definite matrix that is like a graph Laplacian. `aggregation` makes its levels.

use super::aggregation::prolongation;
use super::block::LARGEST_BLOCK;
use super::dense::{add_product, add_scaled, add_transposed_product, invert_blocks, with_size};
use super::sparse::SparseMatrix;
use super::{Convergence, Factor, conjugate_gradients};

/// At this size a factorisation costs less than a further level.
const DIRECT_SIZE: usize = 400;

pub(super) enum Multigrid {
    Direct(Factor),
    Level(Box<Level>),
}

pub(super) struct Level {
    matrix: SparseMatrix,
    inverse_diagonal: Vec<f64>,
    prolongation: SparseMatrix,
    coarser: Multigrid,
}

impl Multigrid {
    /// The first prolongation may be given. `None` if the matrix is not definite in floating point.
    pub fn new(matrix: SparseMatrix, given: Option<SparseMatrix>) -> Option<Self> {
        let inverse_diagonal = invert_blocks(matrix.block_size(), matrix.diagonal())?;
        if matrix.height() * matrix.block_size() > DIRECT_SIZE
            && let Some(prolongation) = given.or_else(|| prolongation(&matrix, &inverse_diagonal))
        {
            let coarser = Self::new(prolongation.transposed().times(&matrix.times(&prolongation)), None)?;
            return Some(Self::Level(Box::new(Level { matrix, inverse_diagonal, prolongation, coarser })));
        }
        Factor::symmetric(&matrix.to_lower()).ok().filter(Factor::is_definite).map(Self::Direct)
    }

    /// By conjugate gradients with cycles, for a scalar matrix. `None` if that is slow to reach the tolerance.
    pub(super) fn solve(&self, load: &[f64], tolerance: f64) -> Option<Vec<f64>> {
        let Self::Level(level) = self else { return Some(self.cycle(load)) };
        let convergence = Convergence { tolerance, most_iterations: 60, on_progress: &|_| () };
        let times = |x: &[f64]| {
            let product = |row| level.matrix.entries(row).map(|(column, entry)| entry * x[column]).sum();
            (0..x.len()).map(product).collect()
        };
        conjugate_gradients(&times, &|r| self.cycle(r), load, &convergence).map(|(x, _)| x)
    }

    /// An approximate solution, by one cycle from 0.
    pub(super) fn cycle(&self, load: &[f64]) -> Vec<f64> {
        let mut x = vec![0.0; load.len()];
        self.improve(load, &mut x);
        x
    }

    /// A W-cycle with one sweep each way, which keeps the rate the same for any number of levels.
    fn improve(&self, load: &[f64], x: &mut [f64]) {
        let level = match self {
            Self::Direct(factor) => return x.copy_from_slice(&factor.solve(load)),
            Self::Level(level) => level,
        };
        level.gauss_seidel(false, load, x);
        let coarse_load = level.restricted_residual(load, x);
        let mut correction = level.coarser.cycle(&coarse_load);
        if matches!(level.coarser, Self::Level(_)) {
            level.coarser.improve(&coarse_load, &mut correction);
        }
        let m = level.matrix.block_size();
        with_size!(m in [1, 2] => for (row, x) in x.chunks_exact_mut(m).enumerate() {
            level.prolongation.add_row_times(row, &correction, x);
        });
        level.gauss_seidel(true, load, x);
    }

    /// The number of unknowns.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Direct(factor) => factor.size(),
            Self::Level(level) => level.matrix.height() * level.matrix.block_size(),
        }
    }
}

impl Level {
    fn gauss_seidel(&self, is_backward: bool, load: &[f64], x: &mut [f64]) {
        let (m, rows) = (self.matrix.block_size(), self.matrix.height());
        with_size!(m in [1, 2] => for index in 0..rows {
            let row = if is_backward { rows - 1 - index } else { index };
            let residual = self.residual(m, row, load, x);
            add_product(&mut x[row * m..][..m], &self.inverse_diagonal[row * m * m..][..m * m], &residual[..m]);
        })
    }

    fn restricted_residual(&self, load: &[f64], x: &[f64]) -> Vec<f64> {
        let (m, mut coarse) = (self.matrix.block_size(), vec![0.0; self.coarser.size()]);
        with_size!(m in [1, 2] => for row in 0..self.matrix.height() {
            let residual = self.residual(m, row, load, x);
            for (column, block) in self.prolongation.blocks(m, row) {
                add_transposed_product(&mut coarse[column * m..][..m], block, &residual[..m]);
            }
        });
        coarse
    }

    /// One block row of `load − A x`.
    #[inline(always)]
    fn residual(&self, m: usize, row: usize, load: &[f64], x: &[f64]) -> [f64; LARGEST_BLOCK] {
        let (mut product, mut residual) = ([0.0; LARGEST_BLOCK], [0.0; LARGEST_BLOCK]);
        self.matrix.add_row_times(row, x, &mut product[..m]);
        residual[..m].copy_from_slice(&load[row * m..][..m]);
        add_scaled(&mut residual[..m], -1.0, &product[..m]);
        residual
    }
}
