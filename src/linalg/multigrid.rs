//! A multigrid cycle for a definite matrix that is like a graph Laplacian. `aggregation` makes its levels.

use super::aggregation::prolongation;
use super::dense::{add_transposed_product, invert_blocks, with_size};
use super::gauss_seidel::GaussSeidel;
use super::sparse::SparseMatrix;
use super::{BlockMatrix, Convergence, Factor, conjugate_gradients};

/// At this size a factorisation costs less than a further level.
const DIRECT_SIZE: usize = 400;
/// A factorisation of this cost takes about as long as the iterations that slow cycles add.
const AFFORDABLE_PRODUCTS: usize = 3000;

pub(super) enum Multigrid {
    Direct(Factor),
    Level(Box<Level>),
}

pub(super) struct Level {
    smoother: GaussSeidel,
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
            let smoother = GaussSeidel::new(matrix.to_lower())?;
            return Some(Self::Level(Box::new(Level { smoother, prolongation, coarser })));
        }
        Self::direct(&matrix.to_lower())
    }

    /// By conjugate gradients with cycles. `None` if they take more than three steps to a digit.
    pub(super) fn solve(&self, load: &[f64], tolerance: f64) -> Option<Vec<f64>> {
        let Self::Level(level) = self else { return Some(self.cycle(load)) };
        let most_iterations = (-3.0 * tolerance.log10()) as usize;
        let convergence = Convergence { tolerance, most_iterations, on_progress: &|_| () };
        conjugate_gradients(&|x| level.smoother.matrix.times(x), &|r| self.cycle(r), load, &convergence)
            .map(|(x, _)| x)
    }

    /// Puts a factorisation in the place of the cycles, where that is affordable.
    pub(super) fn factorise(&mut self) -> Option<()> {
        let Self::Level(level) = self else { return Some(()) };
        Factor::cost_in_products(&level.smoother.matrix).filter(|&cost| cost <= AFFORDABLE_PRODUCTS)?;
        *self = Self::direct(&level.smoother.matrix)?;
        Some(())
    }

    fn direct(matrix: &BlockMatrix) -> Option<Self> {
        Factor::symmetric(matrix).ok().filter(Factor::is_definite).map(Self::Direct)
    }

    /// An approximate solution, by one V-cycle from 0 with one sweep each way.
    pub(super) fn cycle(&self, load: &[f64]) -> Vec<f64> {
        match self {
            Self::Direct(factor) => factor.solve(load),
            Self::Level(level) => level.smoother.apply(load, Some(&|residual| level.correct(residual))),
        }
    }

    /// The number of unknowns.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Direct(factor) => factor.size(),
            Self::Level(level) => level.smoother.matrix.size(),
        }
    }
}

impl Level {
    /// Turns a residual into its correction from the coarser level.
    fn correct(&self, vector: &mut [f64]) {
        let (m, mut load) = (self.prolongation.block_size(), vec![0.0; self.coarser.size()]);
        with_size!(m in [1, 2] => for (row, residual) in vector.chunks_exact(m).enumerate() {
            for (column, block) in self.prolongation.blocks(m, row) {
                add_transposed_product(&mut load[column * m..][..m], block, residual);
            }
        });
        let coarse = self.coarser.cycle(&load);
        vector.fill(0.0);
        with_size!(m in [1, 2] => for (row, correction) in vector.chunks_exact_mut(m).enumerate() {
            self.prolongation.add_row_times(row, &coarse, correction);
        });
    }
}
