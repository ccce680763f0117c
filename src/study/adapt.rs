//! Adaptive refinement: estimate, mark, split.

use super::Lab;
use crate::error::Result;
use crate::fem::Scalar;
use crate::io::Lifting;
use crate::ldg::{
    Form, Volume, broken_divergence, broken_gradient, jump_energies, lift_scalar, normal_jumps,
};
use crate::linalg::dot;
use crate::mesh::edit::Draft;
use crate::mesh::{Faces, Mesh};

/// Dörfler's parameter: the marked cells carry this share of the squared estimate.
const MARKED_SHARE: f64 = 0.4;

/// One round of adaptive refinement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AdaptiveStep {
    /// The residual estimate of the gradient error on each cell.
    pub indicators: Vec<f64>,
    /// The root of the sum of their squares.
    pub estimate: f64,
    /// The cells that were split.
    pub marked: Vec<usize>,
    /// The next mesh. It is face regular if this one is.
    pub mesh: Mesh,
}

impl Lab {
    /// Solves, estimates the error on each cell, marks cells by Dörfler's rule and splits them.
    pub fn adapt(&self, lifting: Lifting) -> Result<AdaptiveStep> {
        let squares = self.squared_indicators(&self.solution(lifting)?.u);
        let marked = self.with_coarser_neighbours(doerfler_marking(&squares));
        let mut mesh = self.mesh().split(&marked);
        // A midpoint may miss a hanging node that was drawn elsewhere on its side.
        let is_regular = |faces: &Faces| !faces.iter().any(|face| face.is_irregular());
        if mesh.dimension() == 2 && is_regular(self.faces()) && !is_regular(&Faces::find(&mesh)?) {
            mesh = Draft::new(mesh)?.conforming();
        }
        let estimate = squares.iter().sum::<f64>().sqrt();
        Ok(AdaptiveStep { indicators: squares.into_iter().map(f64::sqrt).collect(), estimate, marked, mesh })
    }

    /// `(h/k)² ‖f + div κ∇u − c u‖²_K + Σ_F (h_F/k ‖[κ∇u·n]‖²_F + ‖[u] − g‖²_F / h_F)`, scaled by κ to a gradient.
    fn squared_indicators(&self, u: &Scalar) -> Vec<f64> {
        let (space, k) = (&self.space, self.space.degree as f64);
        let form =
            Form { volume: Volume::Lifted(space.degree + 1), ..self.form(self.scheme(Lifting::KPlusOne)) };
        let sigma = form.times_diffusion(broken_gradient(space, u));
        let mut residual = broken_divergence(space, &sigma) + &self.data.source - &form.times_reaction(u);
        let mut flux_jumps = normal_jumps(space, &sigma) - &form.neumann_flux(&self.data, u);
        if let Some(line_source) = &self.line_source {
            residual = residual - &lift_scalar(space, line_source, |_| true);
            flux_jumps = flux_jumps - line_source;
        }
        let kappa = |cell| self.diffusion.on_cell(space, cell).iter().copied().fold(0.0, f64::max);
        let inside = |(cell, residual): (usize, &[f64])| {
            (space.mesh.simplex(cell).diameter() / k / kappa(cell)).powi(2) * dot(residual, residual)
        };
        let mut squares: Vec<f64> = residual.on_each().enumerate().map(inside).collect();
        let jumps = self.data.jumps(space, u);
        for (face, (jump, flux)) in jump_energies(space, &jumps).zip(flux_jumps.on_each()).enumerate() {
            let flux =
                if space.is_dirichlet(face) { 0.0 } else { space.face_diameter(face) / k * dot(flux, flux) };
            for side in space.sides(face) {
                squares[side.cell] += side.share * (jump + flux / kappa(side.cell).powi(2));
            }
        }
        squares
    }

    /// Adds each cell whose side would otherwise collect more hanging nodes, so that neighbours stay of like size.
    fn with_coarser_neighbours(&self, mut marked: Vec<usize>) -> Vec<usize> {
        let mut is_marked = vec![false; self.space.cells().len()];
        marked.iter().for_each(|&cell| is_marked[cell] = true);
        let mut next = 0;
        while let Some(&cell) = marked.get(next) {
            let sides = self.faces().of_cell(cell).iter().flat_map(|&face| self.faces()[face].sides());
            let coarser = sides.filter(|side| !side.regular).map(|side| side.cell);
            marked.extend(coarser.filter(|&cell| !std::mem::replace(&mut is_marked[cell], true)));
            next += 1;
        }
        marked.sort_unstable();
        marked
    }
}

/// Dörfler marking: the fewest cells that carry the marked share of the estimate. Any that tie with them are
/// marked too, so that a symmetric mesh stays so.
fn doerfler_marking(squares: &[f64]) -> Vec<usize> {
    let mut descending = squares.to_vec();
    descending.sort_unstable_by(|a, b| b.total_cmp(a));
    let mut missing = MARKED_SHARE * squares.iter().sum::<f64>();
    let least = descending.into_iter().find(|square| {
        missing -= square;
        missing <= 0.0
    });
    (0..squares.len()).filter(|&cell| squares[cell] >= (1.0 - 1e-6) * least.unwrap_or(0.0)).collect()
}
