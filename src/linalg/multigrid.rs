//! Smoothed-aggregation multigrid for a definite scalar matrix whose smooth error is nearly constant.

use super::sparse::SparseMatrix;
use super::{BlockMatrix, Factor};
use crate::error::Result;

/// At this size a factorisation costs less than a further level.
const DIRECT_SIZE: usize = 400;
/// A coupling is strong when it is at least this share of the strongest in its row.
const STRONG_SHARE: f64 = 0.25;
const SWEEPS: usize = 2;

pub(crate) enum Multigrid {
    Direct(Factor),
    Level(Box<Level>),
}

pub(crate) struct Level {
    matrix: SparseMatrix,
    inverse_diagonal: Vec<f64>,
    prolongation: SparseMatrix,
    coarser: Multigrid,
}

impl Multigrid {
    pub(super) fn new(matrix: SparseMatrix) -> Result<Self> {
        if matrix.height() <= DIRECT_SIZE {
            return Self::direct(&matrix);
        }
        let inverse_diagonal: Vec<f64> = matrix.diagonal().iter().map(|entry| 1.0 / entry).collect();
        let strong = strong_part(&matrix);
        let (aggregates, count) = aggregate(&strong);
        if count == 0 {
            return Self::direct(&matrix);
        }
        let prolongation = smoothed_prolongation(&strong, &inverse_diagonal, &aggregates, count);
        let coarser = Self::new(prolongation.transposed().times(&matrix.times(&prolongation)))?;
        Ok(Self::Level(Box::new(Level { matrix, inverse_diagonal, prolongation, coarser })))
    }

    fn direct(matrix: &SparseMatrix) -> Result<Self> {
        let mut lower = BlockMatrix::zeros(1, matrix.height(), |row, columns| {
            columns.extend(matrix.row(row).iter().map(|entry| entry.0));
        });
        for row in 0..matrix.height() {
            for &(column, value) in matrix.row(row).iter().filter(|entry| entry.0 <= row) {
                lower.block_mut(row, column)[0] = value;
            }
        }
        Factor::symmetric(&lower).map(Self::Direct)
    }

    /// Improves `x` by one W-cycle, which keeps the rate the same for any number of levels.
    pub fn improve(&self, load: &[f64], x: &mut [f64]) {
        let level = match self {
            Self::Direct(factor) => return x.copy_from_slice(&factor.solve(load)),
            Self::Level(level) => level,
        };
        let rows = 0..x.len();
        (0..SWEEPS).for_each(|_| level.relax(rows.clone(), load, x));
        let mut coarse_load = vec![0.0; level.coarser.size()];
        for row in rows.clone() {
            let residual = load[row] - level.matrix.row_times(row, x);
            for &(column, weight) in level.prolongation.row(row) {
                coarse_load[column] += weight * residual;
            }
        }
        let mut correction = vec![0.0; coarse_load.len()];
        level.coarser.improve(&coarse_load, &mut correction);
        if matches!(level.coarser, Self::Level(_)) {
            level.coarser.improve(&coarse_load, &mut correction);
        }
        rows.clone().for_each(|row| x[row] += level.prolongation.row_times(row, &correction));
        (0..SWEEPS).for_each(|_| level.relax(rows.clone().rev(), load, x));
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Direct(factor) => factor.size(),
            Self::Level(level) => level.matrix.height(),
        }
    }
}

impl Level {
    fn relax(&self, rows: impl Iterator<Item = usize>, load: &[f64], x: &mut [f64]) {
        for row in rows {
            x[row] += (load[row] - self.matrix.row_times(row, x)) * self.inverse_diagonal[row];
        }
    }
}

/// The strong couplings, with the weak ones added to the diagonal so that row sums are kept.
fn strong_part(matrix: &SparseMatrix) -> SparseMatrix {
    SparseMatrix::from_rows(matrix.height(), matrix.height(), |row, sum| {
        let strongest = matrix.row(row).iter().map(|entry| -entry.1).fold(f64::MIN_POSITIVE, f64::max);
        for &(column, value) in matrix.row(row) {
            sum.add(if -value >= STRONG_SHARE * strongest { column } else { row }, value);
        }
    })
}

/// Groups each unknown with its strong neighbours. One that has none is left to the smoother.
fn aggregate(strong: &SparseMatrix) -> (Vec<Option<usize>>, usize) {
    let (mut roots, mut count) = (vec![None; strong.height()], 0);
    for row in (0..strong.height()).map(|row| strong.row(row)) {
        if row.len() > 1 && row.iter().all(|entry| roots[entry.0].is_none()) {
            row.iter().for_each(|entry| roots[entry.0] = Some(count));
            count += 1;
        }
    }
    let nearest = |row: usize| {
        let taken = strong.row(row).iter().filter(|entry| roots[entry.0].is_some());
        taken.min_by(|a, b| a.1.total_cmp(&b.1)).and_then(|entry| roots[entry.0])
    };
    ((0..strong.height()).map(|row| roots[row].or_else(|| nearest(row))).collect(), count)
}

/// The aggregates' indicator functions after one step of damped Jacobi.
fn smoothed_prolongation(
    strong: &SparseMatrix,
    inverse_diagonal: &[f64],
    aggregates: &[Option<usize>],
    count: usize,
) -> SparseMatrix {
    SparseMatrix::from_rows(strong.height(), count, |row, sum| {
        let damping = 2.0 / 3.0 * inverse_diagonal[row];
        for &(column, value) in strong.row(row) {
            if let Some(aggregate) = aggregates[column] {
                sum.add(aggregate, f64::from(column == row) - damping * value);
            }
        }
    })
}
