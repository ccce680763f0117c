//! The proof of Theorem 1, carried out for one function.

use super::inspect::Terms;
use super::{Function, Lab};
use crate::error::Result;
use crate::fem::Field;
use crate::io::Lifting;
use crate::ldg::{jump_energies, proof_field, proof_weight};

/// The terms of `∫ G u·τ = ‖∇_h u‖² + Σ_F c_F ‖[u]‖²_F / h_F`, which holds with lifting k+1.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// The Raviart–Thomas–Nédélec field τ.
    pub tau: Field,
    /// `c_F` for each face: 1, ½, or 0 on an irregular face.
    pub face_weights: Vec<f64>,
    /// `∫ G u·τ`.
    pub pairing: f64,
    /// `‖∇_h u‖²`.
    pub gradient_term: f64,
    /// `Σ_F c_F ‖[u]‖²_F / h_F`.
    pub jump_term: f64,
    /// `‖τ‖`.
    pub norm_tau: f64,
    /// `‖u‖_{1,h}`.
    pub norm_broken: f64,
    /// `‖G u‖`.
    pub norm_gradient: f64,
}

impl Lab {
    /// Builds τ for a function. A lower lifting cannot see all of τ, and the identity fails.
    /// For a solution, g enters by its projection to degree k.
    pub fn proof(&self, function: &Function, lifting: Lifting) -> Result<Proof> {
        let space = &self.space;
        let (u, mut g) = self.with_boundary_values(function)?;
        // The proof is about jumps of degree k, and a solution's `u − g` has more on the boundary.
        g.on_each_mut().for_each(|g| g[space.jump_size()..].fill(0.0));
        let Terms { broken_gradient: gradient, jumps, lifted_gradient: lifted, norm_broken, .. } =
            self.terms(u, &g, lifting)?;
        let tau = proof_field(space, &gradient, &jumps)?;
        let face_weights: Vec<f64> = (0..space.faces.len()).map(|face| proof_weight(space, face)).collect();
        let (norm_tau, pairing) = (tau.norm(), lifted.dot(&tau));
        Ok(Proof {
            pairing: if pairing.abs() < 1e-10 * norm_tau * norm_broken { 0.0 } else { pairing },
            gradient_term: gradient.dot(&gradient),
            jump_term: jump_energies(space, &jumps)
                .zip(&face_weights)
                .map(|(energy, weight)| energy * weight)
                .sum(),
            tau: space.vector_field(&tau),
            face_weights,
            norm_tau,
            norm_broken,
            norm_gradient: lifted.norm(),
        })
    }
}
