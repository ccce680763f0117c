//! Formulas at points inside cells.

use crate::error::{Error, ErrorKind, Place, Result};
use crate::fem::{Sampler, Space};
use crate::formula::{Formula, Program};
use crate::linalg::norm;
use crate::mesh::Point;

/// Compiled formulas that refuse to give a value that is not finite.
pub(in crate::study) struct Evaluator {
    name: String,
    dimension: usize,
    count: usize,
    program: Program,
    values: Vec<f64>,
}

impl Evaluator {
    pub fn new<'a>(name: &str, space: &Space, formulas: impl IntoIterator<Item = &'a Formula>) -> Self {
        Self::compile(name, space.dimension(), &formulas.into_iter().collect::<Vec<_>>())
    }

    fn compile(name: &str, dimension: usize, formulas: &[&Formula]) -> Self {
        let program = Program::compile(formulas);
        Self { name: name.into(), dimension, count: formulas.len(), program, values: Vec::new() }
    }

    /// The values at all points for each formula in turn, finite or not.
    pub fn unchecked(&mut self, points: &[Point]) -> &mut [f64] {
        self.values.resize(self.count * points.len(), 0.0);
        self.program.evaluate(points, &mut self.values);
        &mut self.values
    }

    /// The last values, which belong to these points, if all are finite.
    pub(super) fn checked(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        // The sum of squares vectorises, and the search does not.
        let search = || self.values.iter().position(|value| !value.is_finite());
        let Some(index) = (!norm(&self.values).is_finite()).then(search).flatten() else {
            return Ok(&mut self.values);
        };
        let (name, point) = (&self.name, position(&points[index % points.len()], self.dimension));
        let error = Error::new(format!("The formula for {name} is not finite at {point} in cell {cell}."));
        Err(error.or_kind(ErrorKind::Formula).at(Place::Cells { cells: vec![cell] }))
    }
}

impl Sampler for Evaluator {
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        self.unchecked(points);
        self.checked(cell, points)
    }
}

/// A function that has one of several formulas on each cell.
pub(in crate::study) struct ByCell<'a> {
    pub evaluators: Vec<Evaluator>,
    /// For each cell, the index of its evaluator.
    pub choices: &'a [usize],
}

impl ByCell<'_> {
    pub fn on(&mut self, cell: usize) -> &mut Evaluator {
        &mut self.evaluators[self.choices[cell]]
    }
}

impl Sampler for ByCell<'_> {
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        self.on(cell).sample(cell, points)
    }
}

/// A point as a message gives it.
pub(in crate::study) fn position(point: &Point, dimension: usize) -> String {
    format!("({})", point.iter().take(dimension).map(|&x| number(x)).collect::<Vec<_>>().join(", "))
}

/// A number as a message gives it, to seven digits or so.
pub(in crate::study) fn number(value: f64) -> String {
    let is_plain = value == 0.0 || (1e-4..1e9).contains(&value.abs());
    if is_plain { (value as f32 + 0.0).to_string() } else { format!("{value:.5e}") }
}
