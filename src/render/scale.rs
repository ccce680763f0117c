//! Which values the colours stand for.

use serde::Deserialize;

/// The page chooses the two ends, in www/picture/scale.ts.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Scale {
    pub(super) kind: ScaleKind,
    pub(super) low: f64,
    pub(super) high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum ScaleKind {
    /// Red above 0 and blue below: a diverging map if 0 is between the ends, else a sequential one.
    Scalar,
    /// The length of a vector. `low` is 0.
    Magnitude,
}

impl Scale {
    pub(super) const UNIT: Self = Self { kind: ScaleKind::Scalar, low: -1.0, high: 1.0 };

    /// The value on the scale that is nearest to 0. It has the palest colour, and in relief the height 0.
    pub(super) fn base(self) -> f64 {
        self.low.max(0.0).min(self.high)
    }

    /// The distance from the base to the further end, against which jumps, arrows and heights are measured.
    pub(super) fn size(self) -> f64 {
        (self.high - self.base()).max(self.base() - self.low)
    }

    /// 0 at the lower end and 1 at the upper.
    pub(super) fn position(self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }
}
