//! Faces: the overlap of two cells' sides, or what remains of a side on the boundary.

/// The side of a cell that a face lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Side {
    pub cell: usize,
    /// The cell's corner that is not on this side.
    pub opposite: u8,
    /// Whether the face is this whole side: the paper's Definition 1.
    pub regular: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Face {
    /// The mesh vertices at its corners; in two dimensions only the first two count.
    pub vertices: [usize; 3],
    /// The face's normal points out of this cell.
    pub exterior: Side,
    /// `None` on the boundary.
    pub interior: Option<Side>,
}

/// For how many of its cells a face is regular.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Regularity {
    /// For both, or on the boundary for its only cell.
    Matching,
    OneSided,
    Irregular,
}

impl Face {
    pub fn sides(&self) -> impl Iterator<Item = Side> + use<> {
        std::iter::once(self.exterior).chain(self.interior)
    }

    pub fn is_irregular(&self) -> bool {
        self.regularity() == Regularity::Irregular
    }

    #[inline]
    pub fn regularity(&self) -> Regularity {
        match (self.exterior.regular, self.interior.unwrap_or(self.exterior).regular) {
            (true, true) => Regularity::Matching,
            (false, false) => Regularity::Irregular,
            _ => Regularity::OneSided,
        }
    }
}

/// All faces of a mesh, and those of each cell.
#[derive(Clone, Debug)]
pub(crate) struct Faces {
    faces: Vec<Face>,
    cell_starts: Vec<usize>,
    cell_faces: Vec<usize>,
}

impl Faces {
    pub(super) fn new(faces: Vec<Face>, cell_count: usize) -> Self {
        let mut cell_starts = vec![0; cell_count + 1];
        for side in faces.iter().flat_map(Face::sides) {
            cell_starts[side.cell + 1] += 1;
        }
        for cell in 0..cell_count {
            cell_starts[cell + 1] += cell_starts[cell];
        }
        let mut next = cell_starts.clone();
        let mut cell_faces = vec![0; cell_starts[cell_count]];
        for (index, face) in faces.iter().enumerate() {
            for side in face.sides() {
                cell_faces[next[side.cell]] = index;
                next[side.cell] += 1;
            }
        }
        Self { faces, cell_starts, cell_faces }
    }

    /// The indices of the faces that bound a cell.
    pub fn of_cell(&self, cell: usize) -> &[usize] {
        &self.cell_faces[self.cell_starts[cell]..self.cell_starts[cell + 1]]
    }

    /// The indices of the faces that lie in a cell's side.
    pub fn in_side(&self, side: Side) -> impl Iterator<Item = usize> {
        self.of_cell(side.cell)
            .iter()
            .copied()
            .filter(move |&face| self.faces[face].sides().any(|it| it == side))
    }
}

impl std::ops::Deref for Faces {
    type Target = [Face];

    fn deref(&self) -> &[Face] {
        &self.faces
    }
}
