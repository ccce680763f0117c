//! Arrows for a vector field, on a grid that is centred on the mesh.

use super::colour::ink_on;
use super::picture::Picture;
use super::stroke::Stroke;
use super::viewport::{Pixel, Triangle};

/// The distance between arrows, in pens.
pub(super) const SPACING: f64 = 36.0;

impl Picture<'_> {
    pub(super) fn mark_arrows(&self, strokes: &mut Vec<Stroke>) {
        let Some(field) = self.field.filter(|field| self.style.arrows && field.components == 2) else {
            return;
        };
        let Some([low, high]) = self.arrows_box else { return };
        let size = self.viewport.size();
        let spacing = (SPACING * self.style.pen).min(size.min() / 11.0).max(4.0);
        // The arrows stand at the pixel centres of a coarse picture that has this corner. A whole number of
        // its pixels lies in the middle of the mesh's box, which keeps the outer arrows off the box's sides.
        let margin =
            (high - low).map(|extent| (extent - (extent / spacing + 0.15).floor().max(1.0) * spacing) / 2.0);
        let corner = (low + margin).map(|start| start.rem_euclid(spacing) - spacing);
        let [columns, rows] = [size.x, size.y].map(|length| (length / spacing) as usize + 2);
        let mut is_taken = vec![false; columns * rows];
        let boundary = self.layout.faces().iter().filter(|face| face.interior.is_none());
        let boundary: Vec<_> = boundary.filter_map(|face| Some(self.seen(face)?.line)).collect();

        let triangles = (0..self.layout.mesh.cell_count()).map(|cell| self.triangle(cell)).enumerate();
        for (cell, triangle) in triangles.filter(|(_, triangle)| self.is_near_window(&triangle.0)) {
            for (row, span) in Triangle(triangle.0.map(|at| (at - corner) / spacing)).spans(columns, rows) {
                for column in span {
                    let at = corner + Pixel::new(column as f64 + 0.5, row as f64 + 0.5) * spacing;
                    if straddles_a_side(&triangle, at, spacing)
                        || std::mem::replace(&mut is_taken[row * columns + column], true)
                    {
                        continue;
                    }
                    let [x, y] = field.value(cell, triangle.weights(at));
                    let arrow = self.arrow(at, Pixel::new(x, -y) / self.scale.size(), spacing);
                    let stays_inside =
                        |[shaft, ..]: &[Stroke; 3]| !boundary.iter().any(|face| face.crosses(shaft));
                    strokes.extend(arrow.filter(stays_inside).into_iter().flatten());
                }
            }
        }
    }

    /// The length goes with the root of the magnitude, so that a modest field shows beside a sharp peak.
    fn arrow(&self, centre: Pixel, vector: Pixel, spacing: f64) -> Option<[Stroke; 3]> {
        let magnitude = vector.norm();
        let length = spacing * (1.2 * magnitude.sqrt()).min(0.86);
        if length.is_nan() || length < 0.1 * spacing {
            return None;
        }
        let along = vector / magnitude;
        let tip = centre + along * length / 2.0;
        let head = (0.36 * length).min(0.2 * spacing);
        let barb = |side: f64| tip - along * head + Pixel::new(-along.y, along.x) * side * 0.55 * head;
        let colour = ink_on(self.palette.colour(magnitude as f32));
        let width = (0.042 * spacing).max(self.style.pen);
        Some([tip - along * length, barb(-1.0), barb(1.0)].map(|end| Stroke {
            ends: [tip, end],
            width,
            colour,
        }))
    }
}

/// Where cells are large enough to tell apart, an arrow on a face would belong to neither.
fn straddles_a_side(triangle: &Triangle, at: Pixel, spacing: f64) -> bool {
    let ([s, t], [a, b]) = (triangle.weights(at), triangle.gradients());
    let sides = [(s, a.norm()), (t, b.norm()), (1.0 - s - t, (a + b).norm())];
    sides.iter().all(|&(_, slope)| 1.0 / slope > 3.5 * spacing)
        && sides.iter().any(|&(weight, slope)| weight / slope < 0.15 * spacing)
}
