//! A solution that callers of the crate keep.

use super::{Lab, Probe, Sample, Shown, SolveReport};
use crate::error::Result;
use crate::io::Scene;

/// The solution of a scene's problem, with its report.
///
/// ```
/// use ldg_lab::{Mesh, Scene, Solution};
///
/// let mut scene = Scene::new(Mesh::unit_square(4)?);
/// (scene.problem.f, scene.problem.g) = ("0".into(), "x + 2y".into());
/// let sample = Solution::new(&scene)?.at(&[0.3, 0.1])?;
/// assert!((sample.u - 0.5).abs() < 1e-12 && (sample.gradient[1] - 2.0).abs() < 1e-12);
/// # Ok::<(), ldg_lab::Error>(())
/// ```
pub struct Solution {
    /// What [`solve`](crate::solve) reports.
    pub report: SolveReport,
    /// The unknowns of the [`LinearSystem`](crate::LinearSystem).
    pub coefficients: Vec<f64>,
    probe: Probe,
}

impl Solution {
    /// Solves the problem. A singular or indefinite system is a result, not an error: see the report.
    pub fn new(scene: &Scene) -> Result<Self> {
        let (lab, lifting) = (Lab::new(scene)?, scene.lifting);
        let function = lab.function(&Shown::Solution { lifting, mode: 0, amount: 0.0 })?;
        Ok(Self {
            report: lab.report(lifting)?,
            probe: lab.probe(&function, lifting)?,
            coefficients: function.u.to_vec(),
        })
    }

    /// u and `G u + r(g)` at a point, as [`Probe::at`] finds them.
    pub fn at(&self, point: &[f64]) -> Result<Sample> {
        self.probe.at(point)
    }

    /// The same along a line, as [`Probe::along`] finds them.
    pub fn along(&self, from: &[f64], to: &[f64], steps: usize) -> Result<Vec<Sample>> {
        self.probe.along(from, to, steps)
    }
}
