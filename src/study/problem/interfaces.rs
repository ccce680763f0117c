//! The faces across which the exact solution's flux jumps, and the line source `[κ∇u·n]` that `auto` puts there.

use super::boundary::FaceData;
use super::{Evaluator, Exact, Posed, generic_point};
use crate::error::Result;
use crate::fem::{FaceFunction, Space};
use crate::formula::Formula;
use crate::linalg::add_scaled;
use crate::mesh::Point;

impl Posed {
    /// `None` where no face has one.
    pub(super) fn line_source(&self, space: &Space) -> Result<Option<FaceFunction>> {
        let is_auto = self.formulas.materials.iter().any(|material| material.f.is_auto);
        let Some(exact) = self.formulas.exact.as_ref().filter(|_| is_auto) else { return Ok(None) };
        let (mut source, mut data, mut points) = (None, self.on_faces(space), Vec::new());
        for face in
            self.interfaces(space, exact).into_iter().filter(|&face| self.has_line_source(space, face))
        {
            space.face_table.place(&space.mesh.face_simplex(&space.faces[face]), &mut points);
            let jump = data.flux_jump(exact, face, &points)?;
            let on_face = source.get_or_insert_with(|| space.zero_face_function()).on_mut(face);
            space.face_table.project(space.face_root_measure(face), &jump, on_face);
        }
        Ok(source)
    }

    pub fn has_line_source(&self, space: &Space, face: usize) -> bool {
        space.faces[face].sides().any(|side| self.material(side.cell).f.is_auto)
    }

    /// Level functions of all places where the exact solution or κ changes its formula.
    pub fn switches(&self, exact: &Exact) -> Vec<Formula> {
        let mut levels = exact.u().switches();
        self.formulas
            .materials
            .iter()
            .for_each(|material| levels.extend(material.diffusion.formula.switches()));
        levels
    }

    /// The inner faces on whose two sides the exact solution or κ has different formulas.
    pub fn interfaces(&self, space: &Space, exact: &Exact) -> Vec<usize> {
        let (levels, mut interfaces) = (self.switches(exact), Vec::new());
        if levels.is_empty() && self.formulas.materials.len() == 1 {
            return interfaces;
        }
        let mut levels = Evaluator::new("", space, &levels);
        for (face, found) in space.faces.iter().enumerate() {
            let Some(interior) = found.interior else { continue };
            let (cells, on_face) =
                ([found.exterior.cell, interior.cell], generic_point(&space.mesh.face_simplex(found)));
            let beside = cells.map(|cell| on_face + self.sides.steps(space, face, cell).long);
            if self.parts.material_of[cells[0]] != self.parts.material_of[cells[1]]
                || levels
                    .unchecked(&beside)
                    .chunks_exact(2)
                    .any(|pair| pair[0].partial_cmp(&0.0) != pair[1].partial_cmp(&0.0))
            {
                interfaces.push(face);
            }
        }
        interfaces
    }
}

impl FaceData<'_> {
    /// `[κ∇u·n]` of the exact solution, which on the boundary is its trace.
    pub fn flux_jump(&mut self, exact: &Exact, face: usize, points: &[Point]) -> Result<Vec<f64>> {
        let found = self.space.faces[face];
        let mut jump = self.exact_flux(exact, face, found.exterior.cell, points)?;
        if let Some(interior) = found.interior {
            add_scaled(&mut jump, -1.0, &self.exact_flux(exact, face, interior.cell, points)?);
        }
        Ok(jump)
    }
}
