//! Steps that are stable at any length τ. Each method needs one factorisation.

use super::{Equation, Semidiscrete, State};
use crate::error::Result;
use crate::linalg::{Factor, add_scaled};

/// The root of `6γ³ − 18γ² + 9γ − 1` that makes the three-stage method A-stable.
const GAMMA: f64 = 0.435_866_521_508_459;
/// The first sends the stiffest modes to 0. The others give order 2, and then γ gives order 3.
const WEIGHTS: [f64; 3] = [GAMMA, 3.0 - 2.0 * GAMMA - 0.5 / GAMMA, GAMMA - 2.0 + 0.5 / GAMMA];

/// The factors of `I + γτ A` for heat, or of `I + τ²/4 A` for waves.
pub(super) fn factor(system: &Semidiscrete, step: f64) -> Result<Factor> {
    let mut matrix = system.matrix.clone().scaled(match system.equation {
        Equation::Heat => GAMMA * step,
        Equation::Wave => step * step / 4.0,
    });
    (0..matrix.block_rows()).for_each(|row| matrix.add_to_diagonal(row, 1.0));
    Factor::symmetric(&matrix)
}

/// `u + τ Σ_j w_j (I + γτ A)^−j (b − A u)`: the L-stable SDIRK method of order 3, for a linear equation.
///
/// Crank–Nicolson would not do. It barely damps stiff modes, so a rough start would look like a kernel.
pub(super) fn heat_step(system: &Semidiscrete, factor: &Factor, step: f64, state: &mut State) {
    let mut stage = system.residual(&state.u);
    for weight in WEIGHTS {
        stage = factor.solve(&stage);
        add_scaled(&mut state.u, step * weight, &stage);
    }
}

/// The implicit midpoint rule, of order 2. It keeps the energy of every mode exactly.
pub(super) fn midpoint_step(system: &Semidiscrete, factor: &Factor, step: f64, state: &mut State) {
    let mut load = state.velocity.clone();
    add_scaled(&mut load, step / 2.0, &system.residual(&state.u));
    let mean_velocity = factor.solve(&load);
    add_scaled(&mut state.u, step, &mean_velocity);
    state
        .velocity
        .iter_mut()
        .zip(mean_velocity)
        .for_each(|(velocity, mean)| *velocity = 2.0 * mean - *velocity);
}
