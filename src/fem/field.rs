//! A computed function in a form that needs no mesh to evaluate.

use super::Basis;
use crate::linalg::{add_scaled, dot, with_size};
use crate::mesh::{Barycentric, Mesh, Point};

/// Values that differ by less than this share of their size are equal, as far as a solver can tell.
const ROUND_OFF: f64 = 1e-9;

/// A scalar or vector function that is a polynomial on each cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    dimension: usize,
    degree: usize,
    components: usize,
    /// By cell, then component, in the basis with mean square 1.
    coefficients: Vec<f64>,
}

impl Field {
    pub(crate) fn from_parts(
        dimension: usize,
        degree: usize,
        components: usize,
        coefficients: Vec<f64>,
    ) -> Self {
        Self { dimension, degree, components, coefficients }
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    pub(crate) fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The polynomials have at most this degree.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// 1 for a scalar, else the dimension.
    pub fn components(&self) -> usize {
        self.components
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.coefficients.len() / (self.components * self.basis_size())
    }

    fn basis_size(&self) -> usize {
        Basis::size(self.dimension, self.degree)
    }

    /// The components of a cell's own polynomial at a point, given by one weight for each of the cell's vertices.
    ///
    /// # Panics
    ///
    /// If the mesh has no such cell, or there are more than four weights.
    pub fn at(&self, cell: usize, barycentric: &[f64]) -> Vec<f64> {
        let mut point = [0.0; 4];
        point[..barycentric.len()].copy_from_slice(barycentric);
        self.value(cell, &point).as_slice()[..self.components].to_vec()
    }

    /// A scalar's value is the first coordinate.
    pub(crate) fn value(&self, cell: usize, point: &Barycentric) -> Point {
        let basis = Basis::new(self.dimension, self.degree).values(point);
        let on_cell = &self.coefficients[cell * self.components * basis.len()..];
        Point::from_fn(|axis, _| {
            if axis < self.components {
                dot(&basis, &on_cell[axis * basis.len()..][..basis.len()])
            } else {
                0.0
            }
        })
    }

    /// The values at the same points in every cell: by cell, then point, then component.
    pub(crate) fn sample(&self, points: &[Barycentric]) -> Vec<f64> {
        let mut samples = Vec::with_capacity(self.cell_count() * points.len() * self.components);
        self.visit(points, |value| samples.extend(value.iter().take(self.components)));
        samples
    }

    /// The least and the greatest value on a lattice that includes each cell's corners; for a vector field, 0 and
    /// the greatest length. The two are equal if they differ only by round-off.
    pub(crate) fn range(&self) -> [f64; 2] {
        let (mut least, mut greatest, is_scalar) = (f64::INFINITY, f64::NEG_INFINITY, self.components == 1);
        let steps =
            if self.degree <= 1 { 1 } else { self.degree * if self.cell_count() < 2000 { 2 } else { 1 } };
        self.visit(&lattice(self.dimension, steps), |value| {
            let value = if is_scalar { value.x } else { value.norm_squared() };
            // Quicker in WebAssembly than `min` and `max`, which look out for NaN.
            if value < least {
                least = value;
            }
            if value > greatest {
                greatest = value;
            }
        });
        if !is_scalar {
            return [0.0, greatest.sqrt()];
        }
        if greatest - least > ROUND_OFF * greatest.abs() { [least, greatest] } else { [greatest; 2] }
    }

    /// The greatest magnitude on the same lattice.
    pub(crate) fn largest(&self) -> f64 {
        let [least, greatest] = self.range();
        greatest.max(-least).abs()
    }

    /// The L² norm over the field's mesh.
    pub(crate) fn norm(&self, mesh: &Mesh) -> f64 {
        let by_cell = self.coefficients.chunks_exact(self.components * self.basis_size()).enumerate();
        by_cell
            .map(|(cell, on_cell)| mesh.simplex(cell).measure() * dot(on_cell, on_cell))
            .sum::<f64>()
            .sqrt()
    }

    /// `self + factor · other`, for a field on the same mesh with as many components.
    pub(crate) fn plus(&self, factor: f64, other: &Self) -> Self {
        let shape = |field: &Self| (field.cell_count(), field.components);
        assert!(shape(self) == shape(other), "the fields differ in their cells or components");
        let degree = self.degree.max(other.degree);
        let size = Basis::size(self.dimension, degree);
        let mut coefficients = vec![0.0; self.cell_count() * self.components * size];
        for (factor, term) in [(1.0, self), (factor, other)] {
            for (sum, term) in
                coefficients.chunks_exact_mut(size).zip(term.coefficients.chunks_exact(term.basis_size()))
            {
                add_scaled(&mut sum[..term.len()], factor, term);
            }
        }
        Self { degree, coefficients, ..*self }
    }

    fn visit(&self, points: &[Barycentric], mut visitor: impl FnMut(&Point)) {
        let basis = Basis::new(self.dimension, self.degree);
        let table: Vec<f64> = points.iter().flat_map(|point| basis.values(point)).collect();
        let (size, mut value) = (basis.len(), Point::zeros());
        with_size!(size in [3, 6] => for on_cell in self.coefficients.chunks_exact(self.components * size) {
            for basis_values in table.chunks_exact(size) {
                for (value, component) in value.as_mut_slice().iter_mut().zip(on_cell.chunks_exact(size)) {
                    *value = dot(basis_values, component);
                }
                visitor(&value);
            }
        })
    }
}

fn lattice(dimension: usize, steps: usize) -> Vec<Barycentric> {
    let mut points = Vec::new();
    for c in 0..=if dimension == 3 { steps } else { 0 } {
        for b in 0..=steps - c {
            points.extend(
                (0..=steps - c - b).map(|a| [steps - a - b - c, a, b, c].map(|n| n as f64 / steps as f64)),
            );
        }
    }
    points
}
