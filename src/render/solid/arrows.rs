//! Arrows for a vector field, which stand on the surface that shows it.

use rustc_hash::FxHashSet;

use super::shapes::{Corner, Shapes, pierce};
use super::{Kind, Solid};
use crate::mesh::Point;

/// Where the grid lies within its own spacing: off the diagonals of a regular mesh.
const GRID_OFFSET: [f64; 2] = [0.35, 0.6];
/// An exploded mesh of up to so many cells has gaps wide enough for arrows.
const FEW_CELLS: usize = 24;

impl Solid<'_> {
    /// With a cut, only the section has arrows.
    pub(super) fn arrows(&self, spacing: f64, shapes: &mut Shapes) {
        let cells = self.layout.mesh.cell_count();
        let with_inner = self.placement.see_through || (self.is_exploded() && cells <= FEW_CELLS);
        let cut = self.placement.cut.filter(|_| !self.is_relief()).map(|[x, y, z, _]| Point::new(x, y, z));
        let mut taken = FxHashSet::default();
        let carries = |&cell: &usize| self.field.is_some_and(|field| !field.vanishes_on(cell));
        for cell in (0..cells).filter(carries).filter(|&cell| cut.is_none() || self.piece(cell).meets_plane())
        {
            self.facets(cell, with_inner, &mut |facet| {
                if cut.is_some() && facet.kind != Kind::Section {
                    return;
                }
                for triangle in facet.triangles() {
                    let normal = cut.unwrap_or(triangle[0].normal);
                    let axis = if self.is_relief() { 2 } else { normal.iamax() };
                    for foot in feet(triangle, axis, spacing) {
                        // Two triangles find a point on their edge, and a crease is met by two grids.
                        if taken.insert(foot.place.map(|x| (2.0 * x / spacing).round() as i64)) {
                            arrow(shapes, foot.place, normal, self.fraction(cell, &foot.weights), spacing);
                        }
                    }
                }
            });
        }
    }
}

/// Where the lines of a grid along one axis meet a triangle.
fn feet(triangle: [&Corner; 3], axis: usize, spacing: f64) -> Vec<Corner> {
    let axes = [(axis + 1) % 3, (axis + 2) % 3];
    let lines = |which: usize| {
        let [a, b, c] = triangle.map(|corner| corner.place[axes[which]] / spacing - GRID_OFFSET[which]);
        let range = a.min(b).min(c).ceil() as i32..=a.max(b).max(c).floor() as i32;
        range.map(move |line| Point::ith(axes[which], (f64::from(line) + GRID_OFFSET[which]) * spacing))
    };
    let origins = lines(0).flat_map(|first| lines(1).map(move |second| first + second));
    origins.filter_map(|origin| Some(pierce(triangle, &origin, &Point::ith(axis, 1.0))?.1)).collect()
}

/// As in a flat picture, the length goes with the root of the magnitude. No part is buried: an arrow that
/// points outwards has its tail on the surface, and one that points inwards its tip.
fn arrow(shapes: &mut Shapes, foot: Point, normal: Point, vector: Point, spacing: f64) {
    let length = spacing * (1.3 * vector.norm().sqrt()).min(0.95);
    if length.is_nan() || length < 0.1 * spacing {
        return;
    }
    let half = vector.normalize() * length / 2.0;
    let head = (0.4 * length).min(0.27 * spacing);
    let (barb, neck) = (0.32 * head, 1.0 - head / length);
    let centre = foot + normal * half.dot(&normal).abs().max(barb);
    let profile = [[0.0, 0.25 * barb], [neck, 0.25 * barb], [neck, barb], [1.0, 0.0]];
    shapes.rod([centre - half, centre + half], &profile, normal);
}
