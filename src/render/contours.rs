//! Contour lines. Each cell has those of its own polynomial, so they break where the function jumps.

use super::colour::{along, ink_on};
use super::picture::Picture;
use super::stroke::Stroke;
use super::viewport::Pixel;

/// In pens: a curved cell is split into triangles with sides no longer than this, and is linear on each.
const FINENESS: f64 = 7.0;
/// A level is raised by this share of the step, so that round-off on a plateau at that level draws nothing.
const OFFSET: f64 = 1e-4;
const MOST_LEVELS: f64 = 64.0;

/// A place in the picture, and the field's value there in steps above the first level.
type Node = (Pixel, f64);

impl Picture<'_> {
    pub(super) fn mark_contours(&self, strokes: &mut Vec<Stroke>) {
        let Some((field, step)) = self.field.zip(self.style.contour_step) else { return };
        let first = (self.scale.low / step).ceil();
        let count = ((self.scale.high / step).floor() - first + 1.0).min(MOST_LEVELS);
        // Level by level, so that an SVG figure needs one path for each.
        let mut levels = vec![Vec::new(); count as usize];
        for cell in 0..self.layout.mesh.cell_count() {
            let triangle = self.triangle(cell);
            if self.is_near_window(&triangle.0) {
                let node = |at| (at, field.value(cell, triangle.weights(at))[0] / step - first - OFFSET);
                self.trace(triangle.0.map(node), field.degree > 1, &node, &mut levels);
            }
        }
        for (level, segments) in levels.into_iter().enumerate() {
            let under = self.palette.colour(self.scale.position((first + level as f64) * step) as f32);
            let [red, green, blue] = along(&[under, ink_on(under)].map(|[r, g, b, _]| [r, g, b]), 0.7);
            for ends in segments {
                let whole = Stroke { ends, width: 1.1 * self.style.pen, colour: [red, green, blue, 255] };
                strokes.extend(self.viewport.clip(ends, whole.width).map(|part| whole.part(part)));
            }
        }
    }

    /// Marching triangles, on as much of a cell as is in sight.
    fn trace(
        &self,
        nodes: [Node; 3],
        is_curved: bool,
        node: &dyn Fn(Pixel) -> Node,
        levels: &mut [Vec<[Pixel; 2]>],
    ) {
        let [a, b, c] = nodes;
        let sides = [(a, b), (b, c), (c, a)];
        if is_curved && sides.iter().any(|(from, to)| (to.0 - from.0).norm() > FINENESS * self.style.pen) {
            if self.is_near_window(&[a.0, b.0, c.0]) {
                let [ab, bc, ca] = sides.map(|(from, to)| node(from.0.lerp(&to.0, 0.5)));
                for part in [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]] {
                    self.trace(part, is_curved, node, levels);
                }
            }
            return;
        }
        let (least, greatest) = (a.1.min(b.1).min(c.1), a.1.max(b.1).max(c.1));
        for (level, segments) in
            levels.iter_mut().enumerate().take(greatest.ceil() as usize).skip(least.ceil() as usize)
        {
            let level = level as f64;
            let crossed = sides.iter().filter(|(from, to)| (from.1 > level) != (to.1 > level));
            let mut ends = crossed.map(|(from, to)| from.0.lerp(&to.0, (level - from.1) / (to.1 - from.1)));
            segments.extend(ends.next().zip(ends.next()).map(<[Pixel; 2]>::from));
        }
    }
}
