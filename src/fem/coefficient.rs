//! A coefficient of the equation, such as κ, and multiplication by it.

use super::{Sampler, Scalar, Space, VectorField};
use crate::error::Result;
use crate::linalg::scale;

#[derive(Clone, Debug)]
pub(crate) enum Coefficient {
    Constant(f64),
    /// The values at the data rule's points, cell by cell.
    Varying(Vec<f64>),
}

impl Coefficient {
    pub fn sample(space: &Space, function: &mut dyn Sampler) -> Result<Self> {
        let mut values = Vec::with_capacity(space.cells().len() * space.cell_table.point_count());
        let mut points = Vec::new();
        for cell in space.cells() {
            space.cell_table.place(&space.mesh.simplex(cell), &mut points);
            values.extend_from_slice(function.sample(cell, &points)?);
        }
        Ok(Self::Varying(values))
    }

    pub fn on_cell(&self, space: &Space, cell: usize) -> &[f64] {
        let count = space.cell_table.point_count();
        match self {
            Self::Constant(value) => std::slice::from_ref(value),
            Self::Varying(values) => &values[cell * count..][..count],
        }
    }

    pub fn least(&self) -> f64 {
        match self {
            Self::Constant(value) => *value,
            Self::Varying(values) => values.iter().copied().fold(f64::INFINITY, f64::min),
        }
    }

    /// The products `∫_K coefficient φ φ′` of the first `size` basis functions, as a square matrix.
    pub fn mass_matrix(&self, space: &Space, cell: usize, size: usize) -> Vec<f64> {
        let mut matrix = vec![0.0; size * size];
        matrix.iter_mut().step_by(size + 1).for_each(|entry| *entry = 1.0);
        self.multiply_on_cell(space, cell, size, size, &mut matrix);
        matrix
    }

    /// The projection on V of the product with v.
    pub fn times_scalar(&self, space: &Space, mut v: Scalar) -> Scalar {
        for (cell, v) in v.on_each_mut().enumerate() {
            self.multiply_on_cell(space, cell, space.scalar_size, space.scalar_size, v);
        }
        v
    }

    /// The projection of the product with σ on the fields of a degree, which σ must not exceed.
    pub fn times_vector_field(&self, space: &Space, degree: usize, mut sigma: VectorField) -> VectorField {
        let size = space.size_of_degree(degree);
        for (cell, sigma) in sigma.on_each_mut().enumerate() {
            self.multiply_on_cell(space, cell, space.component_size, size, sigma);
        }
        sigma
    }

    /// Multiplies polynomials that start `stride` apart, and projects each on the first `size` basis functions.
    fn multiply_on_cell(
        &self,
        space: &Space,
        cell: usize,
        stride: usize,
        size: usize,
        polynomials: &mut [f64],
    ) {
        if let Self::Constant(value) = self {
            return scale(polynomials, *value);
        }
        let mut values = vec![0.0; space.cell_table.point_count()];
        for polynomial in polynomials.chunks_exact_mut(stride) {
            values.fill(0.0);
            space.cell_table.add_values(1.0, &polynomial[..size], &mut values);
            values.iter_mut().zip(self.on_cell(space, cell)).for_each(|(value, factor)| *value *= factor);
            space.cell_table.project(1.0, &values, &mut polynomial[..size]);
        }
    }
}
