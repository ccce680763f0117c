//! Regular refinement: a triangle becomes four and a tetrahedron eight.

use rustc_hash::FxHashMap;

use super::{Mesh, Simplex};

// A child's corner is the midpoint of two of its parent's corners, written as two digits.
const SEGMENT_CHILDREN: [[u8; 2]; 2] = [[0x00, 0x01], [0x01, 0x11]];
const TRIANGLE_CHILDREN: [[u8; 3]; 4] =
    [[0x00, 0x01, 0x02], [0x01, 0x11, 0x12], [0x02, 0x12, 0x22], [0x01, 0x12, 0x02]];

/// Bey's rule. With the corners in this order, all descendants of a tetrahedron have one of three shapes.
const TETRAHEDRON_CHILDREN: [[u8; 4]; 8] = [
    [0x00, 0x01, 0x02, 0x03],
    [0x01, 0x11, 0x12, 0x13],
    [0x02, 0x12, 0x22, 0x23],
    [0x03, 0x13, 0x23, 0x33],
    [0x01, 0x02, 0x03, 0x13],
    [0x01, 0x02, 0x12, 0x13],
    [0x02, 0x03, 0x13, 0x23],
    [0x02, 0x12, 0x13, 0x23],
];

impl Simplex {
    /// Its two, four or eight parts under regular refinement.
    pub fn children(&self) -> impl Iterator<Item = Self> {
        let corners = self.corners();
        let children = match corners.len() {
            2 => SEGMENT_CHILDREN.as_flattened(),
            3 => TRIANGLE_CHILDREN.as_flattened(),
            _ => TETRAHEDRON_CHILDREN.as_flattened(),
        };
        let midpoint =
            move |pair: &u8| (corners[usize::from(pair >> 4)] + corners[usize::from(pair & 0xf)]) / 2.0;
        children.chunks_exact(corners.len()).map(move |child| Self::new(child.iter().map(midpoint)))
    }
}

impl Mesh {
    /// Splits some cells, which leaves hanging nodes. Children take their parent's place in the order.
    pub(crate) fn split(&self, cells: &[usize]) -> Self {
        let mut chosen = vec![false; self.cell_count()];
        cells.iter().for_each(|&cell| chosen[cell] = true);
        let children = match self.dimension {
            2 => TRIANGLE_CHILDREN.as_flattened(),
            _ => TETRAHEDRON_CHILDREN.as_flattened(),
        };

        let mut vertices = self.vertices.clone();
        let mut midpoints = FxHashMap::default();
        let mut midpoint = |a: usize, b: usize| {
            if a == b {
                return a;
            }
            *midpoints.entry((a.min(b), a.max(b))).or_insert_with(|| {
                vertices.push((vertices[a] + vertices[b]) / 2.0);
                vertices.len() - 1
            })
        };
        let mut corners = Vec::with_capacity(self.corners.len() + cells.len() * children.len());
        let mut parents = Vec::new();
        for (cell, (parent, chosen)) in self.cells().zip(chosen).enumerate() {
            if chosen {
                let corner = |digit: u8| parent[usize::from(digit)];
                corners.extend(children.iter().map(|pair| midpoint(corner(pair >> 4), corner(pair & 0xf))));
            } else {
                corners.extend(parent);
            }
            parents.resize(corners.len() / parent.len(), cell);
        }
        // A midpoint may be there already, as a neighbour's hanging node.
        self.with_cells(vertices, corners, &parents).welded()
    }

    /// Splits every cell.
    pub(crate) fn refined(&self) -> Self {
        self.split(&(0..self.cell_count()).collect::<Vec<_>>())
    }
}
