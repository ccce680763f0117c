//! Pictures in space, of the meshes and fields that the painter holds.

use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js};
use super::painter::with_held;
use crate::error::Result;
use crate::mesh::Point;
use crate::render::{Inks, Solid};

fn with_solid<T>(
    mesh: u32,
    field: Option<u32>,
    staging: &JsValue,
    ask: impl FnOnce(&Solid) -> Result<T>,
) -> Result<T> {
    let staging = from_js(staging)?;
    with_held(mesh, field, |layout, field| ask(&Solid::new(layout, field, &staging)?))
}

/// @internal
#[wasm_bindgen(js_name = solidLayer)]
pub fn solid_layer(
    mesh: u32,
    field: Option<u32>,
    staging: &JsValue,
    layer: &JsValue,
) -> Result<Vec<f32>, JsValue> {
    Ok(with_solid(mesh, field, staging, |solid| Ok(solid.layer(&from_js(layer)?)))?)
}

/// `ray` is a point and a direction. @internal
#[wasm_bindgen(js_name = solidHit)]
pub fn solid_hit(mesh: u32, field: Option<u32>, staging: &JsValue, ray: &[f64]) -> Result<JsValue, JsValue> {
    let [origin, direction] = [0, 3].map(|start| Point::from_fn(|axis, _| ray[start + axis]));
    Ok(to_js(&with_solid(mesh, field, staging, |solid| Ok(solid.hit(&origin, &direction)))?))
}

/// @internal
#[wasm_bindgen(js_name = solidReading)]
pub fn solid_reading(
    mesh: u32,
    field: Option<u32>,
    staging: &JsValue,
    spot: &JsValue,
) -> Result<JsValue, JsValue> {
    Ok(to_js(&with_solid(mesh, field, staging, |solid| solid.read(from_js(spot)?))?))
}

/// A field's coefficients for the shader, as fractions of `unit`. @internal
#[wasm_bindgen(js_name = solidCoefficients)]
pub fn solid_coefficients(mesh: u32, field: u32, unit: f64) -> Result<Vec<f32>, JsValue> {
    Ok(with_held(mesh, Some(field), |_, field| {
        Ok(field.map(|field| field.texels(unit)).unwrap_or_default())
    })?)
}

/// The colours of lines, paper, a bare cell, the accent, Neumann faces and jumps, four bytes each. @internal
#[wasm_bindgen]
pub fn inks(dark: bool) -> Vec<u8> {
    let inks = Inks::of(dark);
    [inks.line, inks.paper, inks.bare_cell, inks.accent, inks.neumann, inks.jump].as_flattened().to_vec()
}
