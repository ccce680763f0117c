//! Pairs sides, or parts of sides, that have the same vertices.

use super::overlap;
use crate::error::Result;
use crate::mesh::Mesh;

/// A cell's side or a part of it. Narrow integers halve the memory that sorting moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Patch {
    /// In increasing order; a segment's third is `u32::MAX`.
    vertices: [u32; 3],
    cell: u32,
    opposite: u8,
    /// Whether these vertices and then a point of the cell are positively oriented.
    /// For a segment: whether the cell is on its left.
    pub positive: bool,
}

impl Patch {
    pub fn all_sides(mesh: &Mesh) -> Vec<Self> {
        let mut sides = Vec::with_capacity(mesh.corners.len());
        for cell in 0..mesh.cell_count() {
            let cell_is_positive = mesh.simplex(cell).determinant() > 0.0;
            for opposite in 0..=mesh.dimension {
                // Moving the opposite corner to the end takes this many swaps.
                let positive = cell_is_positive == (mesh.dimension - opposite).is_multiple_of(2);
                let side = Self { vertices: [0; 3], cell: cell as u32, opposite: opposite as u8, positive };
                sides.push(side.with_vertices(&mesh.side_vertices(cell, opposite)[..mesh.dimension]));
            }
        }
        sides
    }

    /// A patch of the same side. The vertices must run the same way round as this patch's.
    pub fn with_vertices(mut self, vertices: &[usize]) -> Self {
        self.vertices = std::array::from_fn(|i| vertices.get(i).map_or(u32::MAX, |&vertex| vertex as u32));
        for i in [0, 1, 0] {
            let (a, b) = (self.vertices[i], self.vertices[i + 1]);
            (self.vertices[i], self.vertices[i + 1]) = (a.min(b), a.max(b));
            self.positive ^= a > b;
        }
        self
    }

    pub fn renamed(self, dimension: usize, names: &[usize]) -> Self {
        let vertices: [_; 3] = std::array::from_fn(|i| names[self.vertices[i.min(dimension - 1)] as usize]);
        self.with_vertices(&vertices[..dimension])
    }

    /// A segment's two vertices.
    pub fn ends(&self) -> [usize; 2] {
        [self.vertices[0] as usize, self.vertices[1] as usize]
    }

    pub fn cell(&self) -> usize {
        self.cell as usize
    }

    /// The cell, and its corner opposite this side.
    pub fn side(&self) -> (usize, usize) {
        (self.cell(), self.opposite.into())
    }
}

/// What pairing leaves over.
pub(super) struct Unpaired {
    pub single: Vec<Patch>,
    /// Two cells on the same side of one patch.
    clash: Option<[usize; 2]>,
}

impl Unpaired {
    pub fn without_overlap(self) -> Result<Vec<Patch>> {
        self.clash.map_or(Ok(self.single), |[a, b]| Err(overlap::between(a, b)))
    }
}

pub(super) fn pair_up(
    patches: Vec<Patch>,
    vertex_count: usize,
    mut pair: impl FnMut(&Patch, &Patch),
) -> Unpaired {
    let mut unpaired = Unpaired { single: Vec::new(), clash: None };
    for group in sorted(patches, vertex_count).chunk_by(|a, b| a.vertices == b.vertices) {
        match group {
            [single] => unpaired.single.push(*single),
            [a, b] if a.positive != b.positive => pair(a, b),
            _ => {
                let same_side = |&(i, j): &(usize, usize)| group[i].positive == group[j].positive;
                let (i, j) = [(0, 1), (0, 2)].into_iter().find(same_side).unwrap_or((1, 2));
                unpaired.clash.get_or_insert([group[i].cell(), group[j].cell()]);
            }
        }
    }
    unpaired
}

/// A counting sort by the first vertex leaves only the few patches at each vertex to compare.
fn sorted(patches: Vec<Patch>, vertex_count: usize) -> Vec<Patch> {
    let mut next = vec![0; vertex_count + 1];
    patches.iter().for_each(|patch| next[patch.vertices[0] as usize + 1] += 1);
    (0..vertex_count).for_each(|vertex| next[vertex + 1] += next[vertex]);
    let mut sorted = vec![Patch::default(); patches.len()];
    for patch in patches {
        let place = &mut next[patch.vertices[0] as usize];
        sorted[*place] = patch;
        *place += 1;
    }
    for run in sorted.chunk_by_mut(|a, b| a.vertices[0] == b.vertices[0]) {
        run.sort_by_key(|patch| u64::from(patch.vertices[1]) << 32 | u64::from(patch.vertices[2]));
    }
    sorted
}
