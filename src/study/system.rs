//! Whether the linear system is definite, singular or indefinite, and its solution in each case.

use std::rc::Rc;

use serde::Serialize;

use super::solver::{LeastSquares, Solver};
use super::stability::KERNEL_RATIO;
use super::{Lab, Rough, Scheme, WarmStart};
use crate::error::{Error, ErrorKind, Result};
use crate::fem::Scalar;
use crate::ldg::Form;
use crate::linalg::{BlockMatrix, Kernel, NumericalKernel};
use crate::warning::Warning;

/// Up to this many unknowns a factorisation is as fast as iterating.
const DIRECT_UNKNOWNS: usize = 1000;
/// A load whose part in the kernel is a smaller share than this counts as orthogonal to it.
const SOLVABLE_SHARE: f64 = 1e-8;

/// The sign of the matrix's least eigenvalue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum System {
    /// All eigenvalues are positive.
    Definite,
    /// The least eigenvalue is 0.
    Singular,
    /// Some eigenvalue is negative.
    Indefinite,
}

pub(super) struct Solved {
    pub u: Scalar,
    pub system: System,
    /// Where there is a kernel: the kernel, and whether the load is orthogonal to it.
    pub kernel: Option<(Kernel, bool)>,
    /// Where round-off has spoilt the solution.
    pub warning: Option<Warning>,
    /// Whether the iteration had a warm start, and stopped early.
    pub is_rough: bool,
    /// Whether it is too rough for its errors to be measured.
    pub skips_errors: bool,
    /// Where it was found by iteration and needed no refinement, which a rough solution would lack.
    pub warm_start: Option<Rc<WarmStart>>,
    #[cfg_attr(not(test), allow(dead_code, reason = "the tests bound it"))]
    pub iterations: Option<usize>,
}

impl Lab {
    pub(super) fn solve_system(&self, scheme: Scheme, start: Option<Rough>) -> Result<Solved> {
        let mut solver = Solver::new(self, scheme)?;
        if self.unknowns() > DIRECT_UNKNOWNS {
            solver.prefer_iteration(start.map(|rough| rough.start.coarse.clone()));
        }
        self.solve_with(solver, start)
    }

    pub(super) fn solve_with(&self, mut solver: Solver, start: Option<Rough>) -> Result<Solved> {
        let load = solver.form.load(&self.data);
        let LeastSquares { u, unreachable, iteration } = solver.solve(&load, start)?;
        let (mut u, (warm_start, iterations)) = (self.space.scalar(u), iteration.unzip());
        let is_rough = start.is_some() && iterations.is_some();
        let error = if is_rough { None } else { solver.refine_if_suspect(&mut u, &load)? };
        let system = match solver.kernel.dimension() {
            Some(0) => System::Definite,
            Some(_) => System::Singular,
            None => System::Indefinite,
        };
        let has_kernel = system == System::Singular || solver.kernel.mode(0).is_some();
        let is_solvable =
            || unreachable <= SOLVABLE_SHARE || unreachable * load.norm() <= self.quadrature_allowance();
        Ok(Solved {
            u,
            system,
            warning: error.and_then(|error| solver.accuracy_warning(error, system)),
            kernel: has_kernel.then(|| (solver.kernel, is_solvable())),
            is_rough,
            skips_errors: is_rough && start.is_some_and(|rough| !rough.with_errors),
            warm_start: warm_start.filter(|_| error.is_none()).map(Rc::new),
            iterations,
        })
    }

    pub(super) fn matrix(&self, scheme: Scheme) -> Result<BlockMatrix> {
        self.report_progress("Assembling", None);
        let matrix = self.form(scheme).matrix();
        let is_finite = |row| matrix.diagonal_size(row) < 1e150;
        if (0..matrix.block_rows()).all(is_finite) { Ok(matrix) } else { Err(out_of_range()) }
    }

    /// The kernel of a scheme's matrix, which may be trivial. A factorisation decides where theory does not.
    pub(super) fn kernel(&self, scheme: Scheme, matrix: &BlockMatrix) -> Result<Kernel> {
        let form = self.form(scheme);
        if let Some(known) = form.proved_kernel() {
            return Ok(Kernel::Known(known));
        }
        self.report_progress("Looking for a kernel", None);
        let threshold =
            Form::of_norm(&self.space).matrix().scaled(KERNEL_RATIO.powi(2) * self.diffusion.least());
        NumericalKernel::new(matrix, threshold, form.is_semidefinite()).map(Kernel::Numerical)
    }
}

pub(super) fn out_of_range() -> Error {
    Error::new(
        "The numbers in this problem are too extreme for floating point. \
         Rescale the mesh, the coefficients, the penalty or the data.",
    )
    .or_kind(ErrorKind::Numerical)
}
