//! Snapping: to vertices first, then to midpoints and sides, then to the grid.

use serde::{Deserialize, Serialize};

use super::{Planar, planar, point};
use crate::mesh::box_tree::Bounds;
use crate::mesh::locate::{least, point_along};
use crate::mesh::tolerance::round_off;
use crate::mesh::{Mesh, Point, nearest_on_segment};

/// Where the user points, and how loosely. Lengths are in the mesh's units.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Pointer {
    pub at: Planar,
    /// How near a thing must be to be picked.
    pub reach: f64,
    /// How near a vertex, midpoint or side must be to attract; 0 for never.
    pub snap_radius: f64,
    pub grid_step: f64,
    /// The same for the grid.
    pub grid_radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Snap {
    pub at: Planar,
    pub to: SnapTarget,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum SnapTarget {
    Vertex,
    Midpoint,
    Side,
    Grid,
    Nothing,
}

impl Snap {
    fn new(at: &Point, to: SnapTarget) -> Self {
        Self { at: planar(at), to }
    }

    pub(super) fn free(at: &Point) -> Self {
        Self::new(at, SnapTarget::Nothing)
    }
}

impl Pointer {
    /// `pending` are the points of a shape in the making. Only vertices that are fixed attract, and sides between them.
    pub fn snap(&self, mesh: &Mesh, pending: &[Point], is_fixed: impl Fn(usize) -> bool) -> Snap {
        let cells: Vec<_> = mesh
            .cells_meeting(Bounds::around(&[point(self.at)], self.snap_radius))
            .map(|cell| mesh.cell(cell))
            .collect();
        let vertices = cells.iter().copied().flatten().filter(|&&vertex| is_fixed(vertex));
        let vertices = vertices.map(|&vertex| mesh.vertices[vertex]).chain(pending.iter().copied());
        if let Some(vertex) = self.nearest(vertices.map(|at| (at, at)), self.snap_radius) {
            return Snap::new(&vertex, SnapTarget::Vertex);
        }
        let sides =
            cells.iter().flat_map(|cell| [[cell[0], cell[1]], [cell[1], cell[2]], [cell[2], cell[0]]]);
        let sides = sides
            .filter(|ends| ends.iter().all(|&end| is_fixed(end)))
            .map(|ends| ends.map(|end| mesh.vertices[end]));
        if let Some(side) = self
            .nearest(sides.map(|ends| (ends, nearest_on_segment(&point(self.at), ends))), self.snap_radius)
        {
            return self.snap_along(side, std::iter::empty());
        }
        let node = point(self.at.map(|x| self.on_grid(x)));
        if self.distance(&node) < self.grid_radius {
            Snap::new(&node, SnapTarget::Grid)
        } else {
            Snap::free(&point(self.at))
        }
    }

    /// A point of a segment: one of `vertices` that lies on it, its midpoint, a crossing of the grid, or the nearest.
    pub(super) fn snap_along(&self, ends: [Point; 2], vertices: impl Iterator<Item = Point>) -> Snap {
        let foot = nearest_on_segment(&point(self.at), ends);
        let is_on_segment =
            |at: &Point| (nearest_on_segment(at, ends) - at).norm() <= 1e-6 * (ends[1] - ends[0]).norm();
        // The weights let a stronger target win although it is a little farther away.
        let targets = (vertices
            .filter(is_on_segment)
            .map(|at| (at, SnapTarget::Vertex, self.snap_radius, 0.3)))
        .chain([((ends[0] + ends[1]) / 2.0, SnapTarget::Midpoint, self.snap_radius, 0.5)])
        .chain(self.grid_crossing(ends, &foot).map(|at| (at, SnapTarget::Side, self.grid_radius, 1.0)));
        let attracting = targets.filter(|(at, _, snap_radius, _)| (at - foot).norm() < *snap_radius);
        least(attracting.map(|(at, target, _, weight)| (Snap::new(&at, target), weight * (at - foot).norm())))
            .unwrap_or(Snap::new(&foot, SnapTarget::Side))
    }

    /// Where the nearest grid line crosses the inside of a segment.
    fn grid_crossing(&self, ends: [Point; 2], foot: &Point) -> Option<Point> {
        let axis = (ends[1] - ends[0]).iamax();
        let fraction = (self.on_grid(foot[axis]) - ends[0][axis]) / (ends[1][axis] - ends[0][axis]);
        let noise = round_off(&ends[0]).max(round_off(&ends[1])) / 4.0;
        let tidy = |x: f64| if (self.on_grid(x) - x).abs() <= noise { self.on_grid(x) } else { x };
        (fraction > 1e-6 && fraction < 1.0 - 1e-6).then(|| point_along(ends, fraction).map(tidy))
    }

    /// Dividing by a whole number gives 0.3, where multiplying by 0.1 gives 0.30000000000000004.
    fn on_grid(&self, x: f64) -> f64 {
        let steps = (x / self.grid_step).round() + 0.0;
        if self.grid_step < 1.0 { steps / self.grid_step.recip().round() } else { steps * self.grid_step }
    }

    pub(super) fn vertices_near<'a>(&self, mesh: &'a Mesh) -> impl Iterator<Item = usize> + use<'a> {
        let (at, reach) = (point(self.at), self.reach);
        (0..mesh.vertex_count())
            .filter(move |&vertex| (mesh.vertices[vertex] - at).norm_squared() <= reach * reach)
    }

    pub(super) fn distance(&self, to: &Point) -> f64 {
        (to - point(self.at)).norm()
    }

    /// Of things with places, the nearest within a distance.
    pub(super) fn nearest<T>(&self, things: impl Iterator<Item = (T, Point)>, within: f64) -> Option<T> {
        least(
            things.map(|(thing, at)| (thing, self.distance(&at))).filter(|&(_, distance)| distance < within),
        )
    }
}
