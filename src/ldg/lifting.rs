//! The liftings, which turn a function on the faces into one on the cells. The paper writes r for both:
//! in bold for the one into Σ, and plain for the one into V.

use crate::fem::{FaceFunction, Scalar, Space, VectorField};
use crate::linalg::is_zero;

/// The `r(φ)` in Σ of the given degree with `∫ r(φ)·σ = Σ_F ∫_F φ {σ·n}` for all σ of that degree.
pub(crate) fn lift(space: &Space, degree: usize, phi: &FaceFunction) -> VectorField {
    let (mut lifted, size) = (space.zero_vector_field(), space.size_of_degree(degree));
    // Boundary values are 0 on most faces.
    let support = space.jump_faces().filter(|&face| !is_zero(phi.on(face)));
    for side in support.flat_map(|face| space.sides(face)) {
        let components = lifted.on_mut(side.cell).chunks_exact_mut(space.component_size);
        for (component, n) in components.zip(space.normal(side.face)) {
            side.trace.add_to_cell(side.share * n, phi.on(side.face), &mut component[..size]);
        }
    }
    lifted
}

/// The `r_V(φ)` in V with `∫ r_V(φ) v = Σ_F ∫_F φ {v}` for all v, over the faces that `includes` names.
pub(crate) fn lift_scalar(space: &Space, phi: &FaceFunction, includes: impl Fn(usize) -> bool) -> Scalar {
    let mut lifted = space.zero_scalar();
    for side in (0..space.faces.len()).filter(|&face| includes(face)).flat_map(|face| space.sides(face)) {
        side.trace.add_to_cell(side.share, phi.on(side.face), lifted.on_mut(side.cell));
    }
    lifted
}
