//! Values as JavaScript holds them. serde converts them and tsify writes their TypeScript declarations.
//! Bulk data travel as typed arrays, which is why a mesh, a field and a scene have a second form here.

use js_sys::{Float64Array, JSON, Reflect, Uint32Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, preserve};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Result, refuse};
use crate::io::{Lifting, Method, Problem};
use crate::mesh::{self, Point};

/// Checks an argument against its type.
pub(super) fn read<T: Tsify + DeserializeOwned>(argument: &Ts<T>) -> Result<T> {
    serde_wasm_bindgen::from_value(argument.js_value()).map_err(mismatch)
}

pub(super) fn write<T: Tsify + Serialize>(result: &T) -> Result<Ts<T>> {
    result
        .serialize(&Serializer::new().serialize_maps_as_objects(true))
        .map(Ts::new_unchecked)
        .map_err(mismatch)
}

pub(super) fn write_some<T: Tsify + Serialize>(value: Option<T>) -> Result<Option<Ts<T>>> {
    value.as_ref().map(write).transpose()
}

fn mismatch(error: serde_wasm_bindgen::Error) -> Error {
    let cause: String = JsValue::from(error).unchecked_into::<js_sys::Error>().message().into();
    Error::new(format!("A value does not have its declared type: {cause}."))
}

/// A JavaScript `Error` whose property `refusal` tells it from a crash, and holds the details. Its `kind` is public.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = Self::from(js_sys::Error::new(&error.to_string()));
        if let Ok(details) = write(&error) {
            let (details, kind) = (details.into(), "kind".into());
            drop(Reflect::set(&thrown, &kind, &Reflect::get(&details, &kind).unwrap_or_default()));
            drop(Reflect::set(&thrown, &"refusal".into(), &details));
        }
        thrown
    }
}

/// A whole number from 0 up. As a bare `usize`, a missing argument would become 0.
#[derive(Deserialize, Tsify)]
pub struct Count(usize);

pub(super) fn read_count(count: &Ts<Count>) -> Result<usize> {
    Ok(read(count)?.0)
}

pub(super) fn indices(indices: impl Iterator<Item = usize>) -> Uint32Array {
    indices.map(|index| index as u32).collect::<Vec<_>>()[..].into()
}

fn read_indices(indices: &Uint32Array) -> Vec<usize> {
    indices.to_vec().into_iter().map(|index| index as usize).collect()
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Mesh {
    #[tsify(type = "2 | 3")]
    dimension: usize,
    /// `dimension` coordinates for each vertex.
    #[serde(with = "preserve")]
    vertices: Float64Array,
    /// `dimension + 1` vertex indices for each cell.
    #[serde(with = "preserve")]
    cells: Uint32Array,
    /// Named sides, each given by its `dimension` vertices.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    boundaries: Vec<Part>,
    /// Named cells.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    regions: Vec<Part>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Part {
    name: String,
    #[serde(with = "preserve")]
    members: Uint32Array,
}

impl From<&crate::Mesh> for Mesh {
    fn from(mesh: &crate::Mesh) -> Self {
        let vertices: Vec<f64> =
            (0..mesh.vertex_count()).flat_map(|vertex| mesh.vertex(vertex)).copied().collect();
        let part = |part: &mesh::Part| Part {
            name: part.name.clone(),
            members: indices(part.members.iter().copied()),
        };
        Self {
            dimension: mesh.dimension(),
            vertices: vertices[..].into(),
            cells: indices(mesh.cells().flatten().copied()),
            boundaries: mesh.boundaries().iter().map(part).collect(),
            regions: mesh.regions().iter().map(part).collect(),
        }
    }
}

impl Mesh {
    fn checked(self) -> Result<crate::Mesh> {
        let (dimension, coordinates, corners) =
            (self.dimension, self.vertices.to_vec(), read_indices(&self.cells));
        if !(2..=3).contains(&dimension)
            || coordinates.len() % dimension + corners.len() % (dimension + 1) > 0
        {
            refuse!("The mesh's arrays do not fit the dimension {dimension}.");
        }
        let point = |vertex: &[f64]| Point::new(vertex[0], vertex[1], vertex.get(2).copied().unwrap_or(0.0));
        let part = |Part { name, members }| mesh::Part { name, members: read_indices(&members) };
        let parts = |parts: Vec<Part>| parts.into_iter().map(part).collect();
        crate::Mesh::new(dimension, coordinates.chunks_exact(dimension).map(point).collect(), corners)?
            .with_names(parts(self.boundaries), parts(self.regions))
    }
}

pub(super) fn read_mesh(mesh: &Ts<Mesh>) -> Result<crate::Mesh> {
    read(mesh)?.checked()
}

pub(super) fn write_mesh(mesh: &crate::Mesh) -> Result<Ts<Mesh>> {
    write(&mesh.into())
}

/// All of a scene that the results depend on.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Scene {
    mesh: Mesh,
    degree: usize,
    lifting: Lifting,
    method: Method,
    penalty: f64,
    problem: Problem,
}

pub(super) fn read_scene(scene: &Ts<Scene>) -> Result<crate::Scene> {
    let Scene { mesh, degree, lifting, method, penalty, problem } = read(scene)?;
    Ok(crate::Scene { mesh: mesh.checked()?, degree, lifting, method, penalty, problem, view: None })
}

/// A scene from a file or a link.
#[derive(Serialize, Tsify)]
pub struct StoredScene {
    scene: Scene,
    /// As it was stored, and unchecked.
    #[serde(with = "preserve")]
    #[tsify(type = "unknown")]
    view: JsValue,
}

impl From<crate::Scene> for StoredScene {
    fn from(crate::Scene { mesh, degree, lifting, method, penalty, problem, view }: crate::Scene) -> Self {
        let view = view.and_then(|view| JSON::parse(&view.to_string()).ok()).unwrap_or_default();
        Self { scene: Scene { mesh: (&mesh).into(), degree, lifting, method, penalty, problem }, view }
    }
}

/// A polynomial on each cell. Only Rust reads the coefficients.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Field {
    dimension: usize,
    degree: usize,
    components: usize,
    #[serde(with = "preserve")]
    coefficients: Float64Array,
    /// Its least and greatest value; for a vector field, 0 and its greatest length.
    range: [f64; 2],
    /// Its greatest magnitude.
    largest: f64,
}

impl From<&crate::Field> for Field {
    fn from(field: &crate::Field) -> Self {
        let range = field.range();
        Self {
            dimension: field.dimension(),
            degree: field.degree(),
            components: field.components(),
            coefficients: field.coefficients().into(),
            range,
            largest: range[1].max(-range[0]).abs(),
        }
    }
}

pub(super) fn read_field(field: &Ts<Field>) -> Result<crate::Field> {
    let Field { dimension, degree, components, coefficients, .. } = read(field)?;
    Ok(crate::Field::from_parts(dimension, degree, components, coefficients.to_vec()))
}
