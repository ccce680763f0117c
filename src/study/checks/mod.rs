//! Signs that a problem is not the one that was meant. None of these checks needs the solution.
//!
//! | File | Warns of |
//! | --- | --- |
//! | `formulas` | A text with two plausible readings, and a test that holds nowhere |
//! | `manufactured` | Data that do not belong to the exact solution |
//! | `jumps` | Jumps of the exact solution or its flux that the data do not account for |
//! | `hidden_source` | A source of the exact solution that differentiation does not show |
//! | `domain` | Hairline gaps, empty parts, and a source with no outlet |

mod domain;
mod formulas;
mod hidden_source;
mod jumps;
mod manufactured;

use super::Lab;
use super::problem::{ByCell, generic_point};
use crate::error::Place;
use crate::mesh::Point;
use crate::warning::Warning;

/// Past this many cells, smooth functions are compared at one point in each, and not integrated again.
const FEW_CELLS: usize = 2000;

impl Lab {
    /// What is doubtful about the problem and its mesh, whatever the method.
    pub(crate) fn problem_warnings(&self) -> Vec<Warning> {
        let mut warnings = self.input_warnings();
        if let Some(exact) = &self.posed.formulas.exact {
            let sizes = self.sizes(exact);
            warnings.extend(self.jump_warning(exact, &sizes));
            warnings.extend(self.mismatch_warnings(exact, &sizes));
            if warnings.is_empty() {
                warnings.extend(self.hidden_source_warning(exact, &sizes));
            }
        }
        warnings.extend(self.outlet_warning());
        warnings
    }

    /// Those of them that also bear on heat and waves in time.
    pub(super) fn input_warnings(&self) -> Vec<Warning> {
        let mut warnings = self.formula_warnings();
        warnings.extend(self.empty_part_warnings());
        warnings.extend(self.gap_warning());
        warnings
    }

    /// Adds the points of a cell at which two smooth functions are compared.
    fn append_samples(&self, cell: usize, points: &mut Vec<Point>) {
        let simplex = self.space.mesh.simplex(cell);
        if self.space.cells().len() <= FEW_CELLS {
            self.space.cell_table.append_points(&simplex, points);
        }
        points.push(generic_point(&simplex));
    }

    /// Visits each such point of these cells, with its cell and the values of all the functions there.
    fn visit_samples(
        &self,
        cells: &[usize],
        mut functions: ByCell,
        visit: &mut dyn FnMut(usize, &Point, &[f64]),
    ) {
        let (choices, mut points, mut at_point) = (functions.choices, Vec::new(), Vec::new());
        // Formulas are far quicker on many points at once.
        for batch in cells.chunk_by(|&a, &b| choices[a] == choices[b]).flat_map(|alike| alike.chunks(128)) {
            points.clear();
            batch.iter().for_each(|&cell| self.append_samples(cell, &mut points));
            let (values, per_cell) = (functions.on(batch[0]).unchecked(&points), points.len() / batch.len());
            at_point.resize(values.len() / points.len(), 0.0);
            for (index, point) in points.iter().enumerate() {
                (0..at_point.len())
                    .for_each(|function| at_point[function] = values[function * points.len() + index]);
                visit(batch[index / per_cell], point, &at_point);
            }
        }
    }

    fn place_of_faces(&self, faces: &[usize]) -> Place {
        let found = || faces.iter().map(|&face| &self.space.faces[face]);
        Place::Faces {
            faces: found().map(|face| face.vertices[..self.space.dimension()].to_vec()).collect(),
            cells: found().map(|face| face.exterior.cell).collect(),
        }
    }
}
