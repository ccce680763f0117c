//! A field in powers of barycentric coordinates, which are cheap for a shader and along a row of pixels.

use nalgebra::DMatrix;

use crate::fem::{Basis, Field};
use crate::linalg::add_product;
use crate::mesh::{Barycentric, Point};

/// Degree 6 lifted to 7 has eight coefficients along a line.
pub(super) const TERMS: usize = 8;

/// A polynomial in one variable, from its constant term up.
pub(super) type Line = [f64; TERMS];

pub(crate) struct Polynomials {
    dimension: usize,
    pub(super) degree: usize,
    pub(super) components: usize,
    /// By cell, then component, then power in the order of [`powers`].
    coefficients: Vec<f64>,
}

/// The exponents of λ₁, λ₂ and λ₃, in the order in which Horner's rule takes them.
fn powers(dimension: usize, degree: usize) -> Vec<[usize; 3]> {
    let mut powers = Vec::new();
    for l in (0..=if dimension == 3 { degree } else { 0 }).rev() {
        for i in (0..=degree - l).rev() {
            powers.extend((0..=degree - l - i).rev().map(|j| [i, j, l]));
        }
    }
    powers
}

impl Polynomials {
    /// Interpolates on the lattice of the field's degree, which reproduces it.
    pub fn new(field: &Field) -> Self {
        let (dimension, degree, components) = (field.dimension(), field.degree(), field.components());
        assert!(degree < TERMS, "no field has a degree past 7");
        let powers = powers(dimension, degree);
        let step = 1.0 / degree.max(1) as f64;
        let lattice: Vec<_> = powers
            .iter()
            .map(|power| power.map(|count| count as f64 * step))
            .map(|[s, t, r]| [1.0 - s - t - r, s, t, r])
            .collect();
        let size = powers.len();
        let monomials = DMatrix::from_fn(size, size, |point, power| {
            (0..3).map(|axis| lattice[point][axis + 1].powi(powers[power][axis] as i32)).product::<f64>()
        });
        let inverse = monomials.lu().try_inverse().expect("a lattice determines its polynomial");

        let basis = Basis::new(dimension, degree);
        let values: Vec<_> = lattice.iter().map(|point| basis.values(point)).collect();
        let change_of_basis = DMatrix::from_fn(size, size, |power, function| {
            (0..size).map(|point| inverse[(power, point)] * values[point][function]).sum::<f64>()
        });

        let mut coefficients = vec![0.0; field.coefficients().len()];
        for (in_powers, in_basis) in
            coefficients.chunks_exact_mut(size).zip(field.coefficients().chunks_exact(size))
        {
            add_product(in_powers, change_of_basis.as_slice(), in_basis);
        }
        Self { dimension, degree, components, coefficients }
    }

    fn size(&self) -> usize {
        let in_plane = (self.degree + 1) * (self.degree + 2) / 2;
        if self.dimension == 3 { in_plane * (self.degree + 3) / 3 } else { in_plane }
    }

    pub(super) fn cell_count(&self) -> usize {
        self.coefficients.len() / (self.size() * self.components)
    }

    pub(super) fn vanishes_on(&self, cell: usize) -> bool {
        (0..self.components).all(|component| self.of(cell, component).iter().all(|&term| term == 0.0))
    }

    /// For each cell, a bound on how far two fields are apart. `None` if they are not of one kind and size.
    pub(super) fn distances_from<'a>(&'a self, other: &'a Self) -> Option<impl Iterator<Item = f64>> {
        let shape = |field: &Self| (field.degree, field.components, field.coefficients.len());
        let [own, others] =
            [self, other].map(|field| field.coefficients.chunks_exact(self.size() * self.components));
        // No power of a barycentric coordinate exceeds 1.
        let distance = |(a, b): (&[f64], &[f64])| a.iter().zip(b).map(|(a, b)| (a - b).abs()).sum();
        (shape(self) == shape(other)).then(|| own.zip(others).map(distance))
    }

    fn of(&self, cell: usize, component: usize) -> &[f64] {
        &self.coefficients[(cell * self.components + component) * self.size()..][..self.size()]
    }

    /// The components that a field lacks are 0.
    pub(super) fn at(&self, cell: usize, &[_, s, t, r]: &Barycentric) -> Point {
        let mut value = Point::zeros();
        for component in 0..self.components {
            let mut coefficients = self.of(cell, component).iter();
            for degree in if self.dimension == 3 { 0 } else { self.degree }..=self.degree {
                let mut in_plane = 0.0;
                for count in 1..=degree + 1 {
                    in_plane = in_plane * s
                        + coefficients.by_ref().take(count).fold(0.0, |sum, next| sum * t + next);
                }
                value[component] = value[component] * r + in_plane;
            }
        }
        value
    }

    /// On a triangle, the value where λ₁ and λ₂ have these values.
    pub(super) fn value(&self, cell: usize, [s, t]: [f64; 2]) -> [f64; 2] {
        self.at(cell, &[1.0 - s - t, s, t, 0.0]).xy().into()
    }

    /// The coefficients of `(field − offset) / unit`: by cell, then power, then component. The offset keeps
    /// a small range of large values from being lost in single precision.
    pub fn texels(&self, offset: f64, unit: f64) -> Vec<f32> {
        let mut texels = Vec::with_capacity(self.coefficients.len());
        for on_cell in self.coefficients.chunks_exact(self.size() * self.components) {
            for power in 0..self.size() {
                let offset = if power + 1 == self.size() { offset } else { 0.0 };
                texels.extend(
                    on_cell[power..].iter().step_by(self.size()).map(|term| ((term - offset) / unit) as f32),
                );
            }
        }
        texels
    }

    /// On a triangle, a component on the line `start + x · step`, as a polynomial in x. The field's degree is
    /// passed in so that it can be a constant.
    #[inline(always)]
    pub(super) fn along(
        &self,
        degree: usize,
        cell: usize,
        component: usize,
        start: [f64; 2],
        step: [f64; 2],
    ) -> Line {
        let size = (degree + 1) * (degree + 2) / 2;
        let mut coefficients = &self.coefficients[(cell * self.components + component) * size..][..size];
        let mut line = [0.0; TERMS];
        for outer in 0..degree + 1 {
            let mut inner = [0.0; TERMS];
            for (reached, next) in coefficients[..=outer].iter().enumerate() {
                multiply(&mut inner, reached, start[1], step[1]);
                inner[0] += next;
            }
            coefficients = &coefficients[outer + 1..];
            multiply(&mut line, outer, start[0], step[0]);
            (0..outer + 1).for_each(|power| line[power] += inner[power]);
        }
        line
    }
}

/// Multiplies by `constant + slope · x`, which brings a line to this degree.
#[inline(always)]
fn multiply(line: &mut Line, degree: usize, constant: f64, slope: f64) {
    for power in (0..degree).rev() {
        line[power + 1] += line[power] * slope;
        line[power] *= constant;
    }
}
