//! Scenes as JSON. Reading is strict, and an error names the key that it is about.

mod names;

use std::fmt;

use names::{Entries, named, write_boundaries, write_regions};
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use super::json_error::explain;
use super::{Lifting, Method, Problem, Scene, check_size};
use crate::error::{Error, ErrorKind, Place, Result, refuse};
use crate::mesh::{Mesh, Point};

/// The newest version that is read.
const VERSION: u32 = 2;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object")]
struct SceneIn {
    version: Option<f64>,
    mesh: Option<MeshIn>,
    degree: Option<f64>,
    #[serde(default)]
    lifting: Lifting,
    #[serde(default)]
    method: Method,
    #[serde(default)]
    penalty: f64,
    #[serde(default)]
    problem: Problem,
    view: Option<serde_json::Value>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with vertices and cells")]
struct MeshIn {
    vertices: Vec<Row>,
    cells: Vec<Row>,
    boundaries: Option<Entries<Row>>,
    regions: Option<Entries<f64>>,
}

#[derive(Serialize)]
struct SceneOut<'a> {
    version: u32,
    mesh: MeshOut<'a>,
    degree: usize,
    lifting: Lifting,
    method: Method,
    penalty: f64,
    problem: &'a Problem,
    #[serde(skip_serializing_if = "Option::is_none")]
    view: &'a Option<serde_json::Value>,
}

#[derive(Serialize)]
struct MeshOut<'a> {
    #[serde(serialize_with = "write_vertices")]
    vertices: &'a Mesh,
    #[serde(serialize_with = "write_cells")]
    cells: &'a Mesh,
    #[serde(serialize_with = "write_boundaries", skip_serializing_if = "lacks_boundaries")]
    boundaries: &'a Mesh,
    #[serde(serialize_with = "write_regions", skip_serializing_if = "lacks_regions")]
    regions: &'a Mesh,
}

fn lacks_boundaries(mesh: &&Mesh) -> bool {
    mesh.boundaries().is_empty()
}

fn lacks_regions(mesh: &&Mesh) -> bool {
    mesh.regions().is_empty()
}

fn write_vertices<S: Serializer>(mesh: &&Mesh, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(mesh.vertices().iter().map(|vertex| &vertex.as_slice()[..mesh.dimension()]))
}

fn write_cells<S: Serializer>(mesh: &&Mesh, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq((0..mesh.cell_count()).map(|cell| mesh.cell(cell)))
}

impl Scene {
    /// Reads a scene. Its formulas, degree and geometry are checked when it is solved or analysed.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::from_json_on(text, None).map_err(|error| error.or_kind(ErrorKind::File))
    }

    /// With a mesh given, the text need not have one.
    pub(super) fn from_json_on(text: &str, given: Option<Mesh>) -> Result<Self> {
        check_size(text.len())?;
        let text = text.trim_start_matches('\u{feff}');
        if !text.trim_start().starts_with('{') {
            refuse!("A scene is a JSON object with a mesh, so it starts with {{.");
        }
        let mut reader = serde_json::Deserializer::from_str(text);
        let scene: SceneIn = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
            // A newer scene may well have keys that this version does not know.
            check_version(version_of(text)).err().unwrap_or_else(|| explain(&error))
        })?;
        reader.end().map_err(|error| Error::new(format!("The scene is not valid JSON: {error}.")))?;
        check_version(scene.version)?;

        let SceneIn { version, mesh, degree, lifting, method, penalty, problem, view } = scene;
        let degree = degree.unwrap_or(1.0);
        let Some(degree) = whole(degree) else {
            refuse!("The degree is {degree}, but must be a whole number: 1 to 6, or 1 to 3 on tetrahedra.");
        };
        let mesh = match (&given, mesh) {
            (Some(_), _) => Mesh::new(2, Vec::new(), Vec::new())?,
            (None, Some(mesh)) => mesh.into_mesh()?,
            (None, None) => refuse!("The scene lacks the key \"mesh\"."),
        };
        let scene = Self { mesh, degree, lifting, method, penalty, problem, view };
        if version == Some(1.0) && scene.version() > 1 {
            refuse!(
                "Boundaries, regions, robin and parameters are keys of version 2, but the scene says version 1. \
                 Change its \"version\" to 2."
            );
        }
        Ok(Self { mesh: given.unwrap_or(scene.mesh), ..scene })
    }

    /// The oldest version that can hold the scene, so that older labs open all that they can.
    fn version(&self) -> u32 {
        if self.mesh.has_names() || self.problem.needs_version_2() { 2 } else { 1 }
    }

    /// The scene on one line, with every number exact.
    pub fn to_json(&self) -> String {
        let &Self { ref mesh, degree, lifting, method, penalty, ref problem, ref view } = self;
        let mesh = MeshOut { vertices: mesh, cells: mesh, boundaries: mesh, regions: mesh };
        let scene =
            SceneOut { version: self.version(), mesh, degree, lifting, method, penalty, problem, view };
        serde_json::to_string(&scene).expect("a scene has only text keys")
    }
}

fn version_of(text: &str) -> Option<f64> {
    #[derive(Deserialize)]
    struct Versioned {
        version: f64,
    }
    serde_json::from_str::<Versioned>(text).ok().map(|scene| scene.version)
}

fn check_version(version: Option<f64>) -> Result<()> {
    match version {
        Some(version) if version > f64::from(VERSION) => refuse!(
            "This scene has version {version}, newer than version {VERSION}, which this LDG Lab reads. \
             Open it with a newer LDG Lab."
        ),
        Some(version) if version != 1.0 && version != 2.0 => {
            refuse!("There is no scene version {version}; the first is 1.")
        }
        _ => Ok(()),
    }
}

fn whole(value: f64) -> Option<usize> {
    (value.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&value)).then_some(value as usize)
}

impl MeshIn {
    fn into_mesh(self) -> Result<Mesh> {
        let corner_count = self.cells.first().map_or(3, |cell| cell.length);
        let mut corners = Vec::with_capacity(4 * self.cells.len());
        for (cell, row) in self.cells.iter().enumerate() {
            let fault =
                |cause| Error::new(format!("Cell {cell} {cause}.")).at(Place::Cells { cells: vec![cell] });
            if !(3..=4).contains(&row.length) {
                return Err(fault(format!(
                    "has {} vertices; a triangle has 3 and a tetrahedron 4",
                    row.length
                )));
            } else if row.length != corner_count {
                return Err(fault(format!("has {} vertices, but cell 0 has {corner_count}", row.length)));
            }
            for &index in &row.numbers[..corner_count] {
                let count = self.vertices.len();
                corners.push(whole(index).filter(|&index| index < count).ok_or_else(|| {
                    fault(format!(
                        "has the index {index}, out of range: the {count} vertices are counted from 0"
                    ))
                })?);
            }
        }
        let dimension = corner_count - 1;
        let vertices = self.vertices.iter().enumerate().map(|(vertex, row)| {
            match (dimension, row.length, row.numbers) {
                (2, 2 | 3, [x, y, 0.0, _]) => Ok(Point::new(x, y, 0.0)),
                (3, 3, [x, y, z, _]) => Ok(Point::new(x, y, z)),
                (_, count, _) => {
                    let cells = if dimension == 2 { "triangles" } else { "tetrahedra (cells of 4 vertices)" };
                    let message =
                        format!("Vertex {vertex} has {count} coordinates, but {cells} need {dimension}.");
                    Err(Error::new(message).at(Place::Vertex { vertex }))
                }
            }
        });
        named(Mesh::new(dimension, vertices.collect::<Result<_>>()?, corners)?, self.boundaries, self.regions)
    }
}

/// A vertex or a cell, read without allocating. Numbers past the fourth are only counted.
struct Row {
    numbers: [f64; 4],
    length: usize,
}

impl<'de> Deserialize<'de> for Row {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self { numbers: [0.0; 4], length: 0 })
    }
}

impl<'de> Visitor<'de> for Row {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list of numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
        while let Some(number) = list.next_element()? {
            self.numbers[self.length.min(3)] = number;
            self.length += 1;
        }
        Ok(self)
    }
}

/// A formula's text, or a bare number in its place.
pub(super) fn formula<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    optional_formula(deserializer)?.ok_or_else(|| de::Error::custom("expected a formula, not null"))
}

pub(super) fn optional_formula<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<String>, D::Error> {
    match serde_json::Value::deserialize(deserializer)? {
        serde_json::Value::Null => Ok(None),
        serde_json::Value::String(text) => Ok(Some(text)),
        serde_json::Value::Number(number) => Ok(Some(number.to_string())),
        _ => Err(de::Error::custom("expected a formula in quotes, or a number")),
    }
}
