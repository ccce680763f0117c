//! Studies that make finer meshes.

use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::study::{converge, observed_rate};
use crate::web::convert::{field_to_js, mesh_from_js, mesh_to_js, scene_from_js, set, to_js};
use crate::web::lab::with_lab;

/// The mesh with every cell split. @internal
#[wasm_bindgen(js_name = studyRefine)]
pub fn refine(mesh: &JsValue) -> Result<JsValue, JsValue> {
    Ok(mesh_to_js(&mesh_from_js(mesh)?.refined()))
}

/// @internal
#[wasm_bindgen(js_name = studyConvergence)]
pub fn convergence(scene: &JsValue, levels: usize) -> Result<JsValue, JsValue> {
    let study = converge(&scene_from_js(scene)?, levels)?;
    Ok(to_js(&json!({ "levels": study.levels, "latex": study.to_latex() })))
}

/// The slope between two points of a log–log chart. @internal
#[wasm_bindgen(js_name = studySlope)]
pub fn slope(first_size: f64, first_error: f64, size: f64, error: f64) -> f64 {
    observed_rate((first_size, first_error), (size, error))
}

/// @internal
#[wasm_bindgen(js_name = studyError)]
pub fn error(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(field_to_js(&with_lab(scene, |lab, scene| lab.error_field(scene.lifting))?))
}

/// The solution and its estimate on this mesh, the marked cells, and the next mesh. @internal
#[wasm_bindgen(js_name = studyAdapt)]
pub fn adapt(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, scene| {
        let step = lab.adapt(scene.lifting)?;
        let report = &lab.solution(scene.lifting)?.report;
        let answer = to_js(&json!({ "report": report, "estimate": step.estimate, "marked": step.marked }));
        set(&answer, "next", mesh_to_js(&step.mesh));
        Ok(answer)
    })?)
}
