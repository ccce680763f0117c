//! Rough solutions for a mesh that is being dragged, each of which starts from the one before.

use std::rc::Rc;

use super::Lab;
use crate::error::Result;
use crate::fem::{Field, Space};
use crate::io::{Lifting, Scene};
use crate::linalg::{Multigrid, scale};

/// What an iteration leaves to the next, on the same cells with some vertices moved.
pub(super) struct HeadStart {
    u: Field,
    /// It only preconditions, so it need not fit the new matrix exactly.
    pub coarse_solver: Rc<Multigrid>,
}

impl HeadStart {
    /// The function that has the old solution's values at the same barycentric coordinates.
    pub fn guess(&self, space: &Space) -> Vec<f64> {
        let mut guess = self.u.coefficients().to_vec();
        for (cell, on_cell) in guess.chunks_exact_mut(space.scalar_size).enumerate() {
            scale(on_cell, space.root_measure(cell));
        }
        guess
    }
}

impl Lab {
    /// The lab of a scene that differs from this one's in its mesh. If only vertices have moved, it is rough.
    pub(crate) fn followed_by(self, scene: &Scene) -> Result<Self> {
        let has_same_cells = self.mesh().cells().eq(scene.mesh.cells());
        let head_starts = Lifting::ALL.map(|lifting| {
            let solution = self.solutions.known(lifting).filter(|_| has_same_cells)?;
            let coarse_solver = solution.coarse_solver.clone()?;
            Some(HeadStart { u: self.space.scalar_field(&solution.u), coarse_solver })
        });
        drop(self);
        let mut lab = Self::new(scene)?;
        lab.head_starts = head_starts;
        Ok(lab)
    }

    /// A rough lab's solutions are right to four digits at worst, and their errors are not measured.
    pub(crate) fn is_rough(&self) -> bool {
        self.head_starts.iter().any(Option::is_some)
    }
}
