//! Flat pictures of meshes and fields that the page has handed over, each under a number.

use std::cell::RefCell;

use js_sys::Uint8ClampedArray;
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;

use super::convert::{field_from_js, from_js, mesh_from_js, set, to_js};
use crate::error::{Error, Result};
use crate::mesh::Point;
use crate::render::{Layout, Palette, Picture, Polynomials, Probe, Raster, Style, Viewport, Window};

#[derive(Default)]
struct Held {
    meshes: FxHashMap<u32, Layout>,
    fields: FxHashMap<u32, Polynomials>,
}

thread_local! {
    static HELD: RefCell<Held> = RefCell::default();
}

pub(super) fn with_held<T>(
    mesh: u32,
    field: Option<u32>,
    ask: impl FnOnce(&Layout, Option<&Polynomials>) -> Result<T>,
) -> Result<T> {
    let missing = || Error::new("This mesh or field cannot be drawn.");
    HELD.with_borrow(|held| {
        let field = field.map(|field| held.fields.get(&field).ok_or_else(missing)).transpose()?;
        ask(held.meshes.get(&mesh).ok_or_else(missing)?, field)
    })
}

fn with_picture<T>(
    mesh: u32,
    field: Option<u32>,
    viewport: &JsValue,
    style: &JsValue,
    draw: impl FnOnce(Picture) -> Result<T>,
) -> Result<T> {
    let (viewport, style): (Viewport, Style) = (from_js(viewport)?, from_js(style)?);
    with_held(mesh, field, |layout, field| draw(Picture::new(layout, field, viewport, &style)?))
}

/// @internal
#[wasm_bindgen(js_name = holdMesh)]
pub fn hold_mesh(id: u32, mesh: &JsValue) -> Result<(), JsValue> {
    let layout = Layout::new(mesh_from_js(mesh)?);
    HELD.with_borrow_mut(|held| held.meshes.insert(id, layout));
    Ok(())
}

/// @internal
#[wasm_bindgen(js_name = holdField)]
pub fn hold_field(id: u32, field: &JsValue) {
    HELD.with_borrow_mut(|held| held.fields.insert(id, Polynomials::new(&field_from_js(field))));
}

/// @internal
#[wasm_bindgen]
pub fn release(id: u32) {
    HELD.with_borrow_mut(|held| (held.meshes.remove(&id), held.fields.remove(&id)));
}

fn patch_to_js(window: Window, raster: Raster) -> JsValue {
    let patch = to_js(&window);
    set(&patch, "pixels", Uint8ClampedArray::from(raster.pixels.as_flattened()));
    patch
}

/// A window and its pixels. @internal
#[wasm_bindgen]
pub fn paint(
    mesh: u32,
    field: Option<u32>,
    viewport: &JsValue,
    style: &JsValue,
    with_marks: bool,
) -> Result<JsValue, JsValue> {
    Ok(with_picture(mesh, field, viewport, style, |picture| {
        Ok(patch_to_js(picture.window, if with_marks { picture.paint() } else { picture.colours() }))
    })?)
}

/// The same, for no more than it takes to bring an earlier picture up to date. @internal
#[wasm_bindgen]
pub fn repaint(
    mesh: u32,
    field: Option<u32>,
    viewport: &JsValue,
    style: &JsValue,
    earlier_mesh: u32,
    earlier_field: Option<u32>,
    painted_over: &JsValue,
) -> Result<JsValue, JsValue> {
    Ok(with_picture(mesh, field, viewport, style, |picture| {
        with_picture(earlier_mesh, earlier_field, viewport, style, |earlier| {
            let picture = picture.changed_since(&earlier, from_js(painted_over)?);
            Ok(patch_to_js(picture.window, picture.paint()))
        })
    })?)
}

/// @internal
#[wasm_bindgen(js_name = marksAsSvg)]
pub fn marks_as_svg(
    mesh: u32,
    field: Option<u32>,
    viewport: &JsValue,
    style: &JsValue,
) -> Result<String, JsValue> {
    Ok(with_picture(mesh, field, viewport, style, |picture| Ok(picture.marks_as_svg()))?)
}

/// @internal
#[wasm_bindgen]
pub fn probe(mesh: u32, field: Option<u32>, x: f64, y: f64, reach: f64) -> Result<JsValue, JsValue> {
    Ok(to_js(&with_held(mesh, field, |layout, field| {
        Probe::at(layout, field, Point::new(x, y, 0.0), reach)
    })?))
}

/// 256 colours of four bytes each. @internal
#[wasm_bindgen]
pub fn palette(is_signed: bool, dark: bool) -> Vec<u8> {
    Palette::new(is_signed, dark).colours.as_flattened().to_vec()
}
