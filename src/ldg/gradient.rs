//! The lifted gradient.

use super::{jumps, lift};
use crate::fem::{Scalar, Space, VectorField};
use crate::linalg::{add_scaled, dot, is_zero};

/// `G v = ∇_h v − r([v])`, with the jumps lifted to the given degree.
pub(crate) fn lifted_gradient(space: &Space, degree: usize, v: &Scalar) -> VectorField {
    broken_gradient(space, v) - &lift(space, degree, &jumps(space, v))
}

/// `∇_h v`: the gradient inside each cell, which ignores the jumps.
pub(crate) fn broken_gradient(space: &Space, v: &Scalar) -> VectorField {
    let size = space.size_of_degree(space.degree - 1);
    let (mut gradient, mut along_edge) = (space.zero_vector_field(), vec![0.0; size]);
    for (cell, gradient) in gradient.on_each_mut().enumerate().filter(|&(cell, _)| !is_zero(v.on(cell))) {
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            along_edge.fill(0.0);
            for (index, &coefficient) in v.on(cell).iter().enumerate() {
                add_scaled(&mut along_edge, coefficient, &space.edge_derivative(corner, index)[..size]);
            }
            for (component, &slope) in gradient.chunks_exact_mut(space.component_size).zip(direction) {
                add_scaled(&mut component[..size], slope, &along_edge);
            }
        }
    }
    gradient
}

/// The w in V with `∫ w v = ∫ σ·∇_h v` for all v.
pub(super) fn test_against_gradients(space: &Space, sigma: &VectorField) -> Scalar {
    let mut w = space.zero_scalar();
    for (cell, sigma) in sigma.on_each().enumerate().filter(|(_, sigma)| !is_zero(sigma)) {
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            for (component, slope) in sigma.chunks_exact(space.component_size).zip(direction) {
                for (index, w) in w.on_mut(cell).iter_mut().enumerate() {
                    *w += slope * dot(space.edge_derivative(corner, index), &component[..space.scalar_size]);
                }
            }
        }
    }
    w
}
