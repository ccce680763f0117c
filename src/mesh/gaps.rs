//! Boundary faces that look at each other across a thin gap, as where two parts were meshed apart.

use super::box_tree::{Bounds, BoxTree};
use super::{Face, Faces, Mesh, Point};

/// A gap is thin if it is narrower than this share of the larger face.
const HAIRLINE: f64 = 0.01;
/// The same for a gap that is closed at both ends.
const SLIVER: f64 = 0.04;
/// The same between pieces that no face joins. A hexagon inside a dodecagon leaves gaps of 0.07.
const BETWEEN_PIECES: f64 = 0.08;
/// Between pieces, so is a gap narrower than this share of the whole mesh, however fine the faces.
const OF_THE_MESH: f64 = 1e-3;

pub(crate) struct Gap {
    pub faces: [usize; 2],
    pub width: f64,
    may_be_wedge: bool,
}

/// The gaps between some boundary faces, found by following the normal from the centre of each.
pub(crate) fn hairline_gaps(mesh: &Mesh, faces: &Faces, boundary: &[usize]) -> Vec<Gap> {
    let pieces = pieces(mesh, faces);
    let extent = Bounds::around(mesh.vertices(), 0.0);
    let always_thin = if pieces.iter().any(|&piece| piece > 0) {
        OF_THE_MESH * (extent.high - extent.low).norm()
    } else {
        0.0
    };
    let bounds = |&face: &usize| {
        let reach = always_thin.max(BETWEEN_PIECES * size(mesh, &faces[face]));
        (face, Bounds::around(mesh.face_simplex(&faces[face]).corners(), reach))
    };
    let (tree, mut gaps) = (BoxTree::new(boundary.iter().map(bounds)), Vec::new());
    for &from in boundary {
        let (start, own_size) = (mesh.face_simplex(&faces[from]).centre(), size(mesh, &faces[from]));
        let (direction, near) =
            (normal(mesh, &faces[from]), Bounds::around(&[start], BETWEEN_PIECES * own_size));
        tree.search(
            |bounds| bounds.meets(&near),
            |to| {
                let Some(width) = distance(mesh, &start, &direction, &faces[to]) else { return };
                let larger = own_size.max(size(mesh, &faces[to]));
                let is_one_piece = pieces[faces[from].exterior.cell] == pieces[faces[to].exterior.cell];
                let thin =
                    if is_one_piece { SLIVER * larger } else { always_thin.max(BETWEEN_PIECES * larger) };
                if width < thin {
                    gaps.push(Gap {
                        faces: [from, to],
                        width,
                        may_be_wedge: is_one_piece && width > HAIRLINE * larger,
                    });
                }
            },
        );
    }
    without_wedges(mesh, faces, gaps)
}

/// A sliver is closed: its faces meet others of it all round. A wedge, such as a wing's trailing edge, opens.
fn without_wedges(mesh: &Mesh, faces: &Faces, mut gaps: Vec<Gap>) -> Vec<Gap> {
    let corners = |face: usize| &faces[face].vertices[..mesh.dimension];
    // For each vertex, one face of a gap that has it, and whether there is another.
    let mut at_vertex = vec![(None, false); mesh.vertex_count()];
    for face in gaps.iter().flat_map(|gap| gap.faces) {
        for &vertex in corners(face) {
            let (first, is_shared) = &mut at_vertex[vertex];
            *is_shared |= *first.get_or_insert(face) != face;
        }
    }
    gaps.retain(|gap| {
        !gap.may_be_wedge || gap.faces.into_iter().flat_map(corners).all(|&vertex| at_vertex[vertex].1)
    });
    gaps
}

/// How far a ray goes before it meets a face that looks back at it.
fn distance(mesh: &Mesh, start: &Point, direction: &Point, face: &Face) -> Option<f64> {
    let facing = normal(mesh, face);
    if facing.dot(direction) > -0.8 {
        return None;
    }
    let distance = (mesh.vertices[face.vertices[0]] - start).dot(&facing) / direction.dot(&facing);
    let hit = start + direction * distance;
    let is_on_side = mesh.simplex(face.exterior.cell).barycentric(&hit).iter().all(|&weight| weight > -1e-6);
    // The face may be only a part of that side.
    let simplex = mesh.face_simplex(face);
    let is_on_face = face.exterior.regular || (hit - simplex.centre()).norm() <= simplex.diameter() / 2.0;
    (distance > 0.0 && is_on_side && is_on_face).then_some(distance)
}

fn normal(mesh: &Mesh, face: &Face) -> Point {
    mesh.simplex(face.exterior.cell).outward_normal(face.exterior.opposite.into())
}

/// A face's diameter, but no more than twice its cell's height: stretching a mesh makes no hole a thin gap.
fn size(mesh: &Mesh, face: &Face) -> f64 {
    let height = mesh.simplex(face.exterior.cell).barycentric_gradients()
        [usize::from(face.exterior.opposite)]
    .norm()
    .recip();
    mesh.face_simplex(face).diameter().min(2.0 * height)
}

/// For each cell, the least cell that a chain of faces joins it to.
fn pieces(mesh: &Mesh, faces: &Faces) -> Vec<usize> {
    let (mut pieces, mut pending) = (vec![usize::MAX; mesh.cell_count()], Vec::new());
    for first in 0..pieces.len() {
        pending.push(first);
        while let Some(cell) = pending.pop() {
            if pieces[cell] == usize::MAX {
                pieces[cell] = first;
                pending.extend(
                    faces.of_cell(cell).iter().flat_map(|&face| faces[face].sides()).map(|side| side.cell),
                );
            }
        }
    }
    pieces
}
