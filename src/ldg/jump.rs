//! Jumps and averages. `[w]` is the exterior minus the interior trace, `{w}` their mean, and on the
//! boundary both are the trace.

use crate::fem::{FaceFunction, FaceSide, Scalar, Space, VectorField};
use crate::linalg::is_zero;

/// `[v]`; 0 on Neumann faces.
pub(crate) fn jumps(space: &Space, v: &Scalar) -> FaceFunction {
    let (mut jumps, size) = (space.zero_face_function(), space.jump_size());
    for side in space.jump_faces().flat_map(|face| space.sides(face)) {
        side.trace.add_to_face(side.sign, v.on(side.cell), &mut jumps.on_mut(side.face)[..size]);
    }
    jumps
}

/// The w in V with `∫ w v = Σ_F ∫_F φ [v]` for all v, over all faces.
pub(super) fn test_against_jumps(space: &Space, phi: &FaceFunction) -> Scalar {
    let mut w = space.zero_scalar();
    for side in
        (0..space.faces.len()).filter(|&face| !is_zero(phi.on(face))).flat_map(|face| space.sides(face))
    {
        side.trace.add_to_cell(side.sign, phi.on(side.face), w.on_mut(side.cell));
    }
    w
}

/// `{σ·n}`; 0 on Neumann faces.
pub(super) fn normal_averages(space: &Space, sigma: &VectorField) -> FaceFunction {
    normal_traces(space, sigma, |side| if space.neumann[side.face] { 0.0 } else { side.share })
}

/// `[σ·n]`, on every face.
pub(crate) fn normal_jumps(space: &Space, sigma: &VectorField) -> FaceFunction {
    normal_traces(space, sigma, |side| side.sign)
}

fn normal_traces(space: &Space, sigma: &VectorField, weight: impl Fn(&FaceSide) -> f64) -> FaceFunction {
    let mut traces = space.zero_face_function();
    for (face, trace) in traces.on_each_mut().enumerate() {
        for side in space.sides(face).filter(|side| !is_zero(sigma.on(side.cell))) {
            let components = sigma.on(side.cell).chunks_exact(space.component_size);
            for (component, n) in components.zip(space.normal(face)) {
                side.trace.add_to_face(weight(&side) * n, component, trace);
            }
        }
    }
    traces
}
