//! Errors and their rates under uniform refinement.

use serde::Serialize;

use super::lab::check_unknowns;
use super::{Lab, System};
use crate::error::{Result, refuse};
use crate::io::{Lifting, Scene};
use crate::ldg::{broken_gradient, jump_norm};

/// An error under this share of the solution is solver tolerance, and gives no rate.
const ROUND_OFF: f64 = 1e-11;

/// What [`converge`] finds. It serialises to the JSON report.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Convergence {
    /// One for each mesh, the coarsest first.
    pub levels: Vec<Level>,
    /// The warnings of all levels. One that recurs is given once, with the numbers of its finest level.
    pub warnings: Vec<String>,
}

/// One mesh of a study. A rate is the order in h observed since the level before.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Level {
    /// The number of cells.
    pub cells: usize,
    /// The number of unknowns.
    pub unknowns: usize,
    /// The greatest diameter of a cell.
    pub h: f64,
    /// Whether the matrix is definite, singular or indefinite.
    pub system: System,
    /// `‖u_h − u‖`.
    pub error_l2: f64,
    /// `‖G u_h + r(g) − ∇u‖`.
    pub error_g: f64,
    /// `‖u_h − u‖_{1,h}`.
    pub error_broken: f64,
    /// The rate of `error_l2`. There is none on the first level, or where the error is round-off.
    pub rate_l2: Option<f64>,
    /// The rate of `error_g`.
    pub rate_g: Option<f64>,
    /// The rate of `error_broken`.
    pub rate_broken: Option<f64>,
}

/// Solves on the scene's mesh and on its uniform refinements, `levels` meshes in all.
pub fn converge(scene: &Scene, levels: usize) -> Result<Convergence> {
    if levels == 0 {
        refuse!("A convergence study needs at least one level.");
    }
    let children = f64::from(1 << scene.mesh.dimension());
    check_unknowns(scene.mesh.cell_count() as f64 * children.powi(levels.min(20) as i32 - 1), scene)?;
    let (mut scene, mut study) = (scene.clone(), Convergence::default());
    for level in 0..levels {
        if level > 0 {
            scene.mesh = scene.mesh.refined();
        }
        study.add_level(&Lab::new(&scene)?, scene.lifting)?;
    }
    Ok(study)
}

/// The power of the size that the error goes with, between two pairs of size and error.
pub(crate) fn observed_rate(first: (f64, f64), second: (f64, f64)) -> f64 {
    (first.1 / second.1).ln() / (first.0 / second.0).ln()
}

impl Convergence {
    fn add_level(&mut self, lab: &Lab, lifting: Lifting) -> Result<()> {
        if lab.posed.formulas.exact.is_none() {
            refuse!("A convergence study needs an exact solution. Give one under problem.exact.");
        }
        let (space, solution) = (&lab.space, lab.solution(lifting)?);
        let (report, u) = (&solution.report, &solution.u);
        let inside = lab.errors(u, &broken_gradient(space, u))?.map_or(0.0, |errors| errors.gradient);
        self.add_warnings(lab.report(lifting)?.warnings);
        let errors = [report.error_l2, report.error_g].map(Option::unwrap_or_default);
        let errors = [errors[0], errors[1], inside.hypot(jump_norm(space, &lab.data.jumps(space, u)))];
        let h = lab.mesh_size();
        let slope = report.norm_g.max(report.norm_l2 / h);
        let sizes = [report.norm_l2, slope, slope];
        let [rate_l2, rate_g, rate_broken] = std::array::from_fn(|norm| {
            let previous = self.levels.last()?;
            let is_measurable = errors[norm].min(previous.errors()[norm]) > ROUND_OFF * sizes[norm];
            is_measurable.then(|| observed_rate((previous.h, previous.errors()[norm]), (h, errors[norm])))
        });
        let ([error_l2, error_g, error_broken], cells, unknowns) = (errors, report.cells, report.unknowns);
        let system = report.system;
        self.levels.push(Level {
            cells,
            unknowns,
            h,
            system,
            error_l2,
            error_g,
            error_broken,
            rate_l2,
            rate_g,
            rate_broken,
        });
        Ok(())
    }

    fn add_warnings(&mut self, warnings: Vec<String>) {
        fn words(sentence: &str) -> impl Iterator<Item = &str> {
            sentence.split(' ').filter(|word| !word.contains(|letter: char| letter.is_ascii_digit()))
        }
        self.warnings.retain(|old| !warnings.iter().any(|new| words(old).eq(words(new))));
        self.warnings.extend(warnings);
    }

    /// A `tabular` that needs no package.
    pub fn to_latex(&self) -> String {
        let row = |level: &Level| {
            let columns = level.errors().into_iter().zip(level.rates()).map(|(error, rate)| {
                let digits = format!("{error:.2e}").replace('e', r" \times 10^{");
                format!("${digits}}}$ & {}", rate.map_or("--".into(), |rate| format!("${rate:.2}$")))
            });
            let h = format!("{:.2e}", level.h).replace('e', r" \times 10^{");
            format!("${h}}}$ & {} & {} \\\\\n", level.unknowns, columns.collect::<Vec<_>>().join(" & "))
        };
        let head = r"$h$ & unknowns & $\|u_h - u\|$ & rate & $\|G_h u_h + r_h(g) - \nabla u\|$ & rate & $\|u_h - u\|_{1,h}$ & rate \\";
        let rows: String = self.levels.iter().map(row).collect();
        format!("\\begin{{tabular}}{{rrrrrrrr}}\n\\hline\n{head}\n\\hline\n{rows}\\hline\n\\end{{tabular}}\n")
    }

    /// A header, and a row for each level.
    pub fn to_csv(&self) -> String {
        let row = |level: &Level| {
            let columns = level.errors().into_iter().zip(level.rates());
            let columns = columns.map(|(error, rate)| {
                format!("{error:e},{}", rate.map_or(String::new(), |rate| rate.to_string()))
            });
            format!(
                "{},{},{},{}\n",
                level.h,
                level.cells,
                level.unknowns,
                columns.collect::<Vec<_>>().join(",")
            )
        };
        let rows: String = self.levels.iter().map(row).collect();
        format!("h,cells,unknowns,errorL2,rateL2,errorG,rateG,errorBroken,rateBroken\n{rows}")
    }
}

impl Level {
    pub(crate) fn errors(&self) -> [f64; 3] {
        [self.error_l2, self.error_g, self.error_broken]
    }

    pub(crate) fn rates(&self) -> [Option<f64>; 3] {
        [self.rate_l2, self.rate_g, self.rate_broken]
    }
}
