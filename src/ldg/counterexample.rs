//! The function of the paper's Section 4.

use crate::fem::{Scalar, Space};
use crate::mesh::Point;

/// On the criss-cross mesh of (−1, 1)²: `y + 2/3` below, `x − 2/3` right, `−y + 2/3` above and
/// `−x − 2/3` left. Other meshes are mapped to that square, and each cell goes by its centre.
pub(crate) fn counterexample(space: &Space) -> Scalar {
    let (low, high) = space.bounds();
    let in_square =
        |point: &Point, axis: usize| 2.0 * (point[axis] - low[axis]) / (high[axis] - low[axis]) - 1.0;
    let (mut u, mut points) = (space.zero_scalar(), Vec::new());
    for (cell, coefficients) in u.on_each_mut().enumerate() {
        let simplex = space.mesh.simplex(cell);
        let [x, y] = [0, 1].map(|axis| in_square(&simplex.centre(), axis));
        let piece = |point: &Point| {
            if x.abs() > y.abs() {
                x.signum() * in_square(point, 0) - 2.0 / 3.0
            } else {
                2.0 / 3.0 - y.signum() * in_square(point, 1)
            }
        };
        space.cell_table.place(&simplex, &mut points);
        let values: Vec<f64> = points.iter().map(piece).collect();
        space.cell_table.project(space.root_measure(cell), &values, coefficients);
    }
    u
}
