//! Slits: named inner faces that each of their cells sees as boundary.

use crate::error::Result;
use crate::mesh::{Face, Faces, Mesh, Side};

/// A mesh's faces once its slits are cut open.
#[derive(Clone, Debug)]
pub(crate) struct NamedFaces {
    pub faces: Faces,
    /// For each of the mesh's boundaries, its faces in increasing order.
    pub of_boundary: Vec<Vec<usize>>,
}

impl NamedFaces {
    /// Cuts along the inner faces of the boundaries whose name `is_slit` accepts.
    pub fn find(mesh: &Mesh, is_slit: impl Fn(&str) -> bool) -> Result<Self> {
        let faces = Faces::find(mesh)?;
        let whole = Self { of_boundary: mesh.named_faces(&faces), faces };
        let mut is_cut = vec![false; whole.faces.len()];
        for (_, named) in mesh.boundary_names().zip(&whole.of_boundary).filter(|(name, _)| is_slit(name)) {
            named.iter().for_each(|&face| is_cut[face] = whole.faces[face].interior.is_some());
        }
        Ok(if is_cut.contains(&true) { whole.cut_open(mesh, &is_cut) } else { whole })
    }

    /// A side that is cut from end to end becomes one face, unless its parts differ in their names. A face that is a
    /// whole side of some cell keeps its number, and the other sides of slits come last.
    fn cut_open(&self, mesh: &Mesh, is_cut: &[bool]) -> Self {
        let mut names = vec![Vec::new(); self.faces.len()];
        for (boundary, named) in self.of_boundary.iter().enumerate() {
            named.iter().for_each(|&face| names[face].push(boundary));
        }
        let wall = |index: usize, side: Side| {
            let is_alike = |part: usize| names[part] == names[index];
            if !self.faces.in_side(side).all(is_alike) {
                return Some(Face { exterior: side, interior: None, ..self.faces[index] });
            }
            let exterior = Side { regular: true, ..side };
            let whole = Face { vertices: mesh.whole_side(side), exterior, interior: None };
            (self.faces.in_side(side).next() == Some(index)).then_some(whole)
        };
        // Each new face, with the old one whose names it has.
        let (mut opened, mut further, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
        for (index, &face) in self.faces.iter().enumerate() {
            opened.push((face, index));
            if self.faces.in_side(face.exterior).all(|part| !is_cut[part])
                || face.interior.is_some() && !is_cut[index]
            {
                continue;
            }
            let sides =
                face.sides().filter(|side| side.regular).chain(face.sides().filter(|side| !side.regular));
            let mut walls = sides.filter_map(|side| wall(index, side));
            match walls.next() {
                Some(first) => opened[index].0 = first,
                None => gaps.push(index),
            }
            further.extend(walls.map(|wall| (wall, index)));
        }
        opened.extend(further);
        for &gap in gaps.iter().rev() {
            opened.swap_remove(gap);
        }
        let mut of_boundary = vec![Vec::new(); self.of_boundary.len()];
        for (face, &(_, old)) in opened.iter().enumerate() {
            names[old].iter().for_each(|&boundary| of_boundary[boundary].push(face));
        }
        Self {
            faces: Faces::new(opened.iter().map(|&(face, _)| face).collect(), mesh.cell_count()),
            of_boundary,
        }
    }
}
