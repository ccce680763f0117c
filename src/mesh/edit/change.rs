//! A local edit: some triangles go and others come.

use super::Draft;
use crate::error::{Error, Place, Result, refuse};
use crate::mesh::box_tree::Bounds;
use crate::mesh::tolerance::round_off;
use crate::mesh::{Faces, Mesh, Point, Regularity, Simplex, nearest_on_segment};

pub(crate) struct Change {
    pub removed: Vec<usize>,
    /// Not yet checked: its cells may be flat.
    pub added: Mesh,
    /// For each added cell, the cell whose regions it takes. Empty where the cells cover new ground.
    pub parents: Vec<usize>,
}

impl Change {
    pub(super) fn new<const N: usize>(removed: Vec<usize>, added: [[Point; 3]; N]) -> Self {
        Self::replacing(removed, Mesh::unchecked(2, added.concat(), (0..3 * N).collect()))
    }

    /// The added cells take the regions of the first that is removed.
    pub(super) fn replacing(removed: Vec<usize>, added: Mesh) -> Self {
        let parents = removed.first().map_or(Vec::new(), |&parent| vec![parent; added.cell_count()]);
        Self { removed, added, parents }
    }

    pub(super) fn cut(mesh: &Mesh, cell: usize, corner: usize, to: &Point) -> Self {
        let [apex, a, b] = corners_from(mesh, cell, corner);
        let foot = nearest_on_segment(to, [a, b]);
        // A point that is on the side already keeps its digits.
        let foot = if (foot - to).amax() <= round_off(&a).max(round_off(&b)) / 8.0 { *to } else { foot };
        Self::new(vec![cell], [[apex, a, foot], [apex, foot, b]])
    }

    pub(super) fn flip(draft: &Draft, cell: usize, corner: usize) -> Result<Self> {
        let is_here = |side: crate::mesh::Side| (side.cell, usize::from(side.opposite)) == (cell, corner);
        let mut faces = draft.faces.of_cell(cell).iter().map(|&index| (index, draft.faces[index]));
        let face = faces.find(|(_, face)| face.sides().any(is_here));
        let Some((index, face)) = face.filter(|(_, face)| face.regularity() == Regularity::Matching) else {
            refuse!("An edge with a hanging node cannot be flipped: it must be a whole side of both cells.");
        };
        let Some(other) = face.sides().find(|side| side.cell != cell) else {
            refuse!("An edge on the boundary cannot be flipped.");
        };
        draft.check_unnamed(index, [cell, other.cell])?;
        let [apex, a, b] = corners_from(&draft.mesh, cell, corner);
        let [far, ..] = corners_from(&draft.mesh, other.cell, other.opposite.into());
        let turn = |corners: [Point; 3]| Simplex::new(corners).determinant();
        if turn([apex, a, far]) * turn([apex, far, b]) <= 0.0 {
            let message = "This edge cannot be flipped: its two cells do not form a convex quadrilateral.";
            return Err(Error::new(message).at(Place::Cells { cells: vec![cell, other.cell] }));
        }
        Ok(Self::new(vec![cell, other.cell], [[apex, a, far], [apex, far, b]]))
    }

    /// Looks only at a few cells, so a preview costs little on a large mesh.
    pub fn check(&self, draft: &Draft) -> Result<()> {
        if self.added.cell_count() == 0 || self.added.validate().is_err() {
            refuse!("That would make a flat cell: its corners lie on one line.");
        }
        let near = self.candidates(draft);
        let Err(error) = Faces::find(&draft.mesh.excerpt(&near).joined(&self.added)) else { return Ok(()) };
        let cells = error.cells().iter().filter_map(|&cell| near.get(cell).copied()).collect();
        Err(Error::new("That would overlap a cell of the mesh.").at(Place::Cells { cells }))
    }

    /// New cells that overlap the mesh either cross its boundary or lie wholly inside it.
    fn candidates(&self, Draft { mesh, faces, .. }: &Draft) -> Vec<usize> {
        let beneath = mesh.cell_at(&self.added.simplex(0).centre());
        let is_on_boundary = |cell| faces.of_cell(cell).iter().any(|&face| faces[face].interior.is_none());
        mesh.cells_meeting(Bounds::around(&self.added.vertices, 0.0))
            .filter(|&cell| (Some(cell) == beneath || is_on_boundary(cell)) && !self.removed.contains(&cell))
            .collect()
    }

    pub(super) fn applied_to(&self, mesh: &Mesh) -> Mesh {
        let mut is_kept = vec![true; mesh.cell_count()];
        self.removed.iter().for_each(|&cell| is_kept[cell] = false);
        let kept: Vec<_> = (0..mesh.cell_count()).filter(|&cell| is_kept[cell]).collect();
        let regions = mesh.inherited_regions(&[&kept[..], &self.parents].concat());
        Mesh { regions, ..mesh.filtered(|cell| is_kept[cell]).joined(&self.added) }
    }
}

/// A triangle's corners, starting from one of them.
pub(super) fn corners_from(mesh: &Mesh, cell: usize, corner: usize) -> [Point; 3] {
    std::array::from_fn(|i| mesh.vertices[mesh.cell(cell)[(corner + i) % 3]])
}
