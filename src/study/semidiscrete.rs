//! The scene's operator in the heat or the wave equation, and the eigenvalue that limits an explicit step.

use super::problem::Evaluator;
use super::{Lab, Scheme};
use crate::error::Result;
use crate::formula::Formula;
use crate::io::{Lifting, Method};
use crate::linalg::{BlockMatrix, Pencil};
use crate::time::{Equation, Semidiscrete};

impl Lab {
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
        let formula = Formula::parse_under("initial", formula)?;
        Ok(self.space.project(&mut Evaluator::new("the start", &self.space, [&formula]))?.into())
    }
}
