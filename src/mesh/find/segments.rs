//! The faces in the unmatched sides of triangles: each side is cut at the vertices on it, and the parts are paired.

use super::pairing::{Patch, pair_up};
use super::{overlap, side, sweep};
use crate::error::Result;
use crate::mesh::box_tree::{Bounds, BoxTree};
use crate::mesh::tolerance::{Tolerance, round_off};
use crate::mesh::weld::{Coincidences, vertex_tree};
use crate::mesh::{Face, Mesh, Point};

pub(super) fn faces(mesh: &Mesh, unmatched: &[Patch], coincidences: &Coincidences) -> Result<Vec<Face>> {
    let chains = chains(mesh, unmatched, coincidences)?;
    let parts = unmatched
        .iter()
        .zip(&chains)
        .flat_map(|(patch, chain)| chain.windows(2).map(|ends| patch.with_vertices(ends)));

    let mut neighbours = rustc_hash::FxHashMap::default();
    let boundary = pair_up(parts.collect(), mesh.vertex_count(), |a, b| {
        neighbours.insert((a.side(), a.ends()), b.side());
        neighbours.insert((b.side(), b.ends()), a.side());
    });
    sweep::check(mesh, &boundary.without_overlap()?)
        .map_err(|candidates| overlap::among(mesh, &candidates))?;

    // A vertex that only touches a side does not divide a face, so parts with one neighbour are joined.
    let mut faces = Vec::new();
    let mut whole = rustc_hash::FxHashSet::default();
    for (patch, chain) in unmatched.iter().zip(&chains) {
        let beyond =
            |i: usize| neighbours.get(&(patch.side(), patch.with_vertices(&chain[i..i + 2]).ends())).copied();
        let mut start = 0;
        for end in (1..chain.len()).filter(|&end| end + 1 == chain.len() || beyond(end) != beyond(end - 1)) {
            if end - start + 1 == chain.len() {
                whole.insert(patch.side());
            }
            if beyond(start).is_none_or(|other| patch.side() < other) {
                faces.push(([chain[start], chain[end], 0], patch.side(), beyond(start)));
            }
            start = end;
        }
    }
    let side = |of| side(of, whole.contains(&of));
    let face = |(vertices, own, other): (_, _, Option<_>)| Face {
        vertices,
        exterior: side(own),
        interior: other.map(side),
    };
    Ok(faces.into_iter().map(face).collect())
}

/// For each side, the vertices on it from end to end.
fn chains(mesh: &Mesh, unmatched: &[Patch], coincidences: &Coincidences) -> Result<Vec<Vec<usize>>> {
    let mut vertices: Vec<_> = unmatched.iter().flat_map(Patch::ends).collect();
    vertices.sort_unstable();
    vertices.dedup();
    let tree = vertex_tree(mesh, &vertices, &coincidences.reach);
    let mut hosts = vec![0u8; mesh.vertex_count()];
    let chain = |patch: &Patch| {
        let inner = vertices_within(mesh, patch, &tree, &coincidences.reach);
        for &vertex in &inner {
            // Two sides through a vertex leave no room for its own cell; stopping keeps the work bounded.
            hosts[vertex] += 1;
            if hosts[vertex] > 2 {
                return Err(overlap::among(mesh, &[patch.cell()]));
            }
        }
        let [from, to] = patch.ends();
        Ok([from].into_iter().chain(inner).chain([to]).collect())
    };
    unmatched.iter().map(chain).collect()
}

fn vertices_within(mesh: &Mesh, patch: &Patch, tree: &BoxTree, reach: &[f64]) -> Vec<usize> {
    let ends = patch.ends().map(|vertex| mesh.vertices[vertex]);
    let length = (ends[1] - ends[0]).norm();
    let along = (ends[1] - ends[0]) / length;
    let across = Point::new(-along.y, along.x, 0.0);
    let tolerance = Tolerance::of(&mesh.simplex(patch.cell()));
    let extent = Bounds::around(&ends, tolerance.round_off);
    let is_near = |bounds: &Bounds| {
        bounds.meets(&extent) && {
            let (low, high) = bounds.span(&ends[0], &across);
            low <= 2.0 * tolerance.round_off && high >= -2.0 * tolerance.round_off
        }
    };

    let mut found = Vec::new();
    tree.search(is_near, |vertex| {
        // Measuring from the nearer end resolves cells there that are far smaller than this side's round-off.
        let point = mesh.vertices[vertex];
        let nearer = usize::from((point - ends[0]).dot(&along) > length / 2.0);
        let offset = point - ends[nearer];
        let inwards = if nearer == 0 { offset.dot(&along) } else { -offset.dot(&along) };
        let round_off = round_off(&ends[nearer]).max(2.0 * inwards / length * tolerance.round_off);
        let is_on_line = offset.dot(&across).abs() <= tolerance.of_size.min(reach[vertex]) + round_off;
        if inwards > 0.0 && is_on_line {
            found.push((nearer, offset.dot(&along), vertex));
        }
    });
    found.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    found.into_iter().map(|(.., vertex)| vertex).collect()
}
