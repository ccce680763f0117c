//! From the formulas of a problem to data on the mesh.
//!
//! | File | Its step |
//! | --- | --- |
//! | `formulas` | Parses the problem's own formulas and those of its named parts |
//! | `exact` | Derives from an exact solution what `auto` stands for |
//! | `parts` | Gives each cell its material and each face its condition, and cuts the slits |
//! | `evaluator`, `one_sided` | Evaluate formulas inside cells, and as limits on faces |
//! | `cells`, `boundary`, `interfaces` | Sample and project κ, c and f; g, flux and robin; the line source |
//! | `compatibility` | Bounds the error of quadrature in the total load |

mod boundary;
mod cells;
mod compatibility;
mod evaluator;
mod exact;
mod formulas;
mod interfaces;
mod one_sided;
mod parts;

pub(super) use evaluator::{ByCell, Evaluator, number, position};
pub(super) use exact::Exact;
pub(super) use formulas::{ConditionFormulas, Entry, Formulas, MaterialFormulas};
pub(super) use one_sided::{OneSided, Sides, generic_point};
pub(super) use parts::Parts;

use crate::error::Result;
use crate::fem::{FaceFunction, Space};
use crate::ldg::{Data, lift_scalar};

/// A problem on a mesh: its formulas, and where each of them holds.
pub(super) struct Posed {
    pub formulas: Formulas,
    pub parts: Parts,
    pub sides: Sides,
}

impl Posed {
    pub fn material(&self, cell: usize) -> &MaterialFormulas {
        &self.formulas.materials[self.parts.material_of[cell]]
    }

    pub fn condition(&self, face: usize) -> &ConditionFormulas {
        &self.formulas.conditions[self.parts.condition_of[face]]
    }

    /// The data, and the line source on faces if `auto` gives one. The data's source includes its lifting.
    pub fn data(&self, space: &Space) -> Result<(Data, Option<FaceFunction>)> {
        let mut source = space.project(&mut self.source(space))?;
        let (dirichlet, neumann) = self.boundary_data(space)?;
        let line_source = self.line_source(space)?;
        if let Some(line_source) = &line_source {
            source = source + &lift_scalar(space, line_source, |_| true);
        }
        Ok((Data { source, dirichlet, neumann }, line_source))
    }
}
