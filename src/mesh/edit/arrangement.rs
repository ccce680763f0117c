//! Two sets of segments in the plane, cut where they meet so that none crosses another.

use rustc_hash::FxHashMap;

use crate::mesh::box_tree::{Bounds, BoxTree};
use crate::mesh::locate::{fraction_along, point_along};
use crate::mesh::tolerance::round_off;
use crate::mesh::{Point, Simplex, nearest_on_segment};

/// A point this near to a segment, as a share of its length, lies on it.
const ON_SEGMENT: f64 = 1e-9;

/// A new point this near to a fixed one, as a share of the shorter segment, moves there. It would leave a sliver.
const ATTRACTION: f64 = 1e-3;

#[derive(Default)]
pub(super) struct Arrangement {
    pub points: Vec<Point>,
    pub segments: Vec<[usize; 2]>,
    numbers: FxHashMap<[u64; 2], usize>,
}

impl Arrangement {
    /// Segments of one set must not cross each other. The new ones give way where they nearly meet a fixed one.
    pub fn new(fixed: &[[Point; 2]], new: &[[Point; 2]]) -> Self {
        let bounds = |segment: &[Point; 2]| Bounds::around(segment, ATTRACTION * length(segment));
        let tree = BoxTree::new(fixed.iter().map(bounds).enumerate().collect::<Vec<_>>());
        let near = |extent: Bounds| {
            let mut found = Vec::new();
            tree.search(|other| other.meets(&extent), |index| found.push(index));
            found
        };
        // Both segments at a point must agree on where it goes, so they share one reach.
        let reach = ATTRACTION * new.iter().map(length).fold(f64::INFINITY, f64::min);
        let attracted = |at: Point| {
            let near = near(Bounds::around(&[at], 0.0));
            let corners = near.iter().flat_map(|&index| fixed[index].map(|end| (end, index)));
            let feet = near.iter().map(|&index| (nearest_on_segment(&at, fixed[index]), index));
            let is_close = |&(to, index): &(Point, usize)| {
                (to - at).norm() <= reach.min(ATTRACTION * length(&fixed[index]))
            };
            corners.chain(feet).find(is_close).map_or(at, |(to, _)| to)
        };

        let mut arrangement = Self::default();
        let mut cuts = vec![Vec::new(); fixed.len()];
        for segment in new.iter().map(|segment| segment.map(attracted)) {
            let mut own = Vec::new();
            for index in near(bounds(&segment)) {
                let other = fixed[index];
                let is_passed = |at: &Point| gap(at, segment) <= reach.min(ATTRACTION * length(&other));
                let is_touching = |at: &Point| gap(at, other) <= ON_SEGMENT * length(&other) + round_off(at);
                if other.iter().any(is_passed) || segment.iter().any(is_touching) {
                    own.extend(other.into_iter().filter(is_passed));
                    cuts[index].extend(segment.into_iter().filter(is_touching));
                } else if let Some(at) = crossing(other, segment) {
                    own.push(at);
                    cuts[index].push(at);
                }
            }
            arrangement.add(segment, own);
        }
        fixed.iter().zip(cuts).for_each(|(&segment, cuts)| arrangement.add(segment, cuts));
        arrangement
    }

    pub fn has_point(&self, at: &Point) -> bool {
        self.numbers.contains_key(&key(at))
    }

    /// The length that a tenth of the segments fall short of.
    pub fn typical_length(&self) -> f64 {
        let mut lengths: Vec<_> =
            self.segments.iter().map(|it| length(&it.map(|end| self.points[end]))).collect();
        lengths.sort_by(f64::total_cmp);
        lengths.get(lengths.len() / 10).copied().unwrap_or_default()
    }

    fn add(&mut self, segment: [Point; 2], mut cuts: Vec<Point>) {
        cuts.extend(segment);
        cuts.sort_by(|a, b| fraction_along(a, segment).total_cmp(&fraction_along(b, segment)));
        let mut chain: Vec<_> = cuts.into_iter().map(|at| self.number(at)).collect();
        chain.dedup();
        self.segments.extend(chain.windows(2).map(|ends| [ends[0], ends[1]]));
    }

    fn number(&mut self, at: Point) -> usize {
        *self.numbers.entry(key(&at)).or_insert_with(|| {
            self.points.push(at);
            self.points.len() - 1
        })
    }
}

/// Adding 0 makes −0 and 0 one place.
fn key(at: &Point) -> [u64; 2] {
    [(at.x + 0.0).to_bits(), (at.y + 0.0).to_bits()]
}

fn length([from, to]: &[Point; 2]) -> f64 {
    (to - from).norm()
}

fn gap(at: &Point, segment: [Point; 2]) -> f64 {
    (nearest_on_segment(at, segment) - at).norm()
}

/// The point of the first segment at which the second crosses it.
fn crossing(first: [Point; 2], second: [Point; 2]) -> Option<Point> {
    let heights = |line: [Point; 2], ends: [Point; 2]| {
        ends.map(|end| Simplex::new([line[0], line[1], end]).determinant())
    };
    let ([a, b], [c, d]) = (heights(second, first), heights(first, second));
    (a * b < 0.0 && c * d < 0.0).then(|| point_along(first, a / (a - b)))
}
