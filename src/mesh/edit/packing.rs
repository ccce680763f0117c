//! A draft as plain numbers, so that a worker can find the faces of a large mesh and hand them to the page.

use super::{Draft, planar, point};
use crate::mesh::{Face, Faces, Mesh, Side};

/// Stands for the missing side of a boundary face.
const NO_SIDE: u32 = u32::MAX;

pub(crate) struct Packed {
    pub vertices: Vec<f64>,
    pub cells: Vec<u32>,
    /// For each face its two ends and its two sides.
    pub faces: Vec<u32>,
}

impl Draft {
    /// For triangles only.
    pub fn packed(&self) -> Packed {
        let word =
            |side: Side| (side.cell as u32) << 3 | u32::from(side.opposite) << 1 | u32::from(side.regular);
        let words = |&Face { vertices: [from, to, _], exterior, interior }: &Face| {
            [from as u32, to as u32, word(exterior), interior.map_or(NO_SIDE, word)]
        };
        Packed {
            vertices: self.mesh.vertices.iter().flat_map(planar).collect(),
            cells: self.mesh.corners.iter().map(|&vertex| vertex as u32).collect(),
            faces: self.faces.iter().flat_map(words).collect(),
        }
    }

    /// Checks nothing again, and so takes a tenth of the time of [`Draft::new`].
    pub fn unpacked(packed: &Packed) -> Self {
        let side = |word: u32| Side {
            cell: (word >> 3) as usize,
            opposite: (word >> 1 & 3) as u8,
            regular: word & 1 == 1,
        };
        let face = |&[from, to, exterior, interior]: &[u32; 4]| Face {
            vertices: [from as usize, to as usize, 0],
            exterior: side(exterior),
            interior: (interior != NO_SIDE).then(|| side(interior)),
        };
        let mesh = Mesh::unchecked(
            2,
            packed.vertices.as_chunks().0.iter().copied().map(point).collect(),
            packed.cells.iter().map(|&vertex| vertex as usize).collect(),
        );
        Self {
            faces: Faces::new(packed.faces.as_chunks().0.iter().map(face).collect(), mesh.cell_count()),
            mesh,
        }
    }
}
