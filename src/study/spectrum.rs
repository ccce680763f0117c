//! All that lies between the two constants: the critical values of `‖G v‖ / ‖v‖_{1,h}`.

use serde::Serialize;

use super::Lab;
use crate::error::Result;
use crate::io::Lifting;
use crate::linalg::LARGEST_DENSE_SPECTRUM;

/// The number of evenly spaced levels at which a large spectrum is counted. Each takes a factorisation.
const LEVELS: usize = 16;

/// The ratios in increasing order.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct RatioCurve {
    /// `(n, r)`: the nth ratio is r, or in a curve that is not complete, r lies between it and the next.
    pub points: Vec<(usize, f64)>,
    pub zeros: usize,
    /// Whether every ratio has its own point.
    pub is_complete: bool,
}

impl Lab {
    /// The ratio at each of its critical points, in increasing order. Refused past 3,000 unknowns.
    pub fn ratio_spectrum(&self, lifting: Lifting) -> Result<Vec<f64>> {
        let study = self.gradient_study(lifting)?;
        self.report_progress("Finding the spectrum", None);
        let mut ratios: Vec<f64> =
            self.pencil(study).spectrum()?.iter().map(|square| square.max(0.0).sqrt()).collect();
        ratios[..study.kernel_dimension()].fill(0.0);
        Ok(ratios)
    }

    pub(crate) fn ratio_curve(&self, lifting: Lifting) -> Result<RatioCurve> {
        let is_complete = self.unknowns() <= LARGEST_DENSE_SPECTRUM;
        let points = match is_complete {
            true => (1..).zip(self.ratio_spectrum(lifting)?).collect(),
            false => self.counted_ratios(lifting)?,
        };
        Ok(RatioCurve { points, zeros: self.kernel_dimension(lifting)?, is_complete })
    }

    /// The two ends of the spectrum, and the number of ratios under some levels between them.
    pub(super) fn counted_ratios(&self, lifting: Lifting) -> Result<Vec<(usize, f64)>> {
        let ends = self.stability(lifting)?;
        let level = |index| ends.lower + (ends.upper - ends.lower) * (index as f64 + 0.5) / LEVELS as f64;
        // At high degree many ratios are exactly 1, so they are counted from either side and never there.
        let levels = (0..LEVELS).map(level).filter(|level| (level - 1.0).abs() > 1e-3).chain([0.999, 1.001]);
        let mut levels: Vec<f64> = levels.filter(|&level| ends.lower < level && level < ends.upper).collect();
        levels.sort_by(f64::total_cmp);

        let pencil = self.pencil(self.gradient_study(lifting)?);
        let mut points = vec![(1, ends.lower)];
        points.extend((ends.kernel_dimension > 1).then_some((ends.kernel_dimension, 0.0)));
        for (done, &level) in levels.iter().enumerate() {
            self.report_progress("Counting the ratios", Some(done as f64 / levels.len() as f64));
            points.push((pencil.count_below(level * level)?, level));
        }
        points.push((self.unknowns(), ends.upper));
        Ok(points)
    }
}
