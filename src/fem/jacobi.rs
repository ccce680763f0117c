//! Jacobi polynomials, from which both the bases and the quadrature rules are made.

use nalgebra::Vector4;

/// A value followed by its three partial derivatives.
pub(super) type Jet = Vector4<f64>;

pub(super) fn product(a: &Jet, b: &Jet) -> Jet {
    let mut product = a * b[0] + b * a[0];
    product[0] = a[0] * b[0];
    product
}

/// `sⁿ Pₙ(x / s)` for the weight `(1 − x)^alpha`. It is a polynomial in x and s, so s may be 0.
pub(super) fn jacobi(degree: usize, alpha: usize, x: &Jet, s: &Jet) -> Jet {
    let alpha = alpha as f64;
    let (mut previous, mut current) = (Jet::x(), (x * (alpha + 2.0) + s * alpha) / 2.0);
    if degree == 0 {
        return previous;
    }
    for n in (2..=degree).map(|n| n as f64) {
        let sum = 2.0 * n + alpha;
        let linear = (x * sum * (sum - 2.0) + s * alpha * alpha) * (sum - 1.0);
        let square = product(s, s) * 2.0 * (n + alpha - 1.0) * (n - 1.0) * sum;
        let next = (product(&linear, &current) - product(&square, &previous))
            / (2.0 * n * (n + alpha) * (sum - 2.0));
        (previous, current) = (current, next);
    }
    current
}
