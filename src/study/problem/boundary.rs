//! The kind of each boundary face, and g, the flux and the Robin coefficient on it.

use super::{Entry, Exact, OneSided, Posed};
use crate::error::Result;
use crate::fem::{FaceFunction, Space};
use crate::ldg::Robin;
use crate::mesh::Point;

impl Posed {
    /// Whether each face is Neumann.
    pub fn neumann_faces(&self, space: &Space) -> Result<Vec<bool>> {
        let Entry { key, formula, .. } = &self.formulas.neumann_where;
        let (mut switch, mut neumann) =
            (OneSided::typed(key, space, formula), vec![false; space.faces.len()]);
        for face in space.boundary_faces() {
            let (cell, centre) =
                (space.faces[face].exterior.cell, space.mesh.face_simplex(&space.faces[face]).centre());
            neumann[face] = match self.condition(face).is_neumann {
                Some(is_neumann) => is_neumann,
                None => switch.is_positive(cell, &centre, &self.sides.steps(space, face, cell))?,
            };
        }
        Ok(neumann)
    }

    pub fn robin(&self, space: &Space) -> Result<Robin> {
        let (mut boundary, mut faces, mut points) = (self.on_faces(space), Vec::new(), Vec::new());
        for face in space.boundary_faces().filter(|&face| space.neumann[face]) {
            if self.condition(face).robin.formula.constant() != Some(0.0) {
                space.face_table.place(&space.mesh.face_simplex(&space.faces[face]), &mut points);
                let values = boundary.typed(&self.condition(face).robin, face, &points)?;
                if !crate::linalg::is_zero(&values) {
                    faces.push((face, values));
                }
            }
        }
        Ok(Robin(faces))
    }

    /// The projections of g and of the flux.
    pub(super) fn boundary_data(&self, space: &Space) -> Result<(FaceFunction, FaceFunction)> {
        let (mut dirichlet, mut neumann) = (space.zero_face_function(), space.zero_face_function());
        let (mut boundary, mut points) = (self.on_faces(space), Vec::new());
        for face in space.boundary_faces() {
            space.face_table.place(&space.mesh.face_simplex(&space.faces[face]), &mut points);
            let function = if space.neumann[face] { &mut neumann } else { &mut dirichlet };
            space.face_table.project(
                space.face_root_measure(face),
                &boundary.given(face, &points)?,
                function.on_mut(face),
            );
        }
        Ok((dirichlet, neumann))
    }

    /// The entry that gives a boundary face its data: g or the flux.
    pub fn datum(&self, space: &Space, face: usize) -> &Entry {
        if space.neumann[face] { &self.condition(face).flux } else { &self.condition(face).g }
    }

    pub fn on_faces<'a>(&'a self, space: &'a Space) -> FaceData<'a> {
        let fluxes = self.formulas.materials.iter().map(|_| None).collect();
        FaceData { posed: self, space, typed: Vec::new(), u: None, fluxes }
    }
}

/// Evaluates the problem at points of faces. Each formula is compiled when it is first needed.
pub(in crate::study) struct FaceData<'a> {
    posed: &'a Posed,
    pub(super) space: &'a Space,
    typed: Vec<(&'a str, OneSided)>,
    u: Option<OneSided>,
    /// `κ∇u` in each material.
    fluxes: Vec<Option<OneSided>>,
}

impl<'a> FaceData<'a> {
    /// g on a Dirichlet face and the flux on a Neumann face, typed or derived.
    pub fn given(&mut self, face: usize, points: &[Point]) -> Result<Vec<f64>> {
        let entry = self.posed.datum(self.space, face);
        match &self.posed.formulas.exact {
            Some(exact) if entry.is_auto => self.derived(exact, face, points),
            _ => self.typed(entry, face, points),
        }
    }

    /// The exact solution on a Dirichlet face, and its `κ∇u·n + robin·u` on a Neumann face.
    pub fn derived(&mut self, exact: &Exact, face: usize, points: &[Point]) -> Result<Vec<f64>> {
        let (cell, robin) = (self.space.faces[face].exterior.cell, &self.posed.condition(face).robin);
        if !self.space.neumann[face] {
            return self.exact_value(exact, face, cell, points);
        }
        let mut flux = self.exact_flux(exact, face, cell, points)?;
        if robin.formula.constant() != Some(0.0) {
            let (robin, u) = (self.typed(robin, face, points)?, self.exact_value(exact, face, cell, points)?);
            flux.iter_mut().zip(robin).zip(u).for_each(|((flux, robin), u)| *flux += robin * u);
        }
        Ok(flux)
    }

    /// The exact solution as one of the face's cells sees it.
    pub fn exact_value(
        &mut self,
        exact: &Exact,
        face: usize,
        cell: usize,
        points: &[Point],
    ) -> Result<Vec<f64>> {
        let compile = || OneSided::derived("the exact solution", self.space, std::slice::from_ref(exact.u()));
        let steps = self.posed.sides.steps(self.space, face, cell);
        Ok(self.u.get_or_insert_with(compile).sample(cell, points, &steps)?.to_vec())
    }

    /// Its `κ∇u·n` likewise, where n is the face's own normal.
    pub fn exact_flux(
        &mut self,
        exact: &Exact,
        face: usize,
        cell: usize,
        points: &[Point],
    ) -> Result<Vec<f64>> {
        let (posed, space) = (self.posed, self.space);
        let compile =
            || OneSided::derived("the flux of the exact solution", space, &exact.flux(posed.material(cell)));
        let flux = self.fluxes[posed.parts.material_of[cell]].get_or_insert_with(compile);
        flux.sample_along(space.normal(face), cell, points, &posed.sides.steps(space, face, cell))
    }

    fn typed(&mut self, entry: &'a Entry, face: usize, points: &[Point]) -> Result<Vec<f64>> {
        if let Some(value) = entry.formula.constant() {
            return Ok(vec![value; points.len()]);
        }
        let index = self.typed.iter().position(|(key, _)| *key == entry.key).unwrap_or_else(|| {
            self.typed.push((&entry.key, OneSided::typed(&entry.key, self.space, &entry.formula)));
            self.typed.len() - 1
        });
        let cell = self.space.faces[face].exterior.cell;
        Ok(self.typed[index]
            .1
            .sample(cell, points, &self.posed.sides.steps(self.space, face, cell))?
            .to_vec())
    }
}
