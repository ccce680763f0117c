//! Operations on slices, which panic if lengths differ. Small matrices are stored column by column.
//!
//! The hot loops call these on blocks of 1 to 28 rows, where nalgebra and faer spend longer on sizes and dispatch
//! than on arithmetic.

use nalgebra::DMatrix;
use wide::f64x2;

/// Evaluates an expression with `$size` known at compile time where it is one of the listed values,
/// so that the loops inside unroll.
macro_rules! with_size {
    ($size:ident in [$($known:tt),*] => $body:expr) => {
        match $size {
            $($known => {
                let $size = $known;
                $body
            })*
            _ => $body,
        }
    };
}
pub(crate) use with_size;

/// Sums in two lanes, since the compiler may not reorder one sum to fill a vector register.
#[inline(always)]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    assert!(a.len() == b.len());
    let ((a_pairs, a_rest), (b_pairs, b_rest)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
    let mut lanes = f64x2::ZERO;
    for (&a, &b) in a_pairs.iter().zip(b_pairs) {
        lanes += f64x2::from(a) * f64x2::from(b);
    }
    let [even, odd] = lanes.to_array();
    a_rest.iter().zip(b_rest).fold(even + odd, |sum, (a, b)| sum + a * b)
}

#[inline]
pub(crate) fn norm(a: &[f64]) -> f64 {
    dot(a, a).sqrt()
}

#[inline]
pub(crate) fn is_zero(a: &[f64]) -> bool {
    a.iter().all(|&entry| entry == 0.0)
}

/// NaN if an entry is.
pub(crate) fn greatest_magnitude(a: &[f64]) -> f64 {
    let (pairs, rest) = a.as_chunks::<2>();
    let mut greatest = f64x2::splat(rest.first().map_or(0.0, |entry| entry.abs()));
    // With all bits set, the mask is a NaN itself.
    let mut is_nan = greatest.is_nan();
    for pair in pairs.iter().map(|&pair| f64x2::from(pair)) {
        (greatest, is_nan) = (greatest.fast_max(pair.abs()), is_nan | pair.is_nan());
    }
    let [even, odd] = (greatest | is_nan).to_array();
    if even > odd || even.is_nan() { even } else { odd }
}

/// `sum += factor · term`.
#[inline(always)]
pub(crate) fn add_scaled(sum: &mut [f64], factor: f64, term: &[f64]) {
    assert!(sum.len() == term.len());
    let ((pairs, rest), (term_pairs, term_rest)) = (sum.as_chunks_mut::<2>(), term.as_chunks::<2>());
    for (sum, &term) in pairs.iter_mut().zip(term_pairs) {
        *sum = (f64x2::from(*sum) + f64x2::splat(factor) * f64x2::from(term)).to_array();
    }
    rest.iter_mut().zip(term_rest).for_each(|(sum, term)| *sum += factor * term);
}

pub(crate) fn scale(a: &mut [f64], factor: f64) {
    a.iter_mut().for_each(|a| *a *= factor);
}

/// `y += block · x`, with as many of the block's columns as `x` has entries.
#[inline(always)]
pub(crate) fn add_product(y: &mut [f64], block: &[f64], x: &[f64]) {
    let n = y.len();
    for (column, &x) in x.iter().enumerate() {
        add_scaled(y, x, &block[column * n..][..n]);
    }
}

/// The same from the last column to the first. Hardware prefetching needs a steady direction through memory.
#[inline(always)]
pub(super) fn add_product_downwards(y: &mut [f64], block: &[f64], x: &[f64]) {
    let n = y.len();
    for (column, &x) in x.iter().enumerate().rev() {
        add_scaled(y, x, &block[column * n..][..n]);
    }
}

/// `y += blockᵀ · x`, with as many of the block's columns as `y` has entries.
#[inline(always)]
pub(super) fn add_transposed_product(y: &mut [f64], block: &[f64], x: &[f64]) {
    let n = x.len();
    for (column, y) in y.iter_mut().enumerate() {
        *y += dot(&block[column * n..][..n], x);
    }
}

/// `block += a · b`, for square blocks of size `n`.
#[inline(always)]
pub(super) fn add_block_product(n: usize, block: &mut [f64], a: &[f64], b: &[f64]) {
    for column in 0..n {
        add_product(&mut block[column * n..][..n], a, &b[column * n..][..n]);
    }
}

/// Writes the transpose of a matrix that has so many rows.
#[inline(always)]
pub(crate) fn transpose(rows: usize, matrix: &[f64], transposed: &mut [f64]) {
    let columns = matrix.len() / rows;
    for column in 0..columns {
        (0..rows).for_each(|row| transposed[row * columns + column] = matrix[column * rows + row]);
    }
}

pub(super) fn identity(n: usize) -> Vec<f64> {
    (0..n * n).map(|index| f64::from(index % (n + 1) == 0)).collect()
}

/// Inverts blocks of size `n` that stand one after the other. `None` if one is not definite in floating point.
pub(super) fn invert_blocks(n: usize, mut blocks: Vec<f64>) -> Option<Vec<f64>> {
    with_size!(n in [1, 3, 6] => blocks.chunks_exact_mut(n * n).all(|block| invert_definite(n, block)))
        .then_some(blocks)
}

/// Gauss–Jordan elimination in place; false if the block is not definite.
#[inline(always)]
fn invert_definite(n: usize, block: &mut [f64]) -> bool {
    let mut pivot_column = [0.0; super::block::LARGEST_BLOCK];
    for pivot in 0..n {
        let inverse = 1.0 / std::mem::replace(&mut block[pivot * n + pivot], 1.0);
        if !(inverse > 0.0 && inverse.is_finite()) {
            return false;
        }
        scale(&mut block[pivot * n..][..n], inverse);
        pivot_column[..n].copy_from_slice(&block[pivot * n..][..n]);
        for (_, column) in block.chunks_exact_mut(n).enumerate().filter(|&(index, _)| index != pivot) {
            let factor = std::mem::take(&mut column[pivot]);
            add_scaled(column, -factor, &pivot_column[..n]);
        }
    }
    true
}

/// Takes the projection on an orthonormal basis out of `vector`.
pub(super) fn orthogonalise(vector: &mut [f64], basis: &[Vec<f64>]) {
    for member in basis {
        add_scaled(vector, -dot(member, vector), member);
    }
}

/// Gram–Schmidt on independent vectors, each twice so that round-off leaves them orthogonal.
pub(crate) fn orthonormalise(vectors: &mut [Vec<f64>]) {
    for index in 0..vectors.len() {
        let (basis, rest) = vectors.split_at_mut(index);
        (0..2).for_each(|_| orthogonalise(&mut rest[0], basis));
        let length = norm(&rest[0]);
        scale(&mut rest[0], 1.0 / length);
    }
}

/// The sum of the vectors, each times its weight.
pub(crate) fn combination(vectors: &[Vec<f64>], weights: &[f64]) -> Vec<f64> {
    let mut sum = vec![0.0; vectors[0].len()];
    vectors.iter().zip(weights).for_each(|(vector, &weight)| add_scaled(&mut sum, weight, vector));
    sum
}

/// The eigenvalues of a symmetric matrix, least first, with their vectors.
pub(crate) fn sorted_eigenpairs(matrix: DMatrix<f64>) -> Vec<(f64, Vec<f64>)> {
    let eigen = matrix.symmetric_eigen();
    let vectors = eigen.eigenvectors.as_slice().chunks_exact(eigen.eigenvalues.len()).map(<[f64]>::to_vec);
    let mut pairs: Vec<_> = eigen.eigenvalues.iter().copied().zip(vectors).collect();
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    pairs
}

/// A pseudo-random vector with entries in (−1, 1), the same for the same seed.
pub(crate) fn random_vector(length: usize, seed: usize) -> Vec<f64> {
    let entry = |index: usize| {
        let mut bits = (index as u64 + 1 + ((seed as u64) << 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        for _ in 0..2 {
            bits = (bits ^ (bits >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        }
        bits as i64 as f64 / i64::MAX as f64
    };
    (0..length).map(entry).collect()
}
