//! Least-squares solutions of one matrix: by iteration where its kernel is proved, and otherwise by factorisation.

use std::rc::Rc;

use super::{Lab, Scheme, WarmStart};
use crate::error::{ErrorKind, Result};
use crate::ldg::Form;
use crate::linalg::{
    BlockMatrix, CoarseCorrection, Convergence, Factor, Kernel, Multigrids, add_scaled, conjugate_gradients,
    dot, norm, scale, two_level_cg,
};

/// The error left by an iteration, in the energy norm and relative to the solution.
pub(super) const TOLERANCE: f64 = 1e-12;
/// The same after a warm start, relative to the error of that start.
const ROUGH_TOLERANCE: f64 = 1e-4;
/// The iterations before a factorisation takes over, and the most where that would not fit in memory.
const MOST_ITERATIONS: [usize; 2] = [250, 3000];
/// What is left of a load outside the kernel counts as 0 when it is a smaller share than this.
const ROUND_OFF_SHARE: f64 = 1e-13;

pub(super) struct Solver<'a> {
    pub lab: &'a Lab,
    pub form: Form<'a>,
    /// With a known kernel pinned, which makes it definite.
    pub matrix: BlockMatrix,
    pub kernel: Kernel,
    pinned: Vec<usize>,
    /// Present while the system is solved by iteration.
    coarse: Option<CoarseCorrection>,
    /// Of a definite matrix that is not solved by iteration.
    factor: Option<Factor>,
}

pub(super) struct LeastSquares {
    /// The solution of least norm.
    pub u: Vec<f64>,
    /// The share of the load that lies in the kernel.
    pub unreachable: f64,
    /// Where it was found by iteration.
    pub iteration: Option<(WarmStart, usize)>,
}

impl<'a> Solver<'a> {
    /// Assembles the matrix and finds its kernel.
    pub fn new(lab: &'a Lab, scheme: Scheme) -> Result<Self> {
        let (form, mut matrix) = (lab.form(scheme), lab.matrix(scheme)?);
        let kernel = lab.kernel(scheme, &matrix)?;
        let pinned = if let Kernel::Known(known) = &kernel { known.pin(&mut matrix) } else { Vec::new() };
        Ok(Self { lab, form, matrix, kernel, pinned, coarse: None, factor: None })
    }

    /// Prefers iteration from now on, if the kernel is known. Earlier multigrids save making new ones.
    pub fn prefer_iteration(&mut self, earlier: Option<Rc<Multigrids>>) {
        if matches!(self.kernel, Kernel::Known(_)) {
            let space = self.lab.space.vertex_space();
            let make = || self.lab.multigrids(&self.form, &self.matrix, &self.pinned, &space).map(Rc::new);
            self.coarse = earlier.or_else(make).map(|multigrids| CoarseCorrection { space, multigrids });
        }
    }

    /// With a start, an iteration gives only a rough solution.
    pub fn solve(&mut self, load: &[f64], start: Option<&WarmStart>) -> Result<LeastSquares> {
        // A load of size 1 keeps the squares inside the solvers in range.
        let size = load.iter().fold(f64::MIN_POSITIVE, |largest, entry| entry.abs().max(largest));
        let load: Vec<f64> = load.iter().map(|entry| entry / size).collect();
        let (mut iteration, mut reachable) = (None, load.clone());
        let mut u = match &self.kernel {
            Kernel::Numerical(kernel) if kernel.dimension() == Some(0) => {
                self.solve_by_shifted(kernel.approximate_inverse(), &load)
            }
            Kernel::Numerical(kernel) => kernel.least_squares(&self.matrix, &mut reachable)?,
            Kernel::Known(kernel) => {
                kernel.remove_from(&mut reachable);
                // A second pass removes the round-off of the first, which the pins would magnify.
                kernel.remove_from(&mut reachable);
                let (mut u, iterations) = self.solve_definite(&reachable, start)?;
                iteration = iterations.zip(self.coarse.as_ref()).map(|(count, coarse)| {
                    (WarmStart::new(&self.lab.space, u.clone(), coarse.multigrids.clone()), count)
                });
                self.kernel.remove_from(&mut u)?;
                u
            }
        };
        scale(&mut u, if norm(&reachable) <= ROUND_OFF_SHARE * norm(&load) { 0.0 } else { size });
        add_scaled(&mut reachable, -1.0, &load);
        Ok(LeastSquares { u, unreachable: norm(&reachable) / norm(&load).max(1.0), iteration })
    }

    fn solve_definite(
        &mut self,
        load: &[f64],
        start: Option<&WarmStart>,
    ) -> Result<(Vec<f64>, Option<usize>)> {
        if self.factor.is_none() {
            if let Some(iterated) = self.iterate(load, start, MOST_ITERATIONS[0]) {
                return Ok(iterated);
            }
            self.lab.report_progress("Factorising", None);
            match Factor::definite(&self.matrix) {
                Ok(factor) => (self.factor, self.coarse) = (Some(factor), None),
                Err(refusal) if refusal.kind() == ErrorKind::Limit => {
                    let message = format!("The iteration did not converge on this mesh. {refusal}");
                    return self.iterate(load, None, MOST_ITERATIONS[1]).ok_or(refusal.reworded(message));
                }
                Err(error) => return Err(error),
            }
        }
        Ok((self.solve_weakest_modes(load), None))
    }

    fn iterate(
        &self,
        load: &[f64],
        start: Option<&WarmStart>,
        most_iterations: usize,
    ) -> Option<(Vec<f64>, Option<usize>)> {
        let (coarse, space) = (self.coarse.as_ref()?, &self.lab.space);
        let (guess, tolerance) = match start {
            Some(start) => (start.guess(space), ROUGH_TOLERANCE),
            // Starting from a constant keeps the tolerance from growing with an offset in g.
            None => (space.one().into(), TOLERANCE),
        };
        // The best multiple of a guess is never further from the solution than 0 is.
        let (image, mut residual) = (self.matrix.times(&guess), load.to_vec());
        let multiple = Some(dot(load, &guess) / dot(&image, &guess)).filter(|x| x.is_finite()).unwrap_or(0.0);
        add_scaled(&mut residual, -multiple, &image);
        let on_progress = &|fraction| self.lab.report_progress("Solving", Some(fraction));
        let convergence = Convergence { tolerance, most_iterations, on_progress };
        let (mut u, iterations) = two_level_cg(&self.matrix, coarse, &residual, &convergence)?;
        add_scaled(&mut u, multiple, &guess);
        Some((u, Some(iterations)))
    }

    /// Solves with the factors of a slightly shifted matrix, and corrects for the shift. Where that fails the
    /// matrix is ill-conditioned, and the check of accuracy takes over.
    fn solve_by_shifted(&self, factor: &Factor, load: &[f64]) -> Vec<f64> {
        let convergence = Convergence { tolerance: TOLERANCE, most_iterations: 100, on_progress: &|_| () };
        let precondition = &mut |r: &[f64], z: &mut [f64]| z.copy_from_slice(&factor.solve(r));
        conjugate_gradients(&self.matrix, load, precondition, &convergence)
            .map_or_else(|| factor.solve(load), |(u, _)| u)
    }

    /// A cheap solve with whatever the last full one used. It is right at least where the matrix is weakest.
    pub fn solve_weakest_modes(&self, load: &[f64]) -> Vec<f64> {
        match (&self.kernel, &self.factor, &self.coarse) {
            (Kernel::Numerical(kernel), ..) => kernel.approximate_inverse().solve(load),
            (_, Some(factor), _) => factor.solve(load),
            (_, _, coarse) => {
                let mut correction = load.to_vec();
                coarse.as_ref().expect("a solve has left factors or multigrids").apply(&mut correction);
                correction
            }
        }
    }
}
