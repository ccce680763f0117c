//! Colour maps, and the colours of marks.

use serde::{Deserialize, Deserializer, Serialize};
use wide::f32x4;

/// Red, green, blue and opacity.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type Colour = [u8; 4];

/// Which values the colours stand for.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Scale {
    /// From −limit to limit.
    Signed { limit: f64 },
    /// From 0 to limit.
    Magnitude { limit: f64 },
}

impl Scale {
    pub(super) fn limit(self) -> f64 {
        let (Self::Signed { limit } | Self::Magnitude { limit }) = self;
        limit
    }
}

/// A colour map that colour-blind viewers can read, in which 0 is nearest to the page's own colour.
pub(crate) struct Palette {
    pub colours: [Colour; 256],
    is_signed: bool,
}

impl Palette {
    pub fn new(is_signed: bool, dark: bool) -> Self {
        let colours = std::array::from_fn(|index| {
            // Both middle entries of a signed map are its centre, so that round-off has no sign to show.
            let from_centre = index as f64 - if index < 128 { 127.0 } else { 128.0 };
            // Small magnitudes get more than their share of the colours, since peaks set the scale.
            let (signed, magnitude) = (from_centre / 127.0, (index as f64 / 255.0).powf(0.75));
            let [red, green, blue] = match (is_signed, dark) {
                (true, false) => colorous::RED_BLUE.eval_continuous(0.5 - 0.47 * signed).into_array(),
                (true, true) => dark_diverging(signed),
                (false, false) => light_sequential(magnitude),
                (false, true) => dark_sequential(magnitude),
            };
            [red, green, blue, 255]
        });
        Self { colours, is_signed }
    }

    /// The colour of a value that is given as a fraction of the scale's limit.
    pub fn colour(&self, fraction: f32) -> Colour {
        self.colours_of(f32x4::splat(fraction))[0]
    }

    #[inline(always)]
    pub(super) fn colours_of(&self, fractions: f32x4) -> [Colour; 4] {
        let places = if self.is_signed { 128.0 + 127.5 * fractions } else { 255.5 * fractions };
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

fn along(stops: &[[u8; 3]], fraction: f64) -> [u8; 3] {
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
