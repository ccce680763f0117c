//! Steps that need no solve. They are stable while `step · λ ≤ 2` for heat, and `step · √λ < 2` for waves.

use super::{Semidiscrete, State};
use crate::linalg::add_scaled;

/// Forward Euler, of order 1.
pub(super) fn euler_step(system: &Semidiscrete, step: f64, state: &mut State) {
    let residual = system.residual(&state.u);
    add_scaled(&mut state.u, step, &residual);
}

/// Leapfrog, of order 2, in the form that has u and its velocity at the same time (Störmer–Verlet).
pub(super) fn leapfrog_step(system: &Semidiscrete, step: f64, State { u, velocity }: &mut State) {
    add_scaled(u, step / 2.0, velocity);
    add_scaled(velocity, step, &system.residual(u));
    add_scaled(u, step / 2.0, velocity);
}
