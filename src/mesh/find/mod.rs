//! Faces from geometry.
//!
//! Sides with the same vertices are paired first, by index and then by place. Only the *unmatched* sides that
//! remain need geometry. They also decide whether cells overlap: the number of cells that cover a point
//! changes only across an unmatched side, so any region covered twice is bounded by them.

mod contact;
mod overlap;
mod pairing;
mod segments;
mod sweep;
mod triangles;

use pairing::{Patch, pair_up};

use super::weld::Coincidences;
use super::{Face, Faces, Mesh, Side};
use crate::error::Result;

impl Faces {
    /// Refuses cells that overlap and, in three dimensions, sides that overlap only in part.
    pub fn find(mesh: &Mesh) -> Result<Self> {
        let mut faces = Vec::with_capacity(mesh.corners.len() * 5 / 8);
        let by_index =
            pair_up(Patch::all_sides(mesh), mesh.vertex_count(), |a, b| faces.push(matching(mesh, a, b)));
        let unmatched = by_index.without_overlap()?;

        let coincidences = Coincidences::new(mesh, unmatched.iter().map(Patch::side));
        let glued =
            unmatched.iter().map(|patch| patch.renamed(mesh.dimension, &coincidences.first)).collect();
        let by_place = pair_up(glued, mesh.vertex_count(), |a, b| faces.push(matching(mesh, a, b)));
        let unmatched = by_place.without_overlap()?;

        faces.extend(match mesh.dimension {
            2 => segments::faces(mesh, &unmatched, &coincidences)?,
            _ => triangles::faces(mesh, &unmatched)?,
        });
        Ok(Self::new(faces, mesh.cell_count()))
    }
}

/// The sides, as cells and opposite corners, that no other cell has with the same vertex indices.
pub(super) fn unmatched_sides(mesh: &Mesh) -> Vec<(usize, usize)> {
    pair_up(Patch::all_sides(mesh), mesh.vertex_count(), |_, _| ()).single.iter().map(Patch::side).collect()
}

/// The face that is a whole side of one cell, and lies in `interior` or on the boundary.
fn whole_side(mesh: &Mesh, (cell, opposite): (usize, usize), interior: Option<Side>) -> Face {
    Face { vertices: mesh.side_vertices(cell, opposite), exterior: side((cell, opposite), true), interior }
}

fn matching(mesh: &Mesh, a: &Patch, b: &Patch) -> Face {
    whole_side(mesh, a.side(), Some(side(b.side(), true)))
}

fn side((cell, opposite): (usize, usize), regular: bool) -> Side {
    Side { cell, opposite: opposite as u8, regular }
}
