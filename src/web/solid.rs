//! Pictures in space, of the meshes and fields that the painter has cached.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{read, write, write_some};
use super::painter::{Cached, with_cached};
use crate::error::Result;
use crate::render::{Layer, MarkColours, Placement, Reading, Solid, Spot};

fn with_solid<T>(
    cached: &Ts<Cached>,
    placement: &Ts<Placement>,
    ask: impl FnOnce(&Solid) -> Result<T>,
) -> Result<T> {
    let placement = read(placement)?;
    with_cached(cached, |layout, field| ask(&Solid::new(layout, field, &placement)?))
}

/// @internal
#[wasm_bindgen(js_name = solidLayer)]
pub fn solid_layer(cached: &Ts<Cached>, placement: &Ts<Placement>, layer: &Ts<Layer>) -> Result<Vec<f32>> {
    with_solid(cached, placement, |solid| Ok(solid.layer(&read(layer)?)))
}

#[derive(Deserialize, Tsify)]
pub struct Ray {
    origin: [f64; 3],
    direction: [f64; 3],
}

/// @internal
#[wasm_bindgen(js_name = solidHit)]
pub fn solid_hit(cached: &Ts<Cached>, placement: &Ts<Placement>, ray: &Ts<Ray>) -> Result<Option<Ts<Spot>>> {
    let Ray { origin, direction } = read(ray)?;
    with_solid(cached, placement, |solid| write_some(solid.hit(&origin.into(), &direction.into())))
}

/// @internal
#[wasm_bindgen(js_name = solidReading)]
pub fn solid_reading(cached: &Ts<Cached>, placement: &Ts<Placement>, spot: &Ts<Spot>) -> Result<Ts<Reading>> {
    with_solid(cached, placement, |solid| write(&solid.read(read(spot)?)?))
}

/// A field's coefficients for the shader, less `offset` and as fractions of `unit`. @internal
#[wasm_bindgen(js_name = solidCoefficients)]
pub fn solid_coefficients(cached: &Ts<Cached>, offset: f64, unit: f64) -> Result<Vec<f32>> {
    with_cached(cached, |_, field| Ok(field.map(|field| field.texels(offset, unit)).unwrap_or_default()))
}

/// @internal
#[wasm_bindgen(js_name = markColours)]
pub fn mark_colours(dark: bool) -> Result<Ts<MarkColours>> {
    write(MarkColours::of(dark))
}
