//! The walls of a tetrahedron: its faces as far as the cut leaves them, and its section.

use super::piece::Piece;
use super::shapes::Corner;
use super::{Facet, Kind, Solid, Visitor, unit};
use crate::mesh::{Face, Point, Side};

impl Solid<'_> {
    pub(super) fn walls(&self, cell: usize, with_inner: bool, visit: Visitor) {
        let piece = self.piece(cell);
        if !piece.is_kept() {
            return;
        }
        let mut wall = |face, vertices: [usize; 3], opposite, is_inner| {
            let in_plane = vertices.iter().all(|&vertex| piece.beyond(&self.weights_of(cell, vertex)) == 0.0);
            let kind = match (in_plane, is_inner) {
                (true, _) => Kind::Section,
                (false, true) => Kind::Inner,
                (false, false) => Kind::Outer,
            };
            if with_inner || kind != Kind::Inner {
                let mut triangle = self.triangle(&piece, cell, vertices, opposite);
                if in_plane {
                    triangle.iter_mut().for_each(|corner| corner.normal = Point::zeros());
                }
                visit(Facet { cell, face, kind, corners: &piece.clipped(triangle, opposite) });
            }
        };
        match &self.layout.faces {
            Some(faces) => {
                for &index in faces.of_cell(cell) {
                    let face = &faces[index];
                    let side = face.interior.filter(|side| side.cell == cell).unwrap_or(face.exterior);
                    wall(Some(index), face.vertices, side.opposite.into(), face.interior.is_some());
                }
            }
            None => {
                (0..4).for_each(|side| wall(None, self.layout.mesh.side_vertices(cell, side), side, true))
            }
        }
        if piece.is_cut() {
            let corner = |weights| Corner {
                place: piece.place(&weights),
                weights,
                edges: weights,
                ..Corner::default()
            };
            let corners: Vec<_> = piece.section().into_iter().map(corner).collect();
            visit(Facet { cell, face: None, kind: Kind::Section, corners: &corners });
        }
    }

    /// What is kept of a face on one of its cells, with lines along the face's own edges.
    pub(super) fn face_polygon(&self, face: &Face, side: Side) -> Vec<Corner> {
        let piece = self.piece(side.cell);
        let mut triangle = self.triangle(&piece, side.cell, face.vertices, side.opposite.into());
        triangle.iter_mut().enumerate().for_each(|(index, corner)| corner.edges = unit(index));
        if piece.is_kept() { piece.clipped(triangle, 3) } else { Vec::new() }
    }

    fn triangle(&self, piece: &Piece, cell: usize, vertices: [usize; 3], opposite: usize) -> [Corner; 3] {
        let normal = piece.simplex.outward_normal(opposite);
        vertices.map(|vertex| {
            let weights = self.weights_of(cell, vertex);
            Corner { place: piece.place(&weights), normal, weights, edges: weights }
        })
    }
}
