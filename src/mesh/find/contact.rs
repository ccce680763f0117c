//! How a tetrahedron meets a side of another.

use crate::mesh::tolerance::Tolerance;
use crate::mesh::{Mesh, Point, Simplex};

pub(super) enum Contact {
    /// They share no area.
    Apart,
    /// The tetrahedron may reach into the side's own cell.
    MayOverlap,
    /// The tetrahedron lies beyond the side, and its own side opposite this corner shares area with it.
    Facing { opposite: usize, cover: Cover },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cover {
    Same,
    Within,
    StickingOut,
}

/// A side of a tetrahedron, with what is needed to place points against it.
pub(super) struct Triangle {
    pub corners: [Point; 3],
    pub area: f64,
    pub tolerance: Tolerance,
    outward: Point,
    /// In the plane, the unit normal of the edge opposite each corner, pointing to that corner.
    inward: [Point; 3],
    /// The reciprocal of each corner's distance from the opposite edge.
    steepness: [f64; 3],
}

impl Triangle {
    pub fn new(mesh: &Mesh, (cell, opposite): (usize, usize)) -> Self {
        let simplex = mesh.simplex(cell);
        let corners = mesh.side_vertices(cell, opposite).map(|vertex| mesh.vertices[vertex]);
        let edges = edges(&corners);
        let lengths = Point::from(edges.map(|edge| edge.norm()));
        // Leaving out the longest edge avoids cancellation in a needle.
        let longest = lengths.imax();
        let normal = edges[(longest + 1) % 3].cross(&edges[(longest + 2) % 3]);
        let (unit, area) = (normal.normalize(), normal.norm() / 2.0);
        Self {
            corners,
            area,
            tolerance: Tolerance::of(&simplex),
            outward: unit * unit.dot(&(corners[0] - simplex.corners()[opposite])).signum(),
            inward: std::array::from_fn(|i| unit.cross(&edges[i]) / lengths[i]),
            steepness: std::array::from_fn(|i| lengths[i] / (2.0 * area)),
        }
    }

    pub fn perimeter(&self) -> f64 {
        edges(&self.corners).iter().map(Point::norm).sum()
    }

    pub fn contact(&self, cell: &Simplex, tolerance: f64) -> Contact {
        let corners = cell.corners();
        let insets: [_; 4] = std::array::from_fn(|i| self.insets(&corners[i]));
        if (0..3).any(|edge| insets.iter().all(|inset| inset[edge] <= tolerance)) {
            return Contact::Apart;
        }
        // The plane is less certain far from the triangle, by the size of the barycentric coordinates.
        let levels: [_; 4] = std::array::from_fn(|i| {
            let leverage: f64 = (0..3).map(|edge| insets[i][edge].abs() * self.steepness[edge]).sum();
            let height = self.outward.dot(&(corners[i] - self.corners[0]));
            if height.abs() <= tolerance * leverage { 0.0 } else { height }
        });
        let (beyond, behind) =
            (levels.iter().any(|&level| level > 0.0), levels.iter().any(|&level| level < 0.0));
        if beyond == behind {
            return Contact::MayOverlap;
        }
        let mut off_plane = (0..4).filter(|&i| levels[i] != 0.0);
        let (Some(opposite), None) = (off_plane.next(), off_plane.next()) else {
            return Contact::Apart;
        };
        let on_plane: [_; 3] = std::array::from_fn(|i| (opposite + 1 + i) % 4);
        match self.cover(on_plane.map(|i| corners[i]), on_plane.map(|i| insets[i]), tolerance) {
            None => Contact::Apart,
            Some(_) if behind => Contact::MayOverlap,
            Some(cover) => Contact::Facing { opposite, cover },
        }
    }

    /// A point's distance inside each edge.
    fn insets(&self, point: &Point) -> [f64; 3] {
        std::array::from_fn(|i| self.inward[i].dot(&(point - self.corners[(i + 1) % 3])))
    }

    /// How another triangle in this plane lies on this one, if they share area.
    fn cover(&self, other: [Point; 3], insets: [[f64; 3]; 3], tolerance: f64) -> Option<Cover> {
        if insets.as_flattened().iter().all(|&inset| inset >= -tolerance) {
            let is_corner =
                |point: &Point| self.corners.iter().any(|corner| (corner - point).norm() <= tolerance);
            return Some(if other.iter().all(is_corner) { Cover::Same } else { Cover::Within });
        }
        let own_edge_separates = |edge: usize| insets.iter().all(|inset| inset[edge] <= tolerance);
        let other_edge_separates = |edge: usize| {
            let (from, to) = (other[(edge + 1) % 3], other[(edge + 2) % 3]);
            let across = self.outward.cross(&(to - from)).normalize();
            let inward = across * across.dot(&(other[edge] - from)).signum();
            self.corners.iter().all(|corner| inward.dot(&(corner - from)) <= tolerance)
        };
        (!(0..3).any(|edge| own_edge_separates(edge) || other_edge_separates(edge)))
            .then_some(Cover::StickingOut)
    }
}

/// The edge opposite each corner.
fn edges(corners: &[Point; 3]) -> [Point; 3] {
    std::array::from_fn(|i| corners[(i + 2) % 3] - corners[(i + 1) % 3])
}
