//! What a field is at a point: its value in a cell, or both its traces on a face.

use serde::Serialize;

use super::{Layout, Polynomials};
use crate::error::Result;
use crate::mesh::{Point, Side, nearest_on_segment};

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Probe {
    /// The point itself, or the nearest one on the face.
    pub point: Vec<f64>,
    pub cell: usize,
    pub value: Vec<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub face: Option<OnFace>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct OnFace {
    pub index: usize,
    pub corners: Vec<Vec<f64>>,
    /// The number of cells that have this face as a whole side.
    pub regular_for: usize,
    /// The exterior side first.
    pub sides: Vec<Trace>,
    pub jump: Vec<f64>,
    pub average: Vec<f64>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Trace {
    pub cell: usize,
    pub trace: Vec<f64>,
}

impl Probe {
    /// The field at a point of a cell, and its traces there if the point is on a face.
    pub(super) fn new(
        layout: &Layout,
        field: Option<&Polynomials>,
        cell: usize,
        face: Option<usize>,
        point: &Point,
    ) -> Self {
        let mesh = &layout.mesh;
        let value = |cell: usize| {
            let weights = mesh.simplex(cell).barycentric(point);
            field.map_or(Vec::new(), |field| field.at(cell, &weights).as_slice()[..field.components].to_vec())
        };
        let on_face = |index: usize| {
            let face = &layout.faces()[index];
            let sides: Vec<_> =
                face.sides().map(|Side { cell, .. }| Trace { cell, trace: value(cell) }).collect();
            let combined = |of: fn(f64, f64) -> f64| match &sides[..] {
                [exterior, interior] => {
                    exterior.trace.iter().zip(&interior.trace).map(|(&a, &b)| of(a, b)).collect()
                }
                _ => sides[0].trace.clone(),
            };
            OnFace {
                index,
                corners: face.vertices[..mesh.dimension()]
                    .iter()
                    .map(|&at| mesh.vertex(at).to_vec())
                    .collect(),
                regular_for: face.sides().filter(|side| side.regular).count(),
                jump: combined(|exterior, interior| exterior - interior),
                average: combined(f64::midpoint),
                sides,
            }
        };
        Self {
            point: point.as_slice()[..mesh.dimension()].to_vec(),
            cell,
            value: value(cell),
            face: face.map(on_face),
        }
    }

    /// In the plane, a face within reach catches the probe, unless the point is well inside a cell of about that size.
    pub fn at(
        layout: &Layout,
        field: Option<&Polynomials>,
        point: Point,
        reach: f64,
    ) -> Result<Option<Self>> {
        layout.check_fits(field)?;
        let mesh = &layout.mesh;
        let cell = mesh.cell_at(&point);
        let reach = cell.map_or(reach, |cell| reach.min(0.15 * mesh.simplex(cell).measure().sqrt()));
        let Some(index) = layout.faces.as_ref().and_then(|faces| mesh.face_near(faces, &point, reach)) else {
            return Ok(cell.map(|cell| Self::new(layout, field, cell, None, &point)));
        };
        let face = &layout.faces()[index];
        let point = nearest_on_segment(&point, [0, 1].map(|end| mesh.vertices()[face.vertices[end]]));
        Ok(Some(Self::new(layout, field, cell.unwrap_or(face.exterior.cell), Some(index), &point)))
    }
}
