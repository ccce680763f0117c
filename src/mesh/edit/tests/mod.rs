mod dragging;
mod names;
mod sequences;
mod tools;

use super::{Draft, Planar, Pointer};
use crate::mesh::{Mesh, Quality};

fn draft(mesh: Mesh) -> Draft {
    Draft::new(mesh).unwrap()
}

fn quality(draft: &Draft) -> Quality {
    Quality::of(draft.mesh(), draft.faces())
}

/// A pointer that snaps to a grid of tenths.
fn snapping(at: Planar) -> Pointer {
    Pointer { at, reach: 0.06, snap_radius: 0.06, grid_step: 0.1, grid_radius: 0.1 }
}

fn free(at: Planar) -> Pointer {
    Pointer { snap_radius: 0.0, grid_radius: 0.0, ..snapping(at) }
}

/// The length or area of the boundary, which a crack would add to.
fn boundary(draft: &Draft) -> f64 {
    let faces = draft.faces().iter().filter(|face| face.interior.is_none());
    faces.map(|face| draft.mesh().face_simplex(face).measure()).sum()
}
