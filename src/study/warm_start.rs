//! Rough solutions for a mesh that is being dragged, each of which starts from the one before.

use std::rc::Rc;

use super::Lab;
use crate::error::Result;
use crate::fem::Space;
use crate::io::Lifting;
use crate::linalg::{CoarseCorrection, scale};
use crate::mesh::Mesh;

/// What an iteration leaves to the next, on the same cells with some vertices moved.
pub(crate) struct WarmStart {
    /// The last iterate in the basis with mean square 1, which does not depend on the cells' sizes.
    iterate: Vec<f64>,
    pub(super) coarse: Rc<CoarseCorrection>,
}

impl WarmStart {
    pub(super) fn new(space: &Space, iterate: Vec<f64>, coarse: Rc<CoarseCorrection>) -> Self {
        Self { iterate: times_root_measures(space, iterate, f64::recip), coarse }
    }

    /// The function that has the last iterate's values at the same barycentric coordinates.
    pub(super) fn guess(&self, space: &Space) -> Vec<f64> {
        times_root_measures(space, self.iterate.clone(), |root| root)
    }
}

/// A solve that stops early.
#[derive(Clone, Copy)]
pub(crate) struct Rough<'a> {
    pub start: &'a WarmStart,
    /// Whether the errors against an exact solution are wanted, which takes more digits.
    pub with_errors: bool,
}

impl Rough<'_> {
    /// The error that the iteration leaves, relative to that of the start.
    pub(super) fn tolerance(self) -> f64 {
        if self.with_errors { 1e-9 } else { 1e-4 }
    }
}

fn times_root_measures(space: &Space, mut v: Vec<f64>, power: fn(f64) -> f64) -> Vec<f64> {
    for (cell, on_cell) in v.chunks_exact_mut(space.scalar_size).enumerate() {
        scale(on_cell, power(space.root_measure(cell)));
    }
    v
}

impl Lab {
    /// A start for the same problem on a mesh with the same cells, if this lab has solved it by iteration.
    pub(crate) fn warm_start(&self, lifting: Lifting, moved: &Mesh) -> Option<Rc<WarmStart>> {
        self.solutions.known(lifting)?.warm_start.clone().filter(|_| self.mesh().cells().eq(moved.cells()))
    }

    /// Makes this lab's solution a rough one, right to four digits at worst.
    /// False if the system could not be iterated on, and has been solved in full.
    pub(crate) fn solve_roughly(&self, lifting: Lifting, rough: Rough) -> Result<bool> {
        let solve =
            || self.describe(self.solve_system(self.scheme(lifting), Some(rough))?, self.scheme(lifting));
        self.solutions.get(lifting, || solve().map(Rc::new)).map(|solution| solution.is_rough)
    }
}
