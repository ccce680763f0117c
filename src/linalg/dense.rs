//! Kernels on slices. Small matrices are stored column by column.

/// Evaluates an expression with `$size` known at compile time where it is one of the listed values,
/// so that the loops inside unroll.
macro_rules! with_size {
    ($size:ident in [$($known:literal),*] => $body:expr) => {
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
    let ((a_pairs, a_rest), (b_pairs, b_rest)) = (a.as_chunks::<2>(), b[..a.len()].as_chunks::<2>());
    let mut lanes = [0.0; 2];
    for (a, b) in a_pairs.iter().zip(b_pairs) {
        lanes = [lanes[0] + a[0] * b[0], lanes[1] + a[1] * b[1]];
    }
    a_rest.iter().zip(b_rest).fold(lanes[0] + lanes[1], |sum, (a, b)| sum + a * b)
}

pub(crate) fn norm(a: &[f64]) -> f64 {
    dot(a, a).sqrt()
}

#[inline(always)]
pub(crate) fn add_scaled(sum: &mut [f64], factor: f64, term: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}

pub(crate) fn scale(a: &mut [f64], factor: f64) {
    a.iter_mut().for_each(|a| *a *= factor);
}

/// `y += sign · block · x` for a block of `n` rows and columns.
#[inline(always)]
pub(super) fn add_product(n: usize, y: &mut [f64], sign: f64, block: &[f64], x: &[f64]) {
    for column in 0..n {
        add_scaled(&mut y[..n], sign * x[column], &block[column * n..][..n]);
    }
}

/// `y += sign · blockᵀ · x` for a block of `n` rows and columns.
#[inline(always)]
pub(super) fn add_transposed_product(n: usize, y: &mut [f64], sign: f64, block: &[f64], x: &[f64]) {
    for (column, y) in y[..n].iter_mut().enumerate() {
        *y += sign * dot(&block[column * n..][..n], x);
    }
}

/// `block += a · bᵀ`, where `a` and `b` have `n` rows each.
pub(crate) fn add_gram(n: usize, block: &mut [f64], a: &[f64], b: &[f64]) {
    match n {
        3 => add_gram_in_strips::<3, 3>(block, a, b),
        4 => add_gram_in_strips::<4, 4>(block, a, b),
        6 => add_gram_in_strips::<6, 3>(block, a, b),
        10 => add_gram_in_strips::<10, 2>(block, a, b),
        _ => {
            for (a, b) in a.chunks_exact(n).zip(b.chunks_exact(n)) {
                block.chunks_exact_mut(n).zip(b).for_each(|(column, &b)| add_scaled(column, b, a));
            }
        }
    }
}

/// A strip of `WIDTH` columns is as much as stays in registers.
fn add_gram_in_strips<const N: usize, const WIDTH: usize>(block: &mut [f64], a: &[f64], b: &[f64]) {
    for first in (0..N).step_by(WIDTH) {
        let mut strip = [[0.0; N]; WIDTH];
        for (a, b) in a.as_chunks::<N>().0.iter().zip(b.as_chunks::<N>().0) {
            for (column, &b) in strip.iter_mut().zip(&b[first..first + WIDTH]) {
                add_scaled(column, b, a);
            }
        }
        add_scaled(&mut block[first * N..], 1.0, strip.as_flattened());
    }
}

/// Inverts a definite block in place by Gauss–Jordan elimination; false if it is not definite.
pub(super) fn invert_definite(n: usize, block: &mut [f64]) -> bool {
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
            add_scaled(column, -factor, &pivot_column);
        }
    }
    true
}

/// A repeatable vector with no structure, entries in (−1, 1), for iterations to start from.
pub(crate) fn scattered(length: usize, seed: usize) -> Vec<f64> {
    let entry = |index: usize| {
        let mut bits = (index as u64 + 1 + ((seed as u64) << 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        for _ in 0..2 {
            bits = (bits ^ (bits >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        }
        bits as i64 as f64 / i64::MAX as f64
    };
    (0..length).map(entry).collect()
}
