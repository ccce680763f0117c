//! The report on a scene's operator, whatever its data.

use serde::Serialize;

use super::Lab;
use crate::error::Result;
use crate::io::Scene;

/// What [`analyse`] finds. It serialises to the JSON report.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AnalyseReport {
    /// The least `‖G v‖ / ‖v‖_{1,h}`; 0 when there is a kernel.
    pub stability_lower: f64,
    /// The greatest `‖G v‖ / ‖v‖_{1,h}`.
    pub stability_upper: f64,
    /// The dimension of the kernel of G, where a ratio under 1e-6 counts as zero.
    pub kernel_dimension: usize,
    /// The six least eigenvalues of the bilinear form against the L² product.
    pub eigenvalues: Vec<f64>,
}

/// Finds the constants of Theorem 1, the kernel and the least eigenvalues, to nine digits.
pub fn analyse(scene: &Scene) -> Result<AnalyseReport> {
    let mut lab = Lab::new(scene)?;
    lab.tolerance = 1e-9;
    let eigenvalues = lab.eigenvalues(scene.lifting)?;
    let stability = lab.stability(scene.lifting)?;
    Ok(AnalyseReport {
        stability_lower: stability.lower,
        stability_upper: stability.upper,
        kernel_dimension: stability.kernel_dimension,
        eigenvalues,
    })
}
