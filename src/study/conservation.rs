//! The strong form `−D G u = Π f`, and the balance of fluxes on each cell.

use serde::Serialize;

use super::Lab;
use crate::error::{Result, refuse};
use crate::fem::{FaceFunction, Field, Scalar, VectorField};
use crate::io::Lifting;
use crate::ldg::{lift_scalar, lifted_divergence, lifted_gradient, normal_jumps};
use crate::linalg::random_vector;

/// Both sides of the strong form for the solution. They agree to round-off for LDG without a penalty.
/// Where both are only round-off, they are exactly 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conservation {
    /// `−D σ + Π(c u)` with `σ = Π κ(G u + r(g))`, and with the given flux in place of `σ·n` on Neumann faces.
    pub operator: Field,
    /// `Π f`.
    pub source: Field,
    /// The L² norm of their difference.
    pub defect: f64,
    /// The L² norm of `Π f`.
    pub norm_source: f64,
    /// `∫ σ·G u` and `−∫ D σ u + ∫_Neumann σ·n u`, which integration by parts makes equal.
    pub by_parts: [f64; 2],
}

/// What flows out of a cell equals what its source puts in, for every method here.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Balance {
    /// For each of the cell's faces, its number and the numerical flux `−∫ κ∇u·n` out through it.
    pub outflows: Vec<(usize, f64)>,
    /// `∫_K f`.
    pub source: f64,
    /// `∫_K c u`.
    pub absorbed: f64,
}

impl Lab {
    /// Both sides of the strong form, for the solution under a lifting.
    pub fn conservation(&self, lifting: Lifting) -> Result<Conservation> {
        let (space, form, u) = (&self.space, self.form(self.scheme(lifting)), &self.solution(lifting)?.u);
        let on_neumann = |phi: &FaceFunction| lift_scalar(space, phi, |face| space.neumann[face]);
        let adjoint_of =
            |sigma: &VectorField| on_neumann(&normal_jumps(space, sigma)) - &lifted_divergence(space, sigma);
        let sigma = form.flux(&self.data, u);
        let adjoint = adjoint_of(&sigma);
        let by_parts = [sigma.dot(&lifted_gradient(space, form.lifting_degree(), u)), adjoint.dot(u)];
        let mut operator = form.times_reaction(u) + &adjoint - &on_neumann(&form.neumann_flux(&self.data, u));
        let (mut source, defect) = (self.data.source.clone(), (operator.clone() - &self.data.source).norm());

        // With random weights on u's coefficients nothing cancels, which gives the size of the operator's terms.
        let scrambled = space.scalar(u.iter().zip(random_vector(u.len(), 0)).map(|(a, b)| a * b).collect());
        let size = adjoint_of(&form.flux(&self.data, &scrambled)).norm();
        if source.norm() <= 1e-15 * size {
            source.set_zero();
            if operator.norm() <= 1e-11 * size {
                operator.set_zero();
            }
        }
        Ok(Conservation {
            operator: space.scalar_field(&operator),
            source: space.scalar_field(&source),
            defect,
            norm_source: source.norm(),
            by_parts,
        })
    }

    /// The fluxes and the source of one cell, for the solution under a lifting.
    pub fn balance(&self, cell: usize, lifting: Lifting) -> Result<Balance> {
        let space = &self.space;
        if !space.cells().contains(&cell) {
            refuse!("There is no cell {cell}: the mesh has {} cells.", space.cells().len());
        }
        let (form, u) = (self.form(self.scheme(lifting)), &self.solution(lifting)?.u);
        let fluxes = form.face_fluxes(&self.data, u);
        let outflow = |&face: &usize| {
            (face, -space.side_of(cell, face).sign * fluxes.on(face)[0] * space.face_root_measure(face))
        };
        let integral = |v: &Scalar| v.on(cell)[0] * space.root_measure(cell);
        Ok(Balance {
            outflows: space.faces.of_cell(cell).iter().map(outflow).collect(),
            source: integral(&self.data.source),
            absorbed: integral(&form.times_reaction(u)),
        })
    }
}
