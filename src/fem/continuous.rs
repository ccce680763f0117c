//! The continuous functions in V: the coarse space of the iterative solver.
//!
//! Its nodes are the Lagrange points on the cells' sides, and the inner points give the bubbles. Cells share nodes
//! where a jump would cost much energy.

use super::Space;
use crate::disjoint_sets::DisjointSets;
use crate::linalg::CoarseSpace;
use crate::mesh::{Regularity, Side};

/// A face is small if it has less than this share of the measure of its cells' largest ones.
const SMALL_SHARE: f64 = 0.4;

impl Space {
    /// The coarse space, and for each face whether its functions are sure to have no jump there.
    ///
    /// They may jump on the small faces of stretched cells: that costs little energy, so smooth errors do too.
    /// Across a hanging node only common corners are shared.
    pub fn continuous_space(&self) -> (CoarseSpace, Vec<bool>) {
        let (points, per_cell) = self.lagrange_points();
        let mut sets = DisjointSets::new(self.cells().len() * per_cell);
        let largest_face = |cell| {
            self.faces.of_cell(cell).iter().map(|&face| self.face_root_measure(face)).fold(0.0, f64::max)
        };
        let small_roots: Vec<f64> =
            self.cells().map(|cell| SMALL_SHARE.sqrt() * largest_face(cell)).collect();
        let mut has_no_jump = self.neumann.clone();
        for (index, face) in self.faces.iter().enumerate() {
            let Some(other) = face.interior else { continue };
            let (own, is_matching) = (face.exterior, face.regularity() == Regularity::Matching);
            if is_matching && face.sides().all(|side| self.face_root_measure(index) < small_roots[side.cell])
            {
                continue;
            }
            has_no_jump[index] = is_matching;
            let corners = self.common_corners(own, other, is_matching);
            for (node, point) in points[..per_cell].iter().enumerate() {
                let mut seen = [0; 4];
                (0..4)
                    .filter_map(|corner| Some((corner, corners[corner]?)))
                    .for_each(|(from, to)| seen[to] = point[from]);
                if let Some(same) = points[..per_cell].iter().position(|point| *point == seen) {
                    sets.join(own.cell * per_cell + node, other.cell * per_cell + same);
                }
            }
        }
        let (nodes, node_count) = sets.numbered();
        let places = points[..per_cell].iter().map(|index| self.lagrange_coordinates(index));
        let (block_size, shapes) = (self.scalar_size, self.lagrange_basis());
        let linears = places.flat_map(|place| place.into_iter().take(self.dimension() + 1)).collect();
        (CoarseSpace { node_count, block_size, nodes_per_row: per_cell, nodes, shapes, linears }, has_no_jump)
    }

    /// For each corner of a cell, the corner of its neighbour in the same place.
    fn common_corners(&self, own: Side, other: Side, is_matching: bool) -> [Option<usize>; 4] {
        let mut corners = [None; 4];
        for (corner, &vertex) in self.mesh.cell(own.cell).iter().enumerate() {
            corners[corner] = match (corner == usize::from(own.opposite), is_matching) {
                (true, _) => None,
                (_, true) => Some(super::trace::matching_corner(&self.mesh, other.cell, vertex)),
                _ => self.mesh.cell(other.cell).iter().position(|&its| its == vertex),
            };
        }
        corners
    }
}
