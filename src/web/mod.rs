//! The WebAssembly interface. `solve`, `analyse` and the functions of `library` are public; every other export
//! serves the page alone.

mod current_lab;
mod editor;
mod examples;
mod files;
mod inspect;
mod js;
mod library;
mod painter;
mod parts;
mod problem;
mod solid;
mod studies;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::Result;
use crate::io::Scene;

/// @internal
#[wasm_bindgen(start, private)]
pub fn start() {
    console_error_panic_hook::set_once();
    crate::linalg::ON_MEMORY_ESTIMATE.get_or_init(|| current_lab::post_memory_estimate);
}

/// Makes the next call run in a fresh instance. A crash may have left this one's memory in disorder. @internal
#[wasm_bindgen]
pub fn restart() {
    wasm_bindgen::handler::schedule_reinit();
}

fn to_json(report: &impl Serialize) -> String {
    serde_json::to_string(report).expect("reports have no keys but strings")
}

/// Solves the scene's problem and returns the report as JSON. Throws an `Error` on bad input.
#[wasm_bindgen]
pub fn solve(#[wasm_bindgen(js_name = sceneJson)] scene_json: &str) -> Result<String> {
    Ok(to_json(&crate::solve(&Scene::from_json(scene_json)?)?))
}

/// Returns the scene's stability constants, kernel and least eigenvalues as JSON. Throws an `Error` on bad input.
#[wasm_bindgen]
pub fn analyse(#[wasm_bindgen(js_name = sceneJson)] scene_json: &str) -> Result<String> {
    Ok(to_json(&crate::analyse(&Scene::from_json(scene_json)?)?))
}
