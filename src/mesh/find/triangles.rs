//! The faces in the unmatched sides of tetrahedra: each side is boundary, lies within another, or is tiled by others.

use rustc_hash::FxHashMap;

use super::contact::{Contact, Cover, Triangle};
use super::pairing::Patch;
use super::{overlap, side, whole_side};
use crate::error::{Error, Place, Result};
use crate::mesh::box_tree::{Bounds, BoxTree};
use crate::mesh::tolerance::Tolerance;
use crate::mesh::{Face, Mesh, Simplex};

/// Two unmatched sides that share area, by their places in the list.
struct SideOverlap {
    large: usize,
    small: usize,
    cover: Cover,
}

pub(super) fn faces(mesh: &Mesh, unmatched: &[Patch]) -> Result<Vec<Face>> {
    let triangles: Vec<_> = unmatched.iter().map(|patch| Triangle::new(mesh, patch.side())).collect();
    let mut overlaps = overlaps(mesh, unmatched, &triangles)?;
    if let Some(pair) = overlaps.iter().find(|pair| pair.cover == Cover::StickingOut) {
        let cells = [pair.large, pair.small].map(|index| unmatched[index].cell());
        return Err(partial_overlap(cells, "neither side lies within the other"));
    }

    overlaps.sort_by_key(|pair| pair.large);
    let mut is_boundary = vec![true; unmatched.len()];
    let mut faces = Vec::new();
    for tiles in overlaps.chunk_by(|a, b| a.large == b.large) {
        let large = tiles[0].large;
        if !is_tiled(&triangles[large], tiles.iter().map(|tile| &triangles[tile.small])) {
            let cells = [large, tiles[0].small].map(|index| unmatched[index].cell());
            return Err(partial_overlap(
                cells,
                &format!("the rest of the side of cell {} is not all covered", cells[0]),
            ));
        }
        for &SideOverlap { small, cover, .. } in tiles {
            (is_boundary[large], is_boundary[small]) = (false, false);
            faces.push(whole_side(
                mesh,
                unmatched[small].side(),
                Some(side(unmatched[large].side(), cover == Cover::Same)),
            ));
        }
    }
    let boundary = unmatched.iter().zip(is_boundary).filter(|&(_, is_boundary)| is_boundary);
    faces.extend(boundary.map(|(patch, _)| whole_side(mesh, patch.side(), None)));
    Ok(faces)
}

/// Compares every cell with the unmatched sides that it touches, and refuses cells that overlap.
fn overlaps(mesh: &Mesh, unmatched: &[Patch], triangles: &[Triangle]) -> Result<Vec<SideOverlap>> {
    let bounds =
        |triangle: &Triangle| Bounds::around(&triangle.corners, triangle.tolerance.with(triangle.tolerance));
    let tree = BoxTree::new(triangles.iter().map(bounds).enumerate());
    let places: FxHashMap<_, _> = unmatched.iter().map(Patch::side).zip(0..).collect();

    let (mut overlaps, mut near) = (Vec::new(), Vec::new());
    for cell in 0..mesh.cell_count() {
        let simplex = mesh.simplex(cell);
        let own_tolerance = Tolerance::of(&simplex);
        near.clear();
        tree.search(may_touch(&simplex, own_tolerance.round_off), |index| near.push(index));
        for &large in near.iter().filter(|&&index| unmatched[index].cell() != cell) {
            let (other, tolerance) =
                (unmatched[large].cell(), own_tolerance.with(triangles[large].tolerance));
            match triangles[large].contact(&simplex, tolerance) {
                Contact::MayOverlap if overlap::is_deeper_than(&simplex, &mesh.simplex(other), tolerance) => {
                    return Err(overlap::between(cell, other));
                }
                Contact::Facing { opposite, cover } => {
                    // Each pair comes up twice, and the larger side has the more certain plane.
                    let is_smaller =
                        |&&small: &&usize| (triangles[small].area, small) < (triangles[large].area, large);
                    let small = places.get(&(cell, opposite)).filter(is_smaller);
                    overlaps.extend(small.map(|&small| SideOverlap { large, small, cover }));
                }
                _ => {}
            }
        }
    }
    Ok(overlaps)
}

/// A test of boxes. Trying the cell's own planes keeps a long slanted cell from meeting all that its box does.
fn may_touch(cell: &Simplex, round_off: f64) -> impl Fn(&Bounds) -> bool {
    let extent = Bounds::around(cell.corners(), round_off);
    let size = (extent.high - extent.low).max();
    let inward = cell.barycentric_gradients().map(|gradient| gradient.normalize());
    move |bounds| {
        let reaches = |i: usize| bounds.span(&cell.corners()[(i + 1) % 4], &inward[i]).1 >= -round_off;
        bounds.meets(&extent) && ((bounds.high - bounds.low).max() > size / 2.0 || (0..4).all(reaches))
    }
}

fn is_tiled<'a>(large: &Triangle, tiles: impl Iterator<Item = &'a Triangle>) -> bool {
    let (mut missing, mut smallest, mut of_size, mut round_off) = (large.area, large.area, 0.0, 0.0);
    for tile in tiles {
        missing -= tile.area;
        smallest = smallest.min(tile.area);
        of_size += tile.perimeter() * tile.tolerance.of_size;
        round_off += tile.perimeter() * large.tolerance.round_off;
    }
    // A hole as large as a tile is a hole, however deep the refinement.
    missing <= round_off + f64::min(of_size, smallest / 2.0)
}

fn partial_overlap([a, b]: [usize; 2], reason: &str) -> Error {
    let message = format!(
        "The sides of cells {a} and {b} overlap only in part: {reason}. \
         A mesh of tetrahedra must be face regular, with every face a whole side of some cell."
    );
    Error::new(message).at(Place::Cells { cells: vec![a, b] })
}
