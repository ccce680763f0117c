//! The distance from the exact solution.

use super::Lab;
use super::problem::Evaluator;
use crate::error::{Result, refuse};
use crate::fem::{Field, Sampler, Scalar, Table, VectorField};
use crate::io::Lifting;

/// The squared L² errors on each cell.
#[derive(Default)]
pub(super) struct CellErrors {
    value: Vec<f64>,
    gradient: Vec<f64>,
}

impl CellErrors {
    /// The L² errors of the value and of the gradient.
    pub fn totals(&self) -> (f64, f64) {
        (self.value.iter().sum::<f64>().sqrt(), self.gradient.iter().sum::<f64>().sqrt())
    }
}

impl Lab {
    /// `None` without an exact solution.
    pub(super) fn cell_errors(&self, u: &Scalar, gradient: &VectorField) -> Result<Option<CellErrors>> {
        let (space, Some(exact)) = (&self.space, &self.formulas.exact) else { return Ok(None) };
        let table = Table::new(space.dimension(), space.degree + 1, 2 * space.degree + 6);
        let mut exact = Evaluator::new("the exact solution or its gradient", space, exact);
        let (mut errors, mut points) = (CellErrors::default(), Vec::new());
        for (cell, gradient) in gradient.on_each().enumerate() {
            table.place(&space.mesh.simplex(cell), &mut points);
            let root = space.root_measure(cell);
            let squared_error = |(polynomial, exact): (&[f64], &mut [f64])| {
                table.add_values(-1.0 / root, polynomial, exact);
                root * root * table.mean_square(exact)
            };
            let polynomials = std::iter::once(u.on(cell)).chain(gradient.chunks_exact(space.component_size));
            let mut squares = polynomials
                .zip(exact.sample(cell, &points)?.chunks_exact_mut(points.len()))
                .map(squared_error);
            errors.value.extend(squares.next());
            errors.gradient.push(squares.sum());
        }
        Ok(Some(errors))
    }

    /// `u_h − exact`, with the exact solution projected to degree k+2 on each cell.
    pub fn error_field(&self, lifting: Lifting) -> Result<Field> {
        let (space, Some(exact)) = (&self.space, &self.formulas.exact) else {
            refuse!("The error needs an exact solution. Give one under problem.exact.");
        };
        let mut exact = Evaluator::new("the exact solution", space, &exact[..1]);
        let exact = space.project_to_field(space.degree + 2, &mut exact)?;
        Ok(space.scalar_field(&self.solution(lifting)?.u).plus(-1.0, &exact))
    }
}
