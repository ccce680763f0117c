//! Least-squares solutions of one matrix: by iteration where its kernel is proved, and otherwise by factorisation.

use std::rc::Rc;

use super::{Lab, Rough, Scheme, WarmStart};
use crate::error::{ErrorKind, Result};
use crate::fem::Scalar;
use crate::ldg::{Data, Form};
use crate::linalg::{
    BlockMatrix, CoarseCorrection, Convergence, Factor, Kernel, Pins, add_scaled, conjugate_gradients, dot,
    greatest_magnitude, norm, scale, two_level_cg,
};

/// The error left by an iteration, in the energy norm and relative to the solution.
pub(super) const TOLERANCE: f64 = 1e-12;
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
    pins: Pins,
    /// Present while the system is solved by iteration.
    coarse: Option<Rc<CoarseCorrection>>,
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
        let pins = if let Kernel::Known(known) = &kernel { known.pins(&matrix) } else { Pins::default() };
        pins.add_to(&mut matrix);
        Ok(Self { lab, form, matrix, kernel, pins, coarse: None, factor: None })
    }

    /// Prefers iteration from now on, if the kernel is known. An earlier coarse correction saves making one.
    pub fn prefer_iteration(&mut self, earlier: Option<Rc<CoarseCorrection>>) {
        if matches!(self.kernel, Kernel::Known(_)) {
            self.coarse = earlier
                .or_else(|| self.lab.coarse_correction(&self.form, &self.matrix, &self.pins).map(Rc::new));
        }
    }

    /// With a start, an iteration gives only a rough solution.
    pub fn solve(&mut self, load: &[f64], start: Option<Rough>) -> Result<LeastSquares> {
        // A load of size 1 keeps the squares inside the solvers in range.
        let size = greatest_magnitude(load).max(f64::MIN_POSITIVE);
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
                    (WarmStart::new(&self.lab.space, u.clone(), coarse.clone()), count)
                });
                self.kernel.remove_from(&mut u)?;
                u
            }
        };
        scale(&mut u, if norm(&reachable) <= ROUND_OFF_SHARE * norm(&load) { 0.0 } else { size });
        add_scaled(&mut reachable, -1.0, &load);
        Ok(LeastSquares { u, unreachable: norm(&reachable) / norm(&load).max(1.0), iteration })
    }

    fn solve_definite(&mut self, load: &[f64], start: Option<Rough>) -> Result<(Vec<f64>, Option<usize>)> {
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
        start: Option<Rough>,
        most_iterations: usize,
    ) -> Option<(Vec<f64>, Option<usize>)> {
        let (coarse, space) = (self.coarse.as_ref()?, &self.lab.space);
        let (guess, image) = match start {
            Some(rough) => {
                let guess = rough.start.guess(space);
                let image = self.matrix.times(&guess);
                (guess, image)
            }
            None => self.offset(),
        };
        let (mut residual, tolerance) = (load.to_vec(), start.map_or(TOLERANCE, Rough::tolerance));
        // The best multiple of a guess is never further from the solution than 0 is.
        let multiple = Some(dot(load, &guess) / dot(&image, &guess)).filter(|x| x.is_finite()).unwrap_or(0.0);
        add_scaled(&mut residual, -multiple, &image);
        let on_progress = &|fraction| self.lab.report_progress("Solving", Some(fraction));
        let convergence = Convergence { tolerance, most_iterations, on_progress };
        let (scales, closeness) = (space.root_measures(), self.continuous_tolerance());
        let continuous = if start.is_none() { coarse.solve(scales, &residual, closeness) } else { None };
        let (mut u, iterations) =
            two_level_cg(&self.matrix, &|r| coarse.apply(scales, r), &residual, continuous, &convergence)?;
        add_scaled(&mut u, multiple, &guess);
        Some((u, Some(iterations)))
    }

    /// The continuous solution is a cheap start, and at best about h^k from the solution. More digits would be wasted.
    fn continuous_tolerance(&self) -> f64 {
        let space = &self.lab.space;
        let h = (space.cells().len() as f64).powf(-1.0 / space.dimension() as f64);
        (0.1 * h.powi(space.degree as i32)).max(TOLERANCE)
    }

    /// A constant and its product with the matrix. Starting from it keeps an offset in the solution from
    /// enlarging the tolerance and the round-off.
    fn offset(&self) -> (Vec<f64>, Vec<f64>) {
        let space = &self.lab.space;
        if self.lab.data.dirichlet.is_zero() && space.boundary_faces().any(|face| space.is_dirichlet(face)) {
            return (space.zero_scalar().into(), space.zero_scalar().into());
        }
        let mut one = space.one();
        self.lab.floating_pieces().iter().flatten().for_each(|&cell| one.on_mut(cell).fill(0.0));
        let image = self.form.times_constant(&one);
        (one.into(), image.into())
    }

    /// `A v` without the pins, taken through G and so with less round-off than the matrix has.
    pub fn times(&self, v: &Scalar) -> Scalar {
        let (space, zero) = (&self.lab.space, self.lab.space.zero_face_function());
        let no_data = Data { source: space.zero_scalar(), dirichlet: zero.clone(), neumann: zero };
        space.zero_scalar() - &self.form.residual(&no_data, v)
    }

    /// Solves with the factors of a slightly shifted matrix, and corrects for the shift. Where that fails the
    /// matrix is ill-conditioned, and the check of accuracy takes over.
    fn solve_by_shifted(&self, factor: &Factor, load: &[f64]) -> Vec<f64> {
        let convergence = Convergence { tolerance: TOLERANCE, most_iterations: 100, on_progress: &|_| () };
        conjugate_gradients(&|x| self.matrix.times(x), &|r| factor.solve(r), load, &convergence)
            .map_or_else(|| factor.solve(load), |(u, _)| u)
    }

    /// A cheap solve with whatever the last full one used. It is right at least where the matrix is weakest.
    pub fn solve_weakest_modes(&self, load: &[f64]) -> Vec<f64> {
        match (&self.kernel, &self.factor, &self.coarse) {
            (Kernel::Numerical(kernel), ..) => kernel.approximate_inverse().solve(load),
            (_, Some(factor), _) => factor.solve(load),
            (_, _, coarse) => {
                let mut correction = load.to_vec();
                coarse
                    .as_ref()
                    .expect("a solve has left factors or a coarse correction")
                    .apply(self.lab.space.root_measures(), &mut correction);
                correction
            }
        }
    }
}
