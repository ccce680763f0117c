//! What theory proves about the sign and the kernel of a form, with no factorisation.

use super::{ConnectedBy, Form, PropagatedKernel, Volume, floating_pieces};
use crate::linalg::{KnownKernel, is_zero};

impl Form<'_> {
    /// Whether every term is a square.
    pub fn is_semidefinite(&self) -> bool {
        matches!(self.volume, Volume::Lifted(_))
            && self.penalty >= 0.0
            && self.reaction.least() >= 0.0
            && self.robin.least() >= 0.0
    }

    /// The cells of each piece that has no Dirichlet face, Robin face or reaction.
    pub fn floating_pieces(&self, connected_by: ConnectedBy) -> Vec<Vec<usize>> {
        floating_pieces(self.space, connected_by, |cell| self.reacts(cell))
    }

    fn reacts(&self, cell: usize) -> bool {
        !is_zero(self.reaction.on_cell(self.space, cell)) || self.robin.touches(self.space, cell)
    }

    /// The constants on the floating pieces, which are in the kernel of every form.
    pub fn floating_constants(&self) -> KnownKernel {
        let space = self.space;
        let mut constants = KnownKernel::new(space.scalar_size, space.cells().len());
        for cells in self.floating_pieces(ConnectedBy::AllFaces) {
            let mut one = vec![0.0; cells.len() * space.scalar_size];
            for (mean, &cell) in one.iter_mut().step_by(space.scalar_size).zip(&cells) {
                *mean = space.root_measure(cell);
            }
            constants.add(cells, vec![one]);
        }
        constants
    }

    /// The whole kernel, often trivial, where that is proved and the form is semidefinite.
    pub fn proved_kernel(&self) -> Option<KnownKernel> {
        let (Volume::Lifted(degree), true) = (self.volume, self.is_semidefinite()) else { return None };
        let mut kernel = self.floating_constants();
        if self.penalty > 0.0 || self.reaction.least() > 0.0 {
            return Some(kernel);
        }
        if degree > self.space.degree {
            // Functions of zero energy are constant on the pieces that regular faces connect.
            let constants = self.floating_pieces(ConnectedBy::RegularFaces).len();
            return (constants == kernel.dimension()).then_some(kernel);
        }
        let propagated = (degree == self.space.degree).then(|| PropagatedKernel::find(self.space));
        for piece in propagated.filter(|propagated| propagated.is_whole)?.pieces {
            // A propagated function is 0 on no cell of its piece, so a reaction all over one cell rules it out.
            let is_positive =
                |&cell: &usize| self.reaction.on_cell(self.space, cell).iter().all(|&c| c > 0.0);
            if !piece.cells.iter().any(|&cell| self.reacts(cell)) {
                kernel.add(piece.cells, piece.modes);
            } else if !piece.modes.is_empty() && !piece.cells.iter().any(is_positive) {
                return None;
            }
        }
        Some(kernel)
    }
}
