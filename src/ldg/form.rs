//! The bilinear form `a(u, v) = ∫ κ G u·G v + ∫ c u v + penalty Σ_F ∫_F [u][v] / h_F`, its load and its flux.
//! A Robin condition adds [its own term](super::Robin).

use super::gradient::test_against_gradients;
use super::jump::{normal_averages, test_against_jumps};
use super::{Robin, broken_gradient, jumps, lift};
use crate::fem::{Coefficient, FaceFunction, Scalar, Space, VectorField};
use crate::linalg::add_scaled;

/// The second-order term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Volume {
    /// `∫ κ G u·G v` with the jumps lifted to this degree.
    Lifted(usize),
    /// SIPG: the same product less `∫ κ r([u])·r([v])`, the one part that is a square of the jumps.
    InteriorPenalty,
    /// `∫ κ ∇_h u·∇_h v`.
    Broken,
}

#[derive(Clone, Copy)]
pub(crate) struct Form<'a> {
    pub space: &'a Space,
    pub volume: Volume,
    pub diffusion: &'a Coefficient,
    pub reaction: &'a Coefficient,
    pub robin: &'a Robin,
    pub penalty: f64,
}

/// The projections of what is given.
pub(crate) struct Data {
    /// f.
    pub source: Scalar,
    /// g, which is 0 off the Dirichlet faces.
    pub dirichlet: FaceFunction,
    /// The flux, which is 0 off the Neumann faces.
    pub neumann: FaceFunction,
}

impl Data {
    /// `[u] − g`: the jumps of a solution.
    pub fn jumps(&self, space: &Space, u: &Scalar) -> FaceFunction {
        jumps(space, u) - &self.dirichlet
    }

    /// `G u + r(g)`: the gradient of a solution.
    pub fn gradient(&self, space: &Space, degree: usize, u: &Scalar) -> VectorField {
        broken_gradient(space, u) - &lift(space, degree, &self.jumps(space, u))
    }
}

impl<'a> Form<'a> {
    /// The paper's form `∫ G u·G v`.
    pub fn of_gradient(space: &'a Space, degree: usize) -> Self {
        let (diffusion, reaction) = (&Coefficient::Constant(1.0), &Coefficient::Constant(0.0));
        Self { space, volume: Volume::Lifted(degree), diffusion, reaction, robin: Robin::NONE, penalty: 0.0 }
    }

    /// The inner product of `‖·‖_{1,h}`.
    pub fn of_norm(space: &'a Space) -> Self {
        Self { volume: Volume::Broken, penalty: 1.0, ..Self::of_gradient(space, 0) }
    }

    pub fn lifting_degree(&self) -> usize {
        match self.volume {
            Volume::Lifted(degree) => degree,
            // The jumps meet only κ∇v, which has degree k−1 when κ is constant.
            Volume::InteriorPenalty if matches!(self.diffusion, Coefficient::Varying(_)) => {
                self.space.degree + 1
            }
            Volume::InteriorPenalty | Volume::Broken => self.space.degree - 1,
        }
    }

    /// The right-hand side: what is left of the equations at u = 0. Away from the boundary the terms are 0, which
    /// the operators skip.
    pub fn load(&self, data: &Data) -> Scalar {
        if data.dirichlet.is_zero() && data.neumann.is_zero() {
            return data.source.clone();
        }
        self.residual(data, &self.space.zero_scalar())
    }

    /// The load less the matrix times u, found through G and without the matrix.
    pub fn residual(&self, data: &Data, u: &Scalar) -> Scalar {
        let space = self.space;
        let inside = self.times_diffusion(data.gradient(space, self.lifting_degree(), u));
        let in_cells = test_against_gradients(space, &inside);
        let flux = if let Volume::Lifted(_) = self.volume { inside } else { self.flux(data, u) };
        data.source.clone() - &self.times_reaction(u) - &in_cells
            + &test_against_jumps(space, &self.face_fluxes_from(&flux, data, u))
    }

    /// `A v` for a v that is constant on each piece of the mesh: the load of the problem that v solves.
    /// That has none of the round-off of large terms that cancel.
    pub fn times_constant(&self, v: &Scalar) -> Scalar {
        let (space, mut dirichlet) = (self.space, jumps(self.space, v));
        space
            .jump_faces()
            .filter(|&face| !space.is_dirichlet(face))
            .for_each(|face| dirichlet.on_mut(face).fill(0.0));
        self.load(&Data {
            source: self.times_reaction(v),
            dirichlet,
            neumann: self.robin.times_trace(space, v),
        })
    }

    /// The discrete `κ∇u` whose average crosses the faces.
    pub fn flux(&self, data: &Data, u: &Scalar) -> VectorField {
        self.times_diffusion(match self.volume {
            Volume::Lifted(degree) => data.gradient(self.space, degree, u),
            Volume::InteriorPenalty | Volume::Broken => broken_gradient(self.space, u),
        })
    }

    /// The numerical flux `κ∇u·n` on each face: one value for both cells, which is why the method conserves.
    pub fn face_fluxes(&self, data: &Data, u: &Scalar) -> FaceFunction {
        self.face_fluxes_from(&self.flux(data, u), data, u)
    }

    fn face_fluxes_from(&self, flux: &VectorField, data: &Data, u: &Scalar) -> FaceFunction {
        let (space, jumps) = (self.space, data.jumps(self.space, u));
        let mut fluxes = normal_averages(space, flux);
        for (face, flux) in fluxes.on_each_mut().enumerate() {
            add_scaled(flux, -self.penalty / space.face_diameter(face), jumps.on(face));
        }
        fluxes + &self.neumann_flux(data, u)
    }

    /// `κ∇u·n` as the condition on the Neumann faces prescribes it: `flux − robin·u`.
    pub fn neumann_flux(&self, data: &Data, u: &Scalar) -> FaceFunction {
        data.neumann.clone() - &self.robin.times_trace(self.space, u)
    }

    /// The projection of `c u` on V.
    pub fn times_reaction(&self, u: &Scalar) -> Scalar {
        self.reaction.times_scalar(self.space, u.clone())
    }

    /// The projection of `κ σ` on Σ.
    pub fn times_diffusion(&self, sigma: VectorField) -> VectorField {
        self.diffusion.times_vector_field(self.space, self.lifting_degree(), sigma)
    }
}
