//! The paper's method against the two that need a penalty.

use serde::Serialize;

use super::{Lab, Scheme, System};
use crate::error::{ErrorKind, Result};
use crate::fem::Field;
use crate::io::{Lifting, Method};
use crate::linalg::Factor;

/// One method at one penalty.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Trial {
    /// The factor of the penalty term.
    pub penalty: f64,
    /// Whether the matrix is definite.
    pub system: System,
    /// Of the bilinear form against the L² product.
    pub least_eigenvalue: f64,
    /// With an exact solution: the L² error.
    pub error_l2: Option<f64>,
    /// The solution.
    #[serde(skip)]
    pub u: Field,
}

impl Lab {
    /// Solves the scene's problem by another method. Classical LDG is [`Method::Ldg`] with [`Lifting::K`].
    pub fn trial(&self, method: Method, lifting: Lifting, penalty: f64) -> Result<Trial> {
        let scheme = Scheme { method, lifting, penalty };
        let solution = self.solve_by(scheme)?;
        Ok(Trial {
            penalty,
            system: solution.report.system,
            least_eigenvalue: self.least_eigenpairs(scheme, 1)?[0].value,
            error_l2: solution.report.error_l2,
            u: self.space.scalar_field(&solution.u),
        })
    }

    /// The penalty above which SIPG is definite on this mesh, to four digits; `None` if there is none.
    pub fn sipg_threshold(&self) -> Result<Option<f64>> {
        if !self.floating_pieces().is_empty() {
            return Ok(None);
        }
        let is_definite = |penalty: f64| {
            let matrix = self.matrix(Scheme { method: Method::Sipg, lifting: Lifting::K, penalty })?;
            match Factor::symmetric(&matrix) {
                // A definite matrix has no zero pivot.
                Err(error) if error.kind() == ErrorKind::Numerical => Ok(false),
                factor => Ok(factor?.is_definite()),
            }
        };
        let (mut low, mut high) = (1e-3 * self.diffusion.least(), 1e9 * self.diffusion.least());
        if !is_definite(high)? {
            return Ok(None);
        }
        if is_definite(low)? {
            return Ok(Some(0.0));
        }
        while high > 1.000_01 * low {
            let middle = low.sqrt() * high.sqrt();
            *if is_definite(middle)? { &mut high } else { &mut low } = middle;
        }
        Ok(Some(high))
    }
}
