//! Which piecewise constants no jump holds down.
//!
//! With lifting k+1 the proof of Theorem 1 gives, on any mesh, that `G v = 0` forces `∇_h v = 0` and
//! `[v] = 0` on every regular face. So the kernel is trivial if regular faces tie each cell to a
//! Dirichlet face. A penalty does the same with all faces.

use crate::fem::Space;

/// The faces across which a function of zero energy cannot jump.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glue {
    AllFaces,
    RegularFaces,
}

/// One cell of each glued piece that has no gluing Dirichlet face and no cell that `is_held`.
pub(crate) fn floating_pieces(space: &Space, glue: Glue, is_held: impl Fn(usize) -> bool) -> Vec<usize> {
    let mut reached = vec![false; space.cells().len()];
    let (mut floating, mut pending) = (Vec::new(), Vec::new());
    for first in space.cells() {
        if std::mem::replace(&mut reached[first], true) {
            continue;
        }
        let mut is_anchored = false;
        pending.push(first);
        while let Some(cell) = pending.pop() {
            is_anchored = is_anchored || is_held(cell);
            for &face in space.faces.of_cell(cell) {
                if glue == Glue::AllFaces || !space.faces[face].is_irregular() {
                    is_anchored |= space.is_dirichlet(face);
                    let cells = space.faces[face].sides().map(|side| side.cell);
                    pending.extend(cells.filter(|&cell| !std::mem::replace(&mut reached[cell], true)));
                }
            }
        }
        if !is_anchored {
            floating.push(first);
        }
    }
    floating
}
