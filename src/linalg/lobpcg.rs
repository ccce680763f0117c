//! The least eigenpair of a pencil with no factorisation: LOBPCG (locally optimal block preconditioned
//! conjugate gradients), with a block of one vector.

use nalgebra::DMatrix;

use super::gauss_seidel::GaussSeidel;
use super::{
    Convergence, Eigenpair, Factor, Pencil, add_scaled, conjugate_gradients, dot, random_vector, scale,
    sorted_eigenpairs,
};

const STEPS_PER_ROUND: usize = 40;
/// A step, with its share of the checks, takes as long as so many products inside a factorisation.
const STEP_COST: usize = 10;
/// LOBPCG takes up to about so many steps, times the root of the number of block rows.
const USUAL_STEPS: usize = 20;

/// A vector v, then A v and B v, end to end so that they are combined as one.
struct WithProducts(Vec<f64>);

impl WithProducts {
    fn parts(&self) -> [&[f64]; 3] {
        let size = self.0.len() / 3;
        [0, 1, 2].map(|part| &self.0[part * size..][..size])
    }

    /// Makes it orthonormal to a basis in the product of B; `None` if nothing is left.
    fn orthonormal_to(mut self, basis: &[Self]) -> Option<Self> {
        for member in basis {
            let part = dot(self.parts()[0], member.parts()[2]);
            add_scaled(&mut self.0, -part, &member.0);
        }
        let length = dot(self.parts()[0], self.parts()[2]).sqrt();
        scale(&mut self.0, 1.0 / length);
        length.is_normal().then_some(self)
    }

    /// For a unit vector: its Rayleigh quotient λ, and `A v − λ B v`.
    fn value_and_residual(&self) -> (f64, Vec<f64>) {
        let [v, a_v, b_v] = self.parts();
        let (value, mut residual) = (dot(v, a_v), a_v.to_vec());
        add_scaled(&mut residual, -value, b_v);
        (value, residual)
    }
}

/// The best vector so far, and the step that led to it.
type Iterate = (WithProducts, Option<WithProducts>);

impl Pencil<'_> {
    /// The least eigenpair, if it can be had in less time than factorisations would take.
    pub fn least_by_lobpcg_if_cheaper(&self, on_progress: &dyn Fn(f64)) -> Option<Eigenpair> {
        let steps = Factor::cost_in_products(self.a)? / STEP_COST;
        if steps < USUAL_STEPS * self.a.block_rows().isqrt() { None } else { self.lobpcg(steps, on_progress) }
    }

    /// Never gives a pair that has not converged.
    pub(super) fn lobpcg(&self, most_steps: usize, on_progress: &dyn Fn(f64)) -> Option<Eigenpair> {
        let b_smoother = GaussSeidel::new(self.b.clone())?;
        let start = self.with_products(random_vector(self.a.size(), 0)).orthonormal_to(&[])?;
        let mut iterate = self.round((start, None), &b_smoother)?;
        // A shifted to just below the approximate eigenvalue is a better preconditioner than B.
        let (rough, _) = iterate.0.value_and_residual();
        let shifted = self.a.plus(0.2 * rough.abs() - rough, self.b);
        let shifted_smoother = GaussSeidel::new(shifted);
        for _ in 1..most_steps / STEPS_PER_ROUND {
            iterate = self.round(iterate, shifted_smoother.as_ref().unwrap_or(&b_smoother))?;
            let (value, residual) = iterate.0.value_and_residual();
            let error = self.uncertainty(&residual, &b_smoother)? / value.abs();
            on_progress((error.ln() / self.tolerance.ln()).clamp(0.0, 1.0));
            if error <= self.tolerance {
                return Some(Eigenpair { value, vector: iterate.0.parts()[0].to_vec() });
            }
        }
        None
    }

    fn round(&self, from: Iterate, smoother: &GaussSeidel) -> Option<Iterate> {
        let (best, last_step) = (0..STEPS_PER_ROUND).fold(from, |iterate, _| self.step(iterate, smoother));
        // Round-off builds up in the updated products, so they are computed again.
        Some((self.with_products(best.parts()[0].to_vec()).orthonormal_to(&[])?, last_step))
    }

    fn with_products(&self, v: Vec<f64>) -> WithProducts {
        let (a_v, b_v) = (self.a.times(&v), self.b.times(&v));
        WithProducts([v, a_v, b_v].concat())
    }

    /// Goes to the best vector in the span of the last one, its smoothed residual and the last step.
    fn step(&self, (best, last_step): Iterate, smoother: &GaussSeidel) -> Iterate {
        let preconditioned = smoother.apply(&best.value_and_residual().1, None);
        let mut basis = vec![best];
        for direction in [Some(self.with_products(preconditioned)), last_step].into_iter().flatten() {
            basis.extend(direction.orthonormal_to(&basis));
        }
        // Only the lower triangle is read.
        let product =
            |i: usize, j: usize| if j <= i { dot(basis[i].parts()[0], basis[j].parts()[1]) } else { 0.0 };
        let (_, weights) =
            sorted_eigenpairs(DMatrix::from_fn(basis.len(), basis.len(), product)).swap_remove(0);
        let mut step = WithProducts(vec![0.0; basis[0].0.len()]);
        basis
            .iter()
            .zip(&weights)
            .skip(1)
            .for_each(|(member, &weight)| add_scaled(&mut step.0, weight, &member.0));
        let mut best = basis.swap_remove(0);
        scale(&mut best.0, weights[0]);
        add_scaled(&mut best.0, 1.0, &step.0);
        (best, Some(step))
    }

    /// The residual's norm in the product of B⁻¹. An eigenvalue lies at most this far from the quotient.
    fn uncertainty(&self, residual: &[f64], b_smoother: &GaussSeidel) -> Option<f64> {
        let convergence = Convergence { tolerance: 1e-2, most_iterations: 1000, on_progress: &|_| () };
        let (solved, _) = conjugate_gradients(
            &|x| self.b.times(x),
            &|r| b_smoother.apply(r, None),
            residual,
            &convergence,
        )?;
        Some(dot(residual, &solved).sqrt())
    }
}
