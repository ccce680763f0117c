//! A function taken apart: `∇_h u − r([u]) = G u`.

use super::problem::Evaluator;
use super::stability::KERNEL_RATIO;
use super::{Function, Lab, Origin};
use crate::error::{Result, refuse};
use crate::fem::{Field, Sampler};
use crate::formula::Formula;
use crate::io::Lifting;
use crate::ldg::{broken_gradient, broken_norm, jumps, lift};
use crate::linalg::{add_scaled, norm};

/// For a solution the jumps on the boundary are `u − g`, so the lifted gradient is `G u + r(g)`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inspection {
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
    /// The parts of a function's lifted gradient under a lifting.
    pub fn inspect(&self, function: &Function, lifting: Lifting) -> Result<Inspection> {
        let space = &self.space;
        let (inside, jumps) = self.gradient_and_jumps(function)?;
        let lifted = lift(space, lifting.degree(space.degree), &jumps);
        let norm_broken = broken_norm(space, &inside, &jumps);
        let mut gradient = inside.clone();
        add_scaled(&mut gradient, -1.0, &lifted);
        if norm(&gradient) < KERNEL_RATIO * norm_broken {
            gradient.fill(0.0);
        }
        Ok(Inspection {
            u: space.scalar_field(&function.u),
            broken_gradient: space.vector_field(&inside),
            lifted_jumps: space.vector_field(&lifted),
            lifted_gradient: space.vector_field(&gradient),
            norm_broken,
            norm_gradient: norm(&gradient),
        })
    }

    /// `∇_h u` and `[u]`, each exactly 0 where it is only round-off, as for a constant or a continuous function.
    pub(super) fn gradient_and_jumps(&self, function: &Function) -> Result<(Vec<f64>, Vec<f64>)> {
        let (space, u) = (&self.space, &function.u);
        if u.len() != space.unknowns() {
            refuse!("This function belongs to another mesh or degree.");
        }
        let mut gradient = broken_gradient(space, u);
        let mut jumps =
            if function.origin == Origin::Solution { self.data.mismatch(space, u) } else { jumps(space, u) };
        let slope = |(cell, u): (usize, &[f64])| norm(u) / space.mesh.simplex(cell).diameter();
        let round_off =
            1e-11 * norm(&u.chunks_exact(space.scalar_size).enumerate().map(slope).collect::<Vec<_>>());
        if !round_off.is_finite() {
            return Err(super::system::out_of_range());
        }
        if norm(&gradient) < round_off {
            gradient.fill(0.0);
        }
        if broken_norm(space, &[], &jumps) < round_off {
            jumps.fill(0.0);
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
        let mut jump = Evaluator::new("the jump", space, [&Formula::parse_under("jump", jump)?]);
        let on_face = &mut phi[face * space.face_size..][..space.face_size];
        space.face_table.project(
            space.face_root_measure(face),
            jump.sample(found.exterior.cell, &points)?,
            on_face,
        );
        let mut lifted = lift(space, lifting.degree(space.degree), &phi);
        // A low degree is blind to some jumps, and their lifting must read 0.
        if norm(&lifted) < 1e-12 * norm(&phi) / space.face_diameter(face).sqrt() {
            lifted.fill(0.0);
        }
        Ok(space.vector_field(&lifted))
    }
}
