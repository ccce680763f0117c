//! Formulas on a face, as limits from inside one of its cells.

use super::Evaluator;
use crate::error::Result;
use crate::fem::Space;
use crate::formula::{Formula, Limit};
use crate::mesh::{Point, Simplex};

/// A jump of derived data that is nearer to a face than this share of the cell's height lies on the face.
const SHARE_OF_HEIGHT: f64 = 1e-5;

/// How to step from a face into a cell.
#[derive(Clone, Copy)]
pub(in crate::study) struct Sides {
    /// More than any vertex can be off by round-off.
    pub round_off: f64,
}

/// Two steps along the normal of a face, into a cell.
pub(in crate::study) struct Steps {
    /// Just past the round-off of the coordinates.
    pub short: Point,
    /// Also past the error of coordinates that a file gives to seven digits.
    pub long: Point,
}

impl Sides {
    pub fn of(space: &Space) -> Self {
        let (low, high) = space.bounds();
        Self { round_off: 32.0 * f64::EPSILON * low.norm().max(high.norm()) }
    }

    pub fn steps(self, space: &Space, face: usize, cell: usize) -> Steps {
        let inward = space.normal(face) * if cell == space.faces[face].exterior.cell { -1.0 } else { 1.0 };
        let height = space.mesh.simplex(cell).least_height();
        let short = self.round_off.min(height / 100.0);
        Steps { short: inward * short, long: inward * (short + SHARE_OF_HEIGHT * height) }
    }
}

/// A point well inside a simplex, on none of the lines that a simple formula would single out.
pub(in crate::study) fn generic_point(simplex: &Simplex) -> Point {
    let weights = [0.2871, 0.2347, 0.2593, 0.2189];
    let total: f64 = weights[..simplex.corners().len()].iter().sum();
    simplex.point(&weights.map(|weight| weight / total))
}

pub(in crate::study) struct OneSided {
    evaluator: Evaluator,
    limits: Vec<Limit>,
    /// Typed tests such as `x < 1e-9` must not be stepped over.
    is_typed: bool,
}

impl OneSided {
    /// What a user typed for the boundary.
    pub fn typed(name: &str, space: &Space, formula: &Formula) -> Self {
        let inside = || space.cells().map(|cell| generic_point(&space.mesh.simplex(cell))).collect();
        let limits = vec![Limit::picking_sides(formula, &inside)];
        Self { evaluator: Evaluator::new(name, space, [formula]), limits, is_typed: true }
    }

    /// Functions of the exact solution.
    pub fn derived(name: &str, space: &Space, formulas: &[Formula]) -> Self {
        let limits = formulas.iter().map(Limit::new).collect();
        Self { evaluator: Evaluator::new(name, space, formulas), limits, is_typed: false }
    }

    /// The limits at all points for each formula in turn.
    pub fn sample(&mut self, cell: usize, points: &[Point], steps: &Steps) -> Result<&mut [f64]> {
        let step = if self.is_typed { steps.short } else { steps.long };
        let values = self.evaluator.unchecked(points).chunks_exact_mut(points.len());
        for (values, limit) in values.zip(&mut self.limits) {
            for (value, point) in values.iter_mut().zip(points) {
                if limit.has_switches() {
                    *value = limit.value(point, &(point + step));
                }
                // As for sin(x)/x on x = 0, or sqrt(x) where round-off makes x negative.
                if value.is_nan() {
                    *value = limit.value(&(point + steps.short), &(point + steps.short + step));
                }
            }
        }
        self.evaluator.checked(cell, points)
    }

    /// Whether the limit of a typed formula is positive by more than round-off.
    pub fn is_positive(&mut self, cell: usize, point: &Point, steps: &Steps) -> Result<bool> {
        let value = self.sample(cell, &[*point], steps)?[0];
        Ok(value > 0.0 && !self.limits[0].rises_from_round_off(point, &(point + steps.short)))
    }

    /// For the components of a vector: the limits of its component along a normal.
    pub fn sample_along(
        &mut self,
        normal: &Point,
        cell: usize,
        points: &[Point],
        steps: &Steps,
    ) -> Result<Vec<f64>> {
        let mut sums = vec![0.0; points.len()];
        for (component, &share) in self.sample(cell, points, steps)?.chunks_exact(points.len()).zip(normal) {
            crate::linalg::add_scaled(&mut sums, share, component);
        }
        Ok(sums)
    }
}
