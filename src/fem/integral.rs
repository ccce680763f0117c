//! The integral of a function over many cells or faces, with the error of the data's rule.

use super::{Piece, Space, Subdivision};
use crate::linalg::dot;
use crate::mesh::{Point, Simplex};

/// Subdivision stops when its discrepancies add up to this share of the integral's size.
const TOLERANCE: f64 = 1e-3;
/// The error that is left may be this many times the discrepancies, as for `r^−0.8` on a face.
const SAFETY: f64 = 8.0;

/// The values of a function at points of the cell or face with this number.
type Integrand<'a> = &'a mut dyn FnMut(usize, &[Point]) -> Vec<f64>;

pub(crate) struct Integral {
    /// By the data's rule on each cell or face.
    pub by_rule: f64,
    /// What subdivision adds to that.
    pub correction: f64,
    /// A bound on the error of their sum.
    pub uncertainty: f64,
    /// The sum of the magnitudes over the cells or faces.
    pub size: f64,
}

impl Space {
    /// No effort is spent on an integral far under `scale`, which may be only round-off.
    pub fn integrate_on_cells(&self, cells: &[usize], scale: f64, function: Integrand) -> Integral {
        self.integrate(self.dimension(), cells, &|cell| self.mesh.simplex(cell), scale, function)
    }

    pub fn integrate_on_faces(&self, faces: &[usize], scale: f64, function: Integrand) -> Integral {
        self.integrate(
            self.dimension() - 1,
            faces,
            &|face| self.mesh.face_simplex(&self.faces[face]),
            scale,
            function,
        )
    }

    fn integrate(
        &self,
        dimension: usize,
        owners: &[usize],
        simplex_of: &dyn Fn(usize) -> Simplex,
        scale: f64,
        function: Integrand,
    ) -> Integral {
        let table = if dimension == self.dimension() { &self.cell_table } else { &self.face_table };
        let mut points = Vec::new();
        let mut integrand = |piece: &Piece| {
            table.place(&piece.simplex, &mut points);
            piece.simplex.measure() * dot(&table.rule.weights, &function(piece.owner, &points))
        };
        let piece = |owner| Piece { owner, simplex: simplex_of(owner), polynomials: Vec::new() };
        let integrals: Vec<f64> = owners.iter().map(|&owner| integrand(&piece(owner))).collect();
        let (by_rule, size) =
            (integrals.iter().sum(), integrals.iter().map(|integral| integral.abs()).sum::<f64>());
        let mut subdivision = Subdivision::new(dimension, 0, table.point_count(), &mut integrand);
        owners.iter().zip(integrals).for_each(|(&owner, integral)| subdivision.add(piece(owner), integral));
        let discrepancy = subdivision.refine(&|correction| TOLERANCE * size.max(scale).max(correction.abs()));
        Integral { by_rule, correction: subdivision.correction, uncertainty: SAFETY * discrepancy, size }
    }
}
