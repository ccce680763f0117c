//! The kernel of G under lifting k, in time linear in the cells. This goes beyond the paper.
//!
//! `propagation` carries a polynomial from one cell to all others, this file picks the ones that fit round
//! every loop, and `completeness` proves for a mesh that the kernel holds nothing else.

mod completeness;
mod propagation;
#[cfg(test)]
mod tests;

use nalgebra::DMatrix;

pub(crate) use propagation::{Tree, top_degree};

use crate::fem::Space;
use crate::linalg::{add_scaled, dot, norm, orthonormalise};
use crate::mesh::Regularity;

/// A function fits if its averages on the checked faces are a smaller share of it than this.
const FITS: f64 = 1e-10;
/// It clashes for certain above this share. On a matching mesh of n cells a clash is about 1/√n at least.
const CLASHES: f64 = 1e-4;
/// Hanging nodes magnify some polynomials and damp others. Past this ratio between the two, round-off may
/// hide a mode, and a function may be too nearly in the kernel to tell it from one that is.
const LARGEST_CONDITION: f64 = 1e5;

/// The functions that propagation finds in the kernel of G under lifting k.
pub(crate) struct PropagatedKernel {
    pub pieces: Vec<PieceKernel>,
    /// Whether these are proved to be all, apart from the constant on each piece without a Dirichlet face,
    /// and round-off leaves no doubt. Otherwise only a factorisation can tell.
    pub is_whole: bool,
}

pub(crate) struct PieceKernel {
    /// The cells of one connected piece.
    pub cells: Vec<usize>,
    /// An L²-orthonormal basis, each member as its unknowns on these cells in turn.
    pub modes: Vec<Vec<f64>>,
}

impl PropagatedKernel {
    pub fn find(space: &Space) -> Self {
        let mut is_whole = completeness::is_complete(space);
        let on_piece = |tree: Tree| {
            let fitting = Fitting::find(space, &tree);
            is_whole &= fitting.is_certain;
            let cells: Vec<usize> = tree.nodes.iter().map(|node| node.cell).collect();
            let mut modes: Vec<_> = fitting.functions.iter().map(|v| unknowns(space, &cells, v)).collect();
            orthonormalise(&mut modes);
            PieceKernel { cells, modes }
        };
        let pieces = Tree::all(space).map(on_piece).collect();
        Self { pieces, is_whole }
    }

    pub fn dimension(&self) -> usize {
        self.pieces.iter().map(|piece| piece.modes.len()).sum()
    }
}

/// The propagated functions on one piece that pass all of its checks.
pub(crate) struct Fitting {
    /// A basis, as [`Tree::propagate`] gives them.
    pub functions: Vec<Vec<f64>>,
    pub is_certain: bool,
}

impl Fitting {
    pub fn find(space: &Space, tree: &Tree) -> Self {
        let size = space.jump_size();
        let unit = |index: usize| (0..size).map(|other| f64::from(other == index)).collect::<Vec<_>>();
        let mut functions: Vec<_> = (0..size).map(|index| tree.propagate(space, &unit(index))).collect();
        let mut is_certain = condition(space, tree, &functions) < LARGEST_CONDITION;
        orthonormalise(&mut functions);
        let mut averages: Vec<_> = functions.iter().map(|v| tree.averages(space, v)).collect();
        // Gram–Schmidt with pivoting on the averages: drop the worst clash, and take it out of the others.
        while let Some((worst, clash)) = largest(averages.iter().map(|average| norm(average)))
            && (clash.is_nan() || clash > FITS)
        {
            is_certain &= clash > CLASHES;
            let (dropped, its_averages) = (functions.remove(worst), averages.remove(worst));
            for (v, averages) in functions.iter_mut().zip(&mut averages) {
                let part = dot(averages, &its_averages) / (clash * clash);
                add_scaled(v, -part, &dropped);
                add_scaled(averages, -part, &its_averages);
            }
        }
        functions.retain(|v| norm(v).is_normal());
        Self { functions, is_certain }
    }
}

fn largest(values: impl Iterator<Item = f64>) -> Option<(usize, f64)> {
    values.map(f64::abs).enumerate().max_by(|a, b| a.1.total_cmp(&b.1))
}

/// A bound on the most that the tree magnifies a polynomial on the root, over the least.
fn condition(space: &Space, tree: &Tree, from_units: &[Vec<f64>]) -> f64 {
    let (size, mut magnified, mut damped) = (from_units.len(), 1.0_f64, 1.0_f64);
    for (place, node) in tree.nodes.iter().enumerate() {
        if node.parent.is_some_and(|(_, face)| space.faces[face].regularity() != Regularity::Matching) {
            let from_root =
                DMatrix::from_fn(size, size, |row, column| from_units[column][place * size + row]);
            magnified = magnified.max(norm(from_root.as_slice()));
            match from_root.lu().try_inverse().map(|inverse| norm(inverse.as_slice())) {
                Some(inverse) if inverse.is_finite() => damped = damped.max(inverse),
                _ => return f64::INFINITY,
            }
        }
    }
    magnified * damped
}

/// The unknowns on these cells of a function given by its top-degree polynomials.
fn unknowns(space: &Space, cells: &[usize], polynomials: &[f64]) -> Vec<f64> {
    let mut unknowns = vec![0.0; cells.len() * space.scalar_size];
    let by_cell =
        unknowns.chunks_exact_mut(space.scalar_size).zip(polynomials.chunks_exact(space.jump_size()));
    for (&cell, (unknowns, polynomial)) in cells.iter().zip(by_cell) {
        add_scaled(&mut unknowns[top_degree(space)], space.root_measure(cell), polynomial);
    }
    unknowns
}
