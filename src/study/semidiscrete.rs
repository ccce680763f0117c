//! The scene's operator in the heat or the wave equation, and the eigenvalue that limits an explicit step.

use serde::Serialize;

use super::problem::Evaluator;
use super::{Lab, Scheme};
use crate::error::Result;
use crate::io::{Lifting, Method};
use crate::linalg::{BlockMatrix, Pencil};
use crate::time::{Equation, Semidiscrete};

/// What one method allows an explicit step.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct StepLimit {
    pub penalty: f64,
    pub greatest_eigenvalue: f64,
    pub step: Option<f64>,
}

impl Lab {
    /// For liftings k and k+1 with no penalty, classical LDG, and SIPG. A rival that is the scene's own method
    /// has the scene's penalty. Otherwise classical LDG has κ, and SIPG twice the least that makes it definite.
    pub(crate) fn step_limits(&self, equation: Equation) -> Result<[StepLimit; 4]> {
        let own = self.scheme(Lifting::K);
        let given = |method| (own.method == method && own.penalty > 0.0).then_some(own.penalty);
        let (kappa, k) = (self.diffusion.least(), self.space.degree as f64);
        let sipg = match given(Method::Sipg) {
            Some(penalty) => penalty,
            // Where a piece floats no penalty makes SIPG definite, and the usual 10 k² κ stands in.
            None => self.sipg_threshold()?.map_or(10.0 * k * k * kappa, |threshold| 2.0 * threshold),
        };
        let limit = |method, lifting, penalty| -> Result<StepLimit> {
            let greatest_eigenvalue = self.greatest_eigenvalue(method, lifting, penalty)?;
            Ok(StepLimit { penalty, greatest_eigenvalue, step: equation.explicit_limit(greatest_eigenvalue) })
        };
        Ok([
            limit(Method::Ldg, Lifting::K, 0.0)?,
            limit(Method::Ldg, Lifting::KPlusOne, 0.0)?,
            limit(Method::Ldg, Lifting::K, given(Method::Ldg).unwrap_or(kappa))?,
            limit(Method::Sipg, Lifting::K, sipg)?,
        ])
    }

    /// The greatest eigenvalue λ of a method's bilinear form against the L² product. Explicit steps are stable
    /// up to `2/λ` for heat and `2/√λ` for waves. Classical LDG is [`Method::Ldg`] with [`Lifting::K`].
    pub fn greatest_eigenvalue(&self, method: Method, lifting: Lifting, penalty: f64) -> Result<f64> {
        self.greatest_eigenvalue_of(&self.matrix(Scheme { method, lifting, penalty })?)
    }

    fn greatest_eigenvalue_of(&self, matrix: &BlockMatrix) -> Result<f64> {
        self.report_progress("Finding the greatest eigenvalue", None);
        let identity = BlockMatrix::identity(matrix.block_size(), matrix.block_rows());
        let pencil = Pencil { a: matrix, b: &identity, tolerance: self.tolerance };
        Ok(pencil.greatest_near(&pencil.estimate_extremes()?[1])?.value)
    }

    pub(super) fn semidiscrete(&self, equation: Equation, lifting: Lifting) -> Result<Semidiscrete> {
        let scheme = self.scheme(lifting);
        let matrix = self.matrix(scheme)?;
        Ok(Semidiscrete {
            equation,
            load: self.form(scheme).load(&self.data).into(),
            least_eigenvalue: self.least_eigenpairs(scheme, 1)?[0].value,
            greatest_eigenvalue: self.greatest_eigenvalue_of(&matrix)?,
            matrix,
        })
    }

    /// The L² projection of a formula for u at time 0.
    pub(super) fn initial_value(&self, formula: &str) -> Result<Vec<f64>> {
        let formula = self.parse("initial", formula)?;
        Ok(self.space.project(&mut Evaluator::new("the start", &self.space, [&formula]))?.into())
    }
}
