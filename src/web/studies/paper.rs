//! The paper's own statements.

use serde_json::json;
use wasm_bindgen::prelude::*;

use super::with_fields;
use crate::io::{Lifting, Method};
use crate::study::Shown;
use crate::web::convert::{shown_from_js, to_js};
use crate::web::lab::with_lab;

/// The mesh size, and the constants under each lifting. @internal
#[wasm_bindgen(js_name = studyConstants)]
pub fn constants(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, _| {
        let [lower, equal, higher] = Lifting::ALL.map(|lifting| lab.stability(lifting));
        let constants = json!({ "k-1": lower?, "k": equal?, "k+1": higher? });
        Ok(to_js(&json!({ "h": lab.mesh_size(), "unknowns": lab.unknowns(), "constants": constants })))
    })?)
}

/// The functions that attain the two constants. @internal
#[wasm_bindgen(js_name = studyExtremes)]
pub fn extremes(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, scene| {
        let lifting = scene.lifting;
        let [weakest, strongest] = [Shown::Weakest { lifting, mode: 0 }, Shown::Strongest { lifting }]
            .map(|shown| lab.inspect(&lab.function(&shown)?, lifting));
        Ok(with_fields(&lab.stability(lifting)?, &[("weakest", &weakest?.u), ("strongest", &strongest?.u)]))
    })?)
}

/// @internal
#[wasm_bindgen(js_name = studySpectrum)]
pub fn spectrum(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&with_lab(scene, |lab, scene| lab.ratio_spectrum(scene.lifting))?))
}

/// @internal
#[wasm_bindgen(js_name = studyProof)]
pub fn proof(scene: &JsValue, shown: &JsValue) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, scene| {
        let function = lab.function(&shown_from_js(shown)?)?;
        let (proof, seen) = (lab.proof(&function, scene.lifting)?, lab.inspect(&function, scene.lifting)?);
        let case = |face: usize| match (lab.faces()[face].interior, proof.face_weights[face]) {
            _ if lab.is_neumann(face) => "neumann",
            (_, 0.0) => "irregular",
            (None, _) => "boundary",
            (_, 1.0) => "matching",
            _ => "oneSided",
        };
        let ratio = |norm: f64| (proof.norm_broken > 0.0).then(|| norm / proof.norm_broken);
        let numbers = json!({
            "cases": (0..lab.face_count()).map(case).collect::<Vec<_>>(),
            "pairing": proof.pairing,
            "gradientTerm": proof.gradient_term,
            "jumpTerm": proof.jump_term,
            "sum": proof.gradient_term + proof.jump_term,
            "tauRatio": ratio(proof.norm_tau),
            "bound": ratio(if proof.norm_tau > 0.0 { proof.pairing / proof.norm_tau } else { 0.0 }),
            "ratio": ratio(proof.norm_gradient),
        });
        Ok(with_fields(&numbers, &[("u", &seen.u), ("tau", &proof.tau)]))
    })?)
}

/// The liftings of a jump on a face; without a valid face, on the interior one nearest the middle. @internal
#[wasm_bindgen(js_name = studyLifting)]
pub fn lifting(scene: &JsValue, face: Option<usize>, jump: &str) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, _| {
        let face = face.filter(|&face| face < lab.face_count()).unwrap_or_else(|| lab.central_face());
        let [lower, equal, higher] = Lifting::ALL.map(|lifting| lab.lift_jump(face, jump, lifting));
        let (lower, equal, higher) = (lower?, equal?, higher?);
        let numbers = json!({
            "face": face,
            "cells": lab.faces()[face].sides().map(|side| side.cell).collect::<Vec<_>>(),
            "isNeumann": lab.is_neumann(face),
            "norms": ([&lower, &equal, &higher].map(|field| field.norm(lab.mesh()))),
        });
        Ok(with_fields(&numbers, &[("k-1", &lower), ("k", &equal), ("k+1", &higher)]))
    })?)
}

/// The strong form, and the balance of one cell; without a valid one, of a cell in the middle. @internal
#[wasm_bindgen(js_name = studyConservation)]
pub fn conservation(scene: &JsValue, cell: Option<usize>) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, scene| {
        let central = || lab.faces()[lab.central_face()].exterior.cell;
        let cell = cell.filter(|&cell| cell < lab.mesh().cell_count()).unwrap_or_else(central);
        let (found, balance) = (lab.conservation(scene.lifting)?, lab.balance(cell, scene.lifting)?);
        let traffic: f64 = balance.outflows.iter().map(|(_, outflow)| outflow.abs()).sum();
        let unless_round_off = |flux: f64| if flux.abs() < 1e-11 * traffic { 0.0 } else { flux };
        let describe = |&(face, outflow): &(usize, f64)| {
            let outflow = unless_round_off(outflow);
            let centre = lab.mesh().face_simplex(&lab.faces()[face]).centre();
            let neighbour = lab.faces()[face].sides().map(|side| side.cell).find(|&other| other != cell);
            json!({ "face": face, "outflow": outflow, "neighbour": neighbour, "x": centre.x, "y": centre.y })
        };
        let numbers = json!({
            "cell": cell,
            "faces": balance.outflows.iter().map(describe).collect::<Vec<_>>(),
            "outflow": unless_round_off(balance.outflows.iter().map(|(_, outflow)| outflow).sum()),
            "produced": unless_round_off(balance.source - balance.absorbed),
            "defect": found.defect,
            "normSource": found.norm_source,
            "byParts": found.by_parts,
            "solvable": lab.solution(scene.lifting)?.report.solvable,
        });
        Ok(with_fields(&numbers, &[("operator", &found.operator), ("source", &found.source)]))
    })?)
}

/// The block patterns of LDG with liftings k and k+1 and of SIPG. @internal
#[wasm_bindgen(js_name = studyPatterns)]
pub fn patterns(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(with_lab(scene, |lab, _| {
        Ok(to_js(&json!({
            "equal": lab.stencils(Method::Ldg, Lifting::K)?,
            "higher": lab.stencils(Method::Ldg, Lifting::KPlusOne)?,
            "sipg": lab.stencils(Method::Sipg, Lifting::K)?,
            "central": lab.faces()[lab.central_face()].exterior.cell,
            "blockSize": lab.unknowns() / lab.mesh().cell_count(),
        })))
    })?)
}
