//! Named boundaries and regions.
//!
//! A boundary lists sides by their vertices, and a face has the name when it lies within one of them. So a
//! boundary needs no change when cells are refined. A region lists cells.

mod faces;
mod outlines;
mod slit;
#[cfg(test)]
mod tests;

pub(crate) use outlines::PartOutlines;
pub(super) use outlines::middle;
use rustc_hash::FxHashSet;
pub(crate) use slit::NamedFaces;

use super::{Mesh, Simplex};
use crate::error::{Result, refuse};

const LONGEST_NAME: usize = 256;

/// A named boundary or region. Parts may overlap, and one whose members were all deleted is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Part {
    pub name: String,
    /// A region's cells, or the two or three vertices of each side of a boundary.
    pub members: Vec<usize>,
}

impl Part {
    pub fn with_members(&self, members: Vec<usize>) -> Self {
        Self { name: self.name.clone(), members }
    }
}

impl Mesh {
    /// Adds a boundary whose sides are given by their two or three vertices. A face has the name when it lies
    /// within one of the sides, so a side may span many faces.
    ///
    /// ```
    /// let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    /// let mesh = ldg_lab::Mesh::from_triangles(&square, &[[0, 1, 2], [0, 2, 3]])?;
    /// let mesh = mesh.with_boundary("hot", &[[0, 3]])?.with_region("steel", &[0])?;
    /// assert!(mesh.boundary_names().eq(["hot"]) && mesh.region_names().eq(["steel"]));
    /// # Ok::<(), ldg_lab::Error>(())
    /// ```
    pub fn with_boundary<const N: usize>(mut self, name: &str, sides: &[[usize; N]]) -> Result<Self> {
        if N != self.dimension {
            refuse!(Mesh: "The sides of the boundary \"{name}\" have {N} vertices, but need {}.", self.dimension);
        }
        self.boundaries.push(Part { name: name.into(), members: sides.as_flattened().to_vec() });
        self.validate_names().map(|()| self)
    }

    /// Adds a region of cells. Refuses a name that is taken and an index out of range.
    pub fn with_region(mut self, name: &str, cells: &[usize]) -> Result<Self> {
        self.regions.push(Part { name: name.into(), members: cells.to_vec() });
        self.validate_names().map(|()| self)
    }

    /// The names that `problem.boundaries` may use.
    pub fn boundary_names(&self) -> impl Iterator<Item = &str> {
        self.boundaries.iter().map(|part| part.name.as_str())
    }

    /// The names that `problem.regions` may use.
    pub fn region_names(&self) -> impl Iterator<Item = &str> {
        self.regions.iter().map(|part| part.name.as_str())
    }

    /// The mesh with these names in place of its own.
    pub(crate) fn with_names(self, boundaries: Vec<Part>, regions: Vec<Part>) -> Result<Self> {
        let mesh = Self { boundaries, regions, ..self };
        mesh.validate_names().map(|()| mesh)
    }

    pub(crate) fn boundaries(&self) -> &[Part] {
        &self.boundaries
    }

    pub(crate) fn regions(&self) -> &[Part] {
        &self.regions
    }

    pub(crate) fn has_names(&self) -> bool {
        !self.boundaries.is_empty() || !self.regions.is_empty()
    }

    /// A mesh of new cells with this mesh's names. `parents` has, for each new cell, the cell here whose regions it
    /// takes. The vertices must start with this mesh's.
    pub(super) fn with_cells(
        &self,
        vertices: Vec<super::Point>,
        corners: Vec<usize>,
        parents: &[usize],
    ) -> Self {
        let (boundaries, regions) = (self.boundaries.clone(), self.inherited_regions(parents));
        Self { dimension: self.dimension, vertices, corners, boundaries, regions }
    }

    pub(super) fn inherited_regions(&self, parents: &[usize]) -> Vec<Part> {
        const NONE: usize = usize::MAX;
        if self.regions.is_empty() {
            return Vec::new();
        }
        // The children of each cell, as a linked list.
        let (mut first, mut next) = (vec![NONE; self.cell_count()], vec![NONE; parents.len()]);
        for (child, &parent) in parents.iter().enumerate().rev() {
            next[child] = std::mem::replace(&mut first[parent], child);
        }
        let inherit = |region: &Part| {
            let mut cells = Vec::new();
            for &parent in &region.members {
                let mut child = first[parent];
                while child != NONE {
                    cells.push(child);
                    child = next[child];
                }
            }
            region.with_members(cells)
        };
        self.regions.iter().map(inherit).collect()
    }

    /// Every use of a vertex, by a cell or by a named side.
    pub(super) fn vertex_uses(&mut self) -> impl Iterator<Item = &mut usize> {
        self.corners.iter_mut().chain(self.boundaries.iter_mut().flat_map(|part| &mut part.members))
    }

    pub(super) fn side_simplex(&self, side: &[usize]) -> Simplex {
        Simplex::new(side.iter().map(|&vertex| self.vertices[vertex]))
    }

    fn validate_names(&self) -> Result<()> {
        validate_parts("boundary", &self.boundaries, "vertex", self.vertex_count())?;
        validate_parts("region", &self.regions, "cell", self.cell_count())?;
        for Part { name, members } in &self.boundaries {
            for (index, side) in members.chunks(self.dimension).enumerate() {
                if side.len() < self.dimension || self.side_simplex(side).measure() == 0.0 {
                    let (count, size) = if self.dimension == 2 { (2, "length") } else { (3, "area") };
                    refuse!(Mesh:
                        "Side {index} of the boundary \"{name}\" has no {size}: it needs {count} different vertices."
                    );
                }
            }
        }
        Ok(())
    }
}

fn validate_parts(kind: &str, parts: &[Part], member: &str, count: usize) -> Result<()> {
    let mut seen = FxHashSet::default();
    for Part { name, members } in parts {
        if name.trim().is_empty() {
            refuse!(Mesh: "The name of a {kind} is empty.");
        } else if name.chars().count() > LONGEST_NAME {
            refuse!(Mesh: "The name of a {kind} is longer than {LONGEST_NAME} characters.");
        } else if name.contains(char::is_control) {
            refuse!(Mesh: "The name of a {kind} has a line break or another control character.");
        } else if !seen.insert(name.as_str()) {
            refuse!(Mesh: "The {kind} \"{name}\" is listed twice.");
        } else if let Some(index) = members.iter().find(|&&index| index >= count) {
            refuse!(Mesh:
                "The {kind} \"{name}\" uses {member} {index}, which is out of range: there are {count}, numbered from 0."
            );
        }
    }
    Ok(())
}
