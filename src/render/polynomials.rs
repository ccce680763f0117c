//! A field on triangles in powers of two barycentric coordinates, which are cheap to follow along a row of pixels.

use nalgebra::DMatrix;

use crate::fem::Field;

/// Degree 6 lifted to 7 has eight coefficients along a line.
const TERMS: usize = 8;

/// A polynomial in one variable, from its constant term up.
pub(super) type Line = [f64; TERMS];

pub(crate) struct Polynomials {
    pub(super) degree: usize,
    pub(super) components: usize,
    /// By cell, then component, then power in the order of [`powers`].
    coefficients: Vec<f64>,
}

/// The exponents of λ₁ and λ₂, in the order in which Horner's rule takes them.
fn powers(degree: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..=degree).rev().flat_map(move |i| (0..=degree - i).rev().map(move |j| (i, j)))
}

impl Polynomials {
    /// Interpolates on the lattice of the field's degree, which reproduces it.
    pub fn new(field: &Field) -> Self {
        let (degree, components) = (field.degree(), field.components());
        assert!(degree < TERMS, "no field has a degree past 7");
        let powers: Vec<_> = powers(degree).collect();
        let step = 1.0 / degree.max(1) as f64;
        let lattice: Vec<_> = powers
            .iter()
            .map(|&(i, j)| (i as f64 * step, j as f64 * step))
            .map(|(s, t)| [1.0 - s - t, s, t, 0.0])
            .collect();
        let size = powers.len();
        let monomials = DMatrix::from_fn(size, size, |point, power| {
            lattice[point][1].powi(powers[power].0 as i32) * lattice[point][2].powi(powers[power].1 as i32)
        });
        let inverse = monomials.lu().try_inverse().expect("a lattice determines its polynomial");

        let samples = field.sample(&lattice);
        let mut coefficients = Vec::with_capacity(samples.len());
        for on_cell in samples.chunks_exact(size * components) {
            for component in 0..components {
                let term = |power, point| inverse[(power, point)] * on_cell[point * components + component];
                coefficients
                    .extend((0..size).map(|power| (0..size).map(|point| term(power, point)).sum::<f64>()));
            }
        }
        Self { degree, components, coefficients }
    }

    fn size(&self) -> usize {
        (self.degree + 1) * (self.degree + 2) / 2
    }

    pub(super) fn cell_count(&self) -> usize {
        self.coefficients.len() / (self.size() * self.components)
    }

    fn of(&self, cell: usize, component: usize) -> &[f64] {
        &self.coefficients[(cell * self.components + component) * self.size()..][..self.size()]
    }

    /// The value where λ₁ and λ₂ have these values. A scalar's second component is 0.
    pub(super) fn value(&self, cell: usize, [s, t]: [f64; 2]) -> [f64; 2] {
        let mut value = [0.0; 2];
        for (component, value) in value.iter_mut().enumerate().take(self.components) {
            let mut coefficients = self.of(cell, component).iter();
            for count in 1..=self.degree + 1 {
                *value = *value * s + coefficients.by_ref().take(count).fold(0.0, |sum, next| sum * t + next);
            }
        }
        value
    }

    /// A component on the line `start + x · step`, as a polynomial in x.
    pub(super) fn along(&self, cell: usize, component: usize, start: [f64; 2], step: [f64; 2]) -> Line {
        let multiply = |line: &mut Line, degree: usize, axis: usize| {
            for power in (1..=degree).rev() {
                line[power] = line[power] * start[axis] + line[power - 1] * step[axis];
            }
            line[0] *= start[axis];
        };
        let mut coefficients = self.of(cell, component).iter();
        let mut line = [0.0; TERMS];
        for degree in 0..=self.degree {
            let mut inner = [0.0; TERMS];
            for (reached, next) in coefficients.by_ref().take(degree + 1).enumerate() {
                multiply(&mut inner, reached, 1);
                inner[0] += next;
            }
            multiply(&mut line, degree, 0);
            line.iter_mut().zip(inner).for_each(|(sum, term)| *sum += term);
        }
        line
    }
}
