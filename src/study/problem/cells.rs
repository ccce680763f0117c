//! κ, c and f on the cells.

use super::{ByCell, Entry, Evaluator, MaterialFormulas, Posed, generic_point, number};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::fem::{Coefficient, Sampler, Space};
use crate::mesh::Point;

impl Posed {
    /// κ may vanish on the sides and corners of a cell, but not inside it.
    pub fn diffusion(&self, space: &Space) -> Result<Coefficient> {
        let mut kappa = PositiveInside { space, kappa: self.by_cell(space, |material| &material.diffusion) };
        match self.constant(|material| &material.diffusion) {
            Some(value) if value > 0.0 => Ok(Coefficient::Constant(value)),
            _ => Coefficient::sample(space, &mut kappa),
        }
    }

    pub fn reaction(&self, space: &Space) -> Result<Coefficient> {
        match self.constant(|material| &material.reaction) {
            Some(value) => Ok(Coefficient::Constant(value)),
            None => Coefficient::sample(space, &mut self.by_cell(space, |material| &material.reaction)),
        }
    }

    /// f, typed or derived.
    pub(super) fn source(&self, space: &Space) -> ByCell<'_> {
        let compile = |material: &MaterialFormulas| match &self.formulas.exact {
            Some(exact) if material.f.is_auto => {
                Evaluator::new(&material.f.key, space, [&exact.source(material)])
            }
            _ => Evaluator::new(&material.f.key, space, [&material.f.formula]),
        };
        ByCell {
            evaluators: self.formulas.materials.iter().map(compile).collect(),
            choices: &self.parts.material_of,
        }
    }

    fn by_cell(&self, space: &Space, entry: fn(&MaterialFormulas) -> &Entry) -> ByCell<'_> {
        let entries = self.formulas.materials.iter().map(entry);
        let evaluators = entries.map(|entry| Evaluator::new(&entry.key, space, [&entry.formula])).collect();
        ByCell { evaluators, choices: &self.parts.material_of }
    }

    /// The value of an entry, if it has the same on all cells.
    fn constant(&self, entry: fn(&MaterialFormulas) -> &Entry) -> Option<f64> {
        let value = |cell| entry(self.material(cell)).formula.constant();
        value(0).filter(|&first| (1..self.parts.material_of.len()).all(|cell| value(cell) == Some(first)))
    }
}

struct PositiveInside<'a> {
    space: &'a Space,
    kappa: ByCell<'a>,
}

impl Sampler for PositiveInside<'_> {
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        let (simplex, kappa) = (self.space.mesh.simplex(cell), self.kappa.on(cell));
        let inside = generic_point(&simplex);
        // The rule's points keep off the corners, where a coefficient is most likely to change sign.
        let mut corners = [inside; 4];
        corners
            .iter_mut()
            .zip(simplex.corners())
            .for_each(|(near, corner)| *near = corner.lerp(&inside, 1e-5));
        let negative = kappa.unchecked(&corners).iter().copied().find(|&value| value < 0.0);
        // A point may fall on an interface that neither material claims, as in `2 (y < 0) + 6 (y > 0)`.
        if kappa.unchecked(points).contains(&0.0) {
            kappa.unchecked(&points.iter().map(|point| point.lerp(&inside, 1e-9)).collect::<Vec<_>>());
        }
        let values = kappa.checked(cell, points)?;
        let Some(value) = values.iter().copied().find(|&value| value <= 0.0).or(negative) else {
            return Ok(values);
        };
        let error = Error::new(format!(
            "The diffusion κ must be positive, but it is {} in cell {cell}.",
            number(value)
        ));
        Err(error.or_kind(ErrorKind::Formula).at(Place::Cells { cells: vec![cell] }))
    }
}
