//! The term `Σ_F ∫_F robin·u v` of the condition `κ∇u·n + robin·u = flux`.

use crate::fem::{FaceFunction, Scalar, Space};
use crate::linalg::BlockMatrix;

/// The Neumann faces on which the coefficient is not 0, in order, each with its values at the data rule's points.
pub(crate) struct Robin(pub Vec<(usize, Vec<f64>)>);

impl Robin {
    pub const NONE: &'static Self = &Self(Vec::new());

    /// The least value, or 0 if that is less.
    pub fn least(&self) -> f64 {
        self.0.iter().flat_map(|(_, values)| values).copied().fold(0.0, f64::min)
    }

    pub fn is_on(&self, face: usize) -> bool {
        self.0.binary_search_by_key(&face, |&(own, _)| own).is_ok()
    }

    pub fn touches(&self, space: &Space, cell: usize) -> bool {
        space.faces.of_cell(cell).iter().any(|&face| self.is_on(face))
    }

    /// The projection of `robin·u` on the faces.
    pub fn times_trace(&self, space: &Space, u: &Scalar) -> FaceFunction {
        let mut product = space.zero_face_function();
        for (face, values) in &self.0 {
            multiply(space, *face, values, u.on(space.faces[*face].exterior.cell), product.on_mut(*face));
        }
        product
    }

    pub(super) fn add_to(&self, space: &Space, matrix: &mut BlockMatrix) {
        let (mut u, mut product) = (vec![0.0; space.scalar_size], vec![0.0; space.face_size]);
        for (face, values) in &self.0 {
            let cell = space.faces[*face].exterior.cell;
            for (index, column) in matrix.block_mut(cell, cell).chunks_exact_mut(u.len()).enumerate() {
                u.fill(0.0);
                u[index] = 1.0;
                multiply(space, *face, values, &u, &mut product);
                space.side_of(cell, *face).trace.add_to_cell(1.0, &product, column);
            }
        }
    }
}

/// Overwrites `product` with the projection of the coefficient times the trace of a cell's polynomial.
fn multiply(space: &Space, face: usize, coefficient: &[f64], u: &[f64], product: &mut [f64]) {
    let mut values = vec![0.0; coefficient.len()];
    product.fill(0.0);
    space.side_of(space.faces[face].exterior.cell, face).trace.add_to_face(1.0, u, product);
    space.face_table.add_values(1.0, product, &mut values);
    values.iter_mut().zip(coefficient).for_each(|(value, factor)| *value *= factor);
    space.face_table.project(1.0, &values, product);
}
