//! The graph of a function along a line: one piece for each cell that the line crosses, and the jumps between.

use serde::{Deserialize, Serialize};

use super::{Layout, Polynomials};
use crate::error::{Result, refuse};
use crate::formula::{Formula, Program};
use crate::mesh::Point;

/// The line is sampled at so many equal steps, and on both sides of each face.
const STEPS: usize = 600;
/// A smaller jump, as a share of the greatest value on the line, is round-off.
const LEAST_JUMP: f64 = 1e-9;

/// Each end has as many coordinates as the mesh.
#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Line {
    pub from: Vec<f64>,
    pub to: Vec<f64>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Profile {
    pub length: f64,
    /// In order. Where the line is outside the mesh there is none.
    pub pieces: Vec<ProfilePiece>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ProfilePiece {
    pub cell: usize,
    /// Distances from the line's start. The first and the last are where it enters and leaves the cell.
    pub distances: Vec<f64>,
    pub values: Vec<f64>,
    /// The exact solution at the same points; empty without one.
    pub exact: Vec<f64>,
    /// The first value less the last of the piece before, where the two meet and differ.
    pub jump: Option<f64>,
}

impl Profile {
    pub fn new(
        layout: &Layout,
        field: Option<&Polynomials>,
        line: &Line,
        exact: Option<&Formula>,
    ) -> Result<Self> {
        layout.check_fits(field)?;
        let Some(field) = field else { refuse!("A graph needs a function.") };
        let mesh = &layout.mesh;
        let point = |end: &[f64]| {
            Point::from_fn(|axis, _| end.get(axis).filter(|_| axis < mesh.dimension()).map_or(0.0, |&at| at))
        };
        let (from, to) = (point(&line.from), point(&line.to));
        let length = (to - from).norm();
        if !length.is_normal() {
            refuse!("The line needs two different ends.");
        }
        let (mut pieces, mut exact) = (Vec::new(), exact.map(|exact| Program::compile(&[exact])));
        for samples in mesh.sample_line(&from, &to, STEPS).chunk_by(|a, b| a.cell == b.cell) {
            let middle = samples[0].fraction.midpoint(samples[samples.len() - 1].fraction);
            // From inside the cell, since the exact solution may jump on a face too.
            let inside = |fraction: f64| from.lerp(&to, fraction + 1e-9 * (middle - fraction));
            let exact = exact.as_mut().map_or(Vec::new(), |exact| {
                let points: Vec<_> = samples.iter().map(|at| inside(at.fraction)).collect();
                let mut values = vec![0.0; points.len()];
                exact.evaluate(&points, &mut values);
                values
            });
            pieces.push(ProfilePiece {
                cell: samples[0].cell,
                distances: samples.iter().map(|at| at.fraction * length).collect(),
                values: samples.iter().map(|at| field.at(at.cell, &at.weights).x).collect(),
                exact,
                jump: None,
            });
        }
        let largest =
            pieces.iter().flat_map(|piece| &piece.values).fold(0.0, |most, value| value.abs().max(most));
        for index in 1..pieces.len() {
            let (before, piece) = (&pieces[index - 1], &pieces[index]);
            let last = before.values.len() - 1;
            let jump = piece.values[0] - before.values[last];
            let meet = piece.distances[0] == before.distances[last];
            pieces[index].jump = (meet && jump.abs() > LEAST_JUMP * largest).then_some(jump);
        }
        Ok(Self { length, pieces })
    }
}
