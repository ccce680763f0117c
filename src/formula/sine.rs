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

#[inline(always)]
fn horner<const N: usize>(coefficients: &[f64; N], x: f64) -> f64 {
    coefficients[..N - 1].iter().rfold(coefficients[N - 1], |sum, coefficient| sum * x + coefficient)
}

#[inline(always)]
fn within_reach(angle: f64) -> (f64, f64) {
    let shifted = angle * FRAC_2_PI + ROUNDER;
    let (quarters, count) = (shifted - ROUNDER, shifted.to_bits());
    let rest = angle - quarters * HEAD - quarters * MIDDLE - quarters * TAIL;
    let square = rest * rest;
    let sine = (rest + rest * square * horner(&SINE, square)).to_bits();
    let cosine = (1.0 + square * horner(&COSINE, square)).to_bits();
    // An odd count of quarter turns swaps the two, and the next bit gives the signs.
    let swap = (sine ^ cosine) & (count & 1).wrapping_neg();
    let sign = |count: u64| (count & 2) << 62;
    (f64::from_bits(sine ^ swap ^ sign(count)), f64::from_bits(cosine ^ swap ^ sign(count.wrapping_add(1))))
}

pub(super) fn sin_cos(angle: f64) -> (f64, f64) {
    if angle.abs() > REACH { (angle.sin(), angle.cos()) } else { within_reach(angle) }
}

pub(super) fn sin_cos_all(angles: &[f64], sines: &mut [f64], cosines: &mut [f64]) {
    let any_far = angles.iter().fold(false, |far, angle| far | (angle.abs() > REACH));
    let all = angles.iter().zip(sines).zip(cosines);
    if any_far {
        all.for_each(|((&angle, sine), cosine)| (*sine, *cosine) = sin_cos(angle));
    } else {
        all.for_each(|((&angle, sine), cosine)| (*sine, *cosine) = within_reach(angle));
    }
}
