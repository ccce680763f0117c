//! A proof, for one mesh, that propagation finds the whole kernel of the equal-order gradient.
//!
//! Write v̂ for `{v}` on an interior face, v on a Neumann face and 0 on a Dirichlet face. On a cell K,
//! `G v = 0` says that `∫_K v div σ = ∫_∂K v̂ σ·n` for all σ of degree k. These are the Brezzi–Douglas–Marini
//! fields: their normal traces can be chosen freely, and those without any have as divergences all
//! polynomials of degree k−1 with mean 0. So for a constant c_K,
//!
//! - `v − c_K` is top-degree on K, and
//! - on each side of K, `v̂ − c_K` is orthogonal to the polynomials of degree k.
//!
//! It remains to show that all c_K and v̂ are one constant, which is 0 where there is a Dirichlet face. They
//! are put in classes known to be equal, by one rule: if the faces of a side of K lie in the class of K
//! and in just one other, the two are one. For the other class is either a constant, and then the side's
//! mean shows it, or a single face, whose polynomial can be extended to the side and tested against.
//!
//! On a matching mesh each side is one face, so the rule joins everything.

use crate::disjoint_sets::DisjointSets;
use crate::fem::Space;

/// Each pass reaches at least one level of refinement further; the cap keeps the time linear.
const MOST_PASSES: usize = 32;

/// Whether it is proved that the kernel under lifting k holds only the propagated functions, and the
/// constants of pieces without a Dirichlet face.
pub(super) fn is_complete(space: &Space) -> bool {
    let (cells, faces) = (space.cells().len(), &space.faces);
    // The members are the cells, the faces, and last the constant 0.
    let zero = cells + faces.len();
    let mut classes = DisjointSets::new(zero + 1);
    let of_face = |face: usize| if space.is_dirichlet(face) { zero } else { cells + face };
    let mut open: Vec<(usize, u8)> = space
        .cells()
        .flat_map(|cell| (0..=space.dimension() as u8).map(move |opposite| (cell, opposite)))
        .collect();
    for _ in 0..MOST_PASSES {
        open.retain(|&(cell, opposite)| {
            let is_on_side = |&&face: &&usize| {
                faces[face].sides().any(|side| (side.cell, side.opposite) == (cell, opposite))
            };
            let own = classes.find(cell);
            let on_side = faces.of_cell(cell).iter().filter(is_on_side);
            let mut others = on_side.map(|&face| classes.find(of_face(face))).filter(|&class| class != own);
            let Some(other) = others.next() else { return false };
            let is_only = others.all(|class| class == other);
            if is_only {
                classes.join(own, other);
            }
            !is_only
        });
    }
    open.is_empty()
}
