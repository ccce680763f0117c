//! When two places count as one. Every tolerance of the mesh is here, and none is absolute.

use super::{Point, Simplex};

/// Gaps and overlaps below this share of the least height of the cells concerned are closed.
const SHARE_OF_HEIGHT: f64 = 1e-8;

/// A coordinate may be wrong by this share of its size, after a rotation or a few midpoints.
const ROUND_OFF: f64 = 16.0 * f64::EPSILON;

/// A cell whose least height is below this share of its diameter is flat.
const FLAT: f64 = 1e-10;

/// A face may lie off a named side by this share of the side's size, which allows for coordinates of seven digits.
pub(super) const SHARE_OF_NAMED_SIDE: f64 = 1e-6;

/// How far a face of a cell may lie off a named side and still have its name.
pub(super) fn off_named_side(cell: &Simplex, side: &Simplex) -> f64 {
    (1e-3 * cell.least_height()).min(SHARE_OF_NAMED_SIDE * side.diameter()) + Tolerance::of(cell).round_off
}

pub(super) fn round_off(point: &Point) -> f64 {
    ROUND_OFF * point.x.abs().max(point.y.abs()).max(point.z.abs())
}

/// How far a point of a cell may be from where it was meant to be.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tolerance {
    pub of_size: f64,
    pub round_off: f64,
}

impl Tolerance {
    pub fn of(cell: &Simplex) -> Self {
        let round_off = cell.corners().iter().map(round_off).fold(0.0, f64::max);
        Self { of_size: SHARE_OF_HEIGHT * cell.least_height(), round_off }
    }

    /// The tolerance between two cells: the finer one's detail must survive, and the coarser round-off.
    pub fn with(self, other: Self) -> f64 {
        self.of_size.min(other.of_size) + self.round_off.max(other.round_off)
    }
}

/// Whether a cell has no interior that its coordinates can resolve.
pub(super) fn is_flat(cell: &Simplex) -> bool {
    let round_off = cell.corners().iter().map(round_off).fold(0.0, f64::max);
    let height = cell.least_height();
    height.is_nan() || height <= FLAT * cell.diameter() + 2.0 * round_off
}
