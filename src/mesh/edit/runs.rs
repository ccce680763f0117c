//! The faces that one click takes: a run of sides between corners, a whole hole, an inner line, or a smooth
//! patch of a surface.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::FxHashMap;

use super::Draft;
use crate::mesh::names::middle;
use crate::mesh::{Face, Point, Simplex};

/// The cosine of 40°. Faces whose normals differ by more meet at a corner.
const SMOOTH: f64 = 0.766;

/// The cosine of 1°. Within one material a line has no shape to follow, so it must be straight.
const STRAIGHT: f64 = 0.99985;

#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    /// In increasing order.
    pub faces: Vec<usize>,
    /// A word for it, such as "hole" or "left".
    pub word: &'static str,
}

/// What a search from face to face needs.
struct Search<'a> {
    draft: &'a Draft,
    /// The faces that may be taken, sorted by each of their vertices.
    by_vertex: Vec<(usize, usize)>,
}

impl<'a> Search<'a> {
    fn among(draft: &'a Draft, may_take: impl Fn(usize, &Face) -> bool) -> Self {
        let faces = draft.faces.iter().enumerate().filter(|&(index, face)| may_take(index, face));
        let corners = |(index, face): (usize, &'a Face)| {
            face.vertices[..draft.mesh.dimension].iter().map(move |&vertex| (vertex, index))
        };
        let mut by_vertex: Vec<_> = faces.flat_map(corners).collect();
        by_vertex.sort_unstable();
        Self { draft, by_vertex }
    }

    /// The faces that share a vertex with one. Hanging nodes can leave no edge in common.
    fn neighbours(&self, face: usize) -> impl Iterator<Item = usize> {
        self.draft.faces[face].vertices[..self.draft.mesh.dimension].iter().flat_map(|&vertex| {
            let first = self.by_vertex.partition_point(|&(other, _)| other < vertex);
            self.by_vertex[first..]
                .iter()
                .take_while(move |&&(other, _)| other == vertex)
                .map(|&(_, next)| next)
        })
    }

    fn flood(&self, start: usize, continues: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        let (mut reached, mut pending) = (BTreeSet::from([start]), vec![start]);
        while let Some(face) = pending.pop() {
            pending
                .extend(self.neighbours(face).filter(|&next| continues(face, next) && reached.insert(next)));
        }
        reached.into_iter().collect()
    }
}

impl Draft {
    /// The run through a face. It ends where the faces' names change.
    pub fn run(&self, face: usize) -> Run {
        let names = self.boundary_classes();
        if self.faces[face].interior.is_some() {
            return self.inner_line(face, &names);
        }
        let search = Search::among(self, |_, face| face.interior.is_none());
        self.outer_run(&search, face, &names, self.is_hole(&search.flood(face, |_, _| true)))
    }

    /// The shortest chain of faces between two, by Dijkstra's search: along the boundary from a face on it, and else
    /// through the inside, near the straight line. It is the first face alone if there is no such chain.
    pub fn path(&self, from: usize, to: usize) -> Vec<usize> {
        let simplex = |face: &Face| self.mesh.face_simplex(face);
        let chord = Simplex::new([from, to].map(|face| simplex(&self.faces[face]).centre()));
        let is_inner = self.faces[from].interior.is_some();
        let search = Search::among(self, |_, face| face.interior.is_some() == is_inner);
        let mut previous = FxHashMap::default();
        // The bits of lengths are in the same order as the lengths.
        let mut queue = BinaryHeap::from([Reverse((0, from, from))]);
        while let Some(Reverse((length, face, before))) = queue.pop() {
            if previous.contains_key(&face) {
                continue;
            }
            previous.insert(face, before);
            if face == to {
                return std::iter::successors(Some(to), |face| (*face != from).then(|| previous[face]))
                    .collect();
            }
            for next in search.neighbours(face).filter(|next| !previous.contains_key(next)) {
                let step = simplex(&self.faces[next]);
                let detour = if is_inner { chord.distance(&step.centre()) } else { 0.0 };
                queue.push(Reverse((
                    (f64::from_bits(length) + step.diameter() + detour).to_bits(),
                    next,
                    face,
                )));
            }
        }
        vec![from]
    }

    /// A face in the middle of each run of the boundary, for the keyboard to jump to.
    pub fn run_middles(&self) -> Vec<usize> {
        let (search, names) =
            (Search::among(self, |_, face| face.interior.is_none()), self.boundary_classes());
        let (mut is_hole, mut is_taken) = (vec![None; self.faces.len()], vec![false; self.faces.len()]);
        let mut middles = Vec::new();
        for face in (0..self.faces.len()).filter(|&face| self.faces[face].interior.is_none()) {
            if is_hole[face].is_none() {
                let connected = search.flood(face, |_, _| true);
                let verdict = Some(self.is_hole(&connected));
                connected.iter().for_each(|&face| is_hole[face] = verdict);
            }
            if !is_taken[face] {
                let Run { faces, .. } = self.outer_run(&search, face, &names, is_hole[face] == Some(true));
                faces.iter().for_each(|&face| is_taken[face] = true);
                middles.extend(middle(&faces, &|face| self.mesh.face_simplex(&self.faces[face])));
            }
        }
        middles
    }

    fn outer_run(&self, search: &Search<'_>, start: usize, names: &[usize], is_hole: bool) -> Run {
        let is_smooth = |a, b| is_hole || self.normal(a).dot(&self.normal(b)) > SMOOTH;
        let faces = search.flood(start, |a, b| names[b] == names[start] && is_smooth(a, b));
        let normal = self.normal(start);
        let axis = normal.iamax();
        let is_flat = faces.iter().all(|&face| self.normal(face)[axis] * normal[axis].signum() > 0.9);
        let words = match (axis, self.mesh.dimension) {
            _ if is_hole => ["hole"; 2],
            _ if !is_flat => ["side"; 2],
            (0, _) => ["left", "right"],
            (1, 3) => ["front", "back"],
            _ => ["bottom", "top"],
        };
        Run { faces, word: words[usize::from(normal[axis] > 0.0)] }
    }

    fn inner_line(&self, start: usize, names: &[usize]) -> Run {
        let regions = self.region_classes();
        let between = |face: &Face| {
            let [a, b] = [face.exterior, face.interior?].map(|side| regions[side.cell]);
            Some((a != b).then_some([a.min(b), a.max(b)]))
        };
        let own = between(&self.faces[start]);
        let is_interface = own != Some(None);
        let search = Search::among(self, |index, face| names[index] == names[start] && between(face) == own);
        let faces = search.flood(start, |a, b| {
            let (from, least) = if is_interface { (a, SMOOTH) } else { (start, STRAIGHT) };
            self.normal(from).dot(&self.normal(b)).abs() > least
        });
        Run { faces, word: "slit" }
    }

    /// Whether a connected piece of the boundary has the mesh outside it: by Gauss, it encloses a negative volume.
    fn is_hole(&self, connected: &[usize]) -> bool {
        let simplex = |face: usize| self.mesh.face_simplex(&self.faces[face]);
        let origin = simplex(connected[0]).centre();
        let flux = |&face: &usize| {
            (simplex(face).centre() - origin).dot(&self.normal(face)) * simplex(face).measure()
        };
        connected.iter().map(flux).sum::<f64>() < 0.0
    }

    fn normal(&self, face: usize) -> Point {
        let side = self.faces[face].exterior;
        self.mesh.simplex(side.cell).outward_normal(side.opposite.into())
    }
}
