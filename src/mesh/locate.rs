//! What lies at or near a point. One pass over the cells is quick enough for a pointer and needs no index.

use super::box_tree::Bounds;
use super::{Faces, Mesh, Point};

impl Mesh {
    /// The cell that holds a point; on a face, either neighbour.
    pub(crate) fn cell_at(&self, point: &Point) -> Option<usize> {
        let depth = |cell: usize| {
            self.simplex(cell).barycentric(point)[..=self.dimension].iter().copied().fold(1.0, f64::min)
        };
        let deepest = self.cells_meeting(Bounds::around(&[*point], 0.0)).map(|cell| (cell, -depth(cell)));
        least(deepest.filter(|&(_, outside)| outside < 1e-12))
    }

    /// In the plane: the face nearest to a point, if one is within reach.
    pub(crate) fn face_near(&self, faces: &Faces, point: &Point, reach: f64) -> Option<usize> {
        let distance = |face: usize| {
            let [from, to, _] = faces[face].vertices.map(|vertex| self.vertices[vertex]);
            (nearest_on_segment(point, [from, to]) - point).norm()
        };
        let near = self.cells_meeting(Bounds::around(&[*point], reach)).flat_map(|cell| faces.of_cell(cell));
        least(near.map(|&face| (face, distance(face))).filter(|&(_, distance)| distance <= reach))
    }

    /// The cells whose box meets this one.
    pub(super) fn cells_meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> {
        let meets = move |cell: &[usize]| {
            (0..self.dimension).all(|axis| {
                let mut coordinates = cell.iter().map(|&vertex| self.vertices[vertex][axis]);
                coordinates.clone().any(|x| x >= bounds.low[axis])
                    && coordinates.any(|x| x <= bounds.high[axis])
            })
        };
        self.cells().enumerate().filter(move |(_, cell)| meets(cell)).map(|(cell, _)| cell)
    }
}

/// Where the foot of a point falls on a line: 0 at the first end and 1 at the second.
pub(super) fn fraction_along(point: &Point, [from, to]: [Point; 2]) -> f64 {
    let length_squared = (to - from).norm_squared();
    if length_squared > 0.0 { (point - from).dot(&(to - from)) / length_squared } else { 0.0 }
}

/// Measured from the nearer end, so that both ends are met exactly.
pub(super) fn point_along([from, to]: [Point; 2], fraction: f64) -> Point {
    if fraction <= 0.5 { from + (to - from) * fraction } else { to + (from - to) * (1.0 - fraction) }
}

pub(crate) fn nearest_on_segment(point: &Point, ends: [Point; 2]) -> Point {
    point_along(ends, fraction_along(point, ends).clamp(0.0, 1.0))
}

/// The item with the least score.
pub(super) fn least<T>(scored: impl Iterator<Item = (T, f64)>) -> Option<T> {
    scored.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(item, _)| item)
}
