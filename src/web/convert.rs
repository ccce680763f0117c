//! Values on their way to and from JavaScript: bulk data as typed arrays, the rest as JSON.

use js_sys::{Float64Array, JSON, Object, Reflect, Uint32Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::error::{Error, Result, refuse};
use crate::fem::Field;
use crate::io::Scene;
use crate::mesh::{Mesh, Point};
use crate::study::Shown;

/// An `Error` with the message, and the place in its property `place`.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = Self::from(js_sys::Error::new(&error.to_string()));
        let place = get(&to_js(&error), "place");
        if !place.is_null() {
            set(&thrown, "place", place);
        }
        thrown
    }
}

pub(super) fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap_or_default()
}

pub(super) fn set(object: &JsValue, key: &str, value: impl Into<JsValue>) {
    Reflect::set(object, &key.into(), &value.into()).expect("only objects get properties");
}

pub(super) fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("reports have no keys but strings")
}

pub(super) fn to_js(value: &impl Serialize) -> JsValue {
    JSON::parse(&to_json(value)).expect("serde writes JSON")
}

fn stringify(value: &JsValue) -> String {
    JSON::stringify(value).ok().and_then(|text| text.as_string()).unwrap_or_default()
}

pub(super) fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T> {
    serde_json::from_str(&stringify(value)).map_err(|error| Error::new(error.to_string()))
}

fn count(object: &JsValue, key: &str) -> usize {
    get(object, key).as_f64().unwrap_or_default() as usize
}

fn numbers(object: &JsValue, key: &str) -> Vec<f64> {
    get(object, key).unchecked_into::<Float64Array>().to_vec()
}

pub(super) fn indices_to_js(indices: impl Iterator<Item = usize>) -> Uint32Array {
    indices.map(|index| index as u32).collect::<Vec<_>>()[..].into()
}

pub(super) fn mesh_from_js(mesh: &JsValue) -> Result<Mesh> {
    let dimension = count(mesh, "dimension").clamp(2, 3);
    let point = |vertex: &[f64]| Point::new(vertex[0], vertex[1], vertex.get(2).copied().unwrap_or(0.0));
    let vertices = numbers(mesh, "vertices").chunks_exact(dimension).map(point).collect();
    let corners = get(mesh, "cells").unchecked_into::<Uint32Array>().to_vec();
    Mesh::new(dimension, vertices, corners.into_iter().map(|vertex| vertex as usize).collect())
}

pub(super) fn mesh_to_js(mesh: &Mesh) -> JsValue {
    let object = Object::new().into();
    let vertices: Vec<f64> =
        (0..mesh.vertex_count()).flat_map(|vertex| mesh.vertex(vertex)).copied().collect();
    set(&object, "dimension", mesh.dimension() as u32);
    set(&object, "vertices", Float64Array::from(&vertices[..]));
    set(&object, "cells", indices_to_js(mesh.cells().flatten().copied()));
    object
}

/// Leaves out the view.
pub(super) fn scene_from_js(scene: &JsValue) -> Result<Scene> {
    let settings = Object::new().into();
    for key in ["degree", "lifting", "method", "penalty", "problem"] {
        set(&settings, key, get(scene, key));
    }
    set(&settings, "mesh", JSON::parse(r#"{ "vertices": [], "cells": [] }"#).unwrap_or_default());
    Ok(Scene { mesh: mesh_from_js(&get(scene, "mesh"))?, ..Scene::from_json(&stringify(&settings))? })
}

/// The view is as it was stored, and unchecked.
pub(super) fn scene_to_js(scene: &Scene) -> JsValue {
    let object = Object::new().into();
    set(&object, "mesh", mesh_to_js(&scene.mesh));
    set(&object, "degree", scene.degree as u32);
    set(&object, "lifting", to_js(&scene.lifting));
    set(&object, "method", to_js(&scene.method));
    set(&object, "penalty", scene.penalty);
    set(&object, "problem", to_js(&scene.problem));
    set(&object, "view", to_js(&scene.view));
    object
}

/// By hand, since serde's tagged enums would add 10 kB to the first download.
pub(super) fn shown_from_js(shown: &JsValue) -> Result<Shown> {
    let (lifting, mode) = (from_js(&get(shown, "lifting")), count(shown, "mode"));
    Ok(match get(shown, "kind").as_string().unwrap_or_default().as_str() {
        "counterexample" => Shown::Counterexample,
        "solution" => Shown::Solution {
            lifting: lifting?,
            mode,
            amount: get(shown, "amount").as_f64().unwrap_or_default(),
        },
        "weakest" => Shown::Weakest { lifting: lifting?, mode },
        "strongest" => Shown::Strongest { lifting: lifting? },
        "eigenmode" => Shown::Eigenmode { lifting: lifting?, mode },
        "typed" => Shown::Typed { cells: from_js(&get(shown, "cells"))? },
        kind => refuse!("There is no function of the kind \"{kind}\" to show."),
    })
}

pub(super) fn field_from_js(field: &JsValue) -> Field {
    let [dimension, degree, components] = ["dimension", "degree", "components"].map(|key| count(field, key));
    Field::from_parts(dimension, degree, components, numbers(field, "coefficients"))
}

pub(super) fn field_to_js(field: &Field) -> JsValue {
    let object = Object::new().into();
    set(&object, "dimension", field.dimension() as u32);
    set(&object, "degree", field.degree() as u32);
    set(&object, "components", field.components() as u32);
    set(&object, "coefficients", Float64Array::from(field.coefficients()));
    set(&object, "largest", field.largest());
    object
}
