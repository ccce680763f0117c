//! How many digits round-off leaves in a solution, and iterative refinement to win them back.
//!
//! The assembled matrix adds large terms to small ones, and so loses the small ones. A residual taken through G
//! does not: its round-off has the form `Gᵀ(noise)`, which is orthogonal to the functions on which the large
//! terms vanish. So corrections by that residual both measure the error and remove it, for as long as the
//! matrix is right to one digit on its weakest mode.

use super::solver::{Solver, TOLERANCE};
use super::{Lab, System};
use crate::error::Result;
use crate::fem::Scalar;
use crate::ldg::{ConnectedBy, broken_gradient, broken_norm, floating_pieces, jumps};
use crate::linalg::{Kernel, dot, norm};
use crate::warning::Warning;

/// A solution is refined if a pessimistic bound on its relative error is above this.
const SUSPECT_ERROR: f64 = 1e-7;
/// Refinement stops at a correction of this relative size.
const NEGLIGIBLE_ERROR: f64 = 1e-10;
/// A greater relative error gets a warning.
const ACCEPTED_ERROR: f64 = 1e-6;
/// A ratio of coefficients or lengths from which it is named as the cause.
const EXTREME_RATIO: f64 = 1e6;

impl Solver<'_> {
    /// Improves a solution if round-off may have spoilt it, and then gives its estimated relative error in L².
    pub fn refine_if_suspect(&mut self, u: &mut Scalar, load: &[f64]) -> Result<Option<f64>> {
        let numerical_mode = if let Kernel::Numerical(kernel) = &self.kernel { kernel.mode(0) } else { None };
        if numerical_mode.as_ref().is_some_and(|mode| !self.is_truly_in_kernel(mode)) {
            return Ok(Some(1.0));
        }
        if u.is_zero() {
            return Ok(None);
        }
        // Inverse iteration would only find the kernel again. Any weaker mode has been counted into that.
        let (condition, weakest) = match numerical_mode {
            Some(_) => (self.matrix.condition_along(u), u.to_vec()),
            None => self.matrix.estimate_condition(&|load| self.solve_weakest_modes(load)),
        };
        if f64::EPSILON * condition < SUSPECT_ERROR && self.iteration_error(u, load) < SUSPECT_ERROR {
            return Ok(None);
        }
        self.lab.report_progress("Checking the accuracy", None);
        // A correction shows only a part of the error in a mode on which the matrix is far too stiff.
        let contraction = self.contraction(weakest)?;
        let mut previous = f64::INFINITY;
        loop {
            let correction = self.solve(&self.form.residual(&self.lab.data, u), None)?.u;
            let change = norm(&correction) / u.norm();
            if contraction < 0.9 && change < previous {
                *u = u.clone() + &self.lab.space.scalar(correction);
            }
            if !(contraction < 0.9 && change > NEGLIGIBLE_ERROR && change < 0.7 * previous) {
                return Ok(Some(if contraction < 0.9 { change / (1.0 - contraction) } else { 1.0 }));
            }
            previous = change;
        }
    }

    /// An iteration stops by the energy of its error, which says little where the coefficients are smallest.
    fn iteration_error(&self, u: &Scalar, load: &[f64]) -> f64 {
        let (low, high) = self.lab.space.bounds();
        let least_eigenvalue =
            self.form.diffusion.least() / (high - low).norm_squared() + self.form.reaction.least().max(0.0);
        TOLERANCE * (dot(load, u).abs() / least_eigenvalue).sqrt() / u.norm()
    }

    /// The share of an error along this vector that one correction leaves.
    fn contraction(&mut self, mut error: Vec<f64>) -> Result<f64> {
        self.kernel.remove_from(&mut error)?;
        let (space, error) = (&self.lab.space, self.lab.space.scalar(error));
        let correction = space.scalar(self.solve(&self.times(&error), None)?.u);
        Ok((correction - &error).norm() / error.norm())
    }

    /// A factorisation also takes a function for a kernel mode when its energy is only lost in round-off.
    fn is_truly_in_kernel(&self, mode: &[f64]) -> bool {
        let (space, mut v) = (&self.lab.space, self.lab.space.scalar(mode.to_vec()));
        self.form.floating_constants().remove_from(&mut v);
        let size = broken_norm(space, &broken_gradient(space, &v), &jumps(space, &v));
        let energy = self.times(&v).dot(&v).abs();
        v.norm() < 1e-3 || energy <= 1e-9 * self.form.diffusion.least() * size * size
    }

    /// The warning for a relative error, if it needs one.
    pub fn accuracy_warning(&self, error: f64, system: System) -> Option<Warning> {
        if error <= ACCEPTED_ERROR {
            return None;
        }
        let left = match -error.log10() as u32 {
            0 => "may have left no correct digit".into(),
            1 => "has left about 1 correct digit".into(),
            digits => format!("has left about {digits} correct digits"),
        };
        let cause = self.lab.likely_cause(self.form.penalty, system);
        Some(Warning::new(format!("Round-off {left} in the solution. {cause}")))
    }
}

impl Lab {
    fn likely_cause(&self, penalty: f64, system: System) -> &'static str {
        let (space, least) = (&self.space, self.diffusion.least());
        let is_extreme = |&kappa: &f64| kappa > EXTREME_RATIO * least;
        let is_thin = |cell| {
            let simplex = space.mesh.simplex(cell);
            simplex.diameter().powi(space.dimension() as i32) > EXTREME_RATIO.sqrt() * simplex.measure()
        };
        let without_dirichlet = floating_pieces(space, ConnectedBy::AllFaces, |_| false).len();
        if is_extreme(&penalty.abs()) {
            "The penalty is out of all proportion to the diffusion κ: lower it."
        } else if space.cells().any(|cell| self.diffusion.on_cell(space, cell).iter().any(is_extreme)) {
            "The diffusion κ varies too much: a contrast of a million gives nearly the same solution."
        } else if space.cells().any(is_thin) {
            "Some cells are too thin: give them a better shape."
        } else if without_dirichlet > self.floating_pieces().len() {
            "With no Dirichlet face, only a tiny reaction or Robin coefficient may fix the constant: raise it, or make it 0."
        } else if system == System::Indefinite || self.reaction.least() < 0.0 {
            "The system is nearly singular: change the reaction or the penalty a little."
        } else {
            "The system is ill-conditioned: use lifting k+1, and coefficients of like size."
        }
    }
}
