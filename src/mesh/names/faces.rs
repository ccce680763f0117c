//! Which faces have which names.

use super::Part;
use crate::mesh::box_tree::{Bounds, BoxTree};
use crate::mesh::tolerance::{SHARE_OF_NAMED_SIDE, off_named_side};
use crate::mesh::{Face, Faces, Mesh, Side, Simplex};

impl Mesh {
    /// For each boundary, the faces that lie within one of its sides, in increasing order. Inner faces count too.
    pub(crate) fn named_faces(&self, faces: &Faces) -> Vec<Vec<usize>> {
        let mut named = vec![Vec::new(); self.boundaries.len()];
        self.visit_named_faces(faces, &mut |boundary, _, face| {
            if named[boundary].last() != Some(&face) {
                named[boundary].push(face);
            }
        });
        named
    }

    /// For each boundary, how many of its sides hold no face, and so name nothing.
    pub(crate) fn stray_sides(&self, faces: &Faces) -> Vec<usize> {
        let unseen = |part: &Part| vec![1; part.members.len() / self.dimension];
        let mut stray: Vec<Vec<usize>> = self.boundaries.iter().map(unseen).collect();
        self.visit_named_faces(faces, &mut |boundary, side, _| stray[boundary][side] = 0);
        stray.iter().map(|sides| sides.iter().sum()).collect()
    }

    /// The inner faces whose two cells have a vertex at the same place under different numbers.
    pub(crate) fn glued_faces(&self, faces: &Faces) -> Vec<usize> {
        let first = self.first_coincident_vertices();
        let is_glued = |&face: &usize| {
            let Face { exterior, interior: Some(interior), vertices } = faces[face] else { return false };
            let [ours, theirs] = [exterior, interior].map(|side| self.whole_side(side));
            let is_on_face = |v: usize| vertices[..self.dimension].iter().any(|&it| first[it] == first[v]);
            let has_twin = |&v: &usize| {
                is_on_face(v) && theirs[..self.dimension].iter().any(|&it| it != v && first[it] == first[v])
            };
            ours[..self.dimension].iter().any(has_twin)
        };
        (0..faces.len()).filter(is_glued).collect()
    }

    /// The members of a boundary that has just these faces. A cell's side that they cover stands for all its
    /// faces, so that it keeps the name when the smaller cells beyond it are deleted.
    pub(crate) fn sides_of(&self, faces: &Faces, chosen: &[usize]) -> Vec<usize> {
        let is_chosen: rustc_hash::FxHashSet<_> = chosen.iter().copied().collect();
        let is_covered =
            |side: &Side| !side.regular && faces.in_side(*side).all(|it| is_chosen.contains(&it));
        let mut members = Vec::with_capacity(self.dimension * chosen.len());
        for &face in chosen {
            let mut covered = faces[face].sides().filter(is_covered).peekable();
            if covered.peek().is_none() {
                members.extend(&faces[face].vertices[..self.dimension]);
            }
            for side in covered.filter(|&side| faces.in_side(side).next() == Some(face)) {
                members.extend(&self.whole_side(side)[..self.dimension]);
            }
        }
        members
    }

    pub(super) fn whole_side(&self, side: Side) -> [usize; 3] {
        self.side_vertices(side.cell, side.opposite.into())
    }

    /// Visits each boundary, side of it and face within that side, by increasing face.
    fn visit_named_faces(&self, faces: &Faces, visit: &mut dyn FnMut(usize, usize, usize)) {
        let mut sides = Vec::new();
        for (boundary, part) in self.boundaries.iter().enumerate() {
            let listed = part.members.chunks_exact(self.dimension).enumerate();
            sides.extend(listed.map(|(index, side)| (boundary, index, self.side_simplex(side))));
        }
        if sides.is_empty() {
            return;
        }
        let bounds = |side: &Simplex| Bounds::around(side.corners(), SHARE_OF_NAMED_SIDE * side.diameter());
        let tree = BoxTree::new(sides.iter().map(|(.., side)| bounds(side)).enumerate().collect::<Vec<_>>());
        for (index, face) in faces.iter().enumerate() {
            let simplex = self.face_simplex(face);
            let extent = Bounds::around(simplex.corners(), 0.0);
            tree.search(
                |bounds| bounds.meets(&extent),
                |found| {
                    let (boundary, listed, side) = &sides[found];
                    let tolerance = off_named_side(&self.simplex(face.exterior.cell), side);
                    if simplex.corners().iter().all(|corner| side.distance(corner) <= tolerance) {
                        visit(*boundary, *listed, index);
                    }
                },
            );
        }
    }
}
