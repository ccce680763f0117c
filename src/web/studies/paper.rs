//! The paper's theorem and its proof.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{ByLifting, by_lifting};
use crate::error::Result;
use crate::study::{Origin, RatioCurve, Shown, Stability};
use crate::web::current_lab::with_lab;
use crate::web::js::{Field, Scene, read, write};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MeshConstants {
    h: f64,
    irregular_faces: usize,
    unknowns: usize,
    constants: ByLifting<Stability>,
}

/// @internal
#[wasm_bindgen(js_name = studyConstants)]
pub fn constants(scene: &Ts<Scene>) -> Result<Ts<MeshConstants>> {
    with_lab(scene, |lab, _| {
        let constants = by_lifting(|lifting| lab.stability(lifting))?;
        let irregular_faces = lab.faces().iter().filter(|face| face.is_irregular()).count();
        write(&MeshConstants { h: lab.mesh_size(), irregular_faces, unknowns: lab.unknowns(), constants })
    })
}

/// The two constants, and the functions that attain them.
#[derive(Serialize, Tsify)]
pub struct Extremes {
    #[serde(flatten)]
    stability: Stability,
    weakest: Field,
    strongest: Field,
}

/// @internal
#[wasm_bindgen(js_name = studyExtremes)]
pub fn extremes(scene: &Ts<Scene>) -> Result<Ts<Extremes>> {
    with_lab(scene, |lab, &crate::Scene { lifting, .. }| {
        let field = |shown| lab.inspect(&lab.function(&shown)?, lifting).map(|seen| (&seen.u).into());
        write(&Extremes {
            stability: lab.stability(lifting)?,
            weakest: field(Shown::Weakest { lifting, mode: 0 })?,
            strongest: field(Shown::Strongest { lifting })?,
        })
    })
}

/// @internal
#[wasm_bindgen(js_name = studySpectrum)]
pub fn spectrum(scene: &Ts<Scene>) -> Result<Ts<RatioCurve>> {
    with_lab(scene, |lab, scene| write(&lab.ratio_curve(scene.lifting)?))
}

/// How the proof treats a face.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum FaceCase {
    Neumann,
    Irregular,
    Boundary,
    Matching,
    OneSided,
}

/// The ratios are to `‖u‖_{1,h}`, and missing where that is 0.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProofTerms {
    u: Field,
    tau: Field,
    cases: Vec<FaceCase>,
    has_boundary_values: bool,
    pairing: f64,
    gradient_term: f64,
    jump_term: f64,
    sum: f64,
    tau_ratio: Option<f64>,
    bound: Option<f64>,
    ratio: Option<f64>,
}

/// @internal
#[wasm_bindgen(js_name = studyProof)]
pub fn proof(scene: &Ts<Scene>, shown: &Ts<Shown>) -> Result<Ts<ProofTerms>> {
    with_lab(scene, |lab, scene| {
        let function = lab.function(&read(shown)?)?;
        let (proof, seen) = (lab.proof(&function, scene.lifting)?, lab.inspect(&function, scene.lifting)?);
        let case = |face: usize| match (lab.faces()[face].interior, proof.face_weights[face]) {
            _ if lab.is_neumann(face) => FaceCase::Neumann,
            (_, 0.0) => FaceCase::Irregular,
            (None, _) => FaceCase::Boundary,
            (_, 1.0) => FaceCase::Matching,
            _ => FaceCase::OneSided,
        };
        let ratio = |norm: f64| (proof.norm_broken > 0.0).then(|| norm / proof.norm_broken);
        write(&ProofTerms {
            u: (&seen.u).into(),
            tau: (&proof.tau).into(),
            cases: (0..lab.face_count()).map(case).collect(),
            has_boundary_values: function.origin == Origin::Solution && lab.has_boundary_values(),
            pairing: proof.pairing,
            gradient_term: proof.gradient_term,
            jump_term: proof.jump_term,
            sum: proof.gradient_term + proof.jump_term,
            tau_ratio: ratio(proof.norm_tau),
            bound: ratio(if proof.norm_tau > 0.0 { proof.pairing / proof.norm_tau } else { 0.0 }),
            ratio: ratio(proof.norm_gradient),
        })
    })
}
