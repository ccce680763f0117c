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
use super::problem::generic_point;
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

    /// Overwrites `points` with those of a cell at which two smooth functions are compared.
    fn place_samples(&self, cell: usize, points: &mut Vec<Point>) {
        let simplex = self.space.mesh.simplex(cell);
        points.clear();
        if self.space.cells().len() <= FEW_CELLS {
            self.space.cell_table.place(&simplex, points);
        }
        points.push(generic_point(&simplex));
    }

    fn place_of_faces(&self, faces: &[usize]) -> Place {
        let found = || faces.iter().map(|&face| &self.space.faces[face]);
        Place::Faces {
            faces: found().map(|face| face.vertices[..self.space.dimension()].to_vec()).collect(),
            cells: found().map(|face| face.exterior.cell).collect(),
        }
    }
}
