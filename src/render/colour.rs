//! Colour maps, and the colours of marks.

use serde::{Deserialize, Deserializer, Serialize};
use wide::f32x4;

use super::scale::{Scale, ScaleKind};

/// Red, green, blue and opacity.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type Colour = [u8; 4];

/// A colour map that colour-blind viewers can read. The value nearest to 0 is nearest to the page's own colour.
pub(crate) struct Palette {
    /// For equal parts of the scale, from its lower end.
    pub colours: [Colour; 256],
}

impl Palette {
    pub fn new(scale: Scale, dark: bool) -> Self {
        let (base, part) = (scale.position(scale.base()), 1.0 / 256.0);
        let colours = std::array::from_fn(|index| {
            let from_base = (index as f64 + 0.5) * part - base;
            // The entries on both sides of 0 are alike, so that round-off has no sign to show.
            let signed = if from_base.abs() < part { 0.0 } else { from_base / base.max(1.0 - base) };
            // Small magnitudes get more than their share of the colours, since peaks set the scale.
            let magnitude = (index as f64 / 255.0).powf(0.75);
            let [red, green, blue] = match (scale.kind, dark) {
                (ScaleKind::Scalar, false) => {
                    colorous::RED_BLUE.eval_continuous(0.5 - 0.47 * signed).into_array()
                }
                (ScaleKind::Scalar, true) => dark_diverging(signed),
                (ScaleKind::Magnitude, false) => light_sequential(magnitude),
                (ScaleKind::Magnitude, true) => dark_sequential(magnitude),
            };
            [red, green, blue, 255]
        });
        Self { colours }
    }

    /// The colour at a position on the scale, from 0 to 1.
    pub fn colour(&self, position: f32) -> Colour {
        self.colours_of(f32x4::splat(position))[0]
    }

    #[inline(always)]
    pub(super) fn colours_of(&self, positions: f32x4) -> [Colour; 4] {
        let places = 256.0 * positions;
        let [a, b, c, d] =
            places.fast_max(f32x4::ZERO).fast_min(f32x4::splat(255.0)).fast_trunc_int().to_array();
        let colour = |index: i32| self.colours[usize::from(index as u8)];
        [colour(a), colour(b), colour(c), colour(d)]
    }
}

const NIGHT: [u8; 3] = [36, 38, 48];

/// It begins with blank paper, so that a field that vanishes looks empty.
fn light_sequential(value: f64) -> [u8; 3] {
    let colour = colorous::YELLOW_GREEN_BLUE.eval_continuous(value).into_array();
    along(&[[251, 251, 248], colour], (value / 0.08).min(1.0))
}

fn dark_diverging(value: f64) -> [u8; 3] {
    let arm = if value < 0.0 { [[41, 112, 184], [160, 214, 255]] } else { [[184, 70, 52], [255, 190, 160]] };
    along(&[NIGHT, arm[0], arm[1]], value.abs())
}

fn dark_sequential(value: f64) -> [u8; 3] {
    let viridis = |at| colorous::VIRIDIS.eval_continuous(at).into_array();
    along(&[NIGHT, viridis(0.35), viridis(0.6), viridis(0.82), viridis(1.0)], value)
}

pub(super) fn along(stops: &[[u8; 3]], fraction: f64) -> [u8; 3] {
    let place = fraction * (stops.len() - 1) as f64;
    let index = (place as usize).min(stops.len() - 2);
    let (from, to, rest) = (stops[index], stops[index + 1], place - index as f64);
    std::array::from_fn(|i| (f64::from(from[i]) * (1.0 - rest) + f64::from(to[i]) * rest).round() as u8)
}

/// The colours of marks. They are those of www/styles/tokens.css, where the legends take them from.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct MarkColours {
    pub line: Colour,
    pub paper: Colour,
    pub bare_cell: Colour,
    pub accent: Colour,
    pub irregular: Colour,
    pub neumann: Colour,
    pub jump: Colour,
}

impl MarkColours {
    pub fn of(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }
}

const fn opaque(rgb: u32) -> Colour {
    (rgb << 8 | 0xff).to_be_bytes()
}

pub(super) const LIGHT: MarkColours = MarkColours {
    line: opaque(0x1d2030),
    paper: opaque(0xffffff),
    bare_cell: opaque(0xeeedf3),
    accent: opaque(0x5a3ec8),
    irregular: opaque(0xc2185b),
    neumann: opaque(0x00796b),
    jump: opaque(0xf5b400),
};

pub(super) const DARK: MarkColours = MarkColours {
    line: opaque(0xe9e8f0),
    paper: opaque(0x1b1c24),
    bare_cell: opaque(0x2b2c39),
    accent: opaque(0xb5a3ff),
    irregular: opaque(0xff7aa8),
    neumann: opaque(0x4fd8c4),
    jump: opaque(0xe0a500),
};

/// Near-black or near-white, whichever stands out against a colour.
pub(super) fn ink_on([red, green, blue, _]: Colour) -> Colour {
    let brightness = 0.299 * f32::from(red) + 0.587 * f32::from(green) + 0.114 * f32::from(blue);
    if brightness > 135.0 { LIGHT.line } else { LIGHT.paper }
}

pub(super) fn faded([red, green, blue, opacity]: Colour, factor: f64) -> Colour {
    [red, green, blue, (f64::from(opacity) * factor.min(1.0)) as u8]
}

/// Reads `#rrggbb` or `#rrggbbaa`.
pub(super) fn from_hex<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Colour, D::Error> {
    let text = String::deserialize(deserializer)?;
    match (text.len(), u32::from_str_radix(text.trim_start_matches('#'), 16)) {
        (7, Ok(rgb)) => Ok(opaque(rgb)),
        (9, Ok(rgba)) => Ok(rgba.to_be_bytes()),
        _ => Err(serde::de::Error::custom("a colour is written #rrggbb or #rrggbbaa")),
    }
}
