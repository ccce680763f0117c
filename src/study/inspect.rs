//! A function taken apart: `∇_h u − r([u]) = G u`.

use super::problem::Evaluator;
use super::stability::KERNEL_RATIO;
use super::{Function, Lab, Origin};
use crate::error::{Result, refuse};
use crate::fem::{FaceFunction, Field, Sampler, Scalar, VectorField};
use crate::io::Lifting;
use crate::ldg::{broken_gradient, broken_norm, jump_norm, jumps, lift, lifted_gradient};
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

impl Lab {
    /// The parts of a function's lifted gradient under a lifting. A function of another lab is refused.
    pub fn inspect(&self, function: &Function, lifting: Lifting) -> Result<Inspection> {
        let (space, degree) = (&self.space, lifting.degree(self.space.degree));
        let (u, g) = self.with_boundary_values(function)?;
        let (inside, jumps) = self.gradient_and_jumps(u, &g)?;
        let norm_broken = broken_norm(space, &inside, &jumps);
        let gradient =
            zero_if_in_kernel(lifted_gradient(space, degree, u) + &lift(space, degree, &g), norm_broken);
        Ok(Inspection {
            u: space.scalar_field(u),
            broken_gradient: space.vector_field(&inside),
            lifted_jumps: space.vector_field(&lift(space, degree, &jumps)),
            lifted_gradient: space.vector_field(&gradient),
            norm_broken,
            norm_gradient: gradient.norm(),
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

    /// `∇_h u` and `[u] − g`, each exactly 0 where it is only round-off, as for a constant or a continuous function.
    pub(super) fn gradient_and_jumps(
        &self,
        u: &Scalar,
        g: &FaceFunction,
    ) -> Result<(VectorField, FaceFunction)> {
        let space = &self.space;
        let (mut gradient, mut jumps) = (broken_gradient(space, u), jumps(space, u) - g);
        let slope = |(cell, u): (usize, &[f64])| norm(u) / space.mesh.simplex(cell).diameter();
        let round_off = 1e-11 * norm(&u.on_each().enumerate().map(slope).collect::<Vec<_>>());
        if !round_off.is_finite() {
            return Err(super::system::out_of_range());
        }
        if gradient.norm() < round_off {
            gradient.set_zero();
        }
        if jump_norm(space, &jumps) < round_off {
            jumps.set_zero();
        }
        Ok((gradient, jumps))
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

/// The lifted gradient of a function with this `‖·‖_{1,h}`, set to 0 where it is only round-off.
pub(super) fn zero_if_in_kernel(mut gradient: VectorField, norm_broken: f64) -> VectorField {
    if norm_broken == 0.0 || gradient.norm() < KERNEL_RATIO * norm_broken {
        gradient.set_zero();
    }
    gradient
}
