//! An exact solution u, and the data that follow from it by differentiation.

use super::{Entry, MaterialFormulas};
use crate::formula::Formula;

pub(in crate::study) struct Exact {
    pub entry: Entry,
    pub gradient: Vec<Formula>,
}

impl Exact {
    pub(super) fn new(entry: Entry, dimension: usize) -> Self {
        Self { gradient: (0..dimension).map(|axis| entry.formula.derivative(axis)).collect(), entry }
    }

    pub fn u(&self) -> &Formula {
        &self.entry.formula
    }

    /// The components of `κ∇u`.
    pub fn flux(&self, material: &MaterialFormulas) -> Vec<Formula> {
        self.gradient.iter().map(|derivative| &material.diffusion.formula * derivative).collect()
    }

    /// `div(κ∇u)`, away from any jump in `κ∇u`.
    pub fn divergence(&self, material: &MaterialFormulas) -> Formula {
        self.flux(material)
            .iter()
            .enumerate()
            .fold(0.0.into(), |sum: Formula, (axis, flux)| sum + flux.derivative(axis))
    }

    /// `−div(κ∇u) + c u` likewise.
    pub fn source(&self, material: &MaterialFormulas) -> Formula {
        &material.reaction.formula * self.u() - self.divergence(material)
    }
}
