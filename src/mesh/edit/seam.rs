//! Where hanging nodes hang.
//!
//! A *seam* is a straight run of sides that overlap one another. Tying a node to the ends of its seam, not of
//! its side, also serves the right mesh of the paper's Figure 1, where each node ends the side that holds the other.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Draft;
use crate::mesh::locate::{fraction_along, least};
use crate::mesh::{Face, Regularity, Side};

#[derive(Clone, Copy, Debug)]
pub(super) struct Hanging {
    pub vertex: usize,
    /// The ends of its seam.
    pub ends: [usize; 2],
    pub fraction: f64,
}

impl Draft {
    pub(super) fn hanging(&self) -> Vec<Hanging> {
        let points = &self.mesh.vertices;
        let mut hanging = Vec::new();
        for seam in self.seams() {
            let farthest =
                |from: usize| least(seam.iter().map(|&it| (it, -(points[it] - points[from]).norm())));
            let Some((a, b)) = farthest(seam[0]).and_then(|a| Some((a, farthest(a)?))) else { continue };
            hanging.extend(seam.iter().filter(|&&vertex| vertex != a && vertex != b).map(|&vertex| {
                // The nearer end comes first, since a fraction is most precise near 0.
                let is_near_a = fraction_along(&points[vertex], [points[a], points[b]]) <= 0.5;
                let ends = if is_near_a { [a, b] } else { [b, a] };
                Hanging {
                    vertex,
                    ends,
                    fraction: fraction_along(&points[vertex], ends.map(|end| points[end])),
                }
            }));
        }
        hanging
    }

    /// The vertices of each seam.
    fn seams(&self) -> Vec<Vec<usize>> {
        let key = |side: Side| (side.cell, side.opposite);
        let mut faces_in: BTreeMap<_, Vec<&Face>> = BTreeMap::new();
        for face in self.faces.iter().filter(|face| face.regularity() != Regularity::Matching) {
            face.sides().for_each(|side| faces_in.entry(key(side)).or_default().push(face));
        }
        let mut seams = Vec::new();
        while let Some((_, mut pending)) = faces_in.pop_first() {
            let mut seam = Vec::new();
            while let Some(face) = pending.pop() {
                seam.extend(&face.vertices[..2]);
                pending.extend(face.sides().filter_map(|side| faces_in.remove(&key(side))).flatten());
            }
            seam.sort_unstable();
            seam.dedup();
            seams.push(seam);
        }
        seams
    }
}

/// The nodes that must follow a vertex: those on the seams that it ends, then those on the seams that they end.
pub(super) fn followers(hanging: &[Hanging], leader: usize) -> Vec<Hanging> {
    let mut tied_to: FxHashMap<usize, Vec<Hanging>> = FxHashMap::default();
    for node in hanging {
        node.ends.iter().for_each(|&end| tied_to.entry(end).or_default().push(*node));
    }
    let mut seen = FxHashSet::from_iter([leader]);
    let mut followers = Vec::new();
    let mut queue = std::collections::VecDeque::from([leader]);
    while let Some(end) = queue.pop_front() {
        for node in tied_to.remove(&end).into_iter().flatten().filter(|node| seen.insert(node.vertex)) {
            followers.push(node);
            queue.push_back(node.vertex);
        }
    }
    followers
}
