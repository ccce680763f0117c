//! Faces as plain numbers, so that a worker can find those of a large mesh and hand them to the page.

use super::Draft;
use crate::mesh::{Face, Faces, Mesh, Side};

/// Stands for the missing side of a boundary face.
const NO_SIDE: u32 = u32::MAX;

impl Draft {
    /// For each face its two ends and its two sides. For triangles only.
    pub fn packed_faces(&self) -> Vec<u32> {
        let word =
            |side: Side| (side.cell as u32) << 3 | u32::from(side.opposite) << 1 | u32::from(side.regular);
        let words = |&Face { vertices: [from, to, _], exterior, interior }: &Face| {
            [from as u32, to as u32, word(exterior), interior.map_or(NO_SIDE, word)]
        };
        self.faces.iter().flat_map(words).collect()
    }

    /// Much quicker than [`Draft::new`], which has to find the faces.
    pub fn unpacked(mesh: Mesh, faces: &[u32]) -> Self {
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
        Self::with_faces(Faces::new(faces.as_chunks().0.iter().map(face).collect(), mesh.cell_count()), mesh)
    }
}
