//! Pictures in space: tetrahedra, cut and exploded, and fields on triangles in relief.
//!
//! Everything becomes triangles that know their cell and their barycentric coordinates in it, so that the
//! page's shader can evaluate that cell's own polynomial at each pixel.

mod arrows;
mod jumps;
mod marks;
mod piece;
mod probe;
mod relief;
mod shapes;
#[cfg(test)]
mod tests;
mod tetrahedra;

use serde::Deserialize;

pub(crate) use self::probe::{Reading, Spot};
use self::shapes::{Corner, Shapes};
use super::picture::Jumps;
use super::{Layout, Polynomials, Scale};
use crate::error::{Result, refuse};
use crate::mesh::{Barycentric, Point, Simplex};

/// How a mesh is set on the stage, whose unit ball holds it. Single precision is then enough for any mesh.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Placement {
    centre: [f64; 3],
    radius: f64,
    /// A unit normal and an offset on the stage. What lies beyond this plane is taken away.
    cut: Option<[f64; 4]>,
    /// The share of its size by which each tetrahedron shrinks.
    explode: f64,
    scale: Scale,
    /// In relief, the height of the scale's size.
    height: f64,
    /// Whether the cells that carry the field stand in front of the others.
    see_through: bool,
    jumps: Jumps,
    /// In increasing order.
    neumann_faces: Vec<usize>,
}

/// What the page draws in one go.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Layer {
    Surface,
    /// The cells on which the field does not vanish.
    Support,
    Cells(Vec<usize>),
    Faces(Vec<usize>),
    /// So far apart on the stage.
    Arrows(f64),
    Jumps,
    HangingNodes,
    Guides,
}

/// A convex polygon in one cell.
struct Facet<'a> {
    cell: usize,
    face: Option<usize>,
    kind: Kind,
    corners: &'a [Corner],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Outer,
    /// In the cutting plane.
    Section,
    /// Hidden unless the mesh is exploded.
    Inner,
}

type Visitor<'a> = &'a mut dyn FnMut(Facet);

pub(crate) struct Solid<'a> {
    layout: &'a Layout,
    field: Option<&'a Polynomials>,
    placement: &'a Placement,
}

impl<'a> Solid<'a> {
    pub fn new(layout: &'a Layout, field: Option<&'a Polynomials>, placement: &'a Placement) -> Result<Self> {
        layout.check_fits(field)?;
        if layout.mesh.dimension() == 2 && field.is_none() {
            refuse!("A relief needs a field.");
        }
        Ok(Self { layout, field, placement })
    }

    /// The layer's vertices, as [`Shapes`] lays them out. Cells and faces that do not exist are left out.
    pub fn layer(&self, layer: &Layer) -> Vec<f32> {
        let mut shapes = Shapes::default();
        match layer {
            Layer::Surface => self.surface(&mut |facet| shapes.facet(&facet)),
            Layer::Support => self.support(&mut |facet| shapes.facet(&facet)),
            Layer::Cells(cells) => {
                for &cell in cells.iter().filter(|&&cell| cell < self.layout.mesh.cell_count()) {
                    self.facets(cell, true, &mut |facet| shapes.facet(&facet));
                }
            }
            Layer::Faces(faces) => {
                for &face in faces.iter().filter(|&&face| face < self.layout.faces().len()) {
                    self.trace_face(face, &mut shapes);
                }
            }
            &Layer::Arrows(spacing) => self.arrows(spacing, &mut shapes),
            Layer::Jumps if self.is_relief() => self.cliffs(&mut |facet| shapes.facet(&facet)),
            Layer::Jumps => self.jumps(&mut shapes),
            Layer::HangingNodes => self.hanging_nodes(&mut shapes),
            Layer::Guides => self.guides(&mut shapes),
        }
        shapes.0
    }

    fn is_relief(&self) -> bool {
        self.layout.mesh.dimension() == 2
    }

    fn is_exploded(&self) -> bool {
        self.placement.explode > 0.0
    }

    /// All that carries the field's colours and can be seen from some direction.
    fn surface(&self, visit: Visitor) {
        // The cells of a refused mesh have no known neighbours to hide behind.
        let with_inner = self.is_exploded() || self.layout.faces.is_none();
        (0..self.layout.mesh.cell_count()).for_each(|cell| self.facets(cell, with_inner, visit));
    }

    fn support(&self, visit: Visitor) {
        let carries = |&cell: &usize| self.field.is_some_and(|field| !field.vanishes_on(cell));
        (0..self.layout.mesh.cell_count()).filter(carries).for_each(|cell| self.facets(cell, true, visit));
    }

    fn facets(&self, cell: usize, with_inner: bool, visit: Visitor) {
        if self.is_relief() { self.terrain(cell, visit) } else { self.walls(cell, with_inner, visit) }
    }

    fn staged(&self, point: &Point) -> Point {
        (point - Point::from(self.placement.centre)) / self.placement.radius
    }

    fn staged_cell(&self, cell: usize) -> Simplex {
        let mesh = &self.layout.mesh;
        Simplex::new(mesh.cell(cell).iter().map(|&vertex| self.staged(&mesh.vertices()[vertex])))
    }

    /// Where a point of a cell is drawn.
    fn place(&self, cell: usize, weights: &Barycentric) -> Point {
        if self.is_relief() {
            self.staged_cell(cell).point(weights) + Point::z() * self.elevation(cell, weights)
        } else {
            self.piece(cell).place(weights)
        }
    }

    /// A vertex's barycentric coordinates in a cell, with exact zeros on the cell's sides.
    fn weights_of(&self, cell: usize, vertex: usize) -> Barycentric {
        let mesh = &self.layout.mesh;
        match mesh.cell(cell).iter().position(|&corner| corner == vertex) {
            Some(corner) => unit(corner),
            None => {
                let weights = mesh.simplex(cell).barycentric(&mesh.vertices()[vertex]);
                weights.map(|weight| if weight.abs() < 1e-7 { 0.0 } else { weight })
            }
        }
    }

    /// The field above the scale's base, as a fraction of its size.
    fn fraction(&self, cell: usize, weights: &Barycentric) -> Point {
        let scale = self.placement.scale;
        self.field.map_or(Point::zeros(), |field| {
            (field.at(cell, weights) - Point::x() * scale.base()) / scale.size()
        })
    }
}

fn unit(corner: usize) -> Barycentric {
    std::array::from_fn(|index| f64::from(index == corner))
}

fn mix(from: &Barycentric, to: &Barycentric, fraction: f64) -> Barycentric {
    std::array::from_fn(|index| from[index] + (to[index] - from[index]) * fraction)
}
