//! Marked faces, hanging nodes, and the lines that help the eye to find its way.

use rustc_hash::FxHashSet;

use super::shapes::{Corner, Shapes};
use super::{Facet, Kind, Solid};
use crate::mesh::Point;

impl Solid<'_> {
    /// In space a face is drawn once, or on each of its cells when they stand apart.
    pub(super) fn trace_face(&self, index: usize, shapes: &mut Shapes) {
        let face = &self.layout.faces()[index];
        if self.is_relief() {
            let skyline = self.skyline(face, face.exterior.cell);
            return skyline.windows(2).for_each(|ends| shapes.line([ends[0].place, ends[1].place]));
        }
        for side in face.sides() {
            let corners = self.face_polygon(face, side);
            shapes.facet(&Facet { cell: side.cell, face: Some(index), kind: Kind::Inner, corners: &corners });
            if !corners.is_empty() && !self.is_exploded() {
                return;
            }
        }
    }

    /// A point for each node, on the cell that it hangs on. Its first edge is the room that a ring has there.
    pub(super) fn hanging_nodes(&self, shapes: &mut Shapes) {
        let mesh = &self.layout.mesh;
        let mut drawn = FxHashSet::default();
        for face in self.layout.faces() {
            for cell in face.sides().filter(|side| !side.regular).map(|side| side.cell) {
                for &vertex in &face.vertices[..mesh.dimension()] {
                    let weights = self.weights_of(cell, vertex);
                    let hangs = self.layout.hanging_nodes.binary_search(&vertex).is_ok()
                        && weights.iter().filter(|&&weight| weight != 0.0).count() > 1;
                    let is_kept = || {
                        let piece = self.piece(cell);
                        piece.is_kept() && piece.beyond(&weights) <= 0.0
                    };
                    let host = if self.is_exploded() { cell } else { 0 };
                    if hangs && (self.is_relief() || is_kept()) && drawn.insert((vertex, host)) {
                        let room = mesh.face_simplex(face).diameter() / self.placement.radius;
                        let place = self.place(cell, &weights);
                        shapes.vertex(cell, &Corner { place, edges: [room; 4], ..Corner::default() });
                    }
                }
            }
        }
    }

    /// Under a relief, its outline at height 0. Around a cut mesh, the box that the whole of it fills.
    pub(super) fn guides(&self, shapes: &mut Shapes) {
        let mesh = &self.layout.mesh;
        let staged = |vertex: usize| self.staged(&mesh.vertices()[vertex]);
        if self.is_relief() {
            for face in self.layout.faces().iter().filter(|face| face.interior.is_none()) {
                shapes.line([0, 1].map(|end| staged(face.vertices[end])));
            }
        } else if self.placement.cut.is_some() {
            let half = mesh.cells().flatten().fold(Point::zeros(), |half, &vertex| half.sup(&staged(vertex)));
            let corner = |bits: usize| {
                Point::from_fn(|axis, _| half[axis] * if bits >> axis & 1 == 0 { -1.0 } else { 1.0 })
            };
            for (bits, bit) in (0..8).flat_map(|bits| [1, 2, 4].map(|bit| (bits, bit))) {
                if bits & bit == 0 {
                    shapes.line([corner(bits), corner(bits | bit)]);
                }
            }
        }
    }
}
