//! The bilinear form `a(u, v) = ∫ κ G u·G v + ∫ c u v + penalty Σ_F ∫_F [u][v] / h_F`, its load and its flux.

use super::gradient::test_against_gradients;
use super::jump::{normal_averages, test_against_jumps};
use super::{broken_gradient, jumps, lift};
use crate::fem::{Coefficient, Space};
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
    pub penalty: f64,
}

/// The projections of what is given.
pub(crate) struct Data {
    /// f, a scalar.
    pub source: Vec<f64>,
    /// g, a face function that is 0 off the Dirichlet faces.
    pub dirichlet: Vec<f64>,
    /// The flux, a face function that is 0 off the Neumann faces.
    pub neumann: Vec<f64>,
}

impl Data {
    /// `[u] − g`, so that `G u + r(g) = ∇_h u − r([u] − g)`.
    pub fn mismatch(&self, space: &Space, u: &[f64]) -> Vec<f64> {
        let mut mismatch = jumps(space, u);
        add_scaled(&mut mismatch, -1.0, &self.dirichlet);
        mismatch
    }
}

impl<'a> Form<'a> {
    /// The paper's form `∫ G u·G v`.
    pub fn of_gradient(space: &'a Space, degree: usize) -> Self {
        let (diffusion, reaction) = (&Coefficient::Constant(1.0), &Coefficient::Constant(0.0));
        Self { space, volume: Volume::Lifted(degree), diffusion, reaction, penalty: 0.0 }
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

    /// The right-hand side: what is left of the equations at u = 0.
    pub fn load(&self, data: &Data) -> Vec<f64> {
        let is_zero = |function: &[f64]| function.iter().all(|&coefficient| coefficient == 0.0);
        let mut load = data.source.clone();
        if !(is_zero(&data.dirichlet) && is_zero(&data.neumann)) {
            let zero = vec![0.0; load.len()];
            let inside = self.times_diffusion(self.gradient(data, &zero));
            add_scaled(&mut load, -1.0, &test_against_gradients(self.space, &inside));
            add_scaled(&mut load, 1.0, &test_against_jumps(self.space, &self.face_fluxes(data, &zero)));
        }
        load
    }

    /// `G u + r(g)`.
    fn gradient(&self, data: &Data, u: &[f64]) -> Vec<f64> {
        let mut gradient = broken_gradient(self.space, u);
        add_scaled(
            &mut gradient,
            -1.0,
            &lift(self.space, self.lifting_degree(), &data.mismatch(self.space, u)),
        );
        gradient
    }

    /// The discrete `κ∇u` whose average crosses the faces.
    pub fn flux(&self, data: &Data, u: &[f64]) -> Vec<f64> {
        self.times_diffusion(match self.volume {
            Volume::Lifted(_) => self.gradient(data, u),
            Volume::InteriorPenalty | Volume::Broken => broken_gradient(self.space, u),
        })
    }

    /// The numerical flux `κ∇u·n` on each face: one value for both cells, which is why the method conserves.
    pub fn face_fluxes(&self, data: &Data, u: &[f64]) -> Vec<f64> {
        let space = self.space;
        let mut fluxes = normal_averages(space, &self.flux(data, u));
        let mismatch = data.mismatch(space, u);
        for (face, flux) in fluxes.chunks_exact_mut(space.face_size).enumerate() {
            add_scaled(flux, -self.penalty / space.face_diameter(face), &mismatch[face * space.face_size..]);
        }
        add_scaled(&mut fluxes, 1.0, &data.neumann);
        fluxes
    }

    /// The projection of `c u` on V.
    pub fn times_reaction(&self, u: &[f64]) -> Vec<f64> {
        let mut product = u.to_vec();
        self.reaction.multiply(self.space, self.space.scalar_size, self.space.scalar_size, &mut product);
        product
    }

    /// The projection of `κ σ` on Σ.
    pub fn times_diffusion(&self, mut sigma: Vec<f64>) -> Vec<f64> {
        let size = self.space.size_of_degree(self.lifting_degree());
        self.diffusion.multiply(self.space, self.space.component_size, size, &mut sigma);
        sigma
    }
}
