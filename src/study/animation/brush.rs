//! Painting heat in, or plucking the drum.

use serde::Deserialize;

use crate::fem::Space;
use crate::mesh::{Point, nearest_on_segment};

/// The brush's radius is this share of the mesh's diameter,
const SHARE_OF_MESH: f64 = 0.05;
/// or this share of the diameter of a cell over its degree, where the polynomials could not draw a finer one.
const SHARE_OF_CELL: f64 = 0.2;

/// A straight stroke, or a dab where its ends are the same.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct BrushStroke {
    pub from: [f64; 3],
    pub to: [f64; 3],
}

impl BrushStroke {
    /// Projects `u + w (height − u)` on V, where w is a Gaussian in the distance from the stroke. So painting
    /// over the same place tends to the height and stays on the scale.
    pub(super) fn paint(&self, space: &Space, height: f64, u: &mut [f64]) {
        let (ends, (low, high)) = ([self.from.into(), self.to.into()], space.bounds());
        let distance = |point: &Point| (point - nearest_on_segment(point, ends)).norm();
        let (table, mut points) = (&space.cell_table, Vec::new());
        for (cell, coefficients) in u.chunks_exact_mut(space.scalar_size).enumerate() {
            let simplex = space.mesh.simplex(cell);
            let diameter = simplex.diameter();
            let radius =
                (SHARE_OF_MESH * (high - low).norm()).max(SHARE_OF_CELL * diameter / space.degree as f64);
            if distance(&simplex.centre()) > diameter + 4.0 * radius {
                continue;
            }
            let mut values = vec![0.0; table.point_count()];
            table.add_values(1.0 / space.root_measure(cell), coefficients, &mut values);
            table.place(&simplex, &mut points);
            for (value, point) in values.iter_mut().zip(&points) {
                *value += (-(distance(point) / radius).powi(2)).exp() * (height - *value);
            }
            table.project(space.root_measure(cell), &values, coefficients);
        }
    }
}
