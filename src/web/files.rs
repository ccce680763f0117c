//! Files on their way into and out of the page.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, get, scene_from_js, scene_to_js, set, shown_from_js, to_js};
use crate::error::Error;
use crate::export::export_showing;
use crate::io::{InputFile, Scene, open};
use crate::mesh::Faces;

/// A scene's JSON as a `ReadScene`. @internal
#[wasm_bindgen(js_name = readScene)]
pub fn read_scene(text: &str) -> Result<JsValue, JsValue> {
    Ok(scene_to_js(&checked(Scene::from_json(text)?)?))
}

/// The scene in some files, as a `ReadScene` with `notes`. @internal
#[wasm_bindgen(js_name = openFiles)]
pub fn open_files(names: Vec<String>, contents: Vec<Uint8Array>) -> Result<JsValue, JsValue> {
    let contents: Vec<Vec<u8>> = contents.iter().map(Uint8Array::to_vec).collect();
    let files: Vec<_> =
        names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let opened = open(&files)?;
    let named = |error| Error::new(format!("{}: {error}", names.join(" and ")));
    let scene = scene_to_js(&checked(opened.scene).map_err(named)?);
    set(&scene, "notes", to_js(&opened.notes));
    Ok(scene)
}

/// The page's controls and its editor rely on a degree in range and on cells that do not overlap. A faulty
/// formula opens, since it can be mended there.
fn checked(scene: Scene) -> crate::Result<Scene> {
    scene.check()?;
    Faces::find(&scene.mesh)?;
    Ok(scene)
}

/// The text of a file in some `Format`, with `shown` as the function of a VTU file. @internal
#[wasm_bindgen(js_name = exportFile)]
pub fn export_file(scene: &JsValue, format: &JsValue, shown: &JsValue) -> Result<String, JsValue> {
    let scene = Scene { view: from_js(&get(scene, "view"))?, ..scene_from_js(scene)? };
    Ok(export_showing(&scene, from_js(format)?, &shown_from_js(shown)?)?)
}
