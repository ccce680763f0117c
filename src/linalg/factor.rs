//! Sparse direct solvers, from faer.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::solvers::Solve;
use faer::sparse::linalg::SupernodalThreshold;
use faer::sparse::linalg::cholesky::supernodal::SupernodalLdltRef;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, SymbolicCholesky, SymbolicCholeskyRaw, factorize_symbolic_cholesky,
};
use faer::sparse::linalg::solvers::Lu;
use faer::sparse::{SparseColMat, SymbolicSparseColMat};
use faer::{MatMut, Par, Side};

use super::substitution::substitute;
use super::{BlockMatrix, check_memory};
use crate::error::{Error, ErrorKind, Result};

const TASK: &str = "A direct factorisation of this system";

pub(crate) enum Factor {
    Symmetric { structure: Box<SymbolicCholesky<u32>>, values: Vec<f64> },
    Pivoted { lu: Box<Lu<u32, f64>>, size: usize },
}

impl Factor {
    /// LDLᵀ without pivoting: sound for matrices that are semidefinite or nearly so.
    pub fn symmetric(matrix: &BlockMatrix) -> Result<Self> {
        let upper = upper_triangle(matrix)?;
        let structure = analyse(&upper)?;
        check_memory(TASK, 8.0 * structure.len_val() as f64 + 32.0 * matrix.stored_entries() as f64)?;
        let mut values = vec![0.0; structure.len_val()];
        let scratch = structure.factorize_numeric_ldlt_scratch::<f64>(Par::Seq, Default::default());
        let mut buffer = MemBuffer::try_new(scratch).map_err(out_of_memory)?;
        let (stack, exact) = (MemStack::new(&mut buffer), Default::default());
        structure
            .factorize_numeric_ldlt(
                &mut values,
                upper.as_ref(),
                Side::Upper,
                exact,
                Par::Seq,
                stack,
                Default::default(),
            )
            .map_err(breakdown)?;
        Ok(Self::Symmetric { structure: Box::new(structure), values })
    }

    /// LDLᵀ of a matrix that is definite but for round-off. If a pivot is 0, the diagonal is raised by about that.
    pub fn definite(matrix: &BlockMatrix) -> Result<Self> {
        Self::symmetric(matrix).or_else(|error| {
            if error.kind() == ErrorKind::Limit {
                return Err(error);
            }
            let mut raised = matrix.clone();
            (0..matrix.block_rows())
                .for_each(|row| raised.add_to_diagonal(row, 1e-14 * matrix.diagonal_size(row)));
            Self::symmetric(&raised)
        })
    }

    /// LU with row pivoting, for indefinite matrices.
    pub fn pivoted(matrix: &BlockMatrix) -> Result<Self> {
        let upper = upper_triangle(matrix)?;
        // Room for pivoting makes each of the two factors about four times a symmetric one.
        check_memory(TASK, 64.0 * analyse(&upper)?.len_val() as f64)?;
        let lower = upper.transpose().to_col_major().map_err(out_of_memory)?;
        let whole = by_columns(
            matrix.size(),
            (0..matrix.size()).flat_map(|column| {
                let above = upper.row_idx_of_col(column).zip(upper.val_of_col(column));
                let below = lower.row_idx_of_col(column).zip(lower.val_of_col(column)).skip(1);
                above.chain(below).map(move |(row, &value)| (column, row, value))
            }),
        );
        Ok(Self::Pivoted { lu: Box::new(whole.sp_lu().map_err(breakdown)?), size: matrix.size() })
    }

    /// Roughly the multiplications in a symmetric factorisation, for each one in a product with the matrix.
    pub(super) fn cost_in_products(matrix: &BlockMatrix) -> Option<usize> {
        let rows = matrix.block_rows();
        let mut blocks =
            BlockMatrix::zeros(1, rows, |row, columns| columns.extend(matrix.row(row).map(|entry| entry.0)));
        (0..rows)
            .for_each(|row| matrix.row(row).for_each(|(column, _)| blocks.block_mut(row, column)[0] = 1.0));
        let filled = analyse(&upper_triangle(&blocks).ok()?).ok()?.len_val() as f64;
        Some(
            (matrix.block_size() as f64 * filled * filled / rows as f64 / blocks.stored_entries() as f64)
                as usize,
        )
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Symmetric { structure, .. } => structure.nrows(),
            Self::Pivoted { size, .. } => *size,
        }
    }

    /// The number of negative eigenvalues, by Sylvester's law of inertia. LU does not tell.
    pub fn negative_eigenvalues(&self) -> Option<usize> {
        let Self::Symmetric { structure, values } = self else { return None };
        let factor = supernodal(structure, values);
        let negative_pivots = |supernode| {
            let panel = factor.supernode(supernode).val();
            (0..panel.ncols()).filter(|&index| panel[(index, index)] < 0.0).count()
        };
        Some((0..factor.symbolic().n_supernodes()).map(negative_pivots).sum())
    }

    pub fn is_definite(&self) -> bool {
        self.negative_eigenvalues() == Some(0)
    }

    pub fn solve(&self, load: &[f64]) -> Vec<f64> {
        match self {
            _ if load.is_empty() => Vec::new(),
            Self::Symmetric { structure, values } => {
                let (order, place) = structure.perm().expect("`analyse` asks for an ordering").arrays();
                let mut ordered: Vec<f64> = order.iter().map(|&row| load[row as usize]).collect();
                substitute(supernodal(structure, values), &mut ordered);
                place.iter().map(|&row| ordered[row as usize]).collect()
            }
            Self::Pivoted { lu, .. } => {
                let mut solution = load.to_vec();
                lu.solve_in_place(MatMut::from_column_major_slice_mut(&mut solution, load.len(), 1));
                solution
            }
        }
    }
}

fn supernodal<'a>(
    structure: &'a SymbolicCholesky<u32>,
    values: &'a [f64],
) -> SupernodalLdltRef<'a, u32, f64> {
    let SymbolicCholeskyRaw::Supernodal(supernodes) = structure.raw() else {
        unreachable!("`analyse` forces supernodes")
    };
    SupernodalLdltRef::new(supernodes, values)
}

fn upper_triangle(matrix: &BlockMatrix) -> Result<SparseColMat<u32, f64>> {
    check_memory(TASK, 32.0 * matrix.stored_entries() as f64)?;
    let entries = matrix.lower_entries().filter(|&(row, column, value)| value != 0.0 || row == column);
    Ok(by_columns(matrix.size(), entries))
}

/// Takes `(column, row, value)` in increasing order, with an entry in every column.
fn by_columns(size: usize, entries: impl Iterator<Item = (usize, usize, f64)>) -> SparseColMat<u32, f64> {
    let (mut starts, mut rows, mut values) = (vec![0; size + 1], Vec::new(), Vec::new());
    entries.for_each(|(column, row, value)| {
        rows.push(row as u32);
        values.push(value);
        starts[column + 1] = rows.len() as u32;
    });
    SparseColMat::new(SymbolicSparseColMat::new_checked(size, size, starts, None, rows), values)
}

fn analyse(upper: &SparseColMat<u32, f64>) -> Result<SymbolicCholesky<u32>> {
    // faer's own `FORCE_SUPERNODAL` is 0, which a diagonal matrix does not exceed.
    let supernodal_flop_ratio_threshold = SupernodalThreshold(-1.0);
    let settings = CholeskySymbolicParams { supernodal_flop_ratio_threshold, ..Default::default() };
    factorize_symbolic_cholesky(upper.symbolic(), Side::Upper, Default::default(), settings)
        .map_err(out_of_memory)
}

fn out_of_memory<Cause>(_: Cause) -> Error {
    Error::new(format!("{TASK} does not fit in memory. Use a coarser mesh or a lower degree."))
        .or_kind(ErrorKind::Limit)
}

fn breakdown<Cause>(_: Cause) -> Error {
    Error::new(
        "The system cannot be factorised in floating point: its coefficients or cell sizes are too extreme.",
    )
    .or_kind(ErrorKind::Numerical)
}
