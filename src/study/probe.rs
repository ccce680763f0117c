//! The values of a function and its lifted gradient at points and along lines.

use serde::Serialize;

use super::{Function, Lab};
use crate::error::{Result, refuse};
use crate::fem::Field;
use crate::io::Lifting;
use crate::mesh::{Barycentric, Locator, Mesh, Point};

const MOST_STEPS: usize = 1_000_000;

/// A function u_h and its lifted gradient, ready to be evaluated anywhere in the mesh.
pub struct Probe {
    pub(crate) mesh: Mesh,
    locator: Locator,
    pub(crate) u: Field,
    pub(crate) gradient: Field,
}

/// The values of one cell's polynomials at a point.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Sample {
    /// Two or three coordinates.
    pub point: Vec<f64>,
    /// The cell whose polynomials gave the values.
    pub cell: usize,
    /// The value of u_h.
    pub u: f64,
    /// The lifted gradient `G u`. Where there are boundary data g, it is `G u + r(g)`.
    pub gradient: Vec<f64>,
}

impl Lab {
    /// A function and its gradient under a lifting, for evaluation at points.
    pub fn probe(&self, function: &Function, lifting: Lifting) -> Result<Probe> {
        let parts = self.inspect(function, lifting)?;
        Ok(Probe::new(self.mesh(), parts.u, parts.lifted_gradient))
    }
}

impl Probe {
    pub(super) fn new(mesh: &Mesh, u: Field, gradient: Field) -> Self {
        Self { mesh: mesh.clone(), locator: Locator::new(mesh, 0..mesh.cell_count()), u, gradient }
    }

    /// The values at a point, which is refused if it is outside the mesh. On a face they are those of one of
    /// its cells, never an average.
    pub fn at(&self, point: &[f64]) -> Result<Sample> {
        let place = self.point(point)?;
        let Some((cell, weights)) = self.locator.locate(&self.mesh, &place) else {
            refuse!("The point {} is outside the mesh.", written(point));
        };
        Ok(self.sample(&place, cell, &weights))
    }

    /// The values at the points that cut a line into `steps` equal parts, and on both sides of each face that it
    /// crosses, in order. So a jump shows as two samples with one point. Parts outside the mesh are left out.
    pub fn along(&self, from: &[f64], to: &[f64], steps: usize) -> Result<Vec<Sample>> {
        let (start, end) = (self.point(from)?, self.point(to)?);
        if start == end {
            refuse!("The line starts and ends at {}. Give two different points.", written(from));
        }
        if !(1..=MOST_STEPS).contains(&steps) {
            refuse!("A line is cut into 1 to 1,000,000 steps, not {steps}.");
        }
        let samples = self.mesh.sample_line(&start, &end, steps);
        if samples.is_empty() {
            refuse!("The line from {} to {} misses the mesh.", written(from), written(to));
        }
        let place = |fraction| if fraction == 1.0 { end } else { start + (end - start) * fraction };
        Ok(samples.iter().map(|on| self.sample(&place(on.fraction), on.cell, &on.weights)).collect())
    }

    fn point(&self, coordinates: &[f64]) -> Result<Point> {
        let dimension = self.mesh.dimension();
        if coordinates.len() != dimension || !coordinates.iter().all(|x| x.is_finite()) {
            refuse!(
                "A point of this mesh has {dimension} finite coordinates, unlike {}.",
                written(coordinates)
            );
        }
        Ok(Point::from_fn(|axis, _| coordinates.get(axis).copied().unwrap_or(0.0)))
    }

    fn sample(&self, point: &Point, cell: usize, weights: &Barycentric) -> Sample {
        let components = |vector: &Point| vector.as_slice()[..self.mesh.dimension()].to_vec();
        Sample {
            point: components(point),
            cell,
            u: self.u.value(cell, weights).x,
            gradient: components(&self.gradient.value(cell, weights)),
        }
    }
}

fn written(point: &[f64]) -> String {
    format!("({})", point.iter().map(f64::to_string).collect::<Vec<_>>().join(", "))
}
