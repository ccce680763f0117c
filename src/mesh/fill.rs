//! Fills an outline with triangles, by constrained Delaunay triangulation and refinement.

use spade::handles::{FixedFaceHandle, PossiblyOuterTag};
use spade::{AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation};

use super::{Faces, Mesh, Point, Simplex, tolerance};
use crate::error::{Error, Result, refuse};

type Delaunay = ConstrainedDelaunayTriangulation<Point2<f64>>;

/// More cells than this could not be solved on at any degree.
pub(super) const MOST_CELLS: usize = 333_333;

const SMALLEST_ANGLE: f64 = 25.0;

/// Points in the plane, and segments between them that become sides of cells. Segments may touch but not cross.
#[derive(Clone, Debug)]
pub(crate) struct Outline {
    pub points: Vec<Point>,
    pub segments: Vec<[usize; 2]>,
    pub holes: Holes,
}

#[derive(Clone, Debug)]
pub(crate) enum Holes {
    /// The regions around these points, as far as the nearest segments.
    Around(Vec<Point>),
    /// A loop within a loop is a hole, and a loop within that an island.
    Nested,
}

impl Outline {
    pub fn from_loops(loops: &[Vec<Point>]) -> Self {
        let mut outline = Self { points: Vec::new(), segments: Vec::new(), holes: Holes::Nested };
        for points in loops {
            let (first, count) = (outline.points.len(), points.len());
            outline.segments.extend((0..count).map(|i| [first + i, first + (i + 1) % count]));
            outline.points.extend(points);
        }
        outline
    }

    /// With a size, adds points until the cells are well shaped and their sides about that long.
    /// Without segments, fills the convex hull.
    pub fn fill(&self, size: Option<f64>) -> Result<Mesh> {
        let mut delaunay = self.triangulate()?;
        let mut mesh = self.inner_cells(&delaunay);
        if mesh.cell_count() == 0 {
            refuse!("The outline encloses no area: its segments must form a closed loop.");
        }
        if let Some(size) = size {
            let area: f64 = (0..mesh.cell_count()).map(|cell| mesh.simplex(cell).measure()).sum();
            // Refinement leaves the mean cell at two thirds of the limit, and so near an equilateral one of this size.
            let largest_area = 0.65 * size * size;
            if size.is_nan() || size <= 0.0 || 1.6 * area / largest_area > MOST_CELLS as f64 {
                refuse!(
                    "Cells of size {size} are too small for this outline: a mesh may have {MOST_CELLS} cells."
                );
            }
            let parameters = RefinementParameters::new()
                .with_angle_limit(AngleLimit::from_deg(SMALLEST_ANGLE))
                .with_max_allowed_area(largest_area)
                .with_min_required_area(largest_area.min(area) / 1e3)
                .with_max_additional_vertices(MOST_CELLS)
                .exclude_outer_faces(matches!(self.holes, Holes::Nested));
            delaunay.refine(parameters);
            mesh = self.inner_cells(&delaunay);
        }
        mesh.validate()?;
        Faces::find(&mesh)?;
        Ok(mesh)
    }

    fn triangulate(&self) -> Result<Delaunay> {
        let mut delaunay = Delaunay::new();
        let insert = |(index, point)| {
            let unusable =
                |_| Error::new(format!("Point {index} of the outline is too large or not finite."));
            delaunay.insert(planar(point)).map_err(unusable)
        };
        let handles = self.points.iter().enumerate().map(insert).collect::<Result<Vec<_>>>()?;
        for (index, &[from, to]) in self.segments.iter().enumerate() {
            let (Some(&from), Some(&to)) = (handles.get(from), handles.get(to)) else {
                refuse!("Segment {index} of the outline uses a point that does not exist.");
            };
            if from != to && delaunay.try_add_constraint(from, to).is_empty() {
                refuse!("The outline crosses itself, at its segment {index}.");
            }
        }
        Ok(delaunay)
    }

    fn inner_cells(&self, delaunay: &Delaunay) -> Mesh {
        let is_inner = self.inner_faces(delaunay);
        let vertices: Vec<_> =
            delaunay.vertices().map(|it| Point::new(it.position().x, it.position().y, 0.0)).collect();
        let cells = delaunay.inner_faces().filter(|face| is_inner[face.index()]);
        // Points in line to within round-off can leave a flat cell; without it they are hanging nodes.
        let corners = cells
            .map(|face| face.vertices().map(|vertex| vertex.index()))
            .filter(|cell| !tolerance::is_flat(&Simplex::new(cell.map(|vertex| vertices[vertex]))));
        let corners = corners.flatten().collect();
        Mesh::unchecked(2, vertices, corners).without_unused_vertices()
    }

    fn inner_faces(&self, delaunay: &Delaunay) -> Vec<bool> {
        let mut seeds = Vec::new();
        if !self.segments.is_empty() {
            seeds.push(delaunay.outer_face().fix());
        }
        if let Holes::Around(points) = &self.holes {
            seeds.extend(points.iter().filter_map(|point| face_at(delaunay, point)));
        }
        let depths = depths(delaunay, seeds);
        let is_nested = matches!(self.holes, Holes::Nested);
        depths
            .iter()
            .map(|depth| depth.is_none_or(|depth| if is_nested { depth % 2 == 1 } else { depth > 0 }))
            .collect()
    }
}

fn planar(point: &Point) -> Point2<f64> {
    spade::mitigate_underflow(Point2::new(point.x, point.y))
}

fn face_at(delaunay: &Delaunay, point: &Point) -> Option<FixedFaceHandle<PossiblyOuterTag>> {
    use spade::PositionInTriangulation::{OnEdge, OnFace, OnVertex};
    spade::validate_vertex(&planar(point)).ok()?;
    match delaunay.locate(planar(point)) {
        OnFace(face) => Some(delaunay.face(face).adjacent_edge().face().fix()),
        OnEdge(edge) => Some(delaunay.directed_edge(edge).face().fix()),
        OnVertex(vertex) => Some(delaunay.vertex(vertex).out_edge()?.face().fix()),
        _ => None,
    }
}

/// For each face, the fewest segments to cross on the way from a seed.
fn depths(delaunay: &Delaunay, seeds: Vec<FixedFaceHandle<PossiblyOuterTag>>) -> Vec<Option<usize>> {
    let mut depths = vec![None; delaunay.num_all_faces()];
    let mut queue: std::collections::VecDeque<_> = seeds.into_iter().map(|seed| (seed, 0)).collect();
    while let Some((face, depth)) = queue.pop_front() {
        if depths[face.index()].is_some() {
            continue;
        }
        depths[face.index()] = Some(depth);
        let edges = match delaunay.face(face).as_inner() {
            Some(inner) => inner.adjacent_edges().to_vec(),
            None => delaunay.convex_hull().collect(),
        };
        for edge in edges {
            let beyond = edge.rev().face().fix();
            if edge.is_constraint_edge() {
                queue.push_back((beyond, depth + 1));
            } else {
                queue.push_front((beyond, depth));
            }
        }
    }
    depths
}
