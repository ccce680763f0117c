//! The WebAssembly interface. `solve` and `analyse` are public; every other export serves the page alone.

mod convert;
mod editor;
mod examples;
mod files;
mod lab;
mod painter;
mod solid;
mod studies;

use wasm_bindgen::prelude::*;

use crate::formula::Formula;
use crate::io::Scene;
use convert::to_json;

/// @internal
#[wasm_bindgen(start, private)]
pub fn start() {
    console_error_panic_hook::set_once();
}

/// Solves the scene's problem and returns the report as JSON. Throws an `Error` on bad input.
#[wasm_bindgen]
pub fn solve(#[wasm_bindgen(js_name = sceneJson)] scene_json: &str) -> Result<String, JsValue> {
    Ok(to_json(&crate::solve(&Scene::from_json(scene_json)?)?))
}

/// Returns the scene's stability constants, kernel and least eigenvalues as JSON. Throws an `Error` on bad input.
#[wasm_bindgen]
pub fn analyse(#[wasm_bindgen(js_name = sceneJson)] scene_json: &str) -> Result<String, JsValue> {
    Ok(to_json(&crate::analyse(&Scene::from_json(scene_json)?)?))
}

/// How a formula was read. @internal
#[wasm_bindgen(js_name = formulaMathml)]
pub fn formula_mathml(key: &str, text: &str) -> Result<String, JsValue> {
    Ok(Formula::mathml(key, text)?)
}
