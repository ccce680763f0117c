//! Jumps and averages. `[w]` is the exterior minus the interior trace, `{w}` their mean, and on the
//! boundary both are the trace.

use crate::fem::{FaceSide, Space};

/// `[v]` of a scalar; 0 on Neumann faces.
pub(crate) fn jumps(space: &Space, v: &[f64]) -> Vec<f64> {
    let (mut jumps, modes) = (space.zero_face_function(), space.jump_size());
    for side in space.jump_faces().flat_map(|face| space.sides(face)) {
        let v = &v[side.cell * space.scalar_size..][..space.scalar_size];
        side.trace.add_to_face(side.sign, v, &mut jumps[side.face * space.face_size..][..modes]);
    }
    jumps
}

/// The scalar w with `∫ w v = Σ_F ∫_F φ [v]` for all v, over all faces.
pub(super) fn test_against_jumps(space: &Space, phi: &[f64]) -> Vec<f64> {
    let mut w = vec![0.0; space.unknowns()];
    for (face, phi) in phi.chunks_exact(space.face_size).enumerate() {
        for side in space.sides(face) {
            side.trace.add_to_cell(
                side.sign,
                phi,
                &mut w[side.cell * space.scalar_size..][..space.scalar_size],
            );
        }
    }
    w
}

/// `{σ·n}` of a vector field; 0 on Neumann faces.
pub(super) fn normal_averages(space: &Space, sigma: &[f64]) -> Vec<f64> {
    normal_traces(space, sigma, |side| if space.neumann[side.face] { 0.0 } else { side.share })
}

/// `[σ·n]` of a vector field, on every face.
pub(crate) fn normal_jumps(space: &Space, sigma: &[f64]) -> Vec<f64> {
    normal_traces(space, sigma, |side| side.sign)
}

fn normal_traces(space: &Space, sigma: &[f64], weight: impl Fn(&FaceSide) -> f64) -> Vec<f64> {
    let mut traces = space.zero_face_function();
    for (face, trace) in traces.chunks_exact_mut(space.face_size).enumerate() {
        for side in space.sides(face) {
            let sigma = &sigma[side.cell * space.vector_size()..][..space.vector_size()];
            for (component, n) in sigma.chunks_exact(space.component_size).zip(space.normal(face)) {
                side.trace.add_to_face(weight(&side) * n, component, trace);
            }
        }
    }
    traces
}
