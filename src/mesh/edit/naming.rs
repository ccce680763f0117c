//! Giving faces and cells a name, and keeping names through the other edits.

use serde::{Deserialize, Serialize};

use super::Draft;
use crate::error::{Error, Place, Result, refuse};
use crate::mesh::{Mesh, Part};

/// A change to the faces of a boundary or the cells of a region. A new name starts empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Naming {
    pub name: String,
    pub add: Vec<usize>,
    pub remove: Vec<usize>,
    /// These names lose what they share with this one, since two entries of a problem may not claim one place.
    pub exclusive: Vec<String>,
}

impl Naming {
    /// Takes parts whose members are faces or cells, of which there are `count`.
    pub(super) fn applied_to(&self, mut parts: Vec<Part>, count: usize) -> Result<Vec<Part>> {
        if self.add.iter().chain(&self.remove).any(|&member| member >= count) {
            refuse!("The mesh has no such face or cell.");
        }
        let own = parts.iter().position(|part| part.name == self.name).unwrap_or_else(|| {
            parts.push(Part { name: self.name.clone(), members: Vec::new() });
            parts.len() - 1
        });
        let mut is_member = vec![false; count];
        parts[own].members.iter().chain(&self.add).for_each(|&member| is_member[member] = true);
        self.remove.iter().for_each(|&member| is_member[member] = false);
        for other in parts.iter_mut().filter(|part| self.exclusive.contains(&part.name)) {
            other.members.retain(|&member| !is_member[member]);
        }
        parts[own].members = (0..count).filter(|&member| is_member[member]).collect();
        Ok(parts)
    }

    pub(super) fn applied_to_cells(&self, mut mesh: Mesh) -> Result<Mesh> {
        let regions = self.applied_to(std::mem::take(&mut mesh.regions), mesh.cell_count())?;
        let boundaries = std::mem::take(&mut mesh.boundaries);
        mesh.with_names(boundaries, regions)
    }
}

impl Draft {
    /// The names of the boundaries that a face belongs to.
    pub fn boundaries_at(&self, face: usize) -> impl Iterator<Item = &str> {
        let named = self.mesh.boundary_names().zip(&self.named_faces);
        named.filter(move |(_, faces)| faces.binary_search(&face).is_ok()).map(|(name, _)| name)
    }

    pub fn regions_at(&self, cell: usize) -> impl Iterator<Item = &str> {
        let regions = self.mesh.regions.iter();
        regions.filter(move |region| region.members.contains(&cell)).map(|region| region.name.as_str())
    }

    /// The boundaries, with faces as their members.
    pub fn boundary_faces(&self) -> Vec<Part> {
        let named = self.mesh.boundaries.iter().zip(&self.named_faces);
        named.map(|(part, faces)| part.with_members(faces.clone())).collect()
    }

    pub(super) fn with_boundary_faces(&self, mut parts: Vec<Part>) -> Result<Mesh> {
        for part in &mut parts {
            part.members = self.mesh.sides_of(&self.faces, &part.members);
        }
        self.mesh.clone().with_names(parts, self.mesh.regions.clone())
    }

    /// Takes the names off the faces between the first `old_cells` and the rest. A condition there would
    /// be a slit, and cut the new cells off from the mesh that they were meant to extend.
    pub(super) fn without_covered_sides(&self, old_cells: usize) -> Result<Mesh> {
        let is_covered = |face: usize| self.faces[face].sides().any(|side| side.cell >= old_cells);
        let mut parts = self.boundary_faces();
        parts.iter_mut().for_each(|part| part.members.retain(|&face| !is_covered(face)));
        self.with_boundary_faces(parts)
    }

    /// Refuses to remove an inner face that a name depends on.
    pub(super) fn check_unnamed(&self, face: usize, [a, b]: [usize; 2]) -> Result<()> {
        let lacks = |cell, name| self.regions_at(cell).all(|other| other != name);
        let mut regions = self.regions_at(a).chain(self.regions_at(b));
        let reason = if let Some(name) = self.boundaries_at(face).next() {
            format!("it is part of the boundary \"{name}\"")
        } else if let Some(name) = regions.find(|&name| lacks(a, name) || lacks(b, name)) {
            format!("it bounds the region \"{name}\"")
        } else {
            return Ok(());
        };
        Err(Error::new(format!("This edge cannot be flipped: {reason}."))
            .at(Place::Cells { cells: vec![a, b] }))
    }

    /// For each cell a number, which is the same for cells that are in the same regions.
    pub(super) fn region_classes(&self) -> Vec<usize> {
        classes(self.mesh.cell_count(), self.mesh.regions.iter().map(|region| &region.members[..]))
    }

    /// The same for faces and boundaries. It is 0 for a face without a name.
    pub(super) fn boundary_classes(&self) -> Vec<usize> {
        classes(self.faces.len(), self.named_faces.iter().map(Vec::as_slice))
    }
}

fn classes<'a>(count: usize, sets: impl Iterator<Item = &'a [usize]>) -> Vec<usize> {
    let (mut classes, mut last) = (vec![0; count], 0);
    for set in sets {
        let (mut renamed, older) = (rustc_hash::FxHashMap::default(), last);
        for &member in set {
            if classes[member] <= older {
                classes[member] = *renamed.entry(classes[member]).or_insert_with(|| {
                    last += 1;
                    last
                });
            }
        }
    }
    classes
}
