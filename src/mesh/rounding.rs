//! Puts hanging nodes back on their sides, where a file's few digits have left a crack or an overlap.

use super::box_tree::Bounds;
use super::find::unmatched_sides;
use super::tolerance::Tolerance;
use super::weld::vertex_tree;
use super::{Mesh, nearest_on_segment};

/// Six digits leave a node and its side this far apart, relative to their coordinates or to 1.
const ROUNDING: f64 = 1e-5;

/// A wider gap than this share of the height of the cells on either side is taken to be meant.
const NARROW: f64 = 1e-3;

/// A node may end the side that holds another, so they settle by iteration.
const PASSES: usize = 100;

impl Mesh {
    /// For triangles. Returns how many nodes were off their sides.
    pub(crate) fn seat_hanging_nodes(&mut self) -> usize {
        let hosts = self.hosts();
        let count = hosts.iter().filter(|host| host.is_off).count();
        for _ in 0..if count > 0 { PASSES } else { 0 } {
            for &Host { node, ends, .. } in &hosts {
                self.vertices[node] =
                    nearest_on_segment(&self.vertices[node], ends.map(|end| self.vertices[end]));
            }
        }
        count
    }

    fn hosts(&self) -> Vec<Host> {
        let sides = unmatched_sides(self);
        let ends_of = |cell, opposite| std::array::from_fn(|end| self.side_vertices(cell, opposite)[end]);
        let mut reach = vec![f64::INFINITY; self.vertex_count()];
        for &(cell, opposite) in &sides {
            let narrow = NARROW * self.simplex(cell).least_height();
            let ends: [usize; 2] = ends_of(cell, opposite);
            ends.iter().for_each(|&end| reach[end] = reach[end].min(narrow));
        }
        let nodes: Vec<_> = (0..reach.len()).filter(|&node| reach[node].is_finite()).collect();
        let tree = vertex_tree(self, &nodes, &reach);

        let mut hosts = Vec::new();
        for (cell, opposite) in sides {
            let (ends, host) = (ends_of(cell, opposite), self.simplex(cell));
            let side = ends.map(|end| self.vertices[end]);
            let widest =
                (ROUNDING * side[0].amax().max(side[1].amax()).max(1.0)).min(NARROW * host.least_height());
            let (bounds, tolerance) = (Bounds::around(&side, 0.0), Tolerance::of(&host));
            let visit = |node: usize| {
                let (at, widest) = (self.vertices[node], widest.min(reach[node]));
                let gap = (nearest_on_segment(&at, side) - at).norm();
                if gap <= widest && side.iter().all(|end| (end - at).norm() > 10.0 * widest) {
                    hosts.push(Host { node, ends, is_off: gap > tolerance.round_off });
                }
            };
            tree.search(|other| other.meets(&bounds), visit);
        }
        hosts
    }
}

struct Host {
    node: usize,
    ends: [usize; 2],
    is_off: bool,
}
