//! Smoothed aggregation: the next coarser level of a multigrid.
//!
//! A scalar matrix is taken to be like a Laplacian, whose smooth error is nearly constant. A block matrix is
//! taken to be like a connection Laplacian, `Σ w_ij |x_i − R_ij x_j|²` with orthogonal `R_ij`. Its smooth error
//! has `x_i ≈ R_ij x_j`, so each aggregate carries its root's unknowns to its members by those matrices.
//!
//! Flat obtuse cells give large positive couplings. Their matrix is like a fourth derivative along the flat direction,
//! so aggregates follow only the strongest couplings, and their functions are smoothed twice.

use super::dense::{add_block_product, add_scaled, identity, norm, scale};
use super::sparse::SparseMatrix;

/// A coupling is strong when it is at least this share of the strongest in its row.
const STRONG_SHARE: f64 = 0.25;
const OBTUSE_STRONG_SHARE: f64 = 0.8;
const JACOBI_DAMPING: f64 = 2.0 / 3.0;
/// In units of a row's sum of magnitudes, which bounds the eigenvalues where the diagonal does not.
const OBTUSE_DAMPING: f64 = 1.7;

/// The aggregates' functions after damped Jacobi. `None` if no coupling is strong.
pub(super) fn prolongation(matrix: &SparseMatrix, inverse_diagonal: &[f64]) -> Option<SparseMatrix> {
    let (m, is_obtuse) = (matrix.block_size(), matrix.block_size() == 1 && is_obtuse(matrix));
    let strong = strong_part(matrix, if is_obtuse { OBTUSE_STRONG_SHARE } else { STRONG_SHARE });
    let tentative = tentative_prolongation(matrix, &strong)?;
    // Weak couplings would widen the coarse stencil, but only scalars can be moved to the diagonal.
    let smoothing = if m == 1 { &strong } else { matrix };
    let (one, mut step) = (identity(m), vec![0.0; m * m]);
    let jacobi = SparseMatrix::from_rows(m, [matrix.height(); 2], &mut |row, sum| {
        step.copy_from_slice(&inverse_diagonal[row * m * m..][..m * m]);
        scale(&mut step, -JACOBI_DAMPING);
        if is_obtuse {
            let size: f64 = strong.entries(row).map(|entry| entry.1.abs()).sum();
            step[0] = -OBTUSE_DAMPING / size.max(f64::MIN_POSITIVE);
        }
        sum.block(m, row).copy_from_slice(&one);
        for (column, block) in smoothing.blocks(m, row) {
            add_block_product(m, sum.block(m, column), &step, block);
        }
    });
    let smoothed = jacobi.times(&tentative);
    Some(if is_obtuse { jacobi.times(&smoothed) } else { smoothed })
}

/// Whether a third of the rows have a positive coupling that would be strong if it were negative.
fn is_obtuse(matrix: &SparseMatrix) -> bool {
    let has_positive = |&row: &usize| {
        let couplings = || matrix.entries(row).filter(|entry| entry.0 != row).map(|entry| entry.1);
        couplings()
            .any(|positive| positive > 0.0 && couplings().all(|other| -STRONG_SHARE * other < positive))
    };
    3 * (0..matrix.height()).filter(has_positive).count() > matrix.height()
}

/// The strong couplings as negative scalars, with the weak ones added to the diagonal so that row sums are kept.
fn strong_part(matrix: &SparseMatrix, strong_share: f64) -> SparseMatrix {
    let m = matrix.block_size();
    SparseMatrix::from_rows(1, [matrix.height(); 2], &mut |row, sum| {
        let value = |(column, block): (usize, &[f64])| match block {
            [scalar] => (column, *scalar),
            _ => (column, if column == row { norm(block) } else { -norm(block) }),
        };
        let values = || matrix.blocks(m, row).map(value);
        let strongest = values().map(|entry| -entry.1).fold(f64::MIN_POSITIVE, f64::max);
        for (column, value) in values() {
            sum.add(if -value >= strong_share * strongest { column } else { row }, value);
        }
    })
}

/// Groups each root with its strong neighbours, and then adds the other rows to the nearest group.
/// A row with no strong neighbour is left to the smoother.
fn tentative_prolongation(matrix: &SparseMatrix, strong: &SparseMatrix) -> Option<SparseMatrix> {
    let (m, mut aggregates, mut roots) = (matrix.block_size(), vec![None; strong.height()], Vec::new());
    for root in 0..strong.height() {
        let members = strong.columns(root);
        if members.len() > 1 && members.iter().all(|&member| aggregates[member].is_none()) {
            members.iter().for_each(|&member| aggregates[member] = Some(roots.len()));
            roots.push(root);
        }
    }
    let nearest = |row: usize| {
        let taken = strong.entries(row).filter(|entry| aggregates[entry.0].is_some());
        taken.min_by(|a, b| a.1.total_cmp(&b.1)).map(|entry| entry.0)
    };
    let tentative = SparseMatrix::from_rows(m, [strong.height(), roots.len()], &mut |row, sum| {
        let member = if aggregates[row].is_some() { row } else { nearest(row).unwrap_or(row) };
        match aggregates[member] {
            Some(aggregate) if m == 1 => sum.add(aggregate, 1.0),
            Some(aggregate) => {
                let [last, first] =
                    [(row, member), (member, roots[aggregate])].map(|pair| transport(matrix, pair));
                add_block_product(m, sum.block(m, aggregate), &last, &first);
            }
            None => (),
        }
    });
    (!roots.is_empty()).then_some(tentative)
}

/// `R_ij`: the orthogonal polar factor of `−A_ij`, by the Newton–Schulz iteration `X ← (3 − X Xᵀ) X / 2`.
fn transport(matrix: &SparseMatrix, (i, j): (usize, usize)) -> Vec<f64> {
    let m = matrix.block_size();
    let Some(block) = matrix.block(i, j).filter(|_| i != j) else { return identity(m) };
    let (mut x, mut gram) = (block.to_vec(), vec![0.0; m * m]);
    scale(&mut x, -1.0 / norm(block));
    for _ in 0..30 {
        gram.fill(0.0);
        super::add_gram([m, m], &mut gram, &x, &x);
        // The iteration needs singular values of at most 1, and this bounds the greatest one's square.
        let bound =
            gram.chunks_exact(m).map(|column| column.iter().map(|g| g.abs()).sum()).fold(0.0, f64::max);
        scale(&mut x, 1.0 / f64::sqrt(bound));
        scale(&mut gram, -0.5 / bound);
        gram.iter_mut().step_by(m + 1).for_each(|entry| *entry += 0.5);
        if norm(&gram) < 1e-6 {
            break;
        }
        let mut change = vec![0.0; m * m];
        add_block_product(m, &mut change, &gram, &x);
        add_scaled(&mut x, 1.0, &change);
    }
    x
}
