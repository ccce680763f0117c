//! What the pointer means to each tool.

use serde::Deserialize;

use super::change::corners_from;
use super::{Draft, Edit, Pointer, Snap, point};
use crate::mesh::box_tree::Bounds;
use crate::mesh::locate::least;
use crate::mesh::{Barycentric, Point, Simplex, nearest_on_segment};

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Landmark {
    Vertex,
    Edge,
    Cell,
    /// The middle of a run of the boundary.
    Side,
}

impl Draft {
    /// The middle of a vertex, an inner edge, a cell or a run of the boundary, counted round and round.
    pub fn landmark(&self, kind: Landmark, index: isize) -> Option<Point> {
        let among = |count: usize| Some(index.checked_rem_euclid(count as isize)? as usize);
        Some(match kind {
            Landmark::Vertex => self.mesh.vertices[among(self.mesh.vertex_count())?],
            Landmark::Cell => self.mesh.simplex(among(self.mesh.cell_count())?).centre(),
            Landmark::Side => {
                let middles = self.run_middles();
                self.mesh.face_simplex(&self.faces[middles[among(middles.len())?]]).centre()
            }
            Landmark::Edge => {
                let mut inner = self.faces.iter().filter(|face| face.interior.is_some());
                self.mesh.face_simplex(inner.nth(among(inner.clone().count())?)?).centre()
            }
        })
    }

    pub fn vertex_at(&self, pointer: &Pointer) -> Option<usize> {
        least(
            pointer
                .vertices_near(&self.mesh)
                .map(|vertex| (vertex, pointer.distance(&self.mesh.vertices[vertex]))),
        )
    }

    /// The cell under the pointer, or else the one that it just misses.
    pub fn cell_at(&self, pointer: &Pointer) -> Option<usize> {
        let at = point(pointer.at);
        let missed = || Some(self.faces[self.mesh.face_near(&self.faces, &at, pointer.reach)?].exterior.cell);
        self.mesh.cell_at(&at).or_else(missed)
    }

    /// The face at the pointer, or one of the hole that it is in. A face on the boundary or with a name wins over a
    /// nearer inner face, since in a fine mesh some inner face is always within reach.
    pub fn face_at(&self, pointer: &Pointer) -> Option<usize> {
        let at = point(pointer.at);
        let near = self.mesh.cells_meeting(Bounds::around(&[at], 1.5 * pointer.reach));
        let scored = near.flat_map(|cell| self.faces.of_cell(cell)).filter_map(|&face| {
            let distance = self.mesh.face_simplex(&self.faces[face]).distance(&at) / pointer.reach;
            let is_plain = self.faces[face].interior.is_some() && self.boundaries_at(face).next().is_none();
            if is_plain {
                (distance <= 0.5).then_some((face, distance + 1.0))
            } else {
                (distance <= 1.5).then_some((face, distance))
            }
        });
        least(scored).or_else(|| {
            let face = self.mesh.cell_at(&at).is_none().then(|| self.nearest_face(pointer, false))??;
            (self.run(face).word == "hole").then_some(face)
        })
    }

    /// The nearest of the inner faces, or of those on the boundary.
    pub fn nearest_face(&self, pointer: &Pointer, is_inner: bool) -> Option<usize> {
        let at = point(pointer.at);
        let faces = self.faces.iter().enumerate().filter(|(_, face)| face.interior.is_some() == is_inner);
        least(faces.map(|(index, face)| {
            // The centre decides among the faces that meet at the nearest vertex.
            let simplex = self.mesh.face_simplex(face);
            (index, simplex.distance(&at) + 0.01 * (simplex.centre() - at).norm())
        }))
    }

    /// The face of a cell that holds a point of it, or else the cell's first face on the boundary.
    pub fn face_of_cell(&self, cell: usize, weights: Option<Barycentric>) -> Option<usize> {
        let mut faces = (cell < self.mesh.cell_count()).then(|| self.faces.of_cell(cell))?.iter().copied();
        let Some(weights) = weights else { return faces.find(|&face| self.faces[face].interior.is_none()) };
        let at = self.mesh.simplex(cell).point(&weights);
        least(faces.map(|face| (face, self.mesh.face_simplex(&self.faces[face]).distance(&at))))
    }

    /// The flip of the nearest side of the cell at the pointer.
    pub fn flip_at(&self, pointer: &Pointer) -> Option<Edit> {
        let cell = self.cell_at(pointer)?;
        let (cell, corner) = self.nearest_side(pointer, (0..3).map(|corner| (cell, corner)))?;
        Some(Edit::Flip { cell, corner })
    }

    /// The cut from a vertex to the opposite side nearest to the pointer. Without a vertex, the cut of the cell
    /// at the pointer to its nearest side.
    pub fn cut_at(&self, pointer: &Pointer, from: Option<usize>) -> Option<(Edit, Snap)> {
        let corners: Vec<_> = match from {
            Some(vertex) => {
                (0..self.mesh.corners.len()).filter(|&i| self.mesh.corners[i] == vertex).collect()
            }
            None => self.cell_at(pointer).map(|cell| (3 * cell..3 * cell + 3).collect())?,
        };
        let (cell, corner) = self.nearest_side(pointer, corners.into_iter().map(|i| (i / 3, i % 3)))?;
        let on_side: Vec<_> =
            self.vertices_on_side(cell, corner).iter().map(|&it| self.mesh.vertices[it]).collect();
        let last = on_side.len() - 1;
        let snap = pointer.snap_along([on_side[0], on_side[last]], on_side[1..last].iter().copied());
        Some((Edit::Cut { cell, corner, to: snap.at }, snap))
    }

    /// The cells that a round brush touches on its way between two points.
    pub fn cells_along(&self, stroke: [Point; 2], radius: f64) -> Vec<usize> {
        let is_touched = |&cell: &usize| {
            let mut corners = self.mesh.cell(cell).iter().map(|&vertex| self.mesh.vertices[vertex]);
            if corners.any(|at| (nearest_on_segment(&at, stroke) - at).norm() <= radius) {
                return true;
            }
            let holds =
                |end: &Point| self.mesh.simplex(cell).barycentric(end).iter().all(|&weight| weight >= 0.0);
            stroke.iter().any(holds) || (0..3).any(|corner| gap(self.side(cell, corner), stroke) <= radius)
        };
        self.mesh.cells_meeting(Bounds::around(&stroke, radius)).filter(is_touched).collect()
    }

    fn side(&self, cell: usize, opposite: usize) -> [Point; 2] {
        let [_, from, to] = corners_from(&self.mesh, cell, opposite);
        [from, to]
    }

    fn nearest_side(
        &self,
        pointer: &Pointer,
        sides: impl Iterator<Item = (usize, usize)>,
    ) -> Option<(usize, usize)> {
        let foot = |(cell, corner)| nearest_on_segment(&point(pointer.at), self.side(cell, corner));
        pointer.nearest(sides.map(|side| (side, foot(side))), f64::INFINITY)
    }
}

/// The distance between two segments in the plane.
fn gap(a: [Point; 2], b: [Point; 2]) -> f64 {
    let separates = |line: [Point; 2], ends: [Point; 2]| {
        ends.map(|end| Simplex::new([line[0], line[1], end]).determinant()).iter().product::<f64>() < 0.0
    };
    if separates(a, b) && separates(b, a) {
        return 0.0;
    }
    let ends = [(a[0], b), (a[1], b), (b[0], a), (b[1], a)];
    ends.iter()
        .map(|(end, other)| (nearest_on_segment(end, *other) - end).norm())
        .fold(f64::INFINITY, f64::min)
}
