//! The lifted gradient.

use super::{jumps, lift};
use crate::fem::Space;
use crate::linalg::{add_scaled, dot};

/// `G v = ∇_h v − r([v])`, with the jumps lifted to the given degree.
pub(crate) fn lifted_gradient(space: &Space, degree: usize, v: &[f64]) -> Vec<f64> {
    let mut gradient = broken_gradient(space, v);
    add_scaled(&mut gradient, -1.0, &lift(space, degree, &jumps(space, v)));
    gradient
}

/// `∇_h v`: the gradient inside each cell, blind to the jumps.
pub(crate) fn broken_gradient(space: &Space, v: &[f64]) -> Vec<f64> {
    let (mut gradient, mut along_edge) =
        (space.zero_vector_field(), vec![0.0; space.size_of_degree(space.degree - 1)]);
    for (cell, gradient) in gradient.chunks_exact_mut(space.vector_size()).enumerate() {
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            along_edge.fill(0.0);
            for (member, &coefficient) in
                v[cell * space.scalar_size..][..space.scalar_size].iter().enumerate()
            {
                add_scaled(&mut along_edge, coefficient, space.edge_derivative(corner, member));
            }
            for (component, &slope) in gradient.chunks_exact_mut(space.component_size).zip(direction) {
                add_scaled(component, slope, &along_edge);
            }
        }
    }
    gradient
}

/// The scalar w with `∫ w v = ∫ σ·∇_h v` for all v.
pub(super) fn test_against_gradients(space: &Space, sigma: &[f64]) -> Vec<f64> {
    let mut w = vec![0.0; space.unknowns()];
    for (cell, sigma) in sigma.chunks_exact(space.vector_size()).enumerate() {
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            for (component, slope) in sigma.chunks_exact(space.component_size).zip(direction) {
                for (member, w) in w[cell * space.scalar_size..][..space.scalar_size].iter_mut().enumerate() {
                    *w += slope * dot(space.edge_derivative(corner, member), component);
                }
            }
        }
    }
    w
}
