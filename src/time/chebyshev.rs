//! The exact step of the wave equation, by Chebyshev expansions in A.
//!
//! A rough start excites every mode, and none fades. A method of fixed order would need many steps in each
//! period of the fastest one; this needs about ten products with A. With `ω = √A` and `r = b − A u`:
//!
//! ```text
//! u(τ) = u + sin(τω)/ω · u′ + (1 − cos τω)/ω² · r
//! u′(τ) =    cos(τω) · u′   + sin(τω)/ω · r
//! ```
//!
//! All three are entire functions of A, so a singular or indefinite A needs no special case.

use std::f64::consts::PI;

use super::{Semidiscrete, State};
use crate::linalg::add_scaled;

/// The angle that the fastest mode may turn through in a step. A larger one would gather more round-off.
const GREATEST_ANGLE: f64 = 100.0;

pub(super) struct WavePropagator {
    /// The interval `centre ± radius` holds the spectrum.
    centre: f64,
    radius: f64,
    /// For each Chebyshev polynomial, its coefficient in each function that [`mode_response`] returns.
    coefficients: Vec<[f64; 3]>,
}

impl WavePropagator {
    pub fn longest_step(system: &Semidiscrete) -> f64 {
        let (_, radius) = spectral_interval(system);
        // The error of an expansion is relative to its greatest value, so growth in a step must stay small.
        (GREATEST_ANGLE / (2.0 * radius).sqrt()).min(2.0 / system.growth_rate().abs())
    }

    pub fn new(system: &Semidiscrete, step: f64) -> Self {
        let (centre, radius) = spectral_interval(system);
        // Coefficient n is like the Bessel function J_2n(angle), which is under 1e-16 past this count.
        let angle = step * (2.0 * radius).sqrt();
        let count = (angle / 2.0 + 5.0 * angle.cbrt()) as usize + 8;
        let mut coefficients = vec![[0.0; 3]; count];
        for node in 0..count {
            let theta = PI * (node as f64 + 0.5) / count as f64;
            let values = mode_response(centre + radius * theta.cos(), step);
            for (degree, sums) in coefficients.iter_mut().enumerate() {
                let weight = if degree == 0 { 1.0 } else { 2.0 * (degree as f64 * theta).cos() };
                add_scaled(sums, weight / count as f64, &values);
            }
        }
        Self { centre, radius, coefficients }
    }

    pub fn advance(&self, system: &Semidiscrete, State { u, velocity }: &mut State) {
        let residual = system.residual(u);
        let start = std::mem::replace(velocity, vec![0.0; u.len()]);
        self.expand(system, start, &mut |[cosine, sine, _], term| {
            add_scaled(u, sine, term);
            add_scaled(velocity, cosine, term);
        });
        self.expand(system, residual, &mut |[_, sine, versine], term| {
            add_scaled(u, versine, term);
            add_scaled(velocity, sine, term);
        });
    }

    /// Visits `T_n((A − centre) / radius) · start` with its coefficients, for each n in turn.
    fn expand(&self, system: &Semidiscrete, start: Vec<f64>, visit: &mut dyn FnMut([f64; 3], &[f64])) {
        let (mut previous, mut current) = (vec![0.0; start.len()], start);
        for (degree, &coefficients) in self.coefficients.iter().enumerate() {
            visit(coefficients, &current);
            let factor = if degree == 0 { 1.0 } else { 2.0 } / self.radius;
            for ((entry, image), own) in previous.iter_mut().zip(system.matrix.times(&current)).zip(&current)
            {
                *entry = factor * (image - self.centre * own) - *entry;
            }
            std::mem::swap(&mut previous, &mut current);
        }
    }
}

/// The centre and radius of an interval that holds 0 and the spectrum, with room for the eigenvalues' error.
fn spectral_interval(system: &Semidiscrete) -> (f64, f64) {
    let (low, high) = (1.01 * system.least_eigenvalue.min(0.0), 1.01 * system.greatest_eigenvalue.max(0.0));
    (low.midpoint(high), (high - low) / 2.0)
}

/// `cos τω`, `sin(τω)/ω` and `(1 − cos τω)/ω²` for the eigenvalue ω², from half angles so that nothing cancels.
fn mode_response(eigenvalue: f64, step: f64) -> [f64; 3] {
    let half = step * eigenvalue.abs().sqrt() / 2.0;
    let (sine, cosine) = if eigenvalue < 0.0 { (half.sinh(), half.cosh()) } else { half.sin_cos() };
    let sine_by_omega = if half == 0.0 { step / 2.0 } else { step / 2.0 * sine / half };
    let versine = 2.0 * sine_by_omega * sine_by_omega;
    [1.0 - eigenvalue * versine, 2.0 * sine_by_omega * cosine, versine]
}
