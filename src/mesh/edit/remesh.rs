//! Fits an outline into a mesh, for a hole or a region: the cells near it are triangulated again.
//!
//! The boundary, the named faces and the borders of regions there stay as they are, so each new cell lies in one
//! set of regions.

use spade::{AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation};

use super::arrangement::Arrangement;
use super::{Change, Draft, Naming};
use crate::error::{Error, Result, refuse};
use crate::mesh::box_tree::{Bounds, BoxTree};
use crate::mesh::tolerance::is_flat;
use crate::mesh::{Mesh, Point, Regularity, Simplex, nearest_on_segment};

const SMALLEST_ANGLE: f64 = 22.0;

/// Closed polygons. A point is inside when a ray from it crosses an odd number of their sides.
struct Loops(Vec<[Point; 2]>);

impl Loops {
    fn new(loops: &[Vec<Point>]) -> Result<Self> {
        // Filling them checks that they enclose something and do not cross.
        crate::mesh::Outline::from_loops(loops).fill(None)?;
        let sides = loops.iter().flat_map(|it| (0..it.len()).map(|i| [it[i], it[(i + 1) % it.len()]]));
        Ok(Self(sides.filter(|[from, to]| from != to).collect()))
    }

    fn contains(&self, point: &Point) -> bool {
        let crosses = |[a, b]: &&[Point; 2]| {
            (a.y > point.y) != (b.y > point.y) && point.x - a.x < (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        self.0.iter().filter(crosses).count() % 2 == 1
    }

    fn distance(&self, point: &Point) -> f64 {
        self.0
            .iter()
            .map(|&side| (nearest_on_segment(point, side) - point).norm())
            .fold(f64::INFINITY, f64::min)
    }
}

impl Draft {
    pub(super) fn with_hole(&self, loops: &[Vec<Point>]) -> Result<Mesh> {
        let (mesh, is_inside) = self.fitted(loops)?;
        if !is_inside.contains(&false) {
            refuse!("The outline holds the whole mesh, so the hole would leave nothing.");
        }
        Ok(mesh.filtered(|cell| !is_inside[cell]))
    }

    pub(super) fn with_inset(&self, loops: &[Vec<Point>], naming: &Naming) -> Result<Mesh> {
        let (mesh, is_inside) = self.fitted(loops)?;
        let add = (0..mesh.cell_count()).filter(|&cell| is_inside[cell]).collect();
        Naming { add, ..naming.clone() }.applied_to_cells(mesh)
    }

    /// A mesh whose cells lie wholly inside the loops or wholly outside, and which of them lie inside.
    fn fitted(&self, loops: &[Vec<Point>]) -> Result<(Mesh, Vec<bool>)> {
        let loops = Loops::new(loops)?;
        let fitted =
            Self::new(self.retriangulation(&loops)?.applied_to(&self.mesh)).map_err(|_| too_close())?;
        // Refinement may have halved a side on the rim of the new cells.
        let was_matching = self.faces.iter().all(|face| face.regularity() == Regularity::Matching);
        let mesh = if was_matching { fitted.conforming() } else { fitted.mesh };
        let is_inside: Vec<_> =
            (0..mesh.cell_count()).map(|cell| loops.contains(&mesh.simplex(cell).centre())).collect();
        if !is_inside.contains(&true) {
            refuse!("The outline holds no part of the mesh.");
        }
        Ok((mesh, is_inside))
    }

    fn retriangulation(&self, loops: &Loops) -> Result<Change> {
        let mesh = &self.mesh;
        let mut is_near = vec![false; mesh.vertex_count()];
        let mut pieces = Vec::new();
        for &side in &loops.0 {
            let crossed = self.cells_along(side, 0.0);
            crossed.iter().flat_map(|&cell| mesh.cell(cell)).for_each(|&vertex| is_near[vertex] = true);
            // A long side gets a point for every second cell on its way, which keeps the cells' size.
            let count = (crossed.len() / 2).max(1);
            let at = |step: usize| crate::mesh::locate::point_along(side, step as f64 / count as f64);
            pieces.extend((0..count).map(|step| [at(step), at(step + 1)]));
        }
        let is_removed: Vec<_> =
            mesh.cells().map(|cell| cell.iter().any(|&vertex| is_near[vertex])).collect();
        let removed: Vec<_> = (0..mesh.cell_count()).filter(|&cell| is_removed[cell]).collect();
        if removed.is_empty() {
            return Ok(Change::new(removed, []));
        }
        let arrangement = Arrangement::new(&self.fixed_segments(&is_removed), &pieces);
        let triangles = triangulate(&arrangement, &self.spare_vertices(&removed, loops, &arrangement))?;

        let cell_box = |&cell: &usize| (cell, Bounds::around(mesh.simplex(cell).corners(), 0.0));
        let tree = BoxTree::new(removed.iter().map(cell_box).collect::<Vec<_>>());
        let (mut corners, mut parents) = (Vec::new(), Vec::new());
        for triangle in triangles {
            let (centre, mut parent) = (triangle.centre(), None);
            let holds =
                |cell: usize| mesh.simplex(cell).barycentric(&centre).iter().all(|&weight| weight > -1e-9);
            let place = Bounds::around(&[centre], 0.0);
            tree.search(
                |bounds| bounds.meets(&place),
                |cell| parent = parent.or(holds(cell).then_some(cell)),
            );
            if let Some(parent) = parent {
                corners.extend(triangle.corners());
                parents.push(parent);
            }
        }
        let added = Mesh::unchecked(2, corners, (0..3 * parents.len()).collect());
        Ok(Change { removed, added, parents })
    }

    /// The faces of the removed cells that must stay faces.
    fn fixed_segments(&self, is_removed: &[bool]) -> Vec<[Point; 2]> {
        let (regions, names) = (self.region_classes(), self.boundary_classes());
        let fixed = self.faces.iter().zip(names).filter(|&(face, names)| {
            let class = |side: crate::mesh::Side| is_removed[side.cell].then_some(regions[side.cell]);
            let (ours, theirs) = (class(face.exterior), face.interior.and_then(class));
            ours != theirs || ours.is_some() && names != 0
        });
        fixed.map(|(face, _)| [0, 1].map(|end| self.mesh.vertices[face.vertices[end]])).collect()
    }

    /// The removed cells' vertices that are free, and far enough from the loops to leave no thin cell.
    fn spare_vertices(&self, removed: &[usize], loops: &Loops, arrangement: &Arrangement) -> Vec<Point> {
        let mut size = vec![f64::INFINITY; self.mesh.vertex_count()];
        for &cell in removed {
            let height = self.mesh.simplex(cell).least_height();
            self.mesh.cell(cell).iter().for_each(|&vertex| size[vertex] = size[vertex].min(height));
        }
        let used = self.mesh.vertices.iter().zip(size).filter(|(_, size)| size.is_finite());
        let spare = used.filter(|&(at, size)| loops.distance(at) > 0.7 * size && !arrangement.has_point(at));
        spare.map(|(&at, _)| at).collect()
    }
}

fn too_close() -> Error {
    Error::new("The outline passes too close to a side or a vertex. Move it a little.")
}

/// Triangles that cover the arrangement and its surroundings, and have its segments as sides.
fn triangulate(arrangement: &Arrangement, spare: &[Point]) -> Result<Vec<Simplex>> {
    let mut delaunay = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    let mut insert = |at: &Point| {
        delaunay.insert(spade::mitigate_underflow(Point2::new(at.x, at.y))).map_err(|_| too_close())
    };
    let handles = arrangement.points.iter().map(&mut insert).collect::<Result<Vec<_>>>()?;
    // A wide frame keeps the slivers of the convex hull away from the segments, which they would split.
    let Bounds { low, high } = Bounds::around(&arrangement.points, 0.0);
    let Bounds { low, high } = Bounds::around(&[low, high], (high - low).max());
    let frame = [low, Point::new(high.x, low.y, 0.0), high, Point::new(low.x, high.y, 0.0)];
    frame.iter().chain(spare).try_for_each(|at| insert(at).map(drop))?;

    let mut shortest = f64::INFINITY;
    for &[from, to] in &arrangement.segments {
        if delaunay.try_add_constraint(handles[from], handles[to]).is_empty() {
            return Err(too_close());
        }
        shortest = shortest.min((arrangement.points[from] - arrangement.points[to]).norm());
    }
    // Refinement would never end at a sharp angle between segments, so it stops at the scale of the shorter ones.
    let parameters = RefinementParameters::new()
        .with_angle_limit(AngleLimit::from_deg(SMALLEST_ANGLE))
        .with_min_required_area(arrangement.typical_length().max(shortest).powi(2) / 20.0)
        .with_max_additional_vertices(20 * delaunay.num_vertices());
    delaunay.refine(parameters);

    let point = |at: Point2<f64>| Point::new(at.x, at.y, 0.0);
    let triangles = delaunay.inner_faces().map(|face| Simplex::new(face.positions().map(point)));
    let triangles: Vec<_> = triangles.filter(|triangle| !is_flat(triangle)).collect();
    if triangles.is_empty() {
        refuse!("The outline is too small for the coordinates to tell apart.");
    }
    Ok(triangles)
}
