//! The one shape that all marks are made of, so that the screen and an SVG figure show the same.

use super::colour::Colour;
use super::viewport::Pixel;

/// A segment with round ends; a dot where they coincide.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stroke {
    pub ends: [Pixel; 2],
    pub width: f64,
    pub colour: Colour,
}

impl Stroke {
    pub fn dot(centre: Pixel, width: f64, colour: Colour) -> Self {
        Self { ends: [centre; 2], width, colour }
    }

    pub fn length(&self) -> f64 {
        (self.ends[1] - self.ends[0]).norm()
    }

    pub fn at(&self, fraction: f64) -> Pixel {
        self.ends[0].lerp(&self.ends[1], fraction)
    }

    pub fn crosses(&self, other: &Self) -> bool {
        let parts = |line: &Self, ends: [Pixel; 2]| {
            let [a, b] = ends.map(|end| (line.ends[1] - line.ends[0]).perp(&(end - line.ends[0])));
            a * b <= 0.0 && a != b
        };
        parts(self, other.ends) && parts(other, self.ends)
    }

    pub fn part(self, fractions: [f64; 2]) -> Self {
        Self { ends: fractions.map(|fraction| self.at(fraction)), ..self }
    }

    /// The middle `share` of each of the equal parts that are about `period` long.
    pub fn dashes(self, period: f64, share: f64) -> impl Iterator<Item = Self> {
        let count = (self.length() / period).round().max(1.0);
        let dash = move |index| [-0.5, 0.5].map(|end| (index as f64 + 0.5 + end * share) / count);
        (0..count as usize).map(move |index| self.part(dash(index)))
    }
}
