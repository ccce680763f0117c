//! The mesh-dependent norm `‖v‖²_{1,h} = ‖∇_h v‖² + Σ_F ‖[v]‖²_F / h_F`.

use crate::fem::Space;
use crate::linalg::dot;

/// `‖v‖_{1,h}` from `∇_h v` and `[v]`.
pub(crate) fn broken_norm(space: &Space, gradient: &[f64], jumps: &[f64]) -> f64 {
    (dot(gradient, gradient) + jump_energies(space, jumps).sum::<f64>()).sqrt()
}

/// `‖φ‖²_F / h_F` for each face.
pub(crate) fn jump_energies(space: &Space, phi: &[f64]) -> impl Iterator<Item = f64> {
    phi.chunks_exact(space.face_size).enumerate().map(|(face, phi)| dot(phi, phi) / space.face_diameter(face))
}
