//! What a field is at a point: its value in a cell, or both its traces on a face.

use serde::Serialize;

use super::{Layout, Polynomials};
use crate::error::Result;
use crate::mesh::{Point, Side, nearest_on_segment};

#[derive(Debug, Serialize)]
pub(crate) struct Probe {
    /// The point itself, or the nearest one on the face.
    pub point: [f64; 2],
    pub cell: usize,
    pub value: Vec<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub face: Option<OnFace>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct OnFace {
    pub index: usize,
    pub ends: [[f64; 2]; 2],
    /// The number of cells that have this face as a whole side.
    pub regular_for: usize,
    /// The exterior side first.
    pub sides: Vec<Trace>,
    pub jump: Vec<f64>,
    pub average: Vec<f64>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Trace {
    pub cell: usize,
    pub trace: Vec<f64>,
}

impl Probe {
    /// A face within reach catches the probe, unless the point is well inside a cell of about that size.
    pub fn at(
        layout: &Layout,
        field: Option<&Polynomials>,
        point: Point,
        reach: f64,
    ) -> Result<Option<Self>> {
        layout.check_fits(field)?;
        let mesh = &layout.mesh;
        let value = |cell: usize, at: &Point| {
            let [_, s, t, _] = mesh.simplex(cell).barycentric(at);
            field.map_or(Vec::new(), |field| field.value(cell, [s, t])[..field.components].to_vec())
        };
        let cell = mesh.cell_at(&point);
        let reach = cell.map_or(reach, |cell| reach.min(0.15 * mesh.simplex(cell).measure().sqrt()));
        let Some(index) = layout.faces.as_ref().and_then(|faces| mesh.face_near(faces, &point, reach)) else {
            return Ok(cell.map(|cell| Self {
                point: [point.x, point.y],
                cell,
                value: value(cell, &point),
                face: None,
            }));
        };

        let face = &layout.faces()[index];
        let ends = [0, 1].map(|end| mesh.vertices()[face.vertices[end]]);
        let point = nearest_on_segment(&point, ends);
        let sides: Vec<_> =
            face.sides().map(|Side { cell, .. }| Trace { cell, trace: value(cell, &point) }).collect();
        let combined = |of: fn(f64, f64) -> f64| match &sides[..] {
            [exterior, interior] => {
                exterior.trace.iter().zip(&interior.trace).map(|(&a, &b)| of(a, b)).collect()
            }
            _ => sides[0].trace.clone(),
        };
        let on_face = OnFace {
            index,
            ends: ends.map(|end| [end.x, end.y]),
            regular_for: face.sides().filter(|side| side.regular).count(),
            jump: combined(|exterior, interior| exterior - interior),
            average: combined(f64::midpoint),
            sides,
        };
        let cell = cell.unwrap_or(face.exterior.cell);
        Ok(Some(Self { point: [point.x, point.y], cell, value: value(cell, &point), face: Some(on_face) }))
    }
}
