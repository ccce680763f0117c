//! The mesh-dependent norm `‖v‖²_{1,h} = ‖∇_h v‖² + Σ_F ‖[v]‖²_F / h_F`.

use crate::fem::{FaceFunction, Space, VectorField};
use crate::linalg::dot;

/// `‖v‖_{1,h}` from `∇_h v` and `[v]`.
pub(crate) fn broken_norm(space: &Space, gradient: &VectorField, jumps: &FaceFunction) -> f64 {
    gradient.norm().hypot(jump_norm(space, jumps))
}

/// The root of `Σ_F ‖φ‖²_F / h_F`.
pub(crate) fn jump_norm(space: &Space, phi: &FaceFunction) -> f64 {
    jump_energies(space, phi).sum::<f64>().sqrt()
}

/// `‖φ‖²_F / h_F` for each face.
pub(crate) fn jump_energies(space: &Space, phi: &FaceFunction) -> impl Iterator<Item = f64> {
    phi.on_each().enumerate().map(|(face, phi)| dot(phi, phi) / space.face_diameter(face))
}
