//! The liftings, which turn a function on the faces into one on the cells.

use crate::fem::Space;

/// The vector field `r(φ)` of the given degree with `∫ r(φ)·σ = Σ_F ∫_F φ {σ·n}` for all σ of that degree.
pub(crate) fn lift(space: &Space, degree: usize, phi: &[f64]) -> Vec<f64> {
    let (mut lifted, size) = (space.zero_vector_field(), space.size_of_degree(degree));
    for side in space.jump_faces().flat_map(|face| space.sides(face)) {
        let phi = &phi[side.face * space.face_size..][..space.face_size];
        let on_cell = &mut lifted[side.cell * space.vector_size()..][..space.vector_size()];
        for (component, n) in on_cell.chunks_exact_mut(space.component_size).zip(space.normal(side.face)) {
            side.trace.add_to_cell(side.share * n, phi, &mut component[..size]);
        }
    }
    lifted
}

/// The scalar `r̃(φ)` with `∫ r̃(φ) v = Σ_F ∫_F φ {v}` for all v, over the faces that `includes` names.
pub(crate) fn lift_scalar(space: &Space, phi: &[f64], includes: impl Fn(usize) -> bool) -> Vec<f64> {
    let mut lifted = vec![0.0; space.unknowns()];
    for (face, phi) in phi.chunks_exact(space.face_size).enumerate().filter(|&(face, _)| includes(face)) {
        for side in space.sides(face) {
            side.trace.add_to_cell(
                side.share,
                phi,
                &mut lifted[side.cell * space.scalar_size..][..space.scalar_size],
            );
        }
    }
    lifted
}
