//! What the first screen asks about its scene.

use js_sys::Uint32Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::current_lab::{Current, Drag, with_current, with_lab};
use super::js::{self, Field, Scene, read, read_scene, write};
use crate::error::Result;
use crate::io::Method;
use crate::render::Limits;
use crate::study::{Origin, Shown, SolveReport, Stability, Statement};
use crate::warning::Warning;

/// The constants and the kernel under the scene's lifting. @internal
#[wasm_bindgen(js_name = sceneStability)]
pub fn scene_stability(scene: &Ts<Scene>) -> Result<Ts<Stability>> {
    write(&with_lab(scene, |lab, scene| lab.stability(scene.lifting))?)
}

/// A function u_h and its lifted gradient.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Inspected {
    origin: Origin,
    /// A solution in mid-drag: right to four digits at worst.
    is_rough: bool,
    /// A rough solution whose errors were not asked for.
    skips_errors: bool,
    u: Field,
    lifted_gradient: Field,
    /// ∇_h u_h and r_h([u_h]), where they were asked for.
    broken_gradient: Option<Field>,
    lifted_jumps: Option<Field>,
    norm_broken: f64,
    norm_gradient: f64,
    limits: Limits,
    statement: Statement,
    unknowns: usize,
    interior_faces: usize,
    boundary_faces: usize,
    irregular_faces: usize,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    neumann_faces: Uint32Array,
    /// For a solution.
    report: Option<SolveReport>,
    /// The report of the scene's own method and lifting, where the constants of G do not tell its stability.
    method_report: Option<SolveReport>,
    /// Whether u_h is a solution with g ≠ 0. Its boundary jumps are then `u_h − g`, in the fields and the norms.
    has_boundary_values: bool,
    has_negative_term: bool,
    /// What is doubtful about the solution that is shown.
    warnings: Vec<Warning>,
    /// How many kernel modes or eigenmodes there are to choose from, where that is known.
    mode_count: Option<usize>,
    eigenvalue: Option<f64>,
}

/// @internal
#[wasm_bindgen(js_name = inspectScene)]
pub fn inspect_scene(
    scene: &Ts<Scene>,
    shown: &Ts<Shown>,
    with_terms: bool,
    may_be_rough: Option<bool>,
    with_errors: Option<bool>,
) -> Result<Ts<Inspected>> {
    let shown = read(shown)?;
    let drag = match shown {
        Shown::Solution { lifting, .. } if may_be_rough == Some(true) => {
            Some(Drag { lifting, with_errors: with_errors == Some(true) })
        }
        _ => None,
    };
    with_current(read_scene(scene)?, drag, |Current { scene, lab, is_rough, solution_limits }| {
        let function = lab.function(&shown)?;
        let (seen, faces) = (lab.inspect(&function, scene.lifting)?, lab.faces());
        let (solution, mode_count, eigenvalue) = match shown {
            Shown::Solution { lifting, .. } => {
                let solution = lab.solution(lifting)?;
                (Some(solution.clone()), solution.kernel_dimension(), None)
            }
            Shown::Weakest { lifting, .. } if function.origin == Origin::Kernel => {
                (None, Some(lab.kernel_dimension(lifting)?), None)
            }
            Shown::Eigenmode { lifting, mode } => {
                let eigenvalues = lab.eigenvalues(lifting)?;
                (None, Some(eigenvalues.len()), Some(eigenvalues[mode % eigenvalues.len()]))
            }
            _ => (None, None, None),
        };
        let has_other_terms = scene.method == Method::Sipg || scene.penalty > 0.0 || lab.has_negative_term();
        let own_solution = has_other_terms.then(|| lab.solution(scene.lifting).ok()).flatten();
        let interior_faces = faces.iter().filter(|face| face.interior.is_some()).count();
        write(&Inspected {
            origin: function.origin,
            is_rough: *is_rough,
            skips_errors: solution.as_ref().is_some_and(|solution| solution.skips_errors),
            u: (&seen.u).into(),
            lifted_gradient: (&seen.lifted_gradient).into(),
            broken_gradient: with_terms.then(|| (&seen.broken_gradient).into()),
            lifted_jumps: with_terms.then(|| (&seen.lifted_jumps).into()),
            norm_broken: seen.norm_broken,
            norm_gradient: seen.norm_gradient,
            limits: Limits::find(lab, &shown, &function, &seen, scene.lifting, solution_limits)?,
            statement: lab.statement(),
            unknowns: lab.unknowns(),
            interior_faces,
            boundary_faces: faces.len() - interior_faces,
            irregular_faces: faces.iter().filter(|face| face.is_irregular()).count(),
            neumann_faces: js::indices((0..faces.len()).filter(|&face| lab.is_neumann(face))),
            report: solution.as_ref().map(|solution| solution.report.clone()),
            method_report: own_solution.map(|solution| solution.report.clone()),
            has_boundary_values: function.origin == Origin::Solution && lab.has_boundary_values(),
            has_negative_term: lab.has_negative_term(),
            warnings: solution.map_or_else(Vec::new, |solution| solution.warnings.clone()),
            mode_count,
            eigenvalue,
        })
    })
}
