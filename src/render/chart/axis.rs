//! An axis with round ticks. A logarithmic one also has room for zero and for negative values.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(super) struct Axis {
    pub label: String,
    #[serde(default)]
    logarithmic: bool,
    /// Ticks stand at whole numbers only.
    #[serde(default)]
    counts: bool,
    /// A linear axis spans only the values, and need not reach 0.
    #[serde(default)]
    fitted: bool,
}

/// Lays values out along a line, in units that are decades on a logarithmic axis.
#[derive(Clone, Debug)]
pub(super) struct Ruler {
    logarithm: Option<Logarithm>,
    span: Range<f64>,
    pub ticks: Vec<f64>,
}

/// Zero stands at 0, and the power of ten `floor` stands at `gap`. Negative values mirror the positive ones.
#[derive(Clone, Copy, Debug)]
struct Logarithm {
    floor: f64,
    gap: f64,
}

impl Ruler {
    pub fn new(axis: &Axis, values: &[f64], most_ticks: f64) -> Self {
        let most_ticks = most_ticks.clamp(3.0, 10.0);
        let (low, high) = extremes(values.iter().copied()).unwrap_or((0.0, 1.0));
        let sizes = extremes(values.iter().filter(|&&value| value != 0.0).map(|value| value.abs().log10()));
        match sizes.filter(|_| axis.logarithmic) {
            Some(decades) => Self::logarithmic(low, high, decades, most_ticks),
            None if axis.counts => Self::linear(low, high, most_ticks.max(5.0), true),
            None if axis.fitted => Self::linear(low, high, most_ticks, false),
            None => Self::linear(low.min(0.0), high.max(0.0), most_ticks, false),
        }
    }

    fn linear(low: f64, high: f64, most_ticks: f64, counts: bool) -> Self {
        let length = if high > low { high - low } else { 1.0 };
        let power = 10_f64.powf((length / most_ticks).log10().floor());
        let steps = [1.0, 2.0, 5.0].map(|digit| digit * power);
        let step = steps.into_iter().find(|step| length / step <= most_ticks).unwrap_or(10.0 * power);
        let step = if counts { step.max(1.0) } else { step };
        let span = low - 0.02 * length..low + 1.04 * length;
        let ticks = ((span.start / step).ceil() as i64..=(span.end / step).floor() as i64)
            .map(|count| count as f64 * step);
        Self { logarithm: None, ticks: ticks.collect(), span }
    }

    fn logarithmic(low: f64, high: f64, (least, greatest): (f64, f64), most_ticks: f64) -> Self {
        let decades = (greatest - least) * if low < 0.0 { 2.0 } else { 1.0 };
        let stride = (decades / most_ticks).ceil().max(1.0);
        let is_short = decades < most_ticks / 3.0;
        let floor = if is_short { least } else { least.floor() };
        let logarithm = Logarithm { floor, gap: (decades / 8.0).max(0.2) };
        let (start, end) = (logarithm.place(low), logarithm.place(high));
        let margin = (0.05 * (end - start)).max(0.4 - (end - start) / 2.0);
        let span = start - margin..end + margin;
        let digits: &[f64] = match is_short {
            true if decades < most_ticks / 8.0 => &[1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0],
            true => &[1.0, 2.0, 5.0],
            false => &[1.0],
        };
        let powers = (least.floor() as i32 - 1..=greatest.ceil() as i32)
            .filter(|power| f64::from(*power) % stride == 0.0);
        let sizes = powers.flat_map(|power| digits.iter().map(move |digit| digit * 10_f64.powi(power)));
        let sizes = sizes.filter(|size| low > 0.0 || size.log10() >= floor - 1e-9);
        let ticks =
            sizes.flat_map(|size| [size, -size]).chain([0.0]).filter(|&tick| tick > 0.0 || low <= 0.0);
        let ticks = ticks.filter(|&tick| span.contains(&logarithm.place(tick))).collect();
        Self { logarithm: Some(logarithm), span, ticks }
    }

    /// The values at the two ends.
    pub fn ends(&self) -> (f64, f64) {
        let value = |place: f64| match self.logarithm {
            Some(Logarithm { floor, gap }) if self.ticks.iter().any(|&tick| tick <= 0.0) => {
                place.signum() * 10_f64.powf(place.abs() + floor - gap) * f64::from(place.abs() >= gap)
            }
            Some(Logarithm { floor, gap }) => 10_f64.powf(place + floor - gap),
            None => place,
        };
        (value(self.span.start), value(self.span.end))
    }
}

impl Logarithm {
    fn place(&self, value: f64) -> f64 {
        if value == 0.0 { 0.0 } else { value.signum() * (value.abs().log10() - self.floor + self.gap) }
    }
}

fn extremes(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

impl Ranged for Ruler {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (first, last): (i32, i32)) -> i32 {
        let place = self.logarithm.map_or(*value, |logarithm| logarithm.place(*value));
        first
            + (f64::from(last - first) * (place - self.span.start) / (self.span.end - self.span.start))
                .round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        self.ticks.clone()
    }

    fn range(&self) -> Range<f64> {
        let (start, end) = self.ends();
        start..end
    }
}

impl ValueFormatter<f64> for Ruler {
    fn format(value: &f64) -> String {
        let scientific = format!("{:e}", *value as f32);
        let (digits, power) = scientific.split_once('e').unwrap_or_default();
        if power.parse().is_ok_and(|power: i32| (-2..4).contains(&power)) {
            return (*value as f32 + 0.0).to_string().replace('-', "−");
        }
        let raised =
            |character| "-0123456789".find(character).and_then(|index| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(index));
        let factor = match digits {
            "1" => String::new(),
            "-1" => "−".into(),
            _ => digits.replace('-', "−") + "·",
        };
        format!("{factor}10{}", power.chars().filter_map(raised).collect::<String>())
    }
}
