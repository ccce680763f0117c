//! The proof of Theorem 1, carried out for one function.

use super::stability::KERNEL_RATIO;
use super::{Function, Lab};
use crate::error::Result;
use crate::fem::Field;
use crate::io::Lifting;
use crate::ldg::{broken_norm, jump_energies, lift, proof_field, proof_weight};
use crate::linalg::{add_scaled, dot, norm};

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
        let (gradient, mut jumps) = self.gradient_and_jumps(function)?;
        // The proof is about jumps of degree k, and a solution's `u − g` has more on the boundary.
        jumps.chunks_exact_mut(space.face_size).for_each(|jump| jump[space.jump_size()..].fill(0.0));
        let tau = proof_field(space, &gradient, &jumps)?;
        let face_weights: Vec<f64> = (0..space.faces.len()).map(|face| proof_weight(space, face)).collect();
        let (norm_tau, norm_broken) = (norm(&tau), broken_norm(space, &gradient, &jumps));
        let mut lifted = gradient.clone();
        add_scaled(&mut lifted, -1.0, &lift(space, lifting.degree(space.degree), &jumps));
        let (pairing, norm_gradient) = (dot(&lifted, &tau), norm(&lifted));
        Ok(Proof {
            pairing: if pairing.abs() < 1e-10 * norm_tau * norm_broken { 0.0 } else { pairing },
            gradient_term: dot(&gradient, &gradient),
            jump_term: jump_energies(space, &jumps)
                .zip(&face_weights)
                .map(|(energy, weight)| energy * weight)
                .sum(),
            tau: space.vector_field(&tau),
            face_weights,
            norm_tau,
            norm_broken,
            norm_gradient: if norm_gradient < KERNEL_RATIO * norm_broken { 0.0 } else { norm_gradient },
        })
    }
}
