//! Whether the linear system is definite, singular or indefinite, and its solution in each case.

use std::rc::Rc;

use serde::Serialize;

use super::head_start::HeadStart;
use super::stability::KERNEL_RATIO;
use super::{Lab, Scheme};
use crate::error::{Error, ErrorKind, Result};
use crate::io::{Lifting, Method};
use crate::ldg::{ConnectedBy, Form, floating_pieces};
use crate::linalg::{
    BlockMatrix, Convergence, Factor, Kernel, Multigrid, add_scaled, conjugate_gradients, dot, norm, scale,
    solve_on_two_levels,
};

/// Up to this many unknowns a factorisation is as fast as iterating.
const DIRECT_UNKNOWNS: usize = 1000;
/// The error left by an iteration, in the energy norm and relative to the solution.
const TOLERANCE: f64 = 1e-12;
/// The same after a head start, relative to the error of that start.
const ROUGH_TOLERANCE: f64 = 1e-4;
/// A load whose part in the kernel is a smaller share than this counts as orthogonal to it.
const SOLVABLE_SHARE: f64 = 1e-8;

/// The sign of the matrix's least eigenvalue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum System {
    Definite,
    Singular,
    Indefinite,
}

pub(super) struct Solved {
    pub u: Vec<f64>,
    pub system: System,
    /// Where there is a kernel: the kernel, and whether the load is orthogonal to it.
    pub kernel: Option<(Kernel, bool)>,
    /// Where it was found by iteration.
    pub coarse_solver: Option<Rc<Multigrid>>,
    #[cfg_attr(not(test), allow(dead_code, reason = "the tests bound it"))]
    pub iterations: Option<usize>,
}

impl Solved {
    fn definite(u: Vec<f64>) -> Self {
        Self { u, system: System::Definite, kernel: None, coarse_solver: None, iterations: None }
    }
}

impl Lab {
    pub(super) fn solve_system(&self, scheme: Scheme) -> Result<Solved> {
        let (matrix, mut load) = (self.matrix(scheme)?, self.form(scheme).load(&self.data));
        // A load of size 1 keeps the squares inside the solvers in range.
        let size = load.iter().fold(f64::MIN_POSITIVE, |largest, entry| entry.abs().max(largest));
        scale(&mut load, 1.0 / size);
        let mut solved = match self.kernel_unless_definite(scheme, &matrix)? {
            None => {
                self.solve_definite(&matrix, &load, self.head_starts[scheme.lifting as usize].as_ref())?
            }
            Some(kernel) if kernel.dimension() == Some(0) => {
                self.refine(&matrix, &load, kernel.approximate_inverse())?
            }
            Some(kernel) => solve_least_squares(&matrix, &load, kernel)?,
        };
        scale(&mut solved.u, size);
        Ok(solved)
    }

    pub(super) fn matrix(&self, scheme: Scheme) -> Result<BlockMatrix> {
        self.report_progress("Assembling", None);
        let matrix = self.form(scheme).matrix();
        let is_finite = |row| matrix.diagonal_size(row) < 1e150;
        if (0..matrix.block_rows()).all(is_finite) { Ok(matrix) } else { Err(out_of_range()) }
    }

    /// `None` where the method's theory proves the matrix definite; a factorisation decides the rest.
    pub(super) fn kernel_unless_definite(
        &self,
        scheme: Scheme,
        matrix: &BlockMatrix,
    ) -> Result<Option<Kernel>> {
        let is_semidefinite =
            scheme.method == Method::Ldg && scheme.penalty >= 0.0 && self.reaction.least() >= 0.0;
        let is_definite = is_semidefinite
            && match (scheme.penalty > 0.0, scheme.lifting) {
                (true, _) => self.pieces_without_anchor(ConnectedBy::AllFaces) == 0,
                (false, Lifting::KPlusOne) => self.pieces_without_anchor(ConnectedBy::RegularFaces) == 0,
                (false, _) => self.reaction.least() > 0.0,
            };
        if is_definite {
            return Ok(None);
        }
        self.report_progress("Looking for a kernel", None);
        let threshold =
            Form::of_norm(&self.space).matrix().scaled(KERNEL_RATIO.powi(2) * self.diffusion.least());
        Kernel::new(matrix, threshold, is_semidefinite).map(Some)
    }

    /// The number of pieces with no Dirichlet face and no reaction.
    pub(super) fn pieces_without_anchor(&self, connected_by: ConnectedBy) -> usize {
        let reacts = |cell| self.reaction.on_cell(&self.space, cell).iter().any(|&c| c != 0.0);
        floating_pieces(&self.space, connected_by, reacts).len()
    }

    fn solve_definite(
        &self,
        matrix: &BlockMatrix,
        load: &[f64],
        head_start: Option<&HeadStart>,
    ) -> Result<Solved> {
        if matrix.size() > DIRECT_UNKNOWNS
            && let Some(solved) = self.iterate(matrix, load, head_start, 250)
        {
            return Ok(solved);
        }
        self.report_progress("Factorising", None);
        match Factor::symmetric(matrix) {
            Ok(factor) => self.refine(matrix, load, &factor),
            Err(refusal) => self.iterate(matrix, load, None, 3000).ok_or_else(|| {
                refusal.reworded(format!("The iteration did not converge on this mesh. {refusal}"))
            }),
        }
    }

    pub(super) fn iterate(
        &self,
        matrix: &BlockMatrix,
        load: &[f64],
        head_start: Option<&HeadStart>,
        most_iterations: usize,
    ) -> Option<Solved> {
        let on_progress = &|fraction| self.report_progress("Solving", Some(fraction));
        let coarse = self.space.vertex_space();
        let (guess, coarse_solver, tolerance) = match head_start {
            Some(start) => (start.guess(&self.space), start.coarse_solver.clone(), ROUGH_TOLERANCE),
            // Starting from a constant keeps the tolerance from growing with an offset in g.
            None => (self.space.one().into(), Rc::new(coarse.solver_for(matrix).ok()?), TOLERANCE),
        };
        // The best multiple of a guess is never further from the solution than 0 is.
        let (image, mut residual) = (matrix.times(&guess), load.to_vec());
        let multiple = Some(dot(load, &guess) / dot(&image, &guess)).filter(|x| x.is_finite()).unwrap_or(0.0);
        add_scaled(&mut residual, -multiple, &image);
        let convergence = Convergence { tolerance, most_iterations, on_progress };
        let (mut u, iterations) =
            solve_on_two_levels(matrix, &coarse, &coarse_solver, &residual, &convergence)?;
        add_scaled(&mut u, multiple, &guess);
        Some(Solved {
            coarse_solver: Some(coarse_solver),
            iterations: Some(iterations),
            ..Solved::definite(u)
        })
    }

    /// Solves with a factorisation that is exact up to round-off or a tiny shift, and corrects for that.
    fn refine(&self, matrix: &BlockMatrix, load: &[f64], factor: &Factor) -> Result<Solved> {
        let convergence = Convergence { tolerance: TOLERANCE, most_iterations: 100, on_progress: &|_| () };
        let precondition = &mut |r: &[f64], z: &mut [f64]| z.copy_from_slice(&factor.solve(r));
        let (u, _) =
            conjugate_gradients(matrix, load, precondition, &convergence).ok_or_else(out_of_range)?;
        Ok(Solved::definite(u))
    }
}

fn solve_least_squares(matrix: &BlockMatrix, load: &[f64], mut kernel: Kernel) -> Result<Solved> {
    let (u, unreachable) = kernel.least_squares(matrix, load)?;
    let system = if kernel.is_semidefinite() { System::Singular } else { System::Indefinite };
    let is_singular = system == System::Singular || kernel.mode(0).is_some();
    let kernel = is_singular.then(|| (kernel, unreachable <= SOLVABLE_SHARE * norm(load)));
    Ok(Solved { system, kernel, ..Solved::definite(u) })
}

pub(super) fn out_of_range() -> Error {
    Error::new(
        "The numbers in this problem are too extreme for floating point. \
         Rescale the mesh, the coefficients, the penalty or the data.",
    )
    .or_kind(ErrorKind::Numerical)
}
