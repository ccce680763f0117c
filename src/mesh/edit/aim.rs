//! What the pointer means to each tool.

use serde::Deserialize;

use super::change::corners_from;
use super::{Draft, Edit, Pointer, Snap, point};
use crate::mesh::box_tree::Bounds;
use crate::mesh::locate::least;
use crate::mesh::{Point, Simplex, nearest_on_segment};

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

    /// The face at the pointer. One on the boundary or with a name wins over a nearer inner face, unless that is
    /// far nearer, since in a fine mesh some inner face is always within reach.
    pub fn face_at(&self, pointer: &Pointer, may_be_inner: bool) -> Option<usize> {
        let at = point(pointer.at);
        let near = self.mesh.cells_meeting(Bounds::around(&[at], 2.0 * pointer.reach));
        let scored = near.flat_map(|cell| self.faces.of_cell(cell)).filter_map(|&face| {
            let [from, to, _] = self.faces[face].vertices.map(|vertex| self.mesh.vertices[vertex]);
            let distance = pointer.distance(&nearest_on_segment(&at, [from, to]));
            let is_plain = self.faces[face].interior.is_some() && self.boundaries_at(face).next().is_none();
            match is_plain {
                true => (may_be_inner && distance <= pointer.reach / 2.0).then_some((face, distance + pointer.reach)),
                false => (distance <= 2.0 * pointer.reach).then_some((face, distance)),
            }
        });
        least(scored)
    }

    /// In space: the face of a cell that a point on its surface lies in.
    pub fn face_of_cell_at(&self, cell: usize, at: &Point) -> Option<usize> {
        let distance = |face: usize| self.mesh.face_simplex(&self.faces[face]).distance(at);
        let faces = (cell < self.mesh.cell_count()).then(|| self.faces.of_cell(cell))?;
        least(faces.iter().map(|&face| (face, distance(face))))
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
