//! From the plane to pixels.

use std::ops::Range;

use nalgebra::Vector2;
use serde::Deserialize;

use crate::mesh::Point;

/// A place in a picture, rightwards and downwards from its corner. The first pixel's centre is (½, ½).
pub(super) type Pixel = Vector2<f64>;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Viewport {
    /// The point in the middle of the picture.
    pub centre: [f64; 2],
    pub pixels_per_unit: f64,
    pub width: usize,
    pub height: usize,
}

impl Viewport {
    pub(super) fn size(&self) -> Pixel {
        Pixel::new(self.width as f64, self.height as f64)
    }

    pub(super) fn pixel(&self, point: &Point) -> Pixel {
        Pixel::new(point.x - self.centre[0], self.centre[1] - point.y) * self.pixels_per_unit
            + self.size() / 2.0
    }

    /// The fractions of a segment between which it is in the picture or within a margin of it.
    pub(super) fn clip(&self, [from, to]: [Pixel; 2], margin: f64) -> Option<[f64; 2]> {
        let size = self.size();
        if [from, to].iter().all(|end| end.x >= 0.0 && end.y >= 0.0 && end.x <= size.x && end.y <= size.y) {
            return Some([0.0, 1.0]);
        }
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        for axis in 0..2 {
            let (low, high) = (-margin - from[axis], size[axis] + margin - from[axis]);
            let step = to[axis] - from[axis];
            if step != 0.0 {
                first = first.max((low / step).min(high / step));
                last = last.min((low / step).max(high / step));
            } else if low > 0.0 || high < 0.0 {
                return None;
            }
        }
        (first <= last).then_some([first, last])
    }
}

/// The least and the greatest coordinates of some places, if there are any.
pub(super) fn box_around(places: &[Pixel]) -> Option<[Pixel; 2]> {
    let first = *places.first()?;
    Some(places.iter().fold([first; 2], |[low, high], at| [low.inf(at), high.sup(at)]))
}

/// The indices below `count` whose pixel centres lie between two coordinates.
#[inline(always)]
pub(super) fn centres_between(low: f64, high: f64, count: usize) -> Range<usize> {
    // Cells that meet at a hanging node agree only to round-off, which must not open a crack.
    const SLACK: f64 = 1e-6;
    let index = |place: f64| (place as i32).max(0) as usize;
    index(low + 0.5 - SLACK)..index(high + 0.5 + SLACK).min(count)
}

/// A cell in a picture.
#[derive(Clone, Copy)]
pub(super) struct Triangle(pub [Pixel; 3]);

impl Triangle {
    /// The gradients of the second and third barycentric coordinates.
    pub fn gradients(&self) -> [Pixel; 2] {
        let (a, b) = (self.0[1] - self.0[0], self.0[2] - self.0[0]);
        let scale = 1.0 / a.perp(&b);
        [Pixel::new(b.y, -b.x) * scale, Pixel::new(-a.y, a.x) * scale]
    }

    /// The second and third barycentric coordinates of a place.
    pub fn weights(&self, at: Pixel) -> [f64; 2] {
        self.gradients().map(|gradient| gradient.dot(&(at - self.0[0])))
    }

    /// For each row of a picture, the columns whose pixel centres are in the triangle.
    pub fn spans(&self, width: usize, height: usize) -> impl Iterator<Item = (usize, Range<usize>)> + use<> {
        let [mut top, mut middle, mut bottom] = self.0;
        let order = |a: &mut Pixel, b: &mut Pixel| {
            if a.y > b.y {
                std::mem::swap(a, b);
            }
        };
        order(&mut top, &mut middle);
        order(&mut middle, &mut bottom);
        order(&mut top, &mut middle);
        let slope =
            |from: Pixel, to: Pixel| if to.y > from.y { (to.x - from.x) / (to.y - from.y) } else { 0.0 };
        let slopes = [slope(top, middle), slope(middle, bottom), slope(top, bottom)];
        centres_between(top.y, bottom.y, height).map(
            #[inline(always)]
            move |row| {
                let y = row as f64 + 0.5;
                let y = if y < top.y {
                    top.y
                } else if y > bottom.y {
                    bottom.y
                } else {
                    y
                };
                let short = middle.x + slopes[usize::from(y >= middle.y)] * (y - middle.y);
                let long = top.x + slopes[2] * (y - top.y);
                let (left, right) = if short < long { (short, long) } else { (long, short) };
                let columns = centres_between(left, right, width);
                (row, columns.start.min(columns.end)..columns.end)
            },
        )
    }
}
