//! Outlines that two points give.

use serde::Deserialize;

use super::Planar;

/// A circle's area is then short by 0.6%.
const CIRCLE_SIDES: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Shape {
    /// From its centre to a point on it.
    Circle,
    /// From a corner to the opposite one.
    Rectangle,
}

impl Shape {
    /// The corners in turn, or none if the shape has no area.
    pub fn corners(self, [x, y]: Planar, [to_x, to_y]: Planar) -> Vec<Planar> {
        let radius = (to_x - x).hypot(to_y - y);
        match self {
            Self::Rectangle if x != to_x && y != to_y => vec![[x, y], [to_x, y], [to_x, to_y], [x, to_y]],
            Self::Circle if radius > 0.0 => {
                // Turning one quarter puts four corners on the axes exactly.
                let quarter = CIRCLE_SIDES / 4;
                let corner = |index: usize| {
                    let angle = std::f64::consts::TAU * (index % quarter) as f64 / CIRCLE_SIDES as f64;
                    let (sin, cos) = angle.sin_cos();
                    let [dx, dy] = [[cos, sin], [-sin, cos], [-cos, -sin], [sin, -cos]][index / quarter];
                    [x + radius * dx, y + radius * dy]
                };
                (0..CIRCLE_SIDES).map(corner).collect()
            }
            _ => Vec::new(),
        }
    }
}
