//! The scene: one document for a mesh, a method and a problem.

use serde::{Deserialize, Serialize};

use super::Problem;
use crate::error::{Result, refuse};
use crate::mesh::{Mesh, Point};

/// A mesh, a method and a problem: all that a computation needs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scene {
    /// The cells.
    pub mesh: Mesh,
    /// The polynomial degree k.
    pub degree: usize,
    /// The degree that jumps are lifted to.
    pub lifting: Lifting,
    /// LDG or SIPG.
    pub method: Method,
    /// The factor of the penalty term. The paper's method has 0.
    pub penalty: f64,
    /// The equation and its data.
    pub problem: Problem,
    /// What the page shows. It is carried along unread.
    pub(crate) view: Option<serde_json::Value>,
}

impl Scene {
    /// The paper's method at degree 1 for −Δu = 1 with u = 0 on the boundary.
    pub fn new(mesh: Mesh) -> Self {
        let (lifting, method, problem) = Default::default();
        Self { mesh, degree: 1, lifting, method, penalty: 0.0, problem, view: None }
    }

    /// The mesh and its formulas, stretched together along x.
    pub(crate) fn stretched(mut self, factor: f64) -> Self {
        self.mesh = self.mesh.mapped(|point| Point::new(factor * point.x, point.y, point.z));
        self.problem.stretch = Some(factor);
        self
    }

    /// Refuses a degree or a penalty that is out of range.
    pub(crate) fn check(&self) -> Result<()> {
        let Self { degree, penalty, .. } = self;
        let (highest, cells) = if self.mesh.dimension() == 2 { (6, "triangles") } else { (3, "tetrahedra") };
        if !(1..=highest).contains(degree) {
            refuse!("The degree is {degree}, but on {cells} it must be from 1 to {highest}.");
        }
        if !(0.0..f64::INFINITY).contains(penalty) {
            refuse!("The penalty is {penalty}, but must be a finite number, 0 or more.");
        }
        Ok(())
    }
}

/// The degree of the polynomials that jumps are lifted into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Lifting {
    /// k−1: the degree of the broken gradient, which leaves a large kernel.
    #[serde(rename = "k-1")]
    KMinusOne,
    /// k: equal order, for which the paper's counterexample is in the kernel.
    #[serde(rename = "k")]
    K,
    /// k+1: the paper's method, stable without a penalty.
    #[default]
    #[serde(rename = "k+1")]
    KPlusOne,
}

impl Lifting {
    pub(crate) const ALL: [Self; 3] = [Self::KMinusOne, Self::K, Self::KPlusOne];

    pub(crate) fn degree(self, k: usize) -> usize {
        k + self as usize - 1
    }
}

/// The bilinear form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Local discontinuous Galerkin.
    #[default]
    Ldg,
    /// Symmetric interior penalty.
    Sipg,
}
