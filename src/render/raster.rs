//! Pixels: each cell's own polynomial in colour, and smooth strokes over it.

use wide::f32x4;

use super::colour::{Colour, Palette};
use super::polynomials::{Line, Polynomials, TERMS};
use super::scale::Scale;
use super::stroke::Stroke;
use super::viewport::{Pixel, Triangle, centres_between};
use crate::linalg::with_size;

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
        let added = (u32::from(colour[3]) * 256 + 127) / 255;
        for (row, columns) in triangle.spans(self.width, self.height) {
            self.pixels[row * self.width..][columns].iter_mut().for_each(|pixel| blend(pixel, colour, added));
        }
    }

    /// Colours each pixel of a cell by the field's value at its centre, or a vector field's magnitude.
    pub(super) fn shade(
        &mut self,
        triangle: &Triangle,
        cell: usize,
        field: &Polynomials,
        palette: &Palette,
        scale: Scale,
    ) {
        let (gradients, degree) = (triangle.gradients(), field.degree);
        with_size!(degree in [1, 2, 3] => {
            for (row, columns) in triangle.spans(self.width, self.height) {
                // About the middle of a span, single precision is enough for any degree.
                let middle = Pixel::new((columns.start + columns.end) as f64 / 2.0, row as f64 + 0.5);
                let offset = middle - triangle.0[0];
                let ([a, b], length) = (gradients, columns.len() as f64);
                let (start, step) = ([a.dot(&offset), b.dot(&offset)], [a.x * length, b.x * length]);
                let mut lines = [Line::default(); 2];
                for (component, line) in lines.iter_mut().enumerate().take(field.components) {
                    *line = field.along(degree, cell, component, start, step);
                }
                let pixels = &mut self.pixels[row * self.width..][columns];
                shade_span(pixels, degree, &lines[..field.components.min(2)], palette, scale);
            }
        })
    }

    /// A pixel is covered by as much as its centre lies within half a pixel of the stroke.
    pub(super) fn draw(&mut self, &Stroke { ends: [from, to], width, colour }: &Stroke) {
        let reach = width.max(1.0) / 2.0 + 0.5;
        let opacity = (width.min(1.0) * f64::from(colour[3]) * 256.0 / 255.0) as f32;
        let step = to - from;
        let [along, projection] = [step, step / step.norm_squared().max(1e-12)].map(Pixel::cast::<f32>);
        // A row meets the stroke in a band of fixed width, which the stroke's box cuts short.
        let slope = if step.y.abs() > 1e-6 { step.x / step.y } else { 1e12 };
        let half_band = reach * (1.0 + slope * slope).sqrt();
        let box_columns = centres_between(from.x.min(to.x) - reach, from.x.max(to.x) + reach, self.width);
        for row in centres_between(from.y.min(to.y) - reach, from.y.max(to.y) + reach, self.height) {
            let y = row as f64 + 0.5 - from.y;
            let band = centres_between(
                from.x + slope * y - half_band,
                from.x + slope * y + half_band,
                box_columns.end,
            );
            let first = band.start.max(box_columns.start).min(band.end);
            let (mut x, y) = (LANES + (first as f64 + 0.5 - from.x) as f32, f32x4::splat(y as f32));
            for pixels in self.pixels[row * self.width..][first..band.end].chunks_mut(4) {
                let fraction = within_unit(x * projection.x + y * projection.y);
                let (across, down) = (x - fraction * along.x, y - fraction * along.y);
                let coverage = within_unit(reach as f32 - (across * across + down * down).sqrt());
                let shares = (coverage * opacity + 0.5).fast_trunc_int().to_array();
                pixels.iter_mut().zip(shares).for_each(|(pixel, share)| blend(pixel, colour, share as u32));
                x += f32x4::splat(4.0);
            }
        }
    }
}

const LANES: f32x4 = f32x4::from_array([0.0, 1.0, 2.0, 3.0]);

#[inline(always)]
fn within_unit(values: f32x4) -> f32x4 {
    values.fast_max(f32x4::ZERO).fast_min(f32x4::ONE)
}

/// Four pixels at a time. The lines run from −½ to ½ over the span.
#[inline(always)]
fn shade_span(pixels: &mut [Colour], degree: usize, lines: &[Line], palette: &Palette, scale: Scale) {
    let (stride, unit) = (1.0 / pixels.len() as f32, 1.0 / (scale.high - scale.low));
    let mut terms = [[0.0; TERMS]; 2];
    for (terms, line) in terms.iter_mut().zip(lines) {
        (0..=degree).for_each(|power| terms[power] = (line[power] * unit) as f32);
    }
    // Still in double precision, which keeps a small range of large values.
    terms[0][0] = ((lines[0][0] - scale.low) * unit) as f32;
    for (index, pixels) in pixels.chunks_mut(4).enumerate() {
        let x = (LANES + (4.0 * index as f32 + 0.5)) * stride - 0.5;
        let (mut first, mut second) = (f32x4::splat(terms[0][degree]), f32x4::splat(terms[1][degree]));
        for power in (0..degree).rev() {
            (first, second) = (first * x + terms[0][power], second * x + terms[1][power]);
        }
        let colours = palette.colours_of(if lines.len() > 1 {
            (first * first + second * second).sqrt()
        } else {
            first
        });
        match <&mut [Colour; 4]>::try_from(&mut *pixels) {
            Ok(four) => *four = colours,
            Err(_) => pixels.iter_mut().zip(colours).for_each(|(pixel, colour)| *pixel = colour),
        }
    }
}

/// Lays a colour over a pixel, with an opacity of `added` in 256.
#[inline(always)]
fn blend(pixel: &mut Colour, colour: Colour, added: u32) {
    let (share, opacity) = match u32::from(pixel[3]) {
        255 => (added, 255),
        under => {
            let opacity = 255 * added + under * (256 - added);
            (256 * 255 * added / opacity.max(1), (opacity + 128) >> 8)
        }
    };
    // Red and blue share one word, as do green and alpha, with room between them for the products.
    let (old, new) = (u32::from_le_bytes(*pixel), u32::from_le_bytes(colour));
    let mix =
        |old: u32, new: u32| ((old & 0xff_00ff) * (256 - share) + (new & 0xff_00ff) * share + 0x80_0080) >> 8;
    *pixel =
        (mix(old, new) & 0xff_00ff | (mix(old >> 8, new >> 8) & 0xff) << 8 | opacity << 24).to_le_bytes();
}
