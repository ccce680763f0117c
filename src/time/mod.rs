//! Time stepping for `u′ + A u = b` and `u″ + A u = b`, with a symmetric matrix A. Nothing here knows a mesh.
//!
//! The basis is orthonormal, so there is no mass matrix. Every method changes u only through the residual
//! `b − A u` and the velocity, so none moves a steady state or damps the kernel of A.

mod chebyshev;
mod explicit;
mod implicit;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::linalg::{BlockMatrix, Factor, dot, norm};
use chebyshev::WavePropagator;

/// The equation that an operator A and a load b are put into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Equation {
    /// `u_t + A u = b`.
    Heat,
    /// `u_tt + A u = b`, from rest.
    Wave,
}

/// How the steps in time are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stepping {
    /// Stable at any step: an L-stable method of order 3 for heat, and the midpoint rule for waves.
    Implicit,
    /// Stable only below a limit: forward Euler for heat, and leapfrog for waves.
    Explicit,
    /// For waves: the exact solution over each step, to round-off.
    Exact,
}

/// An equation that is discrete in space and continuous in time.
pub(crate) struct Semidiscrete {
    pub equation: Equation,
    pub matrix: BlockMatrix,
    pub load: Vec<f64>,
    pub least_eigenvalue: f64,
    pub greatest_eigenvalue: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub u: Vec<f64>,
    /// `u′` in the wave equation. The heat equation leaves it at 0.
    pub velocity: Vec<f64>,
}

/// A method made ready for one length of step.
pub(crate) struct Stepper {
    pub step: f64,
    method: Method,
}

enum Method {
    Implicit(Factor),
    Explicit,
    Exact(WavePropagator),
}

impl Equation {
    /// The rate of decay, or the angular frequency, of a mode with this eigenvalue.
    pub(crate) fn rate(self, eigenvalue: f64) -> f64 {
        match self {
            Self::Heat => eigenvalue,
            Self::Wave => eigenvalue.sqrt(),
        }
    }

    /// The longest explicit step under which no mode with a positive eigenvalue grows.
    pub(crate) fn explicit_limit(self, greatest_eigenvalue: f64) -> Option<f64> {
        (greatest_eigenvalue > 0.0).then(|| 2.0 / self.rate(greatest_eigenvalue))
    }
}

impl State {
    pub fn at_rest(u: Vec<f64>) -> Self {
        Self { velocity: vec![0.0; u.len()], u }
    }
}

impl Semidiscrete {
    /// `b − A u`.
    fn residual(&self, u: &[f64]) -> Vec<f64> {
        let mut residual = self.matrix.times(u);
        residual.iter_mut().zip(&self.load).for_each(|(entry, load)| *entry = load - *entry);
        residual
    }

    /// `½ ‖u′‖² + ½ uᵀA u − bᵀu`, without the first term for heat. Waves keep it and heat loses it.
    pub fn energy(&self, state: &State) -> f64 {
        let State { u, velocity } = state;
        (norm(velocity).powi(2) + dot(u, &self.matrix.times(u))) / 2.0 - dot(&self.load, u)
    }

    /// The rate at which the mode with the least eigenvalue grows; 0 unless that eigenvalue is negative.
    pub fn growth_rate(&self) -> f64 {
        self.equation.rate((-self.least_eigenvalue).max(0.0))
    }

    /// The longest step that a method can take. An implicit one has a limit only where a mode truly grows:
    /// a longer step would meet a pole of the method, or turn the growth into decay.
    pub fn longest_step(&self, stepping: Stepping) -> f64 {
        match stepping {
            Stepping::Implicit => 0.25 / self.growth_rate().abs(),
            Stepping::Explicit => f64::INFINITY,
            Stepping::Exact => WavePropagator::longest_step(self),
        }
    }

    /// The step is at most [`Self::longest_step`].
    pub fn stepper(&self, stepping: Stepping, step: f64) -> Result<Stepper> {
        let method = match stepping {
            Stepping::Implicit => Method::Implicit(implicit::factor(self, step)?),
            Stepping::Explicit => Method::Explicit,
            Stepping::Exact => Method::Exact(WavePropagator::new(self, step)),
        };
        Ok(Stepper { step, method })
    }

    /// Takes one step.
    pub fn advance(&self, stepper: &Stepper, state: &mut State) {
        let step = stepper.step;
        match (&stepper.method, self.equation) {
            (Method::Implicit(factor), Equation::Heat) => implicit::heat_step(self, factor, step, state),
            (Method::Implicit(factor), Equation::Wave) => implicit::midpoint_step(self, factor, step, state),
            (Method::Explicit, Equation::Heat) => explicit::euler_step(self, step, state),
            (Method::Explicit, Equation::Wave) => explicit::leapfrog_step(self, step, state),
            (Method::Exact(propagator), _) => propagator.advance(self, state),
        }
    }
}
