//! The overlap check in the plane: a line sweeps over the boundary, with exact predicates.
//!
//! No point is covered twice exactly when no two boundary segments cross and, along the line, they
//! lead into and out of the mesh by turns. It is enough to compare segments that become adjacent.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use robust::{Coord, orient2d};

use super::pairing::Patch;
use crate::mesh::Mesh;

/// Compared by x and then by y, which tilts the line so that no segment is parallel to it.
type Place = (f64, f64);

#[derive(Clone, Copy, PartialEq)]
struct Segment {
    start: Place,
    end: Place,
    cell: usize,
    cell_is_above: bool,
}

/// On failure, gives two cells of which one at least overlaps another.
pub(super) fn check(mesh: &Mesh, boundary: &[Patch]) -> Result<(), [usize; 2]> {
    let segments: Vec<_> = boundary.iter().map(|patch| Segment::new(mesh, patch)).collect();
    let mut events: Vec<_> =
        segments.iter().flat_map(|it| [(it.end, false, it), (it.start, true, it)]).collect();
    events.sort_by(|a, b| (a.0, a.1).partial_cmp(&(b.0, b.1)).unwrap_or(Ordering::Equal));

    let mut crossed = BTreeSet::<&Segment>::new();
    for here in events.chunk_by(|a, b| a.0 == b.0) {
        let (ending, starting) = here.split_at(here.partition_point(|&(_, starts, _)| !starts));
        for (.., segment) in ending {
            crossed.remove(segment);
        }
        crossed.extend(starting.iter().map(|&(.., segment)| segment));

        let below = |segment| crossed.range::<&Segment, _>(..segment).next_back().copied();
        let above = |segment| crossed.range::<&Segment, _>((Excluded(segment), Unbounded)).next().copied();
        for &(.., segment) in starting {
            check_adjacent(below(segment), Some(segment))?;
            check_adjacent(Some(segment), above(segment))?;
        }
        if starting.is_empty() {
            check_adjacent(below(ending[0].2), above(ending[0].2))?;
        }
    }
    Ok(())
}

fn check_adjacent(lower: Option<&Segment>, upper: Option<&Segment>) -> Result<(), [usize; 2]> {
    match lower.zip(upper) {
        Some((a, b)) if a.cell_is_above == b.cell_is_above || a.separates(b) && b.separates(a) => {
            Err([a.cell, b.cell])
        }
        _ => Ok(()),
    }
}

impl Segment {
    fn new(mesh: &Mesh, patch: &Patch) -> Self {
        let [a, b] = patch.ends().map(|vertex| (mesh.vertices[vertex].x, mesh.vertices[vertex].y));
        let (start, end) = if a < b { (a, b) } else { (b, a) };
        Self { start, end, cell: patch.cell(), cell_is_above: patch.positive == (a < b) }
    }

    /// `Less` when this segment's line passes below the place.
    fn compare_to(&self, place: Place) -> Ordering {
        let [start, end, place] = [self.start, self.end, place].map(|(x, y)| Coord { x, y });
        0.0.partial_cmp(&orient2d(start, end, place)).unwrap_or(Ordering::Equal)
    }

    fn separates(&self, other: &Self) -> bool {
        let side = self.compare_to(other.start);
        side.is_ne() && side == self.compare_to(other.end).reverse()
    }
}

/// From bottom to top, for segments that the line crosses together.
impl Ord for Segment {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        if other.start < self.start {
            return other.cmp(self).reverse();
        }
        let at_start = if self.start == other.start { Ordering::Equal } else { self.compare_to(other.start) };
        at_start.then_with(|| self.compare_to(other.end)).then(self.cell.cmp(&other.cell))
    }
}

impl PartialOrd for Segment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Eq for Segment {}
