//! Band Lanczos for an operator that is symmetric in the inner product of a definite matrix.

use nalgebra::DMatrix;

use super::{BlockMatrix, add_scaled, combination, dot, random_vector, scale, sorted_eigenpairs};

pub(super) struct Lanczos<'a> {
    inner_product: &'a BlockMatrix,
    basis: Vec<Vec<f64>>,
    /// The image of each basis vector so far, written in the basis.
    images: Vec<Vec<f64>>,
}

pub(super) struct RitzPair {
    pub value: f64,
    /// An eigenvalue lies at most this far from `value`.
    pub residual: f64,
    weights: Vec<f64>,
}

impl<'a> Lanczos<'a> {
    /// An eigenvalue is found as many times as there are start vectors, at most.
    pub fn new(inner_product: &'a BlockMatrix, starts: Vec<Vec<f64>>) -> Self {
        let mut lanczos = Self { inner_product, basis: Vec::new(), images: Vec::new() };
        starts.into_iter().for_each(|start| drop(lanczos.extend(start)));
        lanczos
    }

    pub fn steps(&self) -> usize {
        self.images.len()
    }

    pub fn advance(&mut self, steps: usize, operator: &dyn Fn(&[f64]) -> Vec<f64>) {
        for step in self.steps()..self.basis[0].len().min(self.steps() + steps) {
            if step == self.basis.len() {
                self.extend(random_vector(self.basis[0].len(), 100 + step));
            }
            let Some(vector) = self.basis.get(step) else { return };
            let image = self.extend(operator(vector));
            self.images.push(image);
        }
    }

    /// Writes a vector in the basis, which grows by what is new in it.
    fn extend(&mut self, mut vector: Vec<f64>) -> Vec<f64> {
        let mut parts = vec![0.0; self.basis.len()];
        let mut weighted = self.inner_product.times(&vector);
        let mut length = dot(&vector, &weighted).sqrt();
        for _ in 0..3 {
            for (member, total) in self.basis.iter().zip(&mut parts) {
                let part = dot(member, &weighted);
                add_scaled(&mut vector, -part, member);
                *total += part;
            }
            weighted = self.inner_product.times(&vector);
            let previous = std::mem::replace(&mut length, dot(&vector, &weighted).sqrt());
            // Only a pass that removes little leaves the vector orthogonal to working precision.
            if length > 0.7 * previous && self.basis.len() < vector.len() {
                scale(&mut vector, 1.0 / length);
                self.basis.push(vector);
                parts.push(length);
                break;
            }
        }
        parts
    }

    /// The approximate eigenpairs, greatest first.
    pub fn ritz_pairs(&self) -> Vec<RitzPair> {
        let steps = self.steps();
        let entry = |row: usize, column: usize| self.images[column].get(row).copied().unwrap_or(0.0);
        let projected = DMatrix::from_fn(steps, steps, |row, column| entry(row.max(column), row.min(column)));
        let pair = |(value, weights): (f64, Vec<f64>)| {
            let outside =
                |row| weights.iter().enumerate().map(|(column, weight)| weight * entry(row, column)).sum();
            let residual = (steps..self.basis.len()).map(outside).fold(0.0, f64::hypot);
            RitzPair { value, residual, weights }
        };
        sorted_eigenpairs(projected).into_iter().rev().map(pair).collect()
    }

    pub fn vector(&self, pair: &RitzPair) -> Vec<f64> {
        combination(&self.basis, &pair.weights)
    }
}
