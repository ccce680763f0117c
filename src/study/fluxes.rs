//! The numerical flux through the named boundaries, and its balance against the source.

use serde::Serialize;

use super::{Lab, Scheme};
use crate::fem::Scalar;
use crate::io::ByName;

/// The totals of `∮ κ∇u·n + ∫ f − ∫ c u = 0`, which every method here satisfies wherever it has a solution.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FluxBalance {
    /// `∮ κ∇u·n` over the whole boundary. It is positive where heat flows in.
    pub boundary: f64,
    /// The part of that through faces with no name.
    pub unnamed: f64,
    /// `∫ f`.
    pub source: f64,
    /// `∫ c u`.
    pub absorbed: f64,
}

impl Lab {
    /// The flux for each name that has boundary faces and, if there is such a name, the balance.
    pub(super) fn boundary_fluxes(&self, scheme: Scheme, u: &Scalar) -> (ByName<f64>, Option<FluxBalance>) {
        let (space, form, named) = (&self.space, self.form(scheme), &self.posed.parts.of_boundary);
        let is_boundary = |&&face: &&usize| space.faces[face].interior.is_none();
        if !named.iter().flatten().any(|face| is_boundary(&face)) {
            return Default::default();
        }
        let mut fluxes = form.face_fluxes(&self.data, u);
        if space.boundary_faces().all(|face| fluxes.on(face)[0].abs() <= self.flux_round_off(face, u)) {
            fluxes.set_zero();
        }
        let through = |face: usize| fluxes.on(face)[0] * space.face_root_measure(face);
        let (mut by_name, mut has_name) = (ByName::default(), vec![false; space.faces.len()]);
        for (part, faces) in space.mesh.boundaries().iter().zip(named) {
            if let Some(total) =
                faces.iter().filter(is_boundary).map(|&face| through(face)).reduce(|a, b| a + b)
            {
                by_name.insert(&part.name, total);
            }
            faces.iter().for_each(|&face| has_name[face] = true);
        }
        let one = space.one();
        let balance = FluxBalance {
            boundary: space.boundary_faces().map(through).sum(),
            unnamed: space
                .boundary_faces()
                .filter(|&face| !has_name[face])
                .map(through)
                .fold(0.0, |a, b| a + b),
            source: self.data.source.dot(&one),
            absorbed: form.times_reaction(u).dot(&one),
        };
        (by_name, Some(balance))
    }

    /// What round-off may leave of a flux's mean coefficient where u is constant and nothing flows.
    fn flux_round_off(&self, face: usize, u: &Scalar) -> f64 {
        let (space, cell) = (&self.space, self.space.faces[face].exterior.cell);
        let slope = u.on(cell)[0].abs() / space.root_measure(cell) / space.mesh.simplex(cell).least_height();
        let kappa = self.diffusion.on_cell(space, cell)[0];
        1e-12 * (kappa * slope * space.face_root_measure(face) + self.data.neumann.on(face)[0].abs())
    }
}
