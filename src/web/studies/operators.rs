//! The discrete operators up close: a lifting, a cell's balance, the matrix's pattern.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{ByLifting, by_lifting};
use crate::error::Result;
use crate::io::{Lifting, Method};
use crate::web::current_lab::with_lab;
use crate::web::js::{Count, Field, Scene, read_count, write};

#[derive(Serialize, Tsify)]
pub struct LiftedJump {
    field: Field,
    norm: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FaceLiftings {
    face: usize,
    cells: Vec<usize>,
    is_neumann: bool,
    lifted: ByLifting<LiftedJump>,
}

/// The liftings of a jump on a face; without a valid face, on the interior one nearest the middle. @internal
#[wasm_bindgen(js_name = studyLifting)]
pub fn lifting(scene: &Ts<Scene>, face: Option<usize>, jump: &str) -> Result<Ts<FaceLiftings>> {
    with_lab(scene, |lab, _| {
        let face = face.filter(|&face| face < lab.face_count()).unwrap_or_else(|| lab.central_face());
        let lifted = by_lifting(|lifting| {
            let field = lab.lift_jump(face, jump, lifting)?;
            Ok(LiftedJump { field: (&field).into(), norm: field.norm(lab.mesh()) })
        })?;
        let cells = lab.faces()[face].sides().map(|side| side.cell).collect();
        write(&FaceLiftings { face, cells, is_neumann: lab.is_neumann(face), lifted })
    })
}

/// The flux out of a cell through one face, whose centre is at `x`, `y`.
#[derive(Serialize, Tsify)]
pub struct Outflow {
    face: usize,
    outflow: f64,
    neighbour: Option<usize>,
    x: f64,
    y: f64,
}

/// The strong form, and the balance of one cell.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CellBalance {
    operator: Field,
    source: Field,
    cell: usize,
    faces: Vec<Outflow>,
    outflow: f64,
    produced: f64,
    defect: f64,
    norm_source: f64,
    by_parts: [f64; 2],
    solvable: Option<bool>,
    has_boundary_values: bool,
}

/// Without a valid cell, takes one in the middle. @internal
#[wasm_bindgen(js_name = studyConservation)]
pub fn conservation(scene: &Ts<Scene>, cell: Option<usize>) -> Result<Ts<CellBalance>> {
    with_lab(scene, |lab, scene| {
        let central = || lab.faces()[lab.central_face()].exterior.cell;
        let cell = cell.filter(|&cell| cell < lab.mesh().cell_count()).unwrap_or_else(central);
        let (found, balance) = (lab.conservation(scene.lifting)?, lab.balance(cell, scene.lifting)?);
        let total: f64 = balance.outflows.iter().map(|(_, outflow)| outflow.abs()).sum();
        let unless_round_off = |flux: f64| if flux.abs() < 1e-11 * total { 0.0 } else { flux };
        let describe = |&(face, outflow): &(usize, f64)| {
            let centre = lab.mesh().face_simplex(&lab.faces()[face]).centre();
            let neighbour = lab.faces()[face].sides().map(|side| side.cell).find(|&other| other != cell);
            Outflow { face, outflow: unless_round_off(outflow), neighbour, x: centre.x, y: centre.y }
        };
        write(&CellBalance {
            operator: (&found.operator).into(),
            source: (&found.source).into(),
            cell,
            faces: balance.outflows.iter().map(describe).collect(),
            outflow: unless_round_off(balance.outflows.iter().map(|(_, outflow)| outflow).sum()),
            produced: unless_round_off(balance.source - balance.absorbed),
            defect: found.defect,
            norm_source: found.norm_source,
            by_parts: found.by_parts,
            solvable: lab.solution(scene.lifting)?.report.solvable,
            has_boundary_values: lab.has_boundary_values(),
        })
    })
}

/// For each cell, the cells that it shares a block with: in LDG with liftings k and k+1, and in SIPG.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Patterns {
    equal: Vec<Vec<usize>>,
    higher: Vec<Vec<usize>>,
    sipg: Vec<Vec<usize>>,
    central: usize,
    block_size: usize,
}

/// @internal
#[wasm_bindgen(js_name = studyPatterns)]
pub fn patterns(scene: &Ts<Scene>) -> Result<Ts<Patterns>> {
    with_lab(scene, |lab, _| {
        write(&Patterns {
            equal: lab.stencils(Method::Ldg, Lifting::K)?,
            higher: lab.stencils(Method::Ldg, Lifting::KPlusOne)?,
            sipg: lab.stencils(Method::Sipg, Lifting::K)?,
            central: lab.faces()[lab.central_face()].exterior.cell,
            block_size: lab.unknowns() / lab.mesh().cell_count(),
        })
    })
}

/// The rows of the block that couples two cells, under the scene's method and lifting. @internal
#[wasm_bindgen(js_name = studyBlock)]
pub fn block(scene: &Ts<Scene>, row: &Ts<Count>, column: &Ts<Count>) -> Result<Vec<f64>> {
    let (row, column) = (read_count(row)?, read_count(column)?);
    with_lab(scene, |lab, scene| lab.block(scene.method, scene.lifting, row, column))
}
