//! Triangles as the page's shaders read them.

use std::f64::consts::TAU;

use super::{Facet, mix};
use crate::mesh::{Barycentric, Point};

/// The number of flat strips that make a rod look round.
const STRIPS: usize = 7;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Corner {
    /// On the stage.
    pub place: Point,
    /// Zero on what no light may fall on, since its colours are to be read off the scale.
    pub normal: Point,
    pub weights: Barycentric,
    /// A line is drawn where one of these vanishes.
    pub edges: [f64; 4],
}

impl Corner {
    pub fn towards(&self, other: &Self, fraction: f64) -> Self {
        Self {
            place: self.place.lerp(&other.place, fraction),
            normal: self.normal,
            weights: mix(&self.weights, &other.weights, fraction),
            edges: mix(&self.edges, &other.edges, fraction),
        }
    }
}

/// For each vertex: place, normal, the last three weights, edges and cell. See www/solid/renderer.ts.
#[derive(Default)]
pub(super) struct Shapes(pub Vec<f32>);

impl Shapes {
    pub fn vertex(&mut self, cell: usize, Corner { place, normal, weights, edges }: &Corner) {
        for numbers in [place.as_slice(), normal.as_slice(), &weights[1..], edges, &[cell as f64]] {
            self.0.extend(numbers.iter().map(|&number| number as f32));
        }
    }

    pub fn facet(&mut self, facet: &Facet) {
        facet.triangles().flatten().for_each(|corner| self.vertex(facet.cell, corner));
    }

    /// A round rod along an axis, by its radius at each of some fractions of the way. In place of weights
    /// it has the normal of the ground that it stands on, and it is hidden while that faces away.
    pub fn rod(&mut self, [from, to]: [Point; 2], profile: &[[f64; 2]], ground: Point) {
        let weights = [0.0, ground.x, ground.y, ground.z];
        let Some(along) = (to - from).try_normalize(0.0) else { return };
        let across = along.cross(&if along.x.abs() < 0.5 { Point::x() } else { Point::y() }).normalize();
        let spokes: [Point; STRIPS + 1] = std::array::from_fn(|strip| {
            let (sine, cosine) = (TAU * strip as f64 / STRIPS as f64).sin_cos();
            across * cosine + along.cross(&across) * sine
        });
        for rings in profile.windows(2) {
            for strip in 0..STRIPS {
                for (ring, turn) in [(0, 0), (0, 1), (1, 1), (0, 0), (1, 1), (1, 0)] {
                    let ([fraction, radius], normal) = (rings[ring], spokes[strip + turn]);
                    let place = from.lerp(&to, fraction) + normal * radius;
                    self.vertex(0, &Corner { place, normal, weights, edges: [1.0; 4] });
                }
            }
        }
    }

    /// A rod of no thickness, which the page swells to a width in pixels.
    pub fn line(&mut self, ends: [Point; 2]) {
        self.rod(ends, &[[0.0, 0.0], [1.0, 0.0]], Point::zeros());
    }
}

impl Facet<'_> {
    pub(super) fn triangles(&self) -> impl Iterator<Item = [&Corner; 3]> {
        (2..self.corners.len()).map(|last| [0, last - 1, last].map(|corner| &self.corners[corner]))
    }
}

/// Where a line meets a triangle: how far along the line, and the corner that the triangle would have there.
pub(super) fn pierce([a, b, c]: [&Corner; 3], origin: &Point, direction: &Point) -> Option<(f64, Corner)> {
    // A line through an edge must not slip between its two triangles.
    const SLACK: f64 = 1e-9;
    let (first, second, offset) = (b.place - a.place, c.place - a.place, origin - a.place);
    let (p, q) = (direction.cross(&second), offset.cross(&first));
    let [s, t, distance] = [offset.dot(&p), direction.dot(&q), second.dot(&q)].map(|x| x / first.dot(&p));
    (s >= -SLACK && t >= -SLACK && s + t <= 1.0 + SLACK).then(|| {
        let weights =
            std::array::from_fn(|i| (1.0 - s - t) * a.weights[i] + s * b.weights[i] + t * c.weights[i]);
        (distance, Corner { place: origin + direction * distance, weights, ..*a })
    })
}
