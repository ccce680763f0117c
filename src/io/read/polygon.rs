//! Splits quadrilaterals and other polygons into triangles on the same vertices.

use rustc_hash::FxHashMap;

use super::contents::counted;
use crate::error::{Error, Result};
use crate::mesh::{Outline, Point};

/// Three vertex indices for each triangle, and the first triangle of each cell followed by their count.
pub(super) fn triangles(
    points: &[Point],
    cells: &[&[usize]],
    notes: &mut Vec<String>,
) -> Result<(Vec<usize>, Vec<usize>)> {
    let (mut corners, mut quadrilaterals, mut polygons) = (Vec::new(), 0, 0);
    let mut starts = vec![0];
    for (index, &cell) in cells.iter().enumerate() {
        // Programs that know only quadrilaterals write a triangle with one corner twice.
        let next = |i: usize| cell[(i + 1) % cell.len()];
        let ring: Vec<usize> = (0..cell.len()).filter(|&i| cell[i] != next(i)).map(|i| cell[i]).collect();
        match ring[..] {
            [] | [_] | [_, _] => corners.extend(&cell[..3]),
            [_, _, _] => corners.extend(ring),
            [a, b, c, d] => {
                quadrilaterals += 1;
                corners.extend(halves(points, [a, b, c, d]).as_flattened());
            }
            _ => {
                polygons += 1;
                let cause =
                    || Error::new(format!("Cell {index} is a polygon that is flat or crosses itself."));
                corners.extend(pieces(points, &ring).ok_or_else(cause)?);
            }
        }
        starts.push(corners.len() / 3);
    }
    for (count, noun) in [(quadrilaterals, "quadrilateral"), (polygons, "polygon")] {
        if count > 0 {
            notes.push(format!("Split {} into triangles.", counted(count, noun)));
        }
    }
    Ok((corners, starts))
}

/// Along the shorter diagonal, unless that leaves a sliver or runs outside.
fn halves(points: &[Point], [a, b, c, d]: [usize; 4]) -> [[usize; 3]; 2] {
    let area = |[a, b, c]: [usize; 3]| (points[b] - points[a]).cross(&(points[c] - points[a])).z;
    let (first, second) = ([[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]);
    let whole = area(first[0]) + area(first[1]);
    let smaller_share = |halves: [[usize; 3]; 2]| (area(halves[0]) / whole).min(area(halves[1]) / whole);
    let first_is_better = if smaller_share(first).min(smaller_share(second)) > 0.2 {
        (points[c] - points[a]).norm() <= (points[d] - points[b]).norm() * (1.0 + 1e-9)
    } else {
        smaller_share(first) >= smaller_share(second)
    };
    if first_is_better { first } else { second }
}

fn pieces(points: &[Point], ring: &[usize]) -> Option<Vec<usize>> {
    let place = |point: &Point| [point.x, point.y].map(|coordinate| (coordinate + 0.0).to_bits());
    let vertex_at: FxHashMap<_, _> = ring.iter().map(|&vertex| (place(&points[vertex]), vertex)).collect();
    let mesh = Outline::from_loops(&[ring.iter().map(|&vertex| points[vertex]).collect()]).fill(None).ok()?;
    mesh.cells().flatten().map(|&vertex| vertex_at.get(&place(&mesh.vertices()[vertex])).copied()).collect()
}
