//! The polynomial that a spreading function starts from.

use crate::error::{Result, refuse};
use crate::fem::{Field, Sampler, Space};
use crate::formula::Formula;
use crate::ldg::top_degree;
use crate::linalg::orthonormalise;
use crate::linalg::{add_scaled, dot, norm, scale};
use crate::study::problem::Evaluator;

/// An orthonormal basis of the top-degree polynomials on the root. It starts with those of the functions that fit.
pub(super) fn shapes(size: usize, fitting: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let mut shapes: Vec<Vec<f64>> = fitting.iter().map(|function| function[..size].to_vec()).collect();
    orthonormalise(&mut shapes);
    for index in 0..size {
        let mut unit: Vec<f64> = (0..size).map(|other| f64::from(other == index)).collect();
        shapes.iter().for_each(|shape| add_scaled(&mut unit, -shape[index], shape));
        // While a direction is missing, some unit vector keeps at least 1/size of its square.
        if dot(&unit, &unit) > 0.5 / size as f64 {
            shapes.push(unit);
            orthonormalise(&mut shapes);
        }
    }
    shapes
}

/// The part of a formula on a cell that has degree k and is orthogonal to all lower degrees.
pub(super) fn top_degree_part(space: &Space, cell: usize, formula: &str) -> Result<Vec<f64>> {
    let mut evaluator = Evaluator::new("u_h", space, [&Formula::parse_under("start", formula)?]);
    let (mut coefficients, mut points) = (vec![0.0; space.scalar_size], Vec::new());
    space.cell_table.place(&space.mesh.simplex(cell), &mut points);
    space.cell_table.project(1.0, evaluator.sample(cell, &points)?, &mut coefficients);
    let (part, k) = (&coefficients[top_degree(space)], space.degree);
    if norm(part) <= 1e-13 * norm(&coefficients) {
        refuse!("On this cell the formula has no part of degree {k}, so nothing is left to spread.");
    }
    Ok(part.to_vec())
}

/// Scales a top-degree polynomial to a greatest magnitude of 1.
pub(super) fn with_unit_height(space: &Space, mut polynomial: Vec<f64>) -> Vec<f64> {
    let mut coefficients = vec![0.0; space.scalar_size];
    coefficients[top_degree(space)].copy_from_slice(&polynomial);
    scale(
        &mut polynomial,
        1.0 / Field::from_parts(space.dimension(), space.degree, 1, coefficients).largest(),
    );
    polynomial
}
