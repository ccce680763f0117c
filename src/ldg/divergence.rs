//! The lifted divergence, which is minus the adjoint of the lifted gradient.

use super::{lift_scalar, normal_jumps};
use crate::fem::Space;
use crate::linalg::add_scaled;

/// `D σ = div_h σ − r̃([σ·n])`, with the jumps lifted from the interior faces.
pub(crate) fn lifted_divergence(space: &Space, sigma: &[f64]) -> Vec<f64> {
    let mut divergence = broken_divergence(space, sigma);
    let is_interior = |face: usize| space.faces[face].interior.is_some();
    add_scaled(&mut divergence, -1.0, &lift_scalar(space, &normal_jumps(space, sigma), is_interior));
    divergence
}

/// `div_h σ`: the divergence inside each cell.
pub(crate) fn broken_divergence(space: &Space, sigma: &[f64]) -> Vec<f64> {
    let mut divergence = vec![0.0; space.unknowns()];
    for (cell, sigma) in sigma.chunks_exact(space.vector_size()).enumerate() {
        let on_cell = &mut divergence[cell * space.scalar_size..][..space.scalar_size];
        let directions = space.mesh.simplex(cell).barycentric_gradients();
        for (corner, direction) in directions.iter().enumerate().skip(1).take(space.dimension()) {
            for (component, slope) in sigma.chunks_exact(space.component_size).zip(direction) {
                for (member, coefficient) in component.iter().enumerate() {
                    add_scaled(on_cell, slope * coefficient, space.edge_derivative(corner, member));
                }
            }
        }
    }
    divergence
}
