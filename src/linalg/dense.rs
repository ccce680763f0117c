//! Kernels on slices. Small matrices are stored column by column.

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
    let ((a_pairs, a_rest), (b_pairs, b_rest)) = (a.as_chunks::<2>(), b[..a.len()].as_chunks::<2>());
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

#[inline(always)]
pub(crate) fn add_scaled(sum: &mut [f64], factor: f64, term: &[f64]) {
    let length = sum.len().min(term.len());
    let ((pairs, rest), (term_pairs, term_rest)) =
        (sum[..length].as_chunks_mut::<2>(), term[..length].as_chunks::<2>());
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
pub(super) fn add_product(y: &mut [f64], block: &[f64], x: &[f64]) {
    let n = y.len();
    for (column, &x) in x.iter().enumerate() {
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

/// Reads one entry of each cache line, since WebAssembly has no instruction to prefetch.
pub(super) fn bring_into_cache(entries: &[f64]) {
    std::hint::black_box(entries.chunks_exact(8).fold(0, |bits, line| bits ^ line[0].to_bits()));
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
