//! The inner vertices at which an odd number of triangles meet.

use super::{Faces, Mesh, Regularity, Side};

impl Mesh {
    /// The vertices that an odd number of triangles surround, with only matching faces between them. Of
    /// vertices that coincide, one is given. Tetrahedra have none.
    pub(crate) fn odd_vertices(&self, faces: &Faces) -> Vec<usize> {
        if self.dimension != 2 {
            return Vec::new();
        }
        let mut visited = vec![false; self.corners.len()];
        let is_odd =
            |&start: &usize| self.cells_around(faces, start, &mut visited).is_some_and(|n| n % 2 == 1);
        (0..self.corners.len()).filter(is_odd).map(|corner| self.corners[corner]).collect()
    }

    /// Walks round the vertex at an index of `corners`, and counts the cells. `None` if the walk leaves the
    /// matching faces, or meets an earlier walk.
    fn cells_around(&self, faces: &Faces, start: usize, visited: &mut [bool]) -> Option<usize> {
        let vertex = self.vertices[self.corners[start]];
        let (mut cell, mut corner, mut count) = (start / 3, start % 3, 0);
        let mut exit = (corner + 1) % 3;
        while !std::mem::replace(&mut visited[3 * cell + corner], true) {
            let entry = across(faces, cell, exit)?;
            let distance =
                |corner: usize| (self.vertices[self.cell(entry.cell)[corner]] - vertex).norm_squared();
            let [first, second] = [1, 2].map(|step| (usize::from(entry.opposite) + step) % 3);
            (corner, exit) =
                if distance(first) < distance(second) { (first, second) } else { (second, first) };
            (cell, count) = (entry.cell, count + 1);
        }
        (count > 0 && 3 * cell + corner == start).then_some(count)
    }
}

/// The neighbour's side that matches the side opposite a cell's corner.
fn across(faces: &Faces, cell: usize, opposite: usize) -> Option<Side> {
    let is_own = |side: Side| side.cell == cell && usize::from(side.opposite) == opposite;
    let face = faces.of_cell(cell).iter().map(|&face| faces[face]).find(|face| face.sides().any(is_own))?;
    face.sides().find(|side| side.cell != cell).filter(|_| face.regularity() == Regularity::Matching)
}

#[cfg(test)]
mod tests {
    use crate::mesh::{Faces, Mesh, generate, random};

    fn places(mesh: &Mesh) -> Vec<[i64; 2]> {
        let in_quarters = |vertex: usize| [0, 1].map(|axis| (4.0 * mesh.vertex(vertex)[axis]).round() as i64);
        let mut places: Vec<_> =
            mesh.odd_vertices(&Faces::find(mesh).unwrap()).into_iter().map(in_quarters).collect();
        places.sort_unstable();
        places
    }

    #[test]
    fn a_flipped_edge_makes_the_corners_of_its_square_odd() {
        let flipped = generate::flipped_grid(4);
        for mesh in [random::renumbered(&flipped, 1), random::unshared(&flipped), flipped] {
            assert_eq!(places(&mesh), [[1, 1], [1, 2], [2, 1], [2, 2]]);
        }
    }

    #[test]
    fn boundary_vertices_and_hanging_nodes_are_not_odd() {
        for mesh in [generate::diagonal_grid(4, 4).split(&[10]), generate::figure_1_left(), generate::cube(2)]
        {
            assert_eq!(places(&mesh).len(), 0);
        }
    }
}
