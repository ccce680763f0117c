//! What the cutting plane leaves of one tetrahedron, and where the exploded view puts it.

use super::shapes::Corner;
use super::{Solid, mix, unit};
use crate::mesh::{Barycentric, Point, Simplex};

/// A point this near to the plane lies in it, so that a cut along faces leaves no slivers.
const IN_PLANE: f64 = 1e-9;

pub(super) struct Piece {
    pub simplex: Simplex,
    /// How far each corner lies beyond the plane.
    beyond: [f64; 4],
    /// The point that it shrinks towards. For a cut cell that is in the plane, so the section stays flat.
    anchor: Point,
    explode: f64,
}

impl Solid<'_> {
    pub(super) fn piece(&self, cell: usize) -> Piece {
        let simplex = self.staged_cell(cell);
        let beyond = std::array::from_fn(|corner| match self.placement.cut {
            Some([x, y, z, offset]) => snapped(Point::new(x, y, z).dot(&simplex.corners()[corner]) - offset),
            None => -1.0,
        });
        let mut piece = Piece { simplex, beyond, anchor: simplex.centre(), explode: self.placement.explode };
        let section = piece.section();
        if !section.is_empty() {
            piece.anchor = simplex.point(&mean(&section));
        }
        piece
    }
}

impl Piece {
    pub fn is_kept(&self) -> bool {
        self.beyond.iter().any(|&distance| distance < 0.0)
    }

    pub fn is_cut(&self) -> bool {
        self.is_kept() && self.beyond.iter().any(|&distance| distance > 0.0)
    }

    pub fn meets_plane(&self) -> bool {
        self.is_kept() && self.beyond.iter().any(|&distance| distance >= 0.0)
    }

    pub fn beyond(&self, weights: &Barycentric) -> f64 {
        snapped(weights.iter().zip(self.beyond).map(|(weight, distance)| weight * distance).sum())
    }

    pub fn place(&self, weights: &Barycentric) -> Point {
        self.simplex.point(weights).lerp(&self.anchor, self.explode)
    }

    /// The polygon that the cell has in the plane, in order; none if it only touches the plane.
    pub fn section(&self) -> Vec<Barycentric> {
        let kept_count = self.beyond.iter().filter(|&&distance| distance < 0.0).count();
        if !self.is_cut() && kept_count != 1 {
            return Vec::new();
        }
        let mut polygon = Vec::new();
        for (turn, kept) in (0..4).filter(|&corner| self.beyond[corner] < 0.0).enumerate() {
            // There and back again, which goes round a quadrilateral.
            let others = (0..4).map(|step| if turn == 1 { 3 - step } else { step });
            for gone in others.filter(|&corner| self.beyond[corner] >= 0.0) {
                let fraction = self.beyond[kept] / (self.beyond[kept] - self.beyond[gone]);
                polygon.push(mix(&unit(kept), &unit(gone), fraction));
            }
        }
        polygon
    }

    /// What is kept of a triangle in this cell. Its edge `spare` becomes the line of the cut.
    pub fn clipped(&self, mut triangle: [Corner; 3], spare: usize) -> Vec<Corner> {
        let beyond = triangle.map(|corner| self.beyond(&corner.weights));
        let depth = beyond.iter().fold(0.0, |deepest: f64, distance| deepest.max(-distance));
        let is_cut = beyond.iter().any(|&distance| distance > 0.0);
        for (corner, distance) in triangle.iter_mut().zip(beyond) {
            corner.edges[spare] = if is_cut { -distance / depth } else { 1.0 };
        }
        let mut polygon = Vec::with_capacity(4);
        for (from, to) in [(0, 1), (1, 2), (2, 0)] {
            if beyond[from] <= 0.0 {
                polygon.push(triangle[from]);
            }
            if beyond[from] * beyond[to] < 0.0 {
                polygon
                    .push(triangle[from].towards(&triangle[to], beyond[from] / (beyond[from] - beyond[to])));
            }
        }
        if polygon.len() < 3 { Vec::new() } else { polygon }
    }
}

fn snapped(distance: f64) -> f64 {
    if distance.abs() < IN_PLANE { 0.0 } else { distance }
}

pub(super) fn mean(points: &[Barycentric]) -> Barycentric {
    std::array::from_fn(|index| points.iter().map(|point| point[index]).sum::<f64>() / points.len() as f64)
}
