//! Point location for many points.

use super::box_tree::{Bounds, BoxTree};
use super::tolerance::Tolerance;
use super::{Barycentric, Mesh, Point, Simplex};

/// A point on a face belongs to the cell on this side of it. No face of a grid is parallel to this direction.
const PREFERRED_SIDE: Point = Point::new(0.8191, 0.4671, 0.3329);

/// A search tree over some cells of a mesh.
pub(crate) struct Locator(BoxTree);

impl Locator {
    pub fn new(mesh: &Mesh, cells: impl Iterator<Item = usize>) -> Self {
        let bounds = |simplex: Simplex| Bounds::around(simplex.corners(), slack(&simplex));
        Self(BoxTree::new(cells.map(|cell| (cell, bounds(mesh.simplex(cell))))))
    }

    /// The cell that holds a point up to round-off, and the point's barycentric coordinates in it.
    pub fn locate(&self, mesh: &Mesh, point: &Point) -> Option<(usize, Barycentric)> {
        let (around, mut holders, mut widest) = (Bounds::around(&[*point], 0.0), Vec::new(), 0.0);
        self.0.search(
            |bounds| bounds.meets(&around),
            |cell| {
                let simplex = mesh.simplex(cell);
                if depth(&simplex, point) >= -slack(&simplex) {
                    holders.push((cell, simplex));
                    widest = slack(&simplex).max(widest);
                }
            },
        );
        let nudged = point + 8.0 * widest * PREFERRED_SIDE;
        let scored = holders.iter().map(|holder| (holder, -depth(&holder.1, &nudged)));
        super::locate::least(scored).map(|(cell, simplex)| (*cell, simplex.barycentric(point)))
    }
}

/// How far outside a cell a point may be and still count as on its side.
pub(super) fn slack(cell: &Simplex) -> f64 {
    let tolerance = Tolerance::of(cell);
    tolerance.with(tolerance)
}

/// The distance from the line or plane of each side, positive on the cell's own side of it.
pub(super) fn distances(cell: &Simplex, point: &Point) -> impl Iterator<Item = f64> + use<> {
    let sides = cell.barycentric(point).into_iter().zip(cell.barycentric_gradients());
    sides.take(cell.corners().len()).map(|(weight, gradient)| weight / gradient.norm())
}

fn depth(cell: &Simplex, point: &Point) -> f64 {
    distances(cell, point).fold(f64::INFINITY, f64::min)
}
