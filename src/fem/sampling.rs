//! Between coefficients and values at quadrature points.

use wide::f64x2;

use super::{Basis, Quadrature};
use crate::error::Result;
use crate::linalg::{add_scaled, dot};
use crate::mesh::{Barycentric, Point, Simplex};

/// A basis at the points of a rule.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub rule: Quadrature,
    /// For each basis function, its values at all points.
    values: Vec<f64>,
    /// The same, times the weights.
    weighted: Vec<f64>,
}

impl Table {
    pub fn new(dimension: usize, degree: usize, exact_to: usize) -> Self {
        let (basis, rule) = (Basis::new(dimension, degree), Quadrature::exact_to(dimension, exact_to));
        let by_point: Vec<Vec<f64>> = rule.points.iter().map(|point| basis.values(point)).collect();
        let values: Vec<f64> =
            (0..basis.len()).flat_map(|index| by_point.iter().map(move |at| at[index])).collect();
        let weighted =
            values.iter().zip(rule.weights.iter().cycle()).map(|(value, weight)| value * weight).collect();
        Self { rule, values, weighted }
    }

    pub fn point_count(&self) -> usize {
        self.rule.weights.len()
    }

    /// One basis function at all points.
    #[inline]
    pub fn values_of(&self, index: usize) -> &[f64] {
        &self.values[index * self.point_count()..][..self.point_count()]
    }

    /// Adds `factor` times the values of a polynomial.
    pub fn add_values(&self, factor: f64, coefficients: &[f64], values: &mut [f64]) {
        // Three functions at a time, as the loops are short and each costs its start.
        let (triples, rest) = coefficients.as_chunks::<3>();
        for (index, triple) in triples.iter().enumerate() {
            let [a, b, c] = [factor * triple[0], factor * triple[1], factor * triple[2]];
            let (f, g, h) =
                (self.values_of(3 * index), self.values_of(3 * index + 1), self.values_of(3 * index + 2));
            values
                .iter_mut()
                .zip(f)
                .zip(g)
                .zip(h)
                .for_each(|(((sum, f), g), h)| *sum += a * f + b * g + c * h);
        }
        for (index, coefficient) in (3 * triples.len()..).zip(rest) {
            add_scaled(values, factor * coefficient, self.values_of(index));
        }
    }

    /// Writes `factor` times the means of the values against the first basis functions.
    pub fn project(&self, factor: f64, values: &[f64], coefficients: &mut [f64]) {
        for (coefficient, weighted) in
            coefficients.iter_mut().zip(self.weighted.chunks_exact(self.point_count()))
        {
            *coefficient = factor * dot(weighted, values);
        }
    }

    pub fn mean_square(&self, values: &[f64]) -> f64 {
        let ((pairs, last), (weights, last_weight)) =
            (values.as_chunks::<2>(), self.rule.weights.as_chunks::<2>());
        let mut lanes = f64x2::ZERO;
        for (&pair, &weights) in pairs.iter().zip(weights) {
            lanes += f64x2::from(weights) * f64x2::from(pair) * f64x2::from(pair);
        }
        last.iter()
            .zip(last_weight)
            .fold(lanes.reduce_add(), |sum, (value, weight)| sum + weight * value * value)
    }

    /// Overwrites `points` with the rule's points in a simplex.
    pub fn place(&self, simplex: &Simplex, points: &mut Vec<Point>) {
        points.clear();
        self.append_points(simplex, points);
    }

    pub fn append_points(&self, simplex: &Simplex, points: &mut Vec<Point>) {
        let (origin, a, b, c) = (simplex.corners()[0], simplex.edge(1), simplex.edge(2), simplex.edge(3));
        let place = |at: &Barycentric| origin + (a * at[1] + b * at[2] + c * at[3]);
        points.extend(self.rule.points.iter().map(place));
    }
}

/// Functions of position, taken a cell or face at a time.
pub(crate) trait Sampler {
    /// The values at all points for each function in turn. `cell` is named if one is not finite.
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]>;
}
