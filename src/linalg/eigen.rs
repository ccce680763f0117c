//! Eigenvalues of A v = λ B v for symmetric A and definite B.

use nalgebra::DMatrix;

use super::lanczos::Lanczos;
use super::{BlockMatrix, Factor, check_memory, random_vector};
use crate::error::{Error, ErrorKind, Result, refuse};

#[derive(Clone, Debug)]
pub(crate) struct Eigenpair {
    pub value: f64,
    pub vector: Vec<f64>,
}

/// The pattern of `b` lies in that of `a`.
pub(crate) struct Pencil<'a> {
    pub a: &'a BlockMatrix,
    pub b: &'a BlockMatrix,
    /// The error allowed in an eigenvalue, relative to its size.
    pub tolerance: f64,
}

/// An approximate eigenpair, with a bound on the distance from its value to an eigenvalue.
pub(crate) struct Estimate {
    pair: Eigenpair,
    uncertainty: f64,
}

pub(crate) const LARGEST_DENSE_SPECTRUM: usize = 3000;
const STEPS_PER_CHECK: usize = 6;

impl Pencil<'_> {
    /// Rough least and greatest eigenpairs, from which shift-and-invert takes its first shifts.
    pub fn estimate_extremes(&self) -> Result<[Estimate; 2]> {
        let b = Factor::symmetric(self.b)?;
        let mut lanczos = Lanczos::new(self.b, vec![random_vector(self.a.size(), 0)]);
        lanczos.advance(30, &|v| b.solve(&self.a.times(v)));
        let pairs = lanczos.ritz_pairs();
        Ok([&pairs[pairs.len() - 1], &pairs[0]].map(|ritz| Estimate {
            pair: Eigenpair { value: ritz.value, vector: lanczos.vector(ritz) },
            uncertainty: ritz.residual,
        }))
    }

    /// The least eigenpair, given a number `floor` below it.
    pub fn least_near(&self, estimate: &Estimate, floor: f64) -> Result<Eigenpair> {
        let Estimate { pair, uncertainty } = estimate;
        let distance =
            uncertainty.max(1e-3 * pair.value.abs()).min(pair.value - floor).max(f64::MIN_POSITIVE);
        Ok(self.shift_and_invert(vec![pair.vector.clone()], pair.value, distance, 0.0)?.swap_remove(0))
    }

    /// The counterpart of [`Self::least_by_lobpcg_if_cheaper`].
    pub fn greatest_by_lobpcg_if_cheaper(&self, on_progress: &dyn Fn(f64)) -> Option<Eigenpair> {
        let least =
            Pencil { a: &self.a.clone().scaled(-1.0), ..*self }.least_by_lobpcg_if_cheaper(on_progress)?;
        Some(Eigenpair { value: -least.value, ..least })
    }

    pub fn greatest_near(&self, estimate: &Estimate) -> Result<Eigenpair> {
        let pair = Eigenpair { value: -estimate.pair.value, vector: estimate.pair.vector.clone() };
        let estimate = &Estimate { pair, ..*estimate };
        let least =
            Pencil { a: &self.a.clone().scaled(-1.0), ..*self }.least_near(estimate, f64::NEG_INFINITY)?;
        Ok(Eigenpair { value: -least.value, ..least })
    }

    /// The `count` least eigenpairs in increasing order, repeats included. They are expected a distance of
    /// about `scale` above `floor`.
    pub fn least(&self, count: usize, floor: f64, scale: f64) -> Result<Vec<Eigenpair>> {
        let starts = (0..count.min(self.a.size())).map(|seed| random_vector(self.a.size(), seed)).collect();
        self.shift_and_invert(starts, floor, scale, scale)
    }

    /// Shift and invert from `distance` below `guess`, moving the shift closer while progress is slow.
    /// Eigenvalues smaller than `scale` are found to the accuracy of one of that size.
    fn shift_and_invert(
        &self,
        mut starts: Vec<Vec<f64>>,
        guess: f64,
        distance: f64,
        scale: f64,
    ) -> Result<Vec<Eigenpair>> {
        let count = starts.len();
        let most_steps = 18 + 12 * count;
        check_memory(
            "Finding these eigenvalues",
            8.0 * (most_steps + 2 * count) as f64 * self.a.size() as f64,
        )?;
        let (mut shift, mut factor) = self.shift_below(guess, distance)?;
        for _ in 0..40 {
            let mut lanczos = Lanczos::new(self.b, starts);
            let mut checks = 0;
            let (pairs, uncertainty, is_accurate) = loop {
                lanczos.advance(STEPS_PER_CHECK * count.div_ceil(3), &|v| factor.solve(&self.b.times(v)));
                checks += 1;
                let mut ritz = lanczos.ritz_pairs();
                ritz.truncate(count);
                let value = |index: usize| shift + 1.0 / ritz[index].value;
                let uncertainty = |index: usize| ritz[index].residual / ritz[index].value.powi(2);
                let is_accurate = (0..ritz.len()).all(|index| {
                    uncertainty(index)
                        <= self.tolerance * value(index).abs().max(scale).max(1e-3 / ritz[index].value)
                });
                if is_accurate || lanczos.steps() >= most_steps || checks == most_steps {
                    let pair =
                        |index| Eigenpair { value: value(index), vector: lanczos.vector(&ritz[index]) };
                    break ((0..ritz.len()).map(pair).collect::<Vec<_>>(), uncertainty(0), is_accurate);
                }
            };
            if is_accurate {
                return Ok(pairs);
            }
            let least = pairs[0].value;
            let distance = uncertainty.max(0.1 * (pairs[pairs.len() - 1].value - least));
            if distance < (least - shift) / 4.0 {
                drop(factor);
                (shift, factor) = self.shift_below(least, distance)?;
            }
            starts = pairs.into_iter().map(|pair| pair.vector).collect();
        }
        Err(not_found())
    }

    /// A shift under the whole spectrum, as the inertia proves, and the shifted matrix's factors.
    fn shift_below(&self, guess: f64, mut distance: f64) -> Result<(f64, Factor)> {
        for _ in 0..60 {
            let factor = Factor::symmetric(&self.a.plus(distance - guess, self.b))?;
            if factor.is_definite() {
                return Ok((guess - distance, factor));
            }
            distance *= 4.0;
        }
        Err(not_found())
    }

    /// The number of eigenvalues under `shift`, from the signs of the pivots. There is no pivoting, so well inside
    /// the spectrum the count has no error bound; a test compares it with the dense spectrum.
    pub fn count_below(&self, shift: f64) -> Result<usize> {
        Factor::symmetric(&self.a.plus(-shift, self.b))?.negative_eigenvalues().ok_or_else(not_found)
    }

    /// Every eigenvalue in increasing order, by dense reduction.
    pub fn spectrum(&self) -> Result<Vec<f64>> {
        let size = self.a.size();
        if size > LARGEST_DENSE_SPECTRUM {
            refuse!(Limit: "The full spectrum is computed for up to {LARGEST_DENSE_SPECTRUM} unknowns, and this scene has {size}.");
        }
        let dense = |matrix: &BlockMatrix| {
            let mut dense = DMatrix::zeros(size, size);
            for (row, column, value) in matrix.lower_entries() {
                (dense[(row, column)], dense[(column, row)]) = (value, value);
            }
            dense
        };
        let root = dense(self.b).cholesky().ok_or_else(not_found)?.unpack();
        let mut reduced = dense(self.a);
        root.solve_lower_triangular_unchecked_mut(&mut reduced);
        reduced.transpose_mut();
        root.solve_lower_triangular_unchecked_mut(&mut reduced);
        let mut values = reduced.symmetric_eigenvalues().as_slice().to_vec();
        values.sort_unstable_by(f64::total_cmp);
        Ok(values)
    }
}

fn not_found() -> Error {
    Error::new(
        "The eigenvalues did not converge: the coefficients or cell sizes are too extreme for floating point.",
    ).or_kind(ErrorKind::Numerical)
}
