//! What the page asks about the problem itself, with no solve.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::current_lab::with_lab;
use super::js::{Scene, write};
use crate::error::Result;
use crate::formula::Reading;
use crate::warning::Warning;

/// How a formula that may name these parameters was read. @internal
#[wasm_bindgen(js_name = formulaMathml)]
pub fn formula_mathml(key: &str, text: &str, parameters: Vec<String>) -> Result<String> {
    let parameters: Vec<_> = parameters.into_iter().map(|name| (name, 1.0)).collect();
    Ok(Reading::new(key, text, &parameters)?.mathml())
}

#[derive(Serialize, Tsify)]
pub struct ProblemWarnings {
    warnings: Vec<Warning>,
}

/// These checks are too large for the first screen's module. A solution has further warnings of its own. @internal
#[wasm_bindgen(js_name = problemWarnings)]
pub fn problem_warnings(scene: &Ts<Scene>) -> Result<Ts<ProblemWarnings>> {
    write(&ProblemWarnings { warnings: with_lab(scene, |lab, _| Ok(lab.problem_warnings()))? })
}
