//! The equation and the conditions that a scene really poses on its mesh.

use serde::Serialize;

use super::Lab;
use crate::fem::Coefficient;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Statement {
    /// Whether κ is other than 1 anywhere.
    pub has_diffusion: bool,
    /// Whether c is other than 0 anywhere.
    pub has_reaction: bool,
    /// Each condition that holds on some face: those of named boundaries, then the problem's own.
    pub conditions: Vec<StatedCondition>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct StatedCondition {
    /// Empty for the problem's own.
    pub name: String,
    pub kind: ConditionKind,
    pub faces: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum ConditionKind {
    Dirichlet,
    Neumann,
    Robin,
}

impl Lab {
    pub(crate) fn statement(&self) -> Statement {
        let (space, conditions) = (&self.space, &self.posed.formulas.conditions);
        // Dirichlet faces, Neumann faces, and whether any of those is a Robin face.
        let mut counts = vec![([0; 2], false); conditions.len()];
        for face in space.boundary_faces() {
            let (faces, has_robin) = &mut counts[self.posed.parts.condition_of[face]];
            faces[usize::from(space.neumann[face])] += 1;
            *has_robin |= self.robin.is_on(face);
        }
        let mut stated = Vec::new();
        for index in (1..conditions.len()).chain([0]) {
            let (faces, has_robin) = counts[index];
            let kinds = [
                ConditionKind::Dirichlet,
                if has_robin { ConditionKind::Robin } else { ConditionKind::Neumann },
            ];
            for (kind, faces) in kinds.into_iter().zip(faces).filter(|&(_, faces)| faces > 0) {
                stated.push(StatedCondition { name: conditions[index].name.clone(), kind, faces });
            }
        }
        Statement {
            has_diffusion: !matches!(self.diffusion, Coefficient::Constant(1.0)),
            has_reaction: !matches!(self.reaction, Coefficient::Constant(0.0)),
            conditions: stated,
        }
    }
}
