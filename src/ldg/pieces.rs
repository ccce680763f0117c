//! The pieces of a mesh that float: no Dirichlet face fixes their constant.
//!
//! With lifting k+1 the proof of Theorem 1 gives, on any mesh, that `G v = 0` forces `∇_h v = 0` and
//! `[v] = 0` on every regular face. So the kernel is trivial if regular faces connect each cell to a
//! Dirichlet face. A penalty does the same with all faces.

use crate::fem::Space;

/// The faces across which a function of zero energy cannot jump.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ConnectedBy {
    AllFaces,
    RegularFaces,
}

/// The cells of each connected piece that has no such Dirichlet face and no cell that `is_fixed`.
pub(crate) fn floating_pieces(
    space: &Space,
    connected_by: ConnectedBy,
    is_fixed: impl Fn(usize) -> bool,
) -> Vec<Vec<usize>> {
    let mut reached = vec![false; space.cells().len()];
    let (mut floating, mut pending) = (Vec::new(), Vec::new());
    for first in space.cells() {
        if std::mem::replace(&mut reached[first], true) {
            continue;
        }
        let (mut piece, mut is_piece_fixed) = (Vec::new(), false);
        pending.push(first);
        while let Some(cell) = pending.pop() {
            piece.push(cell);
            is_piece_fixed = is_piece_fixed || is_fixed(cell);
            for &face in space.faces.of_cell(cell) {
                if connected_by == ConnectedBy::AllFaces || !space.faces[face].is_irregular() {
                    is_piece_fixed |= space.is_dirichlet(face);
                    let cells = space.faces[face].sides().map(|side| side.cell);
                    pending.extend(cells.filter(|&cell| !std::mem::replace(&mut reached[cell], true)));
                }
            }
        }
        if !is_piece_fixed {
            floating.push(piece);
        }
    }
    floating
}
