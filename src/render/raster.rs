//! Pixels: each cell's own polynomial in colour, and smooth strokes over it.

use super::colour::{Colour, Palette};
use super::polynomials::{Line, Polynomials};
use super::stroke::Stroke;
use super::viewport::{Pixel, Triangle, centres_between};

/// Rows of pixels from the top, clear where nothing is drawn.
pub(crate) struct Raster {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<Colour>,
}

impl Raster {
    pub(super) fn new(width: usize, height: usize) -> Self {
        Self { width, height, pixels: vec![[0; 4]; width * height] }
    }

    pub(super) fn fill(&mut self, triangle: &Triangle, colour: Colour) {
        for (row, columns) in triangle.spans(self.width, self.height) {
            self.pixels[row * self.width..][columns].iter_mut().for_each(|pixel| blend(pixel, colour, 1.0));
        }
    }

    /// Colours each pixel of a cell by the field's value at its centre, or a vector field's magnitude.
    pub(super) fn shade(
        &mut self,
        triangle: &Triangle,
        cell: usize,
        field: &Polynomials,
        palette: &Palette,
        limit: f64,
    ) {
        let gradients = triangle.gradients();
        for (row, columns) in triangle.spans(self.width, self.height) {
            let offset = Pixel::new(columns.start as f64 + 0.5, row as f64 + 0.5) - triangle.0[0];
            let (start, step) = (gradients.map(|g| g.dot(&offset)), gradients.map(|g| g.x));
            let line = |component| field.along(cell, component, start, step).map(|term| term / limit);
            let pixels = &mut self.pixels[row * self.width..][columns];
            let vector = (field.components > 1).then(|| line(1));
            // A fixed number of terms lets the compiler unroll the usual degrees.
            match field.degree {
                0 | 1 => shade_row::<2>(pixels, &line(0), vector.as_ref(), palette),
                2 => shade_row::<3>(pixels, &line(0), vector.as_ref(), palette),
                3 | 4 => shade_row::<5>(pixels, &line(0), vector.as_ref(), palette),
                _ => shade_row::<8>(pixels, &line(0), vector.as_ref(), palette),
            }
        }
    }

    /// A pixel is covered by as much as its centre lies within half a pixel of the stroke.
    pub(super) fn draw(&mut self, &Stroke { ends: [from, to], width, colour }: &Stroke) {
        let reach = width.max(1.0) / 2.0 + 0.5;
        let thinness = width.min(1.0);
        let step = to - from;
        let projection = step / step.norm_squared().max(1e-12);
        for row in centres_between(from.y.min(to.y) - reach, from.y.max(to.y) + reach, self.height) {
            let y = row as f64 + 0.5 - from.y;
            let crossing =
                |y: f64, flat: f64| if step.y == 0.0 { flat } else { (y / step.y).clamp(0.0, 1.0) };
            let (a, b) = (step.x * crossing(y - reach, 0.0), step.x * crossing(y + reach, 1.0));
            for column in centres_between(from.x + a.min(b) - reach, from.x + a.max(b) + reach, self.width) {
                let offset = Pixel::new(column as f64 + 0.5 - from.x, y);
                let distance = (offset - step * offset.dot(&projection).clamp(0.0, 1.0)).norm();
                if distance < reach {
                    let coverage = (reach - distance).min(1.0) * thinness;
                    blend(&mut self.pixels[row * self.width + column], colour, coverage as f32);
                }
            }
        }
    }
}

fn shade_row<const TERMS: usize>(
    pixels: &mut [Colour],
    first: &Line,
    second: Option<&Line>,
    palette: &Palette,
) {
    let at = |line: &Line, x: f64| {
        line[..TERMS - 1].iter().rev().fold(line[TERMS - 1], |sum, term| sum * x + term) as f32
    };
    let mut x = 0.0;
    for pixel in pixels {
        let value = at(first, x);
        *pixel =
            palette.colour(second.map_or(value, |second| (value * value + at(second, x).powi(2)).sqrt()));
        x += 1.0;
    }
}

#[inline]
fn blend(pixel: &mut Colour, colour: Colour, coverage: f32) {
    let added = coverage * f32::from(colour[3]);
    let opacity = added + f32::from(pixel[3]) * (1.0 - added / 255.0);
    let share = (256.0 * added / opacity.max(1e-6)) as i32;
    for channel in 0..3 {
        let old = i32::from(pixel[channel]);
        pixel[channel] = (old + (((i32::from(colour[channel]) - old) * share + 128) >> 8)) as u8;
    }
    pixel[3] = (opacity + 0.5) as u8;
}
