//! Files on their way into and out of the page.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{self, StoredScene, read, write};
use crate::error::{Error, Result};
use crate::export::{Format, export_showing};
use crate::io::{InputFile, Scene, open};
use crate::mesh::Faces;
use crate::study::Shown;

/// Reads a scene's JSON. @internal
#[wasm_bindgen(js_name = readScene)]
pub fn read_scene(text: &str) -> Result<Ts<StoredScene>> {
    write(&checked(Scene::from_json(text)?)?)
}

#[derive(Serialize, Tsify)]
pub struct OpenedFiles {
    stored: StoredScene,
    /// What the reader left out or changed.
    notes: Vec<String>,
}

/// @internal
#[wasm_bindgen(js_name = openFiles)]
pub fn open_files(names: Vec<String>, contents: Vec<Uint8Array>) -> Result<Ts<OpenedFiles>> {
    let contents: Vec<Vec<u8>> = contents.iter().map(Uint8Array::to_vec).collect();
    let files: Vec<_> =
        names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let opened = open(&files)?;
    let named = |error| Error::new(format!("{}: {error}", names.join(" and ")));
    write(&OpenedFiles { stored: checked(opened.scene).map_err(named)?, notes: opened.notes })
}

/// The page's controls and its editor rely on a degree in range and on cells that do not overlap. A faulty
/// formula opens, since it can be mended there.
fn checked(scene: Scene) -> Result<StoredScene> {
    scene.check()?;
    Faces::find(&scene.mesh)?;
    Ok(scene.into())
}

/// The text of a file. `view` is JSON, and `shown` the function of a VTU file. @internal
#[wasm_bindgen(js_name = exportFile)]
pub fn export_file(
    scene: &Ts<js::Scene>,
    view: &str,
    format: &Ts<Format>,
    shown: &Ts<Shown>,
) -> Result<String> {
    let view = serde_json::from_str(view).map_err(|error| Error::new(error.to_string()))?;
    export_showing(&Scene { view, ..js::read_scene(scene)? }, read(format)?, &read(shown)?)
}
