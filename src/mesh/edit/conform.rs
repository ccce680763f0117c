//! Closes hanging nodes by cutting to each from the opposite corner, which needs no new vertex.

use super::Draft;
use crate::mesh::Mesh;
use crate::mesh::locate::least;

/// A triangle as its three sides in turn, each the vertices on it from end to end.
type Sides = [Vec<usize>; 3];

impl Draft {
    pub fn conforming(&self) -> Mesh {
        let mut corners = Vec::with_capacity(self.mesh.corners.len());
        let mut parents = Vec::new();
        for cell in 0..self.mesh.cell_count() {
            let mut pending = vec![std::array::from_fn(|start| self.vertices_on_side(cell, (start + 2) % 3))];
            while let Some(sides) = pending.pop() {
                match halves(&self.mesh, &sides) {
                    Some(halves) => pending.extend(halves),
                    None => corners.extend(sides.iter().map(|side| side[0])),
                }
            }
            parents.resize(corners.len() / 3, cell);
        }
        self.mesh.with_cells(self.mesh.vertices.clone(), corners, &parents)
    }

    /// The vertices on the side opposite a corner, in the order in which the cell goes round.
    pub(super) fn vertices_on_side(&self, cell: usize, opposite: usize) -> Vec<usize> {
        let [from, to] = [1, 2].map(|step| self.mesh.cell(cell)[(opposite + step) % 3]);
        let faces = self.faces.of_cell(cell).iter().map(|&face| &self.faces[face]);
        let here = faces
            .filter(|face| face.sides().any(|side| (side.cell, side.opposite.into()) == (cell, opposite)));
        let mut inner: Vec<_> =
            here.flat_map(|face| &face.vertices[..2]).copied().filter(|&it| it != from && it != to).collect();
        let distance = |&vertex: &usize| (self.mesh.vertices[vertex] - self.mesh.vertices[from]).norm();
        inner.sort_by(|a, b| distance(a).total_cmp(&distance(b)).then(a.cmp(b)));
        inner.dedup();
        [from].into_iter().chain(inner).chain([to]).collect()
    }
}

/// Cuts the longest side that has hanging nodes at the one nearest its middle, which keeps angles largest.
fn halves(mesh: &Mesh, sides: &Sides) -> Option<[Sides; 2]> {
    let ends = |side: &[usize]| [side[0], side[side.len() - 1]].map(|vertex| mesh.vertices[vertex]);
    let length = |side: &[usize]| (ends(side)[1] - ends(side)[0]).norm();
    let longest = least((0..3).filter(|&i| sides[i].len() > 2).map(|i| (i, -length(&sides[i]))))?;
    let [cut, next, previous] = [0, 1, 2].map(|step| &sides[(longest + step) % 3]);
    let middle = (ends(cut)[0] + ends(cut)[1]) / 2.0;
    let at = least((1..cut.len() - 1).map(|i| (i, (mesh.vertices[cut[i]] - middle).norm())))?;
    let (node, apex) = (cut[at], previous[0]);
    Some([
        [cut[..=at].to_vec(), vec![node, apex], previous.clone()],
        [cut[at..].to_vec(), next.clone(), vec![apex, node]],
    ])
}
