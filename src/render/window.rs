//! The part of a picture that has changed, so that a drag need not paint the rest.

use serde::{Deserialize, Serialize};

use super::arrows::SPACING;
use super::picture::Picture;
use super::viewport::{Pixel, Viewport, box_around, centres_between};

/// A field that changes by less than this share of the scale moves by at most one colour.
const UNSEEN_CHANGE: f64 = 1.0 / 256.0;
/// In pens: no mark reaches further than an arrow from the cell that it belongs to.
const REACH: f64 = SPACING;

/// A rectangle of whole pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Window {
    pub left: usize,
    pub top: usize,
    pub width: usize,
    pub height: usize,
}

impl Window {
    pub(super) fn whole(viewport: &Viewport) -> Self {
        Self { left: 0, top: 0, width: viewport.width, height: viewport.height }
    }

    pub(super) fn corners(&self) -> [Pixel; 2] {
        let corner = |x: usize, y: usize| Pixel::new(x as f64, y as f64);
        [corner(self.left, self.top), corner(self.left + self.width, self.top + self.height)]
    }

    fn area(&self) -> usize {
        self.width * self.height
    }
}

impl Picture<'_> {
    /// Narrows the picture to where it differs from an earlier one of the same viewport and style, and to a window
    /// of that one which has been painted over. After a wide change it stays whole, and makes a better start.
    pub fn changed_since(self, earlier: &Picture, painted_over: Window) -> Self {
        let Some(changed) = self.changed_corners(earlier) else { return self };
        let margin = Pixel::repeat(REACH * self.style.pen);
        let changed = box_around(&changed).map(|[low, high]| [low - margin, high + margin]);
        let both = changed.into_iter().chain((painted_over.area() > 0).then(|| painted_over.corners()));
        let window =
            box_around(&both.flatten().collect::<Vec<_>>()).map_or_else(Window::default, |[low, high]| {
                let columns = centres_between(low.x, high.x, self.viewport.width);
                let rows = centres_between(low.y, high.y, self.viewport.height);
                Window { left: columns.start, top: rows.start, width: columns.len(), height: rows.len() }
            });
        if 3 * window.area() > self.window.area() {
            return self;
        }
        // The arrows in the window must stand in line with those around it, even if the mesh has grown.
        Self { window, arrows_box: earlier.arrows_box, ..self }
    }

    /// The old and new corners of the cells that have moved or changed colour; `None` for fields of different kinds.
    fn changed_corners(&self, earlier: &Picture) -> Option<Vec<Pixel>> {
        let (field, earlier_field) = self.field.zip(earlier.field)?;
        let mut corners = Vec::new();
        for (cell, distance) in field.distances_from(earlier_field)?.enumerate() {
            let (now, before) = (self.triangle(cell).0, earlier.triangle(cell).0);
            if now != before || distance > UNSEEN_CHANGE * self.scale.size() {
                corners.extend_from_slice([now, before].as_flattened());
            }
        }
        Some(corners)
    }

    /// Whether the marks of a face or cell with these corners could reach into the window.
    #[inline(always)]
    pub(super) fn is_near_window(&self, corners: &[Pixel]) -> bool {
        let ([low, high], reach) = (self.window.corners(), REACH * self.style.pen);
        (0..2).all(|axis| {
            corners.iter().any(|at| at[axis] > low[axis] - reach)
                && corners.iter().any(|at| at[axis] < high[axis] + reach)
        })
    }
}
