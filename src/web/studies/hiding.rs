//! Why a function hides from the equal-order gradient, and at which degree one does.

use js_sys::Uint32Array;
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Result;
use crate::study::{Crossing, CrossingKind, Lab, SpreadRequest, SpreadSummary};
use crate::web::current_lab::with_lab;
use crate::web::js::{Field, Scene, indices, read, write};

/// Past this many triangles, marks on single faces and corners cannot be told apart.
const MOST_MARKED_CELLS: usize = 1200;

/// A spreading function at one step, with what is drawn over it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SpreadFrame {
    summary: SpreadSummary,
    u: Field,
    gradient: Field,
    /// The number of faces that fit, and the faces that clash.
    fits: usize,
    clashes: Vec<usize>,
    neumann_clashes: usize,
    #[serde(with = "preserve")]
    neumann_faces: Uint32Array,
    /// For triangles; the first two only at degree 1.
    odd_vertices: Vec<usize>,
    corner_values: Vec<CornerValues>,
    marks: Vec<CrossingMark>,
}

#[derive(Serialize, Tsify)]
pub struct CrossingMark {
    kind: CrossingKind,
    face: usize,
    /// In the order that has the cell being forced on the left.
    ends: [[f64; 2]; 2],
}

#[derive(Serialize, Tsify)]
pub struct CornerValues {
    cell: usize,
    values: [f64; 3],
}

/// @internal
#[wasm_bindgen(js_name = studySpread)]
pub fn spread(scene: &Ts<Scene>, request: &Ts<SpreadRequest>) -> Result<Ts<SpreadFrame>> {
    with_lab(scene, |lab, scene| {
        let (spread, mesh) = (lab.spread(&read(request)?, scene.lifting)?, lab.mesh());
        let of_kind = |kind| spread.crossings.iter().filter(move |crossing| crossing.kind == kind);
        let clashes: Vec<usize> = of_kind(CrossingKind::Clashes).map(|clash| clash.face).collect();
        let is_marked = mesh.dimension() == 2 && mesh.cell_count() <= MOST_MARKED_CELLS;
        let reached = of_kind(CrossingKind::Forced).map(|forced| forced.cell).chain([spread.summary.cell]);
        let corner_values = |cell| CornerValues {
            cell,
            values: [0, 1, 2]
                .map(|corner| spread.u.value(cell, &std::array::from_fn(|i| f64::from(i == corner))).x),
        };
        write(&SpreadFrame {
            u: (&spread.u).into(),
            gradient: (&spread.gradient).into(),
            fits: of_kind(CrossingKind::Fits).count(),
            neumann_clashes: clashes.iter().filter(|&&face| lab.is_neumann(face)).count(),
            clashes,
            neumann_faces: indices((0..lab.face_count()).filter(|&face| lab.is_neumann(face))),
            odd_vertices: if scene.degree == 1 { mesh.odd_vertices(lab.faces()) } else { Vec::new() },
            corner_values: reached.filter(|_| is_marked && scene.degree == 1).map(corner_values).collect(),
            marks: spread
                .crossings
                .iter()
                .filter(|_| is_marked)
                .map(|crossing| mark(lab, crossing))
                .collect(),
            summary: spread.summary.clone(),
        })
    })
}

fn mark(lab: &Lab, &Crossing { kind, face, cell, .. }: &Crossing) -> CrossingMark {
    let [a, b] = [0, 1].map(|end| lab.mesh().vertices()[lab.faces()[face].vertices[end]]);
    let is_on_left = (b - a).cross(&(lab.mesh().simplex(cell).centre() - a)).z > 0.0;
    CrossingMark { kind, face, ends: (if is_on_left { [a, b] } else { [b, a] }).map(|end| [end.x, end.y]) }
}

/// The least degree at which lifting k has a kernel on the scene's mesh, constants aside. @internal
#[wasm_bindgen(js_name = degreeWithKernel)]
pub fn degree_with_kernel(scene: &Ts<Scene>) -> Result<Option<usize>> {
    with_lab(scene, |lab, scene| Ok(lab.least_degree_with_kernel(scene)))
}
