//! The paper's method beside others, and beside the exact spectrum.

use serde_json::json;
use wasm_bindgen::prelude::*;

use super::with_fields;
use crate::io::{Lifting, Method};
use crate::mesh::Point;
use crate::study::Shown;
use crate::web::convert::{field_to_js, mesh_from_js, mesh_to_js, set, to_js};
use crate::web::lab::with_lab;

/// The mesh stretched along x. @internal
#[wasm_bindgen(js_name = studyStretch)]
pub fn stretch(mesh: &JsValue, factor: f64) -> Result<JsValue, JsValue> {
    let stretched = mesh_from_js(mesh)?.mapped(|point| Point::new(factor * point.x, point.y, point.z));
    Ok(mesh_to_js(&stretched))
}

/// One of `paper`, `ldg` and `sipg` on the scene's problem. @internal
#[wasm_bindgen(js_name = studyTrial)]
pub fn trial(scene: &JsValue, rival: &str, penalty: f64) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, _| {
        let trial = match rival {
            "ldg" => lab.trial(Method::Ldg, Lifting::K, penalty),
            "sipg" => lab.trial(Method::Sipg, Lifting::K, penalty),
            _ => lab.trial(Method::Ldg, Lifting::KPlusOne, 0.0),
        }?;
        Ok(with_fields(&trial, &[("u", &trial.u)]))
    })?)
}

/// @internal
#[wasm_bindgen(js_name = studyThreshold)]
pub fn threshold(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&with_lab(scene, |lab, _| lab.sipg_threshold())?))
}

/// The six least eigenvalues under each lifting and of the equation, and one mode of each. @internal
#[wasm_bindgen(js_name = studyEigenvalues)]
pub fn eigenvalues(scene: &JsValue, mode: usize) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, _| {
        let answer = to_js(&json!({}));
        for (key, lifting) in ["k-1", "k", "k+1"].into_iter().zip(Lifting::ALL) {
            let seen = lab.inspect(&lab.function(&Shown::Eigenmode { lifting, mode })?, lifting)?;
            set(
                &answer,
                key,
                with_fields(&json!({ "values": lab.eigenvalues(lifting)? }), &[("mode", &seen.u)]),
            );
        }
        if let Some(mode) = lab.exact_eigenmode(mode)? {
            let exact = to_js(&json!({ "values": lab.exact_eigenvalues() }));
            set(&exact, "mode", field_to_js(&mode));
            set(&answer, "exact", exact);
        }
        Ok(answer)
    })?)
}
