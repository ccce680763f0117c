//! The exact eigenpairs of the differential equation on a rectangle or a box.

use std::f64::consts::PI;

use super::Lab;
use super::eigenvalues::COUNT;
use super::problem::Evaluator;
use crate::error::Result;
use crate::fem::{Coefficient, Field};
use crate::formula::Formula;

/// A product of sines, with its wave number along each axis.
struct Wave {
    eigenvalue: f64,
    numbers: Vec<f64>,
}

impl Lab {
    /// The six least eigenvalues of the differential equation, if the domain is a rectangle or box along the
    /// axes, every boundary face is Dirichlet and the coefficients are constant.
    pub fn exact_eigenvalues(&self) -> Option<Vec<f64>> {
        Some(self.waves()?.iter().map(|wave| wave.eigenvalue).collect())
    }

    /// The eigenfunction that belongs to one of those, projected to a degree that the eye cannot tell from it.
    pub fn exact_eigenmode(&self, mode: usize) -> Result<Option<Field>> {
        let Some(waves) = self.waves() else { return Ok(None) };
        let (low, _) = self.space.bounds();
        let factors = waves[mode % COUNT].numbers.iter().zip(["x", "y", "z"]).zip(&low);
        let sines: Vec<_> =
            factors.map(|((number, axis), low)| format!("sin({number:e} * ({axis} - ({low:e})))")).collect();
        let mut product =
            Evaluator::new("the eigenmode", &self.space, [&Formula::parse(&sines.join(" * "))?]);
        let degree = if self.space.dimension() == 2 { 7 } else { 4 };
        self.space.project_to_field(degree, &mut product).map(Some)
    }

    fn waves(&self) -> Option<Vec<Wave>> {
        let (Coefficient::Constant(diffusion), Coefficient::Constant(reaction)) =
            (&self.diffusion, &self.reaction)
        else {
            return None;
        };
        let mut waves = vec![Wave { eigenvalue: *reaction, numbers: Vec::new() }];
        for length in self.dirichlet_box()? {
            let along = |number: f64| {
                waves.iter().map(move |wave| Wave {
                    eigenvalue: wave.eigenvalue + diffusion * number * number,
                    numbers: [&wave.numbers[..], &[number]].concat(),
                })
            };
            waves = (1..=COUNT).flat_map(|count| along(PI * count as f64 / length)).collect();
        }
        waves.sort_by(|a, b| a.eigenvalue.total_cmp(&b.eigenvalue));
        waves.truncate(COUNT);
        Some(waves)
    }

    /// The lengths of the bounding box, if the boundary is all Dirichlet and lies in that box's sides.
    fn dirichlet_box(&self) -> Option<Vec<f64>> {
        let (space, (low, high)) = (&self.space, self.space.bounds());
        let lengths = (high - low).as_slice()[..space.dimension()].to_vec();
        let is_on_box = |face: usize| {
            let centre = space.mesh.face_simplex(&space.faces[face]).centre();
            let gaps = (centre - low).inf(&(high - centre));
            lengths.iter().zip(&gaps).any(|(length, &gap)| gap <= 1e-9 * length)
        };
        let mut boundary = (0..space.faces.len()).filter(|&face| space.faces[face].interior.is_none());
        boundary.all(|face| space.is_dirichlet(face) && is_on_box(face)).then_some(lengths)
    }
}
