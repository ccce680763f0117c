//! Gauss–Jacobi rules, collapsed onto a segment, triangle or tetrahedron.

use std::f64::consts::PI;

use super::jacobi::{Jet, jacobi};
use crate::mesh::Barycentric;

/// The points lie inside the simplex. The weights are positive with sum 1, so the rule gives a mean.
#[derive(Clone, Debug)]
pub(crate) struct Quadrature {
    pub points: Vec<Barycentric>,
    pub weights: Vec<f64>,
}

impl Quadrature {
    pub fn exact_to(dimension: usize, degree: usize) -> Self {
        let mut rule = Self { points: vec![[1.0, 0.0, 0.0, 0.0]], weights: vec![1.0] };
        for apex in 1..=dimension {
            rule = rule.cone(apex, &gauss_jacobi(degree / 2 + 1, apex - 1));
        }
        rule
    }

    /// Stacks shrinking copies of this rule towards a new corner.
    fn cone(&self, apex: usize, heights: &[(f64, f64)]) -> Self {
        let (mut points, mut weights) = (Vec::new(), Vec::new());
        for &(height, share) in heights {
            for (base, weight) in self.points.iter().zip(&self.weights) {
                let mut point = base.map(|coordinate| coordinate * (1.0 - height));
                point[apex] = height;
                points.push(point);
                weights.push(weight * share);
            }
        }
        Self { points, weights }
    }
}

/// Nodes in (0, 1) with their weights, for the mean under the density `(1 − t)^alpha`.
fn gauss_jacobi(count: usize, alpha: usize) -> Vec<(f64, f64)> {
    let polynomial = |x: f64| jacobi(count, alpha, &Jet::new(x, 1.0, 0.0, 0.0), &Jet::x());
    let mut roots: Vec<f64> = Vec::new();
    for index in 0..count {
        let chebyshev = -(PI * (index as f64 + 0.5) / count as f64).cos();
        let mut x = roots.last().map_or(chebyshev, |last| (last + chebyshev) / 2.0);
        // Newton's method, with the roots already found divided out.
        for _ in 0..12 {
            let (jet, found) = (polynomial(x), roots.iter().map(|root| 1.0 / (x - root)).sum::<f64>());
            x -= jet[0] / (jet[1] - jet[0] * found);
        }
        roots.push(x);
    }
    let weight = |x: f64| 1.0 / ((1.0 - x * x) * polynomial(x)[1].powi(2));
    let total: f64 = roots.iter().map(|&x| weight(x)).sum();
    roots.iter().map(|&x| ((1.0 + x) / 2.0, weight(x) / total)).collect()
}
