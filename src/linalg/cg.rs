//! Preconditioned conjugate gradients.

use super::{add_scaled, dot, is_zero};

/// When to stop, and whom to tell how far it is.
pub(crate) struct Convergence<'a> {
    /// The error in the energy norm, relative to the solution.
    pub tolerance: f64,
    pub most_iterations: usize,
    pub on_progress: &'a dyn Fn(f64),
}

impl Convergence<'_> {
    /// Takes the product of the residual with its preconditioned self, now and at the start.
    pub(super) fn is_reached(&self, energy: f64, first_energy: f64) -> bool {
        let error = if energy == 0.0 { 0.0 } else { (energy / first_energy).abs().sqrt() };
        (self.on_progress)((error.ln() / self.tolerance.ln()).clamp(0.0, 1.0));
        error <= self.tolerance
    }
}

/// Solves a definite system. Gives the solution and the iterations used, and never an unconverged iterate.
/// `times` gives the product with the matrix, and `precondition` an approximate solution.
pub(crate) fn conjugate_gradients(
    times: &dyn Fn(&[f64]) -> Vec<f64>,
    precondition: &dyn Fn(&[f64]) -> Vec<f64>,
    load: &[f64],
    convergence: &Convergence,
) -> Option<(Vec<f64>, usize)> {
    let (mut solution, mut residual, mut direction) =
        (vec![0.0; load.len()], load.to_vec(), precondition(load));
    let first_energy = dot(&residual, &direction);
    if is_zero(load) {
        return Some((solution, 0));
    }
    let mut energy = first_energy;
    for iteration in 1..=convergence.most_iterations {
        let image = times(&direction);
        let step = energy / dot(&direction, &image);
        if !(step > 0.0 && step.is_finite()) {
            return None;
        }
        add_scaled(&mut solution, step, &direction);
        add_scaled(&mut residual, -step, &image);
        let mut next = precondition(&residual);
        let previous_energy = std::mem::replace(&mut energy, dot(&residual, &next));
        if convergence.is_reached(energy, first_energy) {
            return Some((solution, iteration));
        }
        add_scaled(&mut next, energy / previous_energy, &direction);
        direction = next;
    }
    None
}
