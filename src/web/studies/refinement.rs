//! Studies that make finer meshes.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Result;
use crate::study::{Level, SolveReport, converge, observed_rate};
use crate::web::current_lab::with_lab;
use crate::web::js::{Count, Field, Mesh, Scene, read_count, read_mesh, read_scene, write, write_mesh};

/// The mesh with every cell split. @internal
#[wasm_bindgen(js_name = studyRefine)]
pub fn refine(mesh: &Ts<Mesh>) -> Result<Ts<Mesh>> {
    write_mesh(&read_mesh(mesh)?.refined())
}

#[derive(Serialize, Tsify)]
pub struct ConvergenceTable {
    latex: String,
    levels: Vec<Level>,
    warnings: Vec<String>,
}

/// @internal
#[wasm_bindgen(js_name = studyConvergence)]
pub fn convergence(scene: &Ts<Scene>, levels: &Ts<Count>) -> Result<Ts<ConvergenceTable>> {
    let study = converge(&read_scene(scene)?, read_count(levels)?)?;
    write(&ConvergenceTable { latex: study.to_latex(), levels: study.levels, warnings: study.warnings })
}

/// The slope between two points of a log–log chart. @internal
#[wasm_bindgen(js_name = studySlope)]
pub fn slope(first_size: f64, first_error: f64, size: f64, error: f64) -> f64 {
    observed_rate((first_size, first_error), (size, error))
}

/// @internal
#[wasm_bindgen(js_name = studyError)]
pub fn error(scene: &Ts<Scene>) -> Result<Ts<Field>> {
    write(&(&with_lab(scene, |lab, scene| lab.error_field(scene.lifting))?).into())
}

/// The solution and its estimate on one mesh, the marked cells, and the next mesh.
#[derive(Serialize, Tsify)]
pub struct Adapted {
    report: SolveReport,
    estimate: f64,
    marked: Vec<usize>,
    next: Mesh,
}

/// @internal
#[wasm_bindgen(js_name = studyAdapt)]
pub fn adapt(scene: &Ts<Scene>) -> Result<Ts<Adapted>> {
    with_lab(scene, |lab, scene| {
        let (step, report) = (lab.adapt(scene.lifting)?, lab.solution(scene.lifting)?.report.clone());
        write(&Adapted { report, estimate: step.estimate, marked: step.marked, next: (&step.mesh).into() })
    })
}
