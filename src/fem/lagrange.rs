//! The Lagrange basis of a cell. Only the functions of a face's own points have a trace on it.

use nalgebra::DMatrix;

use super::{Basis, Space};
use crate::linalg::add_product;
use crate::mesh::Barycentric;

/// A Lagrange point, as multiples of 1/k in barycentric coordinates.
type Index = [usize; 4];

impl Space {
    /// A column for each point, with the coefficients of the polynomial that is 1 there and 0 at the others.
    pub fn lagrange_basis(&self) -> Vec<f64> {
        let (basis, (points, _)) = (Basis::new(self.dimension(), self.degree), self.lagrange_points());
        let values: Vec<_> =
            points.iter().map(|index| basis.values(&self.lagrange_coordinates(index))).collect();
        let matrix = DMatrix::from_fn(points.len(), points.len(), |row, column| values[row][column]);
        matrix.lu().try_inverse().expect("the points are unisolvent").as_slice().to_vec()
    }

    /// The unknowns of the function that has these coefficients in the Lagrange basis of each cell.
    pub fn lagrange_sum(&self, coefficients: &[f64]) -> Vec<f64> {
        let (basis, mut sum) = (self.lagrange_basis(), self.zero_scalar());
        for (on_cell, coefficients) in sum.on_each_mut().zip(coefficients.chunks_exact(self.scalar_size)) {
            add_product(on_cell, &basis, coefficients);
        }
        sum.into()
    }

    /// The corners, the other points on the sides, and the inner points; and the number of all but the last.
    pub(super) fn lagrange_points(&self) -> (Vec<Index>, usize) {
        let (k, corners) = (self.degree, self.dimension() + 1);
        let digits = |code: usize| std::array::from_fn(|corner| code / (k + 1).pow(corner as u32) % (k + 1));
        let all = (0..(k + 1).pow(corners as u32))
            .map(digits)
            .filter(|index: &Index| index.iter().sum::<usize>() == k);
        let support = |index: &Index| index.iter().filter(|&&part| part > 0).count();
        let points: Vec<_> =
            (1..=corners).flat_map(|size| all.clone().filter(move |index| support(index) == size)).collect();
        let on_sides = points.iter().filter(|index| support(index) < corners).count();
        (points, on_sides)
    }

    /// Moves a point towards the corners, so that each edge has Chebyshev points and the basis is well conditioned.
    pub(super) fn lagrange_coordinates(&self, index: &Index) -> Barycentric {
        let weights = index.map(|part| 1.0 - (std::f64::consts::PI * part as f64 / self.degree as f64).cos());
        weights.map(|weight| weight / weights.iter().sum::<f64>())
    }
}
