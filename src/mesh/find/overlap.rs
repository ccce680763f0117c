//! Whether two cells overlap, and the error that names them.

use crate::error::{Error, Place};
use crate::mesh::{Mesh, Point, Simplex};

pub(super) fn between(a: usize, b: usize) -> Error {
    let (a, b) = (a.min(b), a.max(b));
    Error::new(format!("Cells {a} and {b} overlap.")).at(Place::Cells { cells: vec![a, b] })
}

/// Names the deepest overlap, given cells of which one is known to overlap some other.
pub(super) fn among(mesh: &Mesh, candidates: &[usize]) -> Error {
    let pairs =
        candidates.iter().flat_map(|&a| (0..mesh.cell_count()).filter(move |&b| b != a).map(move |b| (a, b)));
    let depth = |(a, b)| depths(&mesh.simplex(a), &mesh.simplex(b)).fold(f64::INFINITY, f64::min);
    let deepest = pairs.map(|pair| (depth(pair), pair)).max_by(|a, b| a.0.total_cmp(&b.0));
    let (a, b) = deepest.map_or((candidates[0], candidates[0]), |(_, pair)| pair);
    between(a, b)
}

pub(super) fn is_deeper_than(a: &Simplex, b: &Simplex, tolerance: f64) -> bool {
    depths(a, b).all(|depth| depth > tolerance)
}

/// How far the cells' projections overlap on each axis that could separate them.
fn depths<'a>(a: &'a Simplex, b: &'a Simplex) -> impl Iterator<Item = f64> + 'a {
    let count = a.corners().len();
    let normals =
        [a, b].into_iter().flat_map(move |cell| cell.barycentric_gradients().into_iter().take(count));
    let across_edges = edges(a).filter(move |_| count == 4).flat_map(|u| edges(b).map(move |v| u.cross(&v)));
    normals.chain(across_edges).filter_map(|axis| axis.try_normalize(0.0)).map(move |axis| {
        let [(a_low, a_high), (b_low, b_high)] = [a, b].map(|cell| projection(cell, &a.corners()[0], &axis));
        (a_high - b_low).min(b_high - a_low)
    })
}

fn edges(cell: &Simplex) -> impl Iterator<Item = Point> {
    let corners = cell.corners();
    (1..corners.len()).flat_map(move |i| (0..i).map(move |j| corners[i] - corners[j]))
}

fn projection(cell: &Simplex, origin: &Point, axis: &Point) -> (f64, f64) {
    let heights = cell.corners().iter().map(|corner| axis.dot(&(corner - origin)));
    heights
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), height| (low.min(height), high.max(height)))
}
