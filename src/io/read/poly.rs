//! Fills Triangle's planar straight line graph with cells, and hands on its markers and regional attributes.

use rustc_hash::FxHashMap;

use super::contents::{Contents, Shape, TRIANGLE, counted};
use crate::error::Result;
use crate::mesh::{Faces, Holes, Mesh, Outline, Part, Point};

/// Crossings are sought among all pairs, so only up to this many segments and crossings.
const MOST_CROSSING: usize = 5000;
/// An outline whose squared length exceeds its area by this factor would need too many well-shaped cells.
const THINNEST: f64 = 1e5;
/// Each region's point is sought among all cells.
const MOST_REGIONS: usize = 1000;

pub(super) struct Poly {
    pub points: Vec<Point>,
    /// With their markers.
    pub segments: Vec<([usize; 2], i64)>,
    pub holes: Vec<Point>,
    /// A point in a region, and its label.
    pub regions: Vec<(Point, i64)>,
}

impl Poly {
    pub fn fill(mut self, mut contents: Contents) -> Result<Contents> {
        let bare = self.outline().fill(None).or_else(|error| {
            let crossings = self.split_at_crossings().ok_or(error)?;
            contents.notes.push(format!("Added a vertex at {} of segments.", counted(crossings, "crossing")));
            self.outline().fill(None)
        })?;
        let area: f64 = (0..bare.cell_count()).map(|cell| bare.simplex(cell).measure()).sum();
        let length: f64 =
            self.segments.iter().map(|&([a, b], _)| (self.points[b] - self.points[a]).norm()).sum();
        let is_thin = length * length > THINNEST * area;
        let mesh = if is_thin { bare } else { self.outline().fill(Some(area.sqrt() / 8.0)).unwrap_or(bare) };
        let count = mesh.cell_count();
        contents.notes.push(format!("The file holds an outline, which was filled with {count} triangles."));

        let place = |point: &Point| [point.x, point.y].map(|coordinate| (coordinate + 0.0).to_bits());
        let vertex_at: FxHashMap<_, _> = mesh.vertices().iter().map(place).zip(0..).collect();
        let mut walls = Vec::new();
        for (ends, marker) in
            self.segments.iter().filter(|(ends, _)| self.points[ends[0]] != self.points[ends[1]])
        {
            // An end outside the cells has no number, and its segment is reported as left out.
            let ends = ends.map(|end| vertex_at.get(&place(&self.points[end])).copied().unwrap_or(-1));
            contents.add_element(Shape::Line, &ends, &[*marker])?;
            walls.extend(ends.iter().filter(|_| !ends.contains(&-1)).map(|&end| end as usize));
        }
        if self.regions.len() > MOST_REGIONS {
            contents.notes.push("Left out the regions: the limit is 1,000.".into());
            self.regions.clear();
        }
        for (cell, label) in mesh.cells().zip(self.labels(&mesh, walls)?) {
            contents.add_element(TRIANGLE, &[cell[0] as i64, cell[1] as i64, cell[2] as i64], &[label])?;
        }
        contents.points = mesh.vertices().to_vec();
        Ok(contents)
    }

    fn outline(&self) -> Outline {
        let segments = self.segments.iter().map(|segment| segment.0).collect();
        Outline { points: self.points.clone(), segments, holes: Holes::Around(self.holes.clone()) }
    }

    /// For each cell: a region's label spreads from its point as far as the segments, and the rest has 0.
    fn labels(&self, mesh: &Mesh, walls: Vec<usize>) -> Result<Vec<i64>> {
        let (faces, mut labels) = (Faces::find(mesh)?, vec![None; mesh.cell_count()]);
        let walled =
            mesh.clone().with_names(vec![Part { name: "walls".into(), members: walls }], Vec::new())?;
        let walls = walled.named_faces(&faces).remove(0);
        // As in Triangle, the last of two points in one region wins.
        for (point, label) in self.regions.iter().rev() {
            let mut waiting = Vec::from_iter(mesh.cell_at(point));
            while let Some(cell) = waiting.pop() {
                if labels[cell].is_none() {
                    labels[cell] = Some(*label);
                    let open = faces.of_cell(cell).iter().filter(|face| walls.binary_search(face).is_err());
                    waiting.extend(open.flat_map(|&face| faces[face].sides()).map(|side| side.cell));
                }
            }
        }
        Ok(labels.into_iter().map(Option::unwrap_or_default).collect())
    }

    /// Returns how many vertices were added, if any.
    fn split_at_crossings(&mut self) -> Option<usize> {
        let (first_new, count) = (self.points.len(), self.segments.len());
        if count > MOST_CROSSING {
            return None;
        }
        // For each segment, how far along it each new vertex lies.
        let (mut cuts, mut total) = (vec![Vec::new(); count], 0);
        for (first, second) in (0..count).flat_map(|first| (0..first).map(move |second| (first, second))) {
            let [[a, b], [c, d]] = [first, second].map(|at| self.segments[at].0.map(|end| self.points[end]));
            let area = (b - a).cross(&(d - c)).z;
            let fractions = [(c - a).cross(&(d - c)).z / area, (c - a).cross(&(b - a)).z / area];
            if fractions.iter().all(|fraction| (1e-9..1.0 - 1e-9).contains(fraction)) {
                // Three segments through one point share one vertex.
                let (point, reach) = (a + (b - a) * fractions[0], 1e-9 * (b - a).norm().min((d - c).norm()));
                let vertex =
                    self.points.iter().position(|known| (known - point).norm() <= reach).unwrap_or_else(
                        || {
                            self.points.push(point);
                            self.points.len() - 1
                        },
                    );
                cuts[first].push((fractions[0], vertex));
                cuts[second].push((fractions[1], vertex));
                total += 1;
                if total > MOST_CROSSING {
                    return None;
                }
            }
        }
        for (([mut from, to], marker), mut cuts) in std::mem::take(&mut self.segments).into_iter().zip(cuts) {
            cuts.sort_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0));
            for next in cuts.into_iter().map(|cut| cut.1).chain([to]) {
                self.segments.push(([from, next], marker));
                from = next;
            }
        }
        (total > 0).then_some(self.points.len() - first_new)
    }
}
