//! Moving a vertex. Hanging nodes follow, and a step touches only the cells that move and those on the boundary.

use serde::Serialize;

use super::hanging::{Hanging, dependents};
use super::snap::{Pointer, Snap};
use super::{Draft, point};
use crate::error::{Error, Place, Result, refuse};
use crate::mesh::locate::{fraction_along, point_along};
use crate::mesh::tolerance::{is_flat, round_off};
use crate::mesh::{Faces, Mesh, Point, Simplex};

/// A drag stops while a cell's height is still this share of its length, so that it can be seen and grabbed.
const THINNEST: f64 = 0.02;

/// Nodes that hang on each other in a ring settle by iteration.
const MOST_PASSES: usize = 2000;

pub(crate) struct Drag {
    mesh: Mesh,
    vertex: usize,
    /// For a hanging node: how it hangs, and where its line's ends were at the start.
    slide: Option<(Hanging, [Point; 2])>,
    dependents: Vec<Hanging>,
    is_moving: Vec<bool>,
    /// The cells that change, each with its first [`shape`].
    moving_cells: Vec<(usize, f64)>,
    /// The cells that could come to overlap while none turns over. None, unless the boundary moves.
    exposed_cells: Vec<usize>,
    /// The last valid place that was asked for.
    place: Point,
}

/// Where a step ended, and why, if that is short of where it was going.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Step {
    pub snap: Snap,
    pub obstacle: Option<Error>,
}

impl Drag {
    pub fn new(draft: &Draft, vertex: usize) -> Result<Self> {
        let mesh = draft.mesh.clone();
        if mesh.dimension != 2 || vertex >= mesh.vertex_count() {
            refuse!("Only a vertex of a mesh of triangles can be moved.");
        }
        let hanging = draft.hanging();
        let slide = hanging.iter().find(|node| node.vertex == vertex);
        let slide = slide.map(|&node| (node, node.ends.map(|end| mesh.vertices[end])));
        let dependents = dependents(&hanging, vertex);
        let mut is_moving = vec![false; mesh.vertex_count()];
        dependents.iter().map(|node| node.vertex).chain([vertex]).for_each(|vertex| is_moving[vertex] = true);

        let moves = |vertices: &[usize]| vertices.iter().any(|&vertex| is_moving[vertex]);
        let moving = (0..mesh.cell_count()).filter(|&cell| moves(mesh.cell(cell)));
        let moving_cells: Vec<_> = moving.clone().map(|cell| (cell, shape(&mesh.simplex(cell)))).collect();
        let boundary = draft.faces.iter().filter(|face| face.interior.is_none());
        let mut exposed_cells = Vec::new();
        if boundary.clone().any(|face| moves(&face.vertices[..2])) {
            exposed_cells.extend(boundary.map(|face| face.exterior.cell).chain(moving));
            exposed_cells.sort_unstable();
            exposed_cells.dedup();
        }
        Ok(Self {
            place: mesh.vertices[vertex],
            mesh,
            vertex,
            slide,
            dependents,
            is_moving,
            moving_cells,
            exposed_cells,
        })
    }

    /// Valid after every step.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    pub fn moving_cells(&self) -> impl Iterator<Item = usize> {
        self.moving_cells.iter().map(|&(cell, _)| cell)
    }

    /// The segment that a hanging node slides along.
    pub fn slide(&self) -> Option<[Point; 2]> {
        self.slide.map(|(_, ends)| ends)
    }

    pub fn follow(&mut self, pointer: &Pointer) -> Step {
        let snap = match self.slide() {
            Some(slide) => {
                let others = pointer.vertices_near(&self.mesh).filter(|&vertex| !self.is_moving[vertex]);
                pointer.snap_along(slide, others.map(|vertex| self.mesh.vertices[vertex]))
            }
            None => pointer.snap(&self.mesh, &[], |vertex| !self.is_moving[vertex]),
        };
        if self.try_place(point(snap.at), THINNEST).is_ok() {
            return Step { snap, obstacle: None };
        }
        self.approach(point(pointer.at), pointer.reach / 8.0)
    }

    /// Goes to typed coordinates, which may make cells as thin as a mesh can have them.
    pub fn go_to(&mut self, target: Point) -> Step {
        if self.try_place(target, 0.0).is_err() {
            return self.approach(target, 0.0);
        }
        let reached = self.mesh.vertices[self.vertex];
        let off_side = (reached != target)
            .then(|| Error::new("A hanging node stays on its side, so it went to the nearest place there."));
        Step { snap: Snap::free(&reached), obstacle: off_side }
    }

    /// Goes as far towards the target as is valid, to within `precision`.
    fn approach(&mut self, target: Point, precision: f64) -> Step {
        let obstacle = self.try_place(target, THINNEST).err();
        let mut blocked = target;
        for _ in 0..if obstacle.is_some() { 12 } else { 0 } {
            if (blocked - self.place).norm() <= precision {
                break;
            }
            let middle = (self.place + blocked) / 2.0;
            if self.try_place(middle, THINNEST).is_err() {
                blocked = middle;
            }
        }
        Step { snap: Snap::free(&self.mesh.vertices[self.vertex]), obstacle }
    }

    /// Changes nothing on failure.
    fn try_place(&mut self, place: Point, thinnest: f64) -> Result<()> {
        let moving = self.dependents.iter().map(|node| node.vertex).chain([self.vertex]);
        let before: Vec<_> = moving.map(|vertex| (vertex, self.mesh.vertices[vertex])).collect();
        let outcome = self.settle(place).and_then(|()| self.check(thinnest));
        match outcome {
            Ok(()) => self.place = place,
            Err(_) => before.into_iter().for_each(|(vertex, at)| self.mesh.vertices[vertex] = at),
        }
        outcome
    }

    fn settle(&mut self, place: Point) -> Result<()> {
        self.mesh.vertices[self.vertex] = place;
        self.mesh.validate_vertex(self.vertex)?;
        let points = &mut self.mesh.vertices;
        let slider = self
            .slide
            .map(|(node, slide)| Hanging { fraction: fraction_along(&place, slide).clamp(0.0, 1.0), ..node });
        for _ in 0..MOST_PASSES {
            let mut is_settled = true;
            for node in slider.iter().chain(&self.dependents) {
                let ends = node.ends.map(|end| points[end]);
                let next = point_along(ends, node.fraction);
                // A node that is on its side to round-off stays, so typed coordinates are kept to the digit.
                let noise = round_off(&ends[0]).max(round_off(&(next - ends[0]))) / 4.0;
                if (next - points[node.vertex]).amax() > noise {
                    (points[node.vertex], is_settled) = (next, false);
                }
            }
            if is_settled {
                return Ok(());
            }
        }
        refuse!("The hanging nodes cannot follow any further.")
    }

    fn check(&self, thinnest: f64) -> Result<()> {
        let is_squashed = |&&(cell, first): &&(usize, f64)| {
            let cell = self.mesh.simplex(cell);
            is_flat(&cell) || shape(&cell) * first.signum() < thinnest.min(first.abs() / 4.0)
        };
        let cells: Vec<_> = self.moving_cells.iter().filter(is_squashed).map(|&(cell, _)| cell).collect();
        if !cells.is_empty() {
            return Err(Error::new("Any further would flatten a cell.").at(Place::Cells { cells }));
        }
        let Err(error) = Faces::find(&self.mesh.excerpt(&self.exposed_cells)) else { return Ok(()) };
        let cells = error.cells().iter().map(|&cell| self.exposed_cells[cell]).collect();
        Err(Error::new("Any further would make cells overlap.").at(Place::Cells { cells }))
    }
}

/// A triangle's least height over its length, with the sign of its orientation.
fn shape(cell: &Simplex) -> f64 {
    cell.determinant() / cell.diameter().powi(2)
}
