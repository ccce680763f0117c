//! The package's public functions on plain objects. `scripts/node-entry.d.mts` declares and documents them.
//!
//! Arguments and results pass through JSON, so a scene is read exactly as one from a file is.

use js_sys::{Array, ArrayBuffer, JSON, Reflect, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::to_json;
use crate::error::{Error, Result, refuse};
use crate::{Equation, Evolution, EvolveReport, InputFile, Run, Sample, Scene, Solution, SolveReport};

const DEFAULT_STEPS: usize = 100;
const DEFAULT_LEVELS: usize = 4;

fn json_of(name: &str, value: &JsValue) -> Result<String> {
    let text = if value.is_undefined() {
        Some("null".into())
    } else {
        JSON::stringify(value).ok().and_then(|text| text.as_string())
    };
    text.ok_or_else(|| Error::new(format!("The argument {name} cannot be written as JSON.")))
}

fn argument<T: DeserializeOwned>(name: &str, value: &JsValue) -> Result<T> {
    let text = json_of(name, value)?;
    serde_json::from_str(&text).map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        Error::new(format!("The argument {name} is wrong: {cause}."))
    })
}

fn scene_of(scene: &JsValue) -> Result<Scene> {
    Scene::from_json(&scene.as_string().map_or_else(|| json_of("scene", scene), Ok)?)
}

fn object(json: &str) -> JsValue {
    JSON::parse(json).expect("serde writes JSON")
}

#[derive(Serialize)]
struct Values<'a> {
    report: &'a SolveReport,
    samples: Vec<Sample>,
}

/// Solves the problem and evaluates the solution at points.
#[wasm_bindgen(js_name = valuesAt, skip_typescript)]
pub fn values_at(scene: &JsValue, points: &JsValue) -> Result<JsValue> {
    let points: Vec<Vec<f64>> = argument("points", points)?;
    let solution = Solution::new(&scene_of(scene)?)?;
    let samples = points.iter().map(|point| solution.at(point)).collect::<Result<_>>()?;
    Ok(object(&to_json(&Values { report: &solution.report, samples })))
}

/// Solves the problem and evaluates the solution along a line, on both sides of each face that it crosses.
#[wasm_bindgen(js_name = valuesAlong, skip_typescript)]
pub fn values_along(scene: &JsValue, from: &JsValue, to: &JsValue, steps: &JsValue) -> Result<JsValue> {
    let (from, to): (Vec<f64>, Vec<f64>) = (argument("from", from)?, argument("to", to)?);
    let steps = argument::<Option<usize>>("steps", steps)?.unwrap_or(DEFAULT_STEPS);
    let solution = Solution::new(&scene_of(scene)?)?;
    Ok(object(&to_json(&Values { samples: solution.along(&from, &to, steps)?, report: &solution.report })))
}

/// Solves on the scene's mesh and on its uniform refinements.
#[wasm_bindgen(skip_typescript)]
pub fn converge(scene: &JsValue, levels: &JsValue) -> Result<JsValue> {
    let levels = argument::<Option<usize>>("levels", levels)?.unwrap_or(DEFAULT_LEVELS);
    Ok(object(&to_json(&crate::converge(&scene_of(scene)?, levels)?)))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with equation, initial and until")]
struct RunOptions {
    equation: Equation,
    initial: String,
    until: f64,
    steps: Option<usize>,
    #[serde(default)]
    explicit: bool,
    frames: Option<usize>,
    #[serde(default)]
    points: Vec<Vec<f64>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct RunFrame {
    time: f64,
    norm_l2: f64,
    energy: f64,
    samples: Vec<Sample>,
}

#[derive(Serialize)]
struct RunResult {
    #[serde(flatten)]
    report: EvolveReport,
    frames: Vec<RunFrame>,
}

/// Solves the heat or the wave equation.
#[wasm_bindgen(skip_typescript)]
pub fn evolve(scene: &JsValue, run: &JsValue) -> Result<JsValue> {
    let RunOptions { equation, initial, until, steps, explicit, frames, points } = argument("run", run)?;
    let run = Run { equation, initial, until, steps, explicit, frames: frames.unwrap_or(1) };
    let (mut evolution, mut frames) = (Evolution::new(&scene_of(scene)?, &run)?, Vec::new());
    while frames.is_empty() || evolution.advance() {
        let (EvolveReport { time, norm_l2, energy, .. }, mut samples) = (evolution.report(), Vec::new());
        if !points.is_empty() {
            let probe = evolution.probe();
            samples = points.iter().map(|point| probe.at(point)).collect::<Result<_>>()?;
        }
        frames.push(RunFrame { time, norm_l2, energy, samples });
    }
    Ok(object(&to_json(&RunResult { report: evolution.report(), frames })))
}

/// Reads a mesh file or a scene file, with its partner if it has one.
#[wasm_bindgen(js_name = openMesh, skip_typescript)]
pub fn open_mesh(files: &JsValue) -> Result<JsValue> {
    let files = if Array::is_array(files) { Array::from(files).to_vec() } else { vec![files.clone()] };
    let files = files.iter().map(name_and_bytes).collect::<Result<Vec<_>>>()?;
    let opened =
        crate::open(&files.iter().map(|(name, bytes)| InputFile::new(name, bytes)).collect::<Vec<_>>())?;
    Ok(object(&format!(r#"{{"scene":{},"notes":{}}}"#, opened.scene.to_json(), to_json(&opened.notes))))
}

fn name_and_bytes(file: &JsValue) -> Result<(String, Vec<u8>)> {
    let [name, content] = ["name", "content"].map(|key| Reflect::get(file, &key.into()).unwrap_or_default());
    let is_binary = content.is_instance_of::<Uint8Array>() || content.is_instance_of::<ArrayBuffer>();
    let bytes = match content.as_string() {
        Some(text) => Some(text.into_bytes()),
        // One byte past the limit is enough to be refused.
        None => {
            is_binary.then(|| Uint8Array::new(&content).subarray(0, InputFile::MAX_BYTES as u32 + 1).to_vec())
        }
    };
    let Some(file) = name.as_string().zip(bytes) else {
        refuse!(
            "A file is an object with a name and a content, which is text, a Uint8Array or an ArrayBuffer."
        );
    };
    Ok(file)
}
