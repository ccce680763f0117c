//! A field on triangles as a landscape: each cell's own graph, and cliffs where two of them disagree.

use super::shapes::Corner;
use super::{Facet, Jumps, Kind, Solid, Visitor, mix};
use crate::mesh::{Barycentric, Face, Point};

/// About as many triangles as a relief is made of, unless the mesh has more.
const TRIANGLES: usize = 60_000;
/// A lower cliff is round-off, or thinner than any pixel.
const LOWEST_CLIFF: f64 = 1e-7;

impl Solid<'_> {
    /// A function's height is its value, and a vector field's its magnitude.
    pub(super) fn elevation(&self, cell: usize, weights: &Barycentric) -> f64 {
        let value = self.fraction(cell, weights);
        let is_vector = self.field.is_some_and(|field| field.components > 1);
        self.placement.height * if is_vector { value.norm() } else { value.x }
    }

    /// Into how many parts each side of a cell is divided. Only what is a plane is drawn as one.
    pub(super) fn steps(&self) -> usize {
        match self.field.map_or((0, 1), |field| (field.degree, field.components)) {
            (0, _) | (1, 1) => 1,
            _ => (TRIANGLES / self.layout.mesh.cell_count()).isqrt().clamp(2, 32),
        }
    }

    pub(super) fn terrain(&self, cell: usize, visit: Visitor) {
        const STEP: f64 = 1e-6;
        let (steps, simplex) = (self.steps(), self.staged_cell(cell));
        let gradients = simplex.barycentric_gradients();
        let corner = |i: usize, j: usize| {
            let weights = [steps - i - j, i, j, 0].map(|count| count as f64 / steps as f64);
            let height = self.elevation(cell, &weights);
            let slope = |axis: usize| {
                let mut nearby = weights;
                nearby[axis] += STEP;
                gradients[axis] * (self.elevation(cell, &nearby) - height) / STEP
            };
            Corner {
                place: simplex.point(&weights) + Point::z() * height,
                normal: (Point::z() - slope(1) - slope(2)).normalize(),
                weights,
                edges: [weights[0], weights[1], weights[2], 1.0],
            }
        };
        let row = |j: usize| (0..=steps - j).map(|i| corner(i, j)).collect::<Vec<_>>();
        let mut triangle = |corners: &[Corner]| visit(Facet { cell, face: None, kind: Kind::Outer, corners });
        let mut lower = row(0);
        for upper in (1..=steps).map(row) {
            for i in 0..upper.len() {
                triangle(&[lower[i], lower[i + 1], upper[i]]);
                if i > 0 {
                    triangle(&[lower[i], upper[i], upper[i - 1]]);
                }
            }
            lower = upper;
        }
    }

    /// A cell's graph along one of its faces.
    pub(super) fn skyline(&self, face: &Face, cell: usize) -> Vec<Corner> {
        let ends = [0, 1].map(|end| self.weights_of(cell, face.vertices[end]));
        let steps = self.steps();
        let corner = |step: usize| {
            let weights = mix(&ends[0], &ends[1], step as f64 / steps as f64);
            Corner { place: self.place(cell, &weights), weights, edges: [1.0; 4], ..Corner::default() }
        };
        (0..=steps).map(corner).collect()
    }

    /// Walls between the two traces on each face. On a Dirichlet face the jump is the trace itself.
    pub(super) fn cliffs(&self, visit: Visitor) {
        for (index, face) in self.layout.faces().iter().enumerate() {
            // An inner face that is Neumann is a slit.
            let is_neumann = self.placement.neumann_faces.binary_search(&index).is_ok();
            if is_neumann || (face.interior.is_none() && self.placement.jumps != Jumps::All) {
                continue;
            }
            let cell = face.exterior.cell;
            let normal = self.staged_cell(cell).outward_normal(face.exterior.opposite.into());
            let own = self.skyline(face, cell);
            let other = face.interior.map(|side| self.skyline(face, side.cell));
            let post = |step: usize| {
                let heights = [own[step].place.z, other.as_ref().map_or(0.0, |other| other[step].place.z)];
                heights.map(|z| Corner { place: own[step].place.xy().push(z), normal, ..own[step] })
            };
            let mut wall =
                |corners: &[Corner]| visit(Facet { cell, face: Some(index), kind: Kind::Inner, corners });
            for step in 1..own.len() {
                let ([a, b], [c, d]) = (post(step - 1), post(step));
                let (before, after) = (a.place.z - b.place.z, c.place.z - d.place.z);
                if before.abs().max(after.abs()) < LOWEST_CLIFF {
                    continue;
                }
                if before * after < 0.0 {
                    let crossing = a.towards(&c, before / (before - after));
                    wall(&[a, b, crossing]);
                    wall(&[crossing, d, c]);
                } else {
                    wall(&[a, b, d, c]);
                }
            }
        }
    }
}
