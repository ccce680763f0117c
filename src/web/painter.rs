//! Flat pictures of meshes and fields that the page has sent beforehand, each under a number.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{ImageData, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

use super::js::{Field, Mesh, read, read_field, read_mesh, write, write_some};
use crate::error::{Error, Result};
use crate::formula::Formula;
use crate::io::Problem;
use crate::mesh::Point;
use crate::render::{
    Layout, Line, Palette, Picture, Polynomials, Probe, Profile, Raster, Scale, Style, Viewport, Window,
};

#[derive(Default)]
struct Cache {
    meshes: FxHashMap<u32, Layout>,
    fields: FxHashMap<u32, Polynomials>,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// The numbers of a cached mesh and of a field on it.
#[derive(Deserialize, Tsify)]
pub struct Cached {
    mesh: u32,
    field: Option<u32>,
}

pub(super) fn with_cached<T>(
    cached: &Ts<Cached>,
    ask: impl FnOnce(&Layout, Option<&Polynomials>) -> Result<T>,
) -> Result<T> {
    let (Cached { mesh, field }, missing) =
        (read(cached)?, || Error::new("This mesh or field cannot be drawn."));
    CACHE.with_borrow(|cache| {
        let field = field.map(|field| cache.fields.get(&field).ok_or_else(missing)).transpose()?;
        ask(cache.meshes.get(&mesh).ok_or_else(missing)?, field)
    })
}

fn with_picture<T>(
    cached: &Ts<Cached>,
    viewport: &Ts<Viewport>,
    style: &Ts<Style>,
    draw: impl FnOnce(Picture) -> Result<T>,
) -> Result<T> {
    let (viewport, style) = (read(viewport)?, read(style)?);
    with_cached(cached, |layout, field| draw(Picture::new(layout, field, viewport, &style)?))
}

/// @internal
#[wasm_bindgen(js_name = cacheMesh)]
pub fn cache_mesh(id: u32, mesh: &Ts<Mesh>) -> Result<()> {
    let layout = Layout::new(read_mesh(mesh)?);
    CACHE.with_borrow_mut(|cache| cache.meshes.insert(id, layout));
    Ok(())
}

/// @internal
#[wasm_bindgen(js_name = cacheField)]
pub fn cache_field(id: u32, field: &Ts<Field>) -> Result<()> {
    let field = Polynomials::new(&read_field(field)?);
    CACHE.with_borrow_mut(|cache| cache.fields.insert(id, field));
    Ok(())
}

/// @internal
#[wasm_bindgen]
pub fn evict(id: u32) {
    CACHE.with_borrow_mut(|cache| (cache.meshes.remove(&id), cache.fields.remove(&id)));
}

/// A window of a picture, painted.
#[derive(Serialize, Tsify)]
pub struct Patch {
    window: Window,
    /// Missing where the window is empty.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "ImageBitmap | undefined")]
    image: JsValue,
}

fn write_patch(window: Window, raster: &Raster) -> Result<Ts<Patch>> {
    let image = if raster.pixels.is_empty() { Ok(JsValue::UNDEFINED) } else { bitmap(raster) };
    write(&Patch {
        window,
        image: image.map_err(|_| Error::new("The browser has no room for this picture."))?,
    })
}

/// A bitmap moves to the page without a copy, and is ready for its canvas.
fn bitmap(raster: &Raster) -> Result<JsValue, JsValue> {
    let (width, height) = (raster.width as u32, raster.height as u32);
    let canvas = OffscreenCanvas::new(width, height)?;
    // This keeps the canvas off the GPU, where each one would have to be set up.
    let options = js_sys::JSON::parse(r#"{ "willReadFrequently": true }"#)?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context_with_context_options("2d", &options)?.ok_or(JsValue::NULL)?.unchecked_into();
    let pixels = ImageData::new_with_u8_clamped_array(Clamped(raster.pixels.as_flattened()), width)?;
    context.put_image_data(&pixels, 0.0, 0.0)?;
    Ok(canvas.transfer_to_image_bitmap()?.into())
}

/// @internal
#[wasm_bindgen]
pub fn paint(
    cached: &Ts<Cached>,
    viewport: &Ts<Viewport>,
    style: &Ts<Style>,
    with_marks: bool,
) -> Result<Ts<Patch>> {
    with_picture(cached, viewport, style, |picture| {
        write_patch(picture.window, &if with_marks { picture.paint() } else { picture.colours() })
    })
}

/// Paints no more than it takes to bring an earlier picture up to date. @internal
#[wasm_bindgen]
pub fn repaint(
    cached: &Ts<Cached>,
    viewport: &Ts<Viewport>,
    style: &Ts<Style>,
    earlier: &Ts<Cached>,
    painted_over: &Ts<Window>,
) -> Result<Ts<Patch>> {
    with_picture(cached, viewport, style, |picture| {
        with_picture(earlier, viewport, style, |earlier| {
            let picture = picture.changed_since(&earlier, read(painted_over)?);
            write_patch(picture.window, &picture.paint())
        })
    })
}

/// @internal
#[wasm_bindgen(js_name = marksAsSvg)]
pub fn marks_as_svg(cached: &Ts<Cached>, viewport: &Ts<Viewport>, style: &Ts<Style>) -> Result<String> {
    with_picture(cached, viewport, style, |picture| Ok(picture.marks_as_svg()))
}

/// What is at a point, or on a face within reach of it. @internal
#[wasm_bindgen]
pub fn probe(cached: &Ts<Cached>, x: f64, y: f64, reach: f64) -> Result<Option<Ts<Probe>>> {
    write_some(with_cached(cached, |layout, field| Probe::at(layout, field, Point::new(x, y, 0.0), reach))?)
}

/// A function along a line, beside the problem's exact solution if it has one. @internal
#[wasm_bindgen(js_name = lineProfile)]
pub fn line_profile(
    cached: &Ts<Cached>,
    line: &Ts<Line>,
    problem: Option<Ts<Problem>>,
) -> Result<Ts<Profile>> {
    let problem = problem.as_ref().map(read).transpose()?.unwrap_or_default();
    let exact = problem
        .exact
        .as_ref()
        .map(|text| Formula::parse_with("exact", text, &problem.parameters))
        .transpose()?;
    with_cached(cached, |layout, field| write(&Profile::new(layout, field, &read(line)?, exact.as_ref())?))
}

/// 256 colours of four bytes each, from the scale's lower end to its upper. @internal
#[wasm_bindgen]
pub fn palette(scale: &Ts<Scale>, dark: bool) -> Result<Vec<u8>> {
    Ok(Palette::new(read(scale)?, dark).colours.as_flattened().to_vec())
}
