//! Edits. Each gives a valid mesh or a reason, and leaves the mesh that it started from alone.

mod arrangement;
mod change;
mod conform;
mod drag;
mod extrude;
mod hanging;
mod naming;
mod packing;
mod pick;
mod remesh;
mod runs;
mod shapes;
mod snap;
#[cfg(test)]
mod tests;

pub(crate) use change::Change;
pub(crate) use drag::{Drag, Step};
pub(crate) use naming::Naming;
pub(crate) use pick::Landmark;
pub(crate) use runs::Run;
use serde::{Deserialize, Serialize};
pub(crate) use shapes::Shape;
pub(crate) use snap::{Pointer, Snap};

use super::fill::MOST_CELLS;
use super::{Faces, Mesh, Outline, Point};
use crate::error::{Error, Result, refuse};

/// A point of the plane, as the page writes it.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type Planar = [f64; 2];

pub(crate) fn point([x, y]: Planar) -> Point {
    Point::new(x, y, 0.0)
}

pub(crate) fn planar(point: &Point) -> Planar {
    [point.x, point.y]
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Edit {
    Draw {
        corners: [Planar; 3],
    },
    /// A loop within another is a hole.
    Fill {
        loops: Vec<Vec<Planar>>,
        size: Option<f64>,
    },
    /// Takes away what lies inside the loops.
    Hole {
        loops: Vec<Vec<Planar>>,
    },
    /// Makes the loops sides of cells, and adds the cells inside them to a region.
    Inset {
        loops: Vec<Vec<Planar>>,
        naming: Naming,
    },
    NameFaces(Naming),
    NameCells(Naming),
    /// From a cell's corner to the point of the opposite side that is nearest to `to`.
    Cut {
        cell: usize,
        corner: usize,
        to: Planar,
    },
    /// The side opposite a cell's corner.
    Flip {
        cell: usize,
        corner: usize,
    },
    Split {
        cells: Vec<usize>,
    },
    Delete {
        cells: Vec<usize>,
    },
    RefineAll,
    CloseHangingNodes,
    /// From z = 0 to z = `height`.
    Extrude {
        layers: usize,
        height: f64,
    },
}

/// A mesh that is ready to edit: valid, with its faces and one vertex for each place. Each named side is a face
/// or a side of a cell, so that it moves with them.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    mesh: Mesh,
    faces: Faces,
    /// For each boundary.
    named_faces: Vec<Vec<usize>>,
}

impl Draft {
    pub fn new(mesh: Mesh) -> Result<Self> {
        let mesh = mesh.welded();
        let mut draft = Self::with_faces(Faces::find(&mesh)?, mesh);
        if !draft.named_faces.is_empty() {
            // Vertices that only the old named sides used go now, which renumbers the faces' vertices.
            let mesh = draft.with_boundary_faces(draft.boundary_faces())?.without_unused_vertices();
            if mesh.vertex_count() < draft.mesh.vertex_count() {
                return Self::new(mesh);
            }
            draft.mesh = mesh;
        }
        Ok(draft)
    }

    fn with_faces(faces: Faces, mesh: Mesh) -> Self {
        Self { named_faces: mesh.named_faces(&faces), faces, mesh }
    }

    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    pub fn faces(&self) -> &Faces {
        &self.faces
    }

    pub fn apply(&self, edit: &Edit) -> Result<Self> {
        self.check_applies(edit)?;
        let mesh = match edit {
            Edit::Split { cells } => self.split(cells)?,
            Edit::RefineAll => self.split(&(0..self.mesh.cell_count()).collect::<Vec<_>>())?,
            Edit::Delete { cells } => self.delete(cells)?,
            Edit::CloseHangingNodes => self.conforming(),
            &Edit::Extrude { layers, height } => {
                extrude::extrude(&Self::new(self.conforming())?, layers, height)?
            }
            Edit::Hole { loops } => self.with_hole(&points(loops))?,
            Edit::Inset { loops, naming } => self.with_inset(&points(loops), naming)?,
            Edit::NameFaces(naming) => {
                self.with_boundary_faces(naming.applied_to(self.boundary_faces(), self.faces.len())?)?
            }
            Edit::NameCells(naming) => naming.applied_to_cells(self.mesh.clone())?,
            Edit::Draw { .. } | Edit::Fill { .. } | Edit::Cut { .. } | Edit::Flip { .. } => {
                let change = self.change(edit)?;
                change.check(self)?;
                change.applied_to(&self.mesh)
            }
        };
        check_cell_count(mesh.cell_count())?;
        if mesh.validate().is_err() {
            refuse!("That would make cells too small or too thin for their coordinates to tell apart.");
        }
        let edited = Self::new(mesh)?;
        if matches!(edit, Edit::Draw { .. } | Edit::Fill { .. }) && !self.named_faces.is_empty() {
            return Self::new(edited.without_covered_sides(self.mesh.cell_count())?);
        }
        Ok(edited)
    }

    /// The triangles that a local edit takes away and puts in, whether or not they fit.
    pub fn change(&self, edit: &Edit) -> Result<Change> {
        self.check_applies(edit)?;
        Ok(match *edit {
            Edit::Draw { corners } => Change::new(vec![], [corners.map(point)]),
            Edit::Fill { ref loops, size } => {
                Change::replacing(vec![], Outline::from_loops(&points(loops)).fill(size)?)
            }
            Edit::Cut { cell, corner, to } => Change::cut(&self.mesh, cell, corner, &point(to)),
            Edit::Flip { cell, corner } => Change::flip(self, cell, corner)?,
            Edit::Split { ref cells } => Change::replacing(cells.clone(), self.mesh.excerpt(cells).refined()),
            _ => refuse!("This edit has no preview."),
        })
    }

    /// Refuses an edit that is not meant for this mesh.
    fn check_applies(&self, edit: &Edit) -> Result<()> {
        let (cells, corner) = match edit {
            Edit::Split { cells } | Edit::Delete { cells } => (cells.as_slice(), 0),
            Edit::Cut { cell, corner, .. } | Edit::Flip { cell, corner } => {
                (std::slice::from_ref(cell), *corner)
            }
            _ => (&[][..], 0),
        };
        if corner > 2 || cells.iter().any(|&cell| cell >= self.mesh.cell_count()) {
            refuse!("The mesh has no such cell or corner.");
        }
        if self.mesh.dimension == 3
            && !matches!(
                edit,
                Edit::Split { .. }
                    | Edit::Delete { .. }
                    | Edit::RefineAll
                    | Edit::NameFaces(_)
                    | Edit::NameCells(_)
            )
        {
            refuse!("Tetrahedra can only be split, deleted or named.");
        }
        Ok(())
    }

    fn split(&self, cells: &[usize]) -> Result<Mesh> {
        check_cell_count(self.mesh.cell_count() + cells.len() * ((1 << self.mesh.dimension) - 1))?;
        Ok(self.mesh.split(cells))
    }

    /// In space, a larger neighbour is split first: part of its side would be left bare, an irregular face.
    fn delete(&self, cells: &[usize]) -> Result<Mesh> {
        let mut is_deleted = vec![false; self.mesh.cell_count()];
        cells.iter().for_each(|&cell| is_deleted[cell] = true);
        let mut draft = std::borrow::Cow::Borrowed(self);
        while draft.mesh.dimension == 3 {
            let exposed = draft.faces.iter().filter(|face| face.sides().any(|side| is_deleted[side.cell]));
            let uncovered =
                exposed.flat_map(|face| face.sides()).filter(|side| !side.regular && !is_deleted[side.cell]);
            let larger: std::collections::BTreeSet<_> = uncovered.map(|side| side.cell).collect();
            if larger.is_empty() {
                break;
            }
            let copies = |cell| if larger.contains(&cell) { 8 } else { 1 };
            is_deleted =
                (0..is_deleted.len()).flat_map(|cell| vec![is_deleted[cell]; copies(cell)]).collect();
            draft =
                std::borrow::Cow::Owned(draft.apply(&Edit::Split { cells: larger.into_iter().collect() })?);
        }
        Ok(draft.mesh.filtered(|cell| !is_deleted[cell]))
    }
}

fn points(loops: &[Vec<Planar>]) -> Vec<Vec<Point>> {
    loops.iter().map(|corners| corners.iter().copied().map(point).collect()).collect()
}

fn check_cell_count(count: usize) -> Result<()> {
    if count > MOST_CELLS {
        return Err(Error::new(format!("That would make {count} cells, and a mesh may have {MOST_CELLS}.")));
    }
    Ok(())
}
