//! Sine and cosine together and without branches, so that a loop over points vectorises.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

/// Up to here a count of quarter turns times `HEAD` or `MIDDLE` is exact.
const REACH: f64 = 1e5;

// π/2 = HEAD + MIDDLE + TAIL, to 32 digits.
const HEAD: f64 = f64::from_bits(FRAC_PI_2.to_bits() & !0xf_ffff);
const MIDDLE: f64 = FRAC_PI_2 - HEAD;
const TAIL: f64 = 6.123_233_995_736_766e-17;

/// Adding this rounds to an integer, which lands in the lowest bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// (−1)ⁿ⁺¹ / (first + 2n)!
const fn taylor<const N: usize>(first: usize) -> [f64; N] {
    let mut coefficients = [0.0; N];
    let (mut power, mut factorial) = (1, 1.0);
    while power < first + 2 * N - 2 {
        power += 1;
        factorial *= power as f64;
        if power >= first && (power - first).is_multiple_of(2) {
            let n = (power - first) / 2;
            coefficients[n] = if n.is_multiple_of(2) { -1.0 } else { 1.0 } / factorial;
        }
    }
    coefficients
}

const SINE: [f64; 7] = taylor(3);
const COSINE: [f64; 8] = taylor(2);

/// Horner's rule on the even and the odd powers apart, which halves the chain of operations that wait for each other.
#[inline(always)]
fn polynomial<const N: usize>(coefficients: &[f64; N], x: f64) -> f64 {
    let mut sums = [coefficients[N - 2], coefficients[N - 1]];
    for power in (0..N - 2).rev() {
        sums[(N + power) % 2] = sums[(N + power) % 2] * (x * x) + coefficients[power];
    }
    sums[N % 2] + x * sums[1 - N % 2]
}

/// What is left after the nearest count of quarter turns, and that count plus `ROUNDER`.
#[inline(always)]
fn reduce(angle: f64) -> (f64, f64) {
    let shifted = angle * FRAC_2_PI + ROUNDER;
    let quarters = shifted - ROUNDER;
    (angle - quarters * HEAD - quarters * MIDDLE - quarters * TAIL, shifted)
}

#[inline(always)]
fn of_reduced((rest, shifted): (f64, f64)) -> (f64, f64) {
    let (square, count) = (rest * rest, shifted.to_bits());
    let sine = (rest + rest * square * polynomial(&SINE, square)).to_bits();
    let cosine = (1.0 + square * polynomial(&COSINE, square)).to_bits();
    // An odd count of quarter turns swaps the two, and the next bit gives the signs.
    let swap = (sine ^ cosine) & (count & 1).wrapping_neg();
    let sign = |count: u64| (count & 2) << 62;
    (f64::from_bits(sine ^ swap ^ sign(count)), f64::from_bits(cosine ^ swap ^ sign(count.wrapping_add(1))))
}

pub(super) fn sin_cos(angle: f64) -> (f64, f64) {
    if angle.abs() > REACH { (angle.sin(), angle.cos()) } else { of_reduced(reduce(angle)) }
}

/// In two passes, since a processor overlaps more iterations of a shorter loop.
pub(super) fn sin_cos_all(angles: &[f64], sines: &mut [f64], cosines: &mut [f64]) {
    let (sines, cosines) = (&mut sines[..angles.len()], &mut cosines[..angles.len()]);
    for index in 0..angles.len() {
        (sines[index], cosines[index]) = reduce(angles[index]);
    }
    for (sine, cosine) in sines.iter_mut().zip(cosines.iter_mut()) {
        (*sine, *cosine) = of_reduced((*sine, *cosine));
    }
    if angles.iter().fold(false, |far, angle| far | (angle.abs() > REACH)) {
        (0..angles.len()).for_each(|index| (sines[index], cosines[index]) = sin_cos(angles[index]));
    }
}
