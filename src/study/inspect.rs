//! A function taken apart: `∇_h u − r([u]) = G u`.

use super::problem::Evaluator;
use super::stability::KERNEL_RATIO;
use super::{Function, Lab, Origin};
use crate::error::{Result, refuse};
use crate::fem::{FaceFunction, Field, Sampler, Scalar, VectorField};
use crate::io::Lifting;
use crate::ldg::{broken_gradient, broken_norm, jump_norm, jumps, lift};
use crate::linalg::norm;

/// For a solution the jumps on the boundary are `u − g`, so the lifted gradient is `G u + r(g)`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// The function itself.
    pub u: Field,
    /// `∇_h u`.
    pub broken_gradient: Field,
    /// `r([u])`.
    pub lifted_jumps: Field,
    /// `G u`, exactly 0 for a function in the kernel.
    pub lifted_gradient: Field,
    /// `‖u‖_{1,h}`.
    pub norm_broken: f64,
    /// `‖G u‖`, exactly 0 for a function in the kernel.
    pub norm_gradient: f64,
}

/// The terms of `G u + r(g)`. Each is exactly 0 where it is only round-off, as for a constant or a continuous function.
pub(super) struct Terms {
    pub broken_gradient: VectorField,
    /// `[u] − g`.
    pub jumps: FaceFunction,
    pub lifted_jumps: VectorField,
    pub lifted_gradient: VectorField,
    pub norm_broken: f64,
}

impl Lab {
    /// The parts of a function's lifted gradient under a lifting. A function of another lab is refused.
    pub fn inspect(&self, function: &Function, lifting: Lifting) -> Result<Inspection> {
        let (u, g) = self.with_boundary_values(function)?;
        let (space, terms) = (&self.space, self.terms(u, &g, lifting)?);
        Ok(Inspection {
            u: space.scalar_field(u),
            broken_gradient: space.vector_field(&terms.broken_gradient),
            lifted_jumps: space.vector_field(&terms.lifted_jumps),
            lifted_gradient: space.vector_field(&terms.lifted_gradient),
            norm_broken: terms.norm_broken,
            norm_gradient: terms.lifted_gradient.norm(),
        })
    }

    /// u, and the g that its jumps on the boundary are taken against: 0 unless u is a solution.
    pub(super) fn with_boundary_values<'a>(
        &self,
        function: &'a Function,
    ) -> Result<(&'a Scalar, FaceFunction)> {
        if function.lab_id != self.id {
            refuse!("This function belongs to another lab. Ask the lab that made it.");
        }
        let is_solution = function.origin == Origin::Solution;
        Ok((
            &function.u,
            if is_solution { self.data.dirichlet.clone() } else { self.space.zero_face_function() },
        ))
    }

    pub(super) fn terms(&self, u: &Scalar, g: &FaceFunction, lifting: Lifting) -> Result<Terms> {
        let space = &self.space;
        let (mut broken_gradient, mut jumps) = (broken_gradient(space, u), jumps(space, u) - g);
        let mut lifted_jumps = lift(space, lifting.degree(space.degree), &jumps);
        let mut lifted_gradient = broken_gradient.clone() - &lifted_jumps;
        let slope = |(cell, u): (usize, &[f64])| norm(u) / space.mesh.simplex(cell).diameter();
        let round_off = 1e-11 * norm(&u.on_each().enumerate().map(slope).collect::<Vec<_>>());
        if !round_off.is_finite() {
            return Err(super::system::out_of_range());
        }
        if broken_gradient.norm() < round_off {
            broken_gradient.set_zero();
        }
        if jump_norm(space, &jumps) < round_off {
            jumps.set_zero();
            lifted_jumps.set_zero();
        }
        let norm_broken = broken_norm(space, &broken_gradient, &jumps);
        if norm_broken == 0.0 || lifted_gradient.norm() < KERNEL_RATIO * norm_broken {
            lifted_gradient.set_zero();
        }
        Ok(Terms { broken_gradient, jumps, lifted_jumps, lifted_gradient, norm_broken })
    }

    /// The number of faces. They are numbered in an order that is the same for the same mesh.
    pub fn face_count(&self) -> usize {
        self.space.faces.len()
    }

    /// The lifting `r(φ)` of a jump that is given by a formula on one face and is 0 on all others.
    pub fn lift_jump(&self, face: usize, jump: &str, lifting: Lifting) -> Result<Field> {
        let space = &self.space;
        let Some(found) = space.faces.get(face) else {
            refuse!("There is no face {face}: the mesh has {} faces.", space.faces.len());
        };
        let (mut phi, mut points) = (space.zero_face_function(), Vec::new());
        space.face_table.place(&space.mesh.face_simplex(found), &mut points);
        let mut jump = Evaluator::new("the jump", space, [&self.parse("jump", jump)?]);
        space.face_table.project(
            space.face_root_measure(face),
            jump.sample(found.exterior.cell, &points)?,
            phi.on_mut(face),
        );
        let mut lifted = lift(space, lifting.degree(space.degree), &phi);
        // A low degree is blind to some jumps, and their lifting must read 0.
        if lifted.norm() < 1e-12 * phi.norm() / space.face_diameter(face).sqrt() {
            lifted.set_zero();
        }
        Ok(space.vector_field(&lifted))
    }
}
