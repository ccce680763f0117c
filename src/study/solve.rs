//! The solution of the problem, and its report.

use std::rc::Rc;

use serde::Serialize;

use super::system::{Solved, out_of_range};
use super::{FluxBalance, Lab, Scheme, System, WarmStart};
use crate::error::Result;
use crate::fem::{Scalar, VectorField};
use crate::io::{ByName, Lifting, Scene};
use crate::ldg::ConnectedBy;
use crate::linalg::Kernel;
use crate::warning::Warning;

/// What [`solve`] finds. It serialises to the JSON report.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(hashmap_as_object))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SolveReport {
    /// The number of triangles or tetrahedra.
    pub cells: usize,
    /// The dimension of the discrete space.
    pub unknowns: usize,
    /// The total area or volume.
    pub measure: f64,
    /// Faces between two cells.
    pub interior_faces: usize,
    /// Faces of one cell, whatever their condition.
    pub boundary_faces: usize,
    /// Boundary faces with a flux or a Robin condition.
    pub neumann_faces: usize,
    /// Faces that are a whole side of no cell. With any, the mesh is outside the theorem.
    pub irregular_faces: usize,
    /// Pieces with no Dirichlet face, Robin face or reaction. Each makes the system singular under any lifting.
    pub floating_pieces: usize,
    /// Whether the matrix is definite.
    pub system: System,
    /// Where the matrix has a kernel: whether the load is orthogonal to it. Either way, u is the
    /// least-squares solution of least L² norm.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solvable: Option<bool>,
    /// The L² norm of u.
    pub norm_l2: f64,
    /// The L² norm of `G u + r(g)`.
    pub norm_g: f64,
    /// With an exact solution: the L² norm of `u − exact`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_l2: Option<f64>,
    /// With an exact solution: the L² norm of `G u + r(g) − ∇exact`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_g: Option<f64>,
    /// For each name that has boundary faces, the integral of the numerical flux `κ∇u·n` over them.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, number>"))]
    pub boundary_flux: ByName<f64>,
    /// Where there is such a name: the totals that balance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flux_balance: Option<FluxBalance>,
    /// Reasons to doubt the result, each with its cause and what to do. Empty for a sound problem.
    pub warnings: Vec<String>,
}

pub(crate) struct Solution {
    pub report: SolveReport,
    /// The report's warnings, with their places.
    pub warnings: Vec<Warning>,
    /// Whether it came from [`Lab::solve_roughly`] and stopped early.
    pub is_rough: bool,
    /// Whether it is too rough for its errors to be measured.
    pub skips_errors: bool,
    pub(super) u: Scalar,
    pub(super) kernel: Option<Kernel>,
    pub(super) warm_start: Option<Rc<WarmStart>>,
}

impl Solution {
    /// The dimension of the matrix's kernel, where that is known.
    pub fn kernel_dimension(&self) -> Option<usize> {
        self.kernel.as_ref().map_or(Some(0), Kernel::dimension)
    }
}

/// Solves a scene's problem. A singular or indefinite system is a result, not an error.
pub fn solve(scene: &Scene) -> Result<SolveReport> {
    Lab::new(scene)?.report(scene.lifting)
}

impl Lab {
    /// The solution's report, with the warnings about the problem before its own.
    pub(super) fn report(&self, lifting: Lifting) -> Result<SolveReport> {
        let mut report = self.solution(lifting)?.report.clone();
        report.warnings.splice(..0, self.problem_warnings().into_iter().map(|warning| warning.message));
        Ok(report)
    }

    pub(crate) fn solution(&self, lifting: Lifting) -> Result<Rc<Solution>> {
        self.solutions.get(lifting, || self.solve_by(self.scheme(lifting)).map(Rc::new)).cloned()
    }

    pub(crate) fn solve_by(&self, scheme: Scheme) -> Result<Solution> {
        self.describe(self.solve_system(scheme, None)?, scheme)
    }

    pub(super) fn describe(&self, solved: Solved, scheme: Scheme) -> Result<Solution> {
        let (space, Solved { u, system, kernel, warning, is_rough, skips_errors, warm_start, .. }) =
            (&self.space, solved);
        let gradient = self.solution_gradient(&u, scheme.lifting);
        let errors = if skips_errors { None } else { self.errors(&u, &gradient)? };
        let unsettled = errors.as_ref().and_then(|errors| errors.warning.clone());
        let warnings: Vec<_> = warning.into_iter().chain(unsettled).collect();
        let errors = errors.map(|errors| (errors.value, errors.gradient));
        let (boundary_flux, flux_balance) = self.boundary_fluxes(scheme, &u);
        let interior_faces = space.faces.iter().filter(|face| face.interior.is_some()).count();
        let report = SolveReport {
            cells: space.cells().len(),
            unknowns: space.unknowns(),
            measure: space.cells().map(|cell| space.mesh.simplex(cell).measure()).sum(),
            interior_faces,
            boundary_faces: space.faces.len() - interior_faces,
            neumann_faces: space.neumann.iter().filter(|&&is_neumann| is_neumann).count(),
            irregular_faces: space.faces.iter().filter(|face| face.is_irregular()).count(),
            floating_pieces: if kernel.is_some() { self.floating_pieces().len() } else { 0 },
            system,
            solvable: kernel.as_ref().map(|(_, solvable)| *solvable),
            norm_l2: u.norm(),
            norm_g: gradient.norm(),
            error_l2: errors.map(|(value, _)| value),
            error_g: errors.map(|(_, gradient)| gradient),
            boundary_flux,
            flux_balance,
            warnings: warnings.iter().map(|warning| warning.message.clone()).collect(),
        };
        let total = report.norm_l2 + report.norm_g + errors.map_or(0.0, |(value, gradient)| value + gradient);
        if !total.is_finite() {
            return Err(out_of_range());
        }
        let kernel = kernel.map(|(kernel, _)| kernel);
        Ok(Solution { report, u, warnings, is_rough, skips_errors, kernel, warm_start })
    }

    /// The cells of each piece whose constant nothing fixes.
    pub(super) fn floating_pieces(&self) -> Vec<Vec<usize>> {
        self.form(self.scheme(Lifting::K)).floating_pieces(ConnectedBy::AllFaces)
    }

    /// `G u + r(g)`.
    pub(super) fn solution_gradient(&self, u: &Scalar, lifting: Lifting) -> VectorField {
        self.data.gradient(&self.space, lifting.degree(self.space.degree), u)
    }
}
