//! Which material each cell has, and which condition each face.

use super::Formulas;
use crate::error::{Error, Place, Result, refuse};
use crate::io::Problem;
use crate::mesh::{Faces, Mesh, NamedFaces, Part};

pub(in crate::study) struct Parts {
    /// For each cell, its index in [`Formulas::materials`].
    pub material_of: Vec<usize>,
    /// For each face, its index in [`Formulas::conditions`].
    pub condition_of: Vec<usize>,
    /// The faces of each of the mesh's named boundaries.
    pub of_boundary: Vec<Vec<usize>>,
}

impl Parts {
    /// Also the faces, cut open wherever an inner face has a condition.
    pub fn find(mesh: &Mesh, problem: &Problem, formulas: &Formulas) -> Result<(Self, Faces)> {
        for (name, _) in problem.boundaries.iter() {
            index_of("boundary", mesh.boundaries(), name)?;
        }
        for (name, _) in problem.regions.iter() {
            index_of("region", mesh.regions(), name)?;
        }
        let (materials, conditions) = (&formulas.materials, &formulas.conditions);
        let has_condition = |name: &str| conditions.iter().any(|condition| condition.name == name);
        let NamedFaces { faces, of_boundary } = NamedFaces::find(mesh, has_condition)?;

        let mut material_of = vec![0; mesh.cell_count()];
        for (index, material) in materials.iter().enumerate().skip(1) {
            let cells = &mesh.regions()[index_of("region", mesh.regions(), &material.name)?].members;
            if let Some((other, cells)) = claim(&mut material_of, cells, index) {
                let (first, second) = (&materials[other].name, &material.name);
                let message = format!(
                    "The regions \"{first}\" and \"{second}\" both give data for cell {}. Keep those of one, or \
                     make the regions disjoint.",
                    cells[0]
                );
                return Err(Error::new(message).at(Place::Cells { cells }));
            }
        }
        let mut condition_of = vec![0; faces.len()];
        for (index, condition) in conditions.iter().enumerate().skip(1) {
            let named = &of_boundary[index_of("boundary", mesh.boundaries(), &condition.name)?];
            if let Some((other, shared)) = claim(&mut condition_of, named, index) {
                let (first, second) = (&conditions[other].name, &condition.name);
                let cells: Vec<_> = shared.iter().map(|&face| faces[face].exterior.cell).collect();
                let message = format!(
                    "The boundaries \"{first}\" and \"{second}\" both put a condition on a face of cell {}. Keep \
                     that of one, or make the boundaries disjoint.",
                    cells[0]
                );
                return Err(Error::new(message).at(Place::Cells { cells }));
            }
        }
        Ok((Self { material_of, condition_of, of_boundary }, faces))
    }
}

/// Gives the members to an owner. If another has some of them already, returns that one and those members.
fn claim(owners: &mut [usize], members: &[usize], owner: usize) -> Option<(usize, Vec<usize>)> {
    if let Some(other) = members.iter().map(|&member| owners[member]).find(|&other| other != 0) {
        return Some((other, members.iter().copied().filter(|&member| owners[member] == other).collect()));
    }
    members.iter().for_each(|&member| owners[member] = owner);
    None
}

fn index_of(kind: &str, parts: &[Part], name: &str) -> Result<usize> {
    const MOST_LISTED: usize = 12;
    if let Some(index) = parts.iter().position(|part| part.name == name) {
        return Ok(index);
    }
    let mut known: Vec<_> = parts.iter().take(MOST_LISTED).map(|part| format!("\"{}\"", part.name)).collect();
    known.extend(parts.get(MOST_LISTED).map(|_| "…".into()));
    let known = if known.is_empty() { "none".into() } else { known.join(", ") };
    refuse!("The problem names the {kind} \"{name}\", which the mesh lacks. The mesh has {known}.")
}
