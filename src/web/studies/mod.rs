//! What the study views ask. The shapes of the answers are typed beside each view, in www/studies.

mod comparisons;
mod paper;
mod refinement;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{field_to_js, from_js, set, to_js};
use crate::fem::Field;
use crate::render::chart::Chart;

/// An answer's numbers, with fields beside them.
fn with_fields(numbers: &impl Serialize, fields: &[(&str, &Field)]) -> JsValue {
    let answer = to_js(numbers);
    fields.iter().for_each(|(key, field)| set(&answer, key, field_to_js(field)));
    answer
}

/// @internal
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(chart: &JsValue, look: &JsValue) -> Result<String, JsValue> {
    Ok(from_js::<Chart>(chart)?.to_svg(&from_js(look)?))
}

/// @internal
#[wasm_bindgen(js_name = chartCsv)]
pub fn chart_csv(chart: &JsValue) -> Result<String, JsValue> {
    Ok(from_js::<Chart>(chart)?.to_csv())
}
