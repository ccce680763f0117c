//! Coincident vertices become one.

use super::box_tree::{Bounds, BoxTree};
use super::find::unmatched_sides;
use super::tolerance::{Tolerance, round_off};
use super::{Mesh, Point};

/// The vertices of some sides, with those that coincide identified.
pub(super) struct Coincidences {
    /// For each vertex of the mesh, the first at its place.
    pub first: Vec<usize>,
    /// For each vertex, the least size-relative tolerance of the given sides' cells around it.
    pub reach: Vec<f64>,
}

impl Coincidences {
    /// Takes the sides as cells and their opposite corners.
    pub fn new(mesh: &Mesh, sides: impl Iterator<Item = (usize, usize)>) -> Self {
        let points = mesh.vertices();
        let mut reach = vec![f64::INFINITY; points.len()];
        for (cell, opposite) in sides {
            let of_size = Tolerance::of(&mesh.simplex(cell)).of_size;
            for &vertex in &mesh.side_vertices(cell, opposite)[..mesh.dimension] {
                reach[vertex] = reach[vertex].min(of_size);
            }
        }
        let candidates: Vec<_> = (0..points.len()).filter(|&vertex| reach[vertex].is_finite()).collect();
        let tree = vertex_tree(mesh, &candidates, &reach);

        let mut first: Vec<_> = (0..points.len()).collect();
        for vertex in candidates {
            if first[vertex] != vertex {
                continue;
            }
            let (point, own_reach) = (points[vertex], reach[vertex]);
            let place = Bounds::around(&[point], 0.0);
            tree.search(
                |bounds| bounds.meets(&place),
                |other| {
                    let tolerance = own_reach.min(reach[other]) + round_off(&point);
                    if other > vertex && first[other] == other && (points[other] - point).norm() <= tolerance
                    {
                        first[other] = vertex;
                        reach[vertex] = reach[vertex].min(reach[other]);
                    }
                },
            );
        }
        Self { first, reach }
    }
}

/// Boxes around some vertices, as large as their tolerances.
pub(super) fn vertex_tree(mesh: &Mesh, vertices: &[usize], reach: &[f64]) -> BoxTree {
    let around = |point: Point, reach: f64| Bounds::around(&[point], reach + round_off(&point));
    BoxTree::new(vertices.iter().map(|&vertex| (vertex, around(mesh.vertices[vertex], reach[vertex]))))
}

impl Mesh {
    /// For each vertex, the first vertex at the same place: itself, unless the mesh lists the place twice.
    pub(crate) fn first_coincident_vertices(&self) -> Vec<usize> {
        Coincidences::new(self, unmatched_sides(self).into_iter()).first
    }

    /// The same cells with one vertex for each place, and none unused. The vertices keep their order.
    pub(crate) fn welded(mut self) -> Self {
        let first = self.first_coincident_vertices();
        self.vertex_uses().for_each(|vertex| *vertex = first[*vertex]);
        self.without_unused_vertices()
    }

    pub(super) fn without_unused_vertices(mut self) -> Self {
        let mut numbers = vec![None; self.vertices.len()];
        self.vertex_uses().for_each(|vertex| numbers[*vertex] = Some(0));
        numbers.iter_mut().flatten().enumerate().for_each(|(next, number)| *number = next);
        self.vertex_uses().for_each(|vertex| *vertex = numbers[*vertex].unwrap_or_default());
        self.vertices =
            self.vertices.iter().zip(numbers).filter_map(|(&at, number)| number.and(Some(at))).collect();
        self
    }
}
