//! Where hanging nodes hang.
//!
//! A *line* here is a straight run of sides that overlap one another. Tying a node to the ends of its line, not of
//! its side, also serves the right mesh of the paper's Figure 1, where each node ends the side that holds the other.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Draft;
use crate::mesh::locate::{fraction_along, least};
use crate::mesh::{Face, Regularity, Side};

#[derive(Clone, Copy, Debug)]
pub(super) struct Hanging {
    pub vertex: usize,
    /// The ends of its line.
    pub ends: [usize; 2],
    pub fraction: f64,
}

impl Draft {
    pub(super) fn hanging(&self) -> Vec<Hanging> {
        let points = &self.mesh.vertices;
        let mut hanging = Vec::new();
        for line in self.lines() {
            let farthest =
                |from: usize| least(line.iter().map(|&it| (it, -(points[it] - points[from]).norm())));
            let Some((a, b)) = farthest(line[0]).and_then(|a| Some((a, farthest(a)?))) else { continue };
            hanging.extend(line.iter().filter(|&&vertex| vertex != a && vertex != b).map(|&vertex| {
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

    /// The vertices of each line.
    fn lines(&self) -> Vec<Vec<usize>> {
        let key = |side: Side| (side.cell, side.opposite);
        let mut faces_in: BTreeMap<_, Vec<&Face>> = BTreeMap::new();
        for face in self.faces.iter().filter(|face| face.regularity() != Regularity::Matching) {
            face.sides().for_each(|side| faces_in.entry(key(side)).or_default().push(face));
        }
        let mut lines = Vec::new();
        while let Some((_, mut pending)) = faces_in.pop_first() {
            let mut line = Vec::new();
            while let Some(face) = pending.pop() {
                line.extend(&face.vertices[..2]);
                pending.extend(face.sides().filter_map(|side| faces_in.remove(&key(side))).flatten());
            }
            line.sort_unstable();
            line.dedup();
            lines.push(line);
        }
        lines
    }
}

/// The nodes that must follow a vertex: those on the lines that it ends, then those on the lines that they end.
pub(super) fn dependents(hanging: &[Hanging], moved: usize) -> Vec<Hanging> {
    let mut tied_to: FxHashMap<usize, Vec<Hanging>> = FxHashMap::default();
    for node in hanging {
        node.ends.iter().for_each(|&end| tied_to.entry(end).or_default().push(*node));
    }
    let mut seen = FxHashSet::from_iter([moved]);
    let mut dependents = Vec::new();
    let mut queue = std::collections::VecDeque::from([moved]);
    while let Some(end) = queue.pop_front() {
        for node in tied_to.remove(&end).into_iter().flatten().filter(|node| seen.insert(node.vertex)) {
            dependents.push(node);
            queue.push_back(node.vertex);
        }
    }
    dependents
}
