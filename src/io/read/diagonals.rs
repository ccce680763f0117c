//! Mends a common fault of tetrahedra made from bricks: a flat quadrilateral that is cut along one diagonal
//! from above and along the other from below, so that the faces overlap only in part.

use rustc_hash::FxHashMap;

use super::contents::counted;
use crate::mesh::{Point, Simplex};

/// A side that only one cell has, by its sorted vertices: that cell and its fourth vertex.
type LooseSides = FxHashMap<[usize; 3], (usize, usize)>;

/// Two cells on such a quadrilateral that share their tip are cut the other way. They fill the same space, and
/// their other sides stay as they are.
pub(super) fn align(points: &[Point], cells: &mut [[usize; 4]], notes: &mut Vec<String>) {
    // A cell has four sides and turns once in a pass, so sound input needs only a few.
    let turned: usize =
        std::iter::repeat_with(|| turn_some(points, cells)).take(16).take_while(|&count| count > 0).sum();
    if turned > 0 {
        let count = counted(turned, "inner quadrilateral");
        notes.push(format!("The tetrahedra cut {count} along different diagonals. Some were cut anew so that their faces match."));
    }
}

fn turn_some(points: &[Point], cells: &mut [[usize; 4]]) -> usize {
    let mut loose = loose_sides(cells);
    let (mut halves, mut is_changed, mut turned) = (FxHashMap::default(), vec![false; cells.len()], 0);
    let mut sides: Vec<_> = loose.iter().map(|(&side, &(cell, tip))| (cell, tip, side)).collect();
    sides.sort_unstable();
    for (cell, tip, [p, q, r]) in sides {
        for [a, b, c] in [[p, q, r], [p, r, q], [q, r, p]] {
            let Some((other, d)) = halves.insert([a, b, tip], (cell, c)) else { continue };
            let four = [[a, b, c], [a, b, d], [c, d, a], [c, d, b]].map(sorted);
            if is_changed[cell] || is_changed[other] || !four.iter().all(|side| loose.contains_key(side)) {
                continue;
            }
            // Four sides that are not in one plane enclose a cavity.
            let volume = |corners: [usize; 4]| Simplex::new(corners.map(|vertex| points[vertex])).measure();
            if volume([a, b, c, d]) < 1e-9 * volume(cells[cell]) {
                (cells[cell], cells[other]) = ([c, d, a, tip], [c, d, b, tip]);
                (is_changed[cell], is_changed[other]) = (true, true);
                for side in &four {
                    loose.remove(side);
                }
                turned += 1;
            }
        }
    }
    turned
}

fn loose_sides(cells: &[[usize; 4]]) -> LooseSides {
    let mut loose = LooseSides::default();
    for (cell, corners) in cells.iter().enumerate() {
        for tip in 0..4 {
            let side = sorted([1, 2, 3].map(|step| corners[(tip + step) % 4]));
            if loose.remove(&side).is_none() {
                loose.insert(side, (cell, corners[tip]));
            }
        }
    }
    loose
}

fn sorted(mut side: [usize; 3]) -> [usize; 3] {
    side.sort_unstable();
    side
}
