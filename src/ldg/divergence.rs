//! The lifted divergence, which is minus the adjoint of the lifted gradient.

use super::{lift_scalar, normal_jumps};
use crate::fem::{Scalar, Space, VectorField};
use crate::linalg::add_scaled;

/// `D σ = div_h σ − r_V([σ·n])`, with the jumps lifted from the interior faces.
pub(crate) fn lifted_divergence(space: &Space, sigma: &VectorField) -> Scalar {
    let is_interior = |face: usize| space.faces[face].interior.is_some();
    broken_divergence(space, sigma) - &lift_scalar(space, &normal_jumps(space, sigma), is_interior)
}

/// `div_h σ`: the divergence inside each cell.
pub(crate) fn broken_divergence(space: &Space, sigma: &VectorField) -> Scalar {
    let mut divergence = space.zero_scalar();
    for (cell, divergence) in divergence.on_each_mut().enumerate() {
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            for (component, slope) in sigma.on(cell).chunks_exact(space.component_size).zip(direction) {
                for (index, coefficient) in component.iter().enumerate() {
                    add_scaled(divergence, slope * coefficient, space.edge_derivative(corner, index));
                }
            }
        }
    }
    divergence
}
